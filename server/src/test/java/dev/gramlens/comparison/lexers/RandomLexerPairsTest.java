package dev.gramlens.comparison.lexers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.comparison.Comparer;
import dev.gramlens.comparison.Comparison;
import dev.gramlens.comparison.Pairing;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Reading;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.comparison.model.TokenOptions;
import dev.gramlens.comparison.model.Verdict;
import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.Lexer;
import dev.gramlens.lexing.Token;
import dev.gramlens.parsing.Earley;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the comparison of lexers against lexing and parsing every short text. */
class RandomLexerPairsTest {

  @Test
  void agreesWithBruteForce() {
    LexerPairs pairs = new LexerPairs(1);
    int agreeing = 0;
    int differing = 0;
    for (int round = 0; round < 400; round++) {
      Both<String> lexers = pairs.lexers();
      String parser = pairs.parser();
      Both<Grammar> grammars = lexers.map(lexer -> LexerPairs.grammar(parser, lexer));
      if (hasTokenWithoutRule(grammars.grammar()) || hasTokenWithoutRule(grammars.reference())) {
        continue;
      }
      Both<Predicate<String>> accepts = grammars.map(RandomLexerPairsTest::acceptor);
      Optional<String> witness =
          LexerPairs.TEXTS.stream()
              .filter(text -> accepts.grammar().test(text) != accepts.reference().test(text))
              .findFirst();
      Comparison comparison =
          new Comparer(grammars, Requirement.EQUAL)
              .compare(Budget.ofSteps(witness.isPresent() ? 2_000_000 : 50_000));
      String description = "s : " + parser + " with " + lexers + " on " + witness;
      if (comparison.verdict() instanceof Verdict.Different different) {
        Counterexample example = different.counterexample();
        String text = example.reading().orElseThrow().text();
        assertThat(accepts.get(example.acceptedBy()).test(text)).as(description).isTrue();
        assertThat(accepts.get(example.acceptedBy().other()).test(text)).as(description).isFalse();
        differing++;
      } else {
        assertThat(witness).as(description).isEmpty();
      }
      Pairing pairing = Pairing.of(grammars, TokenOptions.DEFAULT, Budget.unlimited());
      if (pairing.lettersDecide()) {
        assertThat(LexerPairs.TEXTS)
            .as(description)
            .allMatch(treatedAsLetters(pairing, grammars, accepts));
        agreeing++;
      }
    }
    assertThat(agreeing).isGreaterThan(50);
    assertThat(differing).isGreaterThan(100);
  }

  /** What an agreement promises: a text that either side accepts is cut alike, into letters. */
  private static Predicate<String> treatedAsLetters(
      Pairing pairing, Both<Grammar> grammars, Both<Predicate<String>> accepts) {
    Set<Both<Integer>> letters = pairing.lexers().orElseThrow().lexemes().keySet();
    return text -> {
      if (!accepts.grammar().test(text) && !accepts.reference().test(text)) {
        return true;
      }
      Reading reading =
          new Reading(
              text,
              grammars.map(grammar -> Lexer.of(grammar).tokens(text, Budget.unlimited())),
              Optional.empty());
      return reading.isCutAlike()
          && IntStream.range(0, reading.offered(Side.GRAMMAR).size())
              .allMatch(
                  index ->
                      letters.contains(
                          Both.of(side -> reading.offered(side).get(index).terminal())));
    };
  }

  private static Predicate<String> acceptor(Grammar grammar) {
    Lexer lexer = Lexer.of(grammar);
    Earley parser = new Earley(grammar.language("s"));
    return text -> {
      List<Token> tokens = lexer.tokens(text, Budget.unlimited());
      return tokens.stream().noneMatch(token -> token.kind() == Token.Kind.ERROR)
          && parser.accepts(Token.word(tokens), Budget.unlimited());
    };
  }

  /**
   * A rule with {@code more} or {@code type} defines no token, so the parser's name for it has no
   * text.
   */
  private static boolean hasTokenWithoutRule(Grammar grammar) {
    return grammar.vocabulary().terminals().stream()
        .anyMatch(terminal -> terminal.kind() == Terminal.Kind.IMPLICIT);
  }
}
