package dev.gramlens.workspace;

import dev.gramlens.core.Source;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Converts between paths and URIs. Editors spell the URI of one file in several ways. */
public final class Uris {
  private Uris() {}

  public static String of(Path path) {
    return path.toAbsolutePath().normalize().toUri().toString();
  }

  /** The file that a URI names, if it is a {@code file:} URI. */
  public static Optional<Path> path(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      return Optional.empty();
    }
    try {
      // Path.of wants every character encoded, and not all clients do that.
      String encoded =
          new URI(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D")).toASCIIString();
      return Optional.of(Path.of(new URI(encoded)).normalize());
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }

  /** A spelling that all URIs of one file share. */
  static String key(String uri) {
    return path(uri).map(Path::toString).orElse(uri);
  }

  static String fileName(String uri) {
    return new Source(uri, "").fileName();
  }

  /** The file's name without its extension, which is how other grammars refer to it. */
  static String stem(String uri) {
    String name = fileName(uri);
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  static Optional<Path> folder(String uri) {
    return path(uri).map(Path::getParent);
  }

  /** A path that a user wrote, taken from a folder; nothing if no file can have that name. */
  static Optional<Path> resolve(Path folder, String path) {
    try {
      return Optional.of(folder.resolve(path).normalize());
    } catch (InvalidPathException impossible) {
      return Optional.empty();
    }
  }
}
