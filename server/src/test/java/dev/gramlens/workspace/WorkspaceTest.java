package dev.gramlens.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Position;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
  private TestProject project;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  private String text(String name) {
    return project.model(name).source().text();
  }

  private String refusal(GrammarRef ref) {
    return Assertions.assertThrows(
            InputException.class, () -> project.workspace().snapshot().model(ref).requireSound())
        .getMessage();
  }

  @Test
  void aSnapshotKeepsItsVersion() {
    Snapshot before = project.open("g.gram", "S -> a\r\nT -> b").workspace().snapshot();
    project
        .workspace()
        .change(
            project.uri("g.gram"),
            2,
            List.of(
                new TextChange(new Position(1, 5), new Position(1, 99), "c\nU"),
                new TextChange(new Position(2, 1), new Position(9, 0), " -> d")));
    assertThat(text("g.gram")).isEqualTo("S -> a\r\nT -> c\nU -> d");
    assertThat(before.model(project.ref("g.gram")).source().text()).isEqualTo("S -> a\r\nT -> b");
  }

  @Test
  void givenTextHidesTheDocumentWhichHidesTheFile() {
    project.write("my [g].gram", "\uFEFFS -> disk");
    String uri = "file://" + project.path("my [g].gram");
    project.workspace().open(uri, 1, "S -> open");
    assertThat(text("my [g].gram")).isEqualTo("S -> open");
    assertThat(
            project
                .workspace()
                .snapshot()
                .model(GrammarRef.of(uri).withText("S -> given"))
                .source()
                .text())
        .isEqualTo("S -> given");
    project.workspace().close(uri);
    assertThat(text("my [g].gram")).isEqualTo("S -> disk");
  }

  @Test
  void anUnsavedDocumentTakesItsNotationFromTheEditor() {
    project.workspace().open("untitled:1", "antlr", 1, "grammar T; s : 'a' EOF;");
    assertThat(project.workspace().snapshot().model(GrammarRef.of("untitled:1")).start())
        .isEqualTo("s");
  }

  @Test
  void aCachedFileNoticesChangesOnDisk() throws IOException {
    for (int version = 0; version < 4; version++) {
      project.write("g.gram", "S -> a" + version);
      if (version < 2) {
        Files.setLastModifiedTime(project.path("g.gram"), FileTime.fromMillis(version * 10_000L));
      }
      assertThat(text("g.gram")).isEqualTo("S -> a" + version);
    }
    Files.delete(project.path("g.gram"));
    assertThat(refusal(project.ref("g.gram"))).endsWith("g.gram: there is no such file");
  }

  @Test
  void aGrammarIsLinkedAgainOnlyWhenOneOfItsFilesChanges() {
    project
        .write("Main.g4", "grammar Main; import Part; s : part EOF;")
        .write("Part.g4", "parser grammar Part; part : 'a';");
    Grammar first = project.model("Main.g4").grammar();
    assertThat(project.open("g.gram", "S -> a").model("Main.g4").grammar()).isSameAs(first);
    assertThat(
            project
                .write("Part.g4", "parser grammar Part; part : more; more : 'a';")
                .model("Main.g4")
                .grammar()
                .ruleNames())
        .contains("more");
  }

  @Test
  void anEditParsesOnlyTheRuleThatItTouches() {
    project.open("g.gram", "S -> A B\nA -> a\nB -> b").model("g.gram");
    assertThat(
            project
                .open("g.gram", "S -> A B\nA -> a a\nB -> b")
                .model("g.gram")
                .files()
                .get(0)
                .parsedStatements())
        .isEqualTo(1);
  }

  @Test
  void theCacheDropsWhatWasUsedLongestAgo() {
    Cache<Integer, String> cache = new Cache<>(10, String::length);
    IntStream.range(0, 100)
        .forEach(
            key -> {
              cache.put(key, "ab");
              cache.get(0);
            });
    assertThat(IntStream.range(0, 100).filter(key -> cache.get(key).isPresent()))
        .containsExactly(0, 96, 97, 98, 99);
  }

  @Test
  void unreadableInputIsRefusedInOneLine() {
    project
        .write("a/notes.txt", "S -> a")
        .write("big.gram", " ".repeat(Limits.FILE_BYTES + 1))
        .write("g.gram", "Start -> a");
    assertThat(refusal(project.ref("a"))).endsWith("a: it is a folder");
    assertThat(refusal(project.ref("a/notes.txt")))
        .startsWith("cannot tell the notation of notes.txt");
    assertThat(refusal(project.ref("big.gram"))).endsWith("larger than the limit of 16 MiB");
    assertThat(refusal(project.ref("g.gram").withNotation("peg")))
        .startsWith("'peg' is not a notation; use antlr4");
    assertThat(refusal(project.ref("g.gram").withStart("Strat")))
        .isEqualTo("g.gram has no rule 'Strat' to start from; did you mean 'Start'?");
    assertThat(refusal(GrammarRef.of("untitled:2")))
        .contains("neither a file: URI nor an open document");
    assertThat(refusal(new GrammarRef(project.uri("g.gram"), null, "HEAD", null, null)))
        .startsWith("cannot read a revision of");
  }

  @Test
  void ignoringAnErrorDoesNotMakeAGrammarSound() {
    project.write("T.g4", "grammar T;\n// gramlens: ignore undefined-symbol\ns : missing EOF;");
    assertThat(project.findings("T.g4")).isEmpty();
    assertThat(refusal(project.ref("T.g4"))).startsWith("T.g4 has 1 error to fix first (T.g4:3: ");
  }
}
