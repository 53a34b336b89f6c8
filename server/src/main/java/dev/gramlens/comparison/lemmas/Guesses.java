package dev.gramlens.comparison.lemmas;

import dev.gramlens.comparison.proofs.lemmas.Phrases;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The claims that no short word refutes. A false one among them costs time, and nothing else. */
final class Guesses {
  private static final int MOST_WORDS = 1500;
  private static final int LONGEST = 16;

  private Guesses() {}

  static Claims of(Phrases phrases, List<Ints> forms, int letterCount, Budget budget) {
    Claims cases = Claims.ofCases(phrases);
    Claims guesses = cases.copy();
    forms.forEach(form -> guesses.add(form, -1L >>> (Long.SIZE - phrases.size())));
    // For each length, the words that some phrase has, with all the phrases that have them.
    List<Map<Ints, Long>> owners = new ArrayList<>(List.of(Map.of(), new HashMap<>()));
    IntStream.range(1, letterCount)
        .forEach(letter -> owners.get(1).put(Ints.of(letter), cases.of(Ints.of(letter))));
    owners.get(1).values().forEach(set -> guesses.narrow(set, set));
    for (int length = 2; length <= LONGEST; length++) {
      List<Split> splits = splits(owners, length, budget);
      if (splits.size() > MOST_WORDS * length) {
        break;
      }
      Map<Ints, Long> words = new HashMap<>();
      splits.forEach(
          split ->
              words.merge(
                  split.word(),
                  cases.join(split.left(), split.right(), budget),
                  (one, other) -> one | other));
      splits.forEach(
          split ->
              guesses.narrow(split.left(), split.right(), words.getOrDefault(split.word(), 0L)));
      words.values().removeIf(set -> set == 0);
      words.values().forEach(set -> guesses.narrow(set, set));
      owners.add(words);
    }
    return guesses;
  }

  private record Split(Ints word, long left, long right) {}

  private static List<Split> splits(List<Map<Ints, Long>> owners, int length, Budget budget) {
    List<Split> splits = new ArrayList<>();
    for (int cut = 1; cut < length; cut++) {
      for (Map.Entry<Ints, Long> left : owners.get(cut).entrySet()) {
        if (splits.size() > MOST_WORDS * length) {
          return splits;
        }
        budget.spend(4L * owners.get(length - cut).size());
        owners
            .get(length - cut)
            .forEach(
                (right, set) ->
                    splits.add(new Split(left.getKey().concat(right), left.getValue(), set)));
      }
    }
    return splits;
  }
}
