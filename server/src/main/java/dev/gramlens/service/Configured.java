package dev.gramlens.service;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.workspace.Model;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What the settings of a grammar say about comparing it with another one. */
final class Configured {
  private Configured() {}

  /**
   * A start rule that was chosen for the grammar is meant for the reference too, if it has one of
   * that name.
   */
  static Optional<String> sharedStart(Model model, Supplier<Model> reference) {
    return model.grammar().declaredEntries().stream()
        .findFirst()
        .filter(start -> reference.get().grammar().rule(start).isPresent());
  }

  /** Settings serve many pairs of grammars, so their entries count only where both tokens exist. */
  static Map<String, String> tokenMap(Both<Model> models) {
    Both<Vocabulary> vocabularies = models.map(model -> model.grammar().vocabulary());
    Map<String, String> map = new HashMap<>(models.grammar().settings().tokenMap());
    map.entrySet()
        .removeIf(
            entry ->
                vocabularies.grammar().spelled(entry.getKey()).isEmpty()
                    || vocabularies.reference().spelled(entry.getValue()).isEmpty());
    return map;
  }
}
