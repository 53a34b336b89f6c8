package dev.gramlens.comparison.causes;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.parsing.Earley;
import dev.gramlens.parsing.Forest;
import dev.gramlens.sentences.Placement;
import dev.gramlens.sentences.RandomWords;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Words of one side that are likely to show a difference that is not known yet. They avoid the
 * productions that the other side is known to refuse, which would otherwise hide what lies in and
 * around them.
 */
final class Candidates {
  private static final int RANDOM_WORDS = 400;
  private static final int MOST_ROOM = 24;

  private final Cfg whole;
  private final Set<Production> refused = new HashSet<>();

  Candidates(Cfg whole) {
    this.whole = whole;
  }

  void avoid(Production production) {
    refused.add(production);
  }

  int avoided() {
    return refused.size();
  }

  /** Whether a word, made before the last ones were avoided, uses one of them. */
  boolean needsAvoided(Ints word, Earley parser, Budget budget) {
    return ((Forest) parser.parse(word, budget))
        .derivation(budget).productions().stream()
            .mapToObj(whole.productions()::get)
            .anyMatch(refused::contains);
  }

  /** Each production in its shortest context. */
  List<Ints> ofProductions(Budget budget) {
    Cfg cfg = remaining();
    return shortestWords(
        cfg,
        cfg.productions().stream()
            .map(production -> cfg.contexts().of(production.head()).around(production.body())),
        budget);
  }

  /** Each production at each place where its head is used. */
  List<Ints> ofPlacements(Budget budget) {
    Cfg cfg = remaining();
    return shortestWords(cfg, Placement.all(cfg).map(placement -> placement.form(cfg)), budget);
  }

  List<Ints> atRandom(Random random, Budget budget) {
    Cfg cfg = remaining();
    if (!cfg.shortest().isProductive(cfg.start())
        || cfg.shortest().length(cfg.start()) > Limits.COUNTED_LENGTH) {
      return List.of();
    }
    RandomWords words = new RandomWords(cfg);
    return Stream.generate(
            () -> words.word(cfg.start(), 1 + random.nextInt(MOST_ROOM), random, budget))
        .limit(RANDOM_WORDS)
        .distinct()
        .sorted()
        .toList();
  }

  private Cfg remaining() {
    return whole.keeping(production -> !refused.contains(production)).trimmed();
  }

  private static List<Ints> shortestWords(Cfg cfg, Stream<Ints> forms, Budget budget) {
    return forms
        .flatMap(
            form -> {
              budget.spend(form.size() + 1L);
              return cfg.shortest().length(form) <= Limits.COUNTED_LENGTH
                  ? Stream.of(cfg.shortest().word(form))
                  : Stream.empty();
            })
        .distinct()
        .sorted()
        .toList();
  }
}
