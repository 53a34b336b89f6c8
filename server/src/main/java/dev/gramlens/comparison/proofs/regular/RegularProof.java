package dev.gramlens.comparison.proofs.regular;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All sentences of one side are in a regular language, and the other side derives all of that.
 *
 * @param inner the side whose sentences the other has
 * @param bounds for nonterminals of the other side, words that they derive
 * @param runs of the inner side's rules on the bound of the other's start rule
 */
public record RegularProof(Side inner, Map<Integer, Automaton> bounds, Runs runs) implements Proof {
  public static final String METHOD = "regular";

  @Override
  public String method() {
    return METHOD;
  }

  @Override
  public Set<Side> included() {
    return Set.of(inner);
  }

  @Override
  public void replay(Both<Cfg> languages, Budget budget) {
    Cfg outer = languages.get(inner.other());
    Splits.check(outer, bounds, budget);
    runs.check(languages.get(inner), bound(outer.start()), budget);
  }

  @Override
  public List<Step> steps(Both<Cfg> languages) {
    Cfg outer = languages.get(inner.other());
    Cfg own = languages.get(inner);
    List<Step> steps = new ArrayList<>();
    outer
        .nonterminals()
        .filter(symbol -> outer.isRule(symbol) && bounds.containsKey(symbol))
        .forEach(
            rule ->
                steps.add(
                    new Step(
                        nameOf(rule, outer, inner.other())
                            + " derives all of "
                            + RegularExpression.of(bound(rule), outer),
                        "by induction on length, the alternatives build each of these from tokens"
                            + " and shorter phrases")));
    steps.add(
        new Step(
            nameOf(own.start(), own, inner)
                + " derives nothing outside "
                + RegularExpression.of(bound(outer.start()), outer),
            "whichever alternatives it takes, the automaton of that language ends in an accepting"
                + " state"));
    return steps;
  }

  private Automaton bound(int nonterminal) {
    return bounds.getOrDefault(nonterminal, Automaton.NO_WORDS);
  }

  private static String nameOf(int symbol, Cfg cfg, Side side) {
    return "the "
        + side.id()
        + "'s "
        + (cfg.isRule(symbol) ? "'" + cfg.name(symbol) + "'" : "start rule");
  }
}
