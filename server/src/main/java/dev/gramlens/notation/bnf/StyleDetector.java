package dev.gramlens.notation.bnf;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.gramlens.core.Span;
import dev.gramlens.notation.Notation;
import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells from a file's content how it is written. The evidence comes from trial scans, so that
 * strings and comments do not count.
 */
final class StyleDetector {
  private static final String NAME = "<[^<>\\r\\n]++>|[\\p{L}_][\\p{L}\\p{M}\\p{N}_.\\h-]*+";
  private static final Pattern HEAD =
      Pattern.compile(
          "^\\h*+(?:\\[\\w++\\]\\h*+)?(" + NAME + ")[\\s\\h]*+(" + BnfScanner.ARROWS + ")",
          Pattern.MULTILINE);
  private static final Pattern ESCAPE = Pattern.compile("\\\\[ntru\\\\'\"\\]]");

  /** A backslash that ends a string or a class, and so escapes nothing. */
  private static final Pattern PLAIN_BACKSLASH =
      Pattern.compile("(['\"])\\\\\\1(?!\\1)|[^\\\\]\\\\\\](?![^\\s\\[]{0,40}\\])");

  private static final Pattern PHRASE =
      Pattern.compile("\"[^\"]++\"|'[^']++'|\\w\\w\\h++[\\w|]|^\\[\\h++\\w\\w");
  private static final Pattern REPEATED_BRACES = Pattern.compile(">\\h*+\\}[*?]");

  private final String text;
  private final String arrow;
  private final boolean angleHeads;
  private final boolean escapes;

