package dev.gramlens.checks;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.CodePoints;
import dev.gramlens.lexing.LexerAutomaton;
import dev.gramlens.lexing.Outcome;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lexer rules that never win: earlier rules of their mode match every text that they
 * match.
 *
 * <p>A rule wins on a text just if it is the first to match in the automaton's state after that
 * text. So a breadth-first walk decides it, and meets a shortest example first. The walk enters
 * only states in which an undecided rule is still running, and gives a rule the benefit of the
 * doubt where the automaton is cut off or too large.
 */
final class Shadows {
  private static final int MOST_STATES = 100_000;

  /**
   * @param example a shortest text that the rule matches
   * @param winners the entries that take its texts, starting with the one that takes the example
   */
  record Shadow(String example, Set<Integer> winners) {}

  private record Path(LexerAutomaton.State state, @Nullable Path before, int character) {
    String text() {
      StringBuilder reversed = new StringBuilder();
      for (Path path = this; path.before != null; path = path.before) {
        reversed.appendCodePoint(path.character);
      }
      return reversed.reverse().toString();
    }
  }

  private final LexerCode code;
  private final Budget budget;
  private final BitSet cleared = new BitSet();
  private final SortedMap<Integer, Shadow> shadows = new TreeMap<>();

  private Shadows(LexerCode code, Budget budget) {
    this.code = code;
    this.budget = budget;
  }

  /** By the index of the shadowed entry. */
  static SortedMap<Integer, Shadow> of(LexerAutomaton automaton, LexerCode code, Budget budget) {
    Shadows search = new Shadows(code, budget);
    for (int mode = 0; mode < automaton.modes().size(); mode++) {
      search.walk(automaton.start(mode, budget));
    }
    search.shadows.keySet().removeIf(search.cleared::get);
    return automaton.isFaithful() ? search.shadows : new TreeMap<>();
  }

  private void walk(LexerAutomaton.State start) {
    Set<LexerAutomaton.State> seen = new HashSet<>(Set.of(start));
    Deque<Path> todo = new ArrayDeque<>(List.of(new Path(start, null, 0)));
    while (!todo.isEmpty()) {
      Path path = todo.remove();
      LexerAutomaton.State state = path.state();
      judge(state, path);
      judge(state.atEnd(budget), path);
      if (state.contestants().allMatch(cleared::get)) {
        continue;
      }
      if (seen.size() > MOST_STATES || state.isCut(budget)) {
        state.contestants().forEach(cleared::set);
        continue;
      }
      state.edges(budget).stream()
          .filter(edge -> seen.add(edge.target()))
          .map(edge -> new Path(edge.target(), path, CodePoints.mostReadable(edge.characters())))
          .sorted(Comparator.comparingInt(next -> CodePoints.rank(next.character())))
          .forEach(todo::add);
    }
  }

  /**
   * Clears the matching rules up to the first that is sure to match, and notes that it beats the
   * others.
   */
  private void judge(LexerAutomaton.State state, Path path) {
    int winner = -1;
    for (Outcome match : state.matches()) {
      int entry = match.entry();
      if (winner < 0 || code.isGuarded(entry)) {
        cleared.set(entry);
        winner = winner >= 0 || code.isGuarded(entry) ? winner : entry;
      } else if (!cleared.get(entry)) {
        shadows
            .computeIfAbsent(entry, key -> new Shadow(path.text(), new LinkedHashSet<>()))
            .winners()
            .add(winner);
      }
    }
  }
}
