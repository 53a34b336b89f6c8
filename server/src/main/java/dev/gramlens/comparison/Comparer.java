package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Both;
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
 * Compares the languages of two grammars that have rules and no errors. It pairs their tokens,
 * seeks a verdict, and then looks for a better witness if the first is weak. A spent budget gives
 * an unknown verdict.
 */
public record Comparer(
    Both<Grammar> grammars, Requirement requirement, TokenOptions tokens, long seed) {
  private static final long STEPS_FOR_A_BETTER_WITNESS = 20_000_000;
  private static final long STEPS_FOR_AN_EARLY_PROOF = 3_000_000;
  private static final long STEPS_FOR_THE_LEXERS_ALONE = 30_000_000;

  public Comparer(Both<Grammar> grammars, Requirement requirement) {
    this(grammars, requirement, TokenOptions.DEFAULT, 0);
  }

  public Comparison compare(Budget budget) {
    return compare(Opening.NONE, budget);
  }

  public Comparison compare(Opening opening, Budget budget) {
    return budget
        .run(rest -> Optional.of(Pairing.of(grammars, tokens, requirement, rest)))
        .map(pairing -> compare(pairing, opening, budget))
        .orElseGet(() -> Comparison.undecided(grammars));
  }

  /** Compares the languages of a pairing that was made with the same {@link #tokens}. */
  public Comparison compare(Pairing pairing, Opening opening, Budget budget) {
    return budget
        .run(rest -> Optional.of(pairing.question(requirement)))
        .flatMap(
            question ->
                budget
                    .run(rest -> Optional.of(Notes.of(grammars, pairing, tokens, question)))
                    .map(notes -> decide(pairing, question, notes, opening, budget)))
        .map(first -> withBestWitness(first, pairing, budget))
        .orElseGet(() -> Comparison.undecided(grammars));
  }

  private Comparison decide(
      Pairing pairing, Question question, Notes notes, Opening opening, Budget budget) {
    Portfolio portfolio = Portfolio.of(question, pairing.lexerSearch(question), seed);
    Verdict reached =
        opening
            .decide(question, budget)
            .or(() -> earlyProof(pairing, budget))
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
    List<String> assumptions = new ArrayList<>(notes.on(verdict instanceof Verdict.Different));
    if (verdict instanceof Verdict.Unknown && !pairing.lettersDecide()) {
      assumptions.add(0, PairingNotes.doubtAboutLexers(pairing, reached instanceof Verdict.Proved));
    }
    return new Comparison(verdict, question.alphabet(), checked, assumptions);
  }

  /**
   * A short try at a proof from the rules as they are written. The portfolio sees operator rules
   * only in their flat form.
   */
  private Optional<Verdict> earlyProof(Pairing pairing, Budget budget) {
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

  private Comparison withBestWitness(Comparison first, Pairing pairing, Budget budget) {
    if (!(first.verdict() instanceof Verdict.Different different)) {
      return first;
    }
    Side side = different.counterexample().acceptedBy();
    Optional<Pairing> narrower = pairing.avoiding(different.counterexample());
    if (requirement == Requirement.EQUAL
        && mayFailAtTheEnd(grammars.get(side))
        && !mayFailAtTheEnd(grammars.get(side.other()))) {
      Requirement otherWay = side == Side.GRAMMAR ? Requirement.SUPERSET : Requirement.SUBSET;
      return improved(first, narrower.orElse(pairing), otherWay, budget);
    }
    return narrower.map(fewer -> improved(first, fewer, requirement, budget)).orElse(first);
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

  /** The same outcome, with a counterexample to a narrower question if a short search finds one. */
  private Comparison improved(
      Comparison first, Pairing pairing, Requirement narrow, Budget budget) {
    return budget
        .run(
            rest -> {
              Question question = pairing.question(narrow);
              Portfolio portfolio = Portfolio.of(question, pairing.lexerSearch(question), seed);
              return rest.attempt(
                      STEPS_FOR_A_BETTER_WITNESS, part -> Optional.of(portfolio.decide(part)))
                  .filter(Verdict.Different.class::isInstance)
                  .map(
                      better ->
                          new Comparison(
                              better,
                              question.alphabet(),
                              first.checkedUpToLength(),
                              first.assumptions()));
            })
        .orElse(first);
  }
}
