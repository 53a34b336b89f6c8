package dev.gramlens.comparison.proofs.lexers;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Lazy;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.lexing.LexerAutomaton;
import dev.gramlens.lexing.Outcome;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Tells where a grammar rejects every text in which the other side's lexer reads on. If {@code +=}
 * is a new operator, the old lexer stops after {@code +} and begins its next token with {@code =}.
 * Where no sentence has such a token after {@code +}, the new operator takes no text away.
 */
public final class DeadEnds {
  private final LexerAutomaton automaton;
  private final Cfg language;
  private final Lazy<Map<Integer, List<Outcome>>> outcomesByEntry;
  private final Map<Outcome, IntervalSet> sequels = new HashMap<>();

  /** Takes a grammar's lexer, and its language over its own terminals. */
  public DeadEnds(LexerAutomaton automaton, Cfg language) {
    this.automaton = automaton;
    this.language = language;
    outcomesByEntry =
        new Lazy<>(() -> automaton.outcomes().collect(Collectors.groupingBy(Outcome::entry)));
  }

  /**
   * Whether the grammar rejects the input after each character that {@code other} can read and
   * {@code own} cannot.
   */
  public boolean isDeadEnd(LexerAutomaton.State own, LexerAutomaton.State other, Budget budget) {
    return own.winner()
        .filter(match -> Effects.shows(match) && match.modeChanges().isEmpty())
        .map(match -> sequels.computeIfAbsent(match, key -> findSequels(match, budget)))
        .filter(
            sequel -> readable(other, budget).subtract(readable(own, budget)).and(sequel).isNil())
        .isPresent();
  }

  /** All characters that can follow the match in an accepted text, and maybe more. */
  private IntervalSet findSequels(Outcome match, Budget budget) {
    BitSet followers = new BitSet();
    for (Cfg.Use use : language.usesOf(match.terminal())) {
      budget.poll();
      followers.or(language.firstFollow().lookahead(use.production(), use.index() + 1));
    }
    LexerAutomaton.State start = automaton.start(automaton.modeOf(match.entry()), budget);
    if (start.winner().isPresent() || start.isCut(budget)) {
      return IntervalSet.COMPLETE_CHAR_SET;
    }
    IntervalSet characters = new IntervalSet();
    for (LexerAutomaton.Edge edge : start.edges(budget)) {
      budget.spend(10);
      if (edge.target()
          .contestants()
          .boxed()
          .flatMap(entry -> outcomesByEntry.get().getOrDefault(entry, List.of()).stream())
          .anyMatch(next -> !Effects.shows(next) || followers.get(next.terminal()))) {
        characters.addAll(edge.characters());
      }
    }
    return characters;
  }

  private static IntervalSet readable(LexerAutomaton.State state, Budget budget) {
    IntervalSet characters = new IntervalSet();
    state.edges(budget).forEach(edge -> characters.addAll(edge.characters()));
    return characters;
  }
}
