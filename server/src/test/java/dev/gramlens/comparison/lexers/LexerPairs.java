package dev.gramlens.comparison.lexers;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.Grammars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded pairs of lexer grammars that are one edit apart, with parsers and texts for them. */
final class LexerPairs {
  static final List<String> TEXTS = texts(5);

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

  private final Random random;
  private final List<String> commands = new ArrayList<>(COMMANDS);

  LexerPairs(long seed, String... moreCommands) {
    random = new Random(seed);
    commands.addAll(List.of(moreCommands));
  }

  Both<String> lexers() {
    List<String> rules = Stream.generate(this::rule).limit(5).toList();
    List<String> changed = new ArrayList<>(rules);
    if (random.nextInt(4) == 0) {
      Collections.swap(changed, random.nextInt(5), random.nextInt(5));
    } else {
      changed.set(random.nextInt(5), rule());
    }
    return new Both<>(rules, changed).map(LexerPairs::lexer);
  }

  /** The body of a rule {@code s}. */
  String parser() {
    return pick(PARSERS);
  }

  static Grammar grammar(String parser, String lexer) {
    return Grammars.linked(
            "P.g4",
            "parser grammar P; options { tokenVocab = L; } s : " + parser + " ;",
            "L.g4",
            lexer)
        .grammar();
  }

  private static String lexer(List<String> rules) {
    return "lexer grammar L; A : %s ; B : %s ; C : %s ; mode M; D : %s ; E : %s ; fragment N : 'a' N? 'b' ;"
        .formatted(rules.toArray());
  }

  private String rule() {
    return pick(BODIES) + pick(commands);
  }

  private String pick(List<String> options) {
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
