package dev.gramlens.notation.textbook;

import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The ways to write the empty word. */
final class EmptyWord {
  private static final Set<String> SIGNS = Set.of("ε", "ϵ", "ɛ", "𝜀", "𝜖");

  /** These count only as a whole alternative: {@code Term -> λ x . Term} has a terminal. */
  private static final Set<String> WHEN_ALONE =
      Set.of("epsilon", "Epsilon", "EPSILON", "\\epsilon", "λ", "Λ");

  private EmptyWord() {}

  static boolean isUsual(String word) {
    return SIGNS.contains(word) || WHEN_ALONE.contains(word);
  }

  static List<Lexeme> recognise(List<Lexeme> line, Set<String> ruleNames) {
    List<Lexeme> result = new ArrayList<>(line);
    for (int i = 1; i < line.size(); i++) {
      Lexeme word = line.get(i);
      if (word.kind() == Kind.NAME
          && !ruleNames.contains(word.text())
          && (SIGNS.contains(word.text())
              || (WHEN_ALONE.contains(word.text()) && isAlone(line, i)))) {
        result.set(i, new Lexeme(Kind.EMPTY, word.text(), word.span()));
      }
    }
    return result;
  }

  private static boolean isAlone(List<Lexeme> line, int index) {
    return Set.of(Kind.DEFINES, Kind.BAR, Kind.OPEN).contains(line.get(index - 1).kind())
        && (index + 1 == line.size()
            || Set.of(Kind.BAR, Kind.CLOSE).contains(line.get(index + 1).kind()));
  }
}
