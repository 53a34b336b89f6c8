package dev.gramlens.parsing;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.util.List;

/**
 * Earley's parser, for any grammar: left recursion, cycles and empty rules included. It is
 * immutable and learns its tables as it goes, so make one for a grammar and keep it.
 *
 * <p>A word is a sequence of terminals; any other number in it is a token that nothing matches.
 * Give it a grammar without EOF, such as {@link Grammar#language}. Time is cubic at worst, and
 * near-linear on the grammars of programming languages.
 */
public final class Earley {
  private final Cfg cfg;
  private final States states;

  public Earley(Cfg cfg) {
    this.cfg = cfg;
    states = new States(cfg);
  }

  public Cfg cfg() {
    return cfg;
  }

  public boolean accepts(Ints word, Budget budget) {
    return accepts(cfg.start(), word, budget);
  }

  public boolean accepts(int nonterminal, Ints word, Budget budget) {
    return new Chart(states, Nodes.withoutLinks(), budget).read(nonterminal, word) != Nodes.NONE;
  }

  public Parse parse(Ints word, Budget budget) {
    return parse(cfg.start(), word, budget);
  }

  public Parse parse(int nonterminal, Ints word, Budget budget) {
    Nodes nodes = Nodes.withLinks();
    Chart chart = new Chart(states, nodes, budget);
    int root = chart.read(nonterminal, word);
    return root == Nodes.NONE ? chart.rejection() : new Forest(cfg, states, nodes, root);
  }

  /**
   * For a rejected word: the next place in each production that the parser had begun and not
   * finished where it got stuck, the innermost first.
   */
  public List<Cfg.Use> openPlaces(Ints word, Budget budget) {
    Chart chart = new Chart(states, Nodes.withoutLinks(), budget);
    chart.read(cfg.start(), word);
    return chart.openPlaces();
  }
}
