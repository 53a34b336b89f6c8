package dev.gramlens.ambiguity.readings;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.parsing.Derivation;
import java.util.Optional;

/** A derivation with the tokens that each of its steps covers, helpers included. */
final class Layout {
  static final int NO_STEP = -1;

  private final Derivation derivation;
  private final int[] from;
  private final int[] to;
  private final int[] parents;
  private final IntArrayList word = new IntArrayList();
  private final IntArrayList owners = new IntArrayList();

  Layout(Derivation derivation) {
    this.derivation = derivation;
    int steps = derivation.productions().size();
    from = new int[steps];
    to = new int[steps];
    parents = new int[steps];
    int[] symbolsRead = new int[steps];
    parents[0] = NO_STEP;
    int next = 1;
    int open = 0;
    while (open != NO_STEP) {
      Production production = derivation.production(open);
      if (symbolsRead[open] == production.size()) {
        to[open] = word.size();
        open = parents[open];
        continue;
      }
      int symbol = production.symbol(symbolsRead[open]++);
      if (derivation.cfg().isTerminal(symbol)) {
        word.add(symbol);
        owners.add(open);
      } else {
        parents[next] = open;
        from[next] = word.size();
        open = next++;
      }
    }
  }

  Ints word() {
    return Ints.of(word);
  }

  Origin origin(int step) {
    return derivation.production(step).origin();
  }

  boolean isRule(int step) {
    return derivation.cfg().isRule(derivation.production(step).head());
  }

  int from(int step) {
    return from[step];
  }

  int to(int step) {
    return to[step];
  }

  int parent(int step) {
    return parents[step];
  }

  /**
   * For a step that leaves something out, the outermost later one that begins with the next token,
   * or else the one whose body has that token. Any other step is its own taker, as is one with no
   * token before {@code end}.
   */
  int taker(int step, int end) {
    if (origin(step).role() != Origin.Role.SKIP || from[step] >= end) {
      return step;
    }
    int taker = owners.get(from[step]);
    while (parents[taker] > step) {
      taker = parents[taker];
    }
    return taker;
  }

  /** The innermost loop or optional part after a step that begins with the token at that step. */
  Optional<Origin> claimant(int step) {
    for (int inner = owners.get(from[step]); inner > step; inner = parents[inner]) {
      if (origin(inner).role() == Origin.Role.ENTER) {
        return Optional.of(origin(inner));
      }
    }
    return Optional.empty();
  }
}
