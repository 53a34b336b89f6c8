package dev.gramlens.comparison.lexers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.Comparer;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.parsing.Earley;
import dev.gramlens.testing.RealLexer;
import java.util.EmptyStackException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds proofs about grammars with lexers against ANTLR's own lexer, on every short text. */
class ProofsAgainstAntlrTest {
  private static final int ROUNDS = Integer.getInteger("lexerPairs", 300);

  @Test
  void noShortTextRefutesAProof() {
    LexerPairs pairs =
        new LexerPairs(
            2, " -> mode(M)", " -> type(1)", " -> more, channel(HIDDEN)", " -> skip, pushMode(M)");
    int proved = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Both<String> lexers = pairs.lexers();
      String parser = pairs.parser();
      Both<String> parsers = new Both<>(parser, round % 2 == 0 ? parser : pairs.parser());
      Both<Grammar> grammars =
          Both.of(side -> LexerPairs.grammar(parsers.get(side), lexers.get(side)));
      Requirement requirement = List.of(Requirement.values()).get(round % 3);
      if (!(new Comparer(grammars, requirement).compare(Budget.ofSteps(200_000)).verdict()
          instanceof Verdict.Proved)) {
        continue;
      }
      Both<Optional<RealLexer>> real = lexers.map(RealLexer::of);
      if (real.grammar().isEmpty() || real.reference().isEmpty()) {
        continue;
      }
      Both<Set<String>> accepted =
          Both.of(side -> accepted(grammars.get(side), real.get(side).orElseThrow()));
      for (Side side : Side.values()) {
        if (requirement.forbidsExtraIn(side)) {
          assertThat(accepted.get(side))
              .as("%s for %s with %s", requirement, parsers, lexers)
              .isSubsetOf(accepted.get(side.other()));
        }
      }
      proved++;
    }
    assertThat(proved).isGreaterThan(ROUNDS / 8);
  }

  private static Set<String> accepted(Grammar grammar, RealLexer lexer) {
    Earley parser = new Earley(grammar.language("s"));
    return LexerPairs.TEXTS.stream()
        .filter(
            text ->
                word(lexer, text, grammar.vocabulary())
                    .filter(word -> parser.accepts(word, Budget.unlimited()))
                    .isPresent())
        .collect(Collectors.toSet());
  }

  /** Empty if the lexer fails, or emits a token that has no name. */
  private static Optional<Ints> word(RealLexer lexer, String text, Vocabulary vocabulary) {
    List<String> read;
    try {
      read = lexer.read(text);
    } catch (EmptyStackException nothingToPop) {
      return Optional.empty();
    }
    int[] word =
        read.stream()
            .filter(token -> !token.startsWith("HIDDEN"))
            .mapToInt(
                token -> vocabulary.named(token.split(" ", -1)[1]).map(Terminal::id).orElse(-1))
            .toArray();
    return IntStream.of(word).anyMatch(id -> id < 0)
        ? Optional.empty()
        : Optional.of(Ints.of(word));
  }
}
