package dev.gramlens.service;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gramlens.comparison.Comparer;
import dev.gramlens.comparison.Comparison;
import dev.gramlens.comparison.causes.Survey;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.comparison.trees.TreeComparison;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Snapshot;
import dev.gramlens.workspace.Workspace;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A timeout of 0 stops a request at the first check, so nothing here depends on the clock. */
class DeadlineTest {
  private static final String LARGE =
      IntStream.range(0, 400)
              .mapToObj(n -> "R%d -> a R%d | b\n".formatted(n, n + 1))
              .collect(joining())
          + "R400 -> c";
  private static final String UNKNOWN = "{verdict: 'unknown'}";

  private static Stream<Arguments> requests() {
    return Stream.of(
        Arguments.of("check", "{unfinished: ['the syntax']}"),
        Arguments.of("compare", UNKNOWN),
        Arguments.of("counterexamples", UNKNOWN),
        Arguments.of("conformance", UNKNOWN),
        Arguments.of("ambiguity", UNKNOWN),
        Arguments.of("table", UNKNOWN),
        Arguments.of("parse", UNKNOWN),
        Arguments.of("repair", UNKNOWN),
        Arguments.of("synthesize", UNKNOWN),
        Arguments.of("generate", "{unfinished: true}"),
        Arguments.of("rule", "{unfinished: true}"),
        Arguments.of("reference", "{unfinished: true}"));
  }

  @ParameterizedTest
  @MethodSource("requests")
  void readingStopsAtTheDeadlineAndOnCancellation(String request, String expected) {
    Budget cancelled = Budget.unlimited();
    cancelled.cancel();
    for (JsonObject result :
        List.of(
            answer(request, opened(LARGE), 0, Budget.unlimited()),
            answer(request, opened(LARGE), 600_000, cancelled))) {
      assertThat(result.asMap())
          .containsAllEntriesOf(JsonParser.parseString(expected).getAsJsonObject().asMap());
    }
    assertThat(cancelled.steps()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"compare", "ambiguity", "table", "parse", "generate"})
  void aStoppedRequestLeavesNothingHalfBuilt(String request) {
    JsonObject undisturbed = answer(request, opened(LARGE), 600_000, Budget.unlimited());
    GrammarRef ref = GrammarRef.of("untitled:g.gram");
    List<Consumer<Snapshot>> stages =
        List.of(
            snapshot -> {},
            snapshot -> snapshot.file(ref),
            snapshot -> snapshot.model(ref),
            snapshot -> snapshot.model(ref).grammar().cfg(),
            snapshot -> snapshot.model(ref).language());
    for (Consumer<Snapshot> cached : stages) {
      Snapshot snapshot = opened(LARGE);
      cached.accept(snapshot);
      assertThat(answer(request, snapshot, 0, Budget.unlimited())).isNotEqualTo(undisturbed);
      assertThat(answer(request, snapshot, 600_000, Budget.unlimited())).isEqualTo(undisturbed);
    }
  }

  @Test
  void theErrorsOfASmallGrammarAreReportedWithoutAnyTime() {
    assertThatThrownBy(() -> answer("ambiguity", opened("S -> ( a"), 0, Budget.unlimited()))
        .hasMessageContaining("never closed");
  }

  @Test
  void aWitnessOutlivesTheTimeForItsExplanation() {
    Both<Grammar> grammars = new Both<>(LARGE + " | d", LARGE).map(Grammars::textbook);
    Comparison comparison = new Comparer(grammars, Requirement.EQUAL).compare(Budget.unlimited());
    Counterexample example = ((Verdict.Different) comparison.verdict()).counterexample();
    Budget spent = Budget.unlimited().withTimeout(0);

    assertThat(spent.enforce(() -> CounterexampleJson.of(example, comparison, grammars, spent)))
        .satisfies(
            json -> assertThat(json.tokens()).hasSize(401).endsWith("d"),
            json -> assertThat(json.locations()).hasSize(1));
    assertThat(spent.enforce(() -> Survey.of(grammars, comparison, 5, 0, spent)).explanations())
        .hasSize(1);
  }

  @Test
  void aTreeWitnessOutlivesTheTimeForItsParseTree() {
    Both<Grammar> grammars =
        new Both<>("s : A^ t ; t : B ;", "s : A t ; t : B ;")
            .map(text -> Grammars.linked("G.g", text).grammar());
    TreeComparison trees = TreeComparison.of(grammars, TokenOptions.DEFAULT, 0, Budget.unlimited());
    Function<Budget, CounterexampleJson> written =
        budget -> TreeWitnessJson.of(trees.witness().orElseThrow(), trees, grammars, budget);

    assertThat(written.apply(Budget.unlimited()).tree().text()).isEqualTo("(s A (t B))");
    assertThat(written.apply(Budget.ofSteps(0)).tree().text()).isEqualTo("(s A B)");
    assertThat(written.apply(Budget.ofSteps(0)).syntaxTrees())
        .isEqualTo(written.apply(Budget.unlimited()).syntaxTrees());
  }

  private static Snapshot opened(String text) {
    Workspace workspace = new Workspace();
    workspace.open("untitled:g.gram", 1, text);
    return workspace.snapshot();
  }

  private static JsonObject answer(String request, Snapshot snapshot, long timeout, Budget budget) {
    String params =
        "{grammar: %1$s, reference: %1$s, sketch: %1$s, tokens: ['b'], accept: [['b']], position: {line: 0, character: 0}, timeoutMs: %2$d}"
            .formatted("{uri: 'untitled:g.gram'}", timeout);
    return Requests.named("grammar/" + request)
        .orElseThrow()
        .answer(snapshot, JsonParser.parseString(params), budget)
        .getAsJsonObject();
  }
}
