package dev.gramlens.notation.bison;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.ambiguity.AmbiguityFindings;
import dev.gramlens.checks.Checks;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Precedence;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Linked;
import dev.gramlens.testing.Fixture;
import dev.gramlens.testing.FixtureChecker;
import dev.gramlens.testing.Grammars;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BisonReaderTest {
  @Test
  void spellsTokensAndKeepsCharactersApartFromStrings() {
    Grammar grammar =
        read(
            "%token PLUS \"+\" TO \"=>\" STOP 0 \"end\"\n"
                + "%%\n"
                + "s : \"+\" '+' \"=>\" \"if\" '\\012' error \"end\"");
    Cfg language = grammar.language("s");
    assertThat(grammar.vocabulary().spell(language.shortest().word(Ints.of(language.start()))))
        .containsExactly("PLUS", "'+'", "TO", "\"if\"", "'\\n'", "error");
    assertThat(grammar.vocabulary().withLiteral("=>").orElseThrow().name()).isEqualTo("TO");
  }

  @Test
  void anAlternativeTakesThePrecedenceOfItsMarkOrItsLastToken() {
    String text =
        "%token P \"+\"\n"
            + "%left \"+\"\n"
            + "%right '^'\n"
            + "%%\n"
            + "e : e P e | '-' e %prec '^' | e P e '!' | 'n'";
    assertThat(precedences(text)).containsExactly("1 LEFT", "2 RIGHT", "none", "none");
    assertThat(precedences("%no-default-prec\n" + text))
        .containsExactly("none", "2 RIGHT", "none", "none");
  }

  @Test
  void actionsStayAtTheirPlaces() {
    Rule rule = read("%%\ns : 'a' <int>{ puts(\"}\"); }[x] 'b'").rule("s").orElseThrow();
    assertThat(rule.alternatives().get(0).items())
        .hasExactlyElementsOfTypes(Expr.Literal.class, Expr.Note.class, Expr.Literal.class);
  }

  @Test
  void aBrokenStatementSpoilsNothingElse() {
    check(
        "«%tokne» A\n%%\ns : t u A\nt : 'a' «{» f(\nu : 'b'«*» ;",
        "error: Bison has no directive '%tokne'; did you mean '%token'? [syntax-error]",
        "error: this '{' is never closed; add '}' [syntax-error]",
        "error: Bison has no operator '*'; quote it to match that character, or write a rule for"
            + " the repetition, option or group [syntax-error]");
  }

  @Test
  void oldYaccIsReadAsMeant() {
    check(
        "«%0» A\n%%\ns : A «=» { f(); }",
        "error: Bison refuses old Yacc's '%0'; write '%token' [syntax-error]",
        "  fix: Change to '%token'",
        "error: Bison refuses old Yacc's '=' before an action; delete it [syntax-error]",
        "  fix: Delete '='");
  }

  @Test
  void rulesNeedTheirSection() {
    check(
        "«s» : 'a' ;",
        "error: a line with '%%' must come before the first rule [syntax-error]",
        "  fix: Add '%%'");
  }

  @Test
  void cyclesAreReportedButNotLeftRecursion() {
    new FixtureChecker(Checks::findings)
        .check(
            "g.y",
            "%left NEG\n%%\ns : s 'a' %prec NEG | t ;\nt : «t» | 'b' ;",
            "warning: 't' can derive just itself (t -> t); remove a step of the cycle, or make it"
                + " match a token [cyclic-rule]");
  }

  @Test
  void precedenceSilencesAnAmbiguity() {
    String rules = "%%\ne : e '+' e | 'n' ;";
    assertThat(AmbiguityFindings.of(read(rules), Set.of(), Budget.unlimited())).hasSize(1);
    assertThat(
            AmbiguityFindings.of(read("%no-default-prec\n" + rules), Set.of(), Budget.unlimited()))
        .hasSize(1);
    assertThat(AmbiguityFindings.of(read("%left '+'\n" + rules), Set.of(), Budget.unlimited()))
        .isEmpty();
  }

  @Test
  void aBackslashInCodeHidesNoClosingSign() {
    assertThat(read("%{ \\%}\n%%\ns : t {\\} ;\nt : 'a' {\\{ '\\}' }} ;").ruleNames())
        .containsExactly("s", "t");
  }

  private static List<String> precedences(String text) {
    Grammar grammar = read(text);
    return grammar.rule("e").orElseThrow().alternatives().stream()
        .map(
            alternative ->
                Precedence.of(grammar, alternative)
                    .map(given -> given.level() + " " + given.associativity())
                    .orElse("none"))
        .toList();
  }

  private static Grammar read(String text) {
    Linked linked = Grammars.linked("g.y", text);
    assertThat(linked.findings()).isEmpty();
    return linked.grammar();
  }

  private static void check(String marked, String... expectedLines) {
    Fixture fixture = new Fixture(marked);
    fixture.check(Grammars.linked("g.y", fixture.text()).findings(), expectedLines);
  }
}
