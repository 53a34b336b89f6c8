package dev.gramlens.synthesis;

import dev.gramlens.core.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Literals that say which parts of a {@link Template} derive a word: the table of Cocke, Younger
 * and Kasami, shared by all examples.
 *
 * <p>Each literal is equivalent to its definition. Definitions could support each other in a circle
 * only along a left recursion. No LL(k) grammar has one, and it is forbidden here, so every literal
 * has its true value.
 */
final class Derivations {
  /**
   * What derives one word.
   *
   * @param place by slot and index, the symbol there
   * @param rest by slot and index, the body from there on
   */
  @SuppressWarnings("ArrayRecordComponent") // Rows are filled in place, and never compared.
  record Row(int[] symbol, int[][] place, int[][] rest) {}

  private final Formula formula;
  private final Template template;
  private final Map<Ints, Row> rows = new HashMap<>();

  Derivations(Formula formula, Template template) {
    this.formula = formula;
    this.template = template;
    forbidLeftRecursion();
  }

  /** Recurses on the length of the word, which {@link Limits#EXAMPLE_TOKENS} bounds. */
  Row of(Ints word) {
    Row known = rows.get(word);
    if (known != null) {
      return known;
    }
    int slots = template.slots().size();
    Row row = new Row(template.variablePerNonterminal(), new int[slots][], new int[slots][]);
    rows.put(word, row);
    if (word.size() <= 1) {
      row.symbol()[word.isEmpty() ? template.blank() : word.get(0)] = Formula.TRUE;
    }
    List<Row> prefixes =
        IntStream.rangeClosed(0, word.size()).mapToObj(cut -> of(word.slice(0, cut))).toList();
    List<Row> suffixes =
        IntStream.rangeClosed(0, word.size()).mapToObj(cut -> of(word.from(cut))).toList();
    for (int slot = 0; slot < slots; slot++) {
      defineBody(slot, row, prefixes, suffixes);
    }
    defineRules(row);
    return row;
  }

  private void defineBody(int slot, Row row, List<Row> prefixes, List<Row> suffixes) {
    List<OneOf> body = template.slots().get(slot).body();
    row.place()[slot] =
        body.stream().mapToInt(place -> place.select(formula, row.symbol())).toArray();
    int[] rest = new int[body.size() + 1];
    row.rest()[slot] = rest;
    rest[body.size()] = row.symbol()[template.blank()];
    for (int index = body.size() - 1; index >= 0; index--) {
      int[] cuts = new int[prefixes.size()];
      for (int cut = 0; cut < cuts.length; cut++) {
        cuts[cut] =
            formula.and(
                prefixes.get(cut).place()[slot][index], suffixes.get(cut).rest()[slot][index + 1]);
      }
      rest[index] = formula.or(cuts);
    }
  }

  private void defineRules(Row row) {
    List<Template.Slot> slots = template.slots();
    for (int rule : template.nonterminals()) {
      formula.defineAsAny(
          row.symbol()[rule],
          IntStream.range(0, slots.size())
              .map(slot -> formula.and(slots.get(slot).head().is(rule), row.rest()[slot][0]))
              .filter(way -> way != Formula.FALSE)
              .toArray());
    }
  }

  private void forbidLeftRecursion() {
    int[][] corners =
        IntStream.range(0, template.slots().size())
            .mapToObj(this::leftCorners)
            .toArray(int[][]::new);
    int[] rules = template.nonterminals();
    for (int target : rules) {
      int[] leadsToTarget = template.variablePerNonterminal();
      for (int slot = 0; slot < corners.length; slot++) {
        int slotLeads = formula.variable();
        for (int corner : rules) {
          formula.clause(
              -corners[slot][corner],
              corner == target ? Formula.FALSE : -leadsToTarget[corner],
              slotLeads);
        }
        OneOf head = template.slots().get(slot).head();
        for (int rule : head.values()) {
          formula.clause(-slotLeads, -head.is(rule), leadsToTarget[rule]);
        }
      }
      formula.clause(-leadsToTarget[target]);
    }
  }

  /** By symbol, whether a nonterminal stands in the slot with only nullable symbols before it. */
  private int[] leftCorners(int slot) {
    int[] corners = new int[template.blank()];
    Arrays.fill(corners, Formula.FALSE);
    List<OneOf> body = template.slots().get(slot).body();
    int atLeft = Formula.TRUE;
    for (int index = 0; index < body.size(); index++) {
      for (int rule : template.nonterminals()) {
        corners[rule] = formula.or(corners[rule], formula.and(atLeft, body.get(index).is(rule)));
      }
      atLeft = formula.and(atLeft, of(Ints.EMPTY).place()[slot][index]);
    }
    return corners;
  }
}
