package dev.gramlens.comparison.proofs.regular;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gramlens.comparison.Questions;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.regular.RegularProver;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.RandomGrammars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RegularProofTest {
  private static final int X = 1;
  private static final Automaton ALL =
      new Automaton(List.of(new Automaton.State(true, Map.of(X, 0))));
  private static final Automaton NOT_EMPTY =
      new Automaton(
          List.of(
              new Automaton.State(false, Map.of(X, 1)), new Automaton.State(true, Map.of(X, 1))));

  private static void claim(String grammar, Automaton everyRule) {
    Cfg cfg = Questions.of(grammar, grammar, Requirement.EQUAL).languages().grammar();
    Splits.check(
        cfg,
        cfg.nonterminals().boxed().collect(Collectors.toMap(symbol -> symbol, symbol -> everyRule)),
        Budget.unlimited());
  }

  @Test
  void refusesAnInductionThatDoesNotShortenTheWord() {
    claim("S -> S S | x | ε", ALL);
    for (String circular :
        List.of("S -> S | x | ε", "S -> S S | x x | ε", "S -> T | x x\nT -> S | ε")) {
      assertThatThrownBy(() -> claim(circular, ALL))
          .as(circular)
          .isInstanceOf(Proof.Flaw.class)
          .hasMessageContaining("shorter");
    }
  }

  @Test
  void refusesTheEmptyWordForARuleThatLacksIt() {
    claim("S -> S S | x", NOT_EMPTY);
    assertThatThrownBy(() -> claim("S -> S S | x", ALL))
        .isInstanceOf(Proof.Flaw.class)
        .hasMessageContaining("empty word");
  }

  @Test
  void refusesRunsThatAreLeftOutOrEndInRejection() {
    Cfg cfg = Questions.of("S -> x S | ε", "S -> x", Requirement.EQUAL).languages().grammar();
    Runs.From first = new Runs.From(cfg.start(), 0);
    Runs.From later = new Runs.From(cfg.start(), 1);
    Map<String, Runs> tampered =
        Map.of(
            "read from a state", new Runs(Map.of(first, Set.of(0, 1))),
            "ends in a state", new Runs(Map.of(first, Set.of(1), later, Set.of(1))),
            "may be rejected", new Runs(Map.of(first, Set.of(0, 1), later, Set.of(1))));
    tampered.forEach(
        (fault, runs) ->
            assertThatThrownBy(() -> runs.check(cfg, NOT_EMPTY, Budget.unlimited()))
                .isInstanceOf(Proof.Flaw.class)
                .hasMessageContaining(fault));
  }

  @Test
  void acceptsOnlyBoundsThatBruteForceConfirms() {
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 40_000; trial++) {
      Cfg cfg = RandomGrammars.cfg(random, 1 + random.nextInt(2), 1 + random.nextInt(2));
      Map<Integer, Automaton> bounds = new HashMap<>();
      cfg.nonterminals().forEach(symbol -> bounds.put(symbol, randomAutomaton(random, cfg)));
      if (passes(() -> Splits.check(cfg, bounds, Budget.unlimited()))) {
        Automaton bound = requireNonNull(bounds.get(cfg.start()));
        List<Ints> claimed =
            BruteForce.allWords(cfg, 4).stream().filter(word -> accepts(bound, word)).toList();
        if (claimed.size() > 1) {
          accepted++;
          assertThat(BruteForce.words(cfg, 4)).as("%s%n%s", cfg, bounds).containsAll(claimed);
        }
      }
    }
    assertThat(accepted).isGreaterThan(100);
  }

  @Test
  void refusesAProofOnceAGrammarHasChangedAndItsClaimIsFalse() {
    Random random = new Random(2);
    int falseClaims = 0;
    for (int trial = 0; trial < 400; trial++) {
      Question question = Questions.nearlyEqual(random);
      Verdict verdict =
          Budget.ofSteps(100_000)
              .run(budget -> Optional.of(new RegularProver(question).search(budget)))
              .orElseGet(Verdict.Unknown::new);
      if (verdict instanceof Verdict.Proved proved) {
        RegularProof proof = (RegularProof) proved.proofs().get(0);
        Cfg outer = proved.languages().get(proof.inner().other());
        Cfg inner = proved.languages().get(proof.inner());
        Cfg smaller = outer.keeping(production -> random.nextInt(4) > 0);
        if (!BruteForce.words(smaller, 4).containsAll(BruteForce.words(inner, 4))) {
          falseClaims++;
          assertThatThrownBy(
                  () ->
                      proof.replay(
                          Both.of(side -> side == proof.inner() ? inner : smaller),
                          Budget.unlimited()))
              .isInstanceOf(Proof.Flaw.class);
        }
      }
    }
    assertThat(falseClaims).isGreaterThan(20);
  }

  private static Automaton randomAutomaton(Random random, Cfg cfg) {
    int size = 1 + random.nextInt(3);
    List<Automaton.State> states = new ArrayList<>();
    while (states.size() < size) {
      Map<Integer, Integer> moves = new HashMap<>();
      for (int letter = 1; letter < cfg.terminalCount(); letter++) {
        moves.put(letter, random.nextInt(size + 1) - 1);
      }
      states.add(new Automaton.State(random.nextBoolean(), moves));
    }
    return new Automaton(states);
  }

  private static boolean accepts(Automaton automaton, Ints word) {
    return automaton.accepts(word.stream().reduce(0, automaton::next));
  }

  private static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (Proof.Flaw flaw) {
      return false;
    }
  }
}
