package dev.gramlens.automata;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.RandomGrammars;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AutomataTest {
  private static final Budget FREE = Budget.unlimited();
  private static final int STATES = 4;
  private static final List<Ints> WORDS =
      BruteForce.allWords(RandomGrammars.builder(2, 1).build(3), 7);

  /** Moves as source, letter and target; the letter 0 reads nothing. */
  private record Sample(List<int[]> moves) {
    static Sample of(Random random) {
      return new Sample(
          Stream.generate(
                  () ->
                      new int[] {random.nextInt(STATES), random.nextInt(3), random.nextInt(STATES)})
              .limit(9)
              .toList());
    }

    Dfa minimal() {
      Nfa nfa = new Nfa();
      nfa.addStates(STATES);
      for (int[] move : moves) {
        if (move[1] == 0) {
          nfa.skip(move[0], move[2]);
        } else {
          nfa.move(move[0], move[1], move[2]);
        }
      }
      return nfa.minimal(FREE);
    }

    boolean accepts(Ints word) {
      Digraph runs = new Digraph(STATES * (word.size() + 1));
      for (int at = 0; at <= word.size(); at++) {
        for (int[] move : moves) {
          if (move[1] == 0 || (at < word.size() && move[1] == word.get(at))) {
            runs.add(at * STATES + move[0], (at + Integer.signum(move[1])) * STATES + move[2]);
          }
        }
      }
      return runs.reachableFrom(Nfa.START).get(word.size() * STATES + Nfa.END);
    }
  }

  @Test
  void inclusionAndEqualityAgreeWithRunningEveryShortWord() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Sample inner = Sample.of(random);
      Sample outer = Sample.of(random);
      List<Ints> extra =
          WORDS.stream().filter(word -> inner.accepts(word) && !outer.accepts(word)).toList();
      List<Ints> found = Inclusion.outside(inner.minimal(), outer.minimal(), 5, FREE);
      assertThat(found).allMatch(word -> inner.accepts(word) && !outer.accepts(word));
      assertThat(found.stream().findFirst()).isEqualTo(extra.stream().findFirst());
      assertThat(inner.minimal().equals(outer.minimal()))
          .isEqualTo(WORDS.stream().allMatch(word -> inner.accepts(word) == outer.accepts(word)));
    }
  }
}
