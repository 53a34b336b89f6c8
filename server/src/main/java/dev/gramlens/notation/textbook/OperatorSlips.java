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
import java.util.stream.IntStream;

/**
 * Books write {@code E + T}, {@code S S +} and {@code ( E )} without quotes. Here those are loops
 * and a group, so what looks like the book's meaning is pointed out, with the quotes as a fix.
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
      } else if (lexeme.kind() == Kind.REPEAT && (looksBinary(rule, i) || looksPostfix(rule, i))) {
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
            (hasGapBefore(rule, i) ? "" : " ") + quoted);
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
        || !(isSymbol(rule.get(index + 1)) || rule.get(index + 1).kind() == Kind.OPEN)) {
      return false;
    }
    boolean gapBefore = hasGapBefore(rule, index);
    return gapBefore == hasGapBefore(rule, index + 1)
        && (gapBefore
            || (rule.get(index - 1).kind() == Kind.NAME
                && rule.get(index + 1).kind() == Kind.NAME));
  }

  /**
   * It ends an alternative that has only the rule's own name, as {@code R*} does, or stands apart
   * after two operands, as in {@code E -> E T *} and {@code T T +}. {@code T T *} is a usual list.
   */
  private static boolean looksPostfix(List<Lexeme> rule, int index) {
    if (index + 1 < rule.size() && rule.get(index + 1).kind() != Kind.BAR) {
      return false;
    }
    int first = index;
    while (isSymbol(rule.get(first - 1)) && first > 2) {
      first--;
    }
    List<String> operands = rule.subList(first, index).stream().map(Lexeme::text).toList();
    String own = rule.get(0).text();
    if (operands.isEmpty() || (first > 2 && rule.get(first - 1).kind() != Kind.BAR)) {
      return false;
    }
    String sign = rule.get(index).text();
    return operands.stream().allMatch(own::equals)
        || (hasGapBefore(rule, index)
            && operands.size() == 2
            && (operands.get(0).equals(own)
                ? !sign.equals("?")
                : sign.equals("+") && operands.get(0).equals(operands.get(1))));
  }

  private static void checkGroup(List<Lexeme> rule, int open, int close, Draft draft) {
    if (isNeedless(rule, open, close) && looksLikeText(rule, open, close)) {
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
          (hasGapBefore(rule, open) ? "" : " ")
              + quoted
              + (close + 1 == rule.size() || hasGapBefore(rule, close + 1) ? "" : " "));
    }
  }

  /** Brackets that are not repeated, and hold no choice or loop, serve no purpose as a group. */
  private static boolean isNeedless(List<Lexeme> rule, int open, int close) {
    return (close + 1 == rule.size() || rule.get(close + 1).kind() != Kind.REPEAT)
        && IntStream.range(open + 1, close)
            .allMatch(
                at ->
                    isSymbol(rule.get(at))
                        || (rule.get(at).kind() == Kind.REPEAT && looksBinary(rule, at)));
  }

  /**
   * As {@code ( a b )}, {@code (T)}, {@code (T+T)} and {@code S -> f(S , S)} do. Some authors write
   * {@code (a b) | (c d)} for clarity.
   */
  private static boolean looksLikeText(List<Lexeme> rule, int open, int close) {
    List<Lexeme> inside = rule.subList(open + 1, close);
    String own = rule.get(0).text();
    return (hasGapBefore(rule, open + 1) && hasGapBefore(rule, close))
        || (inside.stream().noneMatch(part -> part.kind() == Kind.LITERAL)
            && (inside.size() <= 1
                || inside.stream()
                    .anyMatch(part -> part.kind() == Kind.REPEAT || part.text().equals(own))));
  }

  private static boolean isSymbol(Lexeme lexeme) {
    return lexeme.kind() == Kind.NAME || lexeme.kind() == Kind.LITERAL;
  }

  private static boolean hasGapBefore(List<Lexeme> rule, int index) {
    return rule.get(index - 1).span().end() < rule.get(index).span().start();
  }
}
