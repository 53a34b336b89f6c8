package dev.gramlens.lexing;

import dev.gramlens.grammar.Grammar;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the automata of the last few lexers, so that an edit of a parser rule repeats no work on
 * them.
 */
final class RecentAutomata {
  private static final int KEPT = 6;

  /** An automaton that has grown beyond this, about 60 MB, is not handed out again. */
  private static final long MOST_WEIGHT = 15_000_000;

  private static final Map<Network, SoftReference<LexerAutomaton>> BY_CONTENT =
      new LinkedHashMap<>(16, 0.75f, true);
  private static final Map<Grammar, WeakReference<LexerAutomaton>> BY_GRAMMAR = new WeakHashMap<>();

  private RecentAutomata() {}

  static synchronized LexerAutomaton of(Grammar grammar) {
    LexerAutomaton automaton =
        usable(BY_GRAMMAR.get(grammar)).orElseGet(() -> of(NetworkBuilder.build(grammar)));
    BY_GRAMMAR.put(grammar, new WeakReference<>(automaton));
    return automaton;
  }

  private static LexerAutomaton of(Network network) {
    LexerAutomaton automaton =
        usable(BY_CONTENT.get(network)).orElseGet(() -> new LexerAutomaton(network));
    BY_CONTENT.put(network, new SoftReference<>(automaton));
    if (BY_CONTENT.size() > KEPT) {
      BY_CONTENT.remove(BY_CONTENT.keySet().iterator().next());
    }
    return automaton;
  }

  private static Optional<LexerAutomaton> usable(@Nullable Reference<LexerAutomaton> kept) {
    return Optional.ofNullable(kept)
        .map(Reference::get)
        .filter(automaton -> automaton.weight() < MOST_WEIGHT);
  }
}
