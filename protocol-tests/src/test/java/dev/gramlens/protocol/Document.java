package dev.gramlens.protocol;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A document that is open in an {@link Editor}. Tests name places by the text found there. */
final class Document {
  private final Editor editor;
  private final String uri;
  private String text;
  private int version = 1;

  Document(Editor editor, Path file, String text) {
    this(editor, file.toUri().toString(), "", text);
  }

  Document(Editor editor, String uri, String language, String text) {
    this.editor = editor;
    this.uri = uri;
    this.text = text;
    editor.tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "languageId", language, "version", version, "text", text)));
  }

  /** The document as the {@code grammar} parameter of a request. */
  Map<String, String> id() {
    return Map.of("uri", uri);
  }

  /** Replaces the first occurrence of {@code old}, in an incremental change. */
  void replace(String old, String replacement) {
    int start = text.indexOf(old);
    Object range = Map.of("start", position(start), "end", position(start + old.length()));
    text = text.substring(0, start) + replacement + text.substring(start + old.length());
    change(Map.of("range", range, "text", replacement));
  }

  void rewrite(String newText) {
    text = newText;
    change(Map.of("text", newText));
  }

  void change(Object change) {
    editor.tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "version", ++version),
            "contentChanges",
            List.of(change)));
  }

  void close() {
    editor.tell("textDocument/didClose", Map.of("textDocument", id()));
  }

  /** The next publication for the current version, as "code: marked text". */
  List<String> published() {
    JsonObject params =
        editor.next(
            "textDocument/publishDiagnostics",
            it ->
                it.get("uri").getAsString().equals(uri)
                    && new JsonPrimitive(version).equals(it.get("version")));
    return params.getAsJsonArray("diagnostics").asList().stream()
        .map(it -> describe(it.getAsJsonObject()))
        .toList();
  }

  /** Waits for the publication that follows {@link #close}. */
  JsonObject farewell() {
    return editor.next(
        "textDocument/publishDiagnostics",
        it -> it.get("uri").getAsString().equals(uri) && !it.has("version"));
  }

  /** Waits for a publication that {@code wanted} accepts. */
  List<String> publishedOnce(Predicate<List<String>> wanted) {
    return Stream.generate(this::published).filter(wanted).findFirst().orElseThrow();
  }

  private String describe(JsonObject diagnostic) {
    JsonObject range = diagnostic.getAsJsonObject("range");
    return diagnostic.get("code").getAsString()
        + ": "
        + text.substring(
            offset(range.getAsJsonObject("start")), offset(range.getAsJsonObject("end")));
  }

  Map<String, Long> position(int offset) {
    String before = text.substring(0, offset);
    return Map.of(
        "line",
        before.chars().filter(c -> c == '\n').count(),
        "character",
        offset - before.lastIndexOf('\n') - 1L);
  }

  private int offset(JsonObject position) {
    int lineStart = 0;
    for (int line = position.get("line").getAsInt(); line > 0; line--) {
      lineStart = text.indexOf('\n', lineStart) + 1;
    }
    return lineStart + position.get("character").getAsInt();
  }
}
