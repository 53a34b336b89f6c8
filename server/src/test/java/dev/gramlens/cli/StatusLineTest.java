package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class StatusLineTest {
  @Test
  void isErasedAtTheEndAndNeverDrawnAfterIt() {
    StringWriter screen = new StringWriter();
    StatusLine line = new StatusLine(new Printer(new PrintWriter(screen), false));
    line.report("length 12");
    line.draw();
    line.close();
    line.draw();
    assertThat(screen.toString()).matches("\r\033\\[Klength 12 \\(\\d+s\\)\r\033\\[K");
  }
}
