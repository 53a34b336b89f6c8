package dev.gramlens.comparison.proofs.lexers;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Proof.Flaw;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.lexing.Outcome;
import dev.gramlens.lexing.Token;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a lexer's match means to its parser, and when two matches of one lexeme mean the same. */
final class Effects {
  private final Both<Cfg> languages;
  private final Requirement requirement;
  private final Set<Both<Integer>> letters;
  private final Set<Both<Integer>> modes;

  /** Takes each side's language over its own terminals. */
  Effects(Both<Cfg> languages, Alphabet alphabet, Agreement agreement) {
    this.languages = languages;
    requirement = agreement.requirement();
    modes = Set.copyOf(agreement.modes());
    letters =
        IntStream.range(0, alphabet.size())
            .mapToObj(alphabet::terminals)
            .collect(Collectors.toSet());
  }

  /**
   * Whether the parser is handed a token that none of its sentences has, or may accept what it
   * likes.
   */
  boolean dooms(Side side, Outcome outcome) {
    return !requirement.forbidsExtraIn(side)
        || (shows(outcome) && languages.get(side).usesOf(outcome.terminal()).isEmpty());
  }

  static boolean onlyDrops(Outcome outcome) {
    return drops(outcome) && outcome.modeChanges().isEmpty();
  }

  void checkAlike(Both<Outcome> outcomes) {
    Outcome ours = outcomes.grammar();
    Outcome theirs = outcomes.reference();
    if (shows(ours) && shows(theirs)) {
      Flaw.unless(
          letters.contains(outcomes.map(Outcome::terminal)), "a pair of tokens has no letter");
    } else {
      Flaw.unless(
          (drops(ours) && drops(theirs))
              || (continues(ours) && continues(theirs))
              || (ends(ours) && ends(theirs)),
          "the lexers do different things with a lexeme");
    }
    Flaw.unless(
        ours.modeChanges().size() == theirs.modeChanges().size(),
        "one lexer changes its mode more often");
    for (int index = 0; index < ours.modeChanges().size(); index++) {
      checkAlike(ours.modeChanges().get(index), theirs.modeChanges().get(index));
    }
  }

  /** The two stacks of modes stay equally high, and paired at each level. */
  private void checkAlike(Outcome.ModeChange ours, Outcome.ModeChange theirs) {
    Flaw.unless(
        ours.kind() == theirs.kind()
            && (ours.kind() == Expr.Note.Kind.POP_MODE
                || modes.contains(new Both<>(ours.mode(), theirs.mode()))),
        "the lexers change to modes that are not paired");
  }

  static boolean shows(Outcome outcome) {
    return emitsToken(outcome) && outcome.channel() != Outcome.Channel.HIDDEN;
  }

  private static boolean drops(Outcome outcome) {
    return outcome.effect() == Outcome.Effect.SKIP
        || (emitsToken(outcome) && outcome.channel() == Outcome.Channel.HIDDEN);
  }

  /** A hidden channel would last into the next match, which could then not be judged alone. */
  private static boolean continues(Outcome outcome) {
    return outcome.effect() == Outcome.Effect.MORE && outcome.channel() != Outcome.Channel.HIDDEN;
  }

  private static boolean ends(Outcome outcome) {
    return outcome.effect() == Outcome.Effect.EMIT && outcome.terminal() == Terminal.END;
  }

  /**
   * A token whose type is not known, as after {@code type(3)}, has no effect that a proof could
   * use.
   */
  private static boolean emitsToken(Outcome outcome) {
    return outcome.effect() == Outcome.Effect.EMIT
        && outcome.terminal() != Token.NO_TERMINAL
        && !ends(outcome);
  }
}
