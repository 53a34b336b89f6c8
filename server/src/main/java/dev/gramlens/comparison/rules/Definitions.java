package dev.gramlens.comparison.rules;

import static java.util.Objects.requireNonNull;

import dev.gramlens.automata.Dfa;
import dev.gramlens.comparison.proofs.Rewrite;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One side's nonterminals as regular languages over its letters and core nonterminals, each made
 * when it is first asked for.
 *
 * <p>Auxiliaries are eliminated as unknowns are from linear equations: solve one's {@link
 * OwnRecursion}, and substitute it into the others. Both steps keep the least solution. This
 * removes every left-linear or right-linear group. An auxiliary that then still contains itself, or
 * is too large to copy, is kept as a letter.
 */
public final class Definitions {
  private static final int LARGEST_COPIED = 400;

  private final Cfg cfg;
  private final IntPredicate isCore;
  private final Digraph needs;
  private final List<int[]> groups;
  private final int[] groupOf;
  private final BitSet claimed = new BitSet();
  private final BitSet eliminated = new BitSet();
  private final Map<Integer, Dfa> known = new HashMap<>();
  private final List<Rewrite> rewrites = new ArrayList<>();

  Definitions(Cfg cfg, IntPredicate isCore) {
    this.cfg = cfg;
    this.isCore = isCore;
    needs = new Digraph(cfg.symbolCount());
    for (Production production : cfg.productions()) {
      for (int symbol : production.body().array()) {
        if (isAuxiliary(symbol)) {
          needs.add(production.head(), symbol);
        }
      }
    }
    groups = needs.components();
    groupOf = new int[cfg.symbolCount()];
    for (int group = 0; group < groups.size(); group++) {
      for (int symbol : groups.get(group)) {
        groupOf[symbol] = group;
      }
    }
  }

  public Cfg cfg() {
    return cfg;
  }

  /** Sentential forms of a nonterminal that between them derive all its words. */
  public Dfa of(int nonterminal, Budget budget) {
    if (!known.containsKey(nonterminal)) {
      // Work on a copy: the budget may run out before all that is claimed is known.
      IntStream.of(needs.claim(nonterminal, (BitSet) claimed.clone()))
          .map(symbol -> groupOf[symbol])
          .distinct()
          .sorted()
          .forEach(group -> eliminate(groups.get(group), budget));
    }
    return requireNonNull(known.get(nonterminal));
  }

  /** The auxiliaries that remain as letters in a nonterminal's definition. */
  public Ints uneliminated(int nonterminal, Budget budget) {
    return Ints.of(of(nonterminal, budget).letters().stream().filter(this::isAuxiliary).toArray());
  }

  /** The steps from the productions to all definitions that were asked for. */
  List<Rewrite> rewrites() {
    return List.copyOf(rewrites);
  }

  private boolean isAuxiliary(int symbol) {
    return !cfg.isTerminal(symbol) && !isCore.test(symbol);
  }

  private void eliminate(int[] group, Budget budget) {
    Map<Integer, Dfa> equations = new LinkedHashMap<>();
    List<Rewrite> steps = new ArrayList<>();
    // Helpers go first and then later rules, so that what remains is the outermost of the author's
    // rules.
    IntStream.of(group)
        .boxed()
        .sorted(
            Comparator.comparing(cfg::isRule)
                .thenComparing(symbol -> cfg.isRule(symbol) ? -symbol : symbol))
        .forEach(symbol -> equations.put(symbol, productions(symbol, steps, budget)));
    BitSet gone = new BitSet();
    for (int symbol : List.copyOf(equations.keySet())) {
      Dfa solved =
          Rewriting.loops(symbol, requireNonNull(equations.get(symbol)), steps::add, budget);
      equations.put(symbol, solved);
      if (isAuxiliary(symbol) && solved.size() <= LARGEST_COPIED && !solved.letters().get(symbol)) {
        gone.set(symbol);
        budget.spend(group.length);
        equations.replaceAll(
            (other, definition) ->
                definition.letters().get(symbol)
                    ? Rewriting.inline(
                        other,
                        definition,
                        (state, letter) ->
                            letter == symbol ? Optional.of(solved) : Optional.empty(),
                        steps::add,
                        budget)
                    : definition);
      }
    }
    known.putAll(equations);
    rewrites.addAll(steps);
    eliminated.or(gone);
    IntStream.of(group).forEach(claimed::set);
  }

  private Dfa productions(int symbol, List<Rewrite> steps, Budget budget) {
    return Rewriting.inline(
        symbol,
        Rewriting.productions(cfg, symbol, steps::add, budget),
        (state, letter) ->
            eliminated.get(letter) ? Optional.ofNullable(known.get(letter)) : Optional.empty(),
        steps::add,
        budget);
  }
}
