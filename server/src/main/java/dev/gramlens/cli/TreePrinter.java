package dev.gramlens.cli;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.gramlens.service.TreeJson;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * Shows a parse tree, indented or on one line. A rule with a single child is folded into {@code
 * rule > child}. No method recurses.
 */
final class TreePrinter {
  /**
   * Past this depth the indentation starts again, or a long list would print the square of its
   * length.
   */
  private static final int MOST_INDENTS = 40;

  private static final int LONGEST_CHAIN = 4;
  private static final String FOLD = " > ";

  /**
   * The rules above a node of which it is the only child, and the node; {@code depth} counts rows.
   */
  private record Row(int depth, List<String> chain, TreeJson.Node node) {}

  private final List<Row> rows = new ArrayList<>();
  private final Function<TreeJson.Node, String> leafText;

  /** Takes the nodes of a tree, or of one of its subtrees, each before its children. */
  TreePrinter(List<TreeJson.Node> nodes, Function<TreeJson.Node, String> leafText) {
    this.leafText = leafText;
    BitSet single = withOneChild(nodes);
    IntArrayList openDepths = new IntArrayList();
    List<String> chain = new ArrayList<>();
    for (int index = 0; index < nodes.size(); index++) {
      TreeJson.Node node = nodes.get(index);
      if (single.get(index)) {
        chain.add(requireNonNull(node.rule()));
        continue;
      }
      int top = node.depth() - chain.size();
      while (!openDepths.isEmpty() && openDepths.get(openDepths.size() - 1) >= top) {
        openDepths.removeLast();
      }
      rows.add(new Row(openDepths.size(), List.copyOf(chain), node));
      openDepths.add(node.depth());
      chain.clear();
    }
  }

  /** Prints a line for each row. */
  void print(Printer out) {
    for (Row row : rows) {
      out.add("  ".repeat(row.depth() % MOST_INDENTS));
      if (row.depth() >= MOST_INDENTS) {
        out.add(Style.FAINT, "[" + row.depth() + "] ");
      }
      out.add(folded(row.chain()));
      if (row.node().rule() == null) {
        out.add(Style.STRONG, leafText.apply(row.node()));
      } else {
        out.add(row.node().rule())
            .add(Style.FAINT, row.node().from() == row.node().to() ? " (empty)" : "");
      }
      out.endLine();
    }
  }

  /** The tree as {@code (rule child child)}. Of a long chain only the ends are named. */
  String oneLine() {
    StringBuilder text = new StringBuilder();
    int open = 0;
    for (Row row : rows) {
      text.append(")".repeat(open - row.depth())).append(row.depth() == 0 ? "" : " ");
      open = row.depth();
      String rule = row.node().rule();
      if (rule != null || !row.chain().isEmpty()) {
        text.append('(').append(folded(ends(row.chain())));
        open++;
      }
      text.append(rule == null ? leafText.apply(row.node()) : rule);
    }
    return text.append(")".repeat(open)).toString();
  }

  private static List<String> ends(List<String> chain) {
    return chain.size() <= LONGEST_CHAIN
        ? chain
        : List.of(chain.get(0), "...", chain.get(chain.size() - 1));
  }

  private static String folded(List<String> chain) {
    return chain.isEmpty() ? "" : String.join(FOLD, chain) + FOLD;
  }

  private static BitSet withOneChild(List<TreeJson.Node> nodes) {
    BitSet single = new BitSet();
    IntIntHashMap latestAtDepth = new IntIntHashMap();
    for (int index = 0; index < nodes.size(); index++) {
      int depth = nodes.get(index).depth();
      if (index > 0) {
        int parent = latestAtDepth.get(depth - 1);
        single.set(parent, parent == index - 1);
      }
      latestAtDepth.put(depth, index);
    }
    return single;
  }
}
