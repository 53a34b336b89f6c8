package dev.gramlens.comparison.predictive;

import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.BitSet;
import java.util.List;

/**
 * How a predictive parser settles its conflicts: the first alternative that fits the next token
 * wins, and a loop goes on whenever the next token can start its body.
 *
 * <p>A production fits the tokens that can start it and, if it can match nothing, those that can
 * follow it. The tokens that it fits but is not chosen for are its bans. The parser's run is the
 * one derivation in which no production is used while the next token is among its bans. An LL(1)
 * grammar has no bans.
 */
final class Priorities {
  private Priorities() {}

  /** The bans of each production, by its id. */
  static List<BitSet> bans(Cfg cfg) {
    BitSet[] bans = new BitSet[cfg.productions().size()];
    cfg.nonterminals()
        .forEach(
            decision -> {
              BitSet taken = new BitSet();
              for (Production production : cfg.productionsOf(decision)) {
                BitSet fits =
                    cfg.shortest().isProductive(production)
                        ? cfg.firstFollow().lookahead(production, 0)
                        : new BitSet();
                BitSet chosen = (BitSet) fits.clone();
                if (continuesLoop(cfg, production)) {
                  chosen.and(cfg.firstFollow().first(production.body()));
                }
                chosen.andNot(taken);
                taken.or(chosen);
                fits.andNot(chosen);
                bans[production.id()] = fits;
              }
            });
    return List.of(bans);
  }

  /** The decisions that some sentence passes and that have bans. */
  static BitSet conflicts(Cfg cfg) {
    List<BitSet> bans = bans(cfg);
    BitSet conflicts = new BitSet();
    cfg.productions().stream()
        .filter(
            production ->
                !bans.get(production.id()).isEmpty() && cfg.contexts().isUseful(production.head()))
        .forEach(production -> conflicts.set(production.head()));
    return conflicts;
  }

  /** How the parser settles a decision, as a clause for the author. */
  static String habit(Cfg cfg, int decision) {
    return switch (cfg.origin(decision).role()) {
      case LOOP -> "the parser stays in the loop as long as it can";
      case OPTIONAL -> "the parser takes the optional part whenever it can";
      default -> "the parser takes the first alternative that fits the next token";
    };
  }

  private static boolean continuesLoop(Cfg cfg, Production production) {
    return cfg.origin(production.head()).role() == Origin.Role.LOOP
        && production.origin().role() == Origin.Role.ENTER;
  }
}
