package dev.gramlens.comparison.predictive;

import dev.gramlens.comparison.Comparer;
import dev.gramlens.comparison.Comparison;
import dev.gramlens.comparison.Pairing;
import dev.gramlens.comparison.causes.Explanation;
import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Opening;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.parsing.PredictiveParser;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The outcome of comparing two grammars as predictive parsers. The usual methods run on the
 * grammars of {@link ParsedLanguage}, and a {@link PredictiveParser} for each side confirms every
 * difference.
 *
 * @param sentences the comparison of what the parsers accept
 * @param prefix tokens that only one parser reads without an error, if some were found. That alone
 *     does not make the languages differ: a parser may read on where no sentence can follow.
 * @param explanation the causes of the counterexample, if there is one
 */
public record ParserComparison(
    Comparison sentences, Optional<Prefix> prefix, Optional<Explanation> explanation) {
  private static final double SHARE_FOR_SENTENCES = 0.8;
  private static final long STEPS_FOR_A_PREFIX = 5_000_000;

  /**
   * A word of letters on which just one parser fails.
   *
   * @param shortest whether it is known that no such word has fewer tokens
   */
  public record Prefix(Counterexample example, boolean shortest) {}

  /** Compares two grammars without {@link Obstacles}. A spent budget gives an unknown verdict. */
  public static ParserComparison of(
      Both<Grammar> grammars,
      Requirement requirement,
      TokenOptions tokens,
      long seed,
      Budget budget) {
    Optional<Search> search =
        budget.run(rest -> Optional.of(new Search(grammars, requirement, tokens, seed, rest)));
    return search
        .map(ready -> ready.run(budget))
        .orElseGet(
            () ->
                new ParserComparison(
                    Comparison.undecided(grammars), Optional.empty(), Optional.empty()));
  }

  private static final class Search {
    private final Both<Grammar> grammars;
    private final Requirement requirement;
    private final TokenOptions tokens;
    private final long seed;
    private final Pairing plain;
    private final Pairing parsed;
    private final Both<PredictiveParser> parsers;

    Search(
        Both<Grammar> grammars,
        Requirement requirement,
        TokenOptions tokens,
        long seed,
        Budget budget) {
      this.grammars = grammars;
      this.requirement = requirement;
      this.tokens = tokens;
      this.seed = seed;
      plain = Pairing.of(grammars, tokens, budget);
      parsed =
          plain.over(
              grammars.map(
                  grammar -> ParsedLanguage.sentences(ParsedLanguage.fromStart(grammar), budget)));
      parsers = grammars.map(PredictiveParser::new);
    }

    ParserComparison run(Budget budget) {
      Comparison sentences = compare(parsed, budget.withShareOfTime(SHARE_FOR_SENTENCES));
      if (sentences.verdict() instanceof Verdict.Proved) {
        return new ParserComparison(sentences, Optional.empty(), Optional.empty());
      }
      Optional<Prefix> prefix = budget.run(rest -> rest.attempt(STEPS_FOR_A_PREFIX, this::prefix));
      Optional<Verdict.Different> different =
          sentences.verdict() instanceof Verdict.Different found
              ? Optional.of(found)
              : budget.run(rest -> prefix.flatMap(start -> completed(start.example(), rest)));
      Optional<Verdict.Different> confirmed =
          different.filter(found -> isConfirmed(found.counterexample(), PredictiveParser::accepts));
      Verdict verdict = confirmed.isPresent() ? confirmed.get() : new Verdict.Unknown();
      Alphabet alphabet =
          confirmed
              .map(found -> found.counterexample().question().alphabet())
              .orElse(sentences.alphabet());
      return new ParserComparison(
          new Comparison(verdict, alphabet, sentences.checkedUpToLength(), sentences.assumptions()),
          prefix,
          confirmed.map(
              found ->
                  ParserCauses.of(
                      grammars, plain.question(requirement), found.counterexample(), budget)));
    }

    private Comparison compare(Pairing pairing, Budget budget) {
      return new Comparer(grammars, requirement, tokens, seed)
          .compare(pairing, Opening.NONE, budget);
    }

    private Optional<Prefix> prefix(Budget budget) {
      Comparison prefixes =
          compare(
              plain.over(
                  grammars.map(
                      grammar ->
                          ParsedLanguage.prefixes(ParsedLanguage.fromStart(grammar), budget))),
              budget);
      return prefixes.verdict() instanceof Verdict.Different different
              && isConfirmed(
                  different.counterexample(),
                  (parser, word, rest) -> parser.parse(word, rest).position() == word.size())
          ? Optional.of(
              new Prefix(
                  different.counterexample(), prefixes.isShortest(different.counterexample())))
          : Optional.empty();
    }

    private Optional<Verdict.Different> completed(Counterexample prefix, Budget budget) {
      Question question = parsed.question(requirement);
      return Completion.of(
              question.languages().get(prefix.acceptedBy()),
              ParserCauses.lettersIn(question, prefix),
              budget)
          .flatMap(sentence -> question.confirm(sentence, budget))
          .map(example -> new Verdict.Different("prefix", example));
    }

    private interface Test {
      boolean passes(PredictiveParser parser, Ints word, Budget budget);
    }

    /**
     * A run is linear in its word, so it needs no budget, and a witness found at the deadline is
     * not lost.
     */
    private boolean isConfirmed(Counterexample example, Test test) {
      return Stream.of(Side.values())
          .allMatch(
              side ->
                  test.passes(
                          parsers.get(side),
                          ParserCauses.tokensOf(example, side),
                          Budget.unlimited())
                      == (side == example.acceptedBy()));
    }
  }
}
