package dev.gramlens.ambiguity.noncanonical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.testing.Grammars;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoncanonicalFilterTest {
  /** A path can enter 'word' from 'suffixed' and leave it into 'prefixed'. */
  private static final String CROSSED_RETURN =
"""
top -> prefixed | suffixed
prefixed -> minus word | id
suffixed -> word bang
word -> id
""";

  @Test
  void aSecondRoundClearsWhatTheFirstLeaves() {
    Suspects suspects = atItem0(CROSSED_RETURN);
    assertThat(suspects.provesUnambiguous()).isTrue();
    assertThat(suspects.rounds()).isEqualTo(2);
  }

  @Test
  void lookaheadClearsItInOneRound() {
    Cfg cfg = Grammars.textbook(CROSSED_RETURN).cfg();
    assertThat(new Round(cfg, Precision.ITEM0, Budget.unlimited()).suspects().isEmpty()).isFalse();
    assertThat(new Round(cfg, Precision.LOOKAHEAD, Budget.unlimited()).suspects().isEmpty())
        .isTrue();
  }

  @Test
  void provesAGrammarThatNoFixedLookaheadParses() {
    assertThat(
            atItem0("s -> l run x | r run y\nl -> a\nr -> a\nrun -> run b | b\n")
                .provesUnambiguous())
        .isTrue();
  }

  @Test
  void namesTheSuspectsAndTheHarmless() {
    Suspects suspects = atItem0("s -> print e | stop\ne -> e plus e | n\n");
    assertThat(texts(suspects.productions())).containsExactly("print e", "e plus e");
    assertThat(texts(suspects.harmless())).containsExactly("stop", "n");
    assertThat(suspects.partings())
        .extracting(Parting::kind)
        .containsExactly(Parting.Kind.RECURSION);
  }

  @Test
  void cyclesDuplicatesAndEmptyTreesAreNeverCleared() {
    for (String rules :
        List.of("s -> s | a", "s -> a | a", "s -> ε | ε", "s -> s s | ε", "s -> o o\no -> a | ε")) {
      assertThat(atItem0(rules).provesUnambiguous()).as(rules).isFalse();
    }
  }

  @Test
  void aGrammarTooLargeForTheTablesIsRefused() {
    Cfg cfg = Grammars.textbook("s ->" + " a".repeat(30_000)).cfg();
    assertThatThrownBy(() -> NoncanonicalFilter.run(cfg, Budget.unlimited()))
        .isInstanceOf(Budget.Exhausted.class)
        .hasMessageContaining("too large");
  }

  private static Suspects atItem0(String rules) {
    return NoncanonicalFilter.run(Grammars.textbook(rules).cfg(), List.of(), Budget.unlimited());
  }

  private static List<String> texts(List<Production> productions) {
    return productions.stream()
        .map(production -> production.origin().location().excerpt())
        .toList();
  }
}
