package dev.gramlens.notation.bnf;

import dev.gramlens.core.Severity;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * ABNF is not read. Much of it is also EBNF with another meaning, so it is pointed out by the signs
 * that only its authors write.
 */
final class AbnfSigns {
  private AbnfSigns() {}

  /** What to add to a syntax error in this rule: nothing unless it looks like ABNF. */
  static String remark(List<Lexeme> rule) {
    boolean hasSign =
        mayBeAbnf(rule)
            && IntStream.range(2, rule.size())
                .anyMatch(at -> repeatsNext(rule, at) || isSlashOrPercent(rule.get(at)));
    return hasSign ? "; ABNF is not supported" : "";
  }

  /** Warns of the repetitions that are no syntax error. */
  static void report(List<Lexeme> rule, Draft draft) {
    if (!mayBeAbnf(rule)) {
      return;
    }
    for (int at = 2; at < rule.size(); at++) {
      Lexeme sign = rule.get(at);
      boolean counts = sign.kind() == Kind.TIMES;
      if (repeatsNext(rule, at) && (counts || endsItem(rule.get(at - 1)))) {
        draft.report(
            Severity.WARNING,
            sign.span(),
            "ABNF is not supported: "
                + (counts
                    ? "this is read as exactly " + sign.text() + " of what follows"
                    : "this * repeats what stands before it")
                + "; write x* for ABNF's *x, and x+ for 1*x");
      }
    }
  }

  /** ABNF has no bars or commas, and nothing ends its rules. */
  private static boolean mayBeAbnf(List<Lexeme> rule) {
    return rule.get(1).text().equals("=")
        && rule.get(rule.size() - 1).kind() != Kind.END
        && rule.stream()
            .noneMatch(
                lexeme ->
                    lexeme.kind() == Kind.COMMA
                        || (lexeme.kind() == Kind.BAR && lexeme.text().equals("|")));
  }

  /** A star or a count that touches what follows it, and not what precedes it. */
  private static boolean repeatsNext(List<Lexeme> rule, int at) {
    Lexeme sign = rule.get(at);
    if (at + 1 == rule.size()
        || sign.span().end() < rule.get(at + 1).span().start()
        || rule.get(at + 1).kind() == Kind.CLOSE) {
      return false;
    }
    Lexeme before = rule.get(at - 1);
    return sign.kind() == Kind.TIMES
        || (sign.kind() == Kind.REPEAT
            && sign.text().equals("*")
            && (!endsItem(before) || before.span().end() < sign.span().start()));
  }

  private static boolean endsItem(Lexeme lexeme) {
    return Set.of(Kind.NAME, Kind.LITERAL, Kind.CLOSE).contains(lexeme.kind());
  }

  private static boolean isSlashOrPercent(Lexeme lexeme) {
    return lexeme.kind() == Kind.FAULT && lexeme.text().matches("'[/%]'.*");
  }
}
