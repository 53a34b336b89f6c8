package dev.gramlens.comparison.search;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Limits;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import dev.gramlens.sentences.Placement;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A shortest sentence for each production, and then for each production at each place where its
 * head is used. The depth of a rule costs nothing here but the length of its context.
 */
final class Coverage implements Probes {
  private final Cfg cfg;
  private final Iterator<Production> productions;
  private final Iterator<Cfg.Use> places;
  private Iterator<Placement> placements = Collections.emptyIterator();

  /** Takes a trimmed grammar. */
  Coverage(Cfg cfg) {
    this.cfg = cfg;
    List<Production> shortestFirst =
        cfg.productions().stream()
            .sorted(
                Comparator.comparingInt(
                    production ->
                        cfg.contexts().cost(production.head())
                            + cfg.shortest().length(production.body())))
            .toList();
    productions = shortestFirst.iterator();
    places =
        shortestFirst.stream()
            .flatMap(
                production ->
                    IntStream.range(0, production.size())
                        .mapToObj(index -> new Cfg.Use(production, index)))
            .iterator();
  }

  @Override
  public Optional<Ints> next(Budget budget) {
    Optional<Ints> form;
    do {
      budget.poll();
      form = nextForm();
    } while (form.isPresent() && cfg.shortest().length(form.get()) > Limits.SENTENCE_TOKENS);
    return form.map(cfg.shortest()::word);
  }

  private Optional<Ints> nextForm() {
    if (productions.hasNext()) {
      Production production = productions.next();
      return Optional.of(cfg.contexts().of(production.head()).around(production.body()));
    }
    while (!placements.hasNext() && places.hasNext()) {
      placements = Placement.at(cfg, places.next()).iterator();
    }
    return placements.hasNext() ? Optional.of(placements.next().form(cfg)) : Optional.empty();
  }
}
