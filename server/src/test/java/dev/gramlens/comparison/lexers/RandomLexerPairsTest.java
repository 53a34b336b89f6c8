package dev.gramlens.comparison.lexers;

import static org.assertj.core.api.Assertions.assertThat;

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
import dev.gramlens.testing.Grammars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the comparison of lexers against lexing and parsing every short text. */
class RandomLexerPairsTest {
  private static final List<String> BODIES =
      List.of(
          "'a'",
          "'b'",
          "'ab'",
          "'aa'",
          "'a'+",
          "'a' 'a'*",
          "[ab]",
          "[ab]+",
          "'a' [ab]*",
          "'b' 'a'?",
          "'ba'",
          "' '",
          "' '+",
          "'b' .*? 'b'",
          "'b' ~'b'* 'b'",
          "'a' EOF",
          "'b' (' ' | EOF)",
          "N",
          ".");
  private static final List<String> COMMANDS =
      List.of(
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          "",
          " -> skip",
          " -> channel(HIDDEN)",
          " -> type(A)",
          " -> more",
          " -> pushMode(M)",
          " -> popMode");
  private static final List<String> PARSERS =
      List.of(
          "A+",
          "(A | B)*",
          "A B?",
          "(A | C) (B | D)*",
          "A | B C",
          "(A | B | C | D)+",
          "A s? B",
          "C* A");
  private static final List<String> TEXTS = texts(5);

  @Test
  void agreesWithBruteForce() {
    Random random = new Random(1);
    int agreeing = 0;
    int differing = 0;
    for (int round = 0; round < 400; round++) {
      List<String> rules = Stream.generate(() -> rule(random)).limit(5).toList();
      List<String> changed = new ArrayList<>(rules);
      if (random.nextInt(4) == 0) {
        Collections.swap(changed, random.nextInt(5), random.nextInt(5));
      } else {
        changed.set(random.nextInt(5), rule(random));
      }
      String parser = pick(PARSERS, random);
      Both<String> lexers = new Both<>(rules, changed).map(RandomLexerPairsTest::lexer);
      Both<Grammar> grammars =
          lexers.map(
              lexer ->
                  Grammars.linked(
                          "P.g4",
                          "parser grammar P; options { tokenVocab = L; } s : " + parser + " ;",
                          "L.g4",
                          lexer)
                      .grammar());
      if (hasTokenWithoutRule(grammars.grammar()) || hasTokenWithoutRule(grammars.reference())) {
        continue;
      }
      Both<Predicate<String>> accepts = grammars.map(RandomLexerPairsTest::acceptor);
      Optional<String> witness =
          TEXTS.stream()
              .filter(text -> accepts.grammar().test(text) != accepts.reference().test(text))
              .findFirst();
      Comparison comparison =
          Comparison.of(
              grammars,
              Requirement.EQUAL,
              0,
              Budget.ofSteps(witness.isPresent() ? 2_000_000 : 50_000));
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
        assertThat(TEXTS).as(description).allMatch(treatedAsLetters(pairing, grammars, accepts));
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

  private static String lexer(List<String> rules) {
    return "lexer grammar L; A : %s ; B : %s ; C : %s ; mode M; D : %s ; E : %s ; fragment N : 'a' N? 'b' ;"
        .formatted(rules.toArray());
  }

  private static String rule(Random random) {
    return pick(BODIES, random) + pick(COMMANDS, random);
  }

  private static String pick(List<String> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  private static List<String> texts(int longest) {
    List<String> texts = new ArrayList<>(List.of(""));
    for (int next = 0; texts.get(next).length() < longest; next++) {
      for (String character : List.of("a", "b", " ")) {
        texts.add(texts.get(next) + character);
      }
    }
    return texts;
  }
}
