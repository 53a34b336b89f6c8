package dev.gramlens.comparison.proofs.derivatives;

import static java.util.Objects.requireNonNull;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Both grammars as one, with further symbols that undo left recursion.
 *
 * <p>A production {@code B -> v X t} whose {@code v} can be empty is a <em>corner</em>: a word of
 * {@code X}, then one of the tail {@code t}, is a word of {@code B}. For symbols {@code A} and
 * {@code X} on a cycle of corners, the <em>rest</em> of {@code A} after {@code X} is the language
 * of the tails along all paths of corners from {@code X} up to {@code A}. This is the left-corner
 * transform of Rosenkrantz and Lewis. It only adds symbols: those of the two grammars keep their
 * languages.
 */
final class JointGrammar {
  record Corner(int head, int first, Ints tail) {}

  record Rest(int of, int after) {}

  private final Cfg.Builder builder;
  private final Map<Rest, Integer> rests = new LinkedHashMap<>();
  private final Both<Integer> starts;
  private final int firstOfReference;
  private final Cfg cfg;

  JointGrammar(Both<Cfg> languages, Budget budget) {
    Both<Cfg> trimmed = languages.map(Cfg::trimmed);
    builder = new Cfg.Builder(trimmed.grammar().terminalNames());
    firstOfReference = trimmed.grammar().symbolCount();
    int shift = firstOfReference - trimmed.reference().terminalCount();
    starts = new Both<>(copy(trimmed.grammar(), 0), copy(trimmed.reference(), shift));
    Cfg plain = builder.build(starts.grammar(), starts.reference());
    for (int[] component : components(plain)) {
      addRests(plain, component, budget);
    }
    cfg = builder.build(starts.grammar(), starts.reference());
  }

  Cfg cfg() {
    return cfg;
  }

  int start(Side side) {
    return starts.get(side);
  }

  /** The side that a nonterminal other than a rest comes from. */
  Side sideOf(int nonterminal) {
    return nonterminal < firstOfReference ? Side.GRAMMAR : Side.REFERENCE;
  }

  /** The symbol of each rest. A cycle whose tails are all empty needs none. */
  Map<Rest, Integer> rests() {
    return rests;
  }

  /** The symbols that are corners of each other, each set after those that it begins with. */
  static List<int[]> components(Cfg cfg) {
    Digraph graph = new Digraph(cfg.symbolCount());
    corners(cfg, cfg.nonterminals().toArray())
        .forEach(corner -> graph.add(corner.head(), corner.first()));
    return graph.components();
  }

  static List<Corner> corners(Cfg cfg, int[] heads) {
    List<Corner> corners = new ArrayList<>();
    for (int head : heads) {
      for (Production production : cfg.productionsOf(head)) {
        for (int index = 0; index < production.size(); index++) {
          corners.add(
              new Corner(head, production.symbol(index), production.body().from(index + 1)));
          if (!cfg.isNullable(production.symbol(index))) {
            break;
          }
        }
      }
    }
    return corners;
  }

  /** Leaves out of the bodies what matches only the empty word, as it would pile up in forms. */
  private int copy(Cfg side, int shift) {
    side.nonterminals()
        .forEach(symbol -> builder.nonterminal(side.name(symbol), side.origin(symbol)));
    for (Production production : side.productions()) {
      int[] body =
          production.body().stream()
              .filter(
                  symbol -> !side.isNullable(symbol) || !side.firstFollow().first(symbol).isEmpty())
              .map(symbol -> side.isTerminal(symbol) ? symbol : symbol + shift)
              .toArray();
      builder.add(production.head() + shift, Ints.of(body), production.origin());
    }
    return side.start() + shift;
  }

  private void addRests(Cfg plain, int[] component, Budget budget) {
    List<Corner> inner =
        corners(plain, component).stream()
            .filter(corner -> Ints.of(component).contains(corner.first()))
            .toList();
    if (inner.stream().allMatch(corner -> corner.tail().isEmpty())) {
      return;
    }
    for (int goal : component) {
      budget.spend(4L * inner.size());
      for (int after : component) {
        rests.put(new Rest(goal, after), builder.nonterminal("", Origin.NONE));
      }
      IntUnaryOperator restAfter = symbol -> requireNonNull(rests.get(new Rest(goal, symbol)));
      builder.add(restAfter.applyAsInt(goal), Ints.EMPTY, Origin.NONE);
      for (Corner corner : inner) {
        builder.add(
            restAfter.applyAsInt(corner.first()),
            corner.tail().append(restAfter.applyAsInt(corner.head())),
            Origin.NONE);
      }
    }
  }
}
