package dev.gramlens.comparison.lemmas;

import static java.util.stream.Collectors.toSet;

import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.proofs.lemmas.Joint;
import dev.gramlens.comparison.proofs.lemmas.LemmaProof;
import dev.gramlens.comparison.proofs.lemmas.Phrases;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses every claim "one or two phrases are within a third" that short words allow, then drops
 * those that cannot be shown from the rest, until the rest shows itself. This is the greatest
 * fixpoint, so it finds a {@link LemmaProof} whenever one exists over the phrases at the depth
 * tried. It finds the inventions that ambiguous grammars need, such as "S S is within S".
 */
public final class LemmaSearch implements Method {
  /** Which sequences are phrases, as far as there is room. Each kind includes those before it. */
  private enum Choice {
    TAILS,
    STRETCHES,
    PAIRS
  }

  private record Stage(int depth, Choice choice, Invention invention) {}

  private final Question question;
  private final Deque<Stage> stages =
      new ArrayDeque<>(
          List.of(
              new Stage(1, Choice.TAILS, Invention.NONE),
              new Stage(2, Choice.TAILS, Invention.NONE),
              new Stage(3, Choice.STRETCHES, Invention.NONE),
              new Stage(2, Choice.STRETCHES, Invention.UNIONS),
              new Stage(2, Choice.TAILS, Invention.EXITS),
              new Stage(2, Choice.STRETCHES, Invention.TURNED),
              new Stage(2, Choice.PAIRS, Invention.NONE),
              new Stage(4, Choice.STRETCHES, Invention.NONE),
              new Stage(2, Choice.PAIRS, Invention.TURNED)));

  /** The current stage's guesses, and what is left of them. They outlast a turn. */
  private @Nullable Claims guessed;

  private @Nullable Claims assumed;

  public LemmaSearch(Question question) {
    this.question = question;
  }

  @Override
  public Verdict search(Budget budget) {
    int items =
        question.languages().grammar().itemCount() + question.languages().reference().itemCount();
    if (items > 4 * Claims.MOST_PHRASES
        || new Joint(question.languages()).symbolCount() > Claims.MOST_PHRASES) {
      return new Verdict.Unknown();
    }
    budget.report("looking for lemmas");
    while (!stages.isEmpty()) {
      Optional<Verdict> verdict =
          attempt(stages.element(), budget)
              .flatMap(proof -> question.proofs().offer(proof, budget));
      if (verdict.isPresent()) {
        return verdict.get();
      }
      stages.remove();
      guessed = null;
      assumed = null;
    }
    return new Verdict.Unknown();
  }

  private Optional<Proof> attempt(Stage stage, Budget budget) {
    List<List<Ints>> defined = stage.invention().rules(question.languages());
    if (defined.isEmpty() && stage.invention() != Invention.NONE) {
      return Optional.empty();
    }
    Joint joint = new Joint(question.languages(), defined);
    List<Ints> further = further(joint, stage.choice());
    Phrases phrases = new Phrases(joint, further);
    if (phrases.size() > Claims.MOST_PHRASES) {
      return Optional.empty();
    }
    List<Ints> forms = forms(phrases);
    if (guessed == null) {
      guessed = Guesses.of(phrases, forms, joint.letterCount(), budget);
    }
    Claims claims = assumed == null ? guessed : assumed;
    for (List<Side> sides = hopeful(joint, claims);
        !sides.isEmpty();
        sides = hopeful(joint, claims)) {
      assumed = claims;
      Round round = new Round(phrases, forms, guessed, claims, stage.depth(), budget);
      if (round.shown().isSameAs(claims)) {
        return Optional.of(
            new LemmaProof(
                Set.copyOf(sides),
                defined,
                further,
                round.lemmasFor(
                    sides.stream()
                        .map(side -> Ints.of(joint.start(side), joint.start(side.other())))
                        .toList())));
      }
      claims = round.shown();
    }
    return Optional.empty();
  }

  private List<Side> hopeful(Joint joint, Claims claims) {
    return question.proofs().open().stream()
        .filter(
            side ->
                Claims.has(claims.of(Ints.of(joint.start(side))), joint.start(side.other()))
                    && (!joint.isNullable(Ints.of(joint.start(side)))
                        || joint.isNullable(Ints.of(joint.start(side.other())))))
        .toList();
  }

  /**
   * Each phrase, and each pair of those that have words. Letter 0, the end of input, is in none.
   */
  private static List<Ints> forms(Phrases phrases) {
    int[] inhabited =
        IntStream.range(1, phrases.size())
            .filter(phrase -> !phrases.cases(phrase).isEmpty())
            .toArray();
    return Stream.concat(
            IntStream.range(1, phrases.size()).mapToObj(Ints::of),
            Arrays.stream(inhabited)
                .boxed()
                .flatMap(
                    first -> Arrays.stream(inhabited).mapToObj(second -> Ints.of(first, second))))
        .toList();
  }

  /** The shortest stretches of bodies, then pairs of symbols. Each one's tails come before it. */
  private static List<Ints> further(Joint joint, Choice choice) {
    if (choice == Choice.TAILS) {
      return List.of();
    }
    Phrases tails = new Phrases(joint, List.of());
    Set<Ints> known = IntStream.range(0, tails.size()).mapToObj(tails::symbols).collect(toSet());
    Stream<Ints> stretches =
        known.stream()
            .flatMap(tail -> IntStream.range(2, tail.size()).mapToObj(end -> tail.slice(0, end)))
            .sorted();
    Stream<Ints> pairs =
        IntStream.range(1, choice == Choice.PAIRS ? joint.symbolCount() : 1)
            .boxed()
            .flatMap(
                first ->
                    IntStream.range(1, joint.symbolCount())
                        .mapToObj(second -> Ints.of(first, second)));
    return Stream.concat(stretches, pairs)
        .filter(sequence -> !known.contains(sequence))
        .distinct()
        .limit(Math.max(0, Claims.MOST_PHRASES - tails.size()))
        .toList();
  }
}
