package dev.gramlens.ambiguity.lr;

import com.carrotsearch.hppc.IntArrayDeque;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.EnumSet;
import java.util.Set;

/**
 * A grammar with the same trees in which a bottom-up parser reduces only at the ends of the
 * author's rules. As lowered, {@code a? a b} must be decided before the first {@code a}, and {@code
 * (a b)* a c} at each one.
 *
 * <p>Each helper takes in the rest of its rule: {@code A -> H rest} with {@code H -> x | y} becomes
 * {@code A -> H'} with {@code H' -> x rest | y rest}. That maps derivations one to one. Helpers
 * recurse only at their right end, so each meets finitely many rests.
 */
public final class InlinedHelpers {
  private static final Set<Origin.Role> INLINED =
      EnumSet.of(
          Origin.Role.GROUP,
          Origin.Role.OPTIONAL,
          Origin.Role.LOOP,
          Origin.Role.SET,
          Origin.Role.OPERAND,
          Origin.Role.OPERATORS);

  /** A nonterminal of the source, followed by symbols of the result. */
  private record Continued(int symbol, Ints rest) {}

  private final Cfg source;
  private final Cfg.Builder result;
  private final Numbering<Continued> nonterminals = new Numbering<>();

  private InlinedHelpers(Cfg source) {
    this.source = source;
    result = new Cfg.Builder(source.terminalNames());
  }

  public static Cfg of(Cfg cfg, Budget budget) {
    return new InlinedHelpers(cfg).build(budget);
  }

  private Cfg build(Budget budget) {
    Ints entries = source.entries().map(entry -> symbolFor(entry, Ints.EMPTY));
    for (int done = 0; done < nonterminals.size(); done++) {
      Continued next = nonterminals.get(done);
      int head = result.nonterminal(source.name(next.symbol()), source.origin(next.symbol()));
      for (Production production : source.productionsOf(next.symbol())) {
        budget.spend(5L + production.size() + next.rest().size());
        result.add(head, continued(production.body(), next.rest()), production.origin());
      }
    }
    return result.build(entries.array());
  }

  private Ints continued(Ints body, Ints rest) {
    IntArrayDeque form = IntArrayDeque.from(rest.array());
    for (int index = body.size() - 1; index >= 0; index--) {
      int symbol = body.get(index);
      if (source.isTerminal(symbol)) {
        form.addFirst(symbol);
      } else if (INLINED.contains(source.origin(symbol).role())) {
        int merged = symbolFor(symbol, Ints.of(form.toArray()));
        form.clear();
        form.addFirst(merged);
      } else {
        form.addFirst(symbolFor(symbol, Ints.EMPTY));
      }
    }
    return Ints.of(form.toArray());
  }

  private int symbolFor(int symbol, Ints rest) {
    return source.terminalCount() + nonterminals.of(new Continued(symbol, rest));
  }
}
