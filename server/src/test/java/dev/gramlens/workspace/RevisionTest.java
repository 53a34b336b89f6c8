package dev.gramlens.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gramlens.core.InputException;
import dev.gramlens.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RevisionTest {
  @TempDir Path folder;
  private TestProject project;

  @BeforeEach
  void commitAGrammar() {
    project =
        new TestProject(folder)
            .write(
                "sub dir/P.g4",
                "parser grammar P; options { tokenVocab = L; } import I; s : old EOF ;")
            .write("sub dir/imports/I.g4", "parser grammar I; old : OLD ;")
            .write("sub dir/L.g4", "lexer grammar L; OLD : 'old' ;");
    git("init");
    git("add", ".");
    git(
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgSign=false",
        "commit",
        "-m",
        "First");
  }

  @Test
  void theLexerAndTheImportsComeFromTheSameRevision() throws IOException {
    Files.delete(project.path("sub dir/imports/I.g4"));
    project
        .write("sub dir/P.g4", "parser grammar P; options { tokenVocab = L; } s : NEW EOF ;")
        .open("sub dir/L.g4", "lexer grammar L; NEW : 'new' ;");
    Model old = at("HEAD", "sub dir/P.g4");
    assertThat(old.findings()).isEmpty();
    assertThat(old.grammar().ruleNames()).containsExactly("s", "old");
    assertThat(old.grammar().vocabulary().withLiteral("old")).isPresent();
    assertThat(project.model("sub dir/P.g4").grammar().vocabulary().withLiteral("old")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nope", "--output=x", "HEAD\nHEAD", "$(touch x)", ""})
  void anUnknownRevisionIsNamed(String revision) {
    assertThatThrownBy(() -> at(revision, "sub dir/P.g4"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("git knows no revision");
    assertThat(project.path("sub dir/x")).doesNotExist();
  }

  @Test
  void aFileThatTheRevisionLacksIsNamed() {
    project.write("new.gram", "S -> a");
    assertThatThrownBy(() -> at("HEAD", "new.gram"))
        .hasMessageEndingWith("new.gram: revision 'HEAD' has no such file");
  }

  @Test
  void aFileOutsideARepositoryIsNamed(@TempDir Path elsewhere) {
    project = new TestProject(elsewhere).write("a.gram", "S -> a");
    assertThatThrownBy(() -> at("HEAD", "a.gram")).hasMessageContaining("not in a git repository");
  }

  private Model at(String revision, String file) {
    return project
        .workspace()
        .snapshot()
        .model(new GrammarRef(project.uri(file), null, revision, null, null));
  }

  private void git(String... arguments) {
    assertThat(Git.run(folder, "", arguments)).isPresent();
  }
}
