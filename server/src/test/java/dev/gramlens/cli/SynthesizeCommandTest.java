package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SynthesizeCommandTest {
  private static final Path SAMPLES = Path.of("../samples/synthesis");
  @TempDir Path folder;

  private static Terminal synthesize(Path examples, Object... options) {
    return Terminal.run(
        Stream.concat(Stream.of("synthesize", examples, "--timeout", "10m"), Stream.of(options))
            .toArray());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theOutputIsAGrammarThatGeneralises() throws IOException {
    Path found = file("found.gram", synthesize(SAMPLES.resolve("sums.examples")).out());
    Path meant = file("meant.gram", "E -> T ('+' T)*\nT -> num | '(' E ')'\n");
    assertThat(Terminal.run("compare", found, meant, "--timeout", "10m").status()).isZero();
  }

  @Test
  void moreLookaheadFindsWhatLessRefutes() {
    Path examples = SAMPLES.resolve("two-tokens.examples");
    Terminal one = synthesize(examples, "--productions", 2, "--body-length", 3);
    assertThat(one.status()).isEqualTo(1);
    assertThat(one.out())
        .isEqualTo("none: No LL(1) grammar fits with up to 2 productions of up to 3 symbols.\n");
    assertThat(synthesize(examples, "--productions", 2, "--body-length", 3, "-k", 2).out())
        .contains("id '.' S");
  }

  @Test
  void aBoundThatTheUserDidNotChooseGivesNoRefutation() throws IOException {
    assertThat(synthesize(file("long.examples", "+ a b c d e f g\n"), "--productions", 1).status())
        .isEqualTo(3);
  }

  @Test
  void aSketchGainsAlternativesInRulesAndGroups() {
    assertThat(
            synthesize(
                    SAMPLES.resolve("loops.examples"), "--sketch", SAMPLES.resolve("script.gram"))
                .out())
        .contains(
            "# added: statement -> while expr block\n",
            "# added: '%' to (",
            "block -> '{' statement* '}'\n");
  }

  @Test
  void aSketchInAntlrNotationTakesNamesOrLiterals() throws IOException {
    Path sketch =
        file("L.g4", "grammar L; s : item+ EOF; item : ID SEMI; ID : [a-z]+; SEMI : ';';");
    assertThat(synthesize(file("e", "+ ID SEMI skip ;\n- skip\n"), "--sketch", sketch).out())
        .contains("# added: item -> skip ';'\n");
  }

  @Test
  void tokensThatLookLikeNotationAreQuoted() throws IOException {
    assertThat(synthesize(file("e", "+ S | ' #\n-\n")).out()).endsWith("A -> 'S' '|' \"'\" '#'\n");
  }

  @Test
  void badExamplesAreRefusedWithTheirLine() throws IOException {
    assertThat(synthesize(file("e", "+ a\n\n- a\n")).err())
        .contains("e:3: this example is both accepted and rejected", "line 1");
    assertThat(synthesize(file("e", "+ a\nb\n")).err()).contains("e:2: start the line with");
    assertThat(synthesize(file("e", "- a\n")).err()).contains("no accepted example");
    assertThat(synthesize(file("e", "+ a\n"), "--sketch", file("g.gram", "S -> S a | b\n")).err())
        .contains("the sketch is not LL(1)");
  }

  @Test
  void aSketchWithARuleThatMatchesNothingIsRefused() throws IOException {
    assertThat(
            synthesize(file("e", "+ a\n"), "--sketch", file("g.gram", "S -> b | A\nA -> a A\n"))
                .err())
        .contains("'A' matches nothing");
  }
}
