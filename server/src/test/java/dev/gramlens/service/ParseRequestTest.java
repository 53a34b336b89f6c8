package dev.gramlens.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.workspace.Workspace;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class ParseRequestTest {
  private static final String PAIRS = "grammar: {uri: 'untitled:g.gram', text: 'S -> S S | ab'}";

  private static JsonObject parse(String params) {
    return Requests.named("grammar/parse")
        .orElseThrow()
        .answer(
            new Workspace().snapshot(),
            JsonParser.parseString("{" + params + "}"),
            Budget.unlimited())
        .getAsJsonObject();
  }

  @Test
  void anAcceptedTextHasItsTokensAndTwoOfItsTrees() {
    JsonObject result = parse(PAIRS + ", text: 'ab ab\\n ab'");
    assertThat(result.get("accepted").getAsBoolean()).isTrue();
    assertThat(result.get("trees")).isEqualTo(new JsonPrimitive("2"));
    assertThat(result.getAsJsonObject("otherTree")).isNotEqualTo(result.getAsJsonObject("tree"));
    assertThat(result.getAsJsonArray("tokens").get(2))
        .isEqualTo(
            JsonParser.parseString(
                "{token: ab, text: ab, range: {start: {line: 1, character: 1}, end: {line: 1,"
                    + " character: 3}}}"));
  }

  @Test
  void anErrorInAListIsPlacedAsIfSpacesJoinedIt() {
    assertThat(parse(PAIRS + ", tokens: [ab, AB]").get("error"))
        .isEqualTo(
            JsonParser.parseString(
"""
{kind: "unknown-token", message: "there is no token AB; did you mean 'ab'?", position: 1,
 range: {start: {line: 0, character: 3}, end: {line: 0, character: 5}}, line: 1, column: 4,
 excerpt: "ab AB", found: AB, expected: [ab], couldEnd: true}
"""));
  }

  @Test
  void takesTextOrTokensButNotBoth() {
    assertThat(Assertions.assertThrows(InputException.class, () -> parse(PAIRS)))
        .hasMessage("give either 'text' or 'tokens'");
    assertThat(
            Assertions.assertThrows(
                InputException.class, () -> parse(PAIRS + ", text: ab, tokens: []")))
        .hasMessageEndingWith("not both");
  }
}
