package dev.gramlens.comparison.fingerprint;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.BinaryForm;
import dev.gramlens.grammar.Cfg;
import java.util.Arrays;
import java.util.List;

/** The pairs and units of {@link BinaryForm#withoutCycles}, in arrays for the inner loops. */
final class BinaryGrammar {
  private static final int HEAD = 0;
  private static final int LEFT = 1;
  private static final int RIGHT = 2;

  private final int terminalCount;
  private final int symbolCount;
  private final int start;

  // The pairs, indexed in three ways. A row lists the two other symbols of each pair, alternating.
  private final int[][] headAndRightByLeft;
  private final int[][] rightAndHeadByLeft;
  private final int[][] leftAndRightByHead;

  /** Head and body, alternating. All units of a symbol come before those that have it as body. */
  private final int[] units;

  BinaryGrammar(Cfg cfg) {
    Cfg binary = BinaryForm.withoutCycles(cfg);
    terminalCount = binary.terminalCount();
    symbolCount = binary.symbolCount();
    start = binary.start();
    units = withHeads(binary, 1).stream().flatMapToInt(Ints::stream).toArray();
    List<Ints> pairs = withHeads(binary, 2);
    headAndRightByLeft = index(pairs, LEFT, HEAD, RIGHT);
    rightAndHeadByLeft = index(pairs, LEFT, RIGHT, HEAD);
    leftAndRightByHead = index(pairs, HEAD, LEFT, RIGHT);
  }

  /** The bodies of one size, each after its head. */
  private static List<Ints> withHeads(Cfg binary, int size) {
    return binary.productions().stream()
        .filter(production -> production.size() == size)
        .map(production -> Ints.of(production.head()).concat(production.body()))
        .toList();
  }

  private int[][] index(List<Ints> pairs, int key, int first, int second) {
    IntArrayList[] groups = new IntArrayList[symbolCount];
    Arrays.setAll(groups, symbol -> new IntArrayList());
    pairs.forEach(pair -> groups[pair.get(key)].add(pair.get(first), pair.get(second)));
    return Arrays.stream(groups).map(IntArrayList::toArray).toArray(int[][]::new);
  }

  int terminalCount() {
    return terminalCount;
  }

  int symbolCount() {
    return symbolCount;
  }

  int start() {
    return start;
  }

  int[][] headAndRightByLeft() {
    return headAndRightByLeft;
  }

  int[][] rightAndHeadByLeft() {
    return rightAndHeadByLeft;
  }

  int[][] leftAndRightByHead() {
    return leftAndRightByHead;
  }

  int[] units() {
    return units;
  }
}
