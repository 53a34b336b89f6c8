package dev.gramlens.lookahead;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.FirstFollow;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * LL(1) conflicts. Each nonterminal with several productions is a decision: a rule, a group, an
 * optional part or a loop. A production is predicted by the tokens that can start it and, if it can
 * match nothing, by those that can follow the decision. A token that predicts two is a conflict.
 *
 * <p>Operator rules are judged in their flat form, so what precedence settles is no conflict.
 * Useless parts, unknown parts and what {@link EndlessDecisions} explains are left out.
 */
public final class LlConflicts {
  private final Cfg cfg;
  private final FirstFollow sets;
  private final EndlessDecisions endless;
  private final BitSet placeholders = new BitSet();

  private LlConflicts(Grammar grammar, Budget budget) {
    cfg = grammar.cfg();
    sets = cfg.firstFollow();
    endless = new EndlessDecisions(cfg, budget);
    for (Terminal terminal : grammar.vocabulary().terminals()) {
      if (terminal.kind() == Terminal.Kind.PLACEHOLDER) {
        placeholders.set(terminal.id());
      }
    }
  }

  /** One finding for each decision that the next token does not settle. */
  public static List<Finding> findings(Grammar grammar, Budget budget) {
    List<Conflict> conflicts = of(grammar, budget);
    ConflictWording wording = new ConflictWording(grammar, budget);
    // The states of an exception, and the copies of a counted part, share their text.
    return conflicts.stream().map(wording::finding).distinct().toList();
  }

  static List<Conflict> of(Grammar grammar, Budget budget) {
    if (grammar.tool() == Tool.YACC) {
      return List.of();
    }
    LlConflicts search = new LlConflicts(grammar, budget);
    List<Conflict> conflicts = new ArrayList<>();
    for (int symbol = search.cfg.terminalCount(); symbol < search.cfg.symbolCount(); symbol++) {
      budget.spend(search.cfg.productionsOf(symbol).size());
      if (search.isDecision(symbol)) {
        search.firstConflict(symbol).ifPresent(conflicts::add);
      }
    }
    return conflicts;
  }

  private boolean isDecision(int symbol) {
    return cfg.productionsOf(symbol).size() > 1
        && cfg.origin(symbol).role() != Origin.Role.SET
        && cfg.contexts().isUseful(symbol)
        && !endless.isLeftRecursive(symbol);
  }

  private Optional<Conflict> firstConflict(int decision) {
    BitSet taken = new BitSet();
    List<Production> productions = cfg.productionsOf(decision);
    for (Production production : productions) {
      BitSet predicted = predicting(production);
      if (predicted.intersects(taken)) {
        Production rival =
            productions.stream()
                .filter(other -> predicting(other).intersects(predicted))
                .findFirst()
                .orElseThrow();
        predicted.and(predicting(rival));
        return Optional.of(classify(rival, production, predicted));
      }
      taken.or(predicted);
    }
    return Optional.empty();
  }

  private BitSet predicting(Production production) {
    if (!cfg.shortest().isProductive(production)) {
      return new BitSet();
    }
    BitSet tokens = sets.first(production.body());
    if (isNullable(production) && !endless.hidesRecursion(production.head())) {
      tokens.or(sets.follow(production.head()));
    }
    tokens.andNot(placeholders);
    return tokens;
  }

  private Conflict classify(Production earlier, Production later, BitSet shared) {
    BitSet starting = sets.first(earlier.body());
    starting.and(sets.first(later.body()));
    starting.and(shared);
    if (!starting.isEmpty()) {
      return new Conflict(Conflict.Kind.SAME_START, later, earlier, starting);
    }
    if (isNullable(earlier) && isNullable(later)) {
      return new Conflict(Conflict.Kind.BOTH_EMPTY, later, earlier, shared);
    }
    return isNullable(later)
        ? new Conflict(Conflict.Kind.START_OR_FOLLOW, earlier, later, shared)
        : new Conflict(Conflict.Kind.START_OR_FOLLOW, later, earlier, shared);
  }

  private boolean isNullable(Production production) {
    return cfg.shortest().length(production.body()) == 0;
  }
}
