package dev.gramlens.parsing.repair;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Ints;
import java.util.List;

/**
 * One change to a word.
 *
 * @param index the token of the original word that goes, or before which one is inserted
 * @param terminal the token that comes; of no meaning for a deletion
 */
public record Edit(Kind kind, int index, int terminal) {
  /** What happens at the index. */
  public enum Kind {
    INSERT,
    DELETE,
    REPLACE
  }

  public boolean removes() {
    return kind != Kind.INSERT;
  }

  public boolean adds() {
    return kind != Kind.DELETE;
  }

  /** The first token of the original word after the edit. */
  public int end() {
    return removes() ? index + 1 : index;
  }

  /** The word after edits that are ordered from left to right. */
  public static Ints apply(List<Edit> edits, Ints word) {
    IntArrayList result = new IntArrayList();
    int next = 0;
    for (Edit edit : edits) {
      result.add(word.array(), next, edit.index - next);
      if (edit.adds()) {
        result.add(edit.terminal);
      }
      next = edit.end();
    }
    result.add(word.array(), next, word.size() - next);
    return Ints.of(result);
  }
}
