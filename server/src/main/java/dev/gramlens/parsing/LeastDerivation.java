package dev.gramlens.parsing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Cfg;
import java.util.Comparator;
import java.util.Map;

/**
 * The least derivation of a forest, in an order that the first difference of two decides. Two ways
 * to reach one node can be continued alike, and without a cycle neither is a prefix of the other.
 * So the least derivation takes the least way to each of its nodes, and these are found from the
 * leaves up.
 */
final class LeastDerivation {
  private final Cfg cfg;
  private final States states;
  private final Nodes nodes;
  private final Comparator<Derivation> order;
  private final Budget budget;
  private final IntObjectHashMap<Nodes.Link> chosen = new IntObjectHashMap<>();

  LeastDerivation(
      Cfg cfg, States states, Nodes nodes, Comparator<Derivation> order, Budget budget) {
    this.cfg = cfg;
    this.states = states;
    this.nodes = nodes;
    this.order = order;
    this.budget = budget;
  }

  /** Takes the nodes of a forest, each after its parts, so that the last is the root. */
  Derivation among(IntArrayList bottomUp) {
    for (int node : bottomUp.toArray()) {
      if (nodes.hasSeveralLinks(node)) {
        chosen.put(
            node,
            nodes.links(node).stream()
                .map(link -> Map.entry(link, derive(link)))
                .min(Map.Entry.comparingByValue(order))
                .orElseThrow()
                .getKey());
      }
    }
    return derive(new Nodes.Link(Nodes.NONE, bottomUp.get(bottomUp.size() - 1)));
  }

  private Derivation derive(Nodes.Link last) {
    return new Derivation(
        cfg,
        Forest.productions(
            last, states, nodes, node -> chosen.getOrDefault(node, nodes.firstLink(node)), budget));
  }
}
