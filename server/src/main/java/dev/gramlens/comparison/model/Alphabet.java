package dev.gramlens.comparison.model;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The letters that two grammars share. A letter is a kind of input that each side reads as at most
 * one of its terminals, and a terminal stands for a set of letters. Letter 0 is the end of input.
 */
public final class Alphabet {
  /** In place of a terminal, where a side has none for a letter. */
  public static final int ABSENT = -1;

  private final Both<Vocabulary> vocabularies;
  private final List<Both<Integer>> letters;

  /** Takes, for each letter, the terminal that each side reads it as. */
  public Alphabet(Both<Vocabulary> vocabularies, List<Both<Integer>> letters) {
    this.vocabularies = vocabularies;
    this.letters = List.copyOf(letters);
  }

  public int size() {
    return letters.size();
  }

  public int terminal(Side side, int letter) {
    return letters.get(letter).get(side);
  }

  /** Whether both sides have a terminal for the letter. */
  public boolean isShared(int letter) {
    return terminal(Side.GRAMMAR, letter) != ABSENT && terminal(Side.REFERENCE, letter) != ABSENT;
  }

  /** Whether the letter's terminals have the same name or the same literal. */
  public boolean isNamedAlike(int letter) {
    Both<Terminal> tokens = Both.of(side -> token(side, letter));
    return isShared(letter)
        && (tokens.grammar().spelling().equals(tokens.reference().spelling())
            || tokens.grammar().display().equals(tokens.reference().display()));
  }

  /**
   * A letter that a side reads as the terminal: if there is one, that which the other side reads as
   * {@code partner}. {@link #ABSENT} if there is none at all.
   */
  public int letter(Side side, int terminal, int partner) {
    int[] candidates =
        IntStream.range(0, size()).filter(letter -> terminal(side, letter) == terminal).toArray();
    return IntStream.of(candidates)
        .filter(letter -> terminal(side.other(), letter) == partner)
        .findFirst()
        .orElse(candidates.length == 0 ? ABSENT : candidates[0]);
  }

  /** The terminal that each side reads the letter as. */
  public Both<Integer> terminals(int letter) {
    return letters.get(letter);
  }

  /** The alphabet of the letters that pass the test, numbered anew. */
  public Alphabet keeping(IntPredicate test) {
    return new Alphabet(
        vocabularies, IntStream.range(0, size()).filter(test).mapToObj(letters::get).toList());
  }

  /** A word of letters as one side reads it. */
  public Ints read(Side side, Ints word) {
    return word.map(letter -> terminal(side, letter));
  }

  /**
   * The terminal for a letter on the preferred side, or else on the other. A class of characters is
   * narrowed to those of the letter, so that its spelling is one of them.
   */
  public Terminal token(Side preferred, int letter) {
    Side side = terminal(preferred, letter) == ABSENT ? preferred.other() : preferred;
    Terminal token = vocabularies.get(side).get(terminal(side, letter));
    if (token.characters().isNil()) {
      return token;
    }
    Vocabulary other = vocabularies.get(side.other());
    return Terminal.ofClass(
        token.id(),
        isShared(letter)
            ? token.characters().and(other.get(terminal(side.other(), letter)).characters())
            : token.characters().subtract(other.characters()));
  }

  /** A side's grammar over letters, with the same derivations and origins. */
  public Cfg rewrite(Side side, Cfg cfg) {
    Cfg.Builder result =
        new Cfg.Builder(
            IntStream.range(0, size()).mapToObj(letter -> token(side, letter).display()).toList());
    int[] renamed = new int[cfg.symbolCount()];
    cfg.nonterminals()
        .forEach(
            symbol -> renamed[symbol] = result.nonterminal(cfg.name(symbol), cfg.origin(symbol)));
    Map<Integer, List<Integer>> lettersOf =
        IntStream.range(0, size())
            .boxed()
            .collect(Collectors.groupingBy(letter -> terminal(side, letter)));
    for (int terminal = 0; terminal < cfg.terminalCount(); terminal++) {
      renamed[terminal] =
          oneOf(lettersOf.getOrDefault(terminal, List.of()), cfg.name(terminal), result);
    }
    for (Production production : cfg.productions()) {
      result.add(
          renamed[production.head()],
          production.body().map(symbol -> renamed[symbol]),
          production.origin());
    }
    return result.build(cfg.entries().map(symbol -> renamed[symbol]).array());
  }

  private static int oneOf(List<Integer> letters, String name, Cfg.Builder cfg) {
    if (letters.size() == 1) {
      return letters.get(0);
    }
    int choice = cfg.nonterminal(name, Origin.NONE);
    letters.forEach(letter -> cfg.add(choice, Ints.of(letter), Origin.NONE));
    return choice;
  }
}
