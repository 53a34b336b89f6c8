package dev.gramlens.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DigraphTest {
  private static final int SIZE = 7;
  private static final int FAR = 100;

  @Test
  void agreesWithTheTableOfAllDistances() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      Digraph graph = new Digraph(SIZE);
      int[][] distance = addRandomEdges(graph, random);
      int[] rank = new int[SIZE];
      List<int[]> components = graph.components();
      for (int index = 0; index < components.size(); index++) {
        int[] component = components.get(index);
        for (int node : component) {
          rank[node] = index;
        }
        assertThat(graph.isCyclic(component)).isEqualTo(distance[component[0]][component[0]] < FAR);
      }
      BitSet[] gathered = new BitSet[SIZE];
      Arrays.setAll(gathered, node -> BitSet.valueOf(new long[] {1L << node}));
      graph.gather(gathered);
      for (int from = 0; from < SIZE; from++) {
        assertThat(gathered[from]).isEqualTo(graph.reachableFrom(from));
        assertThat(graph.claim(from, new BitSet())).isEqualTo(gathered[from].stream().toArray());
        for (int to = 0; to < SIZE; to++) {
          boolean leads = from == to || distance[from][to] < FAR;
          assertThat(gathered[from].get(to)).isEqualTo(leads);
          assertThat(graph.shortestPath(from, to))
              .hasSize(distance[from][to] < FAR ? distance[from][to] + 1 : 0);
          assertThat(leads && rank[from] <= rank[to]).isEqualTo(leads && gathered[to].get(from));
        }
      }
    }
  }

  @Test
  void walksALongRingWithoutRecursion() {
    int size = 200_000;
    Digraph ring = new Digraph(size);
    IntStream.range(0, size).forEach(node -> ring.add(node, (node + 1) % size));
    assertThat(ring.components()).hasSize(1);
    assertThat(ring.shortestPath(0, 0)).hasSize(size + 1);
  }

  /** Gives the lengths of the shortest non-empty paths, by Floyd and Warshall's method. */
  private static int[][] addRandomEdges(Digraph graph, Random random) {
    int[][] distance = new int[SIZE][SIZE];
    Arrays.stream(distance).forEach(row -> Arrays.fill(row, FAR));
    for (int left = random.nextInt(2 * SIZE); left > 0; left--) {
      int from = random.nextInt(SIZE);
      int to = random.nextInt(SIZE);
      graph.add(from, to);
      distance[from][to] = 1;
    }
    for (int via = 0; via < SIZE; via++) {
      for (int[] row : distance) {
        for (int to = 0; to < SIZE; to++) {
          row[to] = Math.min(row[to], row[via] + distance[via][to]);
        }
      }
    }
    return distance;
  }
}
