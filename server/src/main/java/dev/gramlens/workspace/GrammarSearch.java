package dev.gramlens.workspace;

import dev.gramlens.core.InputException;
import dev.gramlens.notation.Notation;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Finds the grammar files of a folder, and those that a change to some files can break. */
public final class GrammarSearch {
  /** A line that opens with a name and an arrow. */
  private static final Pattern RULE =
      Pattern.compile(
          "(?m)^\\h*+(?:<[^<>\\n"
              + "]++>|[\\p{L}\\p{M}\\p{N}_](?:[\\p{L}\\p{M}\\p{N}_.'′’]|-(?![->]))*+)\\h*+(?:(?:--?|[–—])>|[→⟶]|::=)");

  private final Snapshot snapshot;
  private final Texts texts;
  private final SettingsFile clientSettings;

  GrammarSearch(Snapshot snapshot, SettingsFile clientSettings) {
    this.snapshot = snapshot;
    this.texts = snapshot.texts();
    this.clientSettings = clientSettings;
  }

  /** Whether the setting {@code exclude} matches the file, which need not exist. */
  public boolean isExcluded(Path file) {
    Path whole = whole(file);
    return isExcluded(whole, SettingsFile.nearest(texts, whole));
  }

  /**
   * The grammars among the changed files, and those below {@code root} that use a changed or
   * deleted file, directly or not, or lie below a changed settings file. None is excluded.
   */
  public List<Path> affectedBy(List<Path> changedFiles, Path root) {
    List<Path> changed = changedFiles.stream().map(GrammarSearch::whole).toList();
    List<Path> all = below(root);
    Set<Path> affected = new TreeSet<>();
    for (Path file : changed) {
      if (file.endsWith(SettingsFile.NAME)) {
        all.stream()
            .filter(other -> other.startsWith(file.resolveSibling("")))
            .forEach(affected::add);
      } else if (texts.tree().isFile(file) && isWanted(file, SettingsFile.nearest(texts, file))) {
        affected.add(file);
      }
    }
    Deque<Path> todo = new ArrayDeque<>(changed);
    while (!todo.isEmpty()) {
      String name = Uris.stem(Uris.of(todo.pop()));
      for (Path other : all) {
        if (!affected.contains(other) && refersTo(other, name)) {
          affected.add(other);
          todo.add(other);
        }
      }
    }
    return List.copyOf(affected);
  }

  List<Path> below(Path folder) {
    List<Path> found = new ArrayList<>();
    Deque<Path> todo = new ArrayDeque<>(List.of(whole(folder)));
    while (!todo.isEmpty()) {
      Path current = todo.pop();
      todo.addAll(Folders.below(texts.tree(), current));
      SettingsFile settings = SettingsFile.nearest(texts, current.resolve(SettingsFile.NAME));
      texts.tree().list(current).files().stream()
          .filter(file -> isWanted(file, settings))
          .forEach(found::add);
    }
    return found.stream().sorted().toList();
  }

  private boolean isWanted(Path file, SettingsFile settings) {
    return !isExcluded(file, settings)
        && (settings.of(file).notation().isPresent() || looksLikeGrammar(file));
  }

  private boolean isExcluded(Path file, SettingsFile settings) {
    return settings.excludes(file) || clientSettings.excludes(file);
  }

  /** Most files that end in {@code .cfg} configure some other tool. */
  private boolean looksLikeGrammar(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".cfg")
        ? snapshot.text(Uris.of(file)).filter(text -> RULE.matcher(text).find()).isPresent()
        : Notation.ofFile(name).isPresent();
  }

  /** By name, since the file that an import has meant may be gone. */
  private boolean refersTo(Path file, String name) {
    if (snapshot.text(Uris.of(file)).filter(text -> Importers.mentions(text, name)).isEmpty()) {
      return false;
    }
    try {
      return snapshot.file(GrammarRef.of(file)).references().stream()
          .anyMatch(reference -> ("/" + reference.name()).endsWith("/" + name));
    } catch (InputException brokenBeforeTheChange) {
      return false;
    }
  }

  private static Path whole(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
