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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** For each place, the steps that a potentially ambiguous pair's path through it takes next. */
  private final BitSet[] headingFor;

  Round(Cfg cfg, Precision precision, Budget budget) {
    this.cfg = cfg;
    this.budget = budget;
    automaton = new PositionAutomaton(cfg, precision, budget);
    steps = new Steps(automaton, budget);
    pairs = new PairAutomaton(steps, budget);
    headingFor = findHeadings();
  }

  /** The ids of the productions that were not shown harmless. */
  BitSet suspects() {
    BitSet suspects = suspectsOfEmptyTrees();

    for (Call call : automaton.calls()) {
      for (Frame frame : call.frames()) {
        if (IntStream.rangeClosed(0, frame.production().size())
            .allMatch(
                index ->
                    passes(frame.place(index, true), frame.place(index, true))
                        || passes(frame.place(index, false), frame.place(index, false)))) {
          suspects.set(frame.production().id());
        }
      }
    }
    return suspects;
  }

  List<Parting> partings() {
    return new Partings(automaton, steps, pairs.liveApart(), budget).find();
  }

  /**
   * The patterns that no potentially ambiguous pair both enters and leaves. Those that may be part
   * of, or lead to, two ways to match nothing are not judged, since paths skip such subtrees.
   */
  List<TreePattern> harmlessPatterns() {
    BitSet unjudged = suspectsOfEmptyTrees();
    Map<TreePattern, Boolean> isUsed = new LinkedHashMap<>();
    for (Call call : automaton.calls()) {
      for (Frame parent : call.frames()) {
        for (int index = 0; index < parent.production().size(); index++) {
          Call callee = parent.callees()[index];
          for (Frame child : callee == null ? List.<Frame>of() : callee.frames()) {
            budget.spend(5 * steps.costOfSet());
            Production below = child.production();
            if (!unjudged.get(below.id()) && cfg.shortest().length(below.body()) > 0) {
              isUsed.merge(
                  new TreePattern(new Cfg.Use(parent.production(), index), below),
                  entersAndLeaves(parent, index, child),
                  Boolean::logicalOr);
            }
          }
        }
      }
    }
    isUsed.values().removeIf(used -> used);
    return List.copyOf(isUsed.keySet());
  }

  private boolean entersAndLeaves(Frame parent, int index, Frame child) {
    int start = child.place(0, true);
    return (passes(parent.place(index, true), start) || passes(parent.place(index, false), start))
        && passes(child.place(child.production().size(), false), parent.place(index + 1, false));
  }

  /** Whether a path can be at one place, and take a next step that another place leads to. */
  private boolean passes(int place, int onward) {
    return headingFor[place].intersects(steps.firstFrom(onward));
  }

  private BitSet[] findHeadings() {
    PairAutomaton.States live = pairs.live();
    budget.spend(automaton.placeCount() * steps.costOfSet());
    BitSet[] headings = new BitSet[automaton.placeCount()];
    Arrays.setAll(headings, place -> new BitSet(0));
    for (int step = 0; step < steps.count(); step++) {
      headings[steps.get(step).to()].or(pairs.liveSuccessors(step, live));
    }
    automaton.reversedEdges().gather(headings);
    return headings;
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
