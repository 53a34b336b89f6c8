package dev.gramlens.lexing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.grammar.CodePoints;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.junit.jupiter.api.Test;

class AlphabetTest {
  @Test
  void unitesTheClassesOfEachSetIntoThatSet() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<IntervalSet> sets = Stream.generate(() -> randomSet(random)).limit(4).toList();
      Alphabet alphabet = new Alphabet(sets);
      for (int index = 0; index < sets.size(); index++) {
        assertThat(alphabet.characters(alphabet.classesOf(index)))
            .isEqualTo(sets.get(index))
            .hasSameHashCodeAs(sets.get(index));
      }
    }
  }

  private static IntervalSet randomSet(Random random) {
    IntervalSet set = new IntervalSet();
    random.ints(5, 0, 30).forEach(from -> set.add(from, from + random.nextInt(4)));
    return random.nextBoolean() ? set : CodePoints.allBut(set);
  }
}
