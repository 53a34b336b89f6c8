package dev.gramlens.notation.bison;

import dev.gramlens.notation.HostCode;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;

/** Extends the opening sign of code or of a type to its end, for {@code BisonLexer.g4}. */
abstract class CodeSkippingLexer extends Lexer {
  /** Looking for an end that is missing scans the whole file, so it is done only so often. */
  private static final int MOST_FAILED_SCANS = 20;

  private final String text;
  private int failedScans;

  CodeSkippingLexer(CharStream input) {
    super(input);
    text = input.toString();
  }

  final void skipBraces() {
    endAt(HostCode.endInC(text, _input.index() - 1));
  }

  final void skipPrologue() {
    int at = _input.index();
    while (at < text.length() && !text.startsWith("%}", at)) {
      at = HostCode.nextInC(text, at);
    }
    endAt(at < text.length() ? at + 2 : HostCode.UNCLOSED);
  }

  /** A type may nest, and the arrow of a C++ return type closes nothing. */
  final void skipTag() {
    int depth = 1;
    int at = _input.index();
    for (; depth > 0 && at < text.length(); at++) {
      if (text.charAt(at) == '<') {
        depth++;
      } else if (text.charAt(at) == '>' && text.charAt(at - 1) != '-') {
        depth--;
      }
    }
    endAt(depth == 0 ? at : HostCode.UNCLOSED);
  }

  private void endAt(int end) {
    if (end != HostCode.UNCLOSED) {
      _input.seek(end);
      return;
    }
    setType(BisonLexer.UNCLOSED);
    failedScans++;
    _input.seek(
        failedScans > MOST_FAILED_SCANS ? text.length() : HostCode.lineEnd(text, _input.index()));
  }
}
