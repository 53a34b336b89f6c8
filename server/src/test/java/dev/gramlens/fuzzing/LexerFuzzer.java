package dev.gramlens.fuzzing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.lexing.Lexer;
import dev.gramlens.lexing.Token;
import dev.gramlens.testing.Grammars;
import java.util.List;
import java.util.Optional;

/**
 * A Jazzer target: whatever the grammar, its lexer cuts a text into stretches without gaps. The
 * last line of the input is the text, and the lines before it are an ANTLR 4 grammar.
 */
public final class LexerFuzzer {
  private static final long STEPS = 100_000;

  private LexerFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String both = new String(input, UTF_8).stripTrailing();
    int lastLine = both.lastIndexOf('\n') + 1;
    check(both.substring(0, lastLine), both.substring(lastLine));
  }

  static void check(String rules, String text) {
    Grammar grammar = Grammars.antlr(rules);
    Budget.ofSteps(STEPS)
        .run(budget -> Optional.of(Lexer.of(grammar).tokens(text, budget)))
        .ifPresent(tokens -> checkStretches(grammar, text, tokens));
  }

  private static void checkStretches(Grammar grammar, String text, List<Token> tokens) {
    int end = 0;
    for (Token token : tokens) {
      assertThat(token.span().start()).isEqualTo(end);
      assertThat(token.span().length()).isNotNegative();
      if (token.isVisible()) {
        assertThat(grammar.vocabulary().get(token.terminal())).isNotNull();
      }
      end = token.span().end();
    }
    assertThat(end).isEqualTo(text.length());
  }
}
