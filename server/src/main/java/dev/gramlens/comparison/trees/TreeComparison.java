package dev.gramlens.comparison.trees;

import dev.gramlens.comparison.Comparison;
import dev.gramlens.comparison.Notes;
import dev.gramlens.comparison.Pairing;
import dev.gramlens.comparison.PairingNotes;
import dev.gramlens.comparison.Portfolio;
import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The outcome of comparing two predictive parsers and the trees that they build. It has a witness,
 * a proof or neither.
 *
 * @param checkedUpToLength no witness has this many tokens or fewer; -1 if nothing is known
 */
public record TreeComparison(
    Optional<TreeWitness> witness,
    Optional<Verdict.Proved> proof,
    Alphabet alphabet,
    int checkedUpToLength,
    List<String> assumptions) {
  private static final long STEPS_FOR_COVERAGE = 20_000_000;
  private static final long STEPS_FOR_SHORT_INPUTS = 200_000;
  private static final long STEPS_FOR_A_SHORTER_WITNESS = 5_000_000;
  private static final long STEPS_FOR_A_PROOF = 15_000_000;
  private static final long STEPS_FOR_SAMPLING = 3_000_000;
  private static final long STEPS_FOR_LONG_INPUTS = 200_000_000;

  /**
   * Compares two grammars without errors, left recursion or a {@link TreeOperators#obstacle}. A
   * spent budget gives neither a witness nor a proof.
   */
  public static TreeComparison of(
      Both<Grammar> grammars, TokenOptions tokens, long seed, Budget budget) {
    return budget
        .run(rest -> Optional.of(compare(grammars, tokens, seed, rest)))
        .orElseGet(
            () -> {
              Comparison none = Comparison.undecided(grammars);
              return new TreeComparison(
                  Optional.empty(),
                  Optional.empty(),
                  none.alphabet(),
                  none.checkedUpToLength(),
                  none.assumptions());
            });
  }

  public boolean isShortest(TreeWitness found) {
    return found.word().size() <= checkedUpToLength + 1;
  }

  private static TreeComparison compare(
      Both<Grammar> grammars, TokenOptions tokens, long seed, Budget budget) {
    Pairing asked = Pairing.of(grammars, tokens, budget);
    Pairing pairing =
        asked.lettersDecide()
            ? asked
            : Pairing.of(grammars, new TokenOptions(tokens.map(), true), budget);
    Question inputs = pairing.question(Requirement.EQUAL);
    Notes prepared = Notes.of(grammars, pairing, tokens, inputs);
    Work work = new Work(new TreeSearch(grammars, inputs.alphabet(), seed, budget), seed, budget);
    work.decide();
    List<String> notes = new ArrayList<>(prepared.on(work.witness.isPresent()));
    if (work.witness.isEmpty() && !asked.lettersDecide()) {
      notes.add(0, PairingNotes.doubtAboutLexers(asked, work.proof.isPresent()));
    }
    return new TreeComparison(
        work.witness,
        work.proof.filter(proved -> asked.lettersDecide()),
        inputs.alphabet(),
        asked.lettersDecide() ? work.search.checkedUpToLength() : Method.NOTHING_CHECKED,
        notes);
  }

  /** The methods, the cheap ones first, each with a number of steps. */
  private static final class Work {
    private final TreeSearch search;
    private final long seed;
    private final Budget budget;
    private Optional<TreeWitness> witness = Optional.empty();
    private Optional<Verdict.Proved> proof = Optional.empty();

    Work(TreeSearch search, long seed, Budget budget) {
      this.search = search;
      this.seed = seed;
      this.budget = budget;
    }

    void decide() {
      unlessDecided(STEPS_FOR_COVERAGE, search::byCoverage);
      unlessDecided(STEPS_FOR_SHORT_INPUTS, part -> search.byFingerprint(Integer.MAX_VALUE, part));
      unlessDecided(STEPS_FOR_A_PROOF, part -> compareWords(TreeLanguage::asWritten, part));
      unlessDecided(STEPS_FOR_A_PROOF, part -> compareWords(TreeLanguage::canonical, part));
      unlessDecided(STEPS_FOR_SAMPLING, search::bySampling);
      unlessDecided(STEPS_FOR_LONG_INPUTS, part -> search.byFingerprint(Integer.MAX_VALUE, part));
      witness =
          witness.map(
              found ->
                  attempt(
                          STEPS_FOR_A_SHORTER_WITNESS,
                          part -> search.byFingerprint(found.word().size() - 1, part))
                      .orElse(found));
    }

    /**
     * The same words prove the same trees. Other words may still spell the same tree, so the
     * parsers decide.
     */
    private Optional<TreeWitness> compareWords(Function<TreeLanguage, Cfg> form, Budget part) {
      Verdict verdict =
          Portfolio.of(search.letters().question(search.languages().map(form)), seed).decide(part);
      if (verdict instanceof Verdict.Proved proved) {
        proof = Optional.of(proved);
      }
      return verdict instanceof Verdict.Different different
          ? search.confirm(
              different.method(),
              search.letters().inputOf(different.counterexample().word()),
              budget)
          : Optional.empty();
    }

    private void unlessDecided(long steps, Function<Budget, Optional<TreeWitness>> method) {
      if (witness.isEmpty() && proof.isEmpty() && !budget.isSpent()) {
        witness = attempt(steps, method);
      }
    }

    private Optional<TreeWitness> attempt(
        long steps, Function<Budget, Optional<TreeWitness>> method) {
      return budget.run(rest -> rest.attempt(steps, method));
    }
  }
}
