package dev.gramlens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParseCommandTest {
  private static final String CALC =
      "grammar Calc; s : e EOF ; e : e '*' e | e '+' e | atom ; atom : NUMBER ; NUMBER : [0-9]+ ;"
          + " SPACE : [ \\n"
          + "]+ -> skip ;";

  @TempDir Path folder;

  @Test
  void showsTheTreeWithSingleChildrenFolded() throws IOException {
    Terminal run = parse("Calc.g4", CALC, "--text", "1 + 2*30");
    assertThat(run.status()).isZero();
    assertThat(run.out().lines())
        .containsExactly(
            "s > e",
            "  e > atom > NUMBER:'1'",
            "  '+'",
            "  e",
            "    e > atom > NUMBER:'2'",
            "    '*'",
            "    e > atom > NUMBER:'30'",
            "accepted: 5 tokens, 1 tree");
  }

  @Test
  void pointsAtTheFirstErrorInAFile() throws IOException {
    Terminal run =
        parse("Calc.g4", CALC, Files.writeString(folder.resolve("sum.txt"), "1 +\n2 3 $\n"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().replace(folder + File.separator, "").lines())
        .containsExactly(
            "sum.txt:2:3: error: unexpected NUMBER '3'; expected the end of the input, '*' or '+'",
            "  2 | 2 3 $",
            "    |   ^",
            "rejected: not a sentence of 's'; 'gramlens repair' finds the fewest edits that make it"
                + " one");
  }

  @Test
  void everyKindOfErrorHasAPlace() throws IOException {
    assertThat(parse("Calc.g4", CALC, "--text", "1 + $").out())
        .startsWith("<text>:1:5: error: no token matches '$'; expected NUMBER");
    assertThat(parse("Calc.g4", CALC, "--text", "1 $").status()).isEqualTo(1);
    assertThat(parse("Calc.g4", CALC, "--text", "1 +\n\n").out())
        .startsWith("<text>:1:4: error: the input ends too soon; expected NUMBER");
    assertThat(parse("Calc.g4", CALC, "--tokens", "NUMBER + NUMBR").out())
        .startsWith("<tokens>:1:10: error: there is no token NUMBR; did you mean 'NUMBER'?");
  }

  @Test
  void aGrammarOverCharactersShowsTheInputsOwnAndExpectsClasses() throws IOException {
    String number = "number ::= [0-9]+ ('.' [0-9]+)?";
    assertThat(parse("n.ebnf", number, "--text", "7.5", "--tree", "line").out())
        .startsWith("(number '7' '.' '5')");
    assertThat(parse("n.ebnf", number, "--text", "7.x").out())
        .startsWith("<text>:1:3: error: unexpected 'x'; expected [0-9]");
  }

  @Test
  void eofMayOnlyEndAListOfTokens() throws IOException {
    assertThat(parse("Calc.g4", CALC, "--tokens", "NUMBER '+' NUMBER EOF").status()).isZero();
    assertThat(parse("Calc.g4", CALC, "--tokens", "NUMBER EOF '+' NUMBER").out())
        .contains("unexpected EOF");
    assertThat(parse("g.gram", "S -> a", "--tokens", "a EOF").status()).isZero();
    assertThat(parse("g.gram", "S -> a EOF", "--tokens", "a EOF").status()).isZero();
  }

  @Test
  void aFileOfTokensMayQuoteASpace() throws IOException {
    Path tokens = Files.writeString(folder.resolve("tokens.txt"), "'go to'\nlabel\n");
    assertThat(parse("g.gram", "S -> 'go to' label", tokens, "--as-tokens").status()).isZero();
  }

  @Test
  void showsOnlyThePartInWhichTwoTreesDiffer() throws IOException {
    Terminal run =
        parse(
            "g.gram",
            "S -> let E ;\nE -> E - E | n",
            "--tokens",
            "let n - n - n ;",
            "--tree",
            "none");
    assertThat(run.out())
        .startsWith("accepted: 7 tokens, 2 trees\n<tokens>:1:5: 'E' matches in more than one way\n")
        .contains(
            "(E (E (E > n) '-' (E > n)) '-' (E > n))", "(E (E > n) '-' (E (E > n) '-' (E > n)))");
  }

  @Test
  void treesMayBeEndlessOrLookAlike() throws IOException {
    assertThat(parse("g.gram", "S -> S | ε", "--tokens", "").out())
        .contains("0 tokens, infinitely many trees");
    assertThat(parse("g.gram", "S -> a* a*", "--tokens", "a").out())
        .contains("2 trees", "looks the same");
  }

  @Test
  void saysThatBisonsPrecedenceIsNotApplied() throws IOException {
    assertThat(
            parse("g.y", "%token N\n%left '+'\n%%\ne : e '+' e | N ;", "--tokens", "N + N + N")
                .out())
        .contains("2 trees", "Precedence declarations are not applied");
  }

  @Test
  void aVeryDeepTreeTakesLinearSpace() throws IOException {
    int items = 20_000;
    Terminal run = parse("g.gram", "L -> a L?", "--tokens", "a ".repeat(items), "--timeout", "10m");
    assertThat(run.out()).contains("[19999] L > a\n").hasSizeLessThan(200 * items);
  }

  @Test
  void runningOutOfTimeIsUnknown() throws IOException {
    Terminal run = parse("g.gram", "S -> a", "--tokens", "a", "--timeout", "0", "--format", "json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("accepted").isJsonNull()).isTrue();
  }

  @Test
  void takesExactlyOneInput() throws IOException {
    assertThat(parse("g.gram", "S -> a").err()).contains("exactly one input");
    assertThat(parse("g.gram", "S -> a", "-", "--text", "a").status()).isEqualTo(2);
  }

  @Test
  void epsilonIsTheEmptyInputOnlyWhereItIsNoText() throws IOException {
    assertThat(parse("a.gram", "S -> a S | ε", "--text", "ε").status()).isZero();
    assertThat(parse("b.gram", "S -> 'ε' 'ε' | ε", "--text", "ε").status()).isOne();
    assertThat(parse("A.g4", "grammar A; s : 'a'* EOF ;", "--text", "ε").status()).isOne();
  }

  private Terminal parse(String name, String grammar, Object... options) throws IOException {
    return Terminal.run(
        Stream.concat(
                Stream.of("parse", Files.writeString(folder.resolve(name), grammar)),
                Stream.of(options))
            .toArray());
  }
}
