package dev.gramlens.comparison.trees;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Question;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Location;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.parsing.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The letters of words that spell an input together with its tree: each input letter with each
 * {@link Mark}, then two brackets and a letter for each rule {@code name^}.
 */
final class TreeLetters {
  private static final List<Mark> MARKS = List.of(Mark.KEEP, Mark.ROOT, Mark.DROP);

  private final int inputCount;
  private final List<String> roots;
  private final Vocabulary vocabulary;

  public TreeLetters(Alphabet inputs, Both<Grammar> grammars) {
    inputCount = inputs.size();
    roots =
        Stream.of(Side.values())
            .flatMap(side -> grammars.get(side).rules().stream())
            .filter(rule -> rule.is(Rule.Trait.TREE_ROOT))
            .map(Rule::name)
            .distinct()
            .toList();
    List<String> names = new ArrayList<>();
    for (int input = 0; input < inputCount; input++) {
      String token = inputs.token(Side.GRAMMAR, input).display();
      names.addAll(List.of(token, token + "^", token + "!"));
    }
    names.addAll(List.of("[", "]"));
    roots.forEach(rule -> names.add("<" + rule + ">^"));
    Vocabulary.Builder letters = new Vocabulary.Builder("");
    names.stream()
        .skip(1)
        .forEach(name -> letters.add(Terminal.Kind.IMPLICIT, name, name, "", Location.NOWHERE));
    vocabulary = letters.build();
  }

  /** Whether two grammars over these letters have the same words. */
  public Question question(Both<Cfg> languages) {
    List<Both<Integer>> same =
        IntStream.range(0, vocabulary.size())
            .mapToObj(letter -> new Both<>(letter, letter))
            .toList();
    return new Question(
        languages, new Alphabet(new Both<>(vocabulary, vocabulary), same), Requirement.EQUAL);
  }

  /** The input that a word spells. */
  public Ints inputOf(Ints word) {
    return Ints.of(word.stream().filter(this::isToken).map(this::input).toArray());
  }

  List<String> names() {
    return vocabulary.terminals().stream().map(Terminal::spelling).toList();
  }

  int inputCount() {
    return inputCount;
  }

  int token(int input, Mark mark) {
    return input * MARKS.size() + MARKS.indexOf(mark);
  }

  boolean isToken(int letter) {
    return letter < open();
  }

  int input(int token) {
    return token / MARKS.size();
  }

  Mark mark(int token) {
    return MARKS.get(token % MARKS.size());
  }

  int open() {
    return inputCount * MARKS.size();
  }

  int close() {
    return open() + 1;
  }

  /** The letter that a rule adds as its root, or nothing. */
  Ints rootOf(Grammar grammar, String rule) {
    return grammar.rule(rule).orElseThrow().is(Rule.Trait.TREE_ROOT)
        ? Ints.of(close() + 1 + roots.indexOf(rule))
        : Ints.EMPTY;
  }

  Ints bracketed(Ints body) {
    return Ints.of(open()).concat(body).append(close());
  }
}
