package dev.gramlens.comparison.causes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.service.CounterexampleJson;
import dev.gramlens.service.CounterexamplesRequest;
import dev.gramlens.service.RangeJson;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyTest {
  @TempDir Path folder;

  @Test
  void findsTheRuleThatLacksAnAlternativeUnderAnotherName() {
    assertThat(places("gram", "S -> { T }\nT -> go | stop | wait n", "A -> { B }\nB -> go | stop"))
        .containsExactly(List.of("grammar matches wait n", "reference lacks B"));
  }

  @Test
  void namesTheUseWhereOnlyTheContextDiffers() {
    assertThat(
            places(
                "gram", "S -> let V | put V\nV -> a | b", "S -> let V | put W\nV -> a | b\nW -> a"))
        .containsExactly(List.of("grammar matches b", "grammar context V", "reference lacks W"));
  }

  @Test
  void marksTheItemThatAnOperatorWaitsFor() {
    assertThat(
            places(
                "g4",
                "grammar G; e : e '?' e ':'? e | 'n' ;",
                "grammar G; e : e '?' e ':' e | 'n' ;"))
        .containsExactly(List.of("grammar matches ':'?", "reference stuck ':'"));
  }

  @Test
  void namesALexerRuleThatSkips() {
    String rules = "grammar G; s : 'a' EOF ; ";
    assertThat(places("g4", rules + "WS : [ \\t] -> skip ;", rules + "WS : ' ' -> skip ;"))
        .containsExactly(List.of("grammar lexer WS", "reference lexer WS"));
  }

  @Test
  void oneCauseDoesNotHideAnother() {
    assertThat(places("gram", "S -> V | [ V V ]\nV -> a | b b", "S -> V\nV -> b b")).hasSize(2);
  }

  @Test
  void everyEntryOnRandomPairsIsADifferenceByBruteForce() {
    Random random = new Random(5);
    int entries = 0;
    for (int round = 0; round < 60; round++) {
      Both<Map<String, List<String>>> rules = Both.of(side -> randomRules(random));
      for (CounterexampleJson example :
          list("gram", text(rules.grammar()), text(rules.reference()))) {
        Side side = example.acceptedBy().equals("grammar") ? Side.GRAMMAR : Side.REFERENCE;
        String word = String.join("", example.tokens());
        assertThat(derives(rules.get(side), "S", word)).isTrue();
        assertThat(derives(rules.get(side.other()), "S", word)).isFalse();
        assertThat(example.locations().get(0).side()).isEqualTo(example.acceptedBy());
        entries++;
      }
    }
    assertThat(entries).isGreaterThan(60);
  }

  /** Each alternative starts with a terminal, so {@link #derives} ends. */
  private static Map<String, List<String>> randomRules(Random random) {
    Map<String, List<String>> rules = new TreeMap<>();
    for (String head : List.of("S", "T")) {
      rules.put(
          head,
          Stream.generate(
                  () ->
                      "ab".charAt(random.nextInt(2))
                          + random
                              .ints(random.nextInt(3), 0, 4)
                              .mapToObj(index -> "abST".substring(index, index + 1))
                              .collect(joining()))
              .limit(3)
              .toList());
    }
    return rules;
  }

  private static boolean derives(Map<String, List<String>> rules, String form, String word) {
    if (form.isEmpty() || form.length() > word.length()) {
      return form.equals(word);
    }
    List<String> bodies = rules.get(form.substring(0, 1));
    return bodies == null
        ? form.charAt(0) == word.charAt(0) && derives(rules, form.substring(1), word.substring(1))
        : bodies.stream().anyMatch(body -> derives(rules, body + form.substring(1), word));
  }

  private static String text(Map<String, List<String>> rules) {
    return rules.entrySet().stream()
        .map(rule -> rule.getKey() + " -> " + String.join("|", rule.getValue()).replace("", " "))
        .collect(joining("\n"));
  }

  private List<List<String>> places(String extension, String grammar, String reference) {
    return list(extension, grammar, reference).stream()
        .map(
            example ->
                example.locations().stream()
                    .map(
                        cause -> {
                          Source source =
                              new Source("", cause.side().equals("grammar") ? grammar : reference);
                          RangeJson range = cause.location().range();
                          return cause.side()
                              + " "
                              + cause.role()
                              + " "
                              + source.text(
                                  new Span(
                                      source.offset(range.start()), source.offset(range.end())));
                        })
                    .toList())
        .toList();
  }

  private List<CounterexampleJson> list(String extension, String grammar, String reference) {
    CounterexamplesRequest.Parameters params =
        new CounterexamplesRequest.Parameters(
            GrammarRef.of(folder.resolve("new." + extension)).withText(grammar),
            GrammarRef.of(folder.resolve("old." + extension)).withText(reference),
            null,
            null,
            null,
            false,
            null,
            null,
            null);
    return new CounterexamplesRequest()
        .run(new Workspace().snapshot(), params, Budget.ofSteps(5_000_000))
        .counterexamples();
  }
}
