package dev.gramlens.comparison.search;

import dev.gramlens.automata.Dfa;
import dev.gramlens.automata.Nfa;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Guesses the minimal automaton of a nonterminal from its short words: two prefixes are taken to
 * lead to one state if the same short suffixes complete them. For a regular language the guess is
 * right once the suffixes are long enough. Nothing says when that is, so a guess needs a proof.
 */
public final class AutomatonGuesser {
  private final Cfg cfg;
  private final WordSets sets = new WordSets();
  private final Map<Integer, WordTable> tables = new HashMap<>();

  public AutomatonGuesser(Cfg cfg) {
    this.cfg = cfg;
  }

  /** Nothing if prefixes of more than {@code depth} letters still lead to new states. */
  public Optional<Dfa> guess(int nonterminal, int depth, Budget budget) {
    // What can follow a prefix, as a set of words for each length.
    List<Ints> completions = new ArrayList<>(List.of(words(nonterminal, 2 * depth + 1, budget)));
    Numbering<Ints> states = new Numbering<>();
    states.of(completions.get(0).slice(0, depth + 1));
    Nfa nfa = new Nfa();
    int base = nfa.addStates(1);
    nfa.skip(Nfa.START, base);
    for (int state = 0; state < completions.size(); state++) {
      Ints rest = completions.get(state);
      if (rest.size() <= depth + 1) {
        return Optional.empty();
      }
      if (rest.get(0) == WordSets.EMPTY_WORD) {
        nfa.skip(base + state, Nfa.END);
      }
      for (int letter = 0; letter < cfg.terminalCount(); letter++) {
        budget.spend(rest.size());
        Ints next = after(rest, letter);
        int target = states.of(next.slice(0, depth + 1));
        if (target == completions.size()) {
          completions.add(next);
          nfa.addStates(1);
        }
        nfa.move(base + state, letter, base + target);
      }
    }
    return Optional.of(nfa.minimal(budget));
  }

  private Ints after(Ints byLength, int letter) {
    return byLength.from(1).map(set -> sets.after(set, letter));
  }

  private Ints words(int nonterminal, int longest, Budget budget) {
    if (!tables.containsKey(nonterminal)) {
      budget.spend(8L * cfg.itemCount());
    }
    WordTable table =
        tables.computeIfAbsent(nonterminal, start -> new WordTable(cfg.startingAt(start), sets));
    int[] byLength = new int[longest + 1];
    byLength[0] = cfg.isNullable(nonterminal) ? WordSets.EMPTY_WORD : WordSets.NO_WORDS;
    for (int length = 1; length <= longest; length++) {
      byLength[length] = table.sentences(length, budget);
    }
    return Ints.of(byLength);
  }
}
