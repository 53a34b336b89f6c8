package dev.gramlens.ambiguity.lr;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Bison runs an action in the middle of an alternative by reducing an empty rule of its own there,
 * which changes the states and can add conflicts.
 */
final class MidRuleActions {
  private MidRuleActions() {}

  /**
   * The grammar with those rules. They are numbered past its own symbols and productions, and have
   * the role {@link Origin.Role#GLUE} and the origin of their alternative.
   */
  static Cfg insertedInto(Cfg cfg, Grammar grammar) {
    Cfg.Builder builder = cfg.withoutProductions();
    Map<Integer, Origin> markers = new LinkedHashMap<>();
    for (Production production : cfg.productions()) {
      IntArrayList body = IntArrayList.from(production.body().array());
      Origin of = production.origin();
      int inserted = 0;
      for (int place : places(production, grammar).array()) {
        Origin origin = new Origin(Origin.Role.GLUE, of.rule(), of.source(), of.expr());
        int marker = builder.nonterminal(of.rule(), origin);
        markers.put(marker, origin);
        body.insert(place + inserted++, marker);
      }
      builder.add(production.head(), Ints.of(body), of);
    }
    markers.forEach((marker, origin) -> builder.add(marker, Ints.EMPTY, origin));
    return builder.build(cfg.entries().array());
  }

  /** For each action that a symbol or another action follows, how many symbols come before it. */
  private static Ints places(Production production, Grammar grammar) {
    IntArrayList places = new IntArrayList();
    int symbols = 0;
    boolean endsInAction = false;
    for (Expr item : production.origin().expr().children()) {
      if (!(item instanceof Expr.Note note)) {
        endsInAction = false;
        // The sentences of a grammar leave out the end of input.
        symbols +=
            grammar.terminalOf(item).filter(token -> token.id() == Terminal.END).isPresent()
                ? 0
                : 1;
      } else if (note.kind() == Expr.Note.Kind.ACTION || note.kind() == Expr.Note.Kind.PREDICATE) {
        endsInAction = true;
        places.add(Math.min(symbols, production.size()));
      }
    }
    return Ints.of(places).slice(0, places.size() - (endsInAction ? 1 : 0));
  }
}
