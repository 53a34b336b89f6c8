package dev.gramlens.ambiguity.search;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.sentences.RandomWords;
import java.util.Random;

/**
 * Parses short random phrases of each nonterminal in turn. Starting from the nonterminal and not
 * from the start rule reaches the deep parts of a large grammar as often as its top.
 */
final class RandomSearch implements Search {
  private static final int USUAL_ROOM = 12;
  private static final int PASSES_PER_EXTRA_TOKEN = 20;
  private static final int MOST_ROOM = 60;

  private final Candidates candidates;
  private final RandomWords words;
  private final Random random;
  private final int[] symbols;
  private long draws;

  RandomSearch(Cfg cfg, Candidates candidates, long seed) {
    this.candidates = candidates;
    words = new RandomWords(cfg);
    random = new Random(seed);
    symbols = cfg.nonterminals().toArray();
  }

  @Override
  public String name() {
    return "random search";
  }

  @Override
  public boolean advance(Budget budget) {
    int symbol = symbols[(int) (draws % symbols.length)];
    int mostRoom =
        (int) Math.min(MOST_ROOM, USUAL_ROOM + draws++ / symbols.length / PASSES_PER_EXTRA_TOKEN);
    int room = 1 + random.nextInt(1 + random.nextInt(mostRoom));
    candidates.offer(symbol, words.word(symbol, room, random, budget), name(), budget);
    return true;
  }
}
