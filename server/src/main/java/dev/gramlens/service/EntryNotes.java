package dev.gramlens.service;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.core.Words;
import dev.gramlens.workspace.Model;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Says where a verdict on the start rules leaves out other ways into the grammars. */
final class EntryNotes {
  private static final int MOST_NAMED = 5;

  private EntryNotes() {}

  /** Nothing if the request names a start rule, as its author then knows what is compared. */
  static List<String> of(Both<Model> models) {
    if (models.grammar().isStartRequested() || models.reference().isStartRequested()) {
      return List.of();
    }
    return Stream.concat(crossedStarts(models).stream(), otherEntries(models).stream()).toList();
  }

  private static Optional<String> crossedStarts(Both<Model> models) {
    Both<String> starts = models.map(Model::start);
    if (starts.grammar().equals(starts.reference())
        || models.grammar().grammar().rule(starts.reference()).isEmpty()
        || models.reference().grammar().rule(starts.grammar()).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "The grammar starts from '%s' and the reference from '%s', although each has both rules; --start chooses one for both."
            .formatted(starts.grammar(), starts.reference()));
  }

  private static Optional<String> otherEntries(Both<Model> models) {
    List<String> others =
        Stream.of(models.grammar(), models.reference())
            .flatMap(model -> model.grammar().entries().stream().skip(1))
            .distinct()
            .map(rule -> "'" + rule + "'")
            .toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "Only the start rules were compared, not the entry %s %s; 'gramlens compare --all-entries' compares each."
            .formatted(
                others.size() == 1 ? "rule" : "rules", Words.list(others, MOST_NAMED, "and")));
  }
}
