package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs a scenario in a real, headless Neovim: one with its bare LSP client, and one with the
 * plugin. {@code GRAMLENS_NEW_NEOVIM} names a second Neovim to run them in, as the client's
 * interface has changed much between versions.
 */
class NeovimTest {
  static Stream<Arguments> scenarios() {
    return Stream.concat(Stream.of("nvim"), Stream.ofNullable(System.getenv("GRAMLENS_NEW_NEOVIM")))
        .flatMap(
            program ->
                Stream.of("neovim.lua", "plugin.lua")
                    .map(scenario -> Arguments.of(program, scenario)));
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void theScenarioPasses(String program, String scenario, @TempDir Path folder) throws Exception {
    Tools.requireProgram("nvim", "Neovim");
    try (InputStream script = NeovimTest.class.getResourceAsStream("/" + scenario)) {
      Files.copy(script, folder.resolve("neovim.lua"));
    }
    ProcessBuilder neovim =
        new ProcessBuilder(
                program,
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
