package dev.gramlens.service;

import dev.gramlens.core.Words;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.parsing.repair.Edit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One edit of a repair.
 *
 * @param kind {@code insert}, {@code delete} or {@code replace}
 * @param index the token of the input that goes, or before which one is inserted
 * @param token the token that comes; null for a deletion
 * @param oldText what the input has there; null for an insertion
 * @param range the place in the input; for a list of tokens, in their spellings with spaces between
 * @param newText the text for that range; null unless the author's text was repaired
 */
public record EditJson(
    String kind,
    int index,
    @Nullable String token,
    @Nullable String oldText,
    RangeJson range,
    @Nullable String newText,
    String message) {
  private static final int LONGEST_TEXT = 40;

  static EditJson of(
      List<Edit> edits, int number, Input input, Vocabulary vocabulary, @Nullable String newText) {
    Edit edit = edits.get(number);
    return new EditJson(
        edit.kind().name().toLowerCase(Locale.ROOT),
        edit.index(),
        edit.adds() ? vocabulary.get(edit.terminal()).spelling() : null,
        edit.removes() ? input.written(edit.index()) : null,
        RangeJson.of(input.source().at(RepairedText.span(input, edit))),
        newText,
        message(edits, number, input, vocabulary));
  }

  private static String message(List<Edit> edits, int number, Input input, Vocabulary vocabulary) {
    Edit edit = edits.get(number);
    String added = vocabulary.get(edit.terminal()).display();
    return switch (edit.kind()) {
      case INSERT -> "insert " + added + place(edits, number, input, vocabulary);
      case DELETE -> "delete " + removed(input, edit.index());
      case REPLACE -> "replace " + removed(input, edit.index()) + " with " + added;
    };
  }

  /** An insertion is placed by the token before it, which the previous edit may have added. */
  private static String place(List<Edit> edits, int number, Input input, Vocabulary vocabulary) {
    int index = edits.get(number).index();
    if (number > 0) {
      Edit previous = edits.get(number - 1);
      if (previous.adds() && previous.end() == index) {
        return " after the new " + vocabulary.get(previous.terminal()).display();
      }
    }
    return index == 0 ? " at the start" : " after " + written(input, index - 1);
  }

  private static String removed(Input input, int index) {
    if (input.tokens().get(index).terminal() != Input.UNREADABLE) {
      return written(input, index);
    }
    return (input.isText() ? "the unreadable " : "the unknown token ") + written(input, index);
  }

  private static String written(Input input, int index) {
    String text = Words.shorten(input.written(index), LONGEST_TEXT);
    return input.isText() ? Words.quoted(text) : RejectionJson.shown(text);
  }
}
