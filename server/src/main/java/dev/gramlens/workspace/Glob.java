package dev.gramlens.workspace;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * A pattern for files below a folder. As in a {@code .gitignore}, one without a slash matches at
 * any depth, and one that matches a folder matches all that is in it.
 */
record Glob(Path folder, PathMatcher matcher) {
  static Glob of(Path folder, String pattern) {
    String trimmed = pattern.replaceFirst("/$", "");
    String anchored = trimmed.contains("/") ? trimmed.replaceFirst("^\\.?/", "") : "**/" + trimmed;
    // In Java's patterns "**/" needs at least one folder, and groups do not nest.
    String glob = anchored.replaceAll("(^|(?<=/))\\*\\*/(?![^{]*})", "{**/,}");
    try {
      return new Glob(folder, folder.getFileSystem().getPathMatcher("glob:" + glob));
    } catch (PatternSyntaxException malformed) {
      throw new InputException(
          Words.quoted(pattern) + " is not a file pattern: " + malformed.getDescription());
    }
  }

  static boolean anyMatches(List<Glob> globs, Path file) {
    return globs.stream().anyMatch(glob -> glob.matches(file));
  }

  private boolean matches(Path file) {
    return file.startsWith(folder)
        && Stream.iterate(folder.relativize(file), Objects::nonNull, Path::getParent)
            .anyMatch(matcher::matches);
  }
}
