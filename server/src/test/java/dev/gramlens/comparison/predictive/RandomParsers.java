package dev.gramlens.comparison.predictive;

import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded random grammars that can be read as predictive parsers and have sentences. */
final class RandomParsers {
  private RandomParsers() {}

  static Grammar read(String rules) {
    return Grammars.linked("t.g", rules).grammar();
  }

  static Stream<String> texts(long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> RandomGrammars.antlrRules(random))
        .map(rules -> random.nextInt(4) == 0 ? rules.replaceFirst(" ;", " EOF ;") : rules)
        .filter(
            rules -> {
              Grammar grammar = read(rules);
              return grammar.cfg().shortest().isProductive(grammar.cfg().start())
                  && Obstacles.first(grammar, 1).isEmpty();
            });
  }
}
