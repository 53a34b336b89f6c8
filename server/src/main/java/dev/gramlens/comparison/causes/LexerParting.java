package dev.gramlens.comparison.causes;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Reading;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where in a counterexample's text the two lexers offer their parsers different tokens: the first
 * place that they cut differently, or else the last token up to the rejection that they name
 * differently.
 */
record LexerParting(Reading reading, Side acceptedBy, int offset, Both<Grammar> grammars) {
  private static final int LONGEST_TEXT = 40;

  /** Nothing if they agree up to and including the token at which the rejecting side is stuck. */
  static Optional<LexerParting> of(Counterexample example, Both<Grammar> grammars) {
    return example
        .reading()
        .flatMap(
            reading -> {
              int stuck =
                  reading
                      .stuckAt()
                      .map(token -> token.span().start())
                      .orElse(reading.text().length());
              return difference(reading, stuck, grammars)
                  .map(offset -> new LexerParting(reading, example.acceptedBy(), offset, grammars));
            });
  }

  /**
   * Whether the accepting side reads a keyword or an operator here, which the other side does not
   * have.
   */
  boolean isAtFixedToken() {
    return token(acceptedBy)
        .filter(Token::isVisible)
        .map(token -> grammars.get(acceptedBy).vocabulary().get(token.terminal()))
        .filter(
            terminal ->
                !terminal.literal().isEmpty()
                    && namesake(terminal, grammars.get(acceptedBy.other())).isEmpty())
        .isPresent();
  }

  List<Clue> clues(Both<LexerRules> rules, Budget budget) {
    Both<Optional<Terminal>> readers = rules.map(lexer -> lexer.at(reading.text(), offset, budget));
    List<Clue> clues = new ArrayList<>();
    for (Side side : List.of(acceptedBy, acceptedBy.other())) {
      Optional<Terminal> own = readers.get(side);
      own.ifPresent(rule -> clues.add(clue(side, rule, action(side) + text(side))));
      readers
          .get(side.other())
          .flatMap(rule -> rules.get(side).named(rule.name()))
          .filter(namesake -> own.isEmpty())
          .ifPresent(rule -> clues.add(clue(side, rule, " does not read " + text(side.other()))));
    }
    return clues;
  }

  private static Clue clue(Side side, Terminal rule, String predicate) {
    return new Clue(
        side,
        Clue.Role.LEXER,
        rule.location(),
        (rule.name().isEmpty() ? "this literal" : Words.quoted(rule.name())) + predicate);
  }

  private String action(Side side) {
    return token(side).filter(Token::isVisible).isPresent() ? " reads " : " skips ";
  }

  private String text(Side side) {
    return Words.quoted(Words.shorten(token(side).map(reading::textOf).orElse(""), LONGEST_TEXT));
  }

  private Optional<Token> token(Side side) {
    return LexerRules.covering(reading.tokens().get(side), offset);
  }

  private static Optional<Integer> difference(Reading reading, int stuck, Both<Grammar> grammars) {
    Both<List<Token>> offered = Both.of(reading::offered);
    List<Both<Token>> cutAlike =
        IntStream.range(0, Math.min(offered.grammar().size(), offered.reference().size()))
            .mapToObj(index -> offered.map(tokens -> tokens.get(index)))
            .takeWhile(LexerParting::areCutAlike)
            .toList();
    Stream<Token> cutOtherwise =
        Stream.of(Side.values())
            .flatMap(side -> offered.get(side).stream().skip(cutAlike.size()).limit(1));
    Stream<Token> namedOtherwise =
        cutAlike.stream().filter(pair -> !areNamedAlike(pair, grammars)).map(Both::grammar);
    return startsUpTo(stuck, cutOtherwise)
        .min(Comparator.naturalOrder())
        .or(() -> startsUpTo(stuck, namedOtherwise).max(Comparator.naturalOrder()));
  }

  private static Stream<Integer> startsUpTo(int limit, Stream<Token> tokens) {
    return tokens.map(token -> token.span().start()).filter(start -> start <= limit);
  }

  private static boolean areCutAlike(Both<Token> tokens) {
    return tokens.grammar().span().equals(tokens.reference().span())
        && tokens.grammar().isVisible()
        && tokens.reference().isVisible();
  }

  /**
   * A renamed token is no difference, so they are alike unless one has a namesake that is not the
   * other.
   */
  private static boolean areNamedAlike(Both<Token> tokens, Both<Grammar> grammars) {
    Both<Terminal> terminals =
        Both.of(side -> grammars.get(side).vocabulary().get(tokens.get(side).terminal()));
    return Stream.of(Side.values())
        .allMatch(
            side ->
                namesake(terminals.get(side), grammars.get(side.other()))
                    .map(other -> other.id() == tokens.get(side.other()).terminal())
                    .orElse(true));
  }

  private static Optional<Terminal> namesake(Terminal terminal, Grammar other) {
    return other
        .vocabulary()
        .withLiteral(terminal.literal())
        .or(() -> other.vocabulary().named(terminal.name()));
  }
}
