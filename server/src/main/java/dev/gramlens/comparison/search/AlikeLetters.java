package dev.gramlens.comparison.search;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Letters that no production tells apart: wherever one stands in a body, the same head has the same
 * body with the other there. Exchanging them anywhere in a word changes nothing about who accepts
 * it, so a search needs only the first letter of each kind.
 */
final class AlikeLetters {
  private record Gap(Side side, int head, Ints before, Ints after) {}

  /** A letter in a longer body counts as unlike all others, so that the work stays linear. */
  private static final int LONGEST_BODY = 16;

  private AlikeLetters() {}

  /** The grammars without the productions that hold a letter other than the first of its kind. */
  static Both<Cfg> countedOnce(Both<Cfg> languages) {
    List<Set<Gap>> gaps =
        Stream.<Set<Gap>>generate(HashSet::new).limit(languages.grammar().terminalCount()).toList();
    BitSet kept = new BitSet();
    for (Side side : Side.values()) {
      for (int letter = 0; letter < gaps.size(); letter++) {
        for (Cfg.Use use : languages.get(side).usesOf(letter)) {
          Budget.checkpoint();
          Ints body = use.production().body();
          if (body.size() > LONGEST_BODY) {
            kept.set(letter);
          } else {
            gaps.get(letter)
                .add(
                    new Gap(
                        side,
                        use.production().head(),
                        body.slice(0, use.index()),
                        body.from(use.index() + 1)));
          }
        }
      }
    }
    Set<Set<Gap>> kinds = new HashSet<>();
    for (int letter = 0; letter < gaps.size(); letter++) {
      kept.set(letter, kept.get(letter) || kinds.add(gaps.get(letter)));
    }
    return languages.map(cfg -> cfg.withOnly(kept));
  }
}
