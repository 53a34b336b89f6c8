package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepairCommandTest {
  private static final String CALLS =
      """
      grammar Calls;
      s : (call ';')* EOF ;
      call : 'do' NAME '(' (NAME (',' NAME)*)? ')' ;
      NAME : [a-z]+ ;
      COMMENT : '#' ~[\\n]* -> skip ;
      SPACE : [ \\n]+ -> skip ;
      """;

  @TempDir Path folder;

  @Test
  void showsEachEditAndTheResult() throws IOException {
    Terminal run = repair("--text", "do f(x y);");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().lines())
        .containsExactly(
            "<text>:1:7: error: insert ',' after 'x'",
            "  1 | do f(x y);",
            "    |       ^",
            "repaired: 1 edit, the fewest that give a sentence of 's'",
            "    do f(x, y);",
            "    tokens: 'do' NAME '(' NAME ',' NAME ')' ';'");
  }

  @Test
  void keepsSpacingAndComments() throws IOException {
    assertThat(repair("--print", "--text", "do  f(x) # one\ndo g($y);\n").out())
        .isEqualTo("do  f(x); # one\ndo g(y);\n");
  }

  @Test
  void keepsTokensFromRunningTogether() throws IOException {
    assertThat(repair("--print", "--text", "do$f();").out()).isEqualTo("do f();");
    assertThat(repair("--print", "--text", "f();").out()).isEqualTo("do f();");
    assertThat(repair("--print", "--text", "do();").out()).isEqualTo("do a();");
  }

  @Test
  void insertionsAtOnePlaceAreToldInOrder() throws IOException {
    assertThat(repair("--text", "do f(x").out())
        .containsSubsequence("insert ')' after 'x'", "insert ';' after the new ')'", "do f(x);");
  }

  @Test
  void anUnknownTokenIsAnEdit() throws IOException {
    assertThat(repair("--tokens", "do NAM ( ) ;").out())
        .startsWith("<tokens>:1:4: error: replace the unknown token NAM with NAME");
  }

  @Test
  void aSentenceNeedsNoRepair() throws IOException {
    Terminal run = repair("--text", "do f();", "--format", "json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("cost").getAsInt()).isZero();
  }

  @Test
  void withoutTimeTheAnswerIsUnknown() throws IOException {
    Terminal run = repair("--text", "do f(", "--timeout", "0");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).startsWith("unknown: ");
  }

  private Terminal repair(String... arguments) throws IOException {
    Path grammar = Files.writeString(folder.resolve("Calls.g4"), CALLS);
    return Terminal.run(
        Stream.concat(Stream.of("repair", grammar), Stream.of(arguments)).toArray());
  }
}
