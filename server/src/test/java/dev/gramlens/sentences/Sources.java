package dev.gramlens.sentences;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Shared steps of this package's tests. */
final class Sources {
  private Sources() {}

  static List<Ints> all(WordSource source) {
    return first(Integer.MAX_VALUE, source);
  }

  static List<Ints> first(int count, WordSource source) {
    Budget budget = Budget.ofSteps(200_000_000);
    return Stream.generate(() -> source.next(budget))
        .takeWhile(Optional::isPresent)
        .limit(count)
        .map(Optional::orElseThrow)
        .toList();
  }

  static Cfg language(String textbook) {
    Grammar grammar = Grammars.textbook(textbook);
    return grammar.language(grammar.entries().get(0));
  }

  /** Seeded grammars with at least one word; some are cyclic or ambiguous. */
  static List<Cfg> randomGrammars(int count) {
    Random random = new Random(11);
    return Stream.generate(() -> RandomGrammars.cfg(random))
        .filter(cfg -> cfg.shortest().isProductive(cfg.start()))
        .limit(count)
        .toList();
  }
}
