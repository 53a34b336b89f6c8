package dev.gramlens.comparison.predictive;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.EndOfInput;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Unambiguous grammars for what the predictive parser of a grammar does. Each method takes the
 * grammar with its useless parts and its EOF, as {@link Grammar#cfg} gives it, and parses from its
 * start symbol.
 */
public final class ParsedLanguage {
  private ParsedLanguage() {}

  /**
   * The parser's accepting runs, one derivation each. Every production has the origin and the shape
   * of one of the grammar's, EOF included, and every nonterminal the name and the origin of the one
   * that it is a variant of.
   */
  public static Cfg runs(Cfg cfg, Budget budget) {
    return Runs.of(cfg, Priorities.bans(cfg), budget);
  }

  /** The sentences that the parser accepts, without EOF: the transformation T. */
  public static Cfg sentences(Cfg cfg, Budget budget) {
    return withoutEnd(runs(cfg, budget));
  }

  /**
   * The words that the parser reads to their last token without an error: the transformation P.
   *
   * <p>Such a run has matched the first symbols of a production and stands inside the next one. So
   * each nonterminal gets a twin for its non-empty beginnings, whose productions are cut short and
   * keep their bans.
   */
  public static Cfg prefixes(Cfg cfg, Budget budget) {
    List<BitSet> whole = Priorities.bans(cfg);
    List<BitSet> bans = new ArrayList<>(whole);
    Cfg.Builder cut = cfg.withoutProductions();
    cfg.productions()
        .forEach(production -> cut.add(production.head(), production.body(), production.origin()));
    int[] beginning = IntStream.range(0, cfg.symbolCount()).toArray();
    cfg.nonterminals()
        .forEach(
            symbol -> beginning[symbol] = cut.nonterminal(cfg.name(symbol), cfg.origin(symbol)));
    for (Production production : cfg.productions()) {
      for (int index = 0;
          index < production.size() && cfg.shortest().isProductive(production);
          index++) {
        budget.spend(index + 1L);
        if (production.symbol(index) != Terminal.END) {
          Ints body = production.body().slice(0, index).append(beginning[production.symbol(index)]);
          cut.add(beginning[production.head()], body, production.origin());
          bans.add(whole.get(production.id()));
        }
      }
    }
    int start = cut.nonterminal(cfg.name(cfg.start()), cfg.origin(cfg.start()));
    for (Ints body : List.of(Ints.of(beginning[cfg.start()]), Ints.EMPTY)) {
      cut.add(start, body, Origin.NONE);
      bans.add(new BitSet());
    }
    return withoutEnd(Runs.of(cut.build(start), bans, budget));
  }

  /** The grammar as its parser sees it: other entry rules add nothing to what can follow a rule. */
  public static Cfg fromStart(Grammar grammar) {
    return grammar.cfg().startingAt(grammar.cfg().start());
  }

  /**
   * The sentences that are left if only some decisions are settled as the parser does, and the
   * others stay free.
   */
  static Cfg settling(Cfg cfg, IntPredicate isSettled, Budget budget) {
    List<BitSet> bans = Priorities.bans(cfg);
    cfg.productions().stream()
        .filter(production -> !isSettled.test(production.head()))
        .forEach(production -> bans.get(production.id()).clear());
    return withoutEnd(Runs.of(cfg, bans, budget));
  }

  static Cfg withoutEnd(Cfg cfg) {
    return EndOfInput.remove(cfg).trimmed();
  }
}
