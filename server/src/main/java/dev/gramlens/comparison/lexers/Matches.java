package dev.gramlens.comparison.lexers;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Numbering;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.Modes;
import dev.gramlens.lexing.Outcome;
import dev.gramlens.lexing.Token;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Compares what two lexers do on one match each, and collects the letters and the pairs of modes
 * that this gives.
 */
final class Matches {
  private static final int LEXEMES_PER_LETTER = 4;

  /** What a match means to the parser. Skipping and hiding come to the same. */
  private enum Effect {
    SHOWS,
    DROPS,
    CONTINUES,
    ENDS_INPUT,
    /** It emits a token whose type is not known, as after {@code type(3)}. */
    UNKNOWN
  }

  private final Both<Cfg> languages;
  private final Requirement requirement;
  private final Map<Both<Integer>, Set<String>> letters = new LinkedHashMap<>();
  private final Numbering<Both<Integer>> modes = new Numbering<>();
  private boolean areSelfContained = true;

  Matches(Both<Cfg> languages, Requirement requirement) {
    this.languages = languages;
    this.requirement = requirement;
    modes.of(Both.of(side -> Modes.INITIAL.current()));
  }

  /**
   * The pairs of terminals that some lexeme gives, each with the first few such lexemes, if any are
   * known.
   */
  Map<Both<Integer>, Set<String>> letters() {
    return letters;
  }

  /** Grows as matches are recorded. */
  Numbering<Both<Integer>> modes() {
    return modes;
  }

  /**
   * Whether each match alone tells what the parser gets. It does not if the type of its token is
   * unknown, or it chooses a channel that lasts through {@code more}.
   */
  boolean areSelfContained() {
    return areSelfContained;
  }

  /**
   * Whether a side rejects every input in which it makes this match, or may accept what it likes.
   */
  boolean dooms(Side side, Outcome outcome) {
    return !requirement.forbidsExtraIn(side)
        || (effect(outcome) == Effect.SHOWS
            && languages.get(side).usesOf(outcome.terminal()).isEmpty());
  }

  static boolean onlyDrops(Outcome outcome) {
    return effect(outcome) == Effect.DROPS && outcome.modeChanges().isEmpty();
  }

  /** Records a match of the same text on both sides, and says whether they treat it alike. */
  boolean record(Both<Outcome> outcomes, Optional<String> lexeme) {
    Outcome ours = outcomes.grammar();
    Outcome theirs = outcomes.reference();
    if (dooms(Side.GRAMMAR, ours) && dooms(Side.REFERENCE, theirs)) {
      return true;
    }
    if (effect(ours) == Effect.SHOWS && effect(theirs) == Effect.SHOWS) {
      Set<String> lexemes =
          letters.computeIfAbsent(outcomes.map(Outcome::terminal), letter -> new LinkedHashSet<>());
      lexeme.filter(text -> lexemes.size() < LEXEMES_PER_LETTER).ifPresent(lexemes::add);
    }
    areSelfContained &= isSelfContained(ours) && isSelfContained(theirs);
    return pairModes(ours.modeChanges(), theirs.modeChanges()) && effect(ours) == effect(theirs);
  }

  /** After a disagreement, the modes that the sides may be in still give letters and seeds. */
  void guessModes(Both<Integer> current, Both<Optional<Outcome>> outcomes) {
    modes.of(
        Both.of(
            side ->
                outcomes
                    .get(side)
                    .flatMap(Modes.within(current.get(side))::after)
                    .map(Modes::current)
                    .orElse(current.get(side))));
  }

  private boolean pairModes(List<Outcome.ModeChange> ours, List<Outcome.ModeChange> theirs) {
    if (!ours.stream()
        .map(Outcome.ModeChange::kind)
        .toList()
        .equals(theirs.stream().map(Outcome.ModeChange::kind).toList())) {
      return false;
    }
    for (int index = 0; index < ours.size(); index++) {
      if (ours.get(index).kind() != Expr.Note.Kind.POP_MODE) {
        Both<Integer> targets = new Both<>(ours.get(index).mode(), theirs.get(index).mode());
        if (targets.grammar() < 0 || targets.reference() < 0) {
          return false;
        }
        modes.of(targets);
      }
    }
    return true;
  }

  private static boolean isSelfContained(Outcome outcome) {
    return effect(outcome) != Effect.UNKNOWN
        && !(effect(outcome) == Effect.CONTINUES && outcome.channel().hides(false));
  }

  private static Effect effect(Outcome outcome) {
    if (outcome.effect() != Outcome.Effect.EMIT) {
      return outcome.effect() == Outcome.Effect.SKIP ? Effect.DROPS : Effect.CONTINUES;
    }
    return switch (outcome.terminal()) {
      case Terminal.END -> Effect.ENDS_INPUT;
      case Token.NO_TERMINAL -> Effect.UNKNOWN;
      default -> outcome.channel().hides(false) ? Effect.DROPS : Effect.SHOWS;
    };
  }
}
