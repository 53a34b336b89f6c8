package dev.gramlens.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.lookahead.LlConflicts;
import dev.gramlens.testing.Grammars;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictiveChecksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
e : e '+'^ N | N ;                                         ¦ LEFT_RECURSION ERROR
e : (t '+')^ | N ; t : e! ;                                ¦ LEFT_RECURSION ERROR
s : 'a'^ 'b' | 'a'! 'c' ;                                  ¦ LL_CONFLICT WARNING
s : (p)=> 'a' 'b' | 'a' 'c' ; p : 'a' 'b' ;                ¦ LL_CONFLICT HINT
options { backtrack = true; } s : 'a' 'b' | 'a' 'c' ;      ¦ LL_CONFLICT HINT
s : 'a' t | 'a' ; t options { backtrack = true; } : 'b' ;  ¦ LL_CONFLICT WARNING
s : 'a' ; t^ : 'b' ;                                       ¦ UNREACHABLE_RULE WARNING
tokens { USED; SPARE; } s : 'a' -> USED ;                  ¦ UNUSED_TOKEN HINT
""")
  void eachFaultHasTheSeverityOfAPredictiveParser(String text, String expected) {
    Grammar grammar = Grammars.linked("T.g", text).grammar();
    assertThat(
            Stream.concat(
                    Checks.findings(grammar, Budget.unlimited()).stream(),
                    LlConflicts.findings(grammar, Budget.unlimited()).stream())
                .map(finding -> finding.code().name() + " " + finding.severity().name())
                .distinct())
        .containsExactly(expected);
  }
}
