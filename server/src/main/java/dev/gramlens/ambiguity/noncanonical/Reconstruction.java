package dev.gramlens.ambiguity.noncanonical;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A grammar made of some productions of another. A nonterminal that lost productions gets stand-ins
 * for them: a terminal of its own for their words, and an empty production if they were nullable.
 *
 * <p>Every tree of this grammar maps to a tree of the other, and distinct trees to distinct ones,
 * so it has no new ambiguity. If only harmless productions were lost it has all the old ones, in
 * sentences that are no longer. The surroundings of an ambiguity are never harmless, so the entries
 * stay as they are.
 */
public final class Reconstruction {
  private final Cfg source;
  private final Cfg cfg;
  private final List<Production> sourceProductions = new ArrayList<>();
  private final int standInCount;

  /**
   * @param kept ids of productive productions of the source
   */
  Reconstruction(Cfg source, BitSet kept) {
    this.source = source;
    List<Production> lost =
        source.productions().stream()
            .filter(
                production ->
                    !kept.get(production.id()) && source.shortest().isProductive(production))
            .toList();
    Collection<Production> lostWords =
        firstOfEachHead(lost, body -> !source.firstFollow().first(body).isEmpty());
    standInCount = lostWords.size();
    List<String> terminals = new ArrayList<>(source.terminalNames());
    lostWords.forEach(production -> terminals.add(source.name(production.head())));
    Cfg.Builder builder = new Cfg.Builder(terminals);
    source
        .nonterminals()
        .forEach(symbol -> builder.nonterminal(source.name(symbol), source.origin(symbol)));
    kept.stream()
        .mapToObj(source.productions()::get)
        .forEach(production -> add(builder, production, production.body().map(this::symbolFor)));
    int standIn = source.terminalCount();
    for (Production production : lostWords) {
      add(builder, production, Ints.of(standIn++));
    }
    firstOfEachHead(lost, body -> source.shortest().length(body) == 0)
        .forEach(production -> add(builder, production, Ints.EMPTY));
    cfg = builder.build(source.entries().map(this::symbolFor).array());
  }

  /** The kept productions in their order, then the stand-ins. */
  public Cfg cfg() {
    return cfg;
  }

  /** The production of the source that this one is, or is a stand-in for. */
  public Production inSource(Production production) {
    return sourceProductions.get(production.id());
  }

  /** The number here of a symbol of the source. */
  public int symbolFor(int sourceSymbol) {
    return source.isTerminal(sourceSymbol) ? sourceSymbol : sourceSymbol + standInCount;
  }

  private void add(Cfg.Builder builder, Production original, Ints body) {
    builder.add(symbolFor(original.head()), body, original.origin());
    sourceProductions.add(original);
  }

  private static Collection<Production> firstOfEachHead(
      List<Production> productions, Predicate<Ints> test) {
    Map<Integer, Production> first = new LinkedHashMap<>();
    productions.stream()
        .filter(production -> test.test(production.body()))
        .forEach(production -> first.putIfAbsent(production.head(), production));
    return first.values();
  }
}
