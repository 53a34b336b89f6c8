package dev.gramlens.ambiguity.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConflictSearchTest {
  @Test
  void aloneFindsEachShortAmbiguityAndProvesNoneAway() {
    Random random = new Random(2);
    int proved = 0;
    for (int round = 0; round < 400; round++) {
      String text = RandomGrammars.cfg(random).toString();
      Subject subject = new Subject(Grammars.textbook(text));
      Cfg cfg = subject.language();
      Witnesses witnesses = new Witnesses();
      Search search = new ConflictSearch(cfg, new Candidates(cfg, subject, witnesses));
      Budget budget = Budget.unlimited();
      boolean goesOn = true;
      while (goesOn && witnesses.count() == 0 && budget.steps() < 200_000) {
        goesOn = search.advance(budget);
      }
      if (BruteForce.trees(cfg, 6, 2).get(cfg.start()).containsValue(2L)) {
        assertThat(witnesses.all()).as(text).isNotEmpty();
        assertThat(search.provesUnambiguous()).as(text).isFalse();
      }
      proved += search.provesUnambiguous() ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(100);
  }
}
