package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DiagnosticsTest extends SharedServer {
  private static final String LEXER = "lexer grammar Words; WORD : [a-z]+ ;";
  private static final String PARSER =
      "parser grammar Text; options { tokenVocab = Words; } s : WORD EOF ;";
  private static final String UNUSED = "S -> a\nUnused -> b\n";

  @Test
  void theFirstPublicationOfAVersionHoldsItsErrors() {
    Document document = open("Typo.g4", "grammar Typo;\r\ns : item EOF ;\r\nitem : 'x' ;\r\n");
    assertThat(document.published()).isEmpty();
    document.replace("item EOF", "item itme EOF");
    assertThat(document.published()).containsExactly("undefined-symbol: itme");
    document.replace("itme ", "");
    assertThat(document.published()).isEmpty();
  }

  @Test
  void aCodeLinksToItsSectionOfTheManual() throws IOException {
    try (Editor linking =
        Editor.initialized(
            "{textDocument: {publishDiagnostics: {codeDescriptionSupport: true}}}")) {
      linking.tell(
          "textDocument/didOpen",
          Map.of("textDocument", Map.of("uri", "untitled:/a.gram", "version", 1, "text", UNUSED)));
      JsonObject diagnostic =
          linking
              .next("textDocument/publishDiagnostics", any -> true)
              .getAsJsonArray("diagnostics")
              .get(0)
              .getAsJsonObject();
      String[] link =
          diagnostic.getAsJsonObject("codeDescription").get("href").getAsString().split("#L", -1);

      assertThat(
              Files.readAllLines(Path.of(URI.create(link[0]))).get(Integer.parseInt(link[1]) - 1))
          .isEqualTo("## unreachable-rule");
    }
  }

  @Test
  void positionsCountUtf16Units() {
    Document document = open("Wide.g4", "grammar Wide; s : '😀😀' lost EOF ;");
    assertThat(document.published()).containsExactly("undefined-symbol: lost");
    document.replace("lost", "'𝒳' gone");
    assertThat(document.published()).containsExactly("undefined-symbol: gone");
  }

  @Test
  void aBurstOfEditsEndsInTheDiagnosticsOfTheLast() {
    Document document = open("Burst.g4", "grammar Burst; s : name0 EOF ;");
    for (int edit = 0; edit < 300; edit++) {
      document.replace("name" + edit, "name" + (edit + 1));
    }
    assertThat(document.published()).containsExactly("undefined-symbol: name300");
  }

  @Test
  void slowFindingsFollowUnaskedAndMoveWithTheText() {
    Document document = open("sum.gram", "S -> E\nE -> E plus E | n\n");
    List<String> all = document.publishedOnce(found -> found.toString().contains("ambiguity: "));
    document.replace("S ->", "\n\nS ->");
    assertThat(document.published()).containsExactlyInAnyOrderElementsOf(all);
  }

  @Test
  void closingClearsTheDiagnostics() {
    Document document = open("closed.gram", UNUSED);
    assertThat(document.published()).containsExactly("unreachable-rule: Unused");
    document.close();
    assertThat(document.farewell().getAsJsonArray("diagnostics")).isEmpty();
  }

  @Test
  void anUnsavedDocumentIsReadByItsLanguage() {
    Document document =
        new Document(editor, "untitled:Untitled-1", "antlr4", "grammar New; s : lost EOF ;");
    assertThat(document.published()).contains("undefined-symbol: lost");
  }

  @Test
  void anUnsavedEditOfTheLexerRefreshesTheParser() throws IOException {
    Files.writeString(folder.resolve("Words.g4"), LEXER);
    Document parser = open("Text.g4", PARSER);
    assertThat(parser.published()).isEmpty();
    Document lexer = open("Words.g4", LEXER);
    lexer.replace("WORD", "NAME");
    assertThat(parser.publishedOnce(found -> !found.isEmpty())).contains("undefined-symbol: WORD");
    lexer.close();
    assertThat(parser.publishedOnce(List::isEmpty)).isEmpty();
  }

  @Test
  void aChangeOnDiskRefreshesTheParser() throws IOException {
    assertThat(editor.next("client/registerCapability", any -> true).toString())
        .contains("workspace/didChangeWatchedFiles", "g4", "gramlens.json");
    Document parser = open("Text.g4", PARSER);
    assertThat(parser.published()).anyMatch(it -> it.startsWith("missing-import"));
    Path lexer = Files.writeString(folder.resolve("Words.g4"), LEXER);
    editor.tell(
        "workspace/didChangeWatchedFiles",
        Map.of("changes", List.of(Map.of("uri", lexer.toUri().toString(), "type", 1))));
    assertThat(parser.publishedOnce(List::isEmpty)).isEmpty();
  }

  @Test
  void theClientsSettingsApplyToOpenDocuments() {
    Document document = open("set.gram", UNUSED);
    assertThat(document.published()).containsExactly("unreachable-rule: Unused");
    configure(Map.of("severities", Map.of("unreachable-rule", "off")));
    assertThat(document.publishedOnce(List::isEmpty)).isEmpty();
    configure(Map.of());
    assertThat(document.publishedOnce(found -> !found.isEmpty()))
        .containsExactly("unreachable-rule: Unused");
  }

  private void configure(Object settings) {
    editor.configure(settings);
    editor.tell("workspace/didChangeConfiguration", Map.of("settings", JsonNull.INSTANCE));
  }
}
