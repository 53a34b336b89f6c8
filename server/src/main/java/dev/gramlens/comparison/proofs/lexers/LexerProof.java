package dev.gramlens.comparison.proofs.lexers;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.lexing.LexerAutomaton;
import dev.gramlens.lexing.Modes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The premise that carries a proof from letters over to texts: each text that could break the
 * agreement's requirement is the same word of the alphabet for both.
 *
 * @param originals each side's language over its own terminals
 */
public record LexerProof(
    Both<Grammar> grammars, Both<Cfg> originals, Alphabet alphabet, Agreement agreement)
    implements Proof {
  private static final int MOST_NAMED = 10;

  @Override
  public String method() {
    return "lexers";
  }

  @Override
  public Set<Side> included() {
    return Set.of();
  }

  @Override
  public void replay(Both<Cfg> languages, Budget budget) {
    new AgreementCheck(agreement, grammars.map(LexerAutomaton::of), originals, alphabet, budget)
        .run();
  }

  @Override
  public List<Step> steps(Both<Cfg> languages) {
    List<Step> steps = new ArrayList<>();
    boolean isMutual = agreement.requirement() == Requirement.EQUAL;
    String included =
        "the "
            + (agreement.requirement().forbidsExtraIn(Side.GRAMMAR) ? Side.GRAMMAR : Side.REFERENCE)
                .id();
    steps.add(
        new Step(
            "A text that "
                + (isMutual ? "either side" : included)
                + " accepts is cut into the same tokens by both lexers.",
            "In each of the "
                + Words.count(agreement.places().size(), "pair")
                + " of states that they can reach, both match alike, neither matches,\n"
                + "or the text is rejected "
                + (isMutual ? "on both sides." : "by " + included + ".")));
    addIfAny(
        steps,
        "The modes correspond: %s.",
        modes(),
        "Both lexers enter and leave them on the same lexemes.");
    addIfAny(
        steps,
        "Both lexers have the same %s.",
        twinRules(),
        "They are written alike, so they match alike at any depth and length.");
    addIfAny(
        steps,
        "Tokens with different names share lexemes: %s.",
        unlikeLetters(),
        "The parser rules are compared with each such pair as one token; the grammar's name is"
            + " first.");
    return steps;
  }

  private static void addIfAny(List<Step> steps, String claim, List<String> names, String reason) {
    if (!names.isEmpty()) {
      steps.add(new Step(claim.replace("%s", Words.list(names, MOST_NAMED, "and")), reason));
    }
  }

  private List<String> modes() {
    Both<List<String>> names = grammars.map(grammar -> LexerAutomaton.of(grammar).modes());
    return agreement.modes().stream()
        .filter(pair -> !pair.equals(Both.of(side -> Modes.INITIAL.current())))
        .map(pair -> joined(Both.of(side -> names.get(side).get(pair.get(side)))))
        .toList();
  }

  private List<String> twinRules() {
    return agreement.twins().stream()
        .flatMap(place -> place.states().grammar().contestants().boxed())
        .distinct()
        .sorted()
        .map(
            entry ->
                "rule "
                    + Words.quoted(grammars.grammar().lexer().entries().get(entry).rule().name()))
        .toList();
  }

  private List<String> unlikeLetters() {
    return IntStream.range(0, alphabet.size())
        .filter(letter -> alphabet.isShared(letter) && !alphabet.isNamedAlike(letter))
        .mapToObj(letter -> joined(Both.of(side -> alphabet.token(side, letter).display())))
        .toList();
  }

  private static String joined(Both<String> names) {
    return names.grammar().equals(names.reference())
        ? names.grammar()
        : names.grammar() + " = " + names.reference();
  }
}
