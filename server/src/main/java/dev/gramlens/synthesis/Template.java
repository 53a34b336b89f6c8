package dev.gramlens.synthesis;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A grammar with unknown productions: those of the sketch, and open slots. A short body is padded
 * with {@link #blank}.
 *
 * <p>Of the grammars that differ only in the order of productions and the names of new rules, few
 * are left: slots ascend by head and then by first symbol, and new rules are numbered as they are
 * first used. Every grammar without useless additions has such a form: go through the heads in
 * order, always take the production with the least first symbol, and number rules on sight.
 */
final class Template {
  /** A production, known or not. */
  record Slot(OneOf head, List<OneOf> body) {}

  private final Formula formula;
  private final Cfg sketch;
  private final int blank;
  private final List<Slot> slots = new ArrayList<>();

  /** Has exactly as many open slots as the bounds allow productions. */
  Template(Formula formula, Cfg sketch, Bounds bounds) {
    this.formula = formula;
    this.sketch = sketch;
    blank = sketch.symbolCount() + bounds.newRules();
    for (Production known : sketch.productions()) {
      slots.add(
          new Slot(
              OneOf.known(known.head()), known.body().stream().mapToObj(OneOf::known).toList()));
    }
    for (int count = 0; count < bounds.productions(); count++) {
      slots.add(openSlot(bounds.bodyLength()));
    }
    for (int index = 1; index < open().size(); index++) {
      order(open().get(index - 1), open().get(index));
    }
    numberByFirstUse();
  }

  Cfg sketch() {
    return sketch;
  }

  /** The number after the last nonterminal. */
  int blank() {
    return blank;
  }

  int[] nonterminals() {
    return IntStream.range(sketch.terminalCount(), blank).toArray();
  }

  List<Slot> slots() {
    return slots;
  }

  List<Slot> open() {
    return slots.subList(sketch.productions().size(), slots.size());
  }

  /** A literal for each symbol: a new variable for a nonterminal, and false for the others. */
  int[] variablePerNonterminal() {
    int[] literals = new int[blank + 1];
    Arrays.setAll(
        literals,
        symbol ->
            sketch.isTerminal(symbol) || symbol == blank ? Formula.FALSE : formula.variable());
    return literals;
  }

  /** For each place in an open body, whether its symbol passes the test. */
  int[] placesWith(IntPredicate test) {
    return open().stream()
        .flatMap(slot -> slot.body().stream())
        .mapToInt(place -> formula.or(place.where(test).array()))
        .toArray();
  }

  /** The grammar of the solver's last solution. */
  Cfg decode() {
    Cfg.Builder grammar = sketch.withoutProductions();
    for (int symbol = sketch.symbolCount(); symbol < blank; symbol++) {
      grammar.nonterminal("", Origin.NONE);
    }
    sketch.productions().forEach(known -> grammar.add(known.head(), known.body(), known.origin()));
    for (Slot slot : open()) {
      int[] body =
          slot.body().stream()
              .mapToInt(place -> place.valueIn(formula))
              .filter(symbol -> symbol != blank)
              .toArray();
      grammar.add(slot.head().valueIn(formula), Ints.of(body), Origin.NONE);
    }
    return grammar.build(sketch.start());
  }

  /**
   * Rules out every grammar that has all these productions, in whichever slots. One may be listed
   * twice.
   */
  void forbid(List<Production> together) {
    IntArrayList missing = new IntArrayList();
    for (Production production : together) {
      long copies =
          together.stream()
              .filter(
                  other ->
                      other.head() == production.head() && other.body().equals(production.body()))
              .count();
      missing.add(
          -formula
              .atLeast(open().stream().mapToInt(slot -> holds(slot, production)).toArray())[
              (int) copies]);
    }
    formula.clause(missing.toArray());
  }

  private int holds(Slot slot, Production production) {
    IntArrayList differences = IntArrayList.from(-slot.head().is(production.head()));
    for (int index = 0; index < slot.body().size(); index++) {
      differences.add(
          -slot.body().get(index).is(index < production.size() ? production.symbol(index) : blank));
    }
    return -formula.or(differences.toArray());
  }

  private Slot openSlot(int length) {
    int[] heads =
        IntStream.of(nonterminals())
            .filter(symbol -> hasName(symbol) || sketch.origin(symbol).role() == Origin.Role.GROUP)
            .toArray();
    int[] symbols = IntStream.rangeClosed(Terminal.END + 1, blank).filter(this::hasName).toArray();
    List<OneOf> body =
        Stream.generate(() -> OneOf.unknown(formula, symbols)).limit(length).toList();
    for (int index = 1; index < length; index++) {
      formula.clause(-body.get(index - 1).is(blank), body.get(index).is(blank));
    }
    return new Slot(OneOf.unknown(formula, heads), body);
  }

  private boolean hasName(int symbol) {
    return sketch.isTerminal(symbol)
        || symbol >= sketch.symbolCount()
        || symbol == sketch.start()
        || sketch.isRule(symbol);
  }

  private void order(Slot earlier, Slot later) {
    ascend(Formula.TRUE, earlier.head(), later.head());
    ascend(sameHead(earlier, later), earlier.body().get(0), later.body().get(0));
  }

  int sameHead(Slot one, Slot other) {
    return formula.or(
        IntStream.of(one.head().values())
            .map(head -> formula.and(one.head().is(head), other.head().is(head)))
            .toArray());
  }

  private void ascend(int condition, OneOf earlier, OneOf later) {
    for (int value : earlier.values()) {
      formula.clause(
          later
              .where(other -> other >= value)
              .append(-earlier.is(value))
              .append(-condition)
              .array());
    }
  }

  private void numberByFirstUse() {
    int[] used = new int[blank];
    Arrays.fill(used, 0, sketch.symbolCount(), Formula.TRUE);
    Arrays.fill(used, sketch.symbolCount(), blank, Formula.FALSE);
    for (Slot slot : open()) {
      for (int head : slot.head().values()) {
        formula.clause(-slot.head().is(head), used[head]);
      }
      for (OneOf place : slot.body()) {
        for (int rule = blank - 1; rule >= sketch.symbolCount(); rule--) {
          formula.clause(-place.is(rule), used[rule - 1]);
          used[rule] = formula.or(used[rule], place.is(rule));
        }
      }
    }
    for (int rule = sketch.symbolCount(); rule < blank; rule++) {
      formula.clause(formula.or(slotsOf(rule)), -used[rule]);
    }
  }

  /** For each open slot, whether it belongs to the rule. */
  int[] slotsOf(int rule) {
    return open().stream().mapToInt(slot -> slot.head().is(rule)).toArray();
  }
}
