package dev.gramlens.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.testing.TestProject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarSearchTest {
  @TempDir Path folder;

  @Test
  void aCfgFileMustLookLikeAGrammarOrBeGivenANotation() {
    TestProject project =
        new TestProject(folder)
            .write("setup.cfg", "[metadata]\nname = x\nflow=a->b\n# old -> new\n")
            .write("rules.cfg", "# Lists\nS'→ a S' | b")
            .write("named.cfg", "no rule yet")
            .write(
                "gramlens.json",
                "{\"overrides\": {\"files\": \"named.cfg\", \"notation\": \"textbook\"}}");
    assertThat(project.workspace().snapshot().grammarFiles(folder))
        .containsExactly(project.path("named.cfg"), project.path("rules.cfg"));
  }

  @ParameterizedTest
  @CsvSource({
    "Base.g4, Base.g4 Main.g4 Middle.g4",
    "Gone.g4, sub/Parser.g4",
    "drafts/Bad.g4, ''",
    "notes.txt, ''",
    "sub/gramlens.json, sub/Parser.g4"
  })
  void aChangeAffectsTheUsersOfAFile(String changed, String expected) {
    TestProject project =
        new TestProject(folder)
            .write("gramlens.json", "{\"exclude\": \"drafts/\"}")
            .write("Base.g4", "grammar Base; item : 'x' ;")
            .write("Middle.g4", "grammar Middle; import Base; items : item+ ;")
            .write("Main.g4", "grammar Main; import Middle; s : items EOF ;")
            .write("Other.g4", "grammar Other; s : 'Base' | 'Gone' ;")
            .write("sub/Parser.g4", "parser grammar Parser; options { tokenVocab = Gone; } s : A ;")
            .write("drafts/Bad.g4", "grammar Bad; import Base; s : lost ;")
            .write("notes.txt", "no grammar");
    assertThat(
            project
                .workspace()
                .snapshot()
                .search()
                .affectedBy(List.of(project.path(changed)), folder))
        .isEqualTo(
            Stream.of(expected.split(" "))
                .filter(name -> !name.isEmpty())
                .map(project::path)
                .toList());
  }
}
