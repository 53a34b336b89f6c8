package dev.gramlens.lexing;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.CodePoints;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Turns lexer rules into a {@link Network}. Each part is built knowing the node that follows it.
 */
final class NetworkBuilder {
  private static final Network.Node DEAD_END = new Network.Fork(Ints.EMPTY, false);

  private final List<Network.Node> nodes = new ArrayList<>();
  private final Numbering<IntervalSet> sets = new Numbering<>();
  private final Map<String, Integer> entryByName = new HashMap<>();
  private boolean ignoresCase;
  private boolean complete = true;

  private NetworkBuilder() {}

  static Network build(Grammar grammar) {
    return new NetworkBuilder().network(grammar);
  }

  private Network network(Grammar grammar) {
    List<LexerSpec.Entry> entries = grammar.lexer().entries();
    List<String> modes =
        Stream.concat(
                Stream.of(LexerSpec.DEFAULT_MODE), entries.stream().map(LexerSpec.Entry::mode))
            .distinct()
            .toList();
    for (int entry = 0; entry < entries.size(); entry++) {
      entryByName.putIfAbsent(entries.get(entry).rule().name(), entry);
    }
    int[] starts =
        IntStream.range(0, entries.size()).map(entry -> rule(grammar, entry, modes)).toArray();
    return new Network(
        nodes,
        IntStream.range(0, sets.size()).mapToObj(sets::get).toList(),
        Ints.of(starts),
        modes,
        modes.stream().map(mode -> contestants(entries, mode)).toList(),
        complete);
  }

  private static Ints contestants(List<LexerSpec.Entry> entries, String mode) {
    return Ints.of(
        IntStream.range(0, entries.size())
            .filter(entry -> entries.get(entry).mode().equals(mode))
            .filter(entry -> !entries.get(entry).rule().is(Rule.Trait.FRAGMENT))
            .toArray());
  }

  private int rule(Grammar grammar, int index, List<String> modes) {
    LexerSpec.Entry entry = grammar.lexer().entries().get(index);
    ignoresCase = entry.ignoresCase();
    Map<Outcome, Integer> stops = new HashMap<>();
    return choice(
        entry.rule().body(),
        alternative ->
            stops.computeIfAbsent(
                Outcome.of(grammar, index, alternative, modes),
                outcome -> add(new Network.Stop(outcome))));
  }

  /**
   * Neighbours that each read one character become one set: some lexers list hundreds of ranges.
   */
  private int choice(Expr.Choice choice, ToIntFunction<Expr.Sequence> next) {
    IntArrayList starts = new IntArrayList();
    List<Expr.Sequence> alternatives = choice.alternatives();
    int index = 0;
    while (index < alternatives.size()) {
      int after = next.applyAsInt(alternatives.get(index));
      IntervalSet set = new IntervalSet();
      while (index < alternatives.size()
          && readsOneCharacter(alternatives.get(index))
          && next.applyAsInt(alternatives.get(index)) == after) {
        set.addAll(setOf(alternatives.get(index++).items().get(0)));
      }
      starts.add(set.isNil() ? part(alternatives.get(index++), after) : read(set, after));
    }
    return starts.size() == 1 ? starts.get(0) : add(new Network.Fork(Ints.of(starts), false));
  }

  private static boolean readsOneCharacter(Expr.Sequence alternative) {
    List<Expr> items = alternative.items();
    return items.size() == 1
        && (items.get(0) instanceof Expr.Characters
            || (items.get(0) instanceof Expr.Literal literal
                && literal.text().codePoints().count() == 1));
  }

  /** Gives the first node of the part. */
  private int part(Expr expr, int next) {
    if (expr instanceof Expr.Sequence sequence) {
      int first = next;
      for (int index = sequence.items().size() - 1; index >= 0; index--) {
        first = part(sequence.items().get(index), first);
      }
      return first;
    } else if (expr instanceof Expr.Choice choice) {
      return choice(choice, alternative -> next);
    } else if (expr instanceof Expr.Repeat repeat) {
      return repeat(repeat, next);
    } else if (expr instanceof Expr.Literal literal) {
      return literal(literal.text(), next);
    } else if (expr instanceof Expr.Characters || expr instanceof Expr.AnyBut) {
      return read(setOf(expr), next);
    } else if (expr instanceof Expr.Name name) {
      return call(name.name(), next);
    }
    return expr instanceof Expr.Note ? next : unknown();
  }

  private int repeat(Expr.Repeat repeat, int next) {
    int fork = add(DEAD_END);
    int body = part(repeat.body(), repeat.times() == Expr.Repeat.Times.AT_MOST_ONCE ? next : fork);
    nodes.set(
        fork,
        new Network.Fork(
            repeat.greedy() ? Ints.of(body, next) : Ints.of(next, body), !repeat.greedy()));
    return repeat.times() == Expr.Repeat.Times.AT_LEAST_ONCE ? body : fork;
  }

  private int literal(String text, int next) {
    int first = next;
    for (int end = text.length(); end > 0; end = text.offsetByCodePoints(end, -1)) {
      first = read(setOf(text.codePointBefore(end)), first);
    }
    return first;
  }

  private int call(String name, int next) {
    Integer entry = entryByName.get(name);
    if (entry != null) {
      return add(new Network.Call(entry, next));
    }
    return name.equals("EOF") ? add(new Network.AtEnd(next)) : unknown();
  }

  private IntervalSet setOf(Expr expr) {
    if (expr instanceof Expr.Characters characters) {
      return ignoresCase ? characters.inEitherCase() : characters.set();
    }
    if (expr instanceof Expr.Literal literal) {
      return setOf(literal.text().codePointAt(0));
    }
    IntervalSet excluded = new IntervalSet();
    expr.children().forEach(member -> excluded.addAll(setOf(member)));
    return CodePoints.allBut(excluded);
  }

  private IntervalSet setOf(int character) {
    return ignoresCase ? CodePoints.inEitherCase(character, character) : IntervalSet.of(character);
  }

  private int read(IntervalSet set, int next) {
    return add(new Network.Read(sets.of(set), next));
  }

  private int unknown() {
    complete = false;
    return add(DEAD_END);
  }

  private int add(Network.Node node) {
    Budget.checkpoint();
    nodes.add(node);
    return nodes.size() - 1;
  }
}
