package dev.gramlens.comparison.predictive;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.parsing.PredictiveParser;
import dev.gramlens.testing.BruteForce;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParsedLanguageTest {
  private static final int LENGTH = 5;
  private final Budget budget = Budget.unlimited();

  @Test
  void sentencesAndPrefixesAreThoseOfTheInterpreter() {
    RandomParsers.texts(1)
        .limit(600)
        .forEach(
            rules -> {
              Grammar grammar = RandomParsers.read(rules);
              Cfg cfg = ParsedLanguage.fromStart(grammar);
              PredictiveParser parser = new PredictiveParser(grammar);
              List<Ints> words = BruteForce.allWords(cfg, LENGTH);
              assertThat(trees(ParsedLanguage.sentences(cfg, budget)))
                  .as(rules)
                  .isEqualTo(once(words, word -> parser.accepts(word, budget)));
              assertThat(trees(ParsedLanguage.prefixes(cfg, budget)))
                  .as(rules)
                  .isEqualTo(
                      once(words, word -> parser.parse(word, budget).position() == word.size()));
            });
  }

  @Test
  void aCompletionIsAShortestSentenceWithThePrefix() {
    RandomParsers.texts(2)
        .limit(150)
        .forEach(
            rules -> {
              Cfg sentences =
                  ParsedLanguage.sentences(
                      ParsedLanguage.fromStart(RandomParsers.read(rules)), budget);
              Set<Ints> known = BruteForce.words(sentences, LENGTH);
              for (Ints prefix : BruteForce.allWords(sentences, 2)) {
                Set<Ints> longer =
                    known.stream()
                        .filter(
                            word ->
                                word.size() >= prefix.size()
                                    && word.slice(0, prefix.size()).equals(prefix))
                        .collect(Collectors.toSet());
                Optional<Ints> completion =
                    Completion.of(sentences, prefix, budget).filter(word -> word.size() <= LENGTH);
                assertThat(completion.map(Ints::size))
                    .as(rules)
                    .isEqualTo(longer.stream().map(Ints::size).min(Integer::compare));
                completion.ifPresent(word -> assertThat(longer).contains(word));
              }
            });
  }

  @Test
  void aGrammarWithoutConflictsDoesNotGrow() {
    String levels =
        IntStream.range(0, 40)
            .mapToObj(
                level ->
                    "e%d : e%d ('op%d' e%d)* ;\n".formatted(level, level + 1, level, level + 1))
            .collect(joining());
    Cfg cfg = ParsedLanguage.fromStart(RandomParsers.read(levels + "e40 : 'n' | '(' e0 ')' ;"));
    assertThat(ParsedLanguage.sentences(cfg, Budget.ofSteps(20_000)).itemCount())
        .isEqualTo(cfg.itemCount());
  }

  private static Map<Ints, Long> trees(Cfg cfg) {
    return BruteForce.trees(cfg, LENGTH, 2).get(cfg.start());
  }

  private static Map<Ints, Long> once(List<Ints> words, Predicate<Ints> test) {
    return words.stream().filter(test).collect(Collectors.toMap(word -> word, word -> 1L));
  }
}
