package dev.gramlens.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.InputException;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.TextChange;
import dev.gramlens.workspace.Workspace;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class RequestsTest {
  private static final String GRAMMAR =
      "grammar: {uri: 'untitled:g.gram', text: 'S -> S S | a\\nSpare -> b'}";

  private static JsonObject check(String params, Budget budget) {
    return Requests.named("grammar/check")
        .orElseThrow()
        .answer(new Workspace().snapshot(), JsonParser.parseString(params), budget)
        .getAsJsonObject();
  }

  private static String refusal(String params) {
    return Assertions.assertThrows(InputException.class, () -> check(params, Budget.unlimited()))
        .getMessage();
  }

  @Test
  void checkAnswersWithLspDiagnostics() {
    JsonObject result =
        check("{" + GRAMMAR + ", seed: null, workDoneToken: 1}", Budget.unlimited());
    List<JsonElement> diagnostics = result.getAsJsonArray("diagnostics").asList();
    JsonObject last = diagnostics.get(diagnostics.size() - 1).getAsJsonObject();
    assertThat(last.get("code").getAsString()).isEqualTo("unreachable-rule");
    assertThat(last.get("range"))
        .isEqualTo(
            JsonParser.parseString(
                "{start: {line: 1, character: 0}, end: {line: 1, character: 5}}"));
    assertThat(last.get("tags").toString()).isEqualTo("[1]");
    assertThat(result.getAsJsonArray("unfinished")).isEmpty();
  }

  @Test
  void runningOutOfTimeIsAnAnswerThatSaysSo() {
    assertThat(
            check("{" + GRAMMAR + ", timeoutMs: 0}", Budget.unlimited())
                .getAsJsonArray("unfinished"))
        .isNotEmpty();
  }

  @Test
  void aCancelledCheckGivesNoAnswer() {
    Budget budget = Budget.unlimited();
    budget.cancel();
    Assertions.assertThrows(Budget.Exhausted.class, () -> check("{" + GRAMMAR + "}", budget));
  }

  @Test
  void badParametersAreNamed() {
    assertThat(refusal("null")).isEqualTo("the parameter 'grammar' is missing");
    assertThat(refusal("[1]")).isEqualTo("the parameters must be an object");
    assertThat(refusal("{grammar: 'g.gram'}"))
        .isEqualTo("the parameter 'grammar' must be an object");
    assertThat(refusal("{grammar: {text: ''}}"))
        .isEqualTo("the parameter 'grammar.uri' is missing");
    assertThat(refusal("{grammar: {uri: null}}"))
        .isEqualTo("the parameter 'grammar.uri' must be a string");
    assertThat(refusal("{" + GRAMMAR + ", timeoutMs: 1.5}"))
        .isEqualTo("the parameter 'timeoutMs' must be a whole number");
    assertThat(refusal("{" + GRAMMAR + ", seed: 1e30}"))
        .isEqualTo("the parameter 'seed' must be a number of at most 64 bits");
    assertThat(refusal("{" + GRAMMAR + ", timeoutMs: -1}"))
        .startsWith("the timeout must not be negative");
  }

  @Test
  void missingValuesAreWrittenAsNull() {
    assertThat(Json.text(GrammarRef.of("<a>"))).contains("\"<a>\"", "\"text\": null");
  }

  @Test
  void tierTwoStaysOnUntouchedRulesUntilItHasRunAgain() {
    Workspace workspace = new Workspace();
    GrammarRef ref = GrammarRef.of("untitled:g.gram");
    workspace.open(ref.uri(), 1, "S -> x E\nE -> E '+' E | a");
    assertThat(suspectLines(Diagnoser.quick(workspace.snapshot(), ref, Budget.unlimited())))
        .isEmpty();
    assertThat(suspectLines(Diagnoser.full(workspace.snapshot(), ref, Budget.unlimited())))
        .containsExactly(1);
    workspace.change(ref.uri(), 2, List.of(TextChange.whole("S -> y E\n  | z\nE -> E '+' E | a")));
    assertThat(suspectLines(Diagnoser.quick(workspace.snapshot(), ref, Budget.unlimited())))
        .containsExactly(2);
    workspace.change(ref.uri(), 3, List.of(TextChange.whole("S -> y E\n  | z\nE -> E '+' a | a")));
    assertThat(suspectLines(Diagnoser.quick(workspace.snapshot(), ref, Budget.unlimited())))
        .isEmpty();
  }

  private static List<Integer> suspectLines(Diagnosis diagnosis) {
    return diagnosis.findings().stream()
        .filter(finding -> finding.code() == Code.AMBIGUITY)
        .map(finding -> finding.location().start().line())
        .toList();
  }
}
