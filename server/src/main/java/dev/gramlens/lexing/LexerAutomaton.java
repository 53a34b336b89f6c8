package dev.gramlens.lexing;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * A lexer as a deterministic automaton for each mode, built as far as it is walked.
 *
 * <p>The state after a text says which rules match exactly that text. The lexer reads on while
 * there is an edge, and then takes the {@link State#winner} of the last state that had one.
 * Predicates count as true. A recursive rule makes the automaton infinite, so {@link State#edges}
 * stops at a depth, and says so. An automaton can be shared between threads; its states are
 * compared by identity.
 */
public final class LexerAutomaton {
  /** How deep {@link State#edges} follows rules into themselves. */
  private static final int RECURSION_BOUND = 2;

  /** The characters that lead to a state. Nothing may change the set. */
  public record Edge(IntervalSet characters, State target) {}

  private final Network network;
  private final Alphabet alphabet;
  private final Stepper stepper;
  private final Map<List<Cursor>, State> states = new HashMap<>();
  private final @Nullable State[] starts;
  private volatile long weight;

  LexerAutomaton(Network network) {
    this.network = network;
    alphabet = new Alphabet(network.sets());
    stepper = new Stepper(network, alphabet);
    starts = new State[network.modes().size()];
  }

  /** Grammars whose lexers have the same rules and tokens share one automaton. */
  public static LexerAutomaton of(Grammar grammar) {
    return RecentAutomata.of(grammar);
  }

  /** The names of the modes, the default mode first. */
  public List<String> modes() {
    return network.modes();
  }

  /** The mode in which a rule that is no fragment competes. */
  public int modeOf(int entry) {
    return IntStream.range(0, starts.length)
        .filter(mode -> network.contestants().get(mode).contains(entry))
        .findFirst()
        .orElseThrow();
  }

  public synchronized State start(int mode, Budget budget) {
    State start = starts[mode];
    if (start == null) {
      start = stateOf(stepper.start(mode, budget));
      starts[mode] = start;
    }
    return start;
  }

  /**
   * False if a part of the lexer is taken to match nothing because it is broken or undefined, or
   * because a walk so far has found it left-recursive. No proof may then rest on the automaton.
   */
  public synchronized boolean isFaithful() {
    return network.isComplete() && !stepper.metLeftRecursion();
  }

  /** What the alternatives of the competing rules do, whether or not they ever win. */
  public Stream<Outcome> outcomes() {
    Set<Integer> competing =
        network.contestants().stream()
            .flatMap(entries -> entries.stream().boxed())
            .collect(Collectors.toSet());
    return network.nodes().stream()
        .flatMap(
            node -> node instanceof Network.Stop stop ? Stream.of(stop.outcome()) : Stream.empty())
        .filter(outcome -> competing.contains(outcome.entry()));
  }

  /**
   * If a rule here and a rule of another lexer are written alike but for names and commands, what
   * the other does where this one has each of its outcomes.
   */
  public Optional<Map<Outcome, Set<Outcome>>> twinOutcomes(
      int entry, LexerAutomaton other, int otherEntry, Budget budget) {
    return Twins.of(network, entry, other.network, otherEntry, budget);
  }

  /** A measure of the memory that the states hold. */
  long weight() {
    return weight;
  }

  private synchronized State after(State state, int characterClass, Budget budget) {
    return stateOf(stepper.after(state.cursors, characterClass, budget));
  }

  private synchronized State stateOf(List<Cursor> cursors) {
    State state = states.get(cursors);
    if (state == null) {
      state = new State(List.copyOf(cursors));
      states.put(state.cursors, state);
      weight += 8L * cursors.size() + alphabet.size();
    }
    return state;
  }

  /** What the lexer knows after reading some text since the last match. */
  public final class State {
    private final List<Cursor> cursors;
    private final List<Outcome> matches = new ArrayList<>(1);
    private final int recursion;

    // Read without a lock: a thread that misses an entry computes the same one again.
    private final @Nullable State[] successors = new State[alphabet.size()];
    private volatile @Nullable Exits exits;

    private State(List<Cursor> cursors) {
      this.cursors = cursors;
      int deepest = 0;
      for (Cursor cursor : cursors) {
        if (network.nodes().get(cursor.node()) instanceof Network.Stop stop) {
          matches.add(stop.outcome());
        }
        Cursor.Call calls = cursor.calls();
        deepest = Math.max(deepest, calls == null ? 0 : calls.recursion());
      }
      recursion = deepest;
    }

    /** What the lexer does if the match ends here. */
    public Optional<Outcome> winner() {
      return matches.isEmpty() ? Optional.empty() : Optional.of(matches.get(0));
    }

    /** All alternatives that match the text, the winner first. */
    public List<Outcome> matches() {
      return Collections.unmodifiableList(matches);
    }

    /** The entries of the {@link LexerSpec} that match the text, or may match a longer one. */
    public IntStream contestants() {
      return cursors.stream().mapToInt(Cursor::entry);
    }

    /** Whether no rule matches the text or a longer one, so that the lexer stops reading. */
    public boolean isDead() {
      return cursors.isEmpty();
    }

    /** The state after one more character, which may be dead. This is exact at any depth. */
    public State next(int codePoint, Budget budget) {
      return successor(alphabet.classOf(codePoint), budget);
    }

    /**
     * The state if the input ends here. A winner there has matched {@code EOF}, and beats the one
     * here.
     */
    public State atEnd(Budget budget) {
      return after(this, Stepper.END, budget);
    }

    /** Disjoint edges, in a fixed order, to all live successors except as {@link #isCut} says. */
    public List<Edge> edges(Budget budget) {
      return exits(budget).edges();
    }

    /** Whether {@link #edges} leaves some out, because they lead too deep into a recursive rule. */
    public boolean isCut(Budget budget) {
      return exits(budget).isCut();
    }

    private State successor(int characterClass, Budget budget) {
      State successor = successors[characterClass];
      if (successor == null) {
        successor = after(this, characterClass, budget);
        successors[characterClass] = successor;
      }
      return successor;
    }

    private Exits exits(Budget budget) {
      budget.poll();
      Exits known = exits;
      if (known == null) {
        known = findExits(budget);
        exits = known;
      }
      return known;
    }

    private Exits findExits(Budget budget) {
      BitSet sets = new BitSet();
      for (Cursor cursor : cursors) {
        if (network.nodes().get(cursor.node()) instanceof Network.Read read) {
          sets.set(read.set());
        }
      }
      Map<State, BitSet> classesByTarget = new LinkedHashMap<>();
      for (BitSet group : alphabet.groups(sets)) {
        classesByTarget
            .computeIfAbsent(successor(group.nextSetBit(0), budget), target -> new BitSet())
            .or(group);
      }
      classesByTarget.keySet().removeIf(State::isDead);
      boolean cut = classesByTarget.keySet().removeIf(target -> target.recursion > RECURSION_BOUND);
      return new Exits(
          classesByTarget.entrySet().stream()
              .map(exit -> new Edge(alphabet.characters(exit.getValue()), exit.getKey()))
              .toList(),
          cut);
    }
  }

  private record Exits(List<Edge> edges, boolean isCut) {}
}
