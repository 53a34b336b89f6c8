package dev.gramlens.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.notation.Notation;
import dev.gramlens.service.Json;
import dev.gramlens.testing.TestProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
  private static final String SPARE = "S -> a\nSpare -> b\nExtra -> c\n";
  private TestProject project;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    project = new TestProject(folder).write("g.gram", SPARE);
  }

  @Test
  void onlyTheNearestFileCounts() {
    project
        .write("gramlens.json", "{'ignore': ['unreachable-rule']}")
        .write("a/b/g.gram", SPARE)
        .write("c/g.gram", SPARE)
        .write(
            "c/gramlens.json",
            "{'severities': {'unreachable-rule': 'error'}, 'start': ['S', 'Extra']}");
    assertThat(project.summary("a/b/g.gram")).isEmpty();
    assertThat(project.summary("c/g.gram")).containsExactly("error unreachable-rule Spare");
  }

  @Test
  void theRequestBeatsCommentsWhichBeatTheFileWhichBeatsTheClient() {
    project
        .workspace()
        .configure(JsonParser.parseString("{start: 'Spare', k: 3}"), project.path(""));
    assertThat(project.model("g.gram").start()).isEqualTo("Spare");
    project.write("gramlens.json", "{'start': 'Extra'}");
    assertThat(project.model("g.gram").start()).isEqualTo("Extra");
    assertThat(project.model("g.gram").settings().lookahead()).isEqualTo(3);
    project.open("g.gram", "# gramlens: start S\n" + SPARE);
    assertThat(project.model("g.gram").start()).isEqualTo("S");
    assertThat(
            project.workspace().snapshot().model(project.ref("g.gram").withStart("Spare")).start())
        .isEqualTo("Spare");
  }

  @Test
  void overridesApplyToMatchingFilesInOrder() {
    project
        .write(
            "gramlens.json",
            "{'overrides': [{'files': '*.txt', 'notation': 'textbook', 'start': 'Spare'}, {'files':"
                + " ['new/**/*.txt'], 'start': 'Extra', 'reference': 'g.gram'}]}")
        .write("old/x.txt", SPARE)
        .write("new/x.txt", SPARE);
    assertThat(project.model("g.gram").start()).isEqualTo("S");
    assertThat(project.model("old/x.txt").start()).isEqualTo("Spare");
    assertThat(project.model("new/x.txt").start()).isEqualTo("Extra");
    assertThat(project.model("new/x.txt").settings().reference()).contains(project.uri("g.gram"));
  }

  @Test
  void aFolderIsSearchedWithoutWhatIsExcluded() {
    project.write(
        "gramlens.json",
        "{'exclude': ['old/', '*.draft.{g4,gram}', '/top.gram'], 'overrides': [{'files': '*.txt',"
            + " 'notation': 'textbook'}]}");
    for (String name :
        List.of(
            "a/old/x.gram",
            "a/x.draft.gram",
            "top.gram",
            "a/top.gram",
            "a/x.txt",
            "a/x.md",
            ".git/x.gram",
            "target/x.gram")) {
      project.write(name, SPARE);
    }
    assertThat(project.workspace().snapshot().grammarFiles(project.path("")))
        .containsExactly(
            project.path("a/top.gram"), project.path("a/x.txt"), project.path("g.gram"));
  }

  @Test
  void badSettingsAreNamedAndTheRestApplies() {
    project.write(
        "gramlens.json",
        "{'strat': 'S', 'k': 1.5, 'notation': 'textbook', 'exclude': ['[a'], 'severities':"
            + " {'ambiguity': 'loud', 'unreachable-rule': 'off'}, 'ignore': ['ll-conflicts', 7],"
            + " 'start': 'Spar'}");
    assertThat(project.findings("g.gram"))
        .extracting(Finding::message)
        .containsExactlyInAnyOrder(
            "gramlens.json: 'strat' is not a setting; did you mean 'start'?",
            "gramlens.json: 'notation' belongs in an entry of 'overrides'",
            "gramlens.json: in 'k', 1.5 is not a whole number from 1 to 16",
            "gramlens.json: in 'exclude', '[a' is not a file pattern: Missing ']",
            "gramlens.json: in 'severities', 'loud' is not a severity; use error, warning,"
                + " information, hint or off",
            "gramlens.json: in 'ignore', 'll-conflicts' is not a diagnostic code; did you mean"
                + " 'll-conflict'?",
            "gramlens.json: in 'ignore', 7 is not a string",
            "the settings name the start rule 'Spar', which this grammar does not have; did you"
                + " mean 'Spare'?");
  }

  @Test
  void brokenJsonDoesNotStopChecking() {
    for (String json : List.of("{\n'k': 2,\n}", "{} x", "", "[1]", "[".repeat(100_000))) {
      project.write("gramlens.json", json);
      assertThat(project.findings("g.gram"))
          .extracting(Finding::code)
          .containsExactly(Code.INVALID_SETTING, Code.UNREACHABLE_RULE, Code.UNREACHABLE_RULE);
    }
    project.write("gramlens.json", "{\n'k': 2,\n}");
    assertThat(project.findings("g.gram").get(0).message()).contains("not valid JSON at line 3");
  }

  @Test
  void anIgnoreCommentCoversTheNextRuleOrTheFile() {
    project.open(
        "g.gram",
        "S -> a\n# gramlens: ignore unreachable-rule -- kept for tools\nSpare -> b\nExtra -> c\n");
    assertThat(project.summary("g.gram")).containsExactly("warning unreachable-rule Extra");
    project.open(
        "T.g4",
        """
        grammar T;
        /* gramlens: ignore ll-conflict, unreachable-rule */
        s : 'a' EOF;
        spare : 'b';
        extra : 'c';\
        """);
    assertThat(project.summary("T.g4")).isEmpty();
  }

  @Test
  void onlyCommentLinesThatStartWithTheMarkerCount() {
    project.open(
        "T.g4",
        """
        grammar T;
        // see gramlens: the manual
        /**
         * gramlens: start spare
         * gramlens: reference old/T.g4
         */
        s : '// gramlens: start s' EOF;
        spare : 'b' EOF;\
        """);
    assertThat(project.summary("T.g4")).isEmpty();
    assertThat(project.model("T.g4").start()).isEqualTo("spare");
    assertThat(project.model("T.g4").settings().reference()).contains(project.uri("old/T.g4"));
  }

  @Test
  void badCommentsAreMarked() {
    project.open(
        "g.gram",
        """
        # gramlens: begin S
        # gramlens: start T
        # gramlens: ignore all
        S -> a
        # gramlens: ignore ambiguity
        """);
    assertThat(project.summary("g.gram"))
        .containsExactly(
            "warning invalid-setting gramlens: begin S",
            "warning invalid-setting gramlens: start T",
            "warning invalid-setting gramlens: ignore all",
            "warning invalid-setting gramlens: ignore ambiguity");
  }

  @Test
  void theSchemaListsWhatTheReaderAccepts() {
    Path file =
        Stream.of("gramlens.schema.json", "../gramlens.schema.json")
            .map(Path::of)
            .filter(Files::exists)
            .findFirst()
            .orElseThrow();
    JsonObject schema = JsonParser.parseString(TextFiles.read(file).text()).getAsJsonObject();
    JsonObject definitions = schema.getAsJsonObject("definitions");
    assertThat(schema.getAsJsonObject("properties").keySet())
        .containsExactlyInAnyOrderElementsOf(SettingsReader.GENERAL_KEYS);
    assertThat(definitions.getAsJsonObject("override").getAsJsonObject("properties").keySet())
        .containsExactlyInAnyOrderElementsOf(SettingsReader.OVERRIDE_KEYS);
    assertThat(definitions.getAsJsonObject("code").get("enum"))
        .isEqualTo(Json.tree(Arrays.stream(Code.values()).map(Code::id).toList()));
    assertThat(definitions.getAsJsonObject("notation").get("enum"))
        .isEqualTo(Json.tree(Arrays.stream(Notation.values()).map(Notation::id).toList()));
  }
}
