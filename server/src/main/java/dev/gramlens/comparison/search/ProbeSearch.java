package dev.gramlens.comparison.search;

import com.carrotsearch.hppc.LongHashSet;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/**
 * Refutes by parsing sentences of one grammar with the other. Only a side that must have no extra
 * sentences supplies any, so differences that the requirement allows cost nothing.
 */
public final class ProbeSearch implements Method {
  /** Words that are known not to need a second try. Forgetting them only costs time. */
  private static final int MOST_REMEMBERED = 1 << 18;

  /** One side's sentences, and the other side's parser. */
  private final class Direction {
    final Side side;
    final Probes probes;
    final LongHashSet tried = new LongHashSet();
    long steps;

    /** The sentence that the end of a turn interrupted. */
    Optional<Ints> current = Optional.empty();

    Direction(Side side, Probes probes) {
      this.side = side;
      this.probes = probes;
    }

    Optional<Counterexample> tryNext(Budget budget) {
      current = current.or(() -> probes.next(budget));
      if (current.isEmpty()) {
        directions.remove(this);
        return Optional.empty();
      }
      Ints word = current.get();
      budget.spend(20 + word.size());
      long hash = word.wideHash();
      Optional<Counterexample> found =
          tried.contains(hash) || question.accepts(side.other(), word, budget)
              ? Optional.empty()
              : question.confirm(word, budget);
      if (tried.size() < MOST_REMEMBERED) {
        tried.add(hash);
      }
      current = Optional.empty();
      return found;
    }
  }

  private final Question question;
  private final String name;
  private final String activity;
  private final List<Direction> directions = new ArrayList<>();

  private ProbeSearch(
      Question question, String name, String activity, Function<Cfg, Probes> probes) {
    this.question = question;
    this.name = name;
    this.activity = activity;
    for (Side side : Side.values()) {
      if (question.requirement().forbidsExtraIn(side)) {
        directions.add(new Direction(side, probes.apply(question.languages().get(side).trimmed())));
      }
    }
  }

  /** Tries each production at each place of its use. */
  public static Method coverage(Question question) {
    return new ProbeSearch(
        question, "coverage", "trying each alternative at each place of use", Coverage::new);
  }

  /** Tries each loop and each recursion, many times over. */
  public static Method pumping(Question question) {
    return new ProbeSearch(question, "pumping", "trying long loops and deep nesting", Pumping::new);
  }

  /** Tries random sentences, without end. */
  public static Method sampling(Question question, long seed) {
    return new ProbeSearch(
        question,
        "sampling",
        "trying random sentences",
        cfg -> new Sampling(cfg, new Random(seed)));
  }

  @Override
  public Verdict search(Budget budget) {
    budget.report(activity);
    while (!directions.isEmpty()) {
      // By steps and not by words, so that a side whose words are slow to parse holds nothing up.
      Direction next =
          Collections.min(directions, Comparator.comparingLong(direction -> direction.steps));
      long before = budget.steps();
      try {
        Optional<Counterexample> found = next.tryNext(budget);
        if (found.isPresent()) {
          return new Verdict.Different(name, found.get());
        }
      } finally {
        next.steps += budget.steps() - before;
      }
    }
    return new Verdict.Unknown();
  }
}
