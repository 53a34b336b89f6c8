package dev.gramlens.synthesis;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.lookahead.LlK;
import dev.gramlens.parsing.Earley;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is asked for: productions to add to {@code sketch}, so that it is LL(k), accepts some words
 * and rejects others.
 *
 * @param sketch has all terminals and one entry; at the least, it is a start rule without
 *     productions
 */
public record Problem(Cfg sketch, List<Ints> accept, List<Ints> reject, int k) {
  /** An example and its label. */
  record Example(Ints word, boolean accepted) {}

  /** The shortest example that the grammar gets wrong. */
  Optional<Example> firstMistake(Cfg grammar, Budget budget) {
    Earley parser = new Earley(grammar);
    return Stream.concat(
            accept.stream().map(word -> new Example(word, true)),
            reject.stream().map(word -> new Example(word, false)))
        .sorted(Comparator.comparingInt(example -> example.word().size()))
        .filter(example -> parser.accepts(example.word(), budget) != example.accepted())
        .findFirst();
  }

  /**
   * Whether the Earley parser and the LL(k) test, which know nothing of the encoding, agree that
   * the grammar is a solution.
   */
  public boolean isSolvedBy(Cfg grammar, Budget budget) {
    return firstMistake(grammar, budget).isEmpty() && LlK.holds(grammar, k, budget);
  }

  /** The productions of a solution that are not the sketch's. */
  public List<Production> additions(Cfg solution) {
    return solution
        .productions()
        .subList(sketch.productions().size(), solution.productions().size());
  }
}
