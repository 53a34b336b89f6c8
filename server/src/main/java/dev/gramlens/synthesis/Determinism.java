package dev.gramlens.synthesis;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Clauses that every LL(k) grammar without useless productions satisfies: two productions of a
 * reachable rule are not both nullable, and if one can start with a word of k tokens, the other is
 * not predicted by that word.
 *
 * <p>FIRST and FOLLOW are only bounded from below. That is enough, since larger sets never remove a
 * conflict. For k = 1 these clauses are the whole condition. For a greater k, conflicts that depend
 * on the context are left to {@link SolverTrial}.
 */
final class Determinism {
  /**
   * What can start with one word.
   *
   * @param rest by slot and index, the body from there on
   * @param predicts by slot, its body and what follows its head
   * @param after by slot, what follows its head
   */
  @SuppressWarnings("ArrayRecordComponent") // Rows are filled in place, and never compared.
  private record Row(int[][] rest, int[] predicts, int[] after) {}

  /** Two slots, and the literal that says that they belong to one reachable rule. */
  private record Rivals(int one, int other, int compete) {}

  private final Formula formula;
  private final Template template;
  private final Derivations derivations;
  private final int[] reachable;
  private final List<Rivals> rivals = new ArrayList<>();
  private final Map<Ints, Row> rows = new HashMap<>();
  private final Set<Ints> lookaheads = new HashSet<>();

  Determinism(Formula formula, Template template, Derivations derivations) {
    this.formula = formula;
    this.template = template;
    this.derivations = derivations;
    reachable = reachableSlots();
    List<Template.Slot> slots = template.slots();
    int[][] nullable = derivations.of(Ints.EMPTY).rest();
    for (int other = 1; other < slots.size(); other++) {
      for (int one = 0; one < other; one++) {
        int compete =
            formula.and(template.sameHead(slots.get(one), slots.get(other)), reachable[one]);
        if (compete != Formula.FALSE) {
          rivals.add(new Rivals(one, other, compete));
          formula.clause(-compete, -nullable[one][0], -nullable[other][0]);
        }
      }
    }
  }

  /** Forbids conflicts on a word of k tokens. */
  void require(Ints lookahead) {
    if (!lookaheads.add(lookahead)) {
      return;
    }
    Row row = row(lookahead);
    for (Rivals pair : rivals) {
      formula.clause(-pair.compete(), -row.rest()[pair.one()][0], -row.predicts()[pair.other()]);
      formula.clause(-pair.compete(), -row.rest()[pair.other()][0], -row.predicts()[pair.one()]);
    }
  }

  private int[] reachableSlots() {
    int[] rules = template.variablePerNonterminal();
    rules[template.sketch().start()] = Formula.TRUE;
    int[] slots =
        template.slots().stream().mapToInt(slot -> slot.head().select(formula, rules)).toArray();
    for (int slot = 0; slot < slots.length; slot++) {
      for (OneOf place : template.slots().get(slot).body()) {
        mark(slots[slot], place, rules);
      }
    }
    return slots;
  }

  /** Under the condition, the nonterminal at the place is in the set. */
  private void mark(int condition, OneOf place, int[] set) {
    for (int symbol : place.values()) {
      if (set[symbol] != Formula.FALSE && !template.sketch().isTerminal(symbol)) {
        formula.clause(-condition, -place.is(symbol), set[symbol]);
      }
    }
  }

  private Row row(Ints word) {
    Row known = rows.get(word);
    if (known != null) {
      return known;
    }
    int slots = template.slots().size();
    Row row = new Row(new int[slots][], new int[slots], new int[slots]);
    rows.put(word, row);
    int[] first = template.variablePerNonterminal();
    int[] follow = template.variablePerNonterminal();
    if (word.size() == 1) {
      first[word.get(0)] = Formula.TRUE;
    }
    for (int slot = 0; slot < slots; slot++) {
      Template.Slot production = template.slots().get(slot);
      row.after()[slot] = production.head().select(formula, follow);
      defineStarts(slot, word, first);
      mark(row.rest()[slot][0], production.head(), first);
      row.predicts()[slot] = continues(slot, 0, word);
      for (int index = 0; index < production.body().size(); index++) {
        mark(
            formula.and(reachable[slot], continues(slot, index + 1, word)),
            production.body().get(index),
            follow);
      }
    }
    return row;
  }

  private void defineStarts(int slot, Ints word, int[] first) {
    List<OneOf> body = template.slots().get(slot).body();
    int[] rest = new int[body.size() + 1];
    row(word).rest()[slot] = rest;
    rest[body.size()] = Formula.FALSE;
    for (int index = body.size() - 1; index >= 0; index--) {
      IntArrayList ways = IntArrayList.from(body.get(index).select(formula, first));
      for (int cut = 0; cut < word.size(); cut++) {
        ways.add(
            formula.and(
                derivations.of(word.slice(0, cut)).place()[slot][index],
                row(word.from(cut)).rest()[slot][index + 1]));
      }
      rest[index] = formula.or(ways.toArray());
    }
  }

  /** Whether the input can go on with the word at an index of a body. */
  private int continues(int slot, int index, Ints word) {
    IntArrayList ways = IntArrayList.from(row(word).rest()[slot][index]);
    for (int cut = 0; cut < word.size(); cut++) {
      ways.add(
          formula.and(
              derivations.of(word.slice(0, cut)).rest()[slot][index],
              row(word.from(cut)).after()[slot]));
    }
    return formula.or(ways.toArray());
  }
}
