package dev.gramlens.editing;

import dev.gramlens.editing.Occurrence.Role;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Uris;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** Where each symbol of one linked grammar is defined and used, in all of its files. */
public final class NameIndex {
  /** Each linking makes one vocabulary, so an index lives as long as the workspace keeps that. */
  private static final Map<Vocabulary, NameIndex> CACHE =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final List<GrammarFile> files;
  private final Map<String, List<Occurrence>> byFile = new HashMap<>();
  private final Map<Symbol, List<Occurrence>> bySymbol = new LinkedHashMap<>();

  private NameIndex(Model model) {
    files = model.files();
    Resolver resolver = new Resolver(model);
    Set<String> imported = new HashSet<>();
    for (GrammarFile file : files) {
      // Of a grammar that only supplies tokens, the parser rules are no part of this one.
      boolean whole = byFile.isEmpty() || imported.contains(Uris.stem(file.source().uri()));
      if (whole) {
        file.declarations(Declaration.Kind.IMPORT).forEach(part -> imported.add(part.name()));
      }
      List<Occurrence> found =
          Mentions.in(file).stream()
              .filter(
                  mention ->
                      whole || mention.owner().map(rule -> rule.is(Rule.Trait.LEXER)).orElse(true))
              .map(resolver::resolve)
              .toList();
      byFile.put(file.source().uri(), found);
      found.forEach(
          place ->
              bySymbol.computeIfAbsent(place.symbol().key(), key -> new ArrayList<>()).add(place));
    }
  }

  /** Built once for each version of a grammar. */
  public static NameIndex of(Model model) {
    Vocabulary version = model.grammar().vocabulary();
    NameIndex index = CACHE.get(version);
    if (index == null) {
      index = new NameIndex(model);
      CACHE.put(version, index);
    }
    return index;
  }

  /** The root file first. */
  public List<GrammarFile> files() {
    return files;
  }

  /** The occurrences in one file, in the order of its text. */
  public List<Occurrence> in(String uri) {
    return byFile.getOrDefault(uri, List.of());
  }

  /** The occurrence that a cursor is in, or else just after. */
  public Optional<Occurrence> at(String uri, int offset) {
    return in(uri).stream()
        .takeWhile(place -> place.span().start() <= offset)
        .reduce((earlier, later) -> later)
        .filter(place -> offset <= place.span().end());
  }

  /** Every symbol that is written somewhere. */
  public List<Symbol> symbols() {
    return bySymbol.values().stream().map(places -> places.get(0).symbol()).toList();
  }

  /** File by file, in the order of the text. */
  public List<Occurrence> occurrences(Symbol symbol) {
    return Collections.unmodifiableList(bySymbol.getOrDefault(symbol.key(), List.of()));
  }

  /**
   * The definitions in force, not those of imports that they override; else the first declaration.
   */
  public List<Occurrence> definitions(Symbol symbol) {
    List<Occurrence> all = withRole(symbol, Role.DEFINITION).toList();
    if (all.isEmpty()) {
      return withRole(symbol, Role.DECLARATION).limit(1).toList();
    }
    String first = all.get(0).location().source().uri();
    return all.stream().filter(place -> place.location().isIn(first)).toList();
  }

  private Stream<Occurrence> withRole(Symbol symbol, Role role) {
    return occurrences(symbol).stream().filter(place -> place.role() == role);
  }
}
