package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Method;
import dev.gramlens.comparison.model.Opening;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.rules.RuleSearch;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of comparing the languages of two grammars' start rules.
 *
 * @param checkedUpToLength no counterexample has this many tokens or fewer; -1 if nothing is known
 * @param assumptions sentences that name what is not modelled
 */
public record Comparison(
    Verdict verdict, Alphabet alphabet, int checkedUpToLength, List<String> assumptions) {
  private static final long STEPS_FOR_A_BETTER_WITNESS = 20_000_000;
  private static final long STEPS_FOR_AN_EARLY_PROOF = 3_000_000;
  private static final long STEPS_FOR_THE_LEXERS_ALONE = 30_000_000;

  /**
   * Compares two grammars that have rules and no errors. A spent budget gives an unknown verdict.
   */
  public static Comparison of(
      Both<Grammar> grammars, Requirement requirement, long seed, Budget budget) {
    return of(grammars, requirement, TokenOptions.DEFAULT, seed, budget);
  }

  public static Comparison of(
      Both<Grammar> grammars,
      Requirement requirement,
      TokenOptions tokens,
      long seed,
      Budget budget) {
    return of(grammars, requirement, tokens, Opening.NONE, seed, budget);
  }

  public static Comparison of(
      Both<Grammar> grammars,
      Requirement requirement,
      TokenOptions tokens,
      Opening opening,
      long seed,
      Budget budget) {
    return budget
        .run(rest -> Optional.of(Pairing.of(grammars, tokens, requirement, rest)))
        .map(pairing -> of(grammars, pairing, requirement, tokens, opening, seed, budget))
        .orElseGet(() -> undecided(grammars));
  }

  /** The outcome when time runs out before any search begins. */
  public static Comparison undecided(Both<Grammar> grammars) {
    return new Comparison(
        new Verdict.Unknown(),
        TerminalAlignment.of(grammars.map(Grammar::vocabulary)),
        Method.NOTHING_CHECKED,
        List.of("Time or memory ran out before the search began."));
  }

  /** Compares the languages of a pairing that was made with the same {@code tokens}. */
  public static Comparison of(
      Both<Grammar> grammars,
      Pairing pairing,
      Requirement requirement,
      TokenOptions tokens,
      Opening opening,
      long seed,
      Budget budget) {
    Optional<Question> asked = budget.run(rest -> Optional.of(pairing.question(requirement)));
    Optional<Notes> notes =
        asked.flatMap(
            prepared ->
                budget.run(rest -> Optional.of(Notes.of(grammars, pairing, tokens, prepared))));
    if (notes.isEmpty()) {
      return undecided(grammars);
    }
    Question question = asked.orElseThrow();
    Portfolio portfolio = Portfolio.of(question, pairing.lexerSearch(question), seed);
    Verdict reached =
        opening
            .decide(question, budget)
            .or(() -> earlyProof(pairing, requirement, seed, budget))
            .orElseGet(() -> portfolio.decide(budget));
    Verdict verdict =
        reached instanceof Verdict.Proved && !pairing.lettersDecide()
            ? searchLexersAlone(pairing, question, budget)
            : reached;
    // The methods count letters, and take a word for which no text was found as ruled out.
    int checked =
        pairing.lettersDecide()
            ? Math.min(portfolio.checkedUpToLength(), question.shortestWithoutText() - 1)
            : Method.NOTHING_CHECKED;
    List<String> assumptions =
        new ArrayList<>(notes.get().on(verdict instanceof Verdict.Different));
    if (verdict instanceof Verdict.Unknown && !pairing.lettersDecide()) {
      assumptions.add(0, PairingNotes.doubtAboutLexers(pairing, reached instanceof Verdict.Proved));
    }

    Comparison first = new Comparison(verdict, question.alphabet(), checked, assumptions);
    if (!(verdict instanceof Verdict.Different different)) {
      return first;
    }
    Side side = different.counterexample().acceptedBy();
    Optional<Pairing> narrower = pairing.avoiding(different.counterexample());
    if (requirement == Requirement.EQUAL
        && mayFailAtTheEnd(grammars.get(side))
        && !mayFailAtTheEnd(grammars.get(side.other()))) {
      Requirement otherWay = side == Side.GRAMMAR ? Requirement.SUPERSET : Requirement.SUBSET;
      return first.improved(narrower.orElse(pairing), otherWay, seed, budget);
    }
    return narrower.map(fewer -> first.improved(fewer, requirement, seed, budget)).orElse(first);
  }

  /**
   * A short try at a proof from the rules as they are written. The portfolio sees operator rules
   * only in their flat form.
   */
  private static Optional<Verdict> earlyProof(
      Pairing pairing, Requirement requirement, long seed, Budget budget) {
    if (!pairing.flattensDifferently()) {
      return Optional.empty();
    }
    return Contender.of(() -> new RuleSearch(pairing.questionAsWritten(requirement), seed))
        .takeTurn(STEPS_FOR_AN_EARLY_PROOF, budget)
        .filter(Verdict.Proved.class::isInstance);
  }

  /** A proof over letters leaves open the texts that the lexers cut differently. */
  private static Verdict searchLexersAlone(Pairing pairing, Question question, Budget budget) {
    Contender search =
        new Contender(1, STEPS_FOR_THE_LEXERS_ALONE, pairing.lexerSearch(question).orElseThrow());
    return new Portfolio(question, List.of(search)).decide(budget);
  }

  /**
   * Whether the start rule must read EOF and is also used inside a rule. ANTLR's prediction then
   * looks past the end for what follows that use, and can refuse a sentence that the rules derive.
   * So a sentence of the other side is the better witness.
   */
  private static boolean mayFailAtTheEnd(Grammar grammar) {
    Cfg cfg = grammar.cfg();
    return grammar.tool() == Tool.ANTLR
        && !cfg.usesOf(cfg.start()).isEmpty()
        && cfg.productionsOf(cfg.start()).stream()
            .allMatch(production -> production.body().contains(Terminal.END));
  }

  /** The same, with a counterexample to a narrower question if a short search finds one. */
  private Comparison improved(Pairing pairing, Requirement requirement, long seed, Budget budget) {
    return budget
        .run(
            rest -> {
              Question question = pairing.question(requirement);
              Portfolio portfolio = Portfolio.of(question, pairing.lexerSearch(question), seed);
              return rest.attempt(
                      STEPS_FOR_A_BETTER_WITNESS, part -> Optional.of(portfolio.decide(part)))
                  .filter(Verdict.Different.class::isInstance)
                  .map(
                      better ->
                          new Comparison(
                              better, question.alphabet(), checkedUpToLength, assumptions));
            })
        .orElse(this);
  }

  /** Whether it is known that no counterexample is shorter than this one. */
  public boolean isShortest(Counterexample counterexample) {
    return counterexample.word().size() <= checkedUpToLength + 1;
  }
}
