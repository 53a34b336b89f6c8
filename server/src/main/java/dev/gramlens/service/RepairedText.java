package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.spelling.Speller;
import dev.gramlens.parsing.repair.Edit;
import dev.gramlens.parsing.repair.Likelihood;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Carries edits of tokens over to the author's text, and leaves all else as it is. Each edit takes
 * the first lexeme and padding with which the lexer reads the intended tokens.
 *
 * @param changes one for each edit
 */
record RepairedText(String text, List<Change> changes) {
  private static final int MOST_LEXEMES = 4;

  /** New text for a span of the original. */
  record Change(Span span, String text) {}

  /** Nothing if no text was found that lexes back to the repaired tokens. */
  static Optional<RepairedText> of(Grammar grammar, Input input, List<Edit> edits, Budget budget) {
    Ints word = input.word();
    List<Change> changes = new ArrayList<>();
    String text = input.source().text();
    int mismatch = -1;
    for (Edit edit : edits) {
      Ints wanted = Edit.apply(edits.subList(0, changes.size() + 1), word);
      Span span = span(input, edit);
      Span moved = span.moved(text.length() - input.source().text().length());
      String before = text.substring(0, moved.start());
      String after = text.substring(moved.end());
      // Where a later edit must change the lexer's mode, no choice fits all tokens yet.
      String best = "";
      int furthest = -1;
      for (String choice : choices(grammar, edit, before, after, budget)) {
        Ints read = Input.read(grammar, before + choice + after, null, false, budget).word();
        mismatch = Arrays.mismatch(read.array(), wanted.array());
        if (mismatch < 0 || mismatch > furthest) {
          best = choice;
          furthest = mismatch;
        }
        if (mismatch < 0) {
          break;
        }
      }
      text = before + best + after;
      changes.add(new Change(span, best));
    }
    return mismatch < 0 ? Optional.of(new RepairedText(text, changes)) : Optional.empty();
  }

  /** An inserted token follows the one before it, so a forgotten delimiter stays on its line. */
  static Span span(Input input, Edit edit) {
    if (edit.removes()) {
      return input.tokens().get(edit.index()).span();
    }
    int offset =
        edit.index() == 0
            ? input.place(0).span().start()
            : input.tokens().get(edit.index() - 1).span().end();
    return new Span(offset, offset);
  }

  private static List<String> choices(
      Grammar grammar, Edit edit, String before, String after, Budget budget) {
    if (!edit.adds()) {
      return List.of("", " ", "\n");
    }
    Terminal terminal = grammar.vocabulary().get(edit.terminal());
    boolean standsApart =
        !edit.removes()
            && !before.isEmpty()
            && (after.isEmpty() || Character.isWhitespace(after.charAt(0)))
            && Likelihood.of(terminal, true) != Likelihood.DELIMITER;
    List<String> lexemes = Speller.of(grammar).lexemes(edit.terminal(), budget);
    List<String> choices = new ArrayList<>();
    for (String lexeme :
        lexemes.isEmpty()
            ? List.of(terminal.spelling())
            : lexemes.subList(0, Math.min(MOST_LEXEMES, lexemes.size()))) {
      if (standsApart) {
        choices.add(" " + lexeme);
      }
      choices.addAll(
          List.of(
              lexeme,
              " " + lexeme,
              lexeme + " ",
              " " + lexeme + " ",
              "\n" + lexeme,
              lexeme + "\n"));
    }
    return choices;
  }
}
