package dev.gramlens.parsing.repair;

import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the places in the productions of a grammar, so that the next place is the next number.
 * One more production derives just the start symbol.
 */
final class Dots {
  /** What follows the last place of a production. */
  static final int NOTHING = -1;

  /** The places before and after the start symbol. */
  static final int START = 0;

  static final int ACCEPT = 1;

  private final Cfg cfg;
  private final int[] symbols;
  private final int[] productions;
  private final int[] firstDots;
  private final @Nullable BitSet[] lookaheads;

  Dots(Cfg cfg) {
    this.cfg = cfg;
    int dot = ACCEPT + 1;
    symbols = new int[dot + cfg.itemCount()];
    productions = new int[symbols.length];
    lookaheads = new BitSet[symbols.length];
    firstDots = new int[cfg.productions().size()];
    Arrays.fill(symbols, NOTHING);
    symbols[START] = cfg.start();
    for (Production production : cfg.productions()) {
      firstDots[production.id()] = dot;
      System.arraycopy(production.body().array(), 0, symbols, dot, production.size());
      Arrays.fill(productions, dot, dot + production.size() + 1, production.id());
      dot += production.size() + 1;
    }
  }

  Cfg cfg() {
    return cfg;
  }

  int first(Production production) {
    return firstDots[production.id()];
  }

  int symbolAfter(int dot) {
    return symbols[dot];
  }

  /** Whether this is the very start or the place after a terminal. */
  boolean beginsGap(int dot) {
    return dot == START || (symbols[dot - 1] != NOTHING && cfg.isTerminal(symbols[dot - 1]));
  }

  /** False only if no sentence has the token, or the end of input, next at this place. */
  boolean allows(int dot, int token) {
    if (dot <= ACCEPT) {
      return true;
    }
    BitSet lookahead = lookaheads[dot];
    if (lookahead == null) {
      Production production = cfg.productions().get(productions[dot]);
      lookahead = cfg.firstFollow().lookahead(production, dot - first(production));
      lookaheads[dot] = lookahead;
    }
    return token >= 0 && lookahead.get(token);
  }
}
