package dev.gramlens.workspace;

import dev.gramlens.core.Source;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The names of the files that each open document was last checked with. */
final class Dependencies {
  private record Entry(Source source, Set<String> fileNames) {}

  private final Map<String, Entry> entries = new ConcurrentHashMap<>();

  void remember(Document document, Set<String> fileNames) {
    entries.put(document.uri(), new Entry(document.source(), fileNames));
  }

  void forget(Document document) {
    entries.remove(document.uri());
  }

  /** Errs toward yes: a version that has not been linked yet may use any file. */
  boolean mayUse(Document document, String fileName) {
    Entry entry = entries.get(document.uri());
    return entry == null
        || !entry.source().equals(document.source())
        || entry.fileNames().contains(Uris.nameKey(fileName));
  }
}
