package dev.gramlens.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each example in docs/diagnostics.md is a diff from a grammar with the section's code to a clean
 * one.
 */
class DiagnosticsPageTest {
  private static final Path PAGE = Path.of("../docs/diagnostics.md");
  private static final Pattern EXAMPLE = Pattern.compile("```diff\n(.*?)```", Pattern.DOTALL);
  private static final Pattern HEADER = Pattern.compile("grammar (\\w+);");

  @TempDir Path folder;

  static Stream<Arguments> pairs() throws IOException {
    List<Arguments> pairs = new ArrayList<>();
    for (String section : Files.readString(PAGE).split("\n## ", -1)) {
      for (String diff : EXAMPLE.matcher(section).results().map(match -> match.group(1)).toList()) {
        Code code = Code.withId(section.lines().findFirst().orElseThrow()).orElseThrow();
        pairs.add(Arguments.of(code, without("+", diff), without("-", diff)));
      }
    }
    return pairs.stream();
  }

  private static String without(String sign, String diff) {
    return diff.lines()
        .filter(line -> !line.startsWith(sign))
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void eachCodeHasASection() throws IOException {
    assertThat(Files.readAllLines(PAGE))
        .containsAll(Stream.of(Code.values()).map(code -> "## " + code.id()).toList());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pairs")
  void theFaultIsFoundAndTheFixIsClean(Code code, String faulty, String mended) {
    assertThat(findings(faulty)).extracting(Finding::code).contains(code);
    assertThat(findings(mended))
        .noneMatch(finding -> finding.code() == code || finding.severity() != Severity.HINT);
  }

  private List<Finding> findings(String text) {
    String name =
        HEADER
            .matcher(text)
            .results()
            .findFirst()
            .map(header -> header.group(1) + ".g4")
            .orElse("example.gram");
    return Diagnoser.full(
            new Workspace().snapshot(),
            GrammarRef.of(folder.resolve(name)).withText(text),
            Budget.unlimited())
        .findings();
  }
}
