package dev.gramlens.comparison.proofs.derivatives;

import dev.gramlens.core.Ints;
import java.util.List;
import java.util.TreeSet;

/**
 * Says that each word of a sentential form is a word of some form of the cover. A word of which
 * that is false is a <em>counterexample</em>.
 */
public record Claim(Ints form, List<Ints> cover) {
  public Claim {
    cover = List.copyOf(new TreeSet<>(cover));
  }

  public boolean isTrivial() {
    return cover.contains(form);
  }
}
