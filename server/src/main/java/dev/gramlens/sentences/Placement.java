package dev.gramlens.sentences;

import dev.gramlens.core.Ints;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Production;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A production at one of the places where its head is used. The words of all placements find what a
 * {@link Cover} can miss: a rule that has lost an alternative in just one of its uses.
 */
public record Placement(Cfg.Use place, Production production) {
  /** Every placement that occurs in some sentence, made on demand, in the order of the places. */
  public static Stream<Placement> all(Cfg cfg) {
    return cfg.productions().stream()
        .filter(
            parent -> cfg.contexts().isUseful(parent.head()) && cfg.shortest().isProductive(parent))
        .flatMap(
            parent ->
                IntStream.range(0, parent.size()).mapToObj(index -> new Cfg.Use(parent, index)))
        .flatMap(place -> at(cfg, place));
  }

  /** The productive productions at one place; none if it holds a terminal. */
  public static Stream<Placement> at(Cfg cfg, Cfg.Use place) {
    return cfg.productionsOf(place.production().symbol(place.index())).stream()
        .filter(cfg.shortest()::isProductive)
        .map(production -> new Placement(place, production));
  }

  /** The sentential form that has this placement in its shortest context. */
  public Ints form(Cfg cfg) {
    Ints body = place.production().body();
    return cfg.contexts()
        .of(place.production().head())
        .around(
            body.slice(0, place.index())
                .concat(production.body())
                .concat(body.from(place.index() + 1)));
  }

  /** A shortest sentence with this placement. */
  public Ints word(Cfg cfg) {
    return cfg.shortest().word(form(cfg));
  }
}
