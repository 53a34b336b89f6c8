package dev.gramlens.comparison.lexers;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.proofs.lexers.Agreement;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.lexing.LexerAutomaton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What two lexers have in common, and where they part.
 *
 * @param lexemes the pairs of terminals that some text is read as, each with a few such texts.
 *     Tokens that no sentence has on either side are left out.
 * @param agreement present if the lexers are known to cut alike all texts that could break the
 *     requirement
 * @param seeds texts that they match differently, the shortest first
 */
public record LexerComparison(
    Map<Both<Integer>, Set<String>> lexemes, Optional<Agreement> agreement, List<Seed> seeds) {
  /** Takes two grammars that have lexers, and the languages in question. */
  public static LexerComparison of(
      Both<Grammar> grammars, Both<Cfg> languages, Requirement requirement, Budget budget) {
    budget.report("comparing the lexers");
    Matches matches = new Matches(languages, requirement);
    ProductWalk walk =
        new ProductWalk(grammars.map(LexerAutomaton::of), languages, matches, budget);
    return new LexerComparison(matches.letters(), walk.agreement(requirement), walk.seeds());
  }
}
