package dev.gramlens.synthesis;

import static java.util.stream.Collectors.toSet;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stand-ins for rejected examples. Without any, the smallest grammar tends to accept everything. A
 * near miss is one edit from an accepted example, and has two neighbours that no example has; the
 * two ends of a word count as neighbours of its outer tokens.
 */
public final class NearMisses {
  private static final int MOST = 500;

  private NearMisses() {}

  /** Those of the shortest examples. The empty word is never among them. */
  public static List<Ints> of(Problem problem) {
    Set<Ints> seen = problem.accept().stream().flatMap(NearMisses::neighbours).collect(toSet());
    return problem.accept().stream()
        .sorted()
        .flatMap(word -> edits(word, problem.sketch().terminalCount()).stream())
        .filter(word -> !word.isEmpty() && !neighbours(word).allMatch(seen::contains))
        .distinct()
        .limit(MOST)
        .toList();
  }

  private static Stream<Ints> neighbours(Ints word) {
    Ints framed = Ints.of(Terminal.END).concat(word).append(Terminal.END);
    return IntStream.range(1, framed.size()).mapToObj(end -> framed.slice(end - 1, end + 1));
  }

  private static List<Ints> edits(Ints word, int terminalCount) {
    List<Ints> edited = new ArrayList<>();
    for (int at = 0; at <= word.size(); at++) {
      Ints before = word.slice(0, at);
      for (int token = Terminal.END + 1; token < terminalCount; token++) {
        edited.add(before.append(token).concat(word.from(at)));
      }
      if (at < word.size()) {
        edited.add(before.concat(word.from(at + 1)));
      }
    }
    return edited;
  }
}
