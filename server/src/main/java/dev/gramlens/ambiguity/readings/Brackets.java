package dev.gramlens.ambiguity.readings;

import dev.gramlens.core.Words;
import java.util.List;
import java.util.StringJoiner;

/** Writes a phrase with brackets around some of its stretches. */
final class Brackets {
  /** The tokens {@code [from, to)}, with a label that may be empty. */
  record Stretch(String label, int from, int to) {
    boolean holds(Stretch inner) {
      return from <= inner.from && inner.to <= to;
    }
  }

  private final List<String> lexemes;
  private final Stretch phrase;
  private final String gap;
  private final String opening;
  private final String closing;

  /** Takes the text of each token of the sentence, and what stands between two. */
  Brackets(List<String> lexemes, Stretch phrase, String gap) {
    this.lexemes = lexemes;
    this.phrase = phrase;
    this.gap = gap;
    boolean squareIsTaken =
        lexemes.subList(phrase.from(), phrase.to()).stream()
            .anyMatch(lexeme -> lexeme.contains("[") || lexeme.contains("]"));
    opening = squareIsTaken ? "«" : "[";
    closing = squareIsTaken ? "»" : "]";
  }

  /** The stretches are non-empty parts of one tree, the outer ones first. */
  String around(List<Stretch> stretches) {
    StringJoiner text = new StringJoiner(gap).setEmptyValue("(nothing)");
    for (int index = phrase.from(); index < phrase.to(); index++) {
      StringBuilder before = new StringBuilder();
      StringBuilder after = new StringBuilder();
      for (Stretch stretch : stretches) {
        if (stretch.from() == index) {
          before.append(opening).append(stretch.label().isEmpty() ? "" : stretch.label() + ": ");
        }
        after.append(stretch.to() == index + 1 ? closing : "");
      }
      text.add(before + Words.visible(lexemes.get(index)) + after);
    }
    return text.toString();
  }
}
