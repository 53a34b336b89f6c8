package dev.gramlens.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SourceTest {
  private final Source source =
      new Source("file:///my%20grammars/A%20B.g4", "a\r\n\uD83D\uDE00b\rc\n");

  @Test
  void countsEachKindOfLineEndAndUtf16Units() {
    assertThat(source.position(source.text().indexOf('b'))).isEqualTo(new Position(1, 2));
    assertThat(source.position(source.text().indexOf('c'))).isEqualTo(new Position(2, 0));
    assertThat(source.position(source.text().length())).isEqualTo(new Position(3, 0));
    assertThat(IntStream.range(0, 4).mapToObj(line -> source.text(source.line(line))))
        .containsExactly("a", "\uD83D\uDE00b", "c", "");
  }

  @Test
  void clampsPositionsOutsideTheText() {
    assertThat(source.offset(new Position(0, 99))).isEqualTo(1);
    assertThat(source.offset(new Position(99, 0))).isEqualTo(source.text().length());
    assertThat(source.offset(new Position(-1, 3))).isZero();
  }

  @Test
  void decodesItsFileName() {
    assertThat(source.fileName()).isEqualTo("A B.g4");
    assertThat(new Source("not encoded/A B.g4", "").fileName()).isEqualTo("A B.g4");
  }
}
