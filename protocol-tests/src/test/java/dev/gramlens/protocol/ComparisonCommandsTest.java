package dev.gramlens.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonCommandsTest extends SharedServer {
  @Test
  void aLensAppearsOnlyWithSomethingToCompareTo() {
    Document document = open("list.gram", "List -> item List | item\n");
    assertThat(lenses(document)).isEmpty();
    document.replace("List", "# gramlens: reference old.gram\nList");
    assertThat(lenses(document))
        .singleElement()
        .asString()
        .contains("gramlens.compareToReference", "\"line\":1");
  }

  @Test
  void newSettingsMakeTheEditorAskForLensesAgain() throws IOException {
    try (Editor own = Editor.initialized("{workspace: {codeLens: {refreshSupport: true}}}")) {
      Document document = new Document(own, folder.resolve("new.gram"), "S -> a\n");
      own.tell(
          "workspace/didChangeConfiguration",
          Map.of("settings", Map.of("gramlens", Map.of("reference", "old.gram"))));
      own.await(message -> message.toString().contains("workspace/codeLens/refresh"));
      assertThat(
              own.result("textDocument/codeLens", Map.of("textDocument", document.id())).toString())
          .contains("gramlens.compareToReference");
    }
  }

  @Test
  void aDifferenceIsShownWithItsWitnessAndPlace() throws IOException {
    Files.writeString(folder.resolve("old.gram"), "S -> a b\n");
    Document document = open("new.gram", "# gramlens: reference old.gram\nS -> a b | c\n");
    assertThat(run("gramlens.compareToReference", document.id().get("uri")))
        .startsWith(
            "different: new.gram accepts “c”, which the reference old.gram rejects. See"
                + " new.gram:2:");
  }

  @Test
  void aReferenceCanBeGiven() throws IOException {
    String reference =
        Files.writeString(folder.resolve("old.gram"), "S -> a S | a\n").toUri().toString();
    String uri = open("new.gram", "S -> a+\n").id().get("uri");
    assertThat(run("gramlens.compareToReference", uri, reference)).startsWith("equivalent: ");
    assertThat(run("gramlens.compareToReference", uri)).contains("new.gram has no reference");
  }

  @Test
  void unsavedTextIsComparedWithHead() throws Exception {
    Files.writeString(folder.resolve("g.gram"), "S -> a | b\n");
    git("init", "-q");
    git("add", "g.gram");
    git(
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.com",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-qm",
        "Add a grammar");
    Document document = open("g.gram", "S -> a\n");
    assertThat(lenses(document)).singleElement().asString().contains("gramlens.compareToHead");
    assertThat(run("gramlens.compareToHead", document.id().get("uri")))
        .startsWith("different: its version at HEAD accepts “b”, which g.gram rejects.");
  }

  @Test
  void aPartOffersToCompareTheGrammarThatImportsIt() throws Exception {
    Files.writeString(
        folder.resolve("Whole.g4"), "grammar Whole; import Part; s : p EOF ; q : 'a' ;");
    git("init", "-q");
    Document part = open("Part.g4", "parser grammar Part; p : q q ;");

    assertThat(lenses(part))
        .singleElement()
        .asString()
        .contains("Compare Whole.g4 to git HEAD", "/Whole.g4\"]");
    assertThat(editor.error("grammar/ambiguity", Map.of("grammar", part.id())).toString())
        .contains("Part.g4 is a part of Whole.g4 and cannot stand alone");
  }

  @Test
  void wrongArgumentsAreRefused() {
    assertThat(
            editor
                .error(
                    "workspace/executeCommand",
                    Map.of("command", "gramlens.compareToHead", "arguments", List.of(1)))
                .toString())
        .contains("takes the URI of a grammar");
  }

  @Test
  void theRuleRequestGivesADiagramAndTheReference() {
    Document document = open("g.gram", "# gramlens: reference old.gram\nS -> T\nT -> a | b*\n");
    JsonObject result =
        editor
            .result(
                "grammar/rule",
                Map.of("grammar", document.id(), "position", Map.of("line", 1, "character", 5)))
            .getAsJsonObject();
    assertThat(result.get("reference").getAsString()).endsWith("old.gram");
    assertThat(result.get("rule").toString())
        .contains("\"name\":\"T\"", "\"kind\":\"choice\",\"text\":null", "zeroOrMore");
  }

  private List<JsonElement> lenses(Document document) {
    return editor
        .result("textDocument/codeLens", Map.of("textDocument", document.id()))
        .getAsJsonArray()
        .asList();
  }

  private String run(String command, String... arguments) {
    editor.result("workspace/executeCommand", Map.of("command", command, "arguments", arguments));
    return editor.next("window/showMessage", any -> true).get("message").getAsString();
  }

  private void git(String... arguments) throws Exception {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(arguments)).toList();
    assertThat(Launcher.run(new ProcessBuilder(command).directory(folder.toFile())).status())
        .isZero();
  }
}
