package dev.gramlens.cli;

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

class GradeCommandTest {
  private static final String NESTED = "S -> a S b | ε\n";

  @TempDir Path folder;

  @Test
  void givesEveryFileItsOwnRow() throws IOException {
    write("class/1/answer.txt", "T -> ε | a U\nU -> T b");
    write("class/2/answer.txt", "S -> a S b | a b");
    write("class/3.gram", "S -> ( a");
    write("class/4.pdf", "%PDF\0\0\1\2\0\3\0\0\0");
    write("class/5.txt", "S -> a\n".repeat(200_000));
    write("class/6/.hidden", NESTED);
    Terminal run = grade(NESTED, "--format", "json");
    assertThat(grades(run)).containsExactly("pass", "fail", "error", "error", "error", "error");
    assertThat(run.json().getAsJsonArray("skipped")).hasSize(1);
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void showsTheCounterexampleAndWhatWasDoubtful() throws IOException {
    write("class/1.txt", "S -> aSb | ε");
    assertThat(grade(NESTED).out())
        .contains("only the answer accepts: aSb", "note: In 1.txt, line 1", "0 pass, 1 fail");
  }

  @Test
  void ignoresTheSettingsOfAnswers() throws IOException {
    String rules = "S -> c T\nT -> a T b | ε\n";
    write("class/1/answer.gram", "// gramlens: start T\n" + rules);
    write("class/2/answer.gram", rules);
    write("class/2/gramlens.json", "{\"start\": [\"T\"]}");
    assertThat(grades(grade(NESTED, "--format", "json"))).containsExactly("fail", "fail");
    assertThat(grades(grade("// gramlens: start S\nX -> x\n" + rules, "--format", "json")))
        .containsExactly("pass", "pass");
  }

  @Test
  void namesTheAlternativeThatBreaksANormalForm() throws IOException {
    write("class/1.gram", "S -> A S | a\nA -> a");
    write("class/2.gram", "S -> a S | a");
    assertThat(grade("S -> a+", "--form", "chomsky").out())
        .contains("line 1: S -> a S is not two rules or one terminal", "1 pass, 1 fail");
    assertThat(grade("S -> a+", "--form", "greibach").out())
        .contains("line 1: S -> A S is not one terminal", "1 pass, 1 fail");
  }

  @Test
  void allowsTheEmptyWordOnlyInAnUnusedStartRule() throws IOException {
    write("class/1.gram", "S -> ε | a T | a\nT -> a T | a");
    write("class/2.gram", "S -> \"\" | a S");
    write("class/3.gram", "S -> ε | a T\nT -> a T |");
    assertThat(grades(grade("S -> a*", "--form", "greibach", "--format", "json")))
        .containsExactly("pass", "fail", "fail");
  }

  @Test
  void requiresLookaheadAndUnambiguity() throws IOException {
    write("class/1.gram", "S -> a S | a");
    write("class/2.gram", "S -> S S | a");
    assertThat(grades(grade("S -> a+", "--ll", "1", "--format", "json")))
        .containsExactly("fail", "fail");
    assertThat(grades(grade("S -> a+", "--ll", "2", "--format", "json")))
        .containsExactly("pass", "fail");
    assertThat(grade("S -> a+", "--unambiguous").out()).contains("two trees for: a a a", "1 pass");
  }

  @Test
  void takesAntlrLeftRecursionAsItIsWritten() throws IOException {
    write("class/A.g4", "grammar A;\ns : s 'a' | 'a' ;");
    assertThat(grade("S -> a+", "--ll", "1").out())
        .contains("not LL(1): line 2: 's' is left-recursive");
  }

  @Test
  void namesTheConflict() throws IOException {
    write("class/1.gram", "S -> T\nT -> a T | a");
    assertThat(grade("S -> a+", "--ll", "1").out())
        .contains("line 2: 'T' has two alternatives that fit when the lookahead is 'a'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          S -> a S b | ε            ¦ S=aSb / lambda           ¦ pass ¦ S -> a S b | ε
          S -> a S b | ε            ¦ Top -> aTopb | e         ¦ pass ¦ Top -> a Top b | ε
          S -> a S b | ε            ¦ S -> aSb | ab            ¦ fail ¦ S -> a S b | a b
          S -> '(' S ')' S | ε      ¦ S -> (S)S | "ε"          ¦ pass ¦ S -> '(' S ')' S | ε
          S -> S S '+' | id         ¦ S -> SS+ | ID            ¦ pass ¦ S -> S S '+' | id
          S -> x ('+' x)* | '(' ')' ¦ S -> x ( + x )* | ( )    ¦ pass ¦ S -> x ( '+' x )* | '(' ')'
          """)
  void alsoGradesWhatADoubtfulSpellingMayMean(
      String reference, String answer, String grade, String meant) throws IOException {
    write("class/1.gram", answer);
    Terminal run = grade(reference);
    assertThat(run.out()).contains(grade + " if respelled as below", "  " + meant + "\n", "0 pass");
    assertThat(run.out().contains("1 more answer would pass if respelled"))
        .isEqualTo(grade.equals("pass"));
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aGuessThatCannotBeReadLeavesTheGradeAlone() throws IOException {
    write("class/1.gram", "S -> a | ( b | c )");
    assertThat(grade("S -> a ')'").out()).contains("1 fail").doesNotContain("respelled");
  }

  @Test
  void notesDoubtfulText() throws IOException {
    write("class/1.gram", "S -> aSb | eps");
    assertThat(grade(NESTED).out())
        .contains("note: In 1.gram, line 1: 'aSb' is read as one", "'eps' is read as a terminal");
  }

  @Test
  void refusesAnImpossibleLookahead() throws IOException {
    write("class/1.gram", NESTED);
    Terminal run = grade(NESTED, "--ll", "0");
    assertThat(run.err()).contains("--ll must be from 1 to 16");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void leavesTheWordsOfTheReferenceAlone() throws IOException {
    write("class/1.gram", "S -> a | b | ab | eps");
    assertThat(grade("S -> a | b | 'ab' | 'eps'").out())
        .contains("1 pass")
        .doesNotContain("respelled");
  }

  @Test
  void saysWhenTheFirstRuleIsHardlyTheStart() throws IOException {
    write("class/1.gram", "A -> a S\nS -> A b | ε");
    assertThat(grade(NESTED).out()).contains("graded from the rule 'A'", "--start S");
    assertThat(grade(NESTED, "--start", "S").out()).contains("1 pass").doesNotContain("note");
  }

  @Test
  void neitherPassesNorFailsWithoutTime() throws IOException {
    write("class/1.gram", "T -> ε | a U\nU -> T b");
    Terminal run = grade(NESTED, "--timeout", "0", "--unambiguous", "--format", "json");
    assertThat(grades(run)).containsExactly("unknown");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void refusesABrokenReference() throws IOException {
    write("class/1.gram", NESTED);
    Terminal run = grade("S -> ( a");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void keepsFormulasOutOfCells() throws IOException {
    write("class/1.gram", "S -> a | = b");
    assertThat(grade("S -> a", "--format", "csv").out())
        .contains("\"fail\",\"different\",\"'= b\",\"answer\"");
    assertThat(Csv.record(List.of(" @x", "a\",\nb"))).isEqualTo("\"' @x\",\"a\"\",\\nb\"\r\n");
  }

  private static List<String> grades(Terminal run) {
    return run.json().getAsJsonArray("answers").asList().stream()
        .map(row -> row.getAsJsonObject().get("grade").getAsString())
        .toList();
  }

  private Terminal grade(String reference, String... options) throws IOException {
    return Terminal.run(
        Stream.concat(
                Stream.of("grade", write("reference.gram", reference), folder.resolve("class")),
                Stream.of(options))
            .toArray());
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
