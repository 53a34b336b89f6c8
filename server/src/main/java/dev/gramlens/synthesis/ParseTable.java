package dev.gramlens.synthesis;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Terminal;
import java.util.Optional;

/**
 * The LL(1) table of a {@link GrowingGrammar}. A search builds millions of them, so a set of tokens
 * is the bits of one number.
 */
final class ParseTable {
  static final int MOST_TERMINALS = Long.SIZE;
  static final int EMPTY = -1;

  /** The end of input in a FOLLOW set, and the empty word in a FIRST set. */
  private static final long END = 1L << Terminal.END;

  private final GrowingGrammar grammar;

  /** Productions, counted from 1. A request allows too few of them to overflow a byte. */
  private final byte[] cells;

  private ParseTable(GrowingGrammar grammar) {
    this.grammar = grammar;
    cells = new byte[(grammar.symbolLimit() - grammar.start()) * grammar.start()];
  }

  /** Empty if there is a conflict. No production may be open. */
  static Optional<ParseTable> of(GrowingGrammar grammar, Budget budget) {
    long[] lookaheads = lookaheads(grammar, budget);
    ParseTable table = new ParseTable(grammar);
    for (int production = 0; production < lookaheads.length; production++) {
      for (long rest = lookaheads[production]; rest != 0; rest &= rest - 1) {
        int token = Long.numberOfTrailingZeros(rest);
        if (table.get(grammar.head(production), token) != EMPTY) {
          return Optional.empty();
        }
        table.set(grammar.head(production), token, production);
      }
    }
    return Optional.of(table);
  }

  static int tokenAt(Ints word, int position) {
    return position < word.size() ? word.get(position) : Terminal.END;
  }

  int get(int rule, int token) {
    return cells[cell(rule, token)] - 1;
  }

  void set(int rule, int token, int production) {
    cells[cell(rule, token)] = (byte) (production + 1);
  }

  boolean accepts(Ints word, Budget budget) {
    IntArrayList expected = IntArrayList.from(grammar.start());
    int position = 0;
    while (!expected.isEmpty()) {
      budget.poll();
      int symbol = expected.removeLast();
      int token = tokenAt(word, position);
      if (symbol == token) {
        position++;
      } else if (symbol < grammar.start() || get(symbol, token) == EMPTY) {
        return false;
      } else {
        int production = get(symbol, token);
        for (int index = grammar.length(production) - 1; index >= 0; index--) {
          expected.add(grammar.symbol(production, index));
        }
      }
    }
    return position == word.size();
  }

  private int cell(int rule, int token) {
    return (rule - grammar.start()) * grammar.start() + token;
  }

  private static long[] lookaheads(GrowingGrammar grammar, Budget budget) {
    long[] first = new long[grammar.symbolCount()];
    long[] follow = new long[first.length];
    long[] lookaheads = new long[grammar.size()];
    for (int token = Terminal.END + 1; token < grammar.start(); token++) {
      first[token] = 1L << token;
    }
    follow[grammar.start()] = END;
    for (boolean grew = true; grew; ) {
      grew = false;
      budget.spend(2L * lookaheads.length);
      for (int production = 0; production < lookaheads.length; production++) {
        long starts = END;
        long next = follow[grammar.head(production)];
        for (int index = grammar.length(production) - 1; index >= 0; index--) {
          int symbol = grammar.symbol(production, index);
          grew |= addAll(follow, symbol, next);
          starts = followedBy(first[symbol], starts);
          next = followedBy(first[symbol], next);
        }
        grew |= addAll(first, grammar.head(production), starts);
        lookaheads[production] = next;
      }
    }
    return lookaheads;
  }

  private static long followedBy(long first, long next) {
    return (first & END) == 0 ? first : (first & ~END) | next;
  }

  private static boolean addAll(long[] sets, int symbol, long tokens) {
    long before = sets[symbol];
    sets[symbol] |= tokens;
    return sets[symbol] != before;
  }
}
