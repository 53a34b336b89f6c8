package dev.gramlens.workspace;

import dev.gramlens.core.Finding;
import dev.gramlens.notation.GrammarFile;
import java.util.List;
import java.util.Optional;

/**
 * The last findings of each analysis on each grammar, for use on its later versions. Each method
 * takes the models that the analysis reads: the grammar, then any others.
 */
public final class Results {
  private static final int KEPT_CHARACTERS = 4 << 20;

  private record Key(String uri, String analysis) {}

  private record Entry(
      List<GrammarFile> files, List<Object> meaning, List<Finding> findings, boolean complete) {
    List<Finding> movedTo(List<Model> models) {
      Relocation relocation = new Relocation(files, filesOf(models));
      return findings.stream().flatMap(finding -> relocation.move(finding).stream()).toList();
    }
  }

  private final Cache<Key, Entry> entries =
      new Cache<>(KEPT_CHARACTERS, entry -> Links.characters(entry.files()));

  Results() {}

  /**
   * Keeps findings; only {@code complete} ones, which no deadline has cut short, are ever reused.
   */
  public void store(List<Model> models, String analysis, List<Finding> findings, boolean complete) {
    entries.put(
        key(models, analysis), new Entry(filesOf(models), meaning(models), findings, complete));
  }

  /**
   * What the analysis would find, if it has run on a version that differs only in comments and
   * layout. Messages quote rules, so these must not differ inside a rule with a finding.
   */
  public Optional<List<Finding>> reusable(List<Model> models, String analysis) {
    return entries
        .get(key(models, analysis))
        .filter(entry -> entry.complete() && entry.meaning().equals(meaning(models)))
        .flatMap(
            entry ->
                Optional.of(entry.movedTo(models))
                    .filter(moved -> moved.size() == entry.findings().size()));
  }

  /** Its last findings on the rules that no edit has touched since. They may no longer be true. */
  public List<Finding> carriedOver(List<Model> models, String analysis) {
    return entries.get(key(models, analysis)).map(entry -> entry.movedTo(models)).orElse(List.of());
  }

  private static Key key(List<Model> models, String analysis) {
    return new Key(models.get(0).source().uri(), analysis);
  }

  private static List<GrammarFile> filesOf(List<Model> models) {
    return models.stream().flatMap(model -> model.files().stream()).toList();
  }

  private static List<Object> meaning(List<Model> models) {
    return models.stream().<Object>map(Results::meaningOf).toList();
  }

  /** All that an analysis can depend on. Tokens count too, as they may come from a token file. */
  private static List<Object> meaningOf(Model model) {
    return List.of(
        model.files().stream()
            .map(file -> List.of(file.source().uri(), file.notation(), file.content()))
            .toList(),
        model.grammar().vocabulary().terminals().stream()
            .map(terminal -> List.of(terminal.name(), terminal.literal(), terminal.kind()))
            .toList(),
        model.grammar().declaredEntries(),
        model.settings().require(),
        model.settings().tokenMap(),
        model.settings().lookahead());
  }
}
