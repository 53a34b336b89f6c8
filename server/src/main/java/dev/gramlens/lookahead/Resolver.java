package dev.gramlens.lookahead;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Finds the least k that settles a decision, or a proof that none does. Whether there is such a k
 * is undecidable, so the search is bounded and may end without either.
 *
 * <p>Two productions share lookahead of every length if, after a shared word and in one context,
 * they arrive at the same place; or both can go on with one symbol that has infinitely many words;
 * or each can go on with a symbol X that derives {@code v X ...}, for the same word v.
 */
final class Resolver {
  private static final int LEAST_BOUND = 8;
  private static final long STEPS_FOR_ALL = 8_000_000;
  private static final long LEAST_STEPS = 20_000;
  private static final long MOST_STEPS = 1_000_000;
  private final LlK test;
  private final Cfg cfg;
  private final EndlessDecisions endless;
  private final BitSet infinite;
  private final long steps;

  /** The steps are divided among the given number of conflicts. */
  private Resolver(LlK test, int conflicts, Budget budget) {
    this.test = test;
    cfg = test.cfg();
    endless = new EndlessDecisions(cfg, budget);
    infinite = infiniteSymbols(cfg);
    steps = Math.max(LEAST_STEPS, Math.min(MOST_STEPS, STEPS_FOR_ALL / Math.max(1, conflicts)));
  }

  /** Explains each clash. Those for which the budget does not last have an unknown resolution. */
  static List<Explanation> explain(LlK test, List<Clash> clashes, Budget budget) {
    List<Explanation> explained = new ArrayList<>();
    budget.run(
        all -> {
          Resolver resolver = new Resolver(test, clashes.size(), all);
          clashes.forEach(
              clash -> explained.add(new Explanation(clash, resolver.resolve(clash, all))));
          return Optional.of(explained);
        });
    for (Clash clash : clashes.subList(explained.size(), clashes.size())) {
      explained.add(
          new Explanation(clash, Resolution.of(Resolution.Kind.UNKNOWN, clash.lookahead().size())));
    }
    return explained;
  }

  private Resolution resolve(Clash clash, Budget budget) {
    int decision = clash.later().head();
    if (endless.isLeftRecursive(decision)) {
      return Resolution.of(Resolution.Kind.LEFT_RECURSION, 0);
    }
    int bound = Math.min(Limits.LOOKAHEAD, Math.max(LEAST_BOUND, clash.lookahead().size() + 2));
    Resolution found = deepen(clash, bound, budget);
    if (found.kind() == Resolution.Kind.MORE_LOOKAHEAD
        || found.kind() == Resolution.Kind.AMBIGUITY) {
      return found;
    }
    // Deepening follows a single word, and an ambiguity tells the author more than a long prefix.
    return shortest(decision, bound, this::ambiguity, budget)
        .or(
            () ->
                found.kind() == Resolution.Kind.UNKNOWN
                    ? shortest(decision, bound, this::unbounded, budget)
                    : Optional.empty())
        .orElse(found);
  }

  private Resolution deepen(Clash first, int bound, Budget budget) {
    long left = steps;
    Clash clash = first;
    while (true) {
      Clash longest = clash;
      int k = longest.lookahead().size();
      Optional<Resolution> never =
          budget.attempt(
              steps / 4, part -> ambiguity(longest, part).or(() -> unbounded(longest, part)));
      if (never.isPresent() || k >= bound || longest.reachesEnd()) {
        return never.orElse(Resolution.of(Resolution.Kind.UNKNOWN, k));
      }
      long before = budget.steps();
      Optional<Optional<Clash>> longer =
          budget.attempt(
              Math.max(0, left),
              part -> Optional.of(test.clash(longest.later().head(), k + 1, part)));
      if (longer.isEmpty()) {
        return Resolution.of(Resolution.Kind.UNKNOWN, k);
      }
      if (longer.get().isEmpty()) {
        return Resolution.of(Resolution.Kind.MORE_LOOKAHEAD, k + 1);
      }
      left -= budget.steps() - before;
      clash = longer.get().get();
    }
  }

