package dev.gramlens.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One cause gets one warning, and what follows from it gets hints. */
class FoldedFindingsTest {
  @TempDir Path folder;

  @Test
  void aMisreadOperatorHidesOnlyTheFindingsOfItsRule() throws IOException {
    assertThat(warnings("t.gram", "S -> ( S ) S | x T | ε\nT -> a b | a c"))
        .satisfiesExactly(
            slip -> assertThat(slip).endsWith("[syntax-error]"),
            other -> assertThat(other).contains("'T' is not LL(1)"));
  }

  @Test
  void aGluedNameExplainsOnlyItsOwnUnreachableRules() throws IOException {
    assertThat(warnings("t.gram", "S -> aT\nT -> b U\nU -> c\nV -> c"))
        .satisfiesExactly(
            slip -> assertThat(slip).endsWith("[undefined-symbol]"),
            other -> assertThat(other).contains("'V' is unreachable"));
  }

  @Test
  void anIgnoredSlipHidesNothing() throws IOException {
    assertThat(warnings("t.gram", "# gramlens: ignore syntax-error\nS -> ( S ) | a"))
        .anyMatch(warning -> warning.endsWith("[cyclic-rule]"));
  }

  @Test
  void aConflictStaysAWarningIfOnlyItsFollowerIsMisread() throws IOException {
    assertThat(warnings("t.gram", "S -> ( T ) a b\nT -> c a?"))
        .anyMatch(warning -> warning.contains("'T' is not LL(1)"));
  }

  @ParameterizedTest
  @CsvSource({
    "'', [a-z], a b c",
    "/* gramlens: ignore ll-conflict */, [a-z], b c d",
    "'', (\"x\" | \"y\"), a b c d e"
  })
  void onlyTheFirstConflictsOnCharactersAreWarnings(String comment, String letter, String warnedOf)
      throws IOException {
    String text =
        "s ::= a ';' b ';' c ';' d ';' e\n"
            + comment
            + Stream.of("a", "b", "c", "d", "e")
                .map(rule -> "\n" + rule + " ::= " + letter + "+ 'x'")
                .collect(joining());
    assertThat(warnings("t.ebnf", text))
        .map(warning -> warning.replaceAll(".*warning: '(.)' is not LL.*", "$1"))
        .containsExactly(warnedOf.split(" "));
    assertThat(Terminal.run("check", "--hints", folder.resolve("t.ebnf")).out().lines())
        .filteredOn(line -> line.endsWith("[ll-conflict]"))
        .hasSize(comment.isEmpty() ? 5 : 4);
  }

  @Test
  void aListOfDigitsSpellsOutWordsToo() throws IOException {
    String text =
        """
        S -> A ; B ; C ; D
        A -> Digit+ 0
        B -> Digit+ 1
        C -> Digit+ 2
        D -> Digit+ 3
        Digit -> 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
        """;
    assertThat(warnings("t.gram", text)).hasSize(3);
    assertThat(Terminal.run("check", folder.resolve("t.gram")).out())
        .containsOnlyOnce("Further conflicts are hints");
  }

  private List<String> warnings(String name, String text) throws IOException {
    return Terminal.run("check", Files.writeString(folder.resolve(name), text))
        .out()
        .lines()
        .filter(line -> line.contains(": warning: "))
        .toList();
  }
}
