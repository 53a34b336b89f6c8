package dev.gramlens.notation.bnf;

import dev.gramlens.notation.plain.BodyParser;
import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Decides which brackets of a rule are terminals, in a file that does not quote punctuation. */
final class BareTerminals {
  private BareTerminals() {}

  static List<Lexeme> resolve(List<Lexeme> rule, Style style) {
    if (!style.isBare()) {
      return rule;
    }
    BitSet operators = operatorBrackets(rule, style);
    List<Lexeme> resolved = new ArrayList<>();
    for (int at = 0; at < rule.size(); at++) {
      Lexeme lexeme = rule.get(at);
      Kind kind = lexeme.kind();
      if ((kind == Kind.OPEN || kind == Kind.CLOSE) && !operators.get(at)) {
        kind = Kind.LITERAL;
      } else if (at == rule.size() - 1
          && kind == Kind.LITERAL
          && lexeme.text().equals(style.terminator())) {
        kind = Kind.END;
      }
      resolved.add(new Lexeme(kind, lexeme.text(), lexeme.span(), lexeme.characters()));
    }
    return resolved;
  }

  private static BitSet operatorBrackets(List<Lexeme> rule, Style style) {
    BitSet operators = new BitSet();
    BitSet holdsBar = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < rule.size(); at++) {
      Lexeme lexeme = rule.get(at);
      if (lexeme.kind() == Kind.OPEN) {
        open.push(at);
      } else if (lexeme.kind() == Kind.BAR && !open.isEmpty()) {
        holdsBar.set(open.element());
      } else if (lexeme.kind() == Kind.CLOSE
          && !open.isEmpty()
          && BodyParser.closerOf(rule.get(open.element())).equals(lexeme.text())) {
        int opener = open.pop();
        if (isOperator(rule, opener, at, holdsBar.get(opener), style)) {
          operators.set(opener);
          operators.set(at);
        }
      }
    }
    return operators;
  }

  private static boolean isOperator(
      List<Lexeme> rule, int open, int close, boolean holdsBar, Style style) {
    if (close == open + 1
        || rule.get(open + 1).kind() == Kind.BAR
        || rule.get(close - 1).kind() == Kind.BAR) {
      return false;
    }
    boolean repeated = close + 1 < rule.size() && rule.get(close + 1).kind() == Kind.REPEAT;
    return repeated
        || holdsBar
        || (style.punctuation() == Style.Punctuation.BARE && !rule.get(open).text().equals("("));
  }
}
