package dev.gramlens.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.testing.RandomGrammars;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParserTrialTest {
  private static final int PROBLEMS = Integer.getInteger("grammars", 60);
  private static final int MOST_PRODUCTIONS = 4;

  @Test
  void agreesWithTheSolverOnTheFewestProductionsAndSymbols() {
    int solved = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Random random = new Random(seed);
      Problem problem = randomProblem(random);
      int rules = random.nextInt(3);
      int bodyLength = 2 + random.nextInt(2);
      for (int size = 1; size <= MOST_PRODUCTIONS; size++) {
        Bounds bounds = new Bounds(size, rules, bodyLength);
        List<Cfg> ours = solutions(new ParserTrial(problem, bounds, Budget.unlimited()));
        List<Cfg> theirs = solutions(new SolverTrial(problem, bounds, Budget.unlimited()));
        assertThat(ours.isEmpty()).as("%s %s", problem, bounds).isEqualTo(theirs.isEmpty());
        if (!ours.isEmpty()) {
          assertThat(problem.isSolvedBy(ours.get(0), Budget.unlimited())).isTrue();
          assertThat(symbols(ours.get(0)))
              .as("%s %s", problem, bounds)
              .isEqualTo(symbols(theirs.get(theirs.size() - 1)));
          solved++;
          break;
        }
      }
    }
    assertThat(solved).isBetween(PROBLEMS / 5, PROBLEMS * 4 / 5);
  }

  @Test
  void findsOperatorsAndBracketsInFewSteps() {
    Problem problem =
        new Problem(
            empty(5),
            words("1", "213", "141", "151", "22133", "21413", "21351", "1421513", "2141351"),
            words("", "11", "14", "41", "23", "21", "13", "1441", "2143", "1213", "2131", "1451"),
            1);
    Synthesis.Result result =
        Synthesis.of(problem, new Bounds(8, 4, 3), false, Budget.ofSteps(30_000_000));
    assertThat(result.grammar())
        .hasValueSatisfying(
            found -> assertThat(problem.isSolvedBy(found, Budget.unlimited())).isTrue());
  }

  private static List<Cfg> solutions(Trial trial) {
    List<Cfg> solutions = new ArrayList<>();
    Outcome outcome = trial.advance(Integer.MAX_VALUE);
    assertThat(outcome).isNotEqualTo(Outcome.PAUSED);
    if (outcome == Outcome.SATISFIED) {
      trial.deliver(solutions::add);
    }
    return solutions;
  }

  private static Problem randomProblem(Random random) {
    int tokens = 2 + random.nextInt(2);
    List<Ints> words =
        Stream.generate(() -> Ints.of(random.ints(random.nextInt(5), 1, tokens + 1).toArray()))
            .distinct()
            .limit(5 + random.nextInt(8))
            .toList();
    int accepted = 1 + random.nextInt(4);
    return new Problem(
        empty(tokens), words.subList(0, accepted), words.subList(accepted, words.size()), 1);
  }

  private static Cfg empty(int tokens) {
    return RandomGrammars.builder(tokens, 1).build(tokens + 1);
  }

  private static List<Ints> words(String... digits) {
    return Stream.of(digits)
        .map(word -> Ints.of(word.chars().map(digit -> digit - '0').toArray()))
        .toList();
  }

  private static int symbols(Cfg grammar) {
    return grammar.productions().stream().mapToInt(Production::size).sum();
  }
}
