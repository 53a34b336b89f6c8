package dev.gramlens.parsing;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** All derivations of an accepted word, with their common parts shared. No method recurses. */
public final class Forest implements Parse {
  private final Cfg cfg;
  private final States states;
  private final Nodes nodes;
  private final int root;

  Forest(Cfg cfg, States states, Nodes nodes, int root) {
    this.cfg = cfg;
    this.states = states;
    this.nodes = nodes;
    this.root = root;
  }

  /** One derivation, the same each time. */
  public Derivation derivation(Budget budget) {
    return derive(false, budget).orElseThrow();
  }

  /** A derivation other than {@link #derivation}, if the word is ambiguous. */
  public Optional<Derivation> otherDerivation(Budget budget) {
    return derive(true, budget);
  }

  /**
   * The least derivation in an order that the first difference of two decides, or nothing if a
   * cycle in the grammar makes them infinitely many.
   */
  public Optional<Derivation> least(Comparator<Derivation> order, Budget budget) {
    return bottomUp(budget).map(new LeastDerivation(cfg, states, nodes, order, budget)::among);
  }

  /**
   * Follows first links, which cannot loop; with {@code deviate}, it takes another link at the
   * first chance, and gives nothing if there is none.
   */
  private Optional<Derivation> derive(boolean deviate, Budget budget) {
    AtomicBoolean mayDeviate = new AtomicBoolean(deviate);
    IntFunction<Nodes.Link> choice =
        node ->
            nodes.hasSeveralLinks(node) && mayDeviate.getAndSet(false)
                ? nodes.links(node).get(1)
                : nodes.firstLink(node);
    Ints productions = productions(new Nodes.Link(Nodes.NONE, root), states, nodes, choice, budget);
    return mayDeviate.get() ? Optional.empty() : Optional.of(new Derivation(cfg, productions));
  }

  /**
   * The productions on the chosen links behind one. Links lead backwards, so they come last first.
   */
  static Ints productions(
      Nodes.Link last, States states, Nodes nodes, IntFunction<Nodes.Link> choice, Budget budget) {
    IntArrayDeque productions = new IntArrayDeque();
    IntArrayList todo = IntArrayList.from(last.previous(), last.child());
    while (!todo.isEmpty()) {
      budget.poll();
      int node = todo.removeLast();
      if (node == Nodes.NONE) {
        continue;
      }
      int production = states.production(nodes.state(node));
      if (production != Nodes.NONE) {
        productions.addFirst(production);
      }
      Nodes.Link link = choice.apply(node);
      todo.add(link.previous(), link.child());
    }
    return Ints.of(productions.toArray());
  }

  /** The number of derivations, or nothing if a cycle in the grammar makes them infinitely many. */
  public Optional<BigInteger> count(Budget budget) {
    return bottomUp(budget)
        .map(
            order -> {
              @Nullable BigInteger[] counts = new BigInteger[nodes.size()];
              for (int node : order.toArray()) {
                counts[node] = sumOverLinks(node, counts, budget);
              }
              return countOf(root, counts);
            });
  }

  /** The nodes that the root leads to, each after its parts; nothing if they hold a cycle. */
  private Optional<IntArrayList> bottomUp(Budget budget) {
    IntArrayList order = new IntArrayList();
    BitSet entered = new BitSet();
    BitSet finished = new BitSet();
    IntArrayList todo = IntArrayList.from(root);
    while (!todo.isEmpty()) {
      budget.poll();
      int node = todo.removeLast();
      if (node < 0) {
        finished.set(~node);
        order.add(~node);
      } else if (!entered.get(node)) {
        entered.set(node);
        // The complement marks the return to the node, after all of its parts.
        todo.add(~node);
        for (Nodes.Link link : nodes.links(node)) {
          addUnlessNone(link.previous(), todo);
          addUnlessNone(link.child(), todo);
        }
      } else if (!finished.get(node)) {
        return Optional.empty();
      }
    }
    return Optional.of(order);
  }

  private BigInteger sumOverLinks(int node, @Nullable BigInteger[] counts, Budget budget) {
    BigInteger sum = BigInteger.ZERO;
    for (Nodes.Link link : nodes.links(node)) {
      sum = sum.add(product(countOf(link.previous(), counts), countOf(link.child(), counts)));
      budget.spend(1 + sum.bitLength() / Long.SIZE);
    }
    // Nearly all counts are one: share it.
    return sum.equals(BigInteger.ONE) ? BigInteger.ONE : sum;
  }

  /** Most factors are one, and multiplying would copy the other, however long it is. */
  private static BigInteger product(BigInteger left, BigInteger right) {
    if (left.equals(BigInteger.ONE)) {
      return right;
    }
    return right.equals(BigInteger.ONE) ? left : left.multiply(right);
  }

  private static BigInteger countOf(int node, @Nullable BigInteger[] counts) {
    return node == Nodes.NONE ? BigInteger.ONE : requireNonNull(counts[node]);
  }

  private static void addUnlessNone(int node, IntArrayList todo) {
    if (node != Nodes.NONE) {
      todo.add(node);
    }
  }
}
