package dev.gramlens.service;

import dev.gramlens.core.Budget;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Snapshot;
import java.util.Optional;

/**
 * What comes before a request's search: reading, linking and lowering its grammar, in the request's
 * time.
 */
final class Preparation {
  /** The note on an answer for which this did not get done. */
  static final String UNREAD = "Time ran out before the grammar was read and prepared.";

  private Preparation() {}

  /** The model {@link #withLanguage}; nothing if the budget runs out first. */
  static Optional<Model> of(Snapshot snapshot, GrammarRef grammar, Budget budget) {
    return budget.prepare(() -> withLanguage(snapshot.standalone(grammar)));
  }

  /** Refuses a model with errors or without parser rules, and has it work out its language. */
  static Model withLanguage(Model model) {
    model.requireSound();
    model.language().shortest();
    return model;
  }
}
