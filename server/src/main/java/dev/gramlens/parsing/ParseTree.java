package dev.gramlens.parsing;

import dev.gramlens.grammar.Origin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/**
 * A parse tree in the author's own rules. It can be as deep as its sentence is long, so use {@link
 * #preorder} and not recursion, and compare derivations and not trees.
 */
public sealed interface ParseTree {
  /** The index of the first token that it covers. */
  int from();

  /** The index after the last token that it covers. */
  int to();

  /** The token at an index of the sentence. */
  record Leaf(int terminal, int from) implements ParseTree {
    @Override
    public int to() {
      return from + 1;
    }
  }

  /** One use of a rule, by the given alternative. */
  record Branch(String rule, Origin alternative, List<ParseTree> children, int from, int to)
      implements ParseTree {}

  /** A part of a tree, {@code depth} levels below the root. */
  record Visit(ParseTree tree, int depth) {}

  /** The tree and all of its parts, each before its children. */
  default List<Visit> preorder() {
    List<Visit> visits = new ArrayList<>();
    Deque<Visit> todo = new ArrayDeque<>(List.of(new Visit(this, 0)));
    while (!todo.isEmpty()) {
      Visit visit = todo.pop();
      visits.add(visit);
      if (visit.tree() instanceof Branch branch) {
        for (int index = branch.children().size() - 1; index >= 0; index--) {
          todo.push(new Visit(branch.children().get(index), visit.depth() + 1));
        }
      }
    }
    return visits;
  }

  /** The tree on one line, as {@code (rule child child)}. */
  default String bracketed(Function<Leaf, String> spelling) {
    StringBuilder text = new StringBuilder();
    int open = 0;
    for (Visit visit : preorder()) {
      text.append(")".repeat(open - visit.depth())).append(visit.depth() == 0 ? "" : " ");
      open = visit.depth();
      if (visit.tree() instanceof Branch branch) {
        text.append('(').append(branch.rule());
        open++;
      } else if (visit.tree() instanceof Leaf leaf) {
        text.append(spelling.apply(leaf));
      }
    }
    return text.append(")".repeat(open)).toString();
  }
}
