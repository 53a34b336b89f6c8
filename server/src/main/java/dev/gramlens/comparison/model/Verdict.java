package dev.gramlens.comparison.model;

import static java.util.stream.Collectors.joining;

import dev.gramlens.grammar.Cfg;
import java.util.List;

/** The answer to a {@link Question}. */
public sealed interface Verdict {
  /** The requirement does not hold; {@code method} names what found the counterexample. */
  record Different(String method, Counterexample counterexample) implements Verdict {}

  /** The requirement holds. Only {@link Proofs#offer} makes one, by replaying its proofs. */
  final class Proved implements Verdict {
    private final List<Proof> proofs;
    private final Both<Cfg> languages;

    Proved(List<Proof> proofs, Both<Cfg> languages) {
      this.proofs = List.copyOf(proofs);
      this.languages = languages;
    }

    public List<Proof> proofs() {
      return proofs;
    }

    /** The grammars whose symbols the proofs speak of. */
    public Both<Cfg> languages() {
      return languages;
    }

    public String method() {
      return proofs.stream()
          .filter(proof -> !proof.included().isEmpty())
          .map(Proof::method)
          .distinct()
          .collect(joining(", "));
    }
  }

  /** Nothing certain was found. */
  record Unknown() implements Verdict {}
}
