package dev.gramlens.comparison.search;

import dev.gramlens.core.Ints;
import dev.gramlens.parsing.Derivation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.PrimitiveIterator;

/**
 * A nonterminal's node in a derivation, which matches the tokens {@code [from, to)}. In a list in
 * preorder, its descendants follow it, up to the index {@code end}.
 */
record Subtree(int symbol, int from, int to, int end) {
  private record Open(int index, int from, PrimitiveIterator.OfInt rest) {}

  int length() {
    return to - from;
  }

  /** The tokens that it matches in the word of the whole tree. */
  Ints in(Ints word) {
    return word.slice(from, to);
  }

  /** The word with other tokens in its place. */
  Ints replacedIn(Ints word, Ints tokens) {
    return word.slice(0, from).concat(tokens).concat(word.from(to));
  }

  /** The nodes of a derivation in preorder. */
  static List<Subtree> of(Derivation derivation) {
    Subtree[] nodes = new Subtree[derivation.productions().size()];
    Deque<Open> path = new ArrayDeque<>();
    path.push(new Open(0, 0, derivation.production(0).body().stream().iterator()));
    int next = 1;
    int position = 0;
    while (!path.isEmpty()) {
      Open open = path.element();
      if (!open.rest().hasNext()) {
        nodes[open.index()] =
            new Subtree(derivation.production(open.index()).head(), open.from(), position, next);
        path.pop();
      } else if (derivation.cfg().isTerminal(open.rest().nextInt())) {
        position++;
      } else {
        path.push(new Open(next, position, derivation.production(next).body().stream().iterator()));
        next++;
      }
    }
    return List.of(nodes);
  }
}
