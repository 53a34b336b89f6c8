package dev.gramlens.ambiguity.noncanonical;

import dev.gramlens.ambiguity.noncanonical.Parting.Kind;
import dev.gramlens.ambiguity.noncanonical.PositionAutomaton.Call;
import dev.gramlens.ambiguity.noncanonical.PositionAutomaton.Frame;
import dev.gramlens.ambiguity.noncanonical.PositionAutomaton.Step;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the choices at which potentially ambiguous paths part for the last time: those whose two
 * branches can begin with a pair of steps that stays apart to the end. A decision that one token of
 * lookahead makes has no such pair.
 *
 * <p>A pair that begins inside a nonterminal also begins everything that starts with it. So inner
 * nonterminals go first, and each takes the pairs that it explains.
 */
final class Partings {
  private final PositionAutomaton automaton;
  private final Cfg cfg;
  private final Steps steps;
  private final PairSet unexplained;
  private final Budget budget;
  private final Set<Parting> found = new LinkedHashSet<>();

  Partings(PositionAutomaton automaton, Steps steps, PairSet liveApart, Budget budget) {
    this.automaton = automaton;
    this.cfg = automaton.cfg();
    this.steps = steps;
    this.unexplained = liveApart;
    this.budget = budget;
  }

  static List<Production> nullableProductions(Cfg cfg, int nonterminal) {
    return cfg.productionsOf(nonterminal).stream()
        .filter(production -> cfg.shortest().length(production.body()) == 0)
        .toList();
  }

  List<Parting> find() {
    Map<Integer, List<Integer>> leavesByEntrance = new HashMap<>();
    for (int leaf = 0; leaf < steps.count(); leaf++) {
      Call callee = steps.get(leaf).frame().callees()[steps.get(leaf).index()];
      if (callee != null) {
        leavesByEntrance.computeIfAbsent(callee.entrance(), key -> new ArrayList<>()).add(leaf);
      }
    }
    List<Call> innerFirst =
        automaton.calls().stream()
            .sorted(Comparator.comparingInt(call -> steps.firstFrom(call.entrance()).cardinality()))
            .toList();
    for (Call call : innerFirst) {
      List<Production> empty = nullableProductions(cfg, call.symbol());
      empty.stream()
          .skip(1)
          .forEach(rival -> found.add(new Parting(Kind.BOTH_EMPTY, empty.get(0), rival)));
      betweenAlternatives(call);
      for (int leaf : leavesByEntrance.getOrDefault(call.entrance(), List.of())) {
        atUse(call, leaf);
      }
    }
    return List.copyOf(found);
  }

  private void betweenAlternatives(Call call) {
    List<Frame> frames = call.frames();
    for (int i = 0; i < frames.size(); i++) {
      BitSet partners = partnersOf(opening(frames.get(i)));
      for (int j = i + 1; j < frames.size() && !partners.isEmpty(); j++) {
        budget.spend(steps.costOfSet());
        if (partners.intersects(opening(frames.get(j)))
            && explain(opening(frames.get(i)), opening(frames.get(j)))) {
          found.add(
              new Parting(
                  Kind.ALTERNATIVES, frames.get(i).production(), frames.get(j).production()));
        }
      }
    }
  }

  /** The partings at one use of a nonterminal, where {@code leaf} reads it whole. */
  private void atUse(Call call, int leaf) {
    Step use = steps.get(leaf);
    BitSet whole = new BitSet();
    whole.set(leaf);
    if (steps.firstFrom(call.entrance()).intersects(partnersOf(whole))) {
      for (Frame frame : call.frames()) {
        if (explain(whole, opening(frame))) {
          Production user = use.frame().isRoot() ? frame.production() : use.frame().production();
          found.add(new Parting(Kind.RECURSION, frame.production(), user));
        }
      }
    }
    if (cfg.isNullable(call.symbol())) {
      BitSet skipping = steps.firstFrom(use.frame().place(use.index() + 1, use.opening()));
      List<Production> reading = new ArrayList<>();
      call.frames().stream()
          .filter(frame -> explain(opening(frame), skipping))
          .forEach(frame -> reading.add(frame.production()));
      if (explain(whole, skipping) && reading.isEmpty()) {
        reading.add(firstThatReads(call.symbol()));
      }
      reading.forEach(production -> found.add(somethingOrNothing(production)));
    }
  }

  /** Where one production can match both something and nothing, the choice lies inside it. */
  private Parting somethingOrNothing(Production production) {
    Production reading = production;
    while (reading.id() == cfg.shortest().production(reading.head()).id()) {
      reading =
          firstThatReads(
              reading.body().stream()
                  .filter(symbol -> !cfg.firstFollow().first(symbol).isEmpty())
                  .findFirst()
                  .orElseThrow());
    }
    return new Parting(
        Kind.SOMETHING_OR_NOTHING, reading, cfg.shortest().production(reading.head()));
  }

  private Production firstThatReads(int nonterminal) {
    return cfg.productionsOf(nonterminal).stream()
        .filter(production -> !cfg.firstFollow().first(production.body()).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** Takes the pairs with one step from each set, and tells whether there were any. */
  private boolean explain(BitSet some, BitSet others) {
    boolean any = false;
    for (int left = some.nextSetBit(0); left >= 0; left = some.nextSetBit(left + 1)) {
      int[] partners = unexplained.partners(left);
      budget.spend(1 + partners.length / 8);
      for (int right : partners) {
        if (others.get(right)) {
          unexplained.remove(left, right);
          unexplained.remove(right, left);
          any = true;
        }
      }
    }
    return any;
  }

  private BitSet partnersOf(BitSet some) {
    budget.spend(some.cardinality() + steps.costOfSet());
    long[] partners = new long[steps.count() / Long.SIZE + 1];
    some.stream().forEach(step -> unexplained.copyPartners(step, Steps.Range.EMPTY, partners));
    return BitSet.valueOf(partners);
  }

  private BitSet opening(Frame frame) {
    return steps.firstFrom(frame.place(0, true));
  }
}
