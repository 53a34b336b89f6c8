package dev.gramlens.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadMessagesTest extends SharedServer {
  private static final int PARSE_ERROR = -32700;
  private static final int METHOD_NOT_FOUND = -32601;
  private static final int INVALID_PARAMS = -32602;

  @AfterEach
  void stillWorks() {
    assertThat(open("After.g4", "grammar After; s : lost EOF ;").published())
        .contains("undefined-symbol: lost");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{not json", "[]", "{}", "null", "7"})
  void anUnparsableBodyGetsAnError(String body) {
    editor.write(Wire.frame(body));
    assertThat(anonymousErrorCode()).isEqualTo(PARSE_ERROR);
  }

  @Test
  void aBodyOverTheLimitIsSkipped() {
    editor.write(Wire.frame(" ".repeat(65 << 20)));
    assertThat(anonymousErrorCode()).isEqualTo(PARSE_ERROR);
  }

  @Test
  void aHeaderWithoutALengthGetsAnError() {
    editor.write("Content-Type: text\r\n\r\n{}".getBytes(UTF_8));
    assertThat(anonymousErrorCode()).isEqualTo(PARSE_ERROR);
  }

  @Test
  void deeplyNestedJsonCostsOneMessage() {
    String nested = "[".repeat(200_000) + "]".repeat(200_000);
    editor.write(
        Wire.frame(
            "{\"jsonrpc\":\"2.0\",\"id\":\"deep\",\"method\":\"grammar/check\",\"params\":{\"grammar\":"
                + nested
                + "}}"));
    assertThat(editor.await(message -> message.has("error")).has("result")).isFalse();
  }

  @Test
  void anUnknownRequestIsRefusedAndAnUnknownNotificationIgnored() {
    editor.tell("$/unheardOf", Map.of());
    assertThat(editor.error("textDocument/moniker", Map.of()).get("code").getAsInt())
        .isEqualTo(METHOD_NOT_FOUND);
  }

  @Test
  void aMissingParameterIsNamed() {
    JsonObject error = editor.error("grammar/check", Map.of());
    assertThat(error.get("code").getAsInt()).isEqualTo(INVALID_PARAMS);
    assertThat(error.get("message").getAsString()).contains("grammar");
  }

  @Test
  void aNotificationWithoutItsDocumentIsLogged() {
    editor.tell("textDocument/didOpen", Map.of());
    assertThat(editor.next("window/logMessage", it -> it.toString().contains("didOpen")).toString())
        .contains("textDocument' is missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{range: {}, text: ''}", "{range: 'here', text: ''}", "{}"})
  void aChangeThatCannotBeAppliedIsNotPassedOver(String change) {
    Document document = open("Lost.g4", "grammar Lost; s : first EOF ;");
    assertThat(document.published()).contains("undefined-symbol: first");
    document.change(JsonParser.parseString(change));
    assertThat(editor.next("window/showMessage", any -> true).toString()).contains("Lost.g4");
    assertThat(document.published()).isEmpty();
    document.rewrite("grammar Lost; s : second EOF ;");
    assertThat(document.published()).contains("undefined-symbol: second");
  }

  @Test
  void aGrammarNestedWithoutEndIsASyntaxError() {
    Document document = open("Deep.g4", "grammar Deep; s : " + "(".repeat(100_000) + " ;");
    assertThat(document.published()).anyMatch(it -> it.startsWith("syntax-error"));
  }

  private int anonymousErrorCode() {
    return editor
        .await(message -> JsonNull.INSTANCE.equals(message.get("id")))
        .getAsJsonObject("error")
        .get("code")
        .getAsInt();
  }
}
