package dev.gramlens.editing;

import dev.gramlens.core.Location;
import dev.gramlens.core.Source;
import dev.gramlens.testing.Fixture;
import dev.gramlens.testing.TestProject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Files with a cursor in one of them, besides the marks of a {@link Fixture}. */
final class Marked {
  static final String CURSOR = "‸";

  private Marked() {}

  /** Writes the files, and gives what the cursor is on. */
  static Target target(TestProject project, Map<String, String> files) {
    files.forEach((name, marked) -> project.write(name, plain(marked)));
    String name =
        files.keySet().stream()
            .filter(file -> files.get(file).contains(CURSOR))
            .findFirst()
            .orElseThrow();
    String text = new Fixture(files.get(name)).text();
    return Target.at(
            project.workspace().snapshot(),
            project.uri(name),
            new Source("", text).position(text.indexOf(CURSOR)))
        .orElseThrow();
  }

  /** The text without marks, with another text at each of the places that are in this file. */
  static String rewrite(
      String marked, String uri, List<Location> places, Function<Location, String> newText) {
    StringBuilder text = new StringBuilder(plain(marked));
    places.stream()
        .filter(place -> place.isIn(uri))
        .sorted(Comparator.comparingInt(place -> -place.span().start()))
        .forEachOrdered(
            place -> text.replace(place.span().start(), place.span().end(), newText.apply(place)));
    return text.toString();
  }

  private static String plain(String marked) {
    return new Fixture(marked).text().replace(CURSOR, "");
  }
}
