package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SmallHeapTest {
  @Test
  void whatDoesNotFitIntoTheHeapCostsOneRequest() throws IOException {
    ProcessBuilder program = new ProcessBuilder(Launcher.path(), "lsp");
    program.environment().put("GRAMLENS_OPTS", "-Xmx48m");
    try (Editor editor = new Editor(program)) {
      editor.result("initialize", Map.of("capabilities", Map.of()));
      assertThat(
              editor
                  .error("grammar/parse", parsing("S -> a b c d e f g h\n".repeat(150_000), "a"))
                  .toString())
          .contains("out of memory; allow more");
      assertThat(
              editor
                  .result("grammar/parse", parsing("S -> a S | S a | a", "a ".repeat(20_000)))
                  .toString())
          .contains("\"verdict\":\"unknown\"");
      assertThat(editor.result("grammar/parse", parsing("S -> a", "a")).toString())
          .contains("\"accepted\":true");
    }
  }

  private static Object parsing(String grammar, String text) {
    return Map.of(
        "grammar",
        Map.of("uri", "untitled:g.gram", "text", grammar),
        "text",
        text,
        "timeoutMs",
        600_000);
  }
}
