package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The server's copy of a document stays right, whatever happens around it. */
class EditingStormTest extends SharedServer {
  private static final int REQUEST_CANCELLED = -32800;

  @Test
  void everyRequestIsAnsweredFromTheTextOfItsMoment() {
    Random random = new Random(1);
    Document document = open("storm.gram", "S -> '😀' w0 end\r\n");
    Map<Integer, String> asked = new LinkedHashMap<>();
    Set<Integer> cancelled = new HashSet<>();
    for (int round = 1; round <= 200; round++) {
      document.replace("w" + (round - 1), "w" + round);
      if (random.nextInt(4) == 0) {
        document.replace("S ->", "\nS ->");
      }
      int id = editor.ask("grammar/generate", generating(document));
      asked.put(id, "w" + round);
      if (random.nextBoolean()) {
        editor.tell("$/cancelRequest", Map.of("id", id));
        cancelled.add(id);
      }
    }
    asked.forEach(
        (id, word) -> {
          JsonObject reply = editor.reply(id);
          if (reply.has("error")) {
            assertThat(cancelled).contains(id);
            assertThat(reply.getAsJsonObject("error").get("code").getAsInt())
                .isEqualTo(REQUEST_CANCELLED);
          } else {
            assertThat(tokens(reply.get("result"))).containsExactly("😀", word, "end");
          }
        });
    assertThat(sentence(document)).containsExactly("😀", "w200", "end");
  }

  @Test
  void anEditPastTheEndOfALineOrOfTheTextLandsAtThatEnd() {
    Document document = open("far.gram", "S -> a T\nT -> c");
    document.change(insertion(0, 999, " b"));
    document.change(insertion(999, 0, " d"));
    document.change(insertion(Integer.MAX_VALUE, Integer.MAX_VALUE, " e"));
    assertThat(sentence(document)).containsExactly("a", "c", "d", "e", "b");
  }

  @Test
  void aFileIsTheSameHoweverItsUriIsEncoded() throws IOException {
    Files.writeString(folder.resolve("a b+c.gram"), "S -> saved");
    Document document =
        new Document(editor, folder.toUri() + "%61%20b%2Bc.gram", "", "S -> unsaved");
    assertThat(document.published()).isEmpty();
    Object plain = Map.of("uri", folder.toUri() + "a%20b+c.gram");
    assertThat(
            tokens(
                editor.result("grammar/generate", Map.of("grammar", plain, "timeoutMs", 600_000))))
        .containsExactly("unsaved");
  }

  @Test
  void anUntitledDocumentServesRequestsUntilItIsClosed() {
    Document document = new Document(editor, "untitled:Untitled-7", "textbook", "S -> a");
    assertThat(sentence(document)).containsExactly("a");
    document.close();
    assertThat(editor.error("grammar/generate", generating(document)).toString())
        .contains("open document");
  }

  @Test
  void anOpenDocumentOutlivesItsFileAndItsName() throws IOException {
    Path file = Files.writeString(folder.resolve("old.gram"), "S -> a");
    Document old = open("old.gram", "S -> a");
    Files.move(file, folder.resolve("new.gram"));
    editor.tell(
        "workspace/didChangeWatchedFiles",
        Map.of("changes", List.of(Map.of("uri", file.toUri().toString(), "type", 3))));
    old.replace("a", "b");
    assertThat(sentence(old)).containsExactly("b");
    old.close();
    assertThat(editor.error("grammar/generate", generating(old)).toString())
        .contains("no such file");
    assertThat(sentence(open("new.gram", "S -> c"))).containsExactly("c");
  }

  private static Object insertion(int line, int character, String text) {
    Object place = Map.of("line", line, "character", character);
    return Map.of("range", Map.of("start", place, "end", place), "text", text);
  }

  private static Object generating(Document document) {
    return Map.of("grammar", document.id(), "count", 1, "timeoutMs", 600_000);
  }

  private List<String> sentence(Document document) {
    return tokens(editor.result("grammar/generate", generating(document)));
  }

  private static List<String> tokens(JsonElement result) {
    JsonObject first =
        result.getAsJsonObject().getAsJsonArray("sentences").get(0).getAsJsonObject();
    return first.getAsJsonArray("tokens").asList().stream().map(JsonElement::getAsString).toList();
  }
}
