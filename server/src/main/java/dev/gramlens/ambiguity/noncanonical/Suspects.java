package dev.gramlens.ambiguity.noncanonical;

import dev.gramlens.grammar.Production;
import java.util.List;

/**
 * What the {@link NoncanonicalFilter} could not rule out. All productions are those of the grammar
 * that it was given.
 *
 * @param productions those that an ambiguity may need, the ones around it included
 * @param harmless the others; they may still occur in a subtree that two trees share
 * @param harmlessPatterns the ways to put one suspect below another that no ambiguity needs
 * @param partings where two trees may part, inner choices first
 * @param remainder the grammar of the suspects, which is ambiguous exactly if the given one is
 * @param rounds how many runs of the test it took to get here
 */
public record Suspects(
    List<Production> productions,
    List<Production> harmless,
    List<TreePattern> harmlessPatterns,
    List<Parting> partings,
    Reconstruction remainder,
    int rounds) {
  /** Whether it is proved that no sentence of an entry has two trees. */
  public boolean provesUnambiguous() {
    return productions.isEmpty();
  }
}
