package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RequestsTest extends SharedServer {
  private static final int REQUEST_CANCELLED = -32800;

  @Test
  void aRequestSeesTheUnsavedTextAsItWasWhenAsked() throws IOException {
    Files.writeString(folder.resolve("G.g4"), "grammar G; s : saved EOF ;");
    Document document = open("G.g4", "grammar G; s : unsaved EOF ;");
    int id = editor.ask("grammar/check", Map.of("grammar", document.id()));
    document.replace("unsaved", "later");
    assertThat(editor.reply(id).get("result").toString())
        .contains("'unsaved'")
        .doesNotContain("'later'");
  }

  @Test
  void theCommandPrintsTheResultOfItsRequest() throws Exception {
    Path file =
        Files.writeString(folder.toRealPath().resolve("same.gram"), "S -> a | a b\nUnused -> c\n");
    JsonElement result =
        editor.result("grammar/check", Map.of("grammar", Map.of("uri", file.toUri().toString())));
    assertThat(result.toString()).contains("ll-conflict");
    assertThat(
            JsonParser.parseString(
                Launcher.run(folder, "check", "same.gram", "--format", "json").out()))
        .isEqualTo(result);
  }

  @Test
  void parseReadsStandardInputAndPrintsTheResultOfItsRequest() throws Exception {
    Path grammar = Files.writeString(folder.resolve("list.gram"), "List -> item (, item)*\n");
    Path input = Files.writeString(folder.resolve("list.txt"), "item, item");
    Launcher.Outcome run =
        Launcher.run(
            new ProcessBuilder(
                    Launcher.path(), "parse", grammar.toString(), "-", "--format", "json")
                .redirectInput(input.toFile()));
    assertThat(run.status()).isZero();
    assertThat(JsonParser.parseString(run.out()))
        .isEqualTo(
            editor.result(
                "grammar/parse",
                Map.of(
                    "grammar", Map.of("uri", grammar.toUri().toString()), "text", "item, item")));
  }

  @Test
  void aLongRequestShowsProgressLetsEditsThroughAndCanBeCancelled() {
    int id = editor.ask("grammar/compare", endlessComparison(Map.of("workDoneToken", "long")));
    assertThat(progress("long", "begin")).contains("compare");
    assertThat(open("Edit.g4", "grammar Edit; s : lost EOF ;").published())
        .contains("undefined-symbol: lost");
    editor.tell("$/cancelRequest", Map.of("id", id));
    assertThat(editor.reply(id).getAsJsonObject("error").get("code").getAsInt())
        .isEqualTo(REQUEST_CANCELLED);
    // Progress ends when the search does, so the work has really stopped.
    assertThat(progress("long", "end")).contains("long");
  }

  @Test
  void cancellingTheProgressEndsTheSearchWithoutAVerdict() {
    int id = editor.ask("grammar/compare", endlessComparison(Map.of("workDoneToken", "long")));
    assertThat(progress("long", "begin")).contains("\"cancellable\":true");
    editor.tell("window/workDoneProgress/cancel", Map.of("token", "long"));
    assertThat(editor.reply(id).get("result").toString()).contains("\"verdict\":\"unknown\"");
    assertThat(progress("long", "end")).contains("long");
  }

  @Test
  void slowWorkWithoutATokenAsksForOne() {
    int id = editor.ask("grammar/compare", endlessComparison(Map.of()));
    String token =
        editor
            .next(
                "$/progress",
                it ->
                    !it.get("token").getAsString().equals("long")
                        && it.toString().contains("gramlens compare"))
            .get("token")
            .getAsString();
    assertThat(
            editor.next(
                "window/workDoneProgress/create",
                it -> it.get("token").getAsString().equals(token)))
        .isNotNull();
    editor.tell("$/cancelRequest", Map.of("id", id));
    assertThat(progress(token, "end")).contains(token);
  }

  /**
   * Two grammars for the words a^i b^j c^k in which i, j and k are not all the same. To see that
   * they are equal takes arithmetic, which no method here has.
   */
  private Map<String, Object> endlessComparison(Map<String, Object> more) {
    Map<String, Object> params = new HashMap<>(more);
    String unequal = "X -> a X b | a+ | b+\n";
    params.put(
        "grammar",
        Map.of(
            "uri",
            "untitled:/one.gram",
            "text",
            "S -> X c* | a* Y\nY -> b Y c | b+ | c+\n" + unequal));
    params.put(
        "reference",
        Map.of(
            "uri",
            "untitled:/other.gram",
            "text",
            "S -> X c* | Z\nZ -> a Z c | a+ b* | b* c+\n" + unequal));
    params.put("timeoutMs", 600_000);
    return params;
  }

  private String progress(String token, String kind) {
    return editor
        .next(
            "$/progress",
            it ->
                it.get("token").getAsString().equals(token)
                    && it.getAsJsonObject("value").get("kind").getAsString().equals(kind))
        .toString();
  }
}
