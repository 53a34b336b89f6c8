package dev.gramlens.comparison.derivatives;

import dev.gramlens.comparison.proofs.derivatives.Claim;
import dev.gramlens.comparison.proofs.derivatives.Derivatives;
import dev.gramlens.comparison.proofs.derivatives.Inference;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Shortest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The inferences worth trying on a claim, the most simplifying first.
 *
 * <p>A form {@code A t} is split by reading a shortest word of {@code A} in the cover: what remains
 * there has all words of {@code t}. It may have more, since a longer word of {@code A} can begin
 * with the shortest. In an LL(k) grammar the next k tokens tell the two apart, so keeping only the
 * tails that begin like {@code t} gives true premises. They end like the cover, and trimming that
 * ending leaves claims of bounded size. There are finitely many of those, so the search is complete
 * for equal LL(k) grammars, as in Olshansky and Pnueli's algorithm.
 */
final class Tactics {
  private static final int LOOKAHEAD = 2;

  /** Works out an inference when its turn comes, or finds that it has none. */
  interface Tactic {
    Optional<Inference> propose(Budget budget);
  }

  private final Derivatives derivatives;
  private final TestCases tests;

  Tactics(Derivatives derivatives, TestCases tests) {
    this.derivatives = derivatives;
    this.tests = tests;
  }

  /** All but branching, which always applies. */
  List<Tactic> simplifying(Claim claim, boolean maySplit) {
    List<Tactic> tactics = new ArrayList<>();
    Ints form = claim.form();
    tactics.add(budget -> narrow(claim, tests.neededCover(claim, budget)));
    for (int at = 1; at < form.size(); at++) {
      int cut = at;
      tactics.add(budget -> trim(claim, cut));
    }
    tactics.add(budget -> narrow(claim, tests.neededSymbols(claim, budget)));
    if (maySplit && form.size() > 1 && !derivatives.cfg().isTerminal(form.get(0))) {
      for (int tokens = 0; tokens <= LOOKAHEAD; tokens++) {
        int lookahead = tokens;
        tactics.add(budget -> splitSparingly(claim, lookahead, budget));
      }
      tactics.add(budget -> Optional.of(new Inference.Split(tails(claim, LOOKAHEAD, budget))));
    }
    return tactics;
  }

  /**
   * A counterexample of a premise often leads to one of the claim. As a new sample, that keeps the
   * tactics from proposing the claim again.
   */
  void learn(Claim claim, Claim premise, Budget budget) {
    tests
        .counterexample(premise, budget)
        .ifPresent(
            word -> {
              Ints form = claim.form();
              Shortest shortest = derivatives.cfg().shortest();
              derivatives
                  .firstTokens(form)
                  .forEach(token -> tests.learn(claim, Ints.of(token).concat(word), budget));
              for (int at = 1; at <= form.size(); at++) {
                tests.learn(claim, word.concat(shortest.word(form.from(at))), budget);
              }
              if (!form.isEmpty()) {
                tests.learn(claim, shortest.word(form.slice(0, 1)).concat(word), budget);
              }
            });
  }

  private static Optional<Inference> narrow(Claim claim, List<Ints> needed) {
    return needed.equals(claim.cover())
        ? Optional.empty()
        : Optional.of(new Inference.Narrow(needed));
  }

  private static Optional<Inference> trim(Claim claim, int at) {
    Ints suffix = claim.form().from(at);
    List<Ints> fronts =
        claim.cover().stream()
            .filter(
                form ->
                    form.size() >= suffix.size()
                        && form.from(form.size() - suffix.size()).equals(suffix))
            .map(form -> form.slice(0, form.size() - suffix.size()))
            .toList();
    return fronts.isEmpty() ? Optional.empty() : Optional.of(new Inference.Trim(at, fronts));
  }

  /** Splits with only those tails that the samples allow and need. */
  private Optional<Inference> splitSparingly(Claim claim, int lookahead, Budget budget) {
    Ints head = claim.form().slice(0, 1);
    List<Ints> allowed =
        tails(claim, lookahead, budget).stream()
            .flatMap(this::withoutOptionalBeginnings)
            .distinct()
            .filter(tail -> tests.passes(new Claim(head.concat(tail), claim.cover()), budget))
            .toList();
    Claim rest = new Claim(claim.form().from(1), allowed);
    return tests.passes(rest, budget)
        ? Optional.of(new Inference.Split(tests.neededCover(rest, budget)))
        : Optional.empty();
  }

  /** The form, and each suffix of it that only leaves out symbols that can be empty. */
  private Stream<Ints> withoutOptionalBeginnings(Ints form) {
    return IntStream.iterate(
            0,
            index ->
                index == 0
                    || (index <= form.size() && derivatives.cfg().isNullable(form.get(index - 1))),
            index -> index + 1)
        .mapToObj(form::from);
  }

  private List<Ints> tails(Claim claim, int lookahead, Budget budget) {
    List<Ints> remaining = claim.cover();
    for (int token : derivatives.cfg().shortest().word(claim.form().slice(0, 1)).array()) {
      remaining = derivatives.after(token, remaining, budget);
    }
    return beginningLike(List.of(claim.form().from(1)), remaining, lookahead, budget);
  }

  /** Forms for those words of {@code forms} whose first tokens are those of a word of the model. */
  private List<Ints> beginningLike(
      List<Ints> model, List<Ints> forms, int lookahead, Budget budget) {
    if (lookahead == 0) {
      return forms;
    }
    List<Ints> restricted = new ArrayList<>();
    if (model.stream().anyMatch(derivatives::isNullable)) {
      restricted.add(Ints.EMPTY);
    }
    Set<Integer> tokens = new TreeSet<>();
    model.forEach(form -> tokens.addAll(derivatives.firstTokens(form)));
    for (int token : tokens) {
      beginningLike(
              derivatives.after(token, model, budget),
              derivatives.after(token, forms, budget),
              lookahead - 1,
              budget)
          .forEach(rest -> restricted.add(Ints.of(token).concat(rest)));
    }
    return restricted;
  }
}
