package dev.gramlens.refactoring;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A change that is meant to keep the language. Nothing has checked that yet. */
public record Refactoring(Kind kind, String title, Outcome outcome) {
  /** What it does. */
  public enum Kind {
    LEFT_FACTOR,
    REMOVE_RECURSION,
    INLINE,
    EXTRACT
  }

  /** The edits, or why there are none. */
  public sealed interface Outcome {}

  /**
   * Edits of one file.
   *
   * @param rules those whose text changes: if each keeps its language, then all rules do
   */
  public record Edits(List<Replacement> replacements, List<String> rules) implements Outcome {}

  /** Something besides the language would change. */
  public record Refused(String reason) implements Outcome {}

  static Refactoring of(
      Kind kind, String title, Optional<String> obstacle, Supplier<Outcome> edits) {
    return new Refactoring(kind, title, obstacle.<Outcome>map(Refused::new).orElseGet(edits));
  }
}
