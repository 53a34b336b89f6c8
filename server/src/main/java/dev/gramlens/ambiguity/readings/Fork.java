package dev.gramlens.ambiguity.readings;

import dev.gramlens.core.Ints;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.parsing.Derivation;
import dev.gramlens.parsing.ParseTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where two derivations of one sentence part, and the smallest phrase that holds the difference:
 * the innermost use of a rule around that step which ends at the same token in both.
 */
public final class Fork {
  private final List<Derivation> derivations;
  private final List<Layout> layouts;
  private final int step;
  private final Set<String> rulesAround = new HashSet<>();
  private final Brackets.Stretch phrase;

  /** Takes two different derivations of one word, in one grammar. */
  public Fork(Derivation first, Derivation second) {
    derivations = List.of(first, second);
    Layout one = new Layout(first);
    Layout other = new Layout(second);
    layouts = List.of(one, other);
    step = first.partingFrom(second);
    int around = step;
    while (one.parent(around) != Layout.NO_STEP
        && !(one.isRule(around) && one.to(around) == other.to(around))) {
      around = one.parent(around);
      rulesAround.add(one.origin(around).rule());
    }
    phrase = new Brackets.Stretch(one.origin(around).rule(), one.from(around), one.to(around));
  }

  public List<Derivation> derivations() {
    return derivations;
  }

  public Ints word() {
    return layouts.get(0).word();
  }

  /** The rule that matches the phrase in two ways. */
  public String rule() {
    return phrase.label();
  }

  /** The phrase, as indices of tokens. */
  public Span phrase() {
    return new Span(phrase.from(), phrase.to());
  }

  /** What derivation 0 or 1 does where they part. */
  public Origin choice(int side) {
    return layouts.get(side).origin(step);
  }

  /**
   * The same, but where the choice is to leave something out, the part that takes the token
   * instead.
   */
  public Origin taker(int side) {
    Layout layout = layouts.get(side);
    return layout.origin(layout.taker(step, phrase.to()));
  }

  /** The choice to mark: of the two, the one that has a text of its own, else the later one. */
  public Origin place() {
    return Stream.of(choice(0), choice(1))
        .max(
            Comparator.<Origin, Boolean>comparing(origin -> origin.role() != Origin.Role.SKIP)
                .thenComparingInt(origin -> origin.expr().span().start()))
        .orElseThrow();
  }

  public Cause cause() {
    int side = choice(0).role() == Origin.Role.SKIP ? 0 : 1;
    Layout skipping = layouts.get(side);
    Cause choice = new Cause.Choice(place().location());
    if (choice(side).role() != Origin.Role.SKIP || skipping.from(step) == phrase.to()) {
      return choice;
    }
    if (taker(side).equals(place())) {
      return rulesAround.size() > 1 || place().role() != Origin.Role.ENTER
          ? new Cause.OpenEnd(Set.copyOf(rulesAround))
          : choice;
    }
    return skipping
        .claimant(step)
        .<Cause>map(part -> new Cause.Claim(part.location(), word().get(skipping.from(step))))
        .orElse(choice);
  }

  /**
   * The phrase as each tree reads it, in the plainest way that tells them apart: by the outermost
   * uses of rules that only one tree has, or else by the part of a rule that takes a token.
   *
   * @param lexemes the text of each token of the sentence
   */
  public List<String> draw(List<String> lexemes, Grammar grammar) {
    Brackets brackets =
        new Brackets(lexemes, phrase, grammar.vocabulary().isOverCharacters() ? "" : " ");
    List<List<Brackets.Stretch>> own =
        ownParts(derivations.stream().map(this::usesInPhrase).toList());
    if (own.stream().anyMatch(List::isEmpty)) {
      return List.of(byTaker(0, brackets, grammar), byTaker(1, brackets, grammar));
    }
    boolean isOneRule =
        own.stream().flatMap(List::stream).allMatch(use -> use.label().equals(rule()));
    return own.stream()
        .map(
            uses ->
                brackets.around(
                    isOneRule
                        ? uses.stream()
                            .map(use -> new Brackets.Stretch("", use.from(), use.to()))
                            .toList()
                        : uses))
        .toList();
  }

  private List<Brackets.Stretch> usesInPhrase(Derivation derivation) {
    List<Brackets.Stretch> uses = new ArrayList<>();
    for (ParseTree.Visit visit : derivation.tree().preorder()) {
      if (visit.tree() instanceof ParseTree.Branch branch && branch.from() < branch.to()) {
        uses.add(new Brackets.Stretch(branch.rule(), branch.from(), branch.to()));
      }
    }
    return uses.stream().filter(phrase::holds).toList();
  }

  private static List<List<Brackets.Stretch>> ownParts(List<List<Brackets.Stretch>> sides) {
    return List.of(
        outermost(sides.get(0), Set.copyOf(sides.get(1))),
        outermost(sides.get(1), Set.copyOf(sides.get(0))));
  }

  private static List<Brackets.Stretch> outermost(
      List<Brackets.Stretch> preorder, Set<Brackets.Stretch> excluded) {
    List<Brackets.Stretch> kept = new ArrayList<>();
    for (Brackets.Stretch stretch : preorder) {
      if (!excluded.contains(stretch)
          && (kept.isEmpty() || !kept.get(kept.size() - 1).holds(stretch))) {
        kept.add(stretch);
      }
    }
    return kept;
  }

  private String byTaker(int side, Brackets brackets, Grammar grammar) {
    Layout layout = layouts.get(side);
    int taker = layout.taker(step, phrase.to());
    Origin origin = layout.origin(taker);
    boolean isEmpty = layout.from(taker) == layout.to(taker);
    String drawing =
        brackets.around(
            isEmpty
                ? List.of()
                : List.of(new Brackets.Stretch("", layout.from(taker), layout.to(taker))));
    String part =
        origin.expr() instanceof Expr.Choice
            ? "'" + origin.rule() + "'"
            : Quotes.distinct(origin, grammar)
                + (origin.rule().equals(rule()) ? "" : " in '" + origin.rule() + "'");
    if (origin.role() == Origin.Role.SKIP) {
      return drawing + "    skipping " + part;
    }
    boolean isAgain = taker != step && origin.location().equals(choice(1 - side).location());
    return drawing + (isAgain ? "    by another use of " : "    by ") + part;
  }
}
