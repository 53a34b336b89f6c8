package dev.gramlens.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LifecycleTest {
  private static final int INVALID_REQUEST = -32600;
  private static final int NOT_INITIALIZED = -32002;

  @Test
  void servesRequestsOnlyBetweenInitializeAndShutdown() throws Exception {
    try (Editor editor = new Editor("--stdio")) {
      assertThat(editor.error("grammar/check", Map.of()).get("code").getAsInt())
          .isEqualTo(NOT_INITIALIZED);
      JsonObject result =
          editor.result("initialize", Map.of("capabilities", Map.of())).getAsJsonObject();
      assertThat(result.getAsJsonObject("serverInfo").get("name").getAsString())
          .isEqualTo("gramlens");
      assertThat(editor.error("initialize", Map.of()).get("code").getAsInt())
          .isEqualTo(INVALID_REQUEST);
      assertThat(editor.result("shutdown", Map.of())).isEqualTo(JsonNull.INSTANCE);
      assertThat(editor.error("grammar/check", Map.of()).get("code").getAsInt())
          .isEqualTo(INVALID_REQUEST);
      editor.tell("exit", Map.of());
      assertThat(editor.exitStatus()).isZero();
    }
  }

  @Test
  void exitWithoutShutdownIsAFailure() throws Exception {
    try (Editor editor = Editor.initialized("{}")) {
      editor.tell("exit", Map.of());
      assertThat(editor.exitStatus()).isOne();
    }
  }

  @Test
  void endsWithItsInput() throws Exception {
    try (Editor editor = Editor.initialized("{}")) {
      editor.endInput();
      assertThat(editor.exitStatus()).isOne();
    }
  }

  @Test
  void endsWithTheProcessThatItServes() throws Exception {
    Process parent = new ProcessBuilder("cat").start();
    try (Editor editor = new Editor("lsp")) {
      editor.result("initialize", Map.of("processId", parent.pid(), "capabilities", Map.of()));
      parent.destroy();
      assertThat(editor.exitStatus()).isOne();
    } finally {
      parent.destroy();
    }
  }

  @Test
  void theServerDoesNotLoadTheCommandLineParser(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("classes.log");
    ProcessBuilder server = new ProcessBuilder(Launcher.path(), "lsp");
    server.environment().put("GRAMLENS_OPTS", "-Xlog:class+load:file=" + log);
    assertThat(Launcher.run(server).out()).isEmpty();
    assertThat(Files.readString(log))
        .contains("dev.gramlens.lsp.Server")
        .doesNotContain(" picocli.");
  }

  @Test
  void aCancellationThatComesTooLateIsNotLogged(@TempDir Path folder) throws Exception {
    Path input =
        Files.write(
            folder.resolve("input"),
            Wire.frame(
                "{\"jsonrpc\":\"2.0\",\"method\":\"$/cancelRequest\",\"params\":{\"id\":1}}"));
    ProcessBuilder server = new ProcessBuilder(Launcher.path(), "lsp");
    assertThat(Launcher.run(server.redirectInput(input.toFile())).err()).doesNotContain("cancel");
  }

  @Test
  void endsWhenTheClientVanishesDuringARequestAndInTheMiddleOfAMessage() throws Exception {
    try (Editor editor = Editor.initialized("{}")) {
      Object grammar = Map.of("uri", "untitled:g.gram", "text", "S -> a S b S | c");
      editor.ask(
          "grammar/generate", Map.of("grammar", grammar, "count", 100_000, "timeoutMs", 600_000));
      editor.write("Content-Length: 500\r\n\r\n{".getBytes(UTF_8));
      editor.vanish();
      assertThat(editor.exitStatus()).isEqualTo(1);
    }
  }
}
