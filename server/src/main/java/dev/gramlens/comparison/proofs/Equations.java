package dev.gramlens.comparison.proofs;

import dev.gramlens.comparison.model.Proof;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A regular definition for each nonterminal X of one grammar. Two facts hold at all times:
 *
 * <ul>
 *   <li><b>Derived:</b> X derives each form of its definition.
 *   <li><b>Cut:</b> each parse tree of X can be cut, strictly below its root, along one of these
 *       forms.
 * </ul>
 *
 * <p>They hold for the productions, which are the first definitions. Inlining keeps them: derive
 * further, or cut deeper. So does {@link Forms#looping}: by induction on the tree, cut deeper
 * wherever the cut starts or ends with X.
 */
final class Equations {
  private final Cfg cfg;
  private final Map<Integer, Forms> definitions = new HashMap<>();

  Equations(Cfg cfg, List<Rewrite> rewrites, Budget budget) {
    this.cfg = cfg;
    for (Rewrite rewrite : rewrites) {
      definitions.put(rewrite.nonterminal(), after(rewrite, of(rewrite.nonterminal()), budget));
    }
  }

  Cfg cfg() {
    return cfg;
  }

  boolean isNonterminal(int symbol) {
    return cfg.terminalCount() <= symbol && symbol < cfg.symbolCount();
  }

  Forms of(int nonterminal) {
    Proof.Flaw.unless(isNonterminal(nonterminal), "only a nonterminal has a definition");
    return definitions.computeIfAbsent(nonterminal, symbol -> Forms.ofProductions(cfg, symbol));
  }

  /** The result of a step, once it is seen to be what the step makes of the definition. */
  Forms after(Rewrite rewrite, Forms definition, Budget budget) {
    Forms expected =
        rewrite instanceof Rewrite.Inline inline
            ? definition.inlining(inline.uses(), this::of, budget)
            : definition.looping(rewrite.nonterminal());
    Forms stated = rewrite.result();
    Proof.Flaw.unless(
        stated.isOver(cfg)
            && FormReader.of(stated, budget).readsAll(expected, Ints::of)
            && FormReader.of(expected, budget).readsAll(stated, Ints::of),
        "a step changes the forms of " + cfg.name(rewrite.nonterminal()));
    return stated;
  }
}
