package dev.gramlens.ambiguity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertificatesTest {
  @Test
  void namesTheCheapestMethod() {
    assertThat(method("S -> a S | b")).contains(Certificates.Method.LL1);
    assertThat(method("S -> S a | b")).contains(Certificates.Method.LALR1);
    assertThat(method("S -> a X p | a Y q | b X q | b Y p\nX -> c\nY -> c"))
        .contains(Certificates.Method.LR1);
    assertThat(method("S -> X C p | Y C q\nX -> a\nY -> a\nC -> c C | c"))
        .contains(Certificates.Method.NONCANONICAL);
    assertThat(method("S -> x S x | y S y | x | y")).contains(Certificates.Method.OVERLAP);
    assertThat(method("S -> S S | a")).isEmpty();
  }

  @Test
  void loopsAndOptionalPartsCostNoLookahead() {
    assertThat(method("S -> a? a b | (a c)* a d")).contains(Certificates.Method.LALR1);
  }

  @Test
  void goesOnWhereTheBudgetRanOut() {
    Certificates certificates = new Certificates(Grammars.textbook("S -> x S x | x").language("S"));
    assertThat(Budget.ofSteps(50).run(certificates::prove)).isEmpty();
    assertThat(certificates.isDone()).isFalse();
    assertThat(certificates.prove(Budget.unlimited())).contains(Certificates.Method.OVERLAP);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> Even | Odd\nEven -> x Even x | y Even y | ε\nOdd -> x Odd x | y Odd y | x | y",
        "S -> x S y | T\nT -> x T y y y | ε",
        "S -> x x S y | T\nT -> x T y y | z"
      })
  void weightsTellAlternativesApart(String grammar) {
    assertThat(method(grammar)).contains(Certificates.Method.OVERLAP);
  }

  @Test
  void bracketsAreCounted() {
    assertThat(method("S -> [ D ] | [ E ] [ E ]\nD -> [ D ] D | ε\nE -> [ E ] E | ε"))
        .contains(Certificates.Method.BRACKETS);
  }

  @Test
  void precedenceSettlesOperators() {
    assertThat(method(Grammars.linked("t.y", "%left '+'\n%%\ne : e '+' e | 'n' ;").grammar()))
        .contains(Certificates.Method.PRECEDENCE);
    assertThat(
            method(
                Grammars.linked("t.y", "%left '+'\n%%\ne : e '+' e | e '*' e | 'n' ;").grammar()))
        .isEmpty();
  }

  private static Optional<Certificates.Method> method(String text) {
    return method(Grammars.textbook(text));
  }

  private static Optional<Certificates.Method> method(Grammar grammar) {
    return new Certificates(grammar, grammar.language(grammar.entries().get(0)))
        .prove(Budget.unlimited());
  }
}
