package dev.gramlens.workspace;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Notation;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.TestProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files in samples/notations spell one language in every notation and dialect. */
class NotationSamplesTest {
  private static final Path SAMPLES = Path.of("../samples/notations");
  private static final int LENGTH = 6;
  private static final Set<String> SENTENCES = lists();

  private TestProject project;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    project = new TestProject(folder);
  }

  static List<String> samples() {
    return new Workspace()
        .snapshot().grammarFiles(SAMPLES).stream()
            .map(file -> file.getFileName().toString())
            .toList();
  }

  @Test
  void thereIsASampleOfEachNotation() {
    Snapshot snapshot = project.workspace().snapshot();
    Set<String> ids = new HashSet<>();
    for (String name : samples()) {
      GrammarFile file = snapshot.file(GrammarRef.of(SAMPLES.resolve(name)));
      ids.add(file.notation().id());
      file.dialect().ifPresent(dialect -> ids.add(dialect.name()));
    }
    assertThat(Notation.values()).allMatch(notation -> ids.contains(notation.id()));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void allHaveTheSameSentences(String name) {
    project.write(name, text(name));
    assertThat(SENTENCES)
        .contains("[]", "[x,-x]", "[-(x)]", "[[],x]")
        .doesNotContain("x", "[x,]", "[--x]");
    assertThat(sentences(name)).isEqualTo(SENTENCES);
    assertThat(project.model(name).findings()).noneMatch(NotationSamplesTest::isComplaint);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void layoutDoesNotMatter(String name) {
    String clean = text(name);
    for (String saved :
        List.of(
            clean.replace("\n", "\r\n"),
            clean.replace("\n", "\r"),
            clean.replace("\n", " \n\n"),
            clean.strip(),
            clean.replace(' ', '\t'),
            "\uFEFF" + clean)) {
      // An editor passes on what the decoding of a file would drop.
      project.open(name, saved);
      assertThat(project.model(name).findings())
          .as(saved)
          .noneMatch(NotationSamplesTest::isComplaint);
      assertThat(sentences(name)).as(saved).isEqualTo(SENTENCES);
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void anInvisibleCharacterAnywhereIsHarmlessOrNamed(String name) {
    String clean = text(name);
    for (String invisible : List.of("\u00A0", "\u200B")) {
      for (int at = clean.indexOf(' '); at >= 0; at = clean.indexOf(' ', at + 1)) {
        String pasted =
            clean.substring(0, at)
                + invisible
                + clean.substring(invisible.equals("\u00A0") ? at + 1 : at);
        List<Finding> findings = project.open(name, pasted).model(name).findings();
        boolean named =
            findings.stream()
                .anyMatch(finding -> finding.message().contains(Words.visible(invisible)));
        if (!named) {
          assertThat(findings)
              .as(Words.visible(pasted))
              .noneMatch(NotationSamplesTest::isComplaint);
          assertThat(sentences(name)).as(Words.visible(pasted)).isEqualTo(SENTENCES);
        }
      }
    }
  }

  private static boolean isComplaint(Finding finding) {
    return finding.severity().compareTo(Severity.WARNING) <= 0;
  }

  private Set<String> sentences(String name) {
    Model model = project.model(name);
    model.requireSound();
    List<Terminal> terminals = model.grammar().vocabulary().terminals();
    return BruteForce.words(model.language(), LENGTH).stream()
        .map(
            word ->
                word.stream().mapToObj(token -> terminals.get(token).literal()).collect(joining()))
        .collect(Collectors.toSet());
  }

  private static String text(String name) {
    return TextFiles.read(SAMPLES.resolve(name)).text().replace("\r\n", "\n");
  }

  /** The language without a grammar: the texts that shrink to one list, from the inside out. */
  private static Set<String> lists() {
    List<String> texts = new ArrayList<>(List.of("["));
    for (int next = 0; texts.get(next).length() < LENGTH; next++) {
      for (char token : "[](),-x".toCharArray()) {
        texts.add(texts.get(next) + token);
      }
    }
    return texts.stream().filter(NotationSamplesTest::isList).collect(Collectors.toSet());
  }

  private static boolean isList(String text) {
    String shrunk = text.replaceAll("\\(-?[xL]\\)", "x").replaceAll("\\[(-?[xL](,-?[xL])*)?]", "L");
    return shrunk.equals(text) ? text.equals("L") : isList(shrunk);
  }
}
