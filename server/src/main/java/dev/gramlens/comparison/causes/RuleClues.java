package dev.gramlens.comparison.causes;

import static java.util.stream.Collectors.joining;

import dev.gramlens.comparison.model.Alphabet;
import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.parsing.Earley;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts a {@link Blame} into words, and into places in the rules of both sides. */
final class RuleClues {
  private static final int LONGEST_PHRASE = 60;

  private final Blame blame;
  private final Side side;
  private final Both<Grammar> grammars;
  private final Alphabet alphabet;
  private final Cfg accepting;
  private final Earley other;

  /** {@code side} accepts the blamed word. */
  RuleClues(
      Blame blame, Side side, Both<Grammar> grammars, Alphabet alphabet, Both<Earley> parsers) {
    this.alphabet = alphabet;
    this.blame = blame;
    this.side = side;
    this.grammars = grammars;
    accepting = parsers.get(side).cfg();
    other = parsers.get(side.other());
  }

  /** For each side, the most telling place is first. */
  List<Clue> find(Budget budget) {
    // Where a part may be left out, no rule lacks anything: the other side insists on that part.
    Optional<Origin> counterpart =
        blame.origin().role() == Origin.Role.SKIP
            ? Optional.empty()
            : Counterpart.of(blame, accepting, other, budget);
    Optional<Clue> lack = counterpart.map(this::lack);
    // If the other side cannot even begin the phrase, the rule that lacks it says all.
    Optional<Clue> stuck =
        lack.isPresent() && blame.stuck() <= blame.phrase().from()
            ? Optional.empty()
            : stuck(counterpart, budget);
    return Stream.of(Optional.of(match()), context(), lack, stuck)
        .flatMap(Optional::stream)
        .toList();
  }

  private Clue match() {
    Origin origin = blame.origin();
    String what =
        origin.role() == Origin.Role.SKIP
            ? " can do without this"
            : " matches " + phrase() + " here";
    return new Clue(side, Clue.Role.MATCHES, origin.location(), Words.quoted(origin.rule()) + what);
  }

  private Optional<Clue> context() {
    String user = blame.scope().production().origin().rule();
    boolean addsNothing =
        !blame.needsContext()
            || (user.equals(blame.origin().rule())
                && blame.place().span().contains(blame.origin().expr().span()));
    return addsNothing
        ? Optional.empty()
        : Optional.of(
            new Clue(
                side, Clue.Role.CONTEXT, blame.place(), Words.quoted(user) + " allows that here"));
  }

  private Clue lack(Origin origin) {
    String rule = Words.quoted(origin.rule());
    boolean isWholeRule =
        switch (origin.role()) {
          case RULE, OPERAND, OPERATORS -> true;
          default -> false;
        };
    return new Clue(
        side.other(),
        Clue.Role.LACKS,
        isWholeRule
            ? grammars.get(side.other()).rule(origin.rule()).orElseThrow().location()
            : origin.location(),
        (isWholeRule ? rule : "this part of " + rule)
            + (blame.phrase().width() == 0 ? " cannot be empty" : " does not match " + phrase())
            + (origin.role() == Origin.Role.OPERATORS ? " after an operand" : ""));
  }

  /**
   * Many productions are open at once. One of the corresponding rule tells most; failing such a
   * rule, the innermost that still needs something.
   */
  private Optional<Clue> stuck(Optional<Origin> counterpart, Budget budget) {
    String rule = counterpart.orElse(blame.origin()).rule();
    Predicate<Cfg.Use> corresponds = use -> use.production().origin().rule().equals(rule);
    // The first symbol of a loop's body is only a chance to go round again.
    Predicate<Cfg.Use> needsMore =
        use -> use.index() > 0 && !other.cfg().isNullable(use.production().symbol(use.index()));
    return other.openPlaces(blame.word(), budget).stream()
        .filter(
            use ->
                Blame.hasText(use.production()) && (counterpart.isEmpty() || corresponds.test(use)))
        .max(
            Comparator.<Cfg.Use, Boolean>comparing(needsMore::test)
                .thenComparing(corresponds::test))
        .map(
            use ->
                new Clue(
                    side.other(),
                    Clue.Role.STUCK,
                    SymbolText.of(use),
                    Words.quoted(use.production().origin().rule()) + " is stuck here"));
  }

  private String phrase() {
    List<Terminal> tokens =
        blame.phrase().in(blame.word()).stream()
            .mapToObj(letter -> alphabet.token(side, letter))
            .toList();
    if (tokens.isEmpty()) {
      return "nothing";
    }
    if (tokens.stream().allMatch(token -> token.spelling().equals(token.literal()))) {
      String gap = grammars.get(side).vocabulary().isOverCharacters() ? "" : " ";
      return Words.quoted(
          Words.shorten(
              tokens.stream().map(Terminal::spelling).collect(joining(gap)), LONGEST_PHRASE));
    }
    return Words.shorten(
        tokens.stream().map(Terminal::display).collect(joining(" ")), LONGEST_PHRASE);
  }
}
