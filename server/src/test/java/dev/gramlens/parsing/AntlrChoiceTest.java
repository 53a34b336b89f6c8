package dev.gramlens.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.tool.Grammar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AntlrChoiceTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "e : 'a' e ('b' e)? | 'c' ;",
        "e : 'a' e ('b' e)?? | 'c' ;",
        "e : (x | y)* ; x : 'a' | 'a' 'b' ; y : 'b' 'c'? | 'c' | 'a' 'a' ;",
        "e : x*? y+ x? ; x : 'a' | 'b' ; y : 'b' | 'a' 'c'? ;",
        "e : x y x ; x : | 'a' | 'a' x 'b' ; y : ('b' | 'c' | 'a')* ;",
        "e : e 'b' e | e 'b' | 'a' x | 'c' ; x : e ;",
        "e : e 'b' e | 'b' e | 'a' e ('a' e)? | 'c' | 'b' 'c' ;"
      })
  void theLeastDerivationIsTheTreeOfAntlrsInterpreter(String rules)
      throws org.antlr.runtime.RecognitionException {
    String text = "grammar T; s : e EOF ; " + rules;
    Grammar oracle = new Grammar(text);
    Cfg language = Grammars.antlr(text).language("s");
    Earley earley = new Earley(language);
    int ambiguous = 0;
    for (Ints word : BruteForce.words(language, 6)) {
      Forest forest = (Forest) earley.parse(word, Budget.unlimited());
      if (forest.otherDerivation(Budget.unlimited()).isEmpty()) {
        continue;
      }
      ambiguous++;
      List<CommonToken> tokens =
          word.stream()
              .mapToObj(language::name)
              .map(name -> new CommonToken(oracle.getTokenType(name), name))
              .toList();
      ParserInterpreter parser =
          oracle.createParserInterpreter(new CommonTokenStream(new ListTokenSource(tokens)));
      assertThat(
              AntlrChoice.among(forest, Budget.unlimited())
                  .orElseThrow()
                  .tree()
                  .bracketed(leaf -> language.name(leaf.terminal()))
                  .replaceAll("\\((\\w)\\)", "$1"))
          .isEqualTo(parser.parse(0).toStringTree(parser).replaceAll(" <?EOF>?", ""));
    }
    assertThat(ambiguous).isPositive();
  }

  @Test
  void aCycleLeavesTheChoiceOpen() {
    Forest forest =
        (Forest)
            new Earley(Grammars.textbook("s -> s | a\n").language("s"))
                .parse(Ints.of(1), Budget.unlimited());
    assertThat(AntlrChoice.among(forest, Budget.unlimited())).isEmpty();
  }
}
