package dev.gramlens.ambiguity.overlap;

import dev.gramlens.automata.Dfa;
import dev.gramlens.automata.Recognizer;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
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
 * from one side can.
 */
public final class Overlaps {
  private record Pair(int left, int right) {}

  private static final int MOST_UNFOLDINGS = 2;

  private final Envelopes envelopes;
  private final Budget budget;

  private Overlaps(Cfg cfg, Budget budget) {
    this.envelopes = new Envelopes(cfg, budget);
    this.budget = budget;
  }

  public static boolean provesUnambiguous(Cfg cfg, Budget budget) {
    Overlaps test = new Overlaps(cfg, budget);
    List<Integer> open =
        cfg.nonterminals().boxed().collect(Collectors.toCollection(ArrayList::new));
    for (int unfoldings = 0; unfoldings <= MOST_UNFOLDINGS && !open.isEmpty(); unfoldings++) {
      if (unfoldings > 0) {
        test.envelopes.unfold();
      }
      open.removeIf(
          symbol ->
              !test.mayShareWord(cfg.productionsOf(symbol))
                  && cfg.usesOf(symbol).stream().noneMatch(test::mayEndElsewhere));
    }
    return open.isEmpty();
  }

  private boolean mayShareWord(List<Production> alternatives) {
    List<Dfa> languages =
        alternatives.stream().map(production -> envelopes.of(production.body())).toList();
    for (int later = 1; later < languages.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (acceptTogether(
            languages.get(earlier), languages.get(later), Stream.of(new Pair(0, 0)))) {
          return true;
        }
      }
    }
    return false;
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
