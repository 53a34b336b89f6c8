package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs a scenario in a real, headless Neovim: one with its bare LSP client, and one with the
 * plugin.
 */
class NeovimTest {
  @ParameterizedTest
  @ValueSource(strings = {"neovim.lua", "plugin.lua"})
  void theScenarioPasses(String scenario, @TempDir Path folder) throws Exception {
    Tools.requireProgram("nvim", "Neovim");
    try (InputStream script = NeovimTest.class.getResourceAsStream("/" + scenario)) {
      Files.copy(script, folder.resolve("neovim.lua"));
    }
    ProcessBuilder neovim =
        new ProcessBuilder(
                "nvim",
                "--headless",
                "-u",
                "NONE",
                "-i",
                "NONE",
                "-n",
                "-c",
                "luafile neovim.lua",
                "-c",
                "cquit 2")
            .directory(folder.toFile());
    for (String kind : List.of("CONFIG", "DATA", "STATE", "CACHE")) {
      neovim.environment().put("XDG_" + kind + "_HOME", folder.resolve(kind).toString());
    }
    neovim.environment().put("GRAMLENS", Launcher.path());
    neovim
        .environment()
        .put(
            "GRAMLENS_PLUGIN", Path.of("../client-neovim").toAbsolutePath().normalize().toString());
    Launcher.Outcome outcome = Launcher.run(neovim);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).isEqualTo("passed\n");
  }
}
