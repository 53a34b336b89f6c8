package dev.gramlens.ambiguity;

import dev.gramlens.ambiguity.noncanonical.Parting;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Cfg;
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

/**
 * The {@code potential-ambiguity} findings: the choices that the noncanonical test cannot clear.
 * Those whose branches are seen to meet again come first. The others are shown only while they are
 * few, since many of them say more about the test than about the grammar.
 */
final class PotentialAmbiguity {
  /** About a second of work. It bounds the wait where the caller's budget does not. */
  private static final long STEPS_FOR_FOLLOWING = 30_000_000;

  private static final int MOST_UNDECIDED = 3;
  private static final int MOST_FINDINGS = 20;

  private final Grammar grammar;
  private final Cfg cfg;
  private final Causes causes = new Causes();
  private final Set<Location> meetingDecisions = new HashSet<>();
  private final Map<Location, Parting> undecidedByDecision = new LinkedHashMap<>();

  private PotentialAmbiguity(Grammar grammar, Cfg cfg) {
    this.grammar = grammar;
    this.cfg = cfg;
  }

  /** One finding for each cause among the partings of a language; fewer if the budget runs out. */
  static List<Finding> findings(
      Grammar grammar, Cfg language, List<Parting> partings, Budget budget) {
    PotentialAmbiguity analysis = new PotentialAmbiguity(grammar, language);
    return analysis.report(
        budget
            .run(
                rest ->
                    rest.attempt(
                        STEPS_FOR_FOLLOWING, part -> Optional.of(analysis.follow(partings, part))))
            .orElse(false));
  }

  static Severity severity(Grammar grammar) {
    return grammar.tool() == Tool.ANTLR ? Severity.HINT : Severity.INFORMATION;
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

    return shown.stream()
        .map(partings -> PartingMessage.finding(partings, severity(grammar)))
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
