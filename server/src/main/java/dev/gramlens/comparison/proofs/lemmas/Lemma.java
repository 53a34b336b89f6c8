package dev.gramlens.comparison.proofs.lemmas;

import dev.gramlens.core.Ints;
import java.util.List;
import java.util.stream.Stream;

/** The claim that every word of a sequence of phrases is a word of the phrase {@code target}. */
public record Lemma(Ints form, int target, Argument argument) {
  /** Why the words of a form are the target's. */
  public sealed interface Argument {}

  /**
   * One argument for each case of the phrase at a position.
   *
   * @param widened the phrase whose cases are taken: that one itself, or one that a lemma says
   *     includes it
   */
  public record Split(int position, int widened, List<Argument> branches) implements Argument {}

  /**
   * A tree whose leaves are the form. Each node joins its parts by one of its cases, or by a lemma.
   */
  public record Fold(int phrase, List<Fold> parts) implements Argument {
    public Ints partPhrases() {
      return Ints.of(parts.stream().mapToInt(Fold::phrase).toArray());
    }

    /** The nodes that join their parts by a lemma, each before those below it. */
    public Stream<Fold> claimsUsed(Phrases phrases) {
      boolean byLemma = !parts.isEmpty() && !phrases.cases(phrase).contains(partPhrases());
      return Stream.concat(
          byLemma ? Stream.of(this) : Stream.empty(),
          parts.stream().flatMap(part -> part.claimsUsed(phrases)));
    }
  }

  /** The form that one case of a split leads to. */
  public static Ints replace(Ints form, int position, Ints parts) {
    return form.slice(0, position).concat(parts).concat(form.from(position + 1));
  }
}
