package dev.gramlens.testing;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The oracle: all short words of a grammar, by iterating its equations until nothing changes. */
public final class BruteForce {
  private BruteForce() {}

  public static Set<Ints> words(Cfg cfg, int maxLength) {
    return trees(cfg, maxLength, 1).get(cfg.start()).keySet();
  }

  /** For each symbol, its words up to a length, with their number of trees, at most {@code cap}. */
  public static List<Map<Ints, Long>> trees(Cfg cfg, int maxLength, long cap) {
    List<Map<Ints, Long>> table = new ArrayList<>();
    for (int symbol = 0; symbol < cfg.symbolCount(); symbol++) {
      table.add(cfg.isTerminal(symbol) ? Map.of(Ints.of(symbol), 1L) : Map.of());
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int head = cfg.terminalCount(); head < cfg.symbolCount(); head++) {
        Map<Ints, Long> found = new HashMap<>();
        for (Production production : cfg.productionsOf(head)) {
          wordsOf(production.body(), table, maxLength, cap)
              .forEach((word, count) -> found.merge(word, count, (a, b) -> Math.min(cap, a + b)));
        }
        changed |= !found.equals(table.set(head, found));
      }
    }
    return table;
  }

  /** The words of a sequence of symbols, given those of each symbol. */
  public static Map<Ints, Long> wordsOf(
      Ints form, List<Map<Ints, Long>> table, int maxLength, long cap) {
    Map<Ints, Long> prefixes = Map.of(Ints.EMPTY, 1L);
    for (int symbol : form.array()) {
      prefixes = concatenate(prefixes, table.get(symbol), maxLength, cap);
    }
    return prefixes;
  }

  /** Every word up to a length over the grammar's terminals, shortest first. */
  public static List<Ints> allWords(Cfg cfg, int maxLength) {
    List<Ints> words = new ArrayList<>(List.of(Ints.EMPTY));
    for (int i = 0; i < words.size() && words.get(i).size() < maxLength; i++) {
      for (int terminal = 1; terminal < cfg.terminalCount(); terminal++) {
        words.add(words.get(i).append(terminal));
      }
    }
    return words;
  }

  /**
   * Each word of one table followed by each of the other, with their numbers of trees multiplied.
   */
  public static Map<Ints, Long> concatenate(
      Map<Ints, Long> left, Map<Ints, Long> right, int maxLength, long cap) {
    List<Ints> suffixes = right.keySet().stream().sorted().toList();
    Map<Ints, Long> joined = new HashMap<>();
    left.forEach(
        (prefix, count) -> {
          for (Ints suffix : suffixes) {
            if (prefix.size() + suffix.size() > maxLength) {
              break;
            }
            joined.merge(
                prefix.concat(suffix),
                Math.min(cap, count * right.get(suffix)),
                (a, b) -> Math.min(cap, a + b));
          }
        });
    return joined;
  }
}
