package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import org.junit.jupiter.api.Test;

/** The sample that drives the server from Python. */
class PythonClientTest {
  @Test
  void printsTheVerdictAndTheCounterexample() throws Exception {
    Launcher.Outcome outcome = compareWithSums("sums-slip.gram");
    assertThat(outcome.out()).as(outcome.err()).startsWith("different\nonly the ");
    assertThat(outcome.status()).isOne();
  }

  @Test
  void passesOnTheServersRefusal() throws Exception {
    Launcher.Outcome outcome = compareWithSums("missing.gram");
    assertThat(outcome.err()).contains("missing.gram").doesNotContain("Traceback");
    assertThat(outcome.status()).isEqualTo(2);
  }

  private static Launcher.Outcome compareWithSums(String grammar) throws Exception {
    Tools.requireProgram("python3", "Python");
    ProcessBuilder python =
        new ProcessBuilder("python3", "../compare.py", grammar, "sums.gram")
            .directory(new File("../samples/compare"));
    python.environment().put("GRAMLENS", Launcher.path());
    return Launcher.run(python);
  }
}
