package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  @Test
  void worksThroughALinkFromAnyFolderOnAnyFileName(@TempDir Path folder) throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("a link"), Path.of(Launcher.path()));
    // The shell makes the file, as this JVM may be in a locale that cannot spell its name.
    String script =
        "name=$(printf '@caf\\303\\251 1.g4'); echo 'grammar C; s : lost EOF ;' >\"$name\"; \"$0\""
            + " check \"$name\"";
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", script, link.toString()).directory(folder.toFile());
    shell.environment().put("LC_ALL", "C");
    Launcher.Outcome outcome = Launcher.run(shell);
    Files.delete(link);
    assertThat(outcome.out())
        .startsWith("@café 1.g4:1:")
        .contains("[undefined-symbol]")
        .doesNotContain("\033");
    assertThat(outcome.status()).isOne();
  }
}
