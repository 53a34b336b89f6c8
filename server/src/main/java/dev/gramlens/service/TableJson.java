package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sets, the LL(k) table and the conflicts of a grammar.
 *
 * @param verdict {@code ll}, {@code conflicts} or {@code unknown}; of the whole grammar
 * @param end how the end of input is spelled here
 * @param unfinished whether time or a bound on size has left out rules, rows or conflicts
 */
public record TableJson(
    String verdict,
    int k,
    String end,
    List<RuleSets> rules,
    List<Row> table,
    List<ConflictJson> conflicts,
    boolean unfinished,
    List<String> notes) {
  /**
   * The sets of a rule.
   *
   * @param firstK with {@code followK}, the sets of k tokens; null if k is 1 or there are too many
   * @param why a chain for each token of {@code first} and {@code follow}; null past the bound on
   *     size
   */
  public record RuleSets(
      String rule,
      boolean nullable,
      List<String> first,
      List<String> follow,
      @Nullable List<List<String>> firstK,
      @Nullable List<List<String>> followK,
      @Nullable List<Why> why) {}

  /** What puts a token into the set {@code first} or {@code follow}. */
  public record Why(String set, String token, List<Step> chain) {}

  /** An alternative that takes part in a chain, and a sentence that says how. */
  public record Step(String rule, LocationJson location, String message) {}

  /** A rule, or with {@code part} a group, a loop or an optional part of it. */
  public record Row(
      String rule,
      @Nullable String part,
      LocationJson location,
      List<Choice> choices,
      List<Cell> cells) {}

  /** One way through a row. Numbers run through the whole table, from 1. */
  public record Choice(int number, String text, LocationJson location) {}

  /**
   * The choices that a lookahead predicts.
   *
   * @param after if the context decides between them, an input for each after which it is taken
   */
  public record Cell(
      List<String> lookahead,
      List<Integer> choices,
      boolean conflict,
      @Nullable List<List<String>> after) {}

  /**
   * Two choices that k tokens do not tell apart.
   *
   * @param prefix an input that leads to the decision; null if the shortest is too long
   * @param resolution the id of a {@link Resolution.Kind}
   * @param leastK the least k that decides, if one is known
   * @param checkedUpToK for an unknown resolution, the greatest k known not to decide
   */
  public record ConflictJson(
      String rule,
      @Nullable String part,
      List<Choice> choices,
      @Nullable List<String> prefix,
      List<String> lookahead,
      String resolution,
      @Nullable Integer leastK,
      @Nullable Integer checkedUpToK,
      List<String> explanation) {}

  /** The table of a grammar, as far as the budget lasts. */
  public static TableJson of(Grammar grammar, int k, Budget budget) {
    return new Tabulation(grammar, k, rule -> true, List.of()).result(budget);
  }
}
