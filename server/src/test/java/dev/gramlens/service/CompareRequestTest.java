package dev.gramlens.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.workspace.Workspace;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompareRequestTest {
  private static final String GRAMMARS =
      "grammar: {uri: 'file:///a.gram', text: 'S -> a b?'}, reference: {uri: 'file:///b.gram',"
          + " text: 'S -> a'}";

  @Test
  void aNotationWithoutALexerGetsText() {
    JsonObject result = answer("require: 'subset', mode: 'language'");
    assertThat(result.get("verdict").getAsString()).isEqualTo("different");
    assertThat(result.get("checkedUpToLength").getAsInt()).isEqualTo(1);
    assertThat(result.getAsJsonObject("counterexample").get("text").getAsString()).isEqualTo("a b");
  }

  @Test
  void theModeParserGivesASentenceAndAPrefix() {
    JsonObject result =
        new CompareRequest()
            .answer(
                new Workspace().snapshot(),
                JsonParser.parseString(
                    "{mode: 'parser', grammar: {uri: 'file:///g.gram', text: 'S -> a b d | a c d'},"
                        + " reference: {uri: 'file:///r.gram', text: 'S -> a (b | c) d'}}"),
                Budget.unlimited())
            .getAsJsonObject();
    assertThat(result.getAsJsonObject("counterexample").get("text").getAsString())
        .isEqualTo("a c d");
    assertThat(result.get("prefix"))
        .isEqualTo(
            JsonParser.parseString("{tokens: ['a', 'c'], readBy: 'reference', shortest: true}"));
  }

  @Test
  void refusesWhatItCannotHonour() {
    Map.of(
            "mode: 'trees'",
            "not 'trees'",
            "tokenMap: {a: 'b'}",
            "names 'b', which is no token of the reference",
            "require: 'more'",
            "takes equal, subset or superset")
        .forEach(
            (parameter, message) ->
                assertThatThrownBy(() -> answer(parameter))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  private static JsonObject answer(String parameters) {
    return new CompareRequest()
        .answer(
            new Workspace().snapshot(),
            JsonParser.parseString("{" + GRAMMARS + ", " + parameters + "}"),
            Budget.unlimited())
        .getAsJsonObject();
  }
}
