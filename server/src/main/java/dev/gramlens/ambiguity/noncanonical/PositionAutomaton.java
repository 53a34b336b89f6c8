package dev.gramlens.ambiguity.noncanonical;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A finite graph in which every parse tree is a path, read from left to right. It has other paths
 * too, since it forgets all but the {@link Precision context} of the nonterminals that it is in.
 *
 * <p>The nodes are called places. An edge descends into a nonterminal, ascends from one, or skips a
 * nullable one. A path reads a leaf by a {@link Step}. Subtrees without a token are skipped and
 * never entered, so between two steps a path first ascends and then descends.
 */
final class PositionAutomaton {
  /** Bounds places times steps, and so a table with a set of steps for each place to 75 MB. */
  private static final long MOST_TABLE_BITS = 600_000_000;

  /** A nonterminal in one context, with the places where paths enter and leave it. */
  record Call(int symbol, Ints context, int entrance, int exit, List<Frame> frames) {}

  /**
   * A production in one context. Each of its items has two places: an opening one, where nothing of
   * the production has been read yet, and a later one.
   *
   * @param callees for each symbol of the body its call, or null for a terminal
   */
  @SuppressWarnings("ArrayRecordComponent") // Each frame has its own array, filled in place.
  record Frame(Production production, int firstPlace, int exit, @Nullable Call[] callees) {
    int place(int index, boolean opening) {
      return firstPlace + 2 * index + (opening ? 0 : 1);
    }

    boolean isRoot() {
      return production.id() < 0;
    }
  }

  /** Reading the symbol at an index of a frame as a leaf, which stands for at least one token. */
  record Step(Frame frame, int index, boolean opening) {
    int symbol() {
      return frame.production().symbol(index);
    }

    int from() {
      return frame.place(index, opening);
    }

    int to() {
      return frame.place(index + 1, false);
    }
  }

  private record CallKey(int symbol, Ints context) {}

  private final Cfg cfg;
  private final Map<CallKey, Call> callsByKey = new HashMap<>();
  private final List<Call> calls = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final IntArrayList edgeSources = new IntArrayList();
  private final IntArrayList edgeTargets = new IntArrayList();
  private int placeCount;

  /**
   * @param cfg a grammar whose productions are all productive
   * @throws Budget.Exhausted also if the automaton is too large
   */
  PositionAutomaton(Cfg cfg, Precision precision, Budget budget) {
    this.cfg = cfg;
    cfg.entries().stream().distinct().forEach(this::addRoot);
    for (int done = 0; done < calls.size(); done++) {
      Call call = calls.get(done);
      for (Production production : cfg.productionsOf(call.symbol())) {
        budget.spend(20L * (production.size() + 1));
        Frame frame =
            addFrame(
                production,
                call.exit(),
                index -> precision.context(cfg, call.context(), new Cfg.Use(production, index)));
        call.frames().add(frame);
        addEdge(call.entrance(), frame.place(0, true));
      }
      if ((long) placeCount * steps.size() > MOST_TABLE_BITS) {
        throw new Budget.Exhausted("the grammar is too large for the noncanonical test");
      }
    }
  }

  Cfg cfg() {
    return cfg;
  }

  List<Call> calls() {
    return calls;
  }

  List<Step> steps() {
    return steps;
  }

  int placeCount() {
    return placeCount;
  }

  Digraph edges() {
    return graph(edgeSources, edgeTargets);
  }

  Digraph reversedEdges() {
    return graph(edgeTargets, edgeSources);
  }

  boolean isNullable(int symbol) {
    return symbol < cfg.symbolCount() && cfg.isNullable(symbol);
  }

  /** Puts the entry between two marks of its own, which are numbered past the grammar's symbols. */
  private void addRoot(int entry) {
    int mark = cfg.symbolCount() + entry;
    Production root = new Production(-1, mark, Ints.of(mark, entry, mark), Origin.NONE);
    addFrame(root, placeCount++, index -> Precision.OUTERMOST);
  }

  private Frame addFrame(Production production, int exit, IntFunction<Ints> contextAt) {
    Frame frame = new Frame(production, placeCount, exit, new Call[production.size()]);
    placeCount += 2 * (production.size() + 1);
    boolean canOpen = true;
    for (int index = 0; index < production.size(); index++) {
      int symbol = production.symbol(index);
      if (symbol < cfg.symbolCount() && !cfg.isTerminal(symbol)) {
        Call callee = call(symbol, contextAt.apply(index));
        frame.callees()[index] = callee;
        addEdge(callee.exit(), frame.place(index + 1, false));
      }
      if (canOpen) {
        addMoves(new Step(frame, index, true));
      }
      if (index > 0) {
        addMoves(new Step(frame, index, false));
      }
      canOpen &= isNullable(symbol);
    }
    addEdge(frame.place(production.size(), false), exit);
    return frame;
  }

  /** Adds the ways past a symbol: to read it, to descend into it, and to skip it. */
  private void addMoves(Step step) {
    Call callee = step.frame().callees()[step.index()];
    if (callee == null) {
      steps.add(step);
    } else if (!cfg.firstFollow().first(step.symbol()).isEmpty()) {
      steps.add(step);
      addEdge(step.from(), callee.entrance());
    }
    if (isNullable(step.symbol())) {
      addEdge(step.from(), step.frame().place(step.index() + 1, step.opening()));
    }
  }

  private Call call(int symbol, Ints context) {
    return callsByKey.computeIfAbsent(
        new CallKey(symbol, context),
        key -> {
          Call call = new Call(symbol, context, placeCount, placeCount + 1, new ArrayList<>());
          placeCount += 2;
          calls.add(call);
          return call;
        });
  }

  private void addEdge(int from, int to) {
    edgeSources.add(from);
    edgeTargets.add(to);
  }

  private Digraph graph(IntArrayList sources, IntArrayList targets) {
    Digraph graph = new Digraph(placeCount);
    for (int edge = 0; edge < sources.size(); edge++) {
      graph.add(sources.get(edge), targets.get(edge));
    }
    return graph;
  }
}
