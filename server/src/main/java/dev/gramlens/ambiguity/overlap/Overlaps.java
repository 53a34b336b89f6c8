package dev.gramlens.ambiguity.overlap;

import dev.gramlens.automata.Dfa;
import dev.gramlens.automata.Recognizer;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The test of Brabrand, Giegerich and Møller, "Analyzing Ambiguity of Context-Free Grammars". Take
 * the highest node at which two trees of a sentence differ. Either they use two productions there,
 * which then share a word, or they cut one production's input differently, and then the first
 * symbol that ends elsewhere overlaps with the rest. If not even the {@link Envelopes} do either,
 * the grammar is unambiguous.
 *
 * <p>This sees both ends of a phrase at once, so it proves palindromes, which no parser that reads
 * from one side can. Productions whose envelopes share a word may still be told apart by a {@link
 * Weighing}.
 */
public final class Overlaps {
  private record Pair(int left, int right) {}

  /** The bodies of two productions of one nonterminal. */
  record Rivals(Ints one, Ints other) {}

  private static final int MOST_UNFOLDINGS = 2;

  private final Envelopes envelopes;
  private final Budget budget;

  private Overlaps(Cfg cfg, Budget budget) {
    this.envelopes = new Envelopes(cfg, budget);
    this.budget = budget;
  }

  public static boolean provesUnambiguous(Cfg cfg, Budget budget) {
    Optional<List<Rivals>> left = rivalsLeft(cfg, budget);
    Weighings weighings = new Weighings(cfg, budget);
    return left.isPresent()
        && left.get().stream().allMatch(pair -> weighings.separate(pair.one(), pair.other()));
  }

  /**
   * The alternatives that the envelopes cannot tell apart; nothing if they allow a word to be cut
   * in two places.
   */
  static Optional<List<Rivals>> rivalsLeft(Cfg cfg, Budget budget) {
    Overlaps test = new Overlaps(cfg, budget);
    List<Cfg.Use> cuts = new ArrayList<>();
    List<Rivals> rivals = new ArrayList<>();
    for (int symbol : cfg.nonterminals().toArray()) {
      cfg.usesOf(symbol).stream().filter(test::mayEndElsewhere).forEach(cuts::add);
      pairsOf(cfg.productionsOf(symbol)).filter(test::mayShareWord).forEach(rivals::add);
    }
    for (int done = 0; done < MOST_UNFOLDINGS && !(cuts.isEmpty() && rivals.isEmpty()); done++) {
      test.envelopes.unfold();
      cuts.removeIf(use -> !test.mayEndElsewhere(use));
      rivals.removeIf(pair -> !test.mayShareWord(pair));
    }
    return cuts.isEmpty() ? Optional.of(rivals) : Optional.empty();
  }

  private static Stream<Rivals> pairsOf(List<Production> alternatives) {
    return IntStream.range(0, alternatives.size())
        .boxed()
        .flatMap(
            later ->
                alternatives.subList(0, later).stream()
                    .map(earlier -> new Rivals(earlier.body(), alternatives.get(later).body())));
  }

  private boolean mayShareWord(Rivals pair) {
    return acceptTogether(
        envelopes.of(pair.one()), envelopes.of(pair.other()), Stream.of(new Pair(0, 0)));
  }

  /**
   * Whether some nonempty word can both prolong a word of the symbol and precede one of the rest.
   */
  private boolean mayEndElsewhere(Cfg.Use use) {
    Dfa symbol = envelopes.of(use.production().symbol(use.index()));
    Dfa rest = envelopes.of(use.production().body().from(use.index() + 1));
    Stream<Pair> afterOneToken =
        IntStream.range(0, symbol.size())
            .filter(symbol::accepts)
            .boxed()
            .flatMap(end -> successors(symbol, rest, new Pair(end, 0)).stream());
    return acceptTogether(
        rest,
        rest,
        reachable(symbol, rest, afterOneToken)
            .filter(pair -> symbol.accepts(pair.left()))
            .map(pair -> new Pair(0, pair.right())));
  }

  private boolean acceptTogether(Dfa left, Dfa right, Stream<Pair> starts) {
    return reachable(left, right, starts)
        .anyMatch(pair -> left.accepts(pair.left()) && right.accepts(pair.right()));
  }

  private Stream<Pair> reachable(Dfa left, Dfa right, Stream<Pair> starts) {
    Numbering<Pair> seen = new Numbering<>();
    starts.forEach(seen::of);
    for (int done = 0; done < seen.size(); done++) {
      successors(left, right, seen.get(done)).forEach(seen::of);
    }
    return IntStream.range(0, seen.size()).mapToObj(seen::get);
  }

  private List<Pair> successors(Dfa left, Dfa right, Pair pair) {
    Dfa.State from = left.states().get(pair.left());
    budget.spend(1 + 2L * from.letters().size());
    List<Pair> found = new ArrayList<>();
    for (int move = 0; move < from.letters().size(); move++) {
      int target = right.next(pair.right(), from.letters().get(move));
      if (target != Recognizer.DEAD) {
        found.add(new Pair(from.targets().get(move), target));
      }
    }
    return found;
  }
}
