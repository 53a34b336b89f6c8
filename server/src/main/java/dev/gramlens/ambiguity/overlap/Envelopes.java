package dev.gramlens.ambiguity.overlap;

import static java.util.Objects.requireNonNull;

import dev.gramlens.automata.Dfa;
import dev.gramlens.automata.Nfa;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * For each symbol a regular language that includes its own, after Mohri and Nederhof, "Regular
 * Approximation of Context-Free Grammars through Transformation". Among nonterminals that recurse
 * through each other, one that ends may go on at any of its uses. All else is exact.
 */
final class Envelopes {
  private final Cfg cfg;
  private final Budget budget;
  private final Map<Integer, Dfa> bySymbol = new HashMap<>();
  private final Map<Ints, Dfa> byForm = new HashMap<>();

  Envelopes(Cfg cfg, Budget budget) {
    this.cfg = cfg;
    this.budget = budget;
    for (int[] component : cfg.useGraph().components()) {
      for (int symbol : component) {
        bySymbol.put(
            symbol,
            cfg.isTerminal(symbol)
                ? Dfa.of(List.of(Ints.of(symbol)), budget)
                : ofMember(component, symbol));
      }
    }
  }

  /** Tightens each envelope to what its productions make of the present ones. */
  void unfold() {
    byForm.clear();
    for (int symbol : cfg.nonterminals().toArray()) {
      bySymbol.put(
          symbol, ofAny(cfg.productionsOf(symbol).stream().map(Production::body).toList()));
    }
  }

  Dfa of(int symbol) {
    return requireNonNull(bySymbol.get(symbol));
  }

  Dfa of(Ints form) {
    return byForm.computeIfAbsent(form, key -> ofAny(List.of(key)));
  }

  private Dfa ofAny(List<Ints> forms) {
    Nfa nfa = new Nfa();
    for (Ints form : forms) {
      int state = Nfa.START;
      for (int symbol : form.array()) {
        state = past(symbol, state, nfa);
      }
      nfa.skip(state, Nfa.END);
    }
    return nfa.minimal(budget);
  }

  /** Each nonterminal of the sorted component has a state to enter it and one to leave it. */
  private Dfa ofMember(int[] component, int wanted) {
    Nfa nfa = new Nfa();
    int entrances = nfa.addStates(component.length);
    int exits = nfa.addStates(component.length);
    for (int member = 0; member < component.length; member++) {
      for (Production production : cfg.productionsOf(component[member])) {
        budget.spend(1L + production.size());
        int state = entrances + member;
        for (int symbol : production.body().array()) {
          int callee = Arrays.binarySearch(component, symbol);
          if (callee >= 0) {
            nfa.skip(state, entrances + callee);
            state = exits + callee;
          } else {
            state = past(symbol, state, nfa);
          }
        }
        nfa.skip(state, exits + member);
      }
    }
    nfa.skip(Nfa.START, entrances + Arrays.binarySearch(component, wanted));
    nfa.skip(exits + Arrays.binarySearch(component, wanted), Nfa.END);
    return nfa.minimal(budget);
  }

  private int past(int symbol, int from, Nfa nfa) {
    int to = nfa.addStates(1);
    nfa.embed(from, of(symbol), to, budget);
    return to;
  }
}
