package dev.gramlens.ambiguity.noncanonical;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.ambiguity.noncanonical.PositionAutomaton.Call;
import dev.gramlens.ambiguity.noncanonical.PositionAutomaton.Frame;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One run of the test. A tree that uses a production passes all of its items, so a production is
 * harmless unless each of its items lies on a path of a potentially ambiguous pair.
 *
 * <p>Paths skip subtrees without a token. Two of those can differ only if some nonterminal has two
 * nullable productions, which is checked directly.
 */
final class Round {
  private final Cfg cfg;
  private final PositionAutomaton automaton;
  private final Steps steps;
  private final PairAutomaton pairs;
  private final Budget budget;

  Round(Cfg cfg, Precision precision, Budget budget) {
    this.cfg = cfg;
    this.budget = budget;
    automaton = new PositionAutomaton(cfg, precision, budget);
    steps = new Steps(automaton, budget);
    pairs = new PairAutomaton(steps, budget);
  }

  /** The ids of the productions that were not shown harmless. */
  BitSet suspects() {
    BitSet suspects = suspectsOfEmptyTrees();
    BitSet used = usedPlaces();
    for (Call call : automaton.calls()) {
      for (Frame frame : call.frames()) {
        if (IntStream.rangeClosed(0, frame.production().size())
            .allMatch(
                index ->
                    used.get(frame.place(index, true)) || used.get(frame.place(index, false)))) {
          suspects.set(frame.production().id());
        }
      }
    }
    return suspects;
  }

  List<Parting> partings() {
    return new Partings(automaton, steps, pairs.liveApart(), budget).find();
  }

  /** The places that lie between two consecutive steps of a potentially ambiguous pair's path. */
  private BitSet usedPlaces() {
    PairAutomaton.States live = pairs.live();
    budget.spend(automaton.placeCount() * steps.costOfSet());
    BitSet[] headingFor = new BitSet[automaton.placeCount()];
    Arrays.setAll(headingFor, place -> new BitSet(0));
    for (int step = 0; step < steps.count(); step++) {
      headingFor[steps.get(step).to()].or(pairs.liveSuccessors(step, live));
    }
    automaton.reversedEdges().gather(headingFor);
    BitSet used = new BitSet();
    for (int place = 0; place < headingFor.length; place++) {
      used.set(place, headingFor[place].intersects(steps.firstFrom(place)));
    }
    return used;
  }

  /** The rival ways to match nothing, and the productions that lead to them from an entry. */
  private BitSet suspectsOfEmptyTrees() {
    BitSet suspects = new BitSet();
    IntArrayList ambiguous = new IntArrayList();
    Digraph usedBy = new Digraph(cfg.symbolCount());
    for (int symbol : cfg.nonterminals().filter(cfg.contexts()::isUseful).toArray()) {
      List<Production> empty = Partings.nullableProductions(cfg, symbol);
      if (empty.size() > 1) {
        ambiguous.add(symbol);
        empty.forEach(production -> suspects.set(production.id()));
      }
      cfg.productionsOf(symbol)
          .forEach(
              production -> production.body().stream().forEach(part -> usedBy.add(part, symbol)));
    }
    usedBy.reachableFrom(ambiguous.toArray()).stream()
        .boxed()
        .flatMap(symbol -> cfg.usesOf(symbol).stream())
        .map(Cfg.Use::production)
        .filter(production -> cfg.contexts().isUseful(production.head()))
        .forEach(production -> suspects.set(production.id()));
    return suspects;
  }
}
