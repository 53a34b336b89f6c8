package dev.gramlens.grammar;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.junit.jupiter.api.Test;

class CodePointsTest {
  @Test
  void partitionJoinsExactlyTheCharactersThatNoSetTellsApart() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<IntervalSet> sets =
          Stream.generate(() -> new IntervalSet(random.ints(12, 0, 20).toArray()))
              .limit(3)
              .toList();
      Collection<List<Integer>> expected =
          IntStream.range(0, 20)
              .boxed()
              .filter(c -> sets.stream().anyMatch(set -> set.contains(c)))
              .collect(groupingBy(c -> sets.stream().map(set -> set.contains(c)).toList()))
              .values();
      assertThat(CodePoints.partition(sets).stream().map(IntervalSet::toList))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void examplesPreferCharactersThatCanBeRead() {
    assertThat(CodePoints.mostReadable(CodePoints.allBut(IntervalSet.of('a')))).isEqualTo('b');
    assertThat(CodePoints.mostReadable(IntervalSet.of(0x80, 0xFFFF))).isEqualTo(0xE0);
    assertThat(CodePoints.mostReadable(IntervalSet.of(0xD800, 0xE100))).isEqualTo(0xE000);
  }
}
