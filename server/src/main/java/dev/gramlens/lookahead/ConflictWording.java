package dev.gramlens.lookahead;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Tool;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Puts a {@link Conflict} in terms of the author's alternatives, optional parts and loops. */
final class ConflictWording {
  private static final int TOKENS_SHOWN = 3;

  private final Cfg cfg;
  private final Grammar grammar;
  private final Followers followers;
  private final BitSet withoutLiteral = new BitSet();

  ConflictWording(Grammar grammar, Budget budget) {
    cfg = grammar.cfg();
    this.grammar = grammar;
    followers = new Followers(grammar, budget);
    grammar.vocabulary().terminals().stream()
        .filter(terminal -> terminal.literal().isEmpty())
        .forEach(terminal -> withoutLiteral.set(terminal.id()));
  }

  Finding finding(Conflict conflict) {
    String tokens = list(conflict.tokens());
    Location rival = conflict.rival().origin().location();
    boolean skips = conflict.rival().origin().role() == Origin.Role.SKIP;
    return switch (conflict.kind()) {
      case SAME_START -> sameStart(conflict, tokens);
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

  Finding finding(Clash clash, int k) {
    String tokens = Explanation.shown(cfg, clash.lookahead());
    String advice = "raise k, or let the choices differ sooner";
    if (clash.later().origin().role() == Origin.Role.SKIP) {
      return at(
          clash.earlier(), k, tokens + " can come next whether or not this part is taken", advice);
    }
    return at(
            clash.later(),
            k,
            tokens + " can come next with both this alternative and an earlier one",
            advice)
        .withRelated(clash.earlier().origin().location(), "the earlier alternative");
  }

  /** The token that the finding names first. */
  int example(Conflict conflict) {
    return examples(conflict.tokens())[0];
  }

  private Finding sameStart(Conflict conflict, String tokens) {
    String part =
        cfg.origin(conflict.production().head()).role() == Origin.Role.OPERATORS
            ? "operator"
            : "alternative";
    return at(
            conflict,
            "this %s and an earlier one can both start with %s".formatted(part, tokens),
            "factor out their common start")
        .withRelated(
            conflict.rival().origin().location(),
            "this %s can also start with %s".formatted(part, tokens));
  }

  private String entering(Conflict conflict) {
    return switch (cfg.origin(conflict.production().head()).role()) {
      case OPTIONAL -> "start this optional part and follow it";
      case LOOP -> "continue this loop and follow it";
      case GROUP -> "continue this exception and follow it";
      default -> "start this operator and follow the whole rule";
    };
  }

  private Finding at(Conflict conflict, String cause, String advice) {
    return at(conflict.production(), 1, cause, advice);
  }

  private Finding at(Production production, int k, String cause, String advice) {
    Origin origin = production.origin();
    // ANTLR copes with a conflict, so its author has nothing to mend.
    boolean anyLookahead =
        grammar.tool() == Tool.ANTLR
            || grammar
                .rule(origin.rule())
                .filter(rule -> rule.has(Expr.Note.Kind.BACKTRACKING))
                .isPresent();
    return new Finding(
        Code.LL_CONFLICT,
        anyLookahead ? Severity.HINT : Severity.WARNING,
        origin.location(),
        "'"
            + origin.rule()
            + "' is not LL("
            + k
            + "): "
            + cause
            + (anyLookahead ? "" : "; " + advice));
  }

  private Finding withFollower(Conflict conflict, Finding finding) {
    int token = example(conflict);
    return followers
        .nearest(conflict.production().head(), token)
        .map(place -> finding.withRelated(place, cfg.name(token) + " can follow from here"))
        .orElse(finding);
  }

  private String list(BitSet tokens) {
    List<String> names = Arrays.stream(examples(tokens)).mapToObj(cfg::name).toList();
    return Words.list(names, tokens.cardinality(), TOKENS_SHOWN, "or");
  }

  /** A set can hold thousands of keywords, and the identifier among them tells the most. */
  private int[] examples(BitSet tokens) {
    BitSet general = (BitSet) tokens.clone();
    general.and(withoutLiteral);
    return IntStream.concat(general.stream(), tokens.stream().filter(token -> !general.get(token)))
        .limit(TOKENS_SHOWN + 1)
        .toArray();
  }
}
