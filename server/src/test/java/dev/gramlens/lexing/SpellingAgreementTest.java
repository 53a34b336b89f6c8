package dev.gramlens.lexing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.lexing.spelling.Speller;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RealLexer;
import java.util.EmptyStackException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Holds the speller against ANTLR's lexer interpreter, on random lexers. */
class SpellingAgreementTest {
  private static final int GRAMMARS = 120;
  private static final int TEXTS = 25;

  /** The tokens that ANTLR reads from a random text are known to have a text. */
  @Test
  void antlrReadsWhatIsSpelledAndNothingIsMissed() {
    int asked = 0;
    int spelled = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      RandomLexers random = new RandomLexers(seed);
      String rules = random.grammar();
      Grammar grammar = Grammars.antlr(rules);
      Optional<RealLexer> real = RealLexer.of(rules);
      for (int round = 0; real.isPresent() && round < TEXTS; round++) {
        String known = random.text();
        Optional<Ints> word = read(real.get(), grammar, known).filter(tokens -> !tokens.isEmpty());
        if (word.isPresent()) {
          asked++;
          Optional<String> text =
              Speller.of(grammar).spell(word.get(), round, Budget.unlimited()).found();
          if (text.isPresent()) {
            spelled++;
            assertThat(read(real.get(), grammar, text.get()))
                .as("%s on '%s'", rules, text.get())
                .isEqualTo(word);
          }
        }
      }
    }
    assertThat(asked).isGreaterThan(GRAMMARS);
    assertThat(spelled).isEqualTo(asked);
  }

  /** The visible tokens; empty if ANTLR meets an error. */
  private static Optional<Ints> read(RealLexer lexer, Grammar grammar, String text) {
    try {
      List<String> stretches = lexer.read(text);
      return stretches.stream().anyMatch(stretch -> stretch.startsWith("ERROR"))
          ? Optional.empty()
          : Optional.of(
              Ints.of(
                  stretches.stream()
                      .filter(stretch -> stretch.startsWith("VISIBLE"))
                      .mapToInt(
                          stretch ->
                              grammar
                                  .vocabulary()
                                  .named(stretch.split(" ", -1)[1])
                                  .orElseThrow()
                                  .id())
                      .toArray()));
    } catch (EmptyStackException nothingToPop) {
      return Optional.empty();
    }
  }
}
