package dev.gramlens.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gramlens.core.Source;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Converts between paths and URIs. Editors spell the URI of one file in several ways. */
public final class Uris {
  private static final Pattern UNENCODED = Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%/:.+~-]");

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
          UNENCODED
              .matcher(uri.replaceFirst("(?i)^file://localhost/", "file:///"))
              .replaceAll(
                  character ->
                      HexFormat.of().withPrefix("%").formatHex(character.group().getBytes(UTF_8)));
      return Optional.of(Path.of(new URI(encoded)).normalize());
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }

  /** A spelling that all URIs of one file share. */
  static String key(String uri) {
    return path(uri).map(Path::toString).orElse(uri);
  }

  /**
   * A spelling of a file's name that leaves out how accents are composed, and the extension's case.
   */
  static String nameKey(String name) {
    int dot = name.lastIndexOf('.');
    String lowered =
        dot < 0 ? name : name.substring(0, dot) + name.substring(dot).toLowerCase(Locale.ROOT);
    return Normalizer.normalize(lowered, Normalizer.Form.NFC);
  }

  public static String fileName(String uri) {
    return new Source(uri, "").fileName();
  }

  /** The file's name without its extension, which is how other grammars refer to it. */
  public static String stem(String uri) {
    String name = nameKey(fileName(uri));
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
