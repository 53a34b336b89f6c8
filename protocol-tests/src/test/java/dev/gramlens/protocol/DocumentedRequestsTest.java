package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sends the examples of the protocol page, as they are and with each parameter spoiled. */
class DocumentedRequestsTest extends SharedServer {
  private static final int INVALID_PARAMS = -32602;
  private static final Pattern EXAMPLE =
      Pattern.compile("(?ms)^--> (\\S+) (.*?)^<-- (.*?)^(?:```)?$");
  private static final Set<String> REQUIRED = Set.of("grammar", "reference", "position");

  record Example(String method, JsonObject params, JsonObject excerpt) {
    @Override
    public String toString() {
      return method;
    }
  }

  static List<Example> examples() throws IOException {
    return EXAMPLE
        .matcher(Files.readString(Path.of("../docs/protocol.md")))
        .results()
        .map(found -> new Example(found.group(1), object(found.group(2)), object(found.group(3))))
        .toList();
  }

  @BeforeAll
  void openTheDocumentOfThePage() {
    assertThat(new Document(editor, "untitled:open.gram", "", "S -> a").published()).isEmpty();
  }

  @Test
  void everyRequestHasAnExample() throws IOException {
    try (Editor fresh = new Editor("lsp")) {
      JsonArray methods =
          fresh
              .result("initialize", Map.of("capabilities", Map.of()))
              .getAsJsonObject()
              .getAsJsonObject("capabilities")
              .getAsJsonObject("experimental")
              .getAsJsonArray("grammarRequests");
      assertThat(examples().stream().map(Example::method))
          .containsExactlyInAnyOrderElementsOf(
              methods.asList().stream().map(JsonElement::getAsString).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theResultIsAsShown(Example example) {
    JsonElement result =
        editor.result(example.method(), with(example, "timeoutMs", new JsonPrimitive(600_000)));
    assertHolds(result, example.excerpt());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aMistypedParameterIsNamed(Example example) {
    for (String name :
        Stream.concat(example.params().keySet().stream(), Stream.of("timeoutMs", "seed"))
            .toList()) {
      for (String wrong : List.of("1.5", "[[[]]]")) {
        assertRefused(example, with(example, name, JsonParser.parseString(wrong)), name);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aMissingParameterIsNamed(Example example) {
    assertRefused(example, new JsonObject(), "");
    for (String name : example.params().keySet()) {
      if (REQUIRED.contains(name)) {
        JsonObject params = example.params().deepCopy();
        params.remove(name);
        assertRefused(example, params, name);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hover",
        "completion",
        "codeAction",
        "codeLens",
        "foldingRange",
        "selectionRange",
        "semanticTokens/full",
        "diagnostic"
      })
  void aStandardRequestNeedsItsDocument(String method) {
    for (Object params :
        List.of(Map.of(), Map.of("textDocument", 7), Map.of("textDocument", Map.of()))) {
      assertThat(editor.error("textDocument/" + method, params).get("code").getAsInt())
          .isEqualTo(INVALID_PARAMS);
    }
  }

  private void assertRefused(Example example, JsonObject params, String name) {
    JsonObject error = editor.error(example.method(), params);
    assertThat(error).as("the error for %s", params).isNotNull();
    assertThat(error.get("code").getAsInt()).isEqualTo(INVALID_PARAMS);
    assertThat(error.get("message").getAsString()).contains(name);
  }

  /** An excerpt may leave out fields, but no item of a list. */
  private static void assertHolds(JsonElement actual, JsonElement excerpt) {
    if (excerpt instanceof JsonObject fields) {
      fields
          .asMap()
          .forEach((name, value) -> assertHolds(actual.getAsJsonObject().get(name), value));
    } else if (excerpt instanceof JsonArray items) {
      assertThat(actual.getAsJsonArray()).hasSameSizeAs(items);
      for (int at = 0; at < items.size(); at++) {
        assertHolds(actual.getAsJsonArray().get(at), items.get(at));
      }
    } else {
      assertThat(actual).isEqualTo(excerpt);
    }
  }

  private static JsonObject with(Example example, String name, JsonElement value) {
    JsonObject params = example.params().deepCopy();
    params.add(name, value);
    return params;
  }

  private static JsonObject object(String json) {
    return JsonParser.parseString(json).getAsJsonObject();
  }
}
