package dev.gramlens.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Finding;
import dev.gramlens.testing.TestProject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileSearchTest {
  private static final String LEXER = "lexer grammar Words;\nA : 'a';";
  private static final String PARSER =
      "parser grammar P;\noptions { tokenVocab = Words; }\ns : A EOF;";
  private TestProject project;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    project = new TestProject(folder).write("pom.xml", "");
  }

  private String onlyMessage(String name) {
    List<Finding> findings = project.findings(name);
    assertThat(findings).hasSize(1);
    return findings.get(0).message().replace('\\', '/');
  }

  /** Java cannot name a file with accents in the C locale. */
  private void assumeNameable(String name) {
    Assumptions.assumeTrue(Uris.resolve(project.path(""), name).isPresent());
  }

  @Test
  void aFileFromAnotherFolderIsNamedAndSeveralAreRefused() {
    project.write("new/P.g4", PARSER).write("old/Words.g4", LEXER);
    assertThat(project.summary("new/P.g4")).containsExactly("information guessed-import Words");
    assertThat(project.assumptions("new/P.g4"))
        .anyMatch(note -> note.contains("Words.g4 was taken"));
    assertThat(onlyMessage("new/P.g4")).contains("../old/Words.g4 was taken");
    project.write("older/Words.g4", LEXER);
    assertThat(project.summary("new/P.g4")).containsExactly("error missing-import Words");
    assertThat(onlyMessage("new/P.g4")).contains("../old/Words.g4 or ../older/Words.g4");
    project.write("gramlens.json", "{'importPaths': 'older'}");
    assertThat(project.summary("new/P.g4")).isEmpty();
  }

  @Test
  void theLayoutOfMavenNeedsNoSettings() {
    project
        .write("src/main/antlr4/org/shop/P.g4", PARSER)
        .write("src/main/antlr4/imports/Words.g4", LEXER)
        .write("src/main/antlr4/org/Words.g4", LEXER);
    assertThat(project.summary("src/main/antlr4/org/shop/P.g4")).isEmpty();
  }

  @Test
  void anUnreadablePartIsNotCalledMissing() {
    project.write("P.g4", PARSER).write("Words.g4", new byte[9]);
    assertThat(onlyMessage("P.g4")).endsWith("Words.g4: it is a binary file, not text");
  }

  @Test
  void aPartIsFoundWhateverTheCaseOfItsExtension() {
    project.write("P.G4", PARSER).write("Words.G4", LEXER + " B : 'b';");
    assertThat(project.summary("P.G4")).isEmpty();
    assertThat(project.summary("Words.G4")).containsExactly("hint unused-token B");
    project.open("P.G4", PARSER).findings("P.G4");
    assertThat(project.workspace().dependents(project.uri("Words.G4")))
        .containsExactly(project.uri("P.G4"));
  }

  @Test
  void aPartIsFoundHoweverItsAccentsAreComposed() {
    String decomposed = "Cafe\u0301.g4";
    assumeNameable(decomposed);
    project
        .write("Main.g4", "grammar Main; import Café; s : part EOF; name : 'n';")
        .write(decomposed, "parser grammar Café; part : name;");
    assertThat(project.summary("Main.g4")).isEmpty();
    assertThat(project.summary(decomposed)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "100%", "C#", "a+b [1] {2}", "é", "e\u0301", "😀"})
  void aUriNamesItsFileWhetherItIsEncodedOrNot(String name) {
    assumeNameable(name);
    String file = name + "/" + name + ".gram";
    project.write(file, "S -> a");
    String encoded = project.uri(file);
    for (String uri :
        List.of(encoded, project.uri("") + file, encoded.replace("file://", "file://localhost"))) {
      assertThat(project.workspace().snapshot().model(GrammarRef.of(uri)).source().fileName())
          .isEqualTo(name + ".gram");
    }
  }
}
