package dev.gramlens.comparison.proofs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A regular expression for a reader. Its operations simplify as they build. */
record Regex(Kind kind, List<Regex> parts, String text) {
  static final Regex EMPTY_WORD = new Regex(Kind.SEQUENCE, List.of(), "ε");

  enum Kind {
    SYMBOL,
    SEQUENCE,
    CHOICE,
    OPTIONAL,
    STAR,
    PLUS
  }

  static Regex symbol(String name) {
    return new Regex(Kind.SYMBOL, List.of(), name);
  }

  /** The concatenation, with {@code x x*} and {@code x* x} as {@code x+}. */
  Regex then(Regex next) {
    List<Regex> items = new ArrayList<>(items());
    items.addAll(next.items());
    for (int at = 0; at < items.size(); at++) {
      if (items.get(at).kind == Kind.STAR) {
        Regex body = items.get(at).parts.get(0);
        List<Regex> once = body.items();
        for (int from : new int[] {at - once.size(), at + 1}) {
          if (from >= 0
              && from + once.size() <= items.size()
              && items.subList(from, from + once.size()).equals(once)) {
            items.set(at, body.with(Kind.PLUS, "+"));
            items.subList(from, from + once.size()).clear();
            at = Math.min(at, from);
            break;
          }
        }
      }
    }
    return sequence(items);
  }

  /** The union, with common beginnings and ends taken out. */
  Regex or(Regex other) {
    Optional<Regex> whole = factored(other);
    if (whole.isPresent()) {
      return whole.get();
    }
    if (kind == Kind.OPTIONAL || other.kind == Kind.OPTIONAL) {
      return required().or(other.required()).optional();
    }
    List<Regex> choices = new ArrayList<>(choices());
    other.choices().forEach(choice -> merge(choice, choices));
    return choices.size() == 1
        ? choices.get(0)
        : new Regex(
            Kind.CHOICE, choices, choices.stream().map(Regex::text).collect(joining(" | ")));
  }

  Regex repeated() {
    return switch (kind) {
      case OPTIONAL, STAR, PLUS -> parts.get(0).repeated();
      default -> equals(EMPTY_WORD) ? this : with(Kind.STAR, "*");
    };
  }

  private static void merge(Regex choice, List<Regex> choices) {
    for (int index = 0; index < choices.size(); index++) {
      Optional<Regex> merged = choices.get(index).factored(choice);
      if (merged.isPresent()) {
        choices.set(index, merged.get());
        return;
      }
    }
    choices.add(choice);
  }

  /** The union, if it can be written without a choice at the top. */
  private Optional<Regex> factored(Regex other) {
    List<Regex> left = items();
    List<Regex> right = other.items();
    if (left.isEmpty() || right.isEmpty()) {
      return Optional.of((left.isEmpty() ? other : this).optional());
    }
    int shorter = Math.min(left.size(), right.size());
    int start = 0;
    while (start < shorter && left.get(start).equals(right.get(start))) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && left.get(left.size() - 1 - end).equals(right.get(right.size() - 1 - end))) {
      end++;
    }
    if (start + end == 0) {
      return Optional.empty();
    }
    Regex middle =
        sequence(left.subList(start, left.size() - end))
            .or(sequence(right.subList(start, right.size() - end)));
    return Optional.of(
        sequence(left.subList(0, start))
            .then(middle)
            .then(sequence(left.subList(left.size() - end, left.size()))));
  }

  private Regex optional() {
    return switch (kind) {
      case OPTIONAL, STAR -> this;
      case PLUS -> repeated();
      default -> equals(EMPTY_WORD) ? this : with(Kind.OPTIONAL, "?");
    };
  }

  private Regex required() {
    return kind == Kind.OPTIONAL ? parts.get(0) : this;
  }

  private Regex with(Kind repetition, String mark) {
    return new Regex(
        repetition, List.of(this), (kind == Kind.SYMBOL ? text : "(" + text + ")") + mark);
  }

  private List<Regex> items() {
    return kind == Kind.SEQUENCE ? parts : List.of(this);
  }

  private List<Regex> choices() {
    return kind == Kind.CHOICE ? parts : List.of(this);
  }

  private static Regex sequence(List<Regex> items) {
    if (items.size() <= 1) {
      return items.isEmpty() ? EMPTY_WORD : items.get(0);
    }
    return new Regex(
        Kind.SEQUENCE,
        List.copyOf(items),
        items.stream()
            .map(item -> item.kind == Kind.CHOICE ? "(" + item.text + ")" : item.text)
            .collect(joining(" ")));
  }
}
