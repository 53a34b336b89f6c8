package dev.gramlens.parsing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserInterpreter;
import org.junit.jupiter.api.Test;

class ParseTreeTest {
  @Test
  void helpersAreSplicedOut() {
    Grammar grammar =
        Grammars.antlr(
            "list : '[' (item (',' item)*)? ']' end EOF ; item : ~(',' | '[' | ']') | 'x' 'y' ; end"
                + " : ;");
    assertThat(tree(grammar, List.of("[", "x", ",", "y", "]")))
        .isEqualTo("(list [ (item x) , (item y) ] (end))");
  }

  @Test
  void branchesKnowTheirTokensAndAlternative() {
    Grammar grammar = Grammars.antlr("e : e '!' | '-' e | e '+' e | 'x' ;");
    assertThat(
            parse(grammar, List.of("-", "x", "!", "+", "x")).preorder().stream()
                .map(ParseTree.Visit::tree)
                .filter(ParseTree.Branch.class::isInstance)
                .map(ParseTree.Branch.class::cast)
                .map(
                    branch ->
                        branch.from()
                            + ".."
                            + branch.to()
                            + " "
                            + branch.alternative().location().excerpt()))
        .containsExactly("0..5 e '+' e", "0..3 '-' e", "1..3 e '!'", "1..2 'x'", "4..5 'x'");
  }

  @Test
  void operatorsNestAsInAntlr() throws org.antlr.runtime.RecognitionException {
    Random random = new Random(3);
    List<String> alternatives =
        new ArrayList<>(
            List.of(
                "e '+' e",
                "e ('*' | '/') e",
                "<assoc=right> e '^' e",
                "<assoc=right> e '?' e ':' e",
                "'-' e",
                "'~' e",
                "e '!'",
                "e '[' e ']'",
                "'x'"));
    for (int round = 0; round < 15; round++) {
      Collections.shuffle(alternatives, random);
      String text = "grammar T; s : e EOF ; e : " + String.join(" | ", alternatives) + " ;";
      Grammar grammar = Grammars.antlr(text);
      org.antlr.v4.tool.Grammar oracle = new org.antlr.v4.tool.Grammar(text);
      for (int sample = 0; sample < 30; sample++) {
        List<String> tokens = List.of(expression(random, 4).split(""));
        ParserInterpreter parser =
            oracle.createParserInterpreter(
                new CommonTokenStream(
                    new ListTokenSource(
                        tokens.stream()
                            .map(
                                token ->
                                    new CommonToken(oracle.getTokenType("'" + token + "'"), token))
                            .toList())));
        assertThat(tree(grammar, tokens))
            .as(text)
            .isEqualTo(parser.parse(0).toStringTree(parser).replace(" EOF", ""));
      }
    }
  }

  private static String expression(Random random, int depth) {
    if (depth == 0) {
      return "x";
    }
    List<String> shapes =
        List.of("e+e", "e*e", "e/e", "e^e", "e?e:e", "-e", "~e", "e!", "e[e]", "x");
    return shapes
        .get(random.nextInt(shapes.size()))
        .chars()
        .mapToObj(c -> c == 'e' ? expression(random, depth - 1) : Character.toString(c))
        .collect(joining());
  }

  private static String tree(Grammar grammar, List<String> literals) {
    return parse(grammar, literals).bracketed(leaf -> literals.get(leaf.from()));
  }

  private static ParseTree.Branch parse(Grammar grammar, List<String> literals) {
    Ints word =
        Ints.of(
            literals.stream()
                .mapToInt(literal -> grammar.vocabulary().withLiteral(literal).orElseThrow().id())
                .toArray());
    Forest forest =
        (Forest)
            new Earley(grammar.language(grammar.entries().get(0))).parse(word, Budget.unlimited());
    return forest.derivation(Budget.unlimited()).tree();
  }
}
