package dev.gramlens.comparison.search;

import static java.util.Objects.requireNonNull;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.grammar.Shortest;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Makes counterexamples short and plain. It takes {@link Reductions} for as long as one is a
 * counterexample too, and then gives each part its symbol's first shortest word where that is no
 * longer. Each step is confirmed by parsing. The result need not be a shortest counterexample.
 *
 * <p>It learns its parsers' tables as it goes, so make one for a question and keep it.
 */
public final class Shrinker {
  private static final long MOST_STEPS = 1_000_000;

  private final Question question;
  private final Both<Lazy<Earley>> parsers;

  public Shrinker(Question question) {
    this.question = question;
    parsers = question.languages().map(cfg -> new Lazy<>(() -> new Earley(cfg)));
  }

  /**
   * A counterexample that the same side accepts and that is no longer. If the budget runs out, this
   * is the best so far.
   */
  public Counterexample shrink(Counterexample example, Budget budget) {
    return shrink(example, smaller -> true, budget);
  }

  /** The same, by way of only such counterexamples as pass a test. */
  public Counterexample shrink(
      Counterexample example, Predicate<Counterexample> test, Budget budget) {
    return improve(
        example,
        test,
        budget,
        run -> {
          run.shorten();
          run.simplify();
        });
  }

  /** Only makes it plain: for a counterexample that is known to be a shortest one. */
  public Counterexample simplify(Counterexample example, Budget budget) {
    return improve(example, plainer -> true, budget, Run::simplify);
  }

  private Counterexample improve(
      Counterexample example, Predicate<Counterexample> test, Budget budget, Consumer<Run> work) {
    AtomicReference<Counterexample> best = new AtomicReference<>(example);
    budget.run(
        rest ->
            rest.attempt(
                MOST_STEPS,
                part -> {
                  work.accept(new Run(best, test, part));
                  return Optional.empty();
                }));
    return requireNonNull(best.get());
  }

  /** The work on one counterexample. */
  private final class Run {
    private final AtomicReference<Counterexample> best;
    private final Predicate<Counterexample> test;
    private final Budget budget;
    private final Counterexample original;
    private final Earley parser;
    private final Set<Ints> tried = new HashSet<>();

    Run(AtomicReference<Counterexample> best, Predicate<Counterexample> test, Budget budget) {
      this.best = best;
      this.test = test;
      this.budget = budget;
      original = requireNonNull(best.get());
      parser = parsers.get(original.acceptedBy()).get();
    }

    void shorten() {
      boolean shortened = true;
      while (shortened) {
        shortened = new Reductions(parser.cfg(), word(), tree(), budget, this::adopt).anyPasses();
      }
    }

    /** No token moves, so one tree serves for the whole pass. */
    void simplify() {
      Shortest shortest = parser.cfg().shortest();
      List<Subtree> nodes = tree();
      int index = 0;
      while (index < nodes.size()) {
        Subtree node = nodes.get(index);
        budget.poll();
        boolean isPlain = false;
        if (shortest.length(node.symbol()) == node.length()) {
          Ints plain = shortest.word(Ints.of(node.symbol()));
          isPlain = plain.equals(node.in(word())) || adopt(node.replacedIn(word(), plain));
        }
        index = isPlain ? node.end() : index + 1;
      }
    }

    private Ints word() {
      return requireNonNull(best.get()).word();
    }

    private List<Subtree> tree() {
      return parser.parse(word(), budget) instanceof Forest forest
          ? Subtree.of(forest.derivation(budget))
          : List.of();
    }

    private boolean adopt(Ints word) {
      if (!tried.add(word)
          || !word.stream().allMatch(this::mayUse)
          || !parser.accepts(word, budget)) {
        return false;
      }
      // Where lexers count, the word's text may be read as another word.
      Optional<Counterexample> smaller =
          question
              .confirm(word, budget)
              .filter(
                  example ->
                      example.acceptedBy() == original.acceptedBy()
                          && example.word().size() == word.size())
              .filter(test);
      smaller.ifPresent(best::set);
      return smaller.isPresent();
    }

    /** A token that just one side has would put another difference in the place of this one. */
    private boolean mayUse(int letter) {
      return original.word().contains(letter) || question.alphabet().isShared(letter);
    }
  }
}
