package dev.gramlens.parsing;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;

/**
 * A leftmost derivation.
 *
 * @param productions the ids of its productions in the order of their use, which is the preorder of
 *     its tree
 */
public record Derivation(Cfg cfg, Ints productions) {
  public Production production(int step) {
    return cfg.productions().get(productions.get(step));
  }

  /**
   * The tree in the author's own rules. A helper at the root is shown as the rule that holds it.
   */
  public ParseTree.Branch tree() {
    return TreeBuilder.build(this);
  }

  /**
   * The first step at which another derivation from the same symbol uses another part of the
   * author's rules, or the length of the shorter one.
   */
  public int partingFrom(Derivation other) {
    int shared = Math.min(productions.size(), other.productions.size());
    int step = 0;
    while (step < shared && production(step).origin().equals(other.production(step).origin())) {
      step++;
    }
    return step;
  }
}
