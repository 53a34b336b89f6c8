package dev.gramlens.comparison;

import static java.util.stream.Collectors.joining;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Counterexample;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.testing.BruteForce;
import dev.gramlens.testing.Grammars;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Questions about textbook grammars, for the tests of single methods. */
public final class Questions {
  private Questions() {}

  public static Question of(String grammar, String reference, Requirement requirement) {
    Both<Grammar> grammars = new Both<>(grammar, reference).map(Grammars::textbook);
    return new Question(
        grammars.map(Grammar::cfg),
        TerminalAlignment.of(grammars.map(Grammar::vocabulary)),
        requirement);
  }

  /** Two grammars with empty rules, cycles and ambiguity, which share all but one production. */
  public static Question nearlyEqual(Random random) {
    String letters = random.nextInt(3) == 0 ? "abc" : "ab";
    String shared =
        IntStream.range(0, 6 + random.nextInt(3))
            .mapToObj(line -> production("STU".charAt(line % 3), letters, random))
            .collect(joining());
    Both<String> texts =
        Both.of(side -> shared + production("STU".charAt(random.nextInt(3)), letters, random));
    return of(
        texts.grammar(), texts.reference(), List.of(Requirement.values()).get(random.nextInt(3)));
  }

  private static String production(char head, String letters, Random random) {
    String symbols = letters + letters + "STU";
    return random
        .ints(random.nextInt(5), 0, symbols.length())
        .mapToObj(at -> " " + symbols.charAt(at))
        .collect(joining("", head + " ->", "\n"));
  }

  /** The length of a shortest counterexample, if brute force finds one up to a length. */
  public static OptionalInt shortestDifference(Question question, int maxLength) {
    Both<Set<Ints>> words = question.languages().map(cfg -> BruteForce.words(cfg, maxLength));
    return Stream.of(Side.values())
        .filter(question.requirement()::forbidsExtraIn)
        .flatMap(
            side ->
                words.get(side).stream().filter(word -> !words.get(side.other()).contains(word)))
        .mapToInt(Ints::size)
        .min();
  }

  /** The letters of a text whose tokens are single characters. */
  public static Ints word(Question question, String text) {
    List<String> spellings = spellings(question);
    return Ints.of(
        text.chars().map(character -> spellings.indexOf(Character.toString(character))).toArray());
  }

  public static String text(Question question, Counterexample example) {
    return example.word().stream().mapToObj(spellings(question)::get).collect(joining());
  }

  private static List<String> spellings(Question question) {
    return IntStream.range(0, question.alphabet().size())
        .mapToObj(letter -> question.alphabet().token(Side.GRAMMAR, letter).spelling())
        .toList();
  }
}
