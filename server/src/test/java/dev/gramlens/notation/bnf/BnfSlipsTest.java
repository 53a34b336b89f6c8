package dev.gramlens.notation.bnf;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Span;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that is read by the dialect's rules, although its author may mean something else. */
class BnfSlipsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          <s> ::= a <s> | epsilon   ¦ WARNING ¦ <s> ::= a <s> | ε
          <v> ::= id | id [ <v> ]   ¦ WARNING ¦ <v> ::= id | id '[' <v> ']'
          <s> ::= [ <s> ] <s> | ε   ¦ WARNING ¦ <s> ::= '[' <s> ']' <s> | ε
          <s> ::= {<s>} | a         ¦ WARNING ¦ <s> ::= '{' <s> '}' | a
          <v> ::= id [ <v> ] | 0    ¦ HINT    ¦ <v> ::= id '[' <v> ']' | 0
          <s> ::= { <t> } | a ⏎ <t> ::= b ¦ HINT ¦ <s> ::= '{' <t> '}' | a ⏎ <t> ::= b
          s ::= 'x' [NUMBER]        ¦ WARNING ¦ s ::= 'x' NUMBER?
          """)
  void aSlipHasAFix(String written, String severity, String meant) {
    String text = written.replace('⏎', '\n');
    List<Finding> findings = Bnf.link(text).findings();
    assertThat(findings).extracting(finding -> finding.severity().name()).containsExactly(severity);
    Finding.Fix fix = findings.get(0).fixes().get(0);
    Span span = fix.location().span();
    String fixed = text.substring(0, span.start()) + fix.newText() + text.substring(span.end());
    assertThat(fixed).isEqualTo(meant.replace('⏎', '\n'));
    assertThat(Bnf.findings(fixed)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<s> ::= if x [ else <s> ]",
        "<s> ::= return [ <s> ] | x",
        "<s> ::= [ <s> ] <d>\n<d> ::= 0",
        "<s> ::= <d> { <d> }\n<d> ::= 0",
        "<s> ::= lambda x . <s> | 'epsilon'",
        "s ::= [aeiou]",
        "s ::= [tenor] [0-9]",
        "s = 2*'a';",
        "s = 2 * 'a'",
        "s = 'a'* 'b'"
      })
  void whatIsUsualIsLeftAlone(String text) {
    assertThat(Bnf.findings(text)).isEmpty();
  }

  @Test
  void aDoubtChangesNoReading() {
    assertThat(Bnf.link("s ::= [NUMBER]").grammar().vocabulary().isOverCharacters()).isTrue();
  }

  @Test
  void aTokenInBracketsExplainsWhyTheGrammarIsOverCharacters() {
    assertThat(Bnf.findings("s ::= INT [INT]"))
        .containsExactlyInAnyOrder("undefined-symbol INT", "syntax-error [INT]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"s = 1*DIGIT", "s = ITEM *(\",\" ITEM)", "s = *SPACE", "s = %x41"})
  void abnfIsNamed(String text) {
    assertThat(Bnf.link(text).findings().stream().map(Finding::message).collect(joining()))
        .contains("ABNF is not supported");
  }
}
