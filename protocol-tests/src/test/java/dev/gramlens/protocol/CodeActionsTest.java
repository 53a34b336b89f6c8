package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CodeActionsTest extends SharedServer {
  private static final String TEXT =
      "grammar T;\ns : itme 'a' | itme 'b' ;\nitem : 'c' {f();} | 'c' 'd' ;\n";

  private static List<JsonObject> actions(Editor asker, Document document, int line, String kind) {
    Object cursor = Map.of("line", line, "character", "s : i".length());
    return asker
        .result(
            "textDocument/codeAction",
            Map.of(
                "textDocument",
                document.id(),
                "range",
                Map.of("start", cursor, "end", cursor),
                "context",
                Map.of("diagnostics", List.of(), "only", List.of(kind))))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  @Test
  void aFixComesWithItsEdit() {
    Document document = open("T.g4", TEXT);
    JsonObject fix = actions(editor, document, 1, "quickfix").get(0);
    assertThat(fix.get("title").getAsString()).isEqualTo("Change to 'item'");
    assertThat(
            fix.getAsJsonObject("edit")
                .getAsJsonObject("changes")
                .get(document.id().get("uri"))
                .toString())
        .contains("\"newText\":\"item\"");
  }

  @Test
  void aRefactoringSaysThatItIsProved() {
    assertThat(actions(editor, open("t.gram", "# sums\nE -> E plus n | n\n"), 1, "refactor"))
        .extracting(action -> action.get("title").getAsString())
        .containsExactly("Remove left recursion from 'E' (proved equivalent)");
  }

  @Test
  void onlyAClientThatShowsRefusalsGetsThem() throws IOException {
    assertThat(actions(editor, open("T.g4", TEXT), 2, "refactor")).isEmpty();
    try (Editor able =
        Editor.initialized("{textDocument: {codeAction: {disabledSupport: true}}}")) {
      JsonObject refused =
          actions(able, new Document(able, folder.resolve("T.g4"), TEXT), 2, "refactor").get(0);
      assertThat(refused.has("edit")).isFalse();
      assertThat(refused.getAsJsonObject("disabled").get("reason").getAsString())
          .contains("an action");
    }
  }

  @Test
  void anEditIsNotAnsweredFromTheLastRequest() {
    Document document = open("T.g4", "grammar T;\ns : t 'c' ;\nt : 'a' 'b' ;\n");
    assertThat(actions(editor, document, 1, "refactor").toString()).contains("'a' 'b'");
    document.replace("'b'", "'d'");
    assertThat(actions(editor, document, 1, "refactor").toString()).contains("'a' 'd'");
  }
}
