package dev.gramlens.comparison.rules;

import dev.gramlens.automata.Dfa;
import dev.gramlens.comparison.proofs.Forms;
import dev.gramlens.comparison.proofs.Rewrite;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Changes definitions, and notes each step for the proof. */
final class Rewriting {
  private Rewriting() {}

  static Dfa productions(Cfg cfg, int symbol, Consumer<Rewrite> log, Budget budget) {
    Dfa result = Dfa.of(cfg.productionsOf(symbol).stream().map(Production::body).toList(), budget);
    log.accept(new Rewrite.Inline(symbol, Set.of(), forms(result)));
    return result;
  }

  static Dfa inline(
      int symbol,
      Dfa definition,
      Dfa.Substitution substitution,
      Consumer<? super Rewrite.Inline> log,
      Budget budget) {
    Set<Forms.Use> uses = new HashSet<>();
    Dfa result =
        definition.substitute(
            (state, letter) -> {
              Optional<Dfa> inner = substitution.at(state, letter);
              inner.ifPresent(unused -> uses.add(new Forms.Use(state, letter)));
              return inner;
            },
            budget);
    if (!uses.isEmpty()) {
      log.accept(new Rewrite.Inline(symbol, uses, forms(result)));
    }
    return result;
  }

  static Dfa loops(int symbol, Dfa definition, Consumer<Rewrite> log, Budget budget) {
    Dfa result = OwnRecursion.solve(definition, symbol, budget);
    if (!result.equals(definition)) {
      log.accept(new Rewrite.Loops(symbol, forms(result)));
    }
    return result;
  }

  /** The same automaton, with the same numbers for its states. */
  static Forms forms(Dfa dfa) {
    return new Forms(
        dfa.states().stream()
            .map(
                state ->
                    IntStream.range(0, state.letters().size())
                        .mapToObj(
                            index ->
                                new Forms.Move(
                                    state.letters().get(index), state.targets().get(index)))
                        .toList())
            .toList(),
        IntStream.range(0, dfa.size()).filter(dfa::accepts).boxed().collect(Collectors.toSet()));
  }
}
