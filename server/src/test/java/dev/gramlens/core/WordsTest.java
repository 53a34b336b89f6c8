package dev.gramlens.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void aListNeverCountsASingleItem() {
    assertThat(Words.list(List.of("a"), 2, "or")).isEqualTo("a");
    assertThat(Words.list(List.of("a", "b", "c"), 2, "or")).isEqualTo("a, b or c");
    assertThat(Words.list(List.of("a", "b", "c", "d"), 2, "or")).isEqualTo("a, b or 2 more");
  }

  @Test
  void quotingEscapesWhatCannotBeSeen() {
    assertThat(Words.quoted("it's\n\u001B\\ \u00A0")).isEqualTo("'it\\'s\\n\\u001B\\\\ \\u00A0'");
  }

  @Test
  void shorteningKeepsSurrogatePairsWhole() {
    assertThat(Words.shorten("\uD83D\uDE00".repeat(6), 5))
        .isEqualTo("\uD83D\uDE00".repeat(2) + "...");
  }
}
