package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompletionTest {
  @Test
  void offersCommandsOptionsAndValuesAsTheManualSpellsThem() {
    assertThat(Completion.script())
        .contains("synthesize", "--against", "\"subset\"")
        .doesNotContain("\"SUBSET\"");
  }
}
