package dev.gramlens.notation.bnf;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Brackets can be a class, an operator or terminals. This points out where another seems meant. */
final class BracketSlips {
  private static final Pattern WORD =
      Pattern.compile("(?=.*[AEIOUaeiou])(?:[A-Z][A-Z_]++|[A-Za-z][a-z_]{2,}+)");

  private static final Pattern IDENTIFIER = Pattern.compile("(?i)id|ident|identifier|name");

  private BracketSlips() {}

  /**
   * Classes such as {@code [NUMBER]}, in a file that has no others.
   *
   * @param isToken whether a word also stands outside brackets, and no rule defines it
   */
  static List<Finding> wordsAsClasses(Collection<Rule> rules, Predicate<String> isToken) {
    List<Finding> findings = new ArrayList<>();
    for (Rule rule : rules) {
      for (Expr.Characters characters : rule.body().all(Expr.Characters.class)) {
        Location place = rule.locate(characters);
        String written = place.source().text(place.span());
        String word = written.startsWith("[") ? written.substring(1, written.length() - 1) : "";
        if (!isToken.test(word) && (!WORD.matcher(word).matches() || isAlphabetical(word))) {
          return List.of();
        }
        String option = word + "?";
        findings.add(
            new Finding(
                    Code.SYNTAX_ERROR,
                    Severity.WARNING,
                    place,
                    "%s is read as a class that matches one of its letters; write %s for an optional token, or sort the letters"
                        .formatted(written, option))
                .withFix("Write " + option, place, option));
      }
    }
    return findings;
  }

  private static boolean isAlphabetical(String letters) {
    return IntStream.range(1, letters.length())
        .allMatch(at -> letters.charAt(at - 1) < letters.charAt(at));
  }

  /** Looks at the last pair of brackets of each alternative, in a file with bare terminals. */
  static void reportBare(List<Lexeme> rule, Draft draft) {
    List<List<Lexeme>> alternatives = alternatives(rule);
    String own = rule.get(0).text();
    Set<List<String>> needless = new HashSet<>(Set.of(List.of(own)));
    alternatives.forEach(alternative -> needless.add(texts(alternative)));
    for (List<Lexeme> alternative : alternatives) {
      int close = bracketBefore(alternative, alternative.size());
      int open = bracketBefore(alternative, close);
      if (open < 0
          || alternative.get(close).kind() != Kind.CLOSE
          || alternative.get(open).kind() != Kind.OPEN
          || alternative.get(open).text().equals("(")) {
        continue;
      }
      boolean isLast = close == alternative.size() - 1;
      boolean holdsOneName = close == open + 2 && alternative.get(open + 1).kind() == Kind.NAME;
      // Nobody means an alternative that the rule has anyway, or that has nothing but the rule.
      if ((isLast && needless.contains(texts(alternative.subList(0, open))))
          || alternative.stream().allMatch(part -> isBracket(part) || isName(part, own))) {
        report(Severity.WARNING, alternative.get(open), alternative.get(close), draft);
      } else if (isLast
          && holdsOneName
          && (open == 0 ? alternatives.size() > 1 : isIdentifier(alternative.get(open - 1)))) {
        // A block or an index, but a repetition or an option would look the same.
        report(Severity.HINT, alternative.get(open), alternative.get(close), draft);
      }
    }
  }

  /** Negative if there is none. */
  private static int bracketBefore(List<Lexeme> lexemes, int end) {
    int at = end - 1;
    while (at >= 0 && !isBracket(lexemes.get(at))) {
      at--;
    }
    return at;
  }

  private static void report(Severity severity, Lexeme open, Lexeme close, Draft draft) {
    Span pair = open.span().through(close.span());
    String inside = draft.source().text(new Span(pair.start() + 1, pair.end() - 1));
    draft.report(
        severity,
        pair,
        "these brackets are read as %s, so they match no text; write '%s' and '%s' for the tokens"
            .formatted(
                open.text().equals("[") ? "an option" : "a repetition", open.text(), close.text()),
        "Quote the brackets",
        "'%s' %s '%s'".formatted(open.text(), inside.strip(), close.text()));
  }

  private static List<List<Lexeme>> alternatives(List<Lexeme> rule) {
    List<List<Lexeme>> alternatives = new ArrayList<>();
    int depth = 0;
    int start = 2;
    for (int at = start; at < rule.size(); at++) {
      Kind kind = rule.get(at).kind();
      depth += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
      if (kind == Kind.BAR && depth == 0) {
        alternatives.add(rule.subList(start, at));
        start = at + 1;
      }
    }
    alternatives.add(rule.subList(start, rule.size()));
    return alternatives;
  }

  private static List<String> texts(List<Lexeme> lexemes) {
    return lexemes.stream().map(Lexeme::text).toList();
  }

  private static boolean isBracket(Lexeme lexeme) {
    return lexeme.kind() == Kind.OPEN || lexeme.kind() == Kind.CLOSE;
  }

  private static boolean isName(Lexeme lexeme, String name) {
    return lexeme.kind() == Kind.NAME && lexeme.text().equals(name);
  }

  private static boolean isIdentifier(Lexeme lexeme) {
    return lexeme.kind() == Kind.LITERAL && IDENTIFIER.matcher(lexeme.text()).matches();
  }
}
