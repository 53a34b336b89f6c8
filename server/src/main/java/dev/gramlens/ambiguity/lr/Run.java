package dev.gramlens.ambiguity.lr;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** The actions by which a bottom-up parser builds a given tree. */
final class Run {
  /** With {@code token} ahead, a reduction or, where that is null, a shift. */
  record Action(int state, int token, @Nullable Production reduction) {}

  /** An item that waits for a nonterminal, and the state in which that began. */
  private record Frame(int item, int startState) {}

  private Run() {}

  /**
   * @param automaton that of {@code source} with its {@link MidRuleActions}
   * @param derivation the productions of a leftmost derivation from an entry of {@code source}
   */
  static List<Action> of(LrAutomaton automaton, Cfg source, Ints derivation) {
    Cfg cfg = automaton.cfg();
    Items items = automaton.items();
    List<Action> actions = new ArrayList<>();
    List<Action> awaitingToken = new ArrayList<>();
    PrimitiveIterator.OfInt chosen = derivation.stream().iterator();
    int state =
        source.entries().stream()
            .boxed()
            .toList()
            .indexOf(source.productions().get(derivation.get(0)).head());
    Deque<Frame> open = new ArrayDeque<>();
    int item = automaton.kernel(state).get(0);
    while (!open.isEmpty() || items.next(item) != Items.NONE) {
      int symbol = items.next(item);
      if (symbol == Items.NONE) {
        awaitingToken.add(new Action(state, Terminal.END, items.production(item)));
        Frame outer = open.pop();
        state = automaton.next(outer.startState(), items.next(outer.item()));
        item = outer.item() + 1;
      } else if (cfg.isTerminal(symbol)) {
        awaitingToken.forEach(
            action -> actions.add(new Action(action.state(), symbol, action.reduction())));
        awaitingToken.clear();
        actions.add(new Action(state, symbol, null));
        state = automaton.next(state, symbol);
        item++;
      } else {
        open.push(new Frame(item, state));
        item =
            items.first(
                symbol < source.symbolCount()
                    ? chosen.nextInt()
                    : cfg.productionsOf(symbol).get(0).id());
      }
    }
    return actions;
  }
}
