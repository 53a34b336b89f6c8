package dev.gramlens.lookahead;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The test for LL(k). A grammar is LL(k) unless, for some leftmost derivation of {@code w A γ} and
 * two productions {@code A -> α} and {@code A -> β}, the forms {@code α γ} and {@code β γ} can
 * start with the same k tokens. The end of input pads a shorter word, and useless productions do
 * not count.
 *
 * <p>Every prefix of a shared lookahead is shared too. So the search grows words a token at a time,
 * and goes on only with those that two productions still share in a {@link CommonContext}.
 */
public final class LlK {
  private final WordTable words;
  private final Cfg cfg;
  private final BitSet tried;

  LlK(Cfg whole) {
    words = new WordTable(whole);
    cfg = words.cfg();
    tried = oneTokenOfEachKind();
  }

  /** Whether the grammar is LL(k), for a k from 1 to {@link Limits#LOOKAHEAD}. */
  public static boolean holds(Cfg cfg, int k, Budget budget) {
    return new LlK(cfg).firstClash(k, budget).isEmpty();
  }

  /** Why the grammar is not LL(k), in a line that names the place; nothing if it is. */
  public static Optional<String> objection(Cfg cfg, int k, Budget budget) {
    LlK test = new LlK(cfg);
    return test.firstClash(k, budget).map(clash -> test.describe(clash, budget));
  }

  private Optional<Clash> firstClash(int k, Budget budget) {
    return decisions()
        .mapToObj(decision -> clash(decision, k, budget))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private String describe(Clash clash, Budget budget) {
    Origin origin = clash.later().origin();
    String place = "line %d: '%s' ".formatted(origin.location().start().line() + 1, origin.rule());
    if (cfg.origin(clash.later().head()).role() == Origin.Role.RULE
        && new EndlessDecisions(cfg, budget).isLeftRecursive(clash.later().head())) {
      return place + "is left-recursive";
    }
    return place
        + (origin.role() == Origin.Role.SKIP
            ? "can both take and skip a part"
            : "has two alternatives that fit")
        + " when the lookahead is "
        + Explanation.shown(cfg, clash.lookahead());
  }

  WordTable words() {
    return words;
  }

  /** The grammar that the productions of a {@link Clash} belong to. */
  Cfg cfg() {
    return cfg;
  }

  IntStream decisions() {
    return cfg.nonterminals()
        .filter(
            symbol ->
                cfg.productionsOf(symbol).size() > 1
                    && cfg.origin(symbol).role() != Origin.Role.SET);
  }

  /** A clash on k tokens, or on fewer that end the input. */
  Optional<Clash> clash(int decision, int k, Budget budget) {
    return find(
        decision,
        k,
        clash ->
            Optional.of(clash).filter(found -> found.lookahead().size() == k || found.reachesEnd()),
        budget);
  }

  /**
   * The first answer that {@code judge} gives to a clash on at most k tokens. It sees one for each
   * word.
   */
  <T> Optional<T> find(int decision, int k, Function<Clash, Optional<T>> judge, Budget budget) {
    if (k < 1 || k > Limits.LOOKAHEAD) {
      throw new IllegalArgumentException("k is " + k);
    }
    return extend(words.of(Ints.EMPTY, budget), cfg.productionsOf(decision), k, judge, budget);
  }

  private <T> Optional<T> extend(
      Readings word,
      List<Production> rivals,
      int k,
      Function<Clash, Optional<T>> judge,
      Budget budget) {
    Predictions predictions = new Predictions(cfg, word, rivals, budget);
    BitSet contested = predictions.contested();
    contested.and(tried);
    for (int token : contested.stream().toArray()) {
      List<Production> left = predictions.on(token, budget);
      Optional<Clash> clash = clashOn(word, token, left, budget);
      Optional<T> answer = clash.flatMap(judge);
      if (answer.isEmpty() && clash.isPresent() && word.size() + 1 < k && token != Terminal.END) {
        answer = extend(words.of(clash.get().lookahead(), budget), left, k, judge, budget);
      }
      if (answer.isPresent()) {
        return answer;
      }
    }
    return Optional.empty();
  }

  /** The first two of the productions that share the word and then the token. */
  Optional<Clash> clashOn(Readings word, int token, List<Production> rivals, Budget budget) {
    for (int index = 1; index < rivals.size(); index++) {
      Production later = rivals.get(index);
      for (Production earlier : rivals.subList(0, index)) {
        Optional<Clash> clash = shared(word, token, earlier, later, budget);
        if (clash.isPresent()) {
          return clash;
        }
      }
    }
    return Optional.empty();
  }

  Optional<Clash> shared(
      Readings word, int token, Production earlier, Production later, Budget budget) {
    BitSet wanted = new BitSet();
    wanted.set(token);
    return CommonContext.reading(
            cfg,
            word,
            new CommonContext.Side(earlier, wanted),
            new CommonContext.Side(later, wanted),
            budget)
        .map(left -> new Clash(earlier, later, left, word.word().append(token)));
  }

  /**
   * Tokens that are only ever whole alternatives of the same rules, like the keywords that may
   * serve as names, can stand in for each other. They select different productions of those rules,
   * but a clash on one is a clash on each.
   */
  private BitSet oneTokenOfEachKind() {
    BitSet chosen = new BitSet();
    Set<List<Integer>> kinds = new HashSet<>();
    for (int token = 0; token < cfg.terminalCount(); token++) {
      List<Cfg.Use> uses = cfg.usesOf(token);
      if (token == Terminal.END
          || uses.stream().anyMatch(use -> use.production().size() > 1)
          || kinds.add(uses.stream().map(use -> use.production().head()).sorted().toList())) {
        chosen.set(token);
      }
    }
    return chosen;
  }
}
