package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.noncanonical.NoncanonicalFilter;
import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.EndOfInput;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Precedence;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The {@code potential-ambiguity} findings: the choices that the noncanonical test cannot clear.
 * Those whose branches are seen to meet again come first. The others are shown only while they are
 * few, since many of them say more about the test than about the grammar.
 */
public final class PotentialAmbiguity {
  /** A few seconds of work. These bound the wait where the caller's budget does not. */
  private static final long STEPS_FOR_TEST = 300_000_000;

  private static final long STEPS_FOR_FOLLOWING = 30_000_000;
  private static final int MOST_UNDECIDED = 3;
  private static final int MOST_FINDINGS = 20;

  private final Grammar grammar;
  private final Cfg cfg;
  private final Causes causes = new Causes();
  private final Set<Location> meetingDecisions = new HashSet<>();
  private final Map<Location, Parting> undecidedByDecision = new LinkedHashMap<>();

  private PotentialAmbiguity(Grammar grammar) {
    this.grammar = grammar;
    cfg = EndOfInput.remove(grammar.cfg()).trimmed();
  }

  /** One finding for each cause; fewer or none if the budget runs out. */
  public static List<Finding> findings(Grammar grammar, Budget budget) {
    PotentialAmbiguity analysis = new PotentialAmbiguity(grammar);
    List<Parting> partings =
        within(
                budget,
                STEPS_FOR_TEST,
                part -> NoncanonicalFilter.run(analysis.cfg, part).partings())
            .orElse(List.of());
    boolean followedAll =
        within(budget, STEPS_FOR_FOLLOWING, part -> analysis.follow(partings, part)).orElse(false);
    return analysis.report(followedAll);
  }

  private static <T> Optional<T> within(Budget budget, long steps, Function<Budget, T> work) {
    return budget.run(whole -> whole.attempt(steps, part -> Optional.of(work.apply(part))));
  }

  /** Sorts the partings by what becomes of them; tells whether it got through all. */
  private boolean follow(List<Parting> partings, Budget budget) {
    for (Parting parting : partings) {
      Location decision = cfg.origin(parting.production().head()).location();
      if (causes.count() == MOST_FINDINGS) {
        return false;
      }
      if (meetingDecisions.contains(decision)
          || hasPrecedence(parting.production())
          || hasPrecedence(parting.rival())) {
        continue;
      }
      Rejoining.Result result = Rejoining.follow(cfg, parting, budget);
      if (result.outcome() == Rejoining.Outcome.MEET) {
        causes.add(result);
        meetingDecisions.add(decision);
        undecidedByDecision.remove(decision);
      } else if (result.outcome() == Rejoining.Outcome.UNDECIDED) {
        undecidedByDecision.putIfAbsent(decision, parting);
      }
    }
    return true;
  }

  private List<Finding> report(boolean followedAll) {
    List<List<Parting>> shown = new ArrayList<>(causes.partings());
    if (followedAll && shown.size() + undecidedByDecision.size() <= MOST_UNDECIDED) {
      undecidedByDecision.values().forEach(parting -> shown.add(List.of(parting)));
    }
    Severity severity = grammar.tool() == Tool.ANTLR ? Severity.HINT : Severity.INFORMATION;
    return shown.stream()
        .map(partings -> PartingMessage.finding(partings, severity))
        .sorted(Comparator.comparingInt(finding -> finding.location().span().start()))
        .toList();
  }

  /** Whether the author has told Yacc how to settle this production's conflicts. */
  private boolean hasPrecedence(Production production) {
    return production.body().stream().anyMatch(grammar.precedence()::containsKey)
        || (production.origin().expr() instanceof Expr.Sequence alternative
            && Precedence.of(grammar, alternative).isPresent());
  }
}
