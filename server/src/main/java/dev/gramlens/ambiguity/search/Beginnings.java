package dev.gramlens.ambiguity.search;

import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.FirstFollow;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What the symbols and forms of a grammar without useless productions can begin with. */
public final class Beginnings {
  private final Cfg cfg;
  private final FirstFollow sets;
  private final Digraph beginsWith;
  private final @Nullable BitSet[] corners;

  public Beginnings(Cfg cfg) {
    this.cfg = cfg;
    sets = cfg.firstFollow();
    corners = new BitSet[cfg.symbolCount()];
    beginsWith = new Digraph(cfg.symbolCount());
    for (Production production : cfg.productions()) {
      for (int symbol : production.body().array()) {
        if (!cfg.isTerminal(symbol)) {
          beginsWith.add(production.head(), symbol);
        }
        if (!cfg.isNullable(symbol)) {
          break;
        }
      }
    }
  }

  Cfg cfg() {
    return cfg;
  }

  /**
   * Whether both are nonterminals, and the outer one is the inner or derives a form that it begins.
   */
  boolean canBeginWith(int outer, int inner) {
    if (cfg.isTerminal(outer) || cfg.isTerminal(inner)) {
      return false;
    }
    BitSet known = corners[outer];
    if (known == null) {
      known = beginsWith.reachableFrom(outer);
      corners[outer] = known;
    }
    return known.get(inner);
  }

  /** The tokens that can come next when a form is what remains of a node. Do not change the set. */
  BitSet lookahead(Ints form, int node) {
    if (form.isEmpty()) {
      return sets.follow(node);
    }
    if (!cfg.isNullable(form.get(0))) {
      return sets.first(form.get(0));
    }
    BitSet next = sets.first(form);
    if (isNullable(form)) {
      next.or(sets.follow(node));
    }
    return next;
  }

  /** Whether one of the tokens can come next once the production is chosen. */
  boolean allows(Production production, BitSet tokens) {
    boolean opensWithToken = production.size() > 0 && cfg.isTerminal(production.symbol(0));
    return opensWithToken
        ? tokens.get(production.symbol(0))
        : lookahead(production.body(), production.head()).intersects(tokens);
  }

  /** Whether no token can follow the nonterminal. */
  boolean endsSentence(int nonterminal) {
    return sets.follow(nonterminal).length() <= Terminal.END + 1;
  }

  boolean isNullable(Ints form) {
    return cfg.shortest().length(form) == 0;
  }
}
