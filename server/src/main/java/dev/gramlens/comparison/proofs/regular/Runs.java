package dev.gramlens.comparison.proofs.regular;

import dev.gramlens.comparison.model.Proof;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Shows that an automaton accepts every sentence of a grammar. For a rule and a state, the table
 * lists where reading a phrase of the rule can end. If no production leads outside the table, then
 * by induction on trees no phrase does.
 */
public record Runs(Map<From, Set<Integer>> ends) {
  /** A nonterminal that is read from a state. */
  public record From(int nonterminal, int state) {}

  void check(Cfg cfg, Automaton automaton, Budget budget) {
    ends.forEach(
        (from, listed) -> {
          Proof.Flaw.unless(
              from.nonterminal() >= cfg.terminalCount() && from.nonterminal() < cfg.symbolCount(),
              "a run is of no rule");
          for (Production production : cfg.productionsOf(from.nonterminal())) {
            Set<Integer> states = Set.of(from.state());
            for (int symbol : production.body().array()) {
              states = after(states, symbol, cfg, automaton, budget);
            }
            Proof.Flaw.unless(
                listed.containsAll(states), "an alternative ends in a state that is not listed");
          }
        });
    Proof.Flaw.unless(
        after(Set.of(0), cfg.start(), cfg, automaton, budget).stream().allMatch(automaton::accepts),
        "a sentence may be rejected");
  }

  private Set<Integer> after(
      Set<Integer> states, int symbol, Cfg cfg, Automaton automaton, Budget budget) {
    Set<Integer> reached = new HashSet<>();
    for (int state : states) {
      Set<Integer> targets =
          cfg.isTerminal(symbol)
              ? Set.of(automaton.next(state, symbol))
              : ends.get(new From(symbol, state));
      if (targets == null) {
        throw new Proof.Flaw("a rule is read from a state that is not listed");
      }
      budget.spend(1L + targets.size());
      reached.addAll(targets);
    }
    return reached;
  }
}
