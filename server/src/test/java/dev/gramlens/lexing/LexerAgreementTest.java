package dev.gramlens.lexing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RealLexer;
import java.util.EmptyStackException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LexerAgreementTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 150);
  private static final int TEXTS = 60;

  @Test
  void lexingAgreesWithAntlr() {
    int compared = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      RandomLexers random = new RandomLexers(seed);
      String rules = random.grammar();
      Grammar grammar = Grammars.antlr(rules);
      Optional<RealLexer> real = RealLexer.of(rules);
      for (int round = 0; real.isPresent() && round < TEXTS; round++) {
        String text = random.text();
        List<String> ours = RealLexer.ours(grammar, text);
        try {
          assertThat(ours).as("%s on '%s'", rules, text).isEqualTo(real.get().read(text));
          compared++;
        } catch (EmptyStackException nothingToPop) {
          assertThat(ours).anyMatch(token -> token.startsWith("ERROR"));
        }
      }
    }
    assertThat(compared).isGreaterThan(GRAMMARS * TEXTS / 2);
  }

  @Test
  void stretchesCoverTheTextWithoutGaps() {
    for (int seed = 0; seed < GRAMMARS; seed++) {
      RandomLexers random = new RandomLexers(seed);
      Lexer lexer = Lexer.of(Grammars.antlr(random.grammar()));
      String text = random.text() + random.text();
      assertThat(
              lexer.tokens(text, Budget.unlimited()).stream()
                  .map(token -> text.substring(token.span().start(), token.span().end()))
                  .collect(joining()))
          .isEqualTo(text);
    }
  }

  @Test
  void edgesLeadWhereSingleCharactersDo() {
    Budget budget = Budget.unlimited();
    for (int seed = 0; seed < GRAMMARS; seed++) {
      RandomLexers random = new RandomLexers(seed);
      LexerAutomaton.State state =
          LexerAutomaton.of(Grammars.antlr(random.grammar())).start(0, budget);
      for (int character : random.text().codePoints().toArray()) {
        LexerAutomaton.State next = state.next(character, budget);
        List<LexerAutomaton.State> targets =
            state.edges(budget).stream()
                .filter(edge -> edge.characters().contains(character))
                .map(LexerAutomaton.Edge::target)
                .toList();
        if (targets.isEmpty()) {
          assertThat(next.isDead() || state.isCut(budget)).isTrue();
        } else {
          assertThat(targets).containsExactly(next);
        }
        state = next;
      }
    }
  }
}
