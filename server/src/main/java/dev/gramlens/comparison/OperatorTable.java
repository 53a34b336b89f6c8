package dev.gramlens.comparison;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Precedence;
import dev.gramlens.grammar.Production;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * How a grammar's operators group: by the order of the alternatives in an ANTLR rule, or by Bison's
 * declarations. Two grammars with the same sentences can differ in this, and so build other trees.
 */
final class OperatorTable {
  /** An operator by its first token. Bison's belong to no rule, and count as binary. */
  private record Operator(String rule, Origin.Role role, String token) {}

  private final Map<Operator, Precedence> levels = new LinkedHashMap<>();

  OperatorTable(Grammar grammar) {
    new TreeMap<>(grammar.precedence())
        .forEach(
            (token, precedence) ->
                levels.put(
                    new Operator("", Origin.Role.BINARY, grammar.vocabulary().get(token).display()),
                    precedence));
    // A token that begins several operators of a rule does not tell which one is meant.
    Set<Operator> unclear = new HashSet<>();
    Cfg cfg = grammar.cfg();
    for (Production production : cfg.productions()) {
      Origin origin = production.origin();
      for (int token : firstTokens(production, cfg).stream().toArray()) {
        Operator operator = new Operator(origin.rule(), origin.role(), cfg.name(token));
        if (levels.put(operator, precedenceOf(origin.expr())) != null) {
          unclear.add(operator);
        }
      }
    }
    levels.keySet().removeAll(unclear);
  }

  /**
   * A phrase such as {@code a '+' b '*' c} that the two tables group differently, with its rule.
   */
  Optional<String> differenceFrom(OperatorTable other) {
    List<Operator> shared = levels.keySet().stream().filter(other.levels::containsKey).toList();
    for (Operator left : shared) {
      Budget.checkpoints(shared.size());
      for (Operator right : shared) {
        if (canMeet(left, right) && grouping(left, right) != other.grouping(left, right)) {
          return Optional.of(phrase(left, right));
        }
      }
    }
    return Optional.empty();
  }

  private static BitSet firstTokens(Production production, Cfg cfg) {
    int operands =
        switch (production.origin().role()) {
          case BINARY -> 2;
          case PREFIX, SUFFIX -> 1;
          default -> production.size();
        };
    return operands == production.size()
        ? new BitSet()
        : cfg.firstFollow().first(production.body().slice(0, production.size() - operands));
  }

  /** An earlier alternative binds tighter. */
  private static Precedence precedenceOf(Expr alternative) {
    boolean isRight =
        alternative instanceof Expr.Sequence items
            && items.note(Expr.Note.Kind.RIGHT_ASSOCIATIVE).isPresent();
    return new Precedence(
        -alternative.span().start(),
        isRight ? Precedence.Associativity.RIGHT : Precedence.Associativity.LEFT);
  }

  /** Whether one operand can stand between them. */
  private static boolean canMeet(Operator left, Operator right) {
    return left.rule().equals(right.rule())
        && left.role() != Origin.Role.SUFFIX
        && right.role() != Origin.Role.PREFIX;
  }

  /** Which of the two takes the operand between them. */
  private Precedence.Associativity grouping(Operator left, Operator right) {
    Precedence first = requireNonNull(levels.get(left));
    int order = Integer.compare(first.level(), requireNonNull(levels.get(right)).level());
    if (order == 0) {
      return first.associativity();
    }
    return order > 0 ? Precedence.Associativity.LEFT : Precedence.Associativity.RIGHT;
  }

  private static String phrase(Operator left, Operator right) {
    return (left.role() == Origin.Role.BINARY ? "a " : "")
        + left.token()
        + " b "
        + right.token()
        + (right.role() == Origin.Role.BINARY ? " c" : "")
        + (left.rule().isEmpty() ? "" : " in " + Words.quoted(left.rule()));
  }
}
