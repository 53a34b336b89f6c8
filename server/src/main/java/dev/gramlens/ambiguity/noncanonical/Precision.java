package dev.gramlens.ambiguity.noncanonical;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Terminal;
import java.util.BitSet;

/**
 * What a {@link PositionAutomaton} remembers of the surroundings of a nonterminal. A path that
 * finishes a nonterminal goes on at any use of it with an equal context, so finer contexts leave
 * fewer paths that are no parse tree. Every function with finitely many values is sound.
 */
@FunctionalInterface
public interface Precision {
  /** Remembers nothing: two positions are the same if they are at the same item. */
  Precision ITEM0 = (cfg, outer, use) -> outer;

  /** Remembers the set of terminals that can follow the nonterminal. */
  Precision LOOKAHEAD =
      (cfg, outer, use) -> {
        Ints rest = use.production().body().from(use.index() + 1);
        BitSet next = cfg.firstFollow().first(rest);
        if (cfg.shortest().length(rest) == 0) {
          outer.stream().forEach(next::set);
        }
        return Ints.of(next.stream().toArray());
      };

  /** Remembers the use itself, which unfolds the grammar by one level. */
  Precision CALLER = (cfg, outer, use) -> Ints.of(use.production().id(), use.index());

  /** The context of an entry. */
  Ints OUTERMOST = Ints.of(Terminal.END);

  /**
   * The context of the nonterminal at {@code use}, in a production whose context is {@code outer}.
   */
  Ints context(Cfg cfg, Ints outer, Cfg.Use use);
}