  private Optional<Resolution> shortest(
      int decision,
      int bound,
      BiFunction<Clash, Budget, Optional<Resolution>> proof,
      Budget budget) {
    return budget.attempt(
        steps / 4,
        part ->
            IntStream.rangeClosed(1, bound)
                .mapToObj(
                    k ->
                        test.find(
                            decision,
                            k,
                            clash ->
                                clash.lookahead().size() == k
                                    ? proof.apply(clash, part)
                                    : Optional.empty(),
                            part))
                .filter(Optional::isPresent)
                .map(Optional::orElseThrow)
                .findFirst());
  }

  private Optional<Resolution> ambiguity(Clash clash, Budget budget) {
    Readings word = withoutEnd(clash, budget);
    for (int length = 0; length <= word.size(); length++) {
      Readings phrase = word.upTo(length);
      Optional<Ints> left =
          CommonContext.meeting(cfg, phrase, clash.earlier(), clash.later(), budget);
      if (left.isPresent()) {
        return Optional.of(
            Resolution.never(
                Resolution.Kind.AMBIGUITY,
                new Clash(clash.earlier(), clash.later(), left.get(), phrase.word())));
      }
    }
    // Where EOF is written, both may match the whole input and yet stop at different places.
    return Optional.of(clash)
        .filter(Clash::reachesEnd)
        .map(whole -> Resolution.never(Resolution.Kind.AMBIGUITY, whole));
  }

  private Optional<Resolution> unbounded(Clash clash, Budget budget) {
    Readings word = withoutEnd(clash, budget);
    for (int cut = 0; cut <= word.size(); cut++) {
      Readings start = word.upTo(cut);
      BitSet first = start.nextOnChoosing(clash.earlier(), budget);
      BitSet second = start.nextOnChoosing(clash.later(), budget);
      first.and(infinite);
      second.and(infinite);
      List<BitSet> candidates = new ArrayList<>();
      first.stream().filter(second::get).forEach(symbol -> candidates.add(only(symbol)));
      first.or(second);
      if (cut < word.size()) {
        candidates.add(repeating(first, word.from(cut), budget));
      }
      for (BitSet wanted : candidates) {
        if (CommonContext.reading(
                cfg,
                start,
                new CommonContext.Side(clash.earlier(), wanted),
                new CommonContext.Side(clash.later(), wanted),
                budget)
            .isPresent()) {
          return Optional.of(Resolution.never(Resolution.Kind.UNBOUNDED_PREFIX, clash));
        }
      }
    }
    return Optional.empty();
  }

  private Readings withoutEnd(Clash clash, Budget budget) {
    Ints word = clash.lookahead();
    return test.words().of(clash.reachesEnd() ? word.slice(0, word.size() - 1) : word, budget);
  }

  private static BitSet repeating(BitSet symbols, Readings word, Budget budget) {
    BitSet found = new BitSet();
    symbols.stream()
        .filter(symbol -> word.nextWithin(symbol, budget).get(symbol))
        .forEach(found::set);
    return found;
  }

  private static BitSet only(int symbol) {
    BitSet set = new BitSet();
    set.set(symbol);
    return set;
  }

  /** The symbols that lead to a recursion which adds a token on each round. */
  private static BitSet infiniteSymbols(Cfg cfg) {
    Digraph usedBy = new Digraph(cfg.symbolCount());
    cfg.productions()
        .forEach(
            production ->
                production.body().stream()
                    .forEach(symbol -> usedBy.add(symbol, production.head())));
    int[] cycleOf = usedBy.representatives();
    IntArrayList growing = new IntArrayList();
    for (Production production : cfg.productions()) {
      long withTokens = production.body().stream().filter(symbol -> hasTokens(cfg, symbol)).count();
      if (withTokens > 1
          && production.body().stream()
              .anyMatch(symbol -> cycleOf[symbol] == cycleOf[production.head()])) {
        growing.add(production.head());
      }
    }
    return usedBy.reachableFrom(growing.toArray());
  }

  private static boolean hasTokens(Cfg cfg, int symbol) {
    return !cfg.firstFollow().first(symbol).isEmpty();
  }
}
