package dev.gramlens.comparison.rules;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.grammar.Cfg;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the user says about the core.
 *
 * @param given from rules of the grammar to rules of the reference, all of them used in sentences
 * @param inferred whether more pairs may be added
 */
public record Mapping(Map<String, String> given, boolean inferred) {
  static final Mapping NONE = new Mapping(Map.of(), true);

  /** The start symbols and the given pairs, which no search takes apart. */
  Set<Both<Integer>> pairs(Both<Cfg> languages) {
    Set<Both<Integer>> pairs = new LinkedHashSet<>(List.of(languages.map(Cfg::start)));
    given.entrySet().stream()
        .map(
            entry ->
                new Both<>(
                    languages.grammar().symbolOf(entry.getKey()),
                    languages.reference().symbolOf(entry.getValue())))
        .sorted(Comparator.comparing(Both::grammar))
        .forEach(pairs::add);
    return pairs;
  }
}
