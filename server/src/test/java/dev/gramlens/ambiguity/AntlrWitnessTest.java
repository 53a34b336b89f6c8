package dev.gramlens.ambiguity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.ambiguity.search.Witness;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import dev.gramlens.testing.RandomGrammars;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ANTLRToolListener;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ANTLR's own interpreter must report an ambiguity on each witness. */
class AntlrWitnessTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "s : r0 EOF ;",
        "s : r0 ;",
        "s : (r0 (';' | EOF))+ EOF ;",
        "s : e EOF ; e : e 'a' e | 'b' e | e 'c' r0 | r0 'c' | 'x' e? ;"
      })
  void antlrReportsEveryWitness(String top) throws Exception {
    Random random = new Random(top.length());
    int checked = 0;

    for (int round = 0; round < 60; round++) {
      String text = "grammar T;\n" + top + "\n" + RandomGrammars.antlrRules(random);
      org.antlr.v4.tool.Grammar real = new org.antlr.v4.tool.Grammar(text, new Silence());
      if (real.tool.getNumErrors() > 0) {
        continue;
      }
      Grammar grammar = Grammars.antlr(text).withEntries(List.of("s"));
      for (Witness witness :
          AmbiguityAnalysis.of(grammar, 3, 0, Budget.ofSteps(100_000)).witnesses()) {
        List<String> tokens = grammar.vocabulary().spell(witness.sentence());
        assertThat(reportsAmbiguity(real, tokens)).as(text + tokens).isTrue();
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(3);
  }

  private static boolean reportsAmbiguity(org.antlr.v4.tool.Grammar real, List<String> tokens) {
    TokenStream input =
        new CommonTokenStream(
            new ListTokenSource(
                tokens.stream()
                    .map(name -> new CommonToken(real.getTokenType(name), name))
                    .toList()));
    ParserInterpreter parser = real.createParserInterpreter(input);
    AtomicBoolean reported = new AtomicBoolean();
    parser.removeErrorListeners();
    parser.addErrorListener(
        new BaseErrorListener() {
          @Override
          public void reportAmbiguity(
              Parser recognizer,
              DFA dfa,
              int from,
              int to,
              boolean exact,
              BitSet alternatives,
              ATNConfigSet configs) {
            reported.set(true);
          }
        });
    parser.getInterpreter().setPredictionMode(PredictionMode.LL_EXACT_AMBIG_DETECTION);
    parser.parse(real.getRule("s").index);
    return reported.get()
        && parser.getNumberOfSyntaxErrors() == 0
        && input.LA(1) == org.antlr.v4.runtime.Token.EOF;
  }

  private static final class Silence implements ANTLRToolListener {
    @Override
    public void info(String message) {}

    @Override
    public void error(ANTLRMessage message) {}

    @Override
    public void warning(ANTLRMessage message) {}
  }
}