  private StyleDetector(String text) {
    this.text = text;
    List<MatchResult> heads = HEAD.matcher(withoutComments(text)).results().toList();
    angleHeads =
        2 * heads.stream().filter(head -> head.group(1).startsWith("<")).count() > heads.size();
    arrow =
        heads.stream()
            .collect(groupingBy(head -> head.group(2), TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse("::=");
    escapes = ESCAPE.matcher(text).find() && !PLAIN_BACKSLASH.matcher(text).find();
  }

  /** The style within the given dialect, or within any if that is {@link Notation#EBNF}. */
  static Style detect(String text, Notation requested) {
    StyleDetector detector = new StyleDetector(text);
    Notation dialect = requested == Notation.EBNF ? detector.dialect() : requested;
    Style style = Style.of(dialect, detector.arrow, detector.escapes);
    return style.isAngle() ? detector.withPunctuation(style) : style;
  }

  private static String withoutComments(String text) {
    BnfScanner scanner = new BnfScanner(text, Style.of(Notation.WIRTH_EBNF, "=", false));
    StringBuilder rest = new StringBuilder();
    int from = 0;
    for (Span comment : scanner.scanComments()) {
      rest.append(text, from, comment.start()).append(' ');
      from = comment.end();
    }
    return rest.append(text, from, text.length()).toString();
  }

  private Notation dialect() {
    if (angleHeads) {
      return Notation.ANGLE_BNF;
    }
    if (arrow.equals("::=") && !hasOptionsOrRepetitions(scan(Notation.W3C_EBNF))) {
      return Notation.W3C_EBNF;
    }
    return hasIsoSyntax(scan(Notation.WIRTH_EBNF)) ? Notation.ISO_EBNF : Notation.WIRTH_EBNF;
  }

  private List<Lexeme> scan(Notation dialect) {
    return new BnfScanner(text, Style.of(dialect, arrow, escapes)).scan();
  }

  /** In W3C's notation, there are no braces and every pair of square brackets is a class. */
  private boolean hasOptionsOrRepetitions(List<Lexeme> lexemes) {
    Set<String> defined = definedNames(lexemes);
    return (has(lexemes, Kind.OPEN, "{") && has(lexemes, Kind.CLOSE, "}"))
        || lexemes.stream()
            .filter(lexeme -> lexeme.kind() == Kind.CHARACTERS)
            .map(Lexeme::text)
            .filter(written -> written.startsWith("[") && !CharacterClasses.isUnmistakable(written))
            .anyMatch(
                written ->
                    PHRASE.matcher(written).find()
                        || Pattern.compile("[^\\p{L}\\p{M}\\p{N}_-]+")
                            .splitAsStream(written)
                            .anyMatch(defined::contains));
  }

  /** Weighs heads of several words and ISO's punctuation against rules that stand side by side. */
  private boolean hasIsoSyntax(List<Lexeme> lexemes) {
    Set<String> defined = definedNames(lexemes);
    int spacedHeads = 0;
    int juxtaposed = 0;
    for (List<Lexeme> rule : RuleSplitter.split(lexemes, text)) {
      long words = rule.stream().takeWhile(lexeme -> lexeme.kind() == Kind.NAME).count();
      if (words > 1 && words < rule.size() && rule.get((int) words).kind() == Kind.DEFINES) {
        spacedHeads++;
      }
      for (int i = (int) words + 1; i < rule.size(); i++) {
        if (isOneOf(rule.get(i - 1), defined) && isOneOf(rule.get(i), defined)) {
          juxtaposed++;
        }
      }
    }
    long marks =
        lexemes.stream()
            .filter(
                lexeme ->
                    lexeme.kind() == Kind.COMMA
                        || lexeme.kind() == Kind.TIMES
                        || isIsoBracket(lexeme))
            .count();
    return spacedHeads > 0 ? spacedHeads + marks > juxtaposed : marks > 0 && juxtaposed == 0;
  }

  private static boolean isIsoBracket(Lexeme lexeme) {
    return lexeme.kind() == Kind.OPEN && lexeme.span().length() == 2;
  }

  private Style withPunctuation(Style quoted) {
    Style bare = quoted.with(Style.Punctuation.BARE, "");
    List<List<Lexeme>> rules = RuleSplitter.split(new BnfScanner(text, bare).scan(), text);
    String terminator = terminator(rules);
    List<Lexeme> literals =
        rules.stream()
            .flatMap(
                rule ->
                    BareTerminals.resolve(rule, bare.with(Style.Punctuation.BARE, terminator))
                        .stream())
            .filter(lexeme -> lexeme.kind() == Kind.LITERAL)
            .toList();
    // Quoting a bar or a bracket is the only way to have it, so it says nothing about the rest.
    long quotedSigns =
        literals.stream()
            .filter(
                literal ->
                    isQuoted(literal) && literal.text().matches("[^\\p{L}\\p{M}\\p{N}|\\[\\]{}]+"))
            .count();
    long bareSigns =
        literals.stream()
            .filter(
                literal -> !isQuoted(literal) && literal.text().matches("[^\\p{L}\\p{M}\\p{N}()]+"))
            .count();
    if (literals.stream().anyMatch(StyleDetector::isQuoted) && bareSigns <= quotedSigns) {
      return quoted;
    }
    return quoted.with(
        REPEATED_BRACES.matcher(text).find()
            ? Style.Punctuation.BARE_BRACKETS
            : Style.Punctuation.BARE,
        terminator);
  }

  private static String terminator(List<List<Lexeme>> rules) {
    Set<String> endings =
        rules.stream()
            .map(rule -> rule.get(rule.size() - 1))
            .map(last -> isQuoted(last) ? "" : last.text())
            .collect(toSet());
    return rules.size() > 1 && (endings.equals(Set.of(";")) || endings.equals(Set.of(".")))
        ? endings.iterator().next()
        : "";
  }

  private static boolean isQuoted(Lexeme lexeme) {
    return lexeme.span().length() > lexeme.text().length();
  }

  private static boolean isOneOf(Lexeme lexeme, Set<String> names) {
    return lexeme.kind() == Kind.NAME && names.contains(lexeme.text());
  }

  private static boolean has(List<Lexeme> lexemes, Kind kind, String written) {
    return lexemes.stream()
        .anyMatch(lexeme -> lexeme.kind() == kind && lexeme.text().equals(written));
  }

  /** The names of one word that rules define. */
  private Set<String> definedNames(List<Lexeme> lexemes) {
    return RuleSplitter.split(lexemes, text).stream()
        .filter(RuleSplitter::hasHead)
        .map(rule -> rule.get(0).text())
        .collect(toSet());
  }
}
