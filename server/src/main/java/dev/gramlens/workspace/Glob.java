package dev.gramlens.workspace;

import dev.gramlens.core.InputException;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * A pattern for files below a folder. As in a {@code .gitignore}, one without a slash matches at
 * any depth, and one that matches a folder matches all that is in it.
 */
record Glob(Path folder, String glob) {
  static Glob of(Path folder, String pattern) {
    if (pattern.length() > Limits.PATTERN_CHARACTERS) {
      throw new InputException(
          "a file pattern can have at most " + Limits.PATTERN_CHARACTERS + " characters");
    }
    String trimmed = pattern.replaceFirst("/$", "");
    String anchored = trimmed.contains("/") ? trimmed.replaceFirst("^\\.?/", "") : "**/" + trimmed;
    // In Java's patterns "**/" needs at least one folder, and groups do not nest.
    String glob = anchored.replaceAll("(^|(?<=/))\\*\\*/(?![^{]*})", "{**/,}");
    try {
      // The JDK only checks the syntax; its matcher backtracks.
      var unused = folder.getFileSystem().getPathMatcher("glob:" + glob);
      return new Glob(folder, glob);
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
            .anyMatch(
                path -> Wildcards.match(glob, path.toString().replace(File.separatorChar, '/')));
  }
}
