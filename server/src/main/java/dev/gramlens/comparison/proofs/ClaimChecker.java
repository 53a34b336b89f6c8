package dev.gramlens.comparison.proofs;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Production;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Checks the claims of one side of a {@link RuleProof}, each on the assumption of all. */
final class ClaimChecker {
  private final Side side;
  private final Equations own;
  private final Equations other;
  private final List<RuleProof.Claim> claims;
  private final Budget budget;
  private final Map<Integer, Ints> partners = new HashMap<>();

  ClaimChecker(Side side, Both<Equations> sides, List<RuleProof.Claim> claims, Budget budget) {
    this.side = side;
    this.claims = claims;
    this.budget = budget;
    own = sides.get(side);
    other = sides.get(side.other());
    for (RuleProof.Claim claim : claims) {
      int symbol = claim.pair().get(side);
      int partner = claim.pair().get(side.other());
      Proof.Flaw.unless(
          own.isNonterminal(symbol) && other.isNonterminal(partner),
          "a claim is not about two nonterminals");
      partners.merge(symbol, Ints.of(partner), Ints::concat);
    }
  }

  void check() {
    Proof.Flaw.unless(
        readings(own.cfg().start()).contains(other.cfg().start()),
        "nothing is claimed about the start rules");
    for (RuleProof.Claim claim : claims) {
      int symbol = claim.pair().get(side);
      int partner = claim.pair().get(side.other());
      Proof.Flaw.unless(
          claim instanceof RuleProof.Derived derived
              ? derives(partner, symbol, derived)
              : hasProductions(partner, symbol),
          other.cfg().name(partner) + " lacks a form of " + own.cfg().name(symbol));
    }
  }

  /** The other side's symbols that have all words of a symbol. */
  private Ints readings(int symbol) {
    return own.cfg().isTerminal(symbol)
        ? Ints.of(symbol)
        : partners.getOrDefault(symbol, Ints.EMPTY);
  }

  private boolean derives(int partner, int symbol, RuleProof.Derived claim) {
    Forms forms = own.of(symbol);
    for (Rewrite.Inline unfolding : claim.unfoldings()) {
      Proof.Flaw.unless(unfolding.nonterminal() == symbol, "a step is about another nonterminal");
      forms = own.after(unfolding, forms, budget);
    }
    IntFunction<Optional<Forms>> definitions =
        inner -> other.isNonterminal(inner) ? Optional.of(other.of(inner)) : Optional.empty();
    return new FormReader(other.of(partner), definitions, claim.depth(), budget)
        .readsAll(forms, this::readings);
  }

  private boolean hasProductions(int partner, int symbol) {
    List<Production> wanted = own.cfg().productionsOf(symbol);
    List<Production> offered = other.cfg().productionsOf(partner);
    return wanted.size() == offered.size()
        && IntStream.range(0, wanted.size())
            .allMatch(index -> readsAs(wanted.get(index).body(), offered.get(index).body()));
  }

  private boolean readsAs(Ints body, Ints otherBody) {
    budget.spend(1L + body.size());
    return body.size() == otherBody.size()
        && IntStream.range(0, body.size())
            .allMatch(at -> readings(body.get(at)).contains(otherBody.get(at)));
  }
}
