package dev.gramlens.workspace;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WildcardsTest {
  private static final List<String> PARTS =
      List.of(
          "a", "b", "/", "*", "**", "?", "[ab]", "[!a]", "[a-c]", "[a-]", "{a,b/}", "{**/,}", "\\*",
          ",");
  private static final List<String> NAMES = List.of("a", "b", "ab", "ba", "c", "-", "a,b");

  @Test
  void agreesWithTheMatcherOfTheJdk() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      String glob = pick(PARTS, "", random);
      String path = pick(NAMES, "/", random);
      assertThat(Wildcards.match(glob, path))
          .as("%s on %s", glob, path)
          .isEqualTo(
              FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(Path.of(path)));
    }
  }

  private static String pick(List<String> choices, String separator, Random random) {
    return random
        .ints(1 + random.nextInt(4), 0, choices.size())
        .mapToObj(choices::get)
        .collect(joining(separator));
  }
}
