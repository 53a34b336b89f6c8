package dev.gramlens.service;

import static java.util.stream.Collectors.joining;

import dev.gramlens.core.Location;
import dev.gramlens.core.Span;
import dev.gramlens.core.Typos;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.parsing.Rejection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first place at which an input stops being the start of a sentence.
 *
 * @param kind {@code unexpected-token}, {@code unexpected-end}, {@code unreadable-text} or {@code
 *     unknown-token}
 * @param position the number of tokens before the place
 * @param line counted from 1, as is the column, in characters
 * @param excerpt the line, cut short around the place if it is long
 * @param found what is written there; null at the end of the input
 * @param couldEnd whether the tokens before the place are a sentence
 */
public record InputErrorJson(
    String kind,
    String message,
    int position,
    RangeJson range,
    int line,
    int column,
    String excerpt,
    @Nullable String found,
    List<String> expected,
    boolean couldEnd) {
  private static final int MOST_CONTEXT = 80;
  private static final int MOST_QUOTED = 40;
  private static final int MOST_EXPECTED = 12;

  private record Cause(String kind, String message) {}

  static InputErrorJson of(Rejection rejection, Input input, Vocabulary vocabulary) {
    int position = rejection.position();
    Location place = input.place(position);
    int start = place.span().start();
    Span line = place.source().line(place.start().line());
    String text = place.source().text();
    int column = text.codePointCount(line.start(), start);
    int excerptStart = text.offsetByCodePoints(start, -Math.min(column, MOST_CONTEXT));
    RejectionJson stuck = RejectionJson.of(rejection, vocabulary);
    Cause cause = cause(input, position, vocabulary, expectation(rejection, vocabulary));
    return new InputErrorJson(
        cause.kind(),
        cause.message(),
        position,
        RangeJson.of(place),
        place.start().line() + 1,
        column + 1,
        Words.shorten(
            text.substring(excerptStart, Math.max(excerptStart, line.end())), 2 * MOST_CONTEXT),
        position < input.tokens().size() ? input.written(position) : null,
        stuck.expected(),
        stuck.couldEnd());
  }

  private static Cause cause(Input input, int position, Vocabulary vocabulary, String expectation) {
    if (position == input.tokens().size()) {
      return new Cause("unexpected-end", "the input ends too soon" + expectation);
    }
    String written = input.written(position);
    String quoted = Words.quoted(Words.shorten(written, MOST_QUOTED));
    int terminal = input.tokens().get(position).terminal();
    if (terminal != Input.UNREADABLE) {
      Terminal token = vocabulary.get(terminal);
      String found =
          !input.isText()
              ? RejectionJson.shown(written)
              : token.literal().isEmpty() ? token.spelling() + " " + quoted : quoted;
      return new Cause("unexpected-token", "unexpected " + found + expectation);
    }
    if (input.isText()) {
      return new Cause(
          "unreadable-text",
          (vocabulary.isOverCharacters() ? "unexpected " : "no token matches ")
              + quoted
              + expectation);
    }
    String suggestion =
        Typos.suggestion(written, vocabulary.terminals().stream().map(Terminal::spelling).toList());
    return new Cause(
        "unknown-token",
        "there is no token "
            + RejectionJson.shown(Words.shorten(written, MOST_QUOTED))
            + (suggestion.isEmpty() ? expectation : suggestion));
  }

  private static String expectation(Rejection rejection, Vocabulary vocabulary) {
    // A long list is cut short, and a name or a number says more than one keyword of many.
    List<String> choices =
        rejection.expected().stream()
            .mapToObj(vocabulary::get)
            .sorted(Comparator.comparing(terminal -> !terminal.literal().isEmpty()))
            .map(InputErrorJson::describe)
            .toList();
    return choices.isEmpty()
        ? "; the grammar accepts no sentence at all"
        : "; expected " + Words.list(choices, MOST_EXPECTED, "or");
  }

  static String describe(Terminal terminal) {
    if (terminal.id() == Terminal.END) {
      return "the end of the input";
    }
    if (terminal.characters().size() <= 1) {
      return terminal.display();
    }
    String ranges =
        terminal.characters().getIntervals().stream()
            .map(
                range ->
                    Character.toString(range.a)
                        + (range.a == range.b ? "" : "-" + Character.toString(range.b)))
            .collect(joining());
    return "[" + Words.shorten(Words.visible(ranges), MOST_QUOTED) + "]";
  }
}
