package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each request of navigation, from a parser that is open to a lexer that is only on disk. */
class NavigationProtocolTest extends SharedServer {
  private static final String LEXER =
      "lexer grammar L;\nWORD : 'w' ;\nmode Inner;\nOTHER : 'o' ;\n";
  private static final String PARSER =
"""
parser grammar P; options { tokenVocab = L; }
// gramlens: reference old.gram
list : item+ ;
item : WORD | 'w' ;
""";
  private Document parser;

  @BeforeEach
  void openParser() throws IOException {
    Files.writeString(folder.resolve("L.g4"), LEXER);
    Files.writeString(folder.resolve("old.gram"), "Words -> w+\n");
    parser = open("P.g4", PARSER);
  }

  @AfterEach
  void closeParser() {
    parser.close();
  }

  @Test
  void definitionLeadsToATokenOrAFile() {
    assertThat(each("textDocument/definition", at("'w'"), this::place))
        .containsExactly("L.g4 WORD");
    assertThat(each("textDocument/definition", at("L;"), this::place)).containsExactly("L.g4 ");
    assertThat(each("textDocument/definition", at("options"), this::place)).isEmpty();
  }

  @Test
  void referencesIncludeTheDefinitionIfAsked() {
    assertThat(
            each(
                "textDocument/references",
                at("WORD", "context", Map.of("includeDeclaration", true)),
                this::place))
        .containsExactly("P.g4 WORD", "P.g4 'w'", "L.g4 WORD");
    assertThat(
            each(
                "textDocument/references",
                at("WORD", "context", Map.of("includeDeclaration", false)),
                this::place))
        .containsExactly("P.g4 WORD", "P.g4 'w'");
  }

  @Test
  void highlightsTellUsesFromDefinitions() {
    assertThat(
            each(
                "textDocument/documentHighlight",
                at("item"),
                it -> text(PARSER, it.get("range")) + it.get("kind")))
        .containsExactly("item2", "item3");
  }

  @Test
  void renameEditsEveryFileOrSaysWhyNot() {
    assertThat(
            text(
                PARSER,
                editor
                    .result("textDocument/prepareRename", at("ORD"))
                    .getAsJsonObject()
                    .get("range")))
        .isEqualTo("WORD");
    JsonObject changes =
        editor
            .result("textDocument/rename", at("WORD", "newName", "NAME"))
            .getAsJsonObject()
            .getAsJsonObject("changes");
    assertThat(changes.keySet()).containsExactly(uri("P.g4"), uri("L.g4"));
    JsonObject edit = changes.getAsJsonArray(uri("L.g4")).get(0).getAsJsonObject();
    assertThat(text(LEXER, edit.get("range")) + edit.get("newText")).isEqualTo("WORD\"NAME\"");
    assertThat(
            editor
                .error("textDocument/rename", at("WORD", "newName", "OTHER"))
                .get("message")
                .getAsString())
        .isEqualTo("cannot rename 'WORD': 'OTHER' is already in use at L.g4:4");
  }

  @Test
  void linksLeadToTheLexerAndTheReference() {
    assertThat(
            each(
                "textDocument/documentLink",
                Map.of("textDocument", parser.id()),
                it -> text(PARSER, it.get("range")) + " " + it.get("target").getAsString()))
        .containsExactly("L " + uri("L.g4"), "old.gram " + uri("old.gram"));
  }

  @Test
  void callsGoBothWays() {
    JsonElement item =
        editor.result("textDocument/prepareCallHierarchy", at("item")).getAsJsonArray().get(0);
    assertThat(
            each(
                "callHierarchy/incomingCalls",
                Map.of("item", item),
                it -> place(it.getAsJsonObject("from"))))
        .containsExactly("P.g4 list : item+ ;");
    assertThat(
            each(
                "callHierarchy/outgoingCalls",
                Map.of("item", item),
                it -> place(it.getAsJsonObject("to")) + it.getAsJsonArray("fromRanges").size()))
        .containsExactly("L.g4 WORD : 'w' ;2");
  }

  @Test
  void symbolsAreFlatForAPlainClient() {
    assertThat(
            each(
                "textDocument/documentSymbol",
                Map.of("textDocument", parser.id()),
                it -> place(it.getAsJsonObject("location"))))
        .containsExactly("P.g4 list : item+ ;", "P.g4 item : WORD | 'w' ;");
  }

  @Test
  void symbolsNestInModesAndAreFoundInClosedFiles() throws IOException {
    try (Editor other = new Editor("lsp")) {
      other.result(
          "initialize",
          Map.of(
              "rootUri",
              folder.toUri().toString(),
              "capabilities",
              JsonParser.parseString(
                  "{textDocument: {documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}")));
      JsonArray outline =
          other
              .result(
                  "textDocument/documentSymbol", Map.of("textDocument", Map.of("uri", uri("L.g4"))))
              .getAsJsonArray();
      assertThat(names(outline)).containsExactly("WORD", "Inner");
      assertThat(names(outline.get(1).getAsJsonObject().get("children"))).containsExactly("OTHER");
      assertThat(names(other.result("workspace/symbol", Map.of("query", "word"))))
          .containsExactly("WORD", "Words");
    }
  }

  private Map<String, Object> at(String found) {
    return Map.of("textDocument", parser.id(), "position", parser.position(PARSER.indexOf(found)));
  }

  private Map<String, Object> at(String found, String parameter, Object value) {
    Map<String, Object> params = new HashMap<>(at(found));
    params.put(parameter, value);
    return params;
  }

  private List<String> each(String method, Object params, Function<JsonObject, String> describe) {
    return editor.result(method, params).getAsJsonArray().asList().stream()
        .map(it -> describe.apply(it.getAsJsonObject()))
        .toList();
  }

  private String uri(String name) {
    return folder.resolve(name).toUri().toString();
  }

  private String place(JsonObject location) {
    String name = location.get("uri").getAsString().replace(folder.toUri().toString(), "");
    return name + " " + text(name.equals("L.g4") ? LEXER : PARSER, location.get("range"));
  }

  private static List<String> names(JsonElement symbols) {
    return symbols.getAsJsonArray().asList().stream()
        .map(it -> it.getAsJsonObject().get("name").getAsString())
        .toList();
  }

  /** The text of a range within one line. */
  private static String text(String file, JsonElement range) {
    JsonObject start = range.getAsJsonObject().getAsJsonObject("start");
    JsonObject end = range.getAsJsonObject().getAsJsonObject("end");
    return file.lines()
        .toList()
        .get(start.get("line").getAsInt())
        .substring(start.get("character").getAsInt(), end.get("character").getAsInt());
  }
}
