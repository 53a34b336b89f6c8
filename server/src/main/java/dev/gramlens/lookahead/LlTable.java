package dev.gramlens.lookahead;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The LL(k) table of a grammar. Its lookaheads are only as long as it takes to decide: a cell for
 * {@code a} stands for all k tokens that start with {@code a}.
 */
public final class LlTable {
  /**
   * The productions that a lookahead predicts.
   *
   * @param contexts where there are several and no conflict, the context decides, as LL(k) allows
   *     and strong LL(k) does not; these are then, for each, the symbols to the left of a place
   *     that selects it
   */
  public record Cell(
      Ints lookahead, List<Production> productions, boolean conflict, List<Ints> contexts) {}

  private final LlK test;
  private final int k;

  public LlTable(Cfg cfg, int k) {
    test = new LlK(cfg);
    this.k = k;
  }

  /**
   * The given grammar without its useless productions. Cells and clashes hold productions of this
   * one.
   */
  public Cfg cfg() {
    return test.cfg();
  }

  public IntStream decisions() {
    return test.decisions();
  }

  public Optional<Clash> clash(int decision, Budget budget) {
    return test.clash(decision, k, budget);
  }

  /** Explains each clash. Those for which the budget does not last have an unknown resolution. */
  public List<Explanation> explain(List<Clash> clashes, Budget budget) {
    return Resolver.explain(test, clashes, budget);
  }

  /** The cells of a nonterminal, unless there are more than {@code most}. */
  public Optional<List<Cell>> row(int nonterminal, int most, Budget budget) {
    List<Cell> cells = new ArrayList<>();
    fill(
        test.words().of(Ints.EMPTY, budget), cfg().productionsOf(nonterminal), cells, most, budget);
    return cells.size() > most ? Optional.empty() : Optional.of(cells);
  }

  /** FIRST_k of a useful nonterminal, unless it has more than {@code most} words. */
  public Optional<List<Ints>> first(int nonterminal, int most, Budget budget) {
    return list(
        word -> word.nextWithin(nonterminal, budget),
        word -> word.isDerivedBy(nonterminal),
        most,
        budget);
  }

  /**
   * FOLLOW_k, unless it has more than {@code most} words. A shorter word ends with the end of
   * input.
   */
  public Optional<List<Ints>> follow(int nonterminal, int most, Budget budget) {
    return list(word -> word.nextAfter(nonterminal, budget), word -> false, most, budget);
  }

  private Optional<List<Ints>> list(
      Function<Readings, BitSet> next, Predicate<Readings> isWhole, int most, Budget budget) {
    List<Ints> found = new ArrayList<>();
    Deque<Ints> todo = new ArrayDeque<>(List.of(Ints.EMPTY));
    while (!todo.isEmpty() && found.size() + todo.size() <= most) {
      budget.poll();
      Ints word = todo.remove();
      if (isFull(word)) {
        found.add(word);
        continue;
      }
      Readings readings = test.words().of(word, budget);
      if (isWhole.test(readings)) {
        found.add(word);
      }
      next.apply(readings).get(0, cfg().terminalCount()).stream()
          .mapToObj(word::append)
          .forEach(todo::add);
    }
    return todo.isEmpty() ? Optional.of(found) : Optional.empty();
  }

  private void fill(
      Readings word, List<Production> rivals, List<Cell> cells, int most, Budget budget) {
    Predictions predictions = new Predictions(cfg(), word, rivals, budget);
    for (int token : predictions.tokens().toArray()) {
      if (cells.size() > most) {
        return;
      }
      List<Production> left = predictions.on(token, budget);
      Ints longer = word.word().append(token);
      if (left.size() == 1) {
        cells.add(new Cell(longer, left, false, List.of()));
      } else if (!isFull(longer)) {
        fill(test.words().of(longer, budget), left, cells, most, budget);
      } else if (test.clashOn(word, token, left, budget).isPresent()) {
        cells.add(new Cell(longer, left, true, List.of()));
      } else {
        cells.add(
            new Cell(
                longer,
                left,
                false,
                left.stream()
                    .map(one -> test.shared(word, token, one, one, budget).orElseThrow().left())
                    .toList()));
      }
    }
  }

  private boolean isFull(Ints word) {
    return word.size() == k || (!word.isEmpty() && word.last() == Terminal.END);
  }
}
