package dev.gramlens.lexing.spelling;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.CodePoints;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Which characters and lexemes read well in an example. */
final class Readability {
  /** The cost of the best character. Any two cost more than any one that can be typed. */
  private static final int CHARACTER = 100;

  private static final int FOREIGN = 6 * CHARACTER;
  private static final int INVISIBLE = 20 * CHARACTER;
  private static final int[] KEYBOARD =
      IntStream.range(0, 127)
          .filter(Readability::isOnKeyboard)
          .boxed()
          .sorted(Comparator.comparingInt(CodePoints::rank))
          .mapToInt(Integer::intValue)
          .toArray();

  private Readability() {}

  /** Up to {@code most} members of the set, the best first. No file can hold a lone surrogate. */
  static int[] best(IntervalSet characters, int most) {
    IntArrayList best = new IntArrayList();
    for (int i = 0; i < KEYBOARD.length && best.size() < most; i++) {
      if (characters.contains(KEYBOARD[i])) {
        best.add(KEYBOARD[i]);
      }
    }
    return best.isEmpty()
        ? IntStream.of(CodePoints.mostReadable(characters))
            .filter(only -> !CodePoints.isSurrogate(only))
            .toArray()
        : best.toArray();
  }

  static int cost(int character) {
    if (isOnKeyboard(character)) {
      return CHARACTER + CodePoints.rank(character);
    }
    return Words.isVisible(character) ? FOREIGN : INVISIBLE;
  }

  /** The order of a token's lexemes: {@code "a"} shows more of a string than {@code ""} does. */
  static int rank(Lexeme lexeme) {
    boolean emptyString = lexeme.text().endsWith("\"\"") || lexeme.text().endsWith("''");
    return lexeme.cost() + (emptyString ? 2 * CHARACTER : 0) + (lexeme.needsEnd() ? INVISIBLE : 0);
  }

  /**
   * Whether two texts differ only as {@code a} and {@code b}, or {@code 1.1} and {@code 1.2}, do.
   */
  static boolean areAlike(String one, String other) {
    return one.length() == other.length()
        && IntStream.range(0, one.length())
            .allMatch(i -> shape(one.charAt(i)) == shape(other.charAt(i)));
  }

  private static char shape(char character) {
    if (Character.isDigit(character)) {
      return '0';
    }
    return Character.isLowerCase(character)
        ? 'a'
        : Character.isUpperCase(character) ? 'A' : character;
  }

  private static boolean isOnKeyboard(int character) {
    return (' ' <= character && character <= '~') || "\n\t\r".indexOf(character) >= 0;
  }
}
