package dev.gramlens.comparison.model;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Lazy;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import dev.gramlens.parsing.Parse;
import dev.gramlens.parsing.Rejection;
import java.util.Optional;

/** Two languages to compare, as grammars over one alphabet, and the judge of every witness. */
public final class Question {
  private final Alphabet alphabet;
  private final Requirement requirement;
  private final Both<Cfg> languages;
  private final Both<Lazy<Earley>> parsers;

  /** Takes each side's language over its own terminals, without EOF. */
  public Question(Both<Cfg> originals, Alphabet alphabet, Requirement requirement) {
    this.alphabet = alphabet;
    this.requirement = requirement;
    languages = Both.of(side -> alphabet.rewrite(side, originals.get(side)));
    parsers = originals.map(cfg -> new Lazy<>(() -> new Earley(cfg)));
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public Requirement requirement() {
    return requirement;
  }

  /** The two grammars. Their terminals are the letters of the alphabet. */
  public Both<Cfg> languages() {
    return languages;
  }

  /**
   * Parses a word of letters with both original grammars. It is a counterexample if just one
   * accepts it, and the requirement forbids that.
   */
  public Optional<Counterexample> confirm(Ints word, Budget budget) {
    Both<Parse> parses =
        Both.of(side -> parsers.get(side).get().parse(alphabet.read(side, word), budget));
    for (Side side : Side.values()) {
      if (requirement.forbidsExtraIn(side)
          && parses.get(side) instanceof Forest forest
          && parses.get(side.other()) instanceof Rejection rejection) {
        return Optional.of(
            new Counterexample(word, side, forest.derivation(budget).tree(), rejection));
      }
    }
    return Optional.empty();
  }
}
