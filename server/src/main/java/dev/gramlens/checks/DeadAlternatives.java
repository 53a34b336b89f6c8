package dev.gramlens.checks;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Shortest;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Alternatives that no input can match, because they need a lost token, or a token after EOF. Only
 * the cause is marked, not the rules that depend on it.
 */
final class DeadAlternatives {
  private final Grammar grammar;
  private final Cfg cfg;
  private final LostTokens lost;
  private final Shortest withoutEnd;
  private final Shortest withoutTokens;

  /** A rule that hides many tokens, and a file that tells of it. */
  private record Notice(Location hider, String file) {}

  private final Set<Notice> given = new HashSet<>();

  private DeadAlternatives(Grammar grammar, LostTokens lost) {
    this.grammar = grammar;
    this.lost = lost;
    cfg = grammar.cfg();
    withoutEnd = cfg.keeping(production -> !production.body().contains(Terminal.END)).shortest();
    withoutTokens =
        cfg.keeping(production -> production.body().stream().noneMatch(this::isToken)).shortest();
  }

  static List<Finding> findings(Grammar grammar, LostTokens lost, Budget budget) {
    DeadAlternatives check = new DeadAlternatives(grammar, lost);
    List<Finding> findings = new ArrayList<>();
    for (Production production : grammar.cfg().productions()) {
      budget.spend(production.size());
      if (isAlternative(production.origin()) && grammar.cfg().shortest().isProductive(production)) {
        check
            .lostToken(production)
            .or(() -> check.tokenAfterEnd(production))
            .ifPresent(findings::add);
      }
    }
    return findings;
  }

  /**
   * A group with a {@code ?} or a {@code *} counts. What a {@code +} needs, the alternative around
   * it needs.
   */
  private static boolean isAlternative(Origin origin) {
    return origin.expr() instanceof Expr.Sequence
        || (origin.role() == Origin.Role.ENTER
            && origin.expr() instanceof Expr.Repeat repeat
            && repeat.times() != Expr.Repeat.Times.AT_LEAST_ONCE
            && repeat.body() instanceof Expr.Choice);
  }

  private Optional<Finding> lostToken(Production production) {
    for (int symbol : production.body().array()) {
      Optional<LostTokens.Loss> loss = lost.of(symbol);
      if (loss.isPresent() && isNews(loss.get(), production.origin().location())) {
        Finding.Related cause = loss.get().cause();
        return Optional.of(
            finding(production, "it needs " + name(symbol) + ", " + loss.get().reason())
                .withRelated(cause.location(), cause.message()));
      }
    }
    return Optional.empty();
  }

  /**
   * A rule that hides many tokens has its own warning, so only other files tell of it, each once.
   */
  private boolean isNews(LostTokens.Loss loss, Location place) {
    String file = place.source().uri();
    Location cause = loss.cause().location();
    return !loss.oneOfMany() || (!cause.isIn(file) && given.add(new Notice(cause, file)));
  }

  private Optional<Finding> tokenAfterEnd(Production production) {
    int ender = -1;
    for (int symbol : production.body().array()) {
      if (ender >= 0 && needsToken(symbol)) {
        String end = ender == Terminal.END ? "EOF" : name(ender) + ", which ends in EOF";
        return Optional.of(finding(production, name(symbol) + " needs input after " + end));
      }
      if (ender < 0 && (symbol == Terminal.END || !withoutEnd.isProductive(symbol))) {
        ender = symbol;
      }
    }
    return Optional.empty();
  }

  private boolean needsToken(int symbol) {
    return isToken(symbol) || !withoutTokens.isProductive(symbol);
  }

  private boolean isToken(int symbol) {
    return cfg.isTerminal(symbol) && !Terminals.isEndOrUnknown(grammar, symbol);
  }

  private String name(int symbol) {
    if (cfg.isTerminal(symbol)) {
      return Terminals.quote(grammar.vocabulary().get(symbol));
    }
    return cfg.isRule(symbol)
        ? "'" + cfg.name(symbol) + "'"
        : cfg.origin(symbol).location().excerpt();
  }

  private static Finding finding(Production production, String reason) {
    Origin origin = production.origin();
    return new Finding(
        Code.DEAD_ALTERNATIVE,
        Severity.WARNING,
        origin.location(),
        "this "
            + (origin.expr() instanceof Expr.Sequence ? "alternative" : "part")
            + " of '"
            + origin.rule()
            + "' can never match: "
            + reason);
  }
}
