package dev.gramlens.comparison.proofs.derivatives;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The derivative of a sentential form by a token: finitely many forms that together have exactly
 * the words {@code w} for which the token followed by {@code w} is a word of the form.
 *
 * <p>In a tree of {@code A}, the path down to the first token consists of {@linkplain JointGrammar
 * corners}. It leaves the cycle of {@code A} by some corner {@code B -> v X t}. What follows the
 * token is then a word of the derivative of {@code X}, one of {@code t}, and one of the rest of
 * {@code A} after {@code B}. So the derivatives of all symbols can be tabulated from the bottom up,
 * whatever empty rules, left recursion and cycles there are.
 */
public final class Derivatives {
  private final JointGrammar grammar;
  private final Cfg cfg;
  private final List<SortedMap<Integer, Set<Ints>>> table = new ArrayList<>();

  public Derivatives(Both<Cfg> languages, Budget budget) {
    grammar = new JointGrammar(languages, budget);
    cfg = grammar.cfg();
    for (int symbol = 0; symbol < cfg.symbolCount(); symbol++) {
      table.add(
          new TreeMap<>(cfg.isTerminal(symbol) ? Map.of(symbol, Set.of(Ints.EMPTY)) : Map.of()));
    }
    for (int[] component : JointGrammar.components(cfg)) {
      for (JointGrammar.Corner corner : JointGrammar.corners(cfg, component)) {
        if (!Ints.of(component).contains(corner.first())) {
          Arrays.stream(component).forEach(symbol -> tabulate(symbol, corner, budget));
        }
      }
    }
  }

  /** The grammar whose symbols the forms consist of. */
  public Cfg cfg() {
    return cfg;
  }

  /** The claim that the other side has every sentence of this one. */
  public Claim inclusionOf(Side side) {
    return new Claim(Ints.of(grammar.start(side)), List.of(Ints.of(grammar.start(side.other()))));
  }

  public boolean isNullable(Ints form) {
    return cfg.shortest().length(form) == 0;
  }

  /** The tokens that a word of the form can begin with. */
  public SortedSet<Integer> firstTokens(Ints form) {
    SortedSet<Integer> tokens = new TreeSet<>();
    for (int symbol : form.array()) {
      tokens.addAll(table.get(symbol).keySet());
      if (!cfg.isNullable(symbol)) {
        break;
      }
    }
    return tokens;
  }

  /** The derivative of one symbol. The set is shared: do not change it. */
  public Set<Ints> after(int token, int symbol) {
    return table.get(symbol).getOrDefault(token, Set.of());
  }

  /** The derivative of a union of forms, in ascending order. */
  public List<Ints> after(int token, List<Ints> forms, Budget budget) {
    Set<Ints> derivative = new TreeSet<>();
    for (Ints form : forms) {
      for (int index = 0; index < form.size(); index++) {
        budget.poll();
        for (Ints remainder : after(token, form.get(index))) {
          budget.spend(2 + form.size());
          derivative.add(remainder.concat(form.from(index + 1)));
        }
        if (!cfg.isNullable(form.get(index))) {
          break;
        }
      }
    }
    return List.copyOf(derivative);
  }

  JointGrammar grammar() {
    return grammar;
  }

  private void tabulate(int symbol, JointGrammar.Corner exit, Budget budget) {
    Integer rest = grammar.rests().get(new JointGrammar.Rest(symbol, exit.head()));
    Ints tail = rest == null ? exit.tail() : exit.tail().append(rest);
    table
        .get(exit.first())
        .forEach(
            (token, remainders) -> {
              Set<Ints> derivative =
                  table.get(symbol).computeIfAbsent(token, key -> new TreeSet<>());
              for (Ints remainder : remainders) {
                budget.spend(2 + remainder.size() + tail.size());
                derivative.add(remainder.concat(tail));
              }
            });
  }
}
