package dev.gramlens.notation.bnf;

import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts lexemes into rules. A head starts a rule whatever is still open, so one error spoils one
 * rule and terminators may be left out.
 */
final class RuleSplitter {
  private RuleSplitter() {}

  static List<List<Lexeme>> split(List<Lexeme> lexemes, String text) {
    List<List<Lexeme>> rules = new ArrayList<>();
    int start = 0;
    for (int at = 1; at <= lexemes.size(); at++) {
      if (at == lexemes.size() || startsRule(lexemes, at, text)) {
        rules.add(lexemes.subList(start, at));
        start = at;
      }
    }
    return rules;
  }

  static boolean hasHead(List<Lexeme> rule) {
    return rule.size() > 1 && rule.get(0).kind() == Kind.NAME && rule.get(1).kind() == Kind.DEFINES;
  }

  private static boolean startsRule(List<Lexeme> lexemes, int at, String text) {
    boolean afterEnd = lexemes.get(at - 1).kind() == Kind.END;
    boolean onNewLine =
        IntStream.range(lexemes.get(at - 1).span().end(), lexemes.get(at).span().start())
            .anyMatch(offset -> Cursor.isLineEnd(text.charAt(offset)));
    return hasHead(lexemes.subList(at, lexemes.size()))
        ? afterEnd || onNewLine || lexemes.get(at + 1).text().equals("::=")
        : afterEnd && onNewLine;
  }
}
