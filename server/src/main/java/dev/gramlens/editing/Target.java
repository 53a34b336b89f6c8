package dev.gramlens.editing;

import dev.gramlens.core.Lazy;
import dev.gramlens.core.Position;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A symbol that the user points at, with the grammars in which the file gives it a meaning. */
public final class Target {
  private final Snapshot snapshot;
  private final List<Model> contexts;
  private final Occurrence place;
  private final Lazy<List<Model>> sharers = new Lazy<>(this::findSharers);

  private Target(Snapshot snapshot, List<Model> contexts, Occurrence place) {
    this.snapshot = snapshot;
    this.contexts = contexts;
    this.place = place;
  }

  public static Optional<Target> at(Snapshot snapshot, String uri, Position cursor) {
    return find(snapshot, uri, (index, source) -> index.at(source.uri(), source.offset(cursor)));
  }

  /** A rule or token by its name, which unlike a position stays good while the file is edited. */
  public static Optional<Target> named(Snapshot snapshot, String uri, String name) {
    Symbol key = new Symbol(Symbol.Kind.RULE, name);
    return find(
        snapshot,
        uri,
        (index, source) ->
            index.occurrences(key).stream()
                .filter(place -> place.location().isIn(source.uri()))
                .findFirst());
  }

  private static Optional<Target> find(
      Snapshot snapshot, String uri, BiFunction<NameIndex, Source, Optional<Occurrence>> search) {
    if (!snapshot.isGrammar(uri)) {
      return Optional.empty();
    }
    Source source = snapshot.file(GrammarRef.of(uri)).source();
    List<Model> contexts = snapshot.contexts(GrammarRef.of(uri));
    return contexts.stream()
        .flatMap(model -> search.apply(NameIndex.of(model), source).stream())
        .findFirst()
        .map(place -> new Target(snapshot, contexts, place));
  }

  public Occurrence place() {
    return place;
  }

  public Symbol symbol() {
    return place.symbol();
  }

  /** Several if the rule is defined in parts, or by each of the grammars that import this file. */
  public List<Occurrence> definitions() {
    return definitions(symbol());
  }

  List<Occurrence> definitions(Symbol symbol) {
    return collect(contexts, index -> index.definitions(symbol));
  }

  /** The occurrences in the file of the cursor. */
  public List<Occurrence> highlights() {
    String uri = place.location().source().uri();
    return collect(contexts, index -> index.occurrences(symbol())).stream()
        .filter(other -> other.location().isIn(uri))
        .toList();
  }

  /** The occurrences in all files, definitions included. */
  public List<Occurrence> occurrences() {
    return collect(sharers(), index -> index.occurrences(symbol()));
  }

  List<Model> contexts() {
    return contexts;
  }

  /** The grammars that have this very symbol: two do if they share a file in which it occurs. */
  List<Model> sharers() {
    return sharers.get();
  }

  private List<Model> findSharers() {
    List<Model> found = new ArrayList<>(contexts);
    Set<String> roots =
        found.stream()
            .map(model -> model.source().uri())
            .collect(Collectors.toCollection(HashSet::new));
    Set<String> searched = new HashSet<>();
    for (int next = 0; next < found.size(); next++) {
      for (String uri : filesWithSymbol(found.get(next))) {
        if (searched.add(uri)) {
          snapshot.containing(uri).stream()
              .filter(
                  model -> filesWithSymbol(model).contains(uri) && roots.add(model.source().uri()))
              .forEachOrdered(found::add);
        }
      }
    }
    return found;
  }

  private List<String> filesWithSymbol(Model model) {
    return NameIndex.of(model).occurrences(symbol()).stream()
        .map(other -> other.location().source().uri())
        .distinct()
        .toList();
  }

  /** Grammars that share a file give its places only once. */
  private static List<Occurrence> collect(
      List<Model> models, Function<NameIndex, List<Occurrence>> query) {
    Set<Map.Entry<String, Span>> seen = new HashSet<>();
    return models.stream()
        .flatMap(model -> query.apply(NameIndex.of(model)).stream())
        .filter(found -> seen.add(Map.entry(found.location().source().uri(), found.span())))
        .toList();
  }
}
