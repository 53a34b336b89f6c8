package dev.gramlens.ambiguity.search;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * All searches for witnesses, in turns: the one that has had the fewest steps goes next. They start
 * in the plain part of the language, and take in the rest only if that gives nothing for a while.
 */
public final class WitnessSearch {
  private static final long PLAIN_STEPS_PER_ITEM = 2000;

  /** A search that needs more than this for one piece of work is dropped. */
  private static final long STEPS_FOR_ONE_PIECE = 300_000_000;

  /** A search with the steps that it has had; each counts {@code weight} times. */
  private record Turn(Search search, int weight, boolean coversLanguage, long steps) {}

  private final Subject subject;
  private final long seed;
  private final Witnesses witnesses = new Witnesses();
  private final Queue<Turn> turns = new PriorityQueue<>(Comparator.comparingLong(Turn::steps));
  private @Nullable ExhaustiveSearch enumeration;
  private @Nullable String proof;
  private boolean started;
  private long steps;
  private long stepsAtLastFind;

  public WitnessSearch(Subject subject, long seed) {
    this.subject = subject;
    this.seed = seed;
  }

  /** Does a little more work; tells whether any is left. */
  public boolean advance(Budget budget) {
    if (!started) {
      started = true;
      addSearches(subject.plainPart(budget));
    } else if (enumeration == null
        && causes() == 0
        && steps > PLAIN_STEPS_PER_ITEM * subject.language().itemCount()) {
      addSearches(subject.language());
    }
    Turn turn = turns.poll();
    if (turn != null) {
      take(turn, budget);
    }
    return turn != null && proof == null;
  }

  private void addSearches(Cfg cfg) {
    boolean whole = cfg.equals(subject.language());
    Candidates candidates = new Candidates(cfg, subject, witnesses);
    long now = turns.isEmpty() ? 0 : turns.element().steps();
    turns.add(new Turn(new ConflictSearch(cfg, candidates), 1, whole, now));
    turns.add(new Turn(new RandomSearch(cfg, candidates, seed), 3, whole, now + 2));
    if (whole) {
      enumeration = new ExhaustiveSearch(cfg, candidates);
      turns.add(new Turn(enumeration, 6, true, now + cfg.itemCount() * 100L));
    }
  }

  private void take(Turn turn, Budget budget) {
    long before = budget.steps();
    int known = witnesses.count();
    boolean goesOn =
        budget
            .attempt(STEPS_FOR_ONE_PIECE, part -> Optional.of(turn.search().advance(part)))
            .orElse(false);
    budget.poll();
    long spent = budget.steps() - before;
    steps += spent;
    if (witnesses.count() > known) {
      stepsAtLastFind = steps;
    }
    if (goesOn) {
      turns.add(
          new Turn(
              turn.search(),
              turn.weight(),
              turn.coversLanguage(),
              turn.steps() + spent * turn.weight()));
    } else if (turn.coversLanguage() && turn.search().provesUnambiguous()) {
      proof = turn.search().name();
    }
  }

  public long steps() {
    return steps;
  }

  /** The steps since the last new cause was found. */
  public long fruitlessSteps() {
    return steps - stepsAtLastFind;
  }

  /** The number of witnesses that pass no predicate. */
  public int causes() {
    return witnesses.certainCount();
  }

  /** One for each cause: those without predicates first, and the shorter ones. */
  public List<Witness> witnesses() {
    return witnesses.all();
  }

  /** The search that found the first cause. */
  public String method() {
    return witnesses.method();
  }

  /** The search that ran to its end and saw no two trees, if one did. */
  public Optional<String> proof() {
    return Optional.ofNullable(proof);
  }

  /** No sentence of one to this many tokens has two trees. */
  public int checkedUpToLength() {
    return enumeration == null ? 0 : enumeration.checkedUpToLength();
  }
}
