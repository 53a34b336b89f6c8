package dev.gramlens.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gramlens.core.Source;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Linked;
import dev.gramlens.notation.Neighbours;
import dev.gramlens.notation.Notation;
import dev.gramlens.notation.Reader;
import dev.gramlens.workspace.Readers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Grammars for tests, from text or files, without a workspace. */
public final class Grammars {
  private Grammars() {}

  /** The text may leave out the header. */
  public static Grammar antlr(String text) {
    return linked("T.g4", text).grammar();
  }

  public static Grammar textbook(String text) {
    return linked("t.gram", text).grammar();
  }

  /** Further arguments are the names and texts of other files in its folder, in turn. */
  public static Linked linked(String fileName, String text, String... others) {
    Map<String, String> files = new HashMap<>(Map.of(fileName, text));
    for (int i = 0; i < others.length; i += 2) {
      files.put(others[i], others[i + 1]);
    }
    return new Folder(name -> Optional.ofNullable(files.get(name))).link(fileName);
  }

  public static Grammar file(Path path) {
    return linked(path).grammar();
  }

  public static Linked linked(Path path) {
    return new Folder(
            name ->
                Optional.of(path.resolveSibling(name))
                    .filter(Files::isRegularFile)
                    .map(Grammars::textOf))
        .link(path.getFileName().toString());
  }

  public static Reader reader(String fileName) {
    return Readers.of(Notation.ofFile(fileName).orElseThrow());
  }

  private static String textOf(Path path) {
    try {
      return new String(Files.readAllBytes(path), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Folder(Function<String, Optional<String>> files) implements Neighbours {
    private static final String PREFIX = "file:///";

    Linked link(String name) {
      return reader(name).link(read(PREFIX + name).orElseThrow(), this);
    }

    @Override
    public List<String> find(Source from, String name) {
      return files.apply(name).stream().map(text -> PREFIX + name).toList();
    }

    @Override
    public Optional<GrammarFile> read(String uri) {
      return text(uri).map(text -> reader(uri).read(new Source(uri, text), null));
    }

    @Override
    public Optional<String> text(String uri) {
      return files.apply(uri.substring(PREFIX.length()));
    }
  }
}
