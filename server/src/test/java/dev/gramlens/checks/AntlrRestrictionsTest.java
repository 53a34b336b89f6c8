package dev.gramlens.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.notation.Linked;
import dev.gramlens.testing.Fixture;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import dev.gramlens.testing.TestProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.tool.ErrorType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What ANTLR objects to although the language is clear. Its tool confirms each expectation. */
class AntlrRestrictionsTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 400);
  private static final String HEADER = "grammar G;\n";
  private static final String TOKENS = "\nA : 'a' ; B : 'b' ;";

  @TempDir Path folder;

  @Test
  void labelsThatClashWithOtherNames() {
    check(
        "s : A # «T» ; ‹t› : B ;",
        "error: the label 'T' clashes with the rule 't'; rename one of the two [antlr-restriction]",
        "  related: the rule");
    check(
        "s : «t»=A ; ‹t› : B ;",
        "error: the label 't' clashes with the rule 't'; rename one of the two [antlr-restriction]",
        "  related: the rule");
    check(
        "s : «B»=A B ;",
        "error: the label 'B' clashes with the token of that name; rename the label"
            + " [antlr-restriction]");
    check(
        "s : A # ‹One› | t # One ; t : B # «one» ;",
        "error: the label 'one' already names an alternative of 's'; only alternatives of one rule"
            + " can share a label [antlr-restriction]",
        "  related: its first use");
  }

  @Test
  void aLabelHasOneType() {
    check(
        "s : ‹x›=t | «x»+=A ; t : B ;",
        "error: the label 'x' holds a list of tokens here, but the rule 't' elsewhere in 's';"
            + " rename one of the two [antlr-restriction]",
        "  related: here it holds the rule 't'");
    check("s : x=t # One | x=A x=(A | 'b') x=~A x=. # Two ; t : B ;");
  }

  @Test
  void labelsInTheWrongPlace() {
    check(
        "s : «x»=(A | B A) ;",
        "error: the label 'x' stands on a group that is not a choice of two or more single tokens;"
            + " label the items inside it, or make it a rule [antlr-restriction]");
    check("s : x=(A | <assoc=right> B) ;");
    check(
        "s : A # One | «B» ;",
        "error: this alternative has no '#' label; ANTLR wants one on all of a rule's alternatives,"
            + " or on none [syntax-error]");
    check(
        "s : (A # «One») ;",
        "error: only an outermost alternative of a parser rule can have a '#' label; delete it"
            + " [antlr-restriction]");
    check(
        "s : C ; C : 'c' # «One» ;",
        "error: only an outermost alternative of a parser rule can have a '#' label; delete it"
            + " [antlr-restriction]");
    check(
        "s : C ; C : «x»='c' ;",
        "error: ANTLR 4 has no labels in lexer rules; delete it [antlr-restriction]");
  }

  @Test
  void argumentsGoWithParameters() {
    check(
        "s : «t»[1] ; ‹t› returns [int v] : A ;",
        "error: 't' has no parameters; delete the arguments after it [antlr-restriction]",
        "  related: the rule");
    check(
        "s : t[1] «t» ; ‹t›[int n] : A ;",
        "error: 't' has parameters; give it arguments in square brackets [antlr-restriction]",
        "  related: the rule");
  }

  @Test
  void aLiteralStandsForOneToken() {
    check(
        "s : «'c'» ; C : 'c' ; ‹D› : 'c' -> skip ;",
        "error: this literal could be 'C' or 'D'; write the name of the token [antlr-restriction]",
        "  related: the second lexer rule that is just this literal");
    check("s : 'c' ; C : 'c' ; fragment D : 'c' ;");
  }

  @Test
  void partsThatCanMatchNothing() {
    check(
        "s : «t?» A ; t : ‹B*› ;",
        "warning: ANTLR warns of this optional part of 's', because 't' can match nothing even"
            + " without the '?'; delete the '?', or make it match at least one token"
            + " [antlr-restriction]",
        "  related: this alternative of 't' can match nothing");
    check(
        "s : C ; «C» : D ; fragment D : ('c'*)? ;",
        "warning: the token 'C' can match the empty text, so the lexer may never move on; make it"
            + " match at least one character, or make it a fragment [antlr-restriction]");
    check(
        "s : A ; «C» : 'c'? -> popMode ;",
        "warning: ANTLR warns that the token 'C' can match the empty text; if it is there to change"
            + " the mode without taking input, ignore this [antlr-restriction]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
69  ¦ s : t=A ; t : B ;
70  ¦ s : B=A B ;
75  ¦ s : x=A x=t ; t : B ;
79  ¦ s : t ; t[int n] : A ;
80  ¦ s : t[1] ; t : A ;
122 ¦ s : A # One | B ;
123 ¦ s : t # One ; t : B # One ;
124 ¦ s : t # T ; t : B ;
126 ¦ s : 'a' ; C : 'a' ;
130 ¦ s : x=(A B) ;
146 ¦ s : C ; C : 'c'* ;
154 ¦ s : t? ; t : B* ;
""")
  void eachDocumentedMessageOfAntlrIsOneFinding(int number, String rules) {
    String text = HEADER + rules + TOKENS;
    RealAntlr theirs = RealAntlr.on(text);
    assertThat(Stream.concat(theirs.errors().stream(), theirs.warnings().stream()))
        .extracting(name -> ErrorType.valueOf(name).code)
        .contains(number);
    assertThat(restrictions(Grammars.linked("G.g4", text)))
        .extracting(Finding::severity)
        .containsExactly(theirs.errors().isEmpty() ? Severity.WARNING : Severity.ERROR);
  }

  @Test
  void theyDoNotBlockVerdicts() {
    TestProject project =
        new TestProject(folder)
            .write("G.g4", HEADER + "s : t=t[1] # T | x=(A) # U ; t : (B # In) ;" + TOKENS);
    assertThat(project.summary("G.g4"))
        .filteredOn(line -> line.startsWith("error antlr-restriction"))
        .hasSize(5);
    assertThat(project.model("G.g4").isSound()).isTrue();
  }

  @Test
  void aRuleThatIsOverriddenDoesNotCount() {
    Linked linked =
        Grammars.linked(
            "G.g4",
            HEADER + "import P; s : t # One ; t : A ;" + TOKENS,
            "P.g4",
            "parser grammar P; t : s[1] # One ;");
    assertThat(restrictions(linked)).isEmpty();
  }

  @Test
  void errorsAgreeWithAntlrOnRandomLabelsAndArguments() {
    int refused = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      String text = HEADER + labelledRules(new Random(seed)) + TOKENS;
      List<String> theirs = RealAntlr.on(text).errors();
      List<String> ours =
          restrictions(Grammars.linked("G.g4", text)).stream()
              .filter(finding -> finding.severity() == Severity.ERROR)
              .map(Finding::message)
              .toList();
      assertThat(ours.isEmpty()).as("%s%n%s%n%s", text, ours, theirs).isEqualTo(theirs.isEmpty());
      refused += theirs.isEmpty() ? 0 : 1;
    }
    assertThat(refused).isBetween(GRAMMARS / 5, GRAMMARS * 4 / 5);
  }

  @Test
  void warningsAgreeWithAntlrOnRandomRules() {
    int warned = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      String rules = RandomGrammars.antlrRules(new Random(seed));
      String text =
          HEADER
              + (seed % 2 == 0
                  ? rules.replaceAll("'c'(?![?*+])", "{p()}?")
                  : "s : R0 ;\n" + rules.replace('r', 'R'));
      RealAntlr theirs = RealAntlr.on(text);
      if (theirs.errors().isEmpty()) {
        long expected =
            theirs.warnings().stream().filter(name -> name.startsWith("EPSILON_")).count();
        assertThat(restrictions(Grammars.linked("G.g4", text))).as(text).hasSize((int) expected);
        warned += expected > 0 ? 1 : 0;
      }
    }
    assertThat(warned).isGreaterThan(GRAMMARS / 40);
  }

  /** Rules that are sound but for their labels and arguments; half of them have operators. */
  private static String labelledRules(Random random) {
    StringBuilder text = new StringBuilder("t : B ; u[int n] : B ;\n");
    for (String rule : List.of("s", "e")) {
      boolean labelled = random.nextBoolean();
      List<String> alternatives = new ArrayList<>();
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        boolean isOperator = rule.equals("e") && !alternatives.isEmpty();
        String start = isOperator ? label(random) + "e A " : pick(random, "", "A ");
        String end =
            pick(
                random,
                "",
                "",
                " " + label(random) + (isOperator || !start.isEmpty() ? rule : "t"));
        String name =
            random.nextInt(12) == 0
                ? pick(random, "T", "s", "Same", "same", "A", "")
                : rule.toUpperCase(Locale.ROOT) + random.nextInt(2);
        alternatives.add(
            start + item(random) + end + (labelled && !name.isEmpty() ? " # " + name : ""));
      }
      text.append(rule).append(" : ").append(String.join(" | ", alternatives)).append(" ;\n");
    }
    return text.toString();
  }

  private static String item(Random random) {
    String atom =
        random.nextInt(8) == 0
            ? pick(
                random,
                "(A)",
                "(A | t)",
                "(A | B A)",
                "(A | ~B)",
                "(A | (A | B))",
                "(A | y=B)",
                "(A | B {})",
                "(A+ | B)",
                "t[1]",
                "u")
            : pick(random, "A", "'a'", "t", "t", "u[1]", ".", "~A", "~(A | B)", "(A | 'b')");
    return label(random) + atom + pick(random, "", "", "+");
  }

  private static String label(Random random) {
    return random.nextInt(30) == 0
        ? pick(random, "t=", "e=", "A=", "C=")
        : pick(random, "", "", "", "", "x=", "x=", "y=", "x+=");
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static void check(String rules, String... lines) {
    Fixture fixture = new Fixture(HEADER + rules + TOKENS);
    fixture.check(restrictions(Grammars.linked("G.g4", fixture.text())), lines);
    RealAntlr theirs = RealAntlr.on(fixture.text());
    String severity =
        !theirs.errors().isEmpty() ? "error" : theirs.warnings().isEmpty() ? "" : "warning";
    assertThat(severity)
        .isEqualTo(lines.length == 0 ? "" : lines[0].substring(0, lines[0].indexOf(':')));
  }

  private static List<Finding> restrictions(Linked linked) {
    return Stream.concat(
            linked.findings().stream(),
            Checks.findings(linked.grammar(), Budget.unlimited()).stream())
        .filter(
            finding -> Set.of(Code.ANTLR_RESTRICTION, Code.SYNTAX_ERROR).contains(finding.code()))
        .toList();
  }
}
