package dev.gramlens.sentences;

import com.carrotsearch.hppc.LongHashSet;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Limits;
import dev.gramlens.grammar.Cfg;
import java.util.Optional;
import java.util.Random;

/**
 * Short random words without repeats. When random draws stop finding new ones, the rest follows
 * shortest first, so a small language is given in full.
 */
public final class VariedWords implements WordSource {
  private static final int LEAST_ROOM = 4;
  private static final int USUAL_ROOM = 24;
  private static final int MOST_REPEATS_IN_A_ROW = 100;

  /** Memory stays bounded: a word that first comes after this many others may come again. */
  private static final int MOST_REMEMBERED = 1 << 20;

  private final Cfg cfg;
  private final Random random;
  private final RandomWords words;
  private final Lazy<WordSource> rest;
  private final LongHashSet seen = new LongHashSet();
  private int repeatsInARow;

  /** The start symbol must be productive. */
  public VariedWords(Cfg cfg, Random random) {
    this.cfg = cfg;
    this.random = random;
    words = new RandomWords(cfg);
    rest = new Lazy<>(() -> new ShortestFirst(cfg, 0, Limits.COUNTED_LENGTH));
  }

  @Override
  public Optional<Ints> next(Budget budget) {
    for (; repeatsInARow < MOST_REPEATS_IN_A_ROW; repeatsInARow++) {
      int room = LEAST_ROOM + random.nextInt(USUAL_ROOM) + repeatsInARow;
      Ints word = words.word(cfg.start(), room, random, budget);
      long hash = word.wideHash();
      if (seen.size() < MOST_REMEMBERED ? seen.add(hash) : !seen.contains(hash)) {
        repeatsInARow = 0;
        return Optional.of(word);
      }
    }
    Optional<Ints> word;
    do {
      word = rest.get().next(budget);
    } while (word.isPresent() && seen.contains(word.get().wideHash()));
    return word;
  }
}
