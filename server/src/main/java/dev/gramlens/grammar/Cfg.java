package dev.gramlens.grammar;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * An immutable context-free grammar over numbers. The symbols below {@link #terminalCount} are the
 * terminals, starting with {@link Terminal#END}; the others are nonterminals. The productions of a
 * nonterminal keep the order of the text.
 */
public final class Cfg {
  private final List<String> names;
  private final int terminalCount;
  private final List<Origin> origins;
  private final List<Production> productions;
  private final List<List<Production>> byHead;
  private final Ints entries;
  private final Lazy<Shortest> shortest = new Lazy<>(() -> new Shortest(this));
  private final Lazy<Contexts> contexts = new Lazy<>(() -> new Contexts(this));
  private final Lazy<FirstFollow> firstFollow = new Lazy<>(() -> new FirstFollow(this));
  private final Lazy<List<List<Use>>> uses = new Lazy<>(this::findUses);

  /** A place in a production's body. */
  public record Use(Production production, int index) {}

  private Cfg(
      List<String> names, List<Origin> origins, List<Production> productions, Ints entries) {
    this.names = names;
    this.terminalCount = names.size() - origins.size();
    this.origins = origins;
    this.productions = productions;
    this.entries = entries;
    byHead = listPerSymbol();
    productions.forEach(production -> byHead.get(production.head()).add(production));
  }

  public int terminalCount() {
    return terminalCount;
  }

  public int symbolCount() {
    return names.size();
  }

  public boolean isTerminal(int symbol) {
    return symbol < terminalCount;
  }

  public IntStream nonterminals() {
    return IntStream.range(terminalCount, symbolCount());
  }

  /** A terminal as messages show it, or the name of the rule that a nonterminal is or is in. */
  public String name(int symbol) {
    return names.get(symbol);
  }

  public Origin origin(int nonterminal) {
    return origins.get(nonterminal - terminalCount);
  }

  /** Whether the symbol is one of the author's rules, and not a terminal or a helper. */
  public boolean isRule(int symbol) {
    return !isTerminal(symbol) && origin(symbol).role() == Origin.Role.RULE;
  }

  public int symbolOf(String rule) {
    return nonterminals()
        .filter(symbol -> isRule(symbol) && name(symbol).equals(rule))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no rule " + rule));
  }

  public List<Production> productions() {
    return productions;
  }

  public List<Production> productionsOf(int symbol) {
    return byHead.get(symbol);
  }

  public List<Use> usesOf(int symbol) {
    return uses.get().get(symbol);
  }

  /** A new graph that leads from each nonterminal to the symbols of its productions. */
  public Digraph useGraph() {
    Digraph graph = new Digraph(symbolCount());
    for (Production production : productions) {
      production.body().stream().forEach(symbol -> graph.add(production.head(), symbol));
    }
    return graph;
  }

  /** The nonterminals that parsing can start from. Empty only for a grammar without rules. */
  public Ints entries() {
    return entries;
  }

  public int start() {
    return entries.get(0);
  }

  public Shortest shortest() {
    return shortest.get();
  }

  public Contexts contexts() {
    return contexts.get();
  }

  public FirstFollow firstFollow() {
    return firstFollow.get();
  }

  public boolean isNullable(int symbol) {
    return shortest().length(symbol) == 0;
  }

  /** The number of dotted productions: a measure of the grammar's size. */
  public int itemCount() {
    return productions.stream().mapToInt(production -> production.size() + 1).sum();
  }

  /** The same symbols and productions, with other entries. */
  public Cfg startingAt(int... nonterminals) {
    return new Cfg(names, origins, productions, Ints.of(nonterminals));
  }

  /** The same symbols with only the productions that pass the test, numbered anew. */
  public Cfg keeping(Predicate<Production> test) {
    Builder kept = withoutProductions();
    productions.stream().filter(test).forEach(p -> kept.add(p.head(), p.body(), p.origin()));
    return kept.build(entries.array());
  }

  /** The same symbols with only the productions that hold no terminal but these. */
  public Cfg withOnly(BitSet terminals) {
    return keeping(
        production ->
            production.body().stream()
                .allMatch(symbol -> !isTerminal(symbol) || terminals.get(symbol)));
  }

  /** The same languages and terminals, without what no sentence of an entry uses. */
  public Cfg trimmed() {
    Builder trimmed = new Builder(terminalNames());
    int[] renamed = IntStream.range(0, symbolCount()).toArray();
    nonterminals()
        .filter(symbol -> contexts().isUseful(symbol) || entries.contains(symbol))
        .forEach(symbol -> renamed[symbol] = trimmed.nonterminal(name(symbol), origin(symbol)));
    for (Production production : productions) {
      if (contexts().isUseful(production.head()) && shortest().isProductive(production)) {
        trimmed.add(
            renamed[production.head()],
            production.body().map(symbol -> renamed[symbol]),
            production.origin());
      }
    }
    return trimmed.build(entries.map(symbol -> renamed[symbol]).array());
  }

  public List<String> terminalNames() {
    return names.subList(0, terminalCount);
  }

  /** A builder that already has this grammar's symbols. */
  public Builder withoutProductions() {
    Builder builder = new Builder(terminalNames());
    nonterminals().forEach(symbol -> builder.nonterminal(name(symbol), origin(symbol)));
    return builder;
  }

  /** A line for each production; helpers are told apart by number. For tests and debugging. */
  @Override
  public String toString() {
    IntFunction<String> label =
        symbol -> isTerminal(symbol) || isRule(symbol) ? name(symbol) : name(symbol) + "_" + symbol;
    return productions.stream()
        .map(
            p ->
                label.apply(p.head())
                    + " -> "
                    + p.body().stream().mapToObj(label).collect(joining(" ")))
        .collect(joining("\n"));
  }

  private List<List<Use>> findUses() {
    List<List<Use>> found = listPerSymbol();
    for (Production production : productions) {
      Budget.checkpoint();
      for (int index = 0; index < production.size(); index++) {
        found.get(production.symbol(index)).add(new Use(production, index));
      }
    }
    return found;
  }

  private <T> List<List<T>> listPerSymbol() {
    List<List<T>> lists = new ArrayList<>(symbolCount());
    for (int symbol = 0; symbol < symbolCount(); symbol++) {
      lists.add(new ArrayList<>(0));
    }
    return lists;
  }

  /** Collects nonterminals and productions over a fixed list of terminals. */
  public static final class Builder {
    private final List<String> names;
    private final List<Origin> origins = new ArrayList<>();
    private final List<Production> productions = new ArrayList<>();

    public Builder(List<String> terminalNames) {
      names = new ArrayList<>(terminalNames);
    }

    public int nonterminal(String name, Origin origin) {
      Budget.checkpoint();
      names.add(name);
      origins.add(origin);
      return names.size() - 1;
    }

    public void add(int head, Ints body, Origin origin) {
      Budget.checkpoint();
      productions.add(new Production(productions.size(), head, body, origin));
    }

    public Cfg build(int... entries) {
      return new Cfg(
          List.copyOf(names), List.copyOf(origins), List.copyOf(productions), Ints.of(entries));
    }
  }
}
