package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands that the manual shows. A sample stands in for a file that a page makes up. */
class DocumentedCommandsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(?:sh|console)?\\n(.*?)^```$|^```.*?^```$");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(?:\\$ )?(?:\\./)?gramlens ([^#>|\\n]+)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final Map<String, String> STAND_INS =
      Map.of(
          "g4", "samples/notations/Lists.g4",
          "gram", "samples/compare/sums.gram",
          "g", "samples/predictive/station.g",
          "txt", "samples/synthesis/sums.examples",
          "class", "samples/grading/class",
          "initial.gram", "samples/conform/initial.gram",
          "refined.gram", "samples/conform/refined.gram",
          "solution.gram", "samples/grading/solution.gram");

  static List<String> commands() throws IOException {
    List<String> commands = new ArrayList<>();
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(ROOT.resolve("README.md")),
                  docs.filter(file -> file.toString().endsWith(".md")).sorted())
              .toList()) {
        BLOCK
            .matcher(Files.readString(page))
            .results()
            .map(block -> block.group(1))
            .filter(Objects::nonNull)
            .flatMap(block -> COMMAND.matcher(block).results())
            .map(command -> command.group(1).strip())
            .forEach(commands::add);
      }
    }
    // The server would wait for a client, and a revision needs a repository.
    return commands.stream()
        .filter(command -> !command.startsWith("lsp") && !command.contains("--against"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void noneIsRefused(String command) {
    Terminal run =
        Terminal.run(
            WORD.matcher(command)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : located(word.group()))
                .toArray());
    assertThat(run.status()).as(run.err()).isNotEqualTo(ExitStatus.BAD_INPUT.number());
  }

  private static String located(String word) {
    String extension = word.substring(word.lastIndexOf('.') + 1);
    String sample =
        word.startsWith("samples/") ? word : STAND_INS.getOrDefault(word, STAND_INS.get(extension));
    return sample == null ? word : ROOT.resolve(sample).toString();
  }
}
