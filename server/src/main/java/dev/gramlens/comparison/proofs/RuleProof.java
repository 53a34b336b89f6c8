package dev.gramlens.comparison.proofs;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A proof rule by rule, after Temprado-Battad, Sarasa-Cabezuelo and Sierra, "Checking the
 * conformance of grammar refinements with respect to initial context-free grammars". Its symbols
 * are those of the trimmed grammars.
 *
 * <p>Each {@link Claim} says that a nonterminal A of one side has only words of a nonterminal B of
 * the other, its <i>partner</i>. All claims of a side follow at once, by induction on the height of
 * parse trees. Take a tree of A. It can be cut strictly below its root along one of the claim's
 * forms (see {@link Equations}). The checker has seen that B derives this form, with each
 * nonterminal replaced by one of its partners. The trees under the cut are lower, so these partners
 * derive the same pieces of the word, and B derives the word. The start symbols must be partners.
 *
 * @param rewrites for each side, the steps from its productions to its definitions
 * @param claims for each side that is included in the other, the claims about its nonterminals
 */
public record RuleProof(Both<List<Rewrite>> rewrites, Map<Side, List<Claim>> claims)
    implements Proof {
  /** One member of a pair has only words of the other. */
  public sealed interface Claim {
    Both<Integer> pair();
  }

  /** The forms are the productions, and the partner has the same ones in the same order. */
  public record SameProductions(Both<Integer> pair) implements Claim {}

  /**
   * The partner derives the forms of the definition.
   *
   * @param unfoldings further steps on the definition, for this claim alone
   * @param depth how deeply the partner may nest definitions inside its own
   */
  public record Derived(Both<Integer> pair, List<Rewrite.Inline> unfoldings, int depth)
      implements Claim {}

  @Override
  public String method() {
    return "rules";
  }

  @Override
  public Set<Side> included() {
    return claims.keySet();
  }

  @Override
  public void replay(Both<Cfg> languages, Budget budget) {
    Flaw.unless(
        languages.grammar().terminalCount() == languages.reference().terminalCount(),
        "the sides have different letters");
    Both<Equations> sides =
        Both.of(side -> new Equations(languages.get(side).trimmed(), rewrites.get(side), budget));
    claims.forEach((side, own) -> new ClaimChecker(side, sides, own, budget).check());
  }

  @Override
  public List<Step> steps(Both<Cfg> languages) {
    return new RuleProofText(this, languages.map(Cfg::trimmed)).steps();
  }
}
