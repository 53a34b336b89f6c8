package dev.gramlens.workspace;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Source;
import dev.gramlens.core.Words;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files as the user sees them: an open document hides the file of the same name. */
final class Texts {
  private final Map<String, Document> documents;
  private final FileTree tree;

  /** The documents are keyed by {@link Uris#key}. */
  Texts(Map<String, Document> documents, FileTree tree) {
    this.documents = documents;
    this.tree = tree;
  }

  FileTree tree() {
    return tree;
  }

  List<Document> documents() {
    return List.copyOf(documents.values());
  }

  Optional<Document> document(String uri) {
    return Optional.ofNullable(documents.get(Uris.key(uri)));
  }

  /** The same files, except that one has the given text. */
  Texts with(Source source) {
    String uri = source.uri();
    Map<String, Document> changed = new LinkedHashMap<>(documents);
    changed.put(
        Uris.key(uri), new Document(source, 0, document(uri).map(Document::languageId).orElse("")));
    return new Texts(changed, tree);
  }

  /** The URI of a file if it exists, in the editor's spelling if it is open. */
  Optional<String> uriOf(Path file) {
    Document open = documents.get(file.toString());
    if (open != null) {
      return Optional.of(open.uri());
    }
    return tree.isFile(file) ? Optional.of(Uris.of(file)) : Optional.empty();
  }

  Source read(String uri) {
    Optional<Document> open = document(uri);
    if (open.isPresent()) {
      return open.get().source();
    }
    Path file =
        Uris.path(uri)
            .orElseThrow(
                () ->
                    new InputException(
                        "cannot read "
                            + Words.quoted(uri)
                            + ": it is neither a file: URI nor an open document; send its 'text'"
                            + " along"));
    Decoded decoded = tree.read(file);
    return new Source(uri, decoded.text(), decoded.guessed());
  }

  Optional<Source> tryRead(String uri) {
    try {
      return Optional.of(read(uri));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }
}
