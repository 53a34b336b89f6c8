package dev.gramlens.comparison.causes;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Location;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import dev.gramlens.parsing.Rejection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The phrase of a word's derivation on one side that keeps the other side from accepting the word.
 *
 * <p>A phrase is to blame if another alternative of its nonterminal, put in its place, gives a word
 * that the other side accepts. Of these, the one that spans the fewest tokens together with the
 * token where the other side is stuck is taken, and of those the deepest. This needs no likeness
 * between the two grammars' rules.
 *
 * @param stuck the index of the token at which the other side is stuck
 * @param mended the word with that other alternative; nothing if no phrase can be mended, and the
 *     phrase is just the innermost one at the stuck token
 * @param scope the lowest phrase, from the blamed one upwards, that the other side refuses in its
 *     shortest context too
 */
record Blame(Ints word, int stuck, Phrase phrase, Optional<Ints> mended, Phrase scope) {
  /** Bounds the parses spent on one word. */
  private static final int MOST_TRIES = 1500;

  /** Takes a word that only {@code accepting} accepts. Both parsers read the same letters. */
  static Blame of(Ints word, Earley accepting, Earley other, Budget budget) {
    Cfg cfg = accepting.cfg();
    List<Phrase> phrases = Phrase.all(((Forest) accepting.parse(word, budget)).derivation(budget));
    int stuck = ((Rejection) other.parse(word, budget)).position();
    List<Phrase> suspects =
        phrases.stream()
            .sorted(
                Comparator.<Phrase>comparingInt(phrase -> reach(phrase, stuck, word.size()))
                    .thenComparing(phrase -> phrase.width() == 0)
                    .thenComparingInt(phrase -> -phrase.depth()))
            .toList();
    Set<Ints> tried = new HashSet<>(Set.of(word));
    for (Phrase phrase : suspects) {
      for (Ints tokens : alternatives(cfg, phrase.head())) {
        Ints mended = phrase.replaced(word, tokens);
        if (tried.size() < MOST_TRIES && tried.add(mended) && other.accepts(mended, budget)) {
          return new Blame(
              word, stuck, phrase, Optional.of(mended), scope(word, phrase, cfg, other, budget));
        }
      }
    }
    Phrase nearest =
        suspects.stream()
            .filter(phrase -> phrase.width() > 0 && hasText(phrase.production()))
            .findFirst()
            .orElse(phrases.get(0));
    return new Blame(word, stuck, nearest, Optional.empty(), nearest);
  }

  /** A shortest word for each production of a nonterminal, the shortest first. */
  static List<Ints> alternatives(Cfg cfg, int head) {
    return cfg.productionsOf(head).stream()
        .filter(production -> cfg.shortest().length(production.body()) <= Limits.COUNTED_LENGTH)
        .map(production -> cfg.shortest().word(production.body()))
        .distinct()
        .sorted()
        .toList();
  }

  static boolean hasText(Production production) {
    return !production.origin().equals(Origin.NONE);
  }

  /**
   * Whether the other side takes the phrase elsewhere, so that its surroundings are part of the
   * cause.
   */
  boolean needsContext() {
    return scope.depth() < phrase.depth();
  }

  /**
   * The text of the phrase. One that only picks a letter for a terminal has that of the terminal.
   */
  Origin origin() {
    return (hasText(phrase.production()) ? phrase : phrase.parent().orElse(phrase))
        .production()
        .origin();
  }

  /**
   * What tells this cause from others: the alternative, or the use that leads to it if it needs its
   * context.
   */
  Location place() {
    return phrase
        .upwards()
        .filter(above -> above.depth() == scope.depth() + 1)
        .findFirst()
        .map(entry -> SymbolText.of(new Cfg.Use(scope.production(), entry.indexInParent())))
        .orElse(origin().location());
  }

  private static int reach(Phrase phrase, int stuck, int length) {
    int token = Math.max(0, Math.min(stuck, length - 1));
    return Math.max(phrase.to(), token + 1) - Math.min(phrase.from(), token);
  }

  private static Phrase scope(Ints word, Phrase phrase, Cfg cfg, Earley other, Budget budget) {
    return phrase
        .upwards()
        .filter(
            above ->
                !other.accepts(
                    cfg.shortest().word(cfg.contexts().of(above.head()).around(above.in(word))),
                    budget))
        .findFirst()
        .orElse(phrase);
  }
}
