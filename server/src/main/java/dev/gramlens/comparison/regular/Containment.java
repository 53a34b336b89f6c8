package dev.gramlens.comparison.regular;

import dev.gramlens.automata.Dfa;
import dev.gramlens.automata.Recognizer;
import dev.gramlens.comparison.proofs.regular.Runs;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Decides whether an automaton accepts all sentences of a grammar. It collects, for each
 * nonterminal and each state that it is read from, the states where its phrases end, until nothing
 * is added. That is Bar-Hillel's product, built only as far as the start leads.
 */
final class Containment {
  private final Cfg cfg;
  private final Dfa automaton;
  private final Numbering<Runs.From> asked = new Numbering<>();

  /** For each run that was asked for, its ends, with a phrase that leads to each. */
  private final List<Map<Integer, Ints>> ends = new ArrayList<>();

  Containment(Cfg cfg, Dfa automaton, Budget budget) {
    this.cfg = cfg;
    this.automaton = automaton;
    endsOf(cfg.start(), 0);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int run = 0; run < asked.size(); run++) {
        changed |= extend(run, budget);
      }
    }
  }

  /** A sentence that the automaton rejects, if there is one. */
  Optional<Ints> rejected() {
    return ends.get(0).entrySet().stream()
        .filter(end -> end.getKey() == Recognizer.DEAD || !automaton.accepts(end.getKey()))
        .map(Map.Entry::getValue)
        .min(Comparator.naturalOrder());
  }

  Runs runs() {
    return new Runs(
        IntStream.range(0, asked.size())
            .boxed()
            .collect(Collectors.toMap(asked::get, run -> Set.copyOf(ends.get(run).keySet()))));
  }

  private boolean extend(int run, Budget budget) {
    Runs.From from = asked.get(run);
    Map<Integer, Ints> known = ends.get(run);
    int before = known.size();
    for (Production production : cfg.productionsOf(from.nonterminal())) {
      Map<Integer, Ints> reached = Map.of(from.state(), Ints.EMPTY);
      for (int symbol : production.body().array()) {
        reached = after(reached, symbol, budget);
      }
      reached.forEach(known::putIfAbsent);
    }
    return known.size() > before;
  }

  private Map<Integer, Ints> after(Map<Integer, Ints> prefixes, int symbol, Budget budget) {
    Map<Integer, Ints> reached = new TreeMap<>();
    prefixes.forEach(
        (state, prefix) ->
            endsOf(symbol, state)
                .forEach(
                    (end, phrase) -> {
                      budget.spend(2L + (prefix.size() + phrase.size()) / 8);
                      reached.computeIfAbsent(end, unseen -> prefix.concat(phrase));
                    }));
    return reached;
  }

  private Map<Integer, Ints> endsOf(int symbol, int state) {
    if (cfg.isTerminal(symbol)) {
      return Map.of(
          state == Recognizer.DEAD ? state : automaton.next(state, symbol), Ints.of(symbol));
    }
    int run = asked.of(new Runs.From(symbol, state));
    if (run == ends.size()) {
      ends.add(new TreeMap<>());
    }
    return ends.get(run);
  }
}
