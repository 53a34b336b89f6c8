package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import org.junit.jupiter.api.Test;

/** Packages the extension and runs its tests, which install it in a real VS Code. */
class VsCodeTest {
  private static final File CLIENT = new File("../client-vscode");

  @Test
  void thePackagedExtensionPassesItsTests() throws Exception {
    Tools.requireProgram("node", "VS Code");
    Tools.requireProgram("npm", "VS Code");
    Tools.requireProgram("chromium", "VS Code");
    Tools.require(
        run("sh", "test/install-code-server", "--find").status() == 0,
        "VS Code",
        "code-server is not installed (client-vscode/test/install-code-server installs it)");
    if (!new File(CLIENT, "node_modules").exists()) {
      succeed("npm", "ci");
    }
    succeed("npm", "run", "package");
    succeed("npm", "test");
  }

  private static void succeed(String... command) throws Exception {
    Launcher.Outcome outcome = run(command);
    assertThat(outcome.status()).as("%s%s", outcome.out(), outcome.err()).isZero();
  }

  private static Launcher.Outcome run(String... command) throws Exception {
    return Launcher.run(new ProcessBuilder(command).directory(CLIENT));
  }
}
