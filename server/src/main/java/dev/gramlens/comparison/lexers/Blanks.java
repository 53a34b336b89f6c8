package dev.gramlens.comparison.lexers;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Numbering;
import dev.gramlens.lexing.LexerAutomaton;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Finds the characters that two lexers both pass over between tokens: the largest set such that, on
 * each side, each of them begins a match, and whatever is read from there consists of them and is
 * dropped. Both lexers then resume after the whole run, whether they drop it at once or in pieces.
 */
final class Blanks {
  private static final int MOST_STATES = 16;

  /** The characters that begin a dropped lexeme, and all that it can hold. */
  private record Run(IntervalSet first, IntervalSet all) {}

  private Blanks() {}

  static IntervalSet of(Both<LexerAutomaton.State> starts, Budget budget) {
    Both<List<Run>> runs =
        starts.map(
            start ->
                start.edges(budget).stream().flatMap(edge -> run(edge, budget).stream()).toList());
    IntervalSet blanks = IntervalSet.of(0, Character.MAX_CODE_POINT);
    for (int size = -1; size != blanks.size(); ) {
      size = blanks.size();
      blanks = beginnings(runs.grammar(), blanks).and(beginnings(runs.reference(), blanks));
    }
    return blanks;
  }

  private static IntervalSet beginnings(List<Run> runs, IntervalSet within) {
    IntervalSet first = new IntervalSet();
    runs.stream()
        .filter(run -> run.all().subtract(within).isNil())
        .forEach(run -> first.addAll(run.first()));
    return first;
  }

  private static Optional<Run> run(LexerAutomaton.Edge first, Budget budget) {
    IntervalSet all = new IntervalSet(first.characters());
    Numbering<LexerAutomaton.State> states = new Numbering<>();
    states.of(first.target());
    for (int next = 0; next < states.size(); next++) {
      LexerAutomaton.State state = states.get(next);
      if (next == MOST_STATES
          || state.winner().filter(Matches::onlyDrops).isEmpty()
          || state.isCut(budget)
          || state.atEnd(budget).winner().isPresent()) {
        return Optional.empty();
      }
      for (LexerAutomaton.Edge edge : state.edges(budget)) {
        all.addAll(edge.characters());
        states.of(edge.target());
      }
    }
    return Optional.of(new Run(first.characters(), all));
  }
}
