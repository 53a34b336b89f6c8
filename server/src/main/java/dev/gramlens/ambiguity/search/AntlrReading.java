package dev.gramlens.ambiguity.search;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.EndOfInput;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where ANTLR sees one tree although the rules derive two. It reads a choice of single tokens as a
 * set, so a token listed twice is one. And EOF is a token to it, so trees that match EOF a
 * different number of times are not trees of one input. Its lookahead stops at the first EOF, so a
 * tree that matches EOF twice counts only in a grammar that leaves no other way.
 */
final class AntlrReading {
  private final Grammar grammar;
  private final IdentityHashMap<Origin, Integer> endsMatched = new IdentityHashMap<>();

  private final Set<Origin> earlyEnds = Collections.newSetFromMap(new IdentityHashMap<>());
  private final boolean oneEndWillDo;

  AntlrReading(Grammar grammar) {
    this.grammar = grammar;
    Cfg cfg = grammar.cfg().startingAt(grammar.cfg().start());
    BitSet beforeEnd = symbolsBeforeEnd(cfg);
    for (Cfg.Use use : cfg.usesOf(Terminal.END)) {
      Origin origin = use.production().origin();
      if (endsMatched.merge(origin, 1, Integer::sum) > 1
          || beforeEnd.get(use.production().head())) {
        earlyEnds.add(origin);
      }
    }
    oneEndWillDo =
        earlyEnds.isEmpty()
            || cfg.keeping(production -> !endsEarly(production))
                .shortest()
                .isProductive(cfg.start());
  }

  /** The symbols after which an EOF that the rules spell out can come. */
  private static BitSet symbolsBeforeEnd(Cfg cfg) {
    BitSet leadsToEnd = EndOfInput.symbolsLeadingToEnd(cfg);
    Digraph holds = new Digraph(cfg.symbolCount());
    IntArrayList before = new IntArrayList();
    for (Production production : cfg.productions()) {
      boolean endFollows = false;
      for (int index = production.size() - 1;
          index >= 0 && cfg.contexts().isUseful(production.head());
          index--) {
        holds.add(production.head(), production.symbol(index));
        if (endFollows) {
          before.add(production.symbol(index));
        }
        endFollows |= leadsToEnd.get(production.symbol(index));
      }
    }
    return holds.reachableFrom(before.toArray());
  }

  /**
   * The same sentences, without repeats in sets and without the second way through {@code EOF?}.
   */
  Cfg withoutRepeats(Cfg language) {
    Set<Production> repeats = new HashSet<>();
    for (int symbol : language.nonterminals().toArray()) {
      if (isSet(language.origin(symbol).expr())) {
        Set<Ints> members = new HashSet<>();
        language.productionsOf(symbol).stream()
            .filter(production -> !members.add(production.body()))
            .forEach(repeats::add);
      }
    }
    language.productions().stream().filter(this::takesOptionalEnd).forEach(repeats::add);
    return repeats.isEmpty()
        ? language
        : language.keeping(production -> !repeats.contains(production)).trimmed();
  }

  /** Whether the production matches an EOF that another may follow. */
  boolean endsEarly(Production production) {
    return earlyEnds.contains(production.origin());
  }

  boolean seesBoth(TreePair trees) {
    int ends = endsIn(trees.first());
    return ends == endsIn(trees.second()) && (ends <= 1 || !oneEndWillDo);
  }

  private int endsIn(Outline tree) {
    return IntStream.range(0, tree.size())
        .map(node -> endsMatched.getOrDefault(tree.production(node).origin(), 0))
        .sum();
  }

  private boolean takesOptionalEnd(Production production) {
    return production.size() == 0
        && production.origin().role() == Origin.Role.ENTER
        && endsMatched.containsKey(production.origin());
  }

  private boolean isSet(Expr expr) {
    return expr instanceof Expr.Choice choice
        && choice.alternatives().stream()
            .allMatch(
                alternative ->
                    alternative.items().size() == 1
                        && grammar.terminalOf(alternative.items().get(0)).isPresent());
  }
}
