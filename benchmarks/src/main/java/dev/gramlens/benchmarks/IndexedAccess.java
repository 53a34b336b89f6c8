package dev.gramlens.benchmarks;

import dev.gramlens.core.Budget;
import dev.gramlens.sentences.Trees;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Workspace;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Fetches sentences by random indices. */
final class IndexedAccess implements Benchmark {
  private static final int LENGTH = 50;
  private static final int SENTENCES = 20_000;

  @Override
  public String description() {
    return "Random access to the sentences of " + LENGTH + " tokens";
  }

  @Override
  public void run(List<Path> grammars) {
    Table table = new Table("Grammar", "Digits of the count", "Counting, ms", "A sentence, ms");
    for (Path grammar : grammars) {
      Model model = new Workspace().snapshot().model(GrammarRef.of(grammar));
      if (model.grammar().rules().isEmpty()) {
        continue;
      }
      Stopwatch counting = new Stopwatch();
      Trees trees = new Trees(model.language());
      BigInteger size = trees.size(LENGTH, Budget.unlimited());
      double counted = counting.millis();
      if (size.signum() > 0) {
        table.row(
            grammar.getFileName(),
            size.toString().length(),
            counted,
            millisPerSentence(trees, size));
      }
    }
  }

  private static double millisPerSentence(Trees trees, BigInteger size) {
    Random random = new Random(1);
    List<BigInteger> indices =
        Stream.generate(() -> new BigInteger(size.bitLength() + 16, random).mod(size))
            .limit(SENTENCES)
            .toList();
    Budget budget = Budget.unlimited();
    Stopwatch fetching = new Stopwatch();
    indices.forEach(index -> trees.word(LENGTH, index, budget));
    return fetching.millis() / SENTENCES;
  }
}
