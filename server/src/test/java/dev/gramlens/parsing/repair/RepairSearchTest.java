package dev.gramlens.parsing.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.parsing.Earley;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepairSearchTest {
  @Test
  void costEqualsThatOfTryingAllEdits() {
    Random random = new Random(1);
    int repaired = 0;
    for (int round = 0; round < 1500; round++) {
      Cfg cfg = RandomGrammars.cfg(random);
      if (cfg.shortest().length(cfg.start()) > 4) {
        continue;
      }
      Ints word =
          Ints.of(
              random
                  .ints(random.nextInt(6), 0, cfg.terminalCount())
                  .map(token -> token == 0 ? -1 : token)
                  .toArray());
      List<Likelihood> likelihoods =
          random
              .ints(cfg.terminalCount(), 0, Likelihood.values().length)
              .mapToObj(List.of(Likelihood.values())::get)
              .toList();
      List<Edit> edits = new RepairSearch(cfg, word).run(() -> likelihoods, Budget.unlimited());
      assertThat(edits).as("%s in%n%s", word, cfg).hasSize(distance(cfg, word));
      repaired += edits.size() > 1 ? 1 : 0;
    }
    assertThat(repaired).isGreaterThan(300);
  }

  @Test
  void errorsFarApartCostLinearWork() {
    RepairSearch search = new RepairSearch(brackets(), pairsWithStrayTokens());
    assertThat(search.run(RepairSearchTest::alike, Budget.ofSteps(2_000_000))).hasSize(6);
  }

  @Test
  void aSearchThatRunsOutKeepsATrueBound() {
    RepairSearch search = new RepairSearch(brackets(), pairsWithStrayTokens());
    assertThat(
            Budget.ofSteps(20_000)
                .run(budget -> Optional.of(search.run(RepairSearchTest::alike, budget))))
        .isEmpty();
    assertThat(search.atLeast()).isBetween(1, 6);
  }

  private static List<Likelihood> alike() {
    return Collections.nCopies(4, Likelihood.VALUE);
  }

  /** Balanced words of a and b; c is in no sentence. */
  private static Cfg brackets() {
    Cfg.Builder builder = RandomGrammars.builder(3, 1);
    Origin origin = builder.build(4).origin(4);
    builder.add(4, Ints.EMPTY, origin);
    builder.add(4, Ints.of(4, 1, 4, 2), origin);
    return builder.build(4);
  }

  private static Ints pairsWithStrayTokens() {
    return Ints.of(
        IntStream.range(0, 3000)
            .flatMap(pair -> pair % 500 == 250 ? IntStream.of(1, 3, 2) : IntStream.of(1, 2))
            .toArray());
  }

  /** Breadth-first search over single edits. */
  private static int distance(Cfg cfg, Ints word) {
    Earley parser = new Earley(cfg);
    Set<Ints> seen = new HashSet<>(Set.of(word));
    List<Ints> level = List.of(word);
    int distance = 0;
    while (level.stream().noneMatch(candidate -> parser.accepts(candidate, Budget.unlimited()))) {
      level =
          level.stream()
              .flatMap(candidate -> neighbours(candidate, cfg.terminalCount()).stream())
              .filter(seen::add)
              .toList();
      distance++;
    }
    return distance;
  }

  private static List<Ints> neighbours(Ints word, int terminalCount) {
    List<Ints> found = new ArrayList<>();
    for (int index = 0; index <= word.size(); index++) {
      Ints before = word.slice(0, index);
      for (int terminal = 1; terminal < terminalCount; terminal++) {
        found.add(before.append(terminal).concat(word.from(index)));
        if (index < word.size()) {
          found.add(before.append(terminal).concat(word.from(index + 1)));
        }
      }
      if (index < word.size()) {
        found.add(before.concat(word.from(index + 1)));
      }
    }
    return found;
  }

  @Test
  void cancellationStopsARepairInTheMiddle() {
    Grammar grammar = Grammars.textbook("S -> a S b S | c");
    int b = grammar.vocabulary().spelled("b").orElseThrow().id();
    RepairSearch search =
        new RepairSearch(
            grammar.language("S"), Ints.of(IntStream.range(0, 200).map(index -> b).toArray()));
    List<Likelihood> likelihoods =
        grammar.vocabulary().terminals().stream()
            .map(terminal -> Likelihood.of(terminal, true))
            .toList();
    AtomicLong stepsWhenCancelled = new AtomicLong();
    AtomicReference<Budget> budget = new AtomicReference<>();
    budget.set(
        Budget.unlimited()
            .reportingTo(
                activity -> {
                  if (activity.startsWith("trying repairs")) {
                    stepsWhenCancelled.set(budget.get().steps());
                    budget.get().cancel();
                  }
                }));

    assertThatThrownBy(() -> search.run(() -> likelihoods, budget.get())).hasMessage("cancelled");
    assertThat(budget.get().steps() - stepsWhenCancelled.get()).isBetween(1L, 5000L);
    assertThat(search.atLeast()).isPositive();
  }
}
