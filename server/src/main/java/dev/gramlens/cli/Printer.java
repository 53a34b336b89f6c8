package dev.gramlens.cli;

import dev.gramlens.core.Words;
import java.io.PrintWriter;

/**
 * Writes lines for people. Every text passes through {@link Words#visible}, so that no grammar and
 * no file name can steer the terminal.
 */
final class Printer {
  private final PrintWriter writer;
  private final boolean coloured;

  Printer(PrintWriter writer, boolean coloured) {
    this.writer = writer;
    this.coloured = coloured;
  }

  /** Continues the current line. */
  Printer add(Style style, String text) {
    String shown = Words.visible(text);
    writer.print(coloured ? style.paint(shown) : shown);
    return this;
  }

  Printer add(String text) {
    return add(Style.PLAIN, text);
  }

  void endLine() {
    writer.print('\n');
  }

  void line(String text) {
    add(text).endLine();
  }

  void note(String text) {
    add(Style.NOTE, "note: ").line(text);
  }

  /** Writes a document for other programs, such as JSON, exactly as it is. */
  void document(String text) {
    writer.print(text);
    if (!text.endsWith("\n")) {
      endLine();
    }
  }

  /** Writes a part of such a document. */
  void piece(String text) {
    writer.print(text);
  }

  void flush() {
    writer.flush();
  }
}
