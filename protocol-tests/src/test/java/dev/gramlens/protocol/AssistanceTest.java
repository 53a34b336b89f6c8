package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AssistanceTest extends SharedServer {
  private static final String TEXT = "S -> T b\nT -> a\n  | c\n";
  private static final Map<String, Integer> AT_T = Map.of("line", 0, "character", 5);

  @Test
  void hoverIsPlainTextUnlessTheClientReadsMarkdown() {
    assertThat(answer("hover", "position", AT_T)).contains("plaintext", "FOLLOW: 'b'");
  }

  @Test
  void completionOffersRules() {
    assertThat(answer("completion", "position", AT_T))
        .contains("\"label\":\"T\",\"kind\":3", "\"newText\":\"T\"");
  }

  @Test
  void aRuleOfTwoLinesFolds() {
    assertThat(answer("foldingRange", "unused", 0)).isEqualTo("[{\"startLine\":1,\"endLine\":2}]");
  }

  @Test
  void selectionRangesNest() {
    assertThat(answer("selectionRange", "positions", List.of(AT_T)))
        .startsWith(
            "[{\"range\":{\"start\":{\"line\":0,\"character\":5},\"end\":{\"line\":0,\"character\":6}},\"parent\"");
  }

  @Test
  void semanticTokensCountFromEachOther() {
    assertThat(answer("semanticTokens/full", "unused", 0))
        .startsWith("{\"data\":[0,0,1,0,1,0,5,1,0,0,0,2,1,5,0,1,0,1,0,1,");
  }

  @Test
  void aClientThatPullsIsToldOfTier2AndGetsNoPublication() throws IOException {
    try (Editor puller =
        Editor.initialized(
            "{textDocument: {diagnostic: {}}, workspace: {diagnostics: {refreshSupport: true}}}")) {
      Document document = new Document(puller, folder.resolve("g.gram"), "S -> S + S | a\n");
      Map<String, Object> params = Map.of("textDocument", document.id());
      String report = puller.result("textDocument/diagnostic", params).toString();
      assertThat(report).contains("\"kind\":\"full\"", "left-recursion");
      while (!report.contains("\"code\":\"ambiguity\"")) {
        assertThat(puller.await(message -> message.has("method")).get("method").getAsString())
            .isEqualTo("workspace/diagnostic/refresh");
        report = puller.result("textDocument/diagnostic", params).toString();
      }
      document.rewrite("S -> a\n");
      assertThat(puller.result("textDocument/diagnostic", params).toString())
          .contains("\"items\":[]");
    }
  }

  private String answer(String request, String name, Object value) {
    return editor
        .result(
            "textDocument/" + request,
            Map.of("textDocument", open("g.gram", TEXT).id(), name, value))
        .toString();
  }
}
