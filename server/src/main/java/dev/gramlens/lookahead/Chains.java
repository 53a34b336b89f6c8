package dev.gramlens.lookahead;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Why a token is in a FIRST or a FOLLOW set: a shortest chain of productions that puts it there,
 * told in the author's rules. Steps through groups and loops are folded into the alternative that
 * holds them.
 */
public final class Chains {
  /** What a step says about its symbol. */
  public enum Kind {
    /** The alternative can start with it. */
    STARTS,
    /** The alternative can end with it. */
    ENDS,
    /** In the alternative, {@code next} can come right after it. */
    PRECEDES,
    /** It is an entry rule, so the end of input follows it. */
    ENTRY
  }

  /** One step. The symbols are rules or tokens, and the origin lies in the alternative. */
  public record Step(Kind kind, int symbol, OptionalInt next, Origin origin) {}

  private final Cfg cfg;
  private final Budget budget;

  public Chains(Cfg cfg, Budget budget) {
    this.cfg = cfg;
    this.budget = budget;
  }

  /** From a symbol down to a token of its FIRST set. */
  public List<Step> first(int symbol, int token) {
    Map<Integer, Cfg.Use> cameBy = new HashMap<>();
    IntArrayDeque todo = IntArrayDeque.from(symbol);
    while (symbol != token && !cameBy.containsKey(token)) {
      for (Production production : cfg.productionsOf(todo.removeFirst())) {
        for (int index : starters(production, 0, token)) {
          int below = production.symbol(index);
          if (below != symbol
              && cameBy.putIfAbsent(below, new Cfg.Use(production, index)) == null) {
            todo.addLast(below);
          }
        }
      }
    }
    Deque<Step> steps = new ArrayDeque<>();
    for (Cfg.Use use = cameBy.get(token); use != null; use = cameBy.get(use.production().head())) {
      int below = use.production().symbol(use.index());
      if (cfg.isTerminal(below) || cfg.isRule(below)) {
        steps.addFirst(
            new Step(Kind.STARTS, below, OptionalInt.empty(), use.production().origin()));
      }
    }
    return List.copyOf(steps);
  }

  /**
   * From a rule up to the place that a token of its FOLLOW set comes from, then down to the token.
   */
  public List<Step> follow(int rule, int token) {
    Map<Integer, Cfg.Use> cameBy = new HashMap<>();
    IntArrayDeque todo = IntArrayDeque.from(rule);
    while (true) {
      int ended = todo.removeFirst();
      if (token == Terminal.END && cfg.entries().contains(ended)) {
        List<Step> steps = endings(ended, cameBy);
        steps.add(new Step(Kind.ENTRY, ended, OptionalInt.empty(), cfg.origin(ended)));
        return steps;
      }
      for (Cfg.Use use : cfg.usesOf(ended)) {
        Production production = use.production();
        int head = production.head();
        if (!cfg.contexts().isUseful(head) || !cfg.shortest().isProductive(production)) {
          continue;
        }
        int[] starters = starters(production, use.index() + 1, token);
        if (starters.length > 0) {
          return joined(endings(ended, cameBy), use, production.symbol(starters[0]), token);
        }
        if (cfg.shortest().length(production.body().from(use.index() + 1)) == 0
            && head != rule
            && cameBy.putIfAbsent(head, use) == null) {
          todo.addLast(head);
        }
      }
    }
  }

  private List<Step> endings(int top, Map<Integer, Cfg.Use> cameBy) {
    List<Step> steps = new ArrayList<>();
    Cfg.Use use = cameBy.get(top);
    while (use != null) {
      int below = use.production().symbol(use.index());
      if (cfg.isRule(below)) {
        steps.add(new Step(Kind.ENDS, below, OptionalInt.empty(), use.production().origin()));
      }
      use = cameBy.get(below);
    }
    Collections.reverse(steps);
    return steps;
  }

  private List<Step> joined(List<Step> endings, Cfg.Use use, int follower, int token) {
    int before = use.production().symbol(use.index());
    Origin origin = use.production().origin();
    if (!cfg.isRule(before)) {
      // The last rule has ended only a group of this alternative.
      Step last = endings.remove(endings.size() - 1);
      before = last.symbol();
      origin = last.origin();
    }
    List<Step> down = first(follower, token);
    boolean isHelper = !cfg.isTerminal(follower) && !cfg.isRule(follower);
    endings.add(
        new Step(
            Kind.PRECEDES,
            before,
            OptionalInt.of(isHelper ? down.get(0).symbol() : follower),
            origin));
    endings.addAll(down.subList(isHelper ? 1 : 0, down.size()));
    return endings;
  }

  /** The indices at which the token can be the first that the rest of a body matches. */
  private int[] starters(Production production, int from, int token) {
    budget.spend(1 + production.size());
    IntArrayList found = new IntArrayList();
    boolean reachable = cfg.shortest().isProductive(production);
    for (int index = from; reachable && index < production.size(); index++) {
      if (cfg.firstFollow().first(production.symbol(index)).get(token)) {
        found.add(index);
      }
      reachable = cfg.isNullable(production.symbol(index));
    }
    return found.toArray();
  }
}
