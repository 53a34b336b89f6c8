package dev.gramlens.cli;

import dev.gramlens.core.Location;
import dev.gramlens.core.Position;
import dev.gramlens.workspace.Uris;
import java.nio.file.Path;

/** Names files and places as the user would type them. */
final class Places {
  private Places() {}

  /** "path:line:column", both counted from 1, the column in characters. */
  static String of(Location place) {
    return path(place.source().uri()) + lineAndColumn(place);
  }

  /** What follows the path in {@link #of}. */
  static String lineAndColumn(Location place) {
    Position start = place.start();
    int offset = place.span().start();
    int column = place.source().text().codePointCount(offset - start.character(), offset);
    return ":" + (start.line() + 1) + ":" + (column + 1);
  }

  /** The path from the working directory for a file below it, else the whole path or URI. */
  static String path(String uri) {
    Path here = Path.of("").toAbsolutePath();
    return Uris.path(uri)
        .map(file -> file.startsWith(here) ? here.relativize(file) : file)
        .map(Path::toString)
        .orElse(uri);
  }
}
