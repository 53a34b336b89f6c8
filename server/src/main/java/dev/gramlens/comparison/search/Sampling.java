package dev.gramlens.comparison.search;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Limits;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Contexts;
import dev.gramlens.grammar.Production;
import dev.gramlens.sentences.RandomWords;
import dev.gramlens.sentences.Trees;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Random sentences of two kinds in turn, which grow longer as it goes on. Uniform trees of one
 * length, as in Madhavan, Mayer, Gulwani and Kuncak, "Automating grammar comparison", find what is
 * common among long sentences. Short random words around a random production find what is rare
 * because it lies deep.
 */
final class Sampling implements Probes {
  private static final int MOST_TOKENS = 200;

  private final Cfg cfg;
  private final Random random;
  private final RandomWords words;
  private final Lazy<Trees> trees;
  private final List<Production> targets;
  private long draws;

  /** Takes a trimmed grammar. */
  Sampling(Cfg cfg, Random random) {
    this.cfg = cfg;
    this.random = random;
    words = new RandomWords(cfg);
    trees = new Lazy<>(() -> new Trees(cfg));
    targets =
        cfg.productions().stream()
            .filter(
                production ->
                    cfg.contexts().cost(production.head())
                            + cfg.shortest().length(production.body())
                        <= Limits.COUNTED_LENGTH)
            .toList();
  }

  @Override
  public Optional<Ints> next(Budget budget) {
    if (targets.isEmpty()) {
      return Optional.empty();
    }
    draws++;
    int room = 1 + random.nextInt((int) Math.min(MOST_TOKENS, 8 + Math.sqrt(2.0 * draws)));
    Optional<Ints> uniform =
        draws % 3 == 0
            ? uniform(cfg.shortest().length(cfg.start()) + room, budget)
            : Optional.empty();
    return uniform.or(() -> Optional.of(aroundProduction(room, budget)));
  }

  private Optional<Ints> uniform(int length, Budget budget) {
    BigInteger size = length > MOST_TOKENS ? BigInteger.ZERO : trees.get().size(length, budget);
    if (size.signum() == 0) {
      return Optional.empty();
    }
    // With this many spare bits, the remainder is as good as uniform.
    BigInteger index = new BigInteger(size.bitLength() + Integer.SIZE, random).mod(size);
    return Optional.of(trees.get().word(length, index, budget));
  }

  /** The production's body shares the room; its context varies a little. */
  private Ints aroundProduction(int room, Budget budget) {
    Production target = targets.get(random.nextInt(targets.size()));
    Contexts.Context context = cfg.contexts().of(target.head());
    int contextRoom = random.nextBoolean() ? 0 : room / 2;
    return fill(context.before(), contextRoom, budget)
        .concat(fill(target.body(), room, budget))
        .concat(fill(context.after(), contextRoom, budget));
  }

  private Ints fill(Ints form, int room, Budget budget) {
    int open = (int) form.stream().filter(symbol -> !cfg.isTerminal(symbol)).count();
    IntArrayList word = new IntArrayList();
    for (int symbol : form.array()) {
      if (cfg.isTerminal(symbol)) {
        word.add(symbol);
      } else {
        word.add(words.word(symbol, random.nextInt(1 + 2 * room / open), random, budget).array());
      }
    }
    return Ints.of(word);
  }
}
