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
 * The first place in a counterexample's text at which the two lexers offer their parsers different
 * tokens.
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
              return firstDifference(reading, grammars)
                  .filter(offset -> offset <= stuck)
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

  private static Optional<Integer> firstDifference(Reading reading, Both<Grammar> grammars) {
    Both<List<Token>> offered = Both.of(reading::offered);
    int common = Math.min(offered.grammar().size(), offered.reference().size());
    int agreed =
        (int)
            IntStream.range(0, common)
                .takeWhile(index -> areAlike(offered.map(tokens -> tokens.get(index)), grammars))
                .count();
    return Stream.of(Side.values())
        .flatMap(side -> offered.get(side).stream().skip(agreed).limit(1))
        .map(token -> token.span().start())
        .min(Comparator.naturalOrder());
  }

  /**
   * Two tokens over the same text are alike unless one of them has a namesake that is not the
   * other.
   */
  private static boolean areAlike(Both<Token> tokens, Both<Grammar> grammars) {
    if (!tokens.grammar().span().equals(tokens.reference().span())
        || !tokens.grammar().isVisible()
        || !tokens.reference().isVisible()) {
      return false;
    }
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
