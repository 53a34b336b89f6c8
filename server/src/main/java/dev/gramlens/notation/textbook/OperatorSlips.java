package dev.gramlens.notation.textbook;

import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Books write {@code E + T} and {@code ( E )} without quotes. Here those are a loop and a group, so
 * what looks like the book's meaning is pointed out, with the quotes as a fix.
 */
final class OperatorSlips {
  private OperatorSlips() {}

  /** The first two lexemes are the rule's name and its arrow. */
  static void report(List<Lexeme> rule, Draft draft) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 2; i < rule.size(); i++) {
      Lexeme lexeme = rule.get(i);
      if (lexeme.kind() == Kind.OPEN) {
        open.push(i);
      } else if (lexeme.kind() == Kind.CLOSE && !open.isEmpty()) {
        checkGroup(rule, open.pop(), i, draft);
      } else if (lexeme.kind() == Kind.REPEAT && looksBinary(rule, i)) {
        String quoted = "'" + lexeme.text() + "'";
        draft.report(
            Severity.WARNING,
            lexeme.span(),
            "this "
                + lexeme.text()
                + " is read as an operator on what stands before it; write "
                + quoted
                + " for the token",
            "Quote " + quoted,
            quoted);
      } else if (lexeme.kind() == Kind.NAME && Set.of("->", "→", "::=").contains(lexeme.text())) {
        draft.report(
            Severity.WARNING,
            lexeme.span(),
            "this second arrow is read as a terminal; start each rule on a line of its own, or"
                + " quote the arrow");
      }
    }
  }

  /** Between two symbols, with a gap on both sides or on neither. */
  private static boolean looksBinary(List<Lexeme> rule, int index) {
    if (index + 1 == rule.size()
        || !isSymbol(rule.get(index - 1))
        || !isSymbol(rule.get(index + 1))) {
      return false;
    }
    boolean gapBefore = hasGapBefore(rule, index);
    return gapBefore == hasGapBefore(rule, index + 1)
        && (gapBefore
            || (rule.get(index - 1).kind() == Kind.NAME
                && rule.get(index + 1).kind() == Kind.NAME));
  }

  private static void checkGroup(List<Lexeme> rule, int open, int close, Draft draft) {
    List<Lexeme> inside = rule.subList(open + 1, close);
    boolean repeated = close + 1 < rule.size() && rule.get(close + 1).kind() == Kind.REPEAT;
    boolean padded = hasGapBefore(rule, open + 1) && hasGapBefore(rule, close);
    if (!repeated
        && (inside.isEmpty() || (inside.size() == 1 && inside.get(0).kind() == Kind.NAME) || padded)
        && inside.stream().allMatch(OperatorSlips::isSymbol)) {
      Span group = rule.get(open).span().through(rule.get(close).span());
      String quoted =
          "'(' "
              + (draft.source().text(new Span(group.start() + 1, group.end() - 1)).strip() + " ')'")
                  .strip();
      draft.report(
          Severity.WARNING,
          group,
          "these brackets only group, so they match no text; write '(' and ')' for the tokens",
          "Quote the brackets",
          quoted);
    }
  }

  private static boolean isSymbol(Lexeme lexeme) {
    return lexeme.kind() == Kind.NAME || lexeme.kind() == Kind.LITERAL;
  }

  private static boolean hasGapBefore(List<Lexeme> rule, int index) {
    return rule.get(index - 1).span().end() < rule.get(index).span().start();
  }
}
