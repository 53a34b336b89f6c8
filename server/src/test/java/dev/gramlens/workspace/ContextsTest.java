package dev.gramlens.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.service.Diagnoser;
import dev.gramlens.testing.TestProject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContextsTest {
  private static final String LEXER = "lexer grammar Words;\nA : 'a';\nB : 'b';\nC : 'c';";
  private TestProject project;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private static String parser(String name, String body) {
    return "parser grammar " + name + ";\noptions { tokenVocab = Words; }\ns : " + body + " EOF;";
  }

  private List<String> roots(String name) {
    return project.workspace().snapshot().contexts(project.ref(name)).stream()
        .map(model -> model.source().fileName())
        .toList();
  }

  @Test
  void aTokenIsUnusedOnlyIfNoParserUsesIt() {
    project
        .write("Words.g4", LEXER)
        .write("One.g4", parser("One", "A"))
        .write("Two.g4", parser("Two", "B"));
    assertThat(project.summary("Words.g4")).containsExactly("hint unused-token C");
    project.open("Two.g4", parser("Two", "B C"));
    assertThat(project.summary("Words.g4")).isEmpty();
  }

  @Test
  void aPartIsCheckedInTheOutermostImporter() {
    project
        .write("Main.g4", "grammar Main;\nimport Middle;\ns : middle EOF;\nname : 'n';")
        .write("Middle.g4", "parser grammar Middle;\nimport Part;\nmiddle : part;")
        .write("imports/Part.g4", "parser grammar Part;\npart : name;");
    assertThat(roots("imports/Part.g4")).containsExactly("Main.g4");
    assertThat(project.summary("imports/Part.g4")).isEmpty();
    GrammarRef unusual = GrammarRef.of("file:" + project.path("imports/../imports/Part.g4"));
    assertThat(
            Diagnoser.quick(project.workspace().snapshot(), unusual, Budget.unlimited()).findings())
        .isEmpty();
  }

  @Test
  void filesThatImportEachOtherAreTheirOwnContexts() {
    project
        .write("A.g4", "grammar A;\nimport B;\na : b EOF;")
        .write("B.g4", "grammar B;\nimport A;\nb : 'b';");
    assertThat(roots("A.g4")).containsExactly("A.g4");
    assertThat(roots("B.g4")).containsExactly("B.g4");
  }

  @Test
  void aParserWithItsOwnCopyOfTheLexerIsNoContext() {
    project
        .write("old/Words.g4", LEXER)
        .write("new/Words.g4", LEXER)
        .write("new/One.g4", parser("One", "A"));
    assertThat(roots("old/Words.g4")).containsExactly("Words.g4");
    assertThat(roots("new/Words.g4")).containsExactly("One.g4");
  }

  @Test
  void theOwnFolderComesBeforeImportPathsAndThoseBeforeNearbyFolders() {
    project
        .write("gramlens.json", "{'importPaths': ['far/away']}")
        .write("src/One.g4", parser("One", "A"));
    for (String lexer : List.of("lib/Words.g4", "far/away/Words.g4", "src/Words.g4")) {
      project.write(lexer, LEXER);
      assertThat(project.model("src/One.g4").files().get(1).source().uri())
          .isEqualTo(project.uri(lexer));
    }
  }

  @Test
  void theSearchStaysInsideTheProject() {
    project
        .write("other/Words.g4", LEXER)
        .write("mine/gramlens.json", "{}")
        .write("mine/One.g4", parser("One", "A"));
    assertThat(project.summary("mine/One.g4")).containsExactly("error missing-import Words");
  }

  @Test
  void anErrorInAPartShowsWhereTheRootNamesIt() {
    project.write("Words.g4", LEXER + "\nD : ('d' ;").write("One.g4", parser("One", "A"));
    assertThat(project.summary("One.g4")).containsExactly("error syntax-error Words");
    assertThat(project.findings("One.g4").get(0).message()).startsWith("in Words.g4: ");
  }

  @Test
  void dependentsRunBothWays() {
    project
        .open("Words.g4", LEXER)
        .open("One.g4", parser("One", "A"))
        .open("g.gram", "S -> a")
        .open("Main.g4", "grammar Main;\nimport Later;\ns : EOF;");
    List.of("Words.g4", "One.g4", "g.gram", "Main.g4").forEach(project::findings);
    assertThat(dependents("Words.g4")).containsExactly("One.g4");
    assertThat(dependents("One.g4")).containsExactly("Words.g4");
    assertThat(dependents("g.gram")).isEmpty();
    assertThat(dependents("Later.g4")).containsExactly("Main.g4");
    assertThat(dependents("gramlens.json")).hasSize(4);
    project.write("Two.g4", parser("Two", "B"));
    assertThat(dependents("Two.g4")).containsExactly("Words.g4");
  }

  @Test
  void aVersionThatIsNotYetLinkedMayDependOnAnything() {
    project.open("One.g4", "grammar One;\ns : EOF;").findings("One.g4");
    project
        .workspace()
        .change(project.uri("One.g4"), 2, List.of(TextChange.whole(parser("One", "A"))));
    assertThat(dependents("Words.g4")).containsExactly("One.g4");
  }

  private List<String> dependents(String name) {
    return project.workspace().dependents(project.uri(name)).stream().map(Uris::fileName).toList();
  }
}
