package dev.gramlens.workspace;

import dev.gramlens.core.Source;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Neighbours;
import dev.gramlens.notation.Notation;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds what a grammar refers to: beside it, on the import paths, or where build tools keep it.
 * Failing that, a file in a folder nearby will do, but only if there is no choice to make.
 */
record Neighbourhood(Texts texts, List<Path> importPaths, ParsedFiles parsed)
    implements Neighbours {
  private static final String IMPORTS = "imports";
  private static final List<String> SOURCE_ROOTS =
      List.of("src/main/antlr4", "src/main/antlr3", "src/main/antlr");

  @Override
  public List<String> find(Source from, String relativePath) {
    List<String> expected = expected(from, relativePath);
    if (!expected.isEmpty()) {
      return expected;
    }
    List<String> nearby = nearby(from, relativePath);
    return nearby.size() == 1 ? nearby : List.of();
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

  /** The files of that name in the places where the author would expect them to be found. */
  List<String> expected(Source from, String relativePath) {
    Optional<Path> folder = Uris.folder(from.uri());
    Stream<String> beside =
        folder.isPresent()
            ? filesIn(List.of(folder.get()), relativePath)
            : openBeside(from.uri(), relativePath);
    List<Path> others =
        Stream.concat(importPaths.stream(), folder.stream().flatMap(Neighbourhood::conventional))
            .toList();
    return Stream.concat(beside, filesIn(others, relativePath)).distinct().toList();
  }

  /** The files of that name in the other folders of the project. */
  List<String> nearby(Source from, String relativePath) {
    return Uris.folder(from.uri()).stream()
        .flatMap(folder -> filesIn(Folders.near(texts.tree(), folder), relativePath))
        .distinct()
        .toList();
  }

  /** Maven's plugin looks in the {@code imports} of the source root, and Gradle's in the root. */
  private static Stream<Path> conventional(Path folder) {
    Stream<Path> roots =
        Stream.iterate(folder, Objects::nonNull, Path::getParent)
            .filter(above -> SOURCE_ROOTS.stream().anyMatch(above::endsWith));
    return Stream.concat(
        Stream.of(folder.resolve(IMPORTS)),
        roots.flatMap(root -> Stream.of(root.resolve(IMPORTS), root)));
  }

  private Stream<String> filesIn(List<Path> folders, String relativePath) {
    return folders.stream()
        .flatMap(folder -> Uris.resolve(folder, relativePath).stream())
        .flatMap(file -> texts.uriOf(file).or(() -> spelledOtherwise(file)).stream());
  }

  private Optional<String> spelledOtherwise(Path file) {
    String name = Uris.nameKey(String.valueOf(file.getFileName()));
    return Stream.ofNullable(file.getParent())
        .flatMap(folder -> texts.tree().list(folder).files().stream())
        .filter(other -> Uris.nameKey(String.valueOf(other.getFileName())).equals(name))
        .findFirst()
        .flatMap(texts::uriOf);
  }

  /** A document that is not on this disk has only open documents for neighbours. */
  private Stream<String> openBeside(String uri, String relativePath) {
    return texts
        .document(uri.substring(0, uri.lastIndexOf('/') + 1) + relativePath)
        .map(Document::uri)
        .stream();
  }
}
