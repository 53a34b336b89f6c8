package dev.gramlens.comparison.proofs.lemmas;

import dev.gramlens.core.Digraph;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Numbering;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Numbered sequences of symbols, each standing for the non-empty words that it derives. Every such
 * word is one letter, or a word of one phrase and then one of another: those are the phrase's
 * cases. So a case is never empty, and each part of a pair is shorter than the whole.
 */
public final class Phrases {
  private final Joint joint;
  private final Numbering<Ints> phrases = new Numbering<>();
  private final List<List<Ints>> cases = new ArrayList<>();

  /** Holds the given sequences, each symbol, each body, and every tail of those. */
  public Phrases(Joint joint, List<Ints> further) {
    this.joint = joint;
    IntStream.range(0, joint.symbolCount()).forEach(symbol -> phrases.of(Ints.of(symbol)));
    Stream.concat(
            IntStream.range(0, joint.symbolCount()).mapToObj(joint::bodies).flatMap(List::stream),
            further.stream())
        .forEach(
            sequence ->
                IntStream.range(0, sequence.size())
                    .forEach(from -> phrases.of(sequence.from(from))));
    Digraph includes = new Digraph(size());
    for (int phrase = 0; phrase < size(); phrase++) {
      addIncluded(phrase, includes);
    }
    for (int phrase = 0; phrase < size(); phrase++) {
      cases.add(
          includes.reachableFrom(phrase).stream()
              .mapToObj(this::ownCase)
              .flatMap(Optional::stream)
              .toList());
    }
    dropCasesWithoutWords();
  }

  /** A single symbol is the phrase with the symbol's own number. */
  public int size() {
    return phrases.size();
  }

  public Ints symbols(int phrase) {
    return phrases.get(phrase);
  }

  public List<Ints> cases(int phrase) {
    return cases.get(phrase);
  }

  /** The phrases that can match all of this one's word. */
  private void addIncluded(int phrase, Digraph includes) {
    Ints sequence = symbols(phrase);
    if (sequence.size() == 1) {
      joint.bodies(phrase).stream()
          .filter(body -> !body.isEmpty())
          .forEach(body -> includes.add(phrase, phrases.of(body)));
      return;
    }
    if (joint.isNullable(sequence.slice(0, 1))) {
      includes.add(phrase, phrases.of(sequence.from(1)));
    }
    if (joint.isNullable(sequence.from(1))) {
      includes.add(phrase, sequence.get(0));
    }
  }

  private Optional<Ints> ownCase(int phrase) {
    Ints sequence = symbols(phrase);
    return sequence.size() > 1
        ? Optional.of(Ints.of(sequence.get(0), phrases.of(sequence.from(1))))
        : Optional.of(sequence).filter(single -> phrase < joint.letterCount());
  }

  private void dropCasesWithoutWords() {
    BitSet inhabited = new BitSet();
    inhabited.set(0, joint.letterCount());
    Predicate<Ints> hasWord = parts -> parts.stream().allMatch(inhabited::get);
    for (int known = -1; known != inhabited.cardinality(); ) {
      known = inhabited.cardinality();
      IntStream.range(0, size())
          .filter(phrase -> cases(phrase).stream().anyMatch(hasWord))
          .forEach(inhabited::set);
    }
    cases.replaceAll(all -> all.stream().filter(hasWord).toList());
  }
}
