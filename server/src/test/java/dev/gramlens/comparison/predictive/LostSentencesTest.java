package dev.gramlens.comparison.predictive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.BruteForce;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LostSentencesTest {
  @Test
  void aGreedyLoopLosesWhatMustFollowIt() {
    assertThat(remarks("list : 'item'* 'item' 'end' ;"))
        .containsExactly(
            "Sentences are lost: the parser stays in the loop as long as it can, so it rejects"
                + " 'item' 'end'");
  }

  @Test
  void theDanglingElseLosesNothing() {
    assertThat(remarks("s : 'when' s ('otherwise' s)? | 'repeat' s | '{' s* '}' | 'go' ;"))
        .containsExactly(
            "This conflict loses no sentence (proved): the parser takes the optional part whenever"
                + " it can.");
  }

  @Test
  void anElseThatAnotherConstructNeedsIsNotHarmless() {
    assertThat(remarks("s : 'when' s ('otherwise' s)? | 'try' s 'otherwise' 'stop' | 'go' ;"))
        .singleElement()
        .asString()
        .startsWith("Sentences are lost");
  }

  @Test
  void whatAnExchangeClearsLosesNothingByBruteForce() {
    int cleared = 0;
    for (String rules : RandomParsers.texts(3).limit(1500).toList()) {
      Cfg cfg = ParsedLanguage.fromStart(RandomParsers.read(rules));
      Set<Integer> harmless =
          Priorities.conflicts(cfg).stream()
              .filter(decision -> Exchange.isHarmless(cfg, decision))
              .boxed()
              .collect(Collectors.toSet());
      if (!harmless.isEmpty()) {
        cleared++;
        assertThat(
                BruteForce.words(
                    ParsedLanguage.settling(cfg, harmless::contains, Budget.unlimited()), 6))
            .as(rules)
            .isEqualTo(BruteForce.words(ParsedLanguage.withoutEnd(cfg), 6));
      }
    }
    assertThat(cleared).isGreaterThan(10);
  }

  private static List<String> remarks(String rules) {
    Grammar grammar = RandomParsers.read(rules);
    LostSentences lost = new LostSentences(grammar, Budget.unlimited());
    return grammar.cfg().nonterminals().mapToObj(lost::describe).flatMap(Optional::stream).toList();
  }
}
