package dev.gramlens.comparison;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All short words of a {@link SoakGrammar}, by iterating its equations at each length. A set of
 * words of one length is a set of numbers whose digits are the letters, which makes it fast.
 */
final class SoakWords {
  private final int base;
  private final int longest;
  private final BitSet[][] byRule;

  SoakWords(int letters, List<List<String>> rules) {
    base = letters;
    longest = List.of(24, 9, 6).get(letters - 1);
    byRule = new BitSet[rules.size()][longest + 1];
    for (BitSet[] sets : byRule) {
      Arrays.setAll(sets, length -> new BitSet());
    }
    for (int length = 0; length <= longest; length++) {
      for (boolean changed = true; changed; ) {
        changed = false;
        for (int rule = 0; rule < rules.size(); rule++) {
          BitSet known = byRule[rule][length];
          int before = known.cardinality();
          for (String body : rules.get(rule)) {
            known.or(wordsOf(body, length));
          }
          changed |= known.cardinality() > before;
        }
      }
    }
  }

  private BitSet wordsOf(String body, int length) {
    BitSet[] prefixes = {BitSet.valueOf(new long[] {1})};
    for (int at = 0; at < body.length(); at++) {
      BitSet[] longer = new BitSet[length + 1];
      Arrays.setAll(longer, total -> new BitSet());
      for (int used = 0; used < prefixes.length; used++) {
        int least = at == body.length() - 1 ? length - used : 0;
        for (int more = least; used + more <= length && !prefixes[used].isEmpty(); more++) {
          join(prefixes[used], body.charAt(at), more, longer[used + more]);
        }
      }
      prefixes = longer;
    }
    return length < prefixes.length ? prefixes[length] : new BitSet();
  }

  /** Adds each prefix followed by each word of a symbol that has the given length. */
  private void join(BitSet prefixes, char symbol, int length, BitSet joined) {
    boolean isRule = Character.isUpperCase(symbol);
    if (!isRule && length != 1) {
      return;
    }
    BitSet words =
        isRule ? byRule[symbol - 'A'][length] : BitSet.valueOf(new long[] {1L << (symbol - 'a')});
    int shift = (int) Math.pow(base, length);
    for (int word = words.nextSetBit(0); word >= 0; word = words.nextSetBit(word + 1)) {
      for (int prefix = prefixes.nextSetBit(0);
          prefix >= 0;
          prefix = prefixes.nextSetBit(prefix + 1)) {
        joined.set(prefix * shift + word);
      }
    }
  }

  int longest() {
    return longest;
  }

  boolean contains(String word) {
    return byRule[0][word.length()].get(
        word.chars().reduce(0, (number, letter) -> number * base + letter - 'a'));
  }

  /** The lengths at which it has a word that the other lacks. */
  IntStream lengthsBeyond(SoakWords other) {
    return IntStream.rangeClosed(0, longest)
        .filter(
            length ->
                byRule[0][length].stream().anyMatch(word -> !other.byRule[0][length].get(word)));
  }
}
