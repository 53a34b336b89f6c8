package dev.gramlens.lookahead;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Puts a {@link Conflict} in terms of the author's alternatives, optional parts and loops. */
final class ConflictWording {
  private static final int TOKENS_SHOWN = 3;

  private final Cfg cfg;
  private final Severity severity;
  private final boolean anyLookahead;
  private final Followers followers;

  ConflictWording(Grammar grammar, Budget budget) {
    cfg = grammar.cfg();
    anyLookahead = grammar.tool() == Tool.ANTLR;
    severity = anyLookahead ? Severity.HINT : Severity.WARNING;
    followers = new Followers(grammar, budget);
  }

  Finding finding(Conflict conflict) {
    String tokens = list(conflict.tokens());
    Location rival = conflict.rival().origin().location();
    boolean skips = conflict.rival().origin().role() == Origin.Role.SKIP;
    return switch (conflict.kind()) {
      case SAME_START ->
          at(
                  conflict,
                  "this alternative and an earlier one can both start with " + tokens,
                  "factor out their common start")
              .withRelated(rival, "this alternative can also start with " + tokens);
      case BOTH_EMPTY ->
          conflict.production().origin().role() == Origin.Role.SKIP
              ? at(
                  conflict,
                  "what this optional part holds can already match nothing",
                  "make it required")
              : at(
                      conflict,
                      "this alternative and an earlier one can both match nothing",
                      "let only one of them be empty")
                  .withRelated(rival, "this alternative can also match nothing");
      case START_OR_FOLLOW ->
          withFollower(
              conflict,
              skips
                  ? at(
                      conflict,
                      tokens + " can both " + entering(conflict),
                      "make what follows start differently")
                  : at(
                          conflict,
                          tokens + " can both start this alternative and follow an empty one",
                          "make what follows start differently")
                      .withRelated(rival, "this alternative can match nothing"));
    };
  }

  private String entering(Conflict conflict) {
    return switch (cfg.origin(conflict.production().head()).role()) {
      case OPTIONAL -> "start this optional part and follow it";
      case LOOP -> "continue this loop and follow it";
      default -> "start this operator and follow the whole rule";
    };
  }

  private Finding at(Conflict conflict, String cause, String advice) {
    Origin origin = conflict.production().origin();
    // ANTLR copes with a conflict, so its author has nothing to mend.
    return new Finding(
        Code.LL_CONFLICT,
        severity,
        origin.location(),
        "'" + origin.rule() + "' is not LL(1): " + cause + (anyLookahead ? "" : "; " + advice));
  }

  private Finding withFollower(Conflict conflict, Finding finding) {
    int token = conflict.tokens().nextSetBit(0);
    return followers
        .nearest(conflict.production().head(), token)
        .map(place -> finding.withRelated(place, cfg.name(token) + " can follow from here"))
        .orElse(finding);
  }

  private String list(BitSet tokens) {
    // Only the first few are named, and a set can hold thousands of keywords.
    List<String> names = new ArrayList<>(Collections.nCopies(tokens.cardinality(), ""));
    for (int index = 0, token = -1; index < names.size() && index <= TOKENS_SHOWN; index++) {
      token = tokens.nextSetBit(token + 1);
      names.set(index, cfg.name(token));
    }
    return Words.list(names, TOKENS_SHOWN, "or");
  }
}
