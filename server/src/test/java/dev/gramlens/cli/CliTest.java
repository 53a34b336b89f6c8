package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          chek G.g4                    | Did you mean 'check'?
          check                        | PATH
          check G.g4 --fail-in error   | Did you mean '--fail-on'?
          check G.g4 --format xml      | --format takes text, json or sarif, not 'xml'
          check G.g4 --timeout soon    | expected a time such as 500, 30s or 2m, not 'soon'
          """)
  void badUsageIsExplained(String arguments, String explanation) {
    Terminal run = Terminal.run((Object[]) arguments.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(explanation, "--help").doesNotContain("Exception");
  }

  @Test
  void theHelpListsTheCommandsAndTheExitStatuses() {
    assertThat(Terminal.run("--help").out())
        .contains("check", "lsp", "Exit status")
        .isEqualTo(Terminal.run().out());
    assertThat(Terminal.run("help", "check").out())
        .contains("--fail-on", "antlr4")
        .isEqualTo(Terminal.run("check", "-h").out());
  }

  @Test
  void namesItsVersion() {
    assertThat(Terminal.run("--version").out()).startsWith("gramlens ");
  }
}
