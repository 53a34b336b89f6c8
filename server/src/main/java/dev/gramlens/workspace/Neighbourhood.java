package dev.gramlens.workspace;

import dev.gramlens.core.Source;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Neighbours;
import dev.gramlens.notation.Notation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what a grammar refers to: beside it, else on the import paths, else in a folder nearby. */
record Neighbourhood(Texts texts, List<Path> importPaths, ParsedFiles parsed)
    implements Neighbours {
  @Override
  public List<String> find(Source from, String relativePath) {
    Optional<Path> folder = Uris.folder(from.uri());
    List<String> found =
        new ArrayList<>(
            folder.isPresent()
                ? filesIn(List.of(folder.get()), relativePath)
                : openBeside(from.uri(), relativePath));
    found.addAll(filesIn(importPaths, relativePath));
    if (found.isEmpty() && folder.isPresent()) {
      return filesIn(Folders.near(texts.tree(), folder.get()), relativePath);
    }
    return found.stream().distinct().toList();
  }

  @Override
  public Optional<GrammarFile> read(String uri) {
    return Notation.ofFile(Uris.fileName(uri))
        .flatMap(notation -> texts.tryRead(uri).map(source -> parsed.read(source, notation)));
  }

  @Override
  public Optional<String> text(String uri) {
    return texts.tryRead(uri).map(Source::text);
  }

  private List<String> filesIn(List<Path> folders, String relativePath) {
    return folders.stream()
        .flatMap(folder -> Uris.resolve(folder, relativePath).flatMap(texts::uriOf).stream())
        .distinct()
        .toList();
  }

  /** A document that is not on this disk has only open documents for neighbours. */
  private List<String> openBeside(String uri, String relativePath) {
    return texts
        .document(uri.substring(0, uri.lastIndexOf('/') + 1) + relativePath)
        .map(Document::uri)
        .stream()
        .toList();
  }
}
