package dev.gramlens.workspace;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Notation;
import dev.gramlens.notation.Statement;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds characters that may not be what the author sees or means: those whose encoding was guessed,
 * and those that do not show. Comments and actions do not count, nor does what a reader has taken
 * for layout.
 */
final class SuspectCharacters {
  private static final char REPLACEMENT = '\uFFFD';

  private SuspectCharacters() {}

  /** A finding for the first guess, and one for the first use of each invisible character. */
  static List<Finding> in(GrammarFile file) {
    Set<Integer> read = unusual(file.content());
    if (read.isEmpty()) {
      return List.of();
    }
    BitSet significant =
        covered(
            file.statements().stream()
                .flatMap(statement -> significant(statement, file.notation())));
    significant.andNot(covered(file.comments().stream()));
    // A lexer rule lists odd characters on purpose, and a syntax error speaks for itself.
    BitSet explained =
        covered(
            Stream.concat(
                file.rules().stream().filter(rule -> rule.is(Rule.Trait.LEXER)).map(Rule::span),
                file.findings().stream()
                    .map(finding -> finding.location().span())
                    .filter(span -> span.length() == 1)));
    return find(file.source(), read, significant, explained);
  }

  /** The same for a file without comments, such as settings or a list of tokens. */
  static List<Finding> in(Source source) {
    return find(
        source,
        unusual(source.text()),
        covered(Stream.of(new Span(0, source.text().length()))),
        new BitSet());
  }

  /** Where a notation has actions, they are left out by taking only names, literals and sets. */
  private static Stream<Span> significant(Statement statement, Notation notation) {
    if (notation.tool() == Tool.NONE
        || statement.findings().stream().anyMatch(finding -> finding.severity() == Severity.ERROR)
        || statement.declarations().stream()
            .anyMatch(declared -> !unusual(declared.name() + declared.value()).isEmpty())) {
      return Stream.of(statement.span());
    }
    return statement.rules().stream()
        .flatMap(
            rule ->
                Stream.concat(
                    Stream.of(rule.nameSpan()),
                    rule.body().all(Expr.class).stream()
                        .filter(
                            part ->
                                part instanceof Expr.Name
                                    || part instanceof Expr.Literal
                                    || part instanceof Expr.Characters)
                        .map(Expr::span)));
  }

  private static List<Finding> find(
      Source source, Set<Integer> read, BitSet significant, BitSet explained) {
    String text = source.text();
    Map<String, Finding> firstOfKind = new LinkedHashMap<>();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int character = text.codePointAt(at);
      if (isPlain(character) || !significant.get(at) || !read.contains(character)) {
        continue;
      }
      Location place = source.at(new Span(at, at + Character.charCount(character)));
      if (source.isGuessed() && Encodings.mayBeGuess(character)) {
        firstOfKind.computeIfAbsent("guess", kind -> guessed(place));
      } else if (character == REPLACEMENT && !explained.get(at)) {
        firstOfKind.computeIfAbsent("lost", kind -> lost(place));
      } else if (isInvisible(character) && !explained.get(at) && !isWholeLiteral(place)) {
        firstOfKind.computeIfAbsent(place.excerpt(), kind -> invisible(place, character));
      }
    }
    return List.copyOf(firstOfKind.values());
  }

  private static Finding guessed(Location place) {
    return warning(
        place,
        "the file is not valid UTF-8, so it was read as Windows-1252, and "
            + Words.quoted(place.excerpt())
            + " is a guess; save the file as UTF-8");
  }

  private static Finding lost(Location place) {
    return warning(
        place,
        "a character was lost here when the file was opened in the wrong encoding; open it in its"
            + " own encoding, and save it as UTF-8");
  }

  private static Finding invisible(Location place, int character) {
    boolean space = Character.isSpaceChar(character);
    String name =
        Objects.requireNonNullElse(Character.getName(character), "unnamed")
            .toLowerCase(Locale.ROOT);
    return warning(
            place,
            "the invisible character "
                + Words.quoted(place.excerpt())
                + " ("
                + name
                + ") counts as part of the text here; "
                + (space ? "replace it with a plain space" : "delete it"))
        .withFix(
            space ? "Replace with a plain space" : "Delete the character", place, space ? " " : "");
  }

  private static Finding warning(Location place, String message) {
    return new Finding(Code.SUSPECT_CHARACTER, Severity.WARNING, place, message);
  }

  private static boolean isWholeLiteral(Location place) {
    String text = place.source().text();
    return Stream.of("'", "\"")
        .anyMatch(
            quote ->
                text.startsWith(quote, place.span().start() - 1)
                    && text.startsWith(quote, place.span().end()));
  }

  /** The joiner is left out: it is a visible part of emoji and of several scripts. */
  private static boolean isInvisible(int character) {
    return character != '\u200D'
        && !Words.isVisible(character)
        && Character.isDefined(character)
        && Character.getType(character) != Character.PRIVATE_USE;
  }

  private static boolean isPlain(int character) {
    return character < 0x7F && (character >= ' ' || Character.isWhitespace(character));
  }

  private static Set<Integer> unusual(String text) {
    return text.codePoints()
        .filter(character -> !isPlain(character))
        .boxed()
        .collect(Collectors.toSet());
  }

  private static BitSet covered(Stream<Span> spans) {
    BitSet offsets = new BitSet();
    spans.forEach(span -> offsets.set(span.start(), span.end()));
    return offsets;
  }
}
