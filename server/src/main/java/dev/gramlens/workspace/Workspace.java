package dev.gramlens.workspace;

import com.google.gson.JsonElement;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Source;
import dev.gramlens.core.Words;
import dev.gramlens.notation.Notation;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The open documents and the client's settings. Any thread may call it. A change only replaces the
 * current {@link Snapshot}; nothing is parsed until somebody asks a snapshot for a grammar.
 */
public final class Workspace {
  private final Disk disk = new Disk();
  private final Memory memory = new Memory();
  private final Map<String, Document> documents = new LinkedHashMap<>();
  private SettingsFile clientSettings = SettingsFile.NONE;

  public synchronized Snapshot snapshot() {
    return new Snapshot(new Texts(new LinkedHashMap<>(documents), disk), clientSettings, memory);
  }

  public void open(String uri, int version, String text) {
    open(uri, "", version, text);
  }

  public synchronized void open(String uri, String languageId, int version, String text) {
    documents.put(Uris.key(uri), new Document(new Source(uri, text), version, languageId));
  }

  /** Applies the changes in order, each to the result of the one before. */
  public synchronized void change(String uri, int version, List<TextChange> changes) {
    Document document = documents.get(Uris.key(uri));
    if (document == null) {
      throw new InputException("cannot change " + Words.visible(uri) + ": it is not open");
    }
    Source source = document.source();
    for (TextChange change : changes) {
      source = change.applyTo(source);
    }
    documents.put(Uris.key(uri), new Document(source, version, document.languageId()));
  }

  public synchronized void close(String uri) {
    Document closed = documents.remove(Uris.key(uri));
    if (closed != null) {
      memory.dependencies().forget(closed);
    }
  }

  /** Notes that a file was created, changed or deleted. */
  public void changedOnDisk(String uri) {
    Uris.path(uri).ifPresent(disk::forget);
  }

  /**
   * Replaces the client's settings, which have the form of a {@code gramlens.json}.
   *
   * @param folder where relative paths in them start
   * @return what is wrong with them; the rest is in force
   */
  public synchronized List<String> configure(@Nullable JsonElement settings, Path folder) {
    clientSettings =
        settings == null || settings.isJsonNull()
            ? SettingsFile.NONE
            : SettingsReader.read(settings, folder.toAbsolutePath().normalize());
    return clientSettings.problems();
  }

  /**
   * The other open documents whose diagnostics may change with this file: those that use it, those
   * that it uses, and all of them if it holds settings. It parses nothing, and may name too many.
   */
  public List<String> dependents(String uri) {
    Texts texts = snapshot().texts();
    String name = Uris.fileName(uri);
    String text =
        Notation.ofFile(name).flatMap(notation -> texts.tryRead(uri)).map(Source::text).orElse("");
    return texts.documents().stream()
        .filter(document -> !Uris.key(document.uri()).equals(Uris.key(uri)))
        .filter(
            document ->
                name.equals(SettingsFile.NAME)
                    || memory.dependencies().mayUse(document, name)
                    || Importers.mentions(text, Uris.stem(document.uri())))
        .map(Document::uri)
        .toList();
  }
}
