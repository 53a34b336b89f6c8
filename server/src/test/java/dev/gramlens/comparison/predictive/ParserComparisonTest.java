package dev.gramlens.comparison.predictive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.causes.Clue;
import dev.gramlens.comparison.causes.Explanation;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.parsing.PredictiveParser;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ParserComparisonTest {
  @Test
  void aConflictIsNamedAsTheCauseWithTheShortestPrefix() {
    ParserComparison result =
        compare("s : 'k' 'x' 'y' 'y' | 'k' 'z' 'y' 'y' ;", "s : 'k' ('x' | 'z') 'y' 'y' ;");
    Explanation explanation = result.explanation().orElseThrow();
    assertThat(explanation.example().word().size()).isEqualTo(4);
    assertThat(explanation.clues()).extracting(Clue::role).containsExactly(Clue.Role.CONFLICT);
    assertThat(result.prefix().orElseThrow().example().word().size()).isEqualTo(2);
    assertThat(result.prefix().orElseThrow().shortest()).isTrue();
  }

  @Test
  void parsersCanBeEquivalentWhereLanguagesAreNot() {
    assertThat(compare("s : 'k' 'x' | 'k' 'z' ;", "s : 'k' 'x' ;").sentences().verdict())
        .isInstanceOf(Verdict.Proved.class);
  }

  @Test
  void obstaclesAreNamed() {
    assertThat(
            Obstacles.first(RandomParsers.read("s : t 'x' | 'y' ; t : 'z'? s ;"), 1).orElseThrow())
        .contains("'s' is left-recursive");
    assertThat(Obstacles.first(Grammars.antlr("grammar T; e : e '+' e | 'n' ;"), 1).orElseThrow())
        .contains("'e' is left-recursive");
    assertThat(
            Obstacles.first(
                    RandomParsers.read(
                        "grammar t; options { backtrack = true; } s : 'x' | 'x' 'y' ;"),
                    1)
                .orElseThrow())
        .contains("backtracks");
    assertThat(Obstacles.first(RandomParsers.read("s : 'x' ;"), 2).orElseThrow())
        .contains("2 tokens");
  }

  @Test
  void verdictsAgreeWithTheInterpreterAfterAnEdit() {
    Set<Class<?>> seen = new HashSet<>();
    RandomParsers.texts(4)
        .limit(120)
        .forEach(
            text -> {
              // The alternative that has no word gives both sides the same numbers for their
              // tokens.
              String rules = "r : r0 | 'a' none 'b' 'c' ; none : 'a' none ;\n" + text;
              String edited = rules.replaceFirst("(r0 :.*?)'[ab]'", "$1'c'");
              Verdict verdict = compare(rules, edited).sentences().verdict();
              seen.add(verdict.getClass());
              Both<Grammar> grammars = new Both<>(rules, edited).map(RandomParsers::read);
              Both<PredictiveParser> parsers = grammars.map(PredictiveParser::new);
              if (BruteForce.allWords(grammars.grammar().cfg(), 4).stream()
                  .anyMatch(
                      word ->
                          parsers.grammar().accepts(word, Budget.unlimited())
                              != parsers.reference().accepts(word, Budget.unlimited()))) {
                assertThat(verdict).as(rules).isInstanceOf(Verdict.Different.class);
              }
            });
    assertThat(seen).contains(Verdict.Different.class, Verdict.Proved.class);
  }

  private static ParserComparison compare(String grammar, String reference) {
    return ParserComparison.of(
        new Both<>(grammar, reference).map(RandomParsers::read),
        Requirement.EQUAL,
        TokenOptions.DEFAULT,
        0,
        Budget.ofSteps(2_000_000));
  }
}
