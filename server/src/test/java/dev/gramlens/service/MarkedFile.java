package dev.gramlens.service;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.refactoring.Replacement;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Uris;
import dev.gramlens.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;

/** An open file in which « and » mark the selection, or « alone the cursor. */
final class MarkedFile {
  /** It does not exist, so only the open files are in it. */
  private static final Path FOLDER = Path.of("target", "unsaved", "grammars").toAbsolutePath();

  private final Workspace workspace = new Workspace();
  private final String uri;
  private final Source source;
  private final Span selection;

  MarkedFile(String fileName, String marked) {
    uri = uri(fileName);
    source = new Source(uri, marked.replace("«", "").replace("»", ""));
    int start = marked.indexOf('«');
    selection = new Span(start, Math.max(start, marked.indexOf('»') - 1));
    workspace.open(uri, 1, source.text());
  }

  /** Opens another file beside it. */
  MarkedFile with(String fileName, String text) {
    workspace.open(uri(fileName), 1, text);
    return this;
  }

  private String uri(String fileName) {
    return Uris.of(FOLDER.resolve(fileName));
  }

  MarkedFile afterTier2() {
    Diagnoser.full(workspace.snapshot(), GrammarRef.of(uri), Budget.unlimited());
    return this;
  }

  List<CodeActionJson> actions(String kind) {
    return new CodeActions()
        .at(
            workspace.snapshot(),
            uri,
            RangeJson.of(source.at(selection)),
            offered -> offered.startsWith(kind),
            Budget.unlimited());
  }

  CodeActionJson action(String title) {
    List<CodeActionJson> all = actions("");
    return all.stream()
        .filter(action -> action.title().startsWith(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + title + " in " + all));
  }

  /** The new text of the one file that the action edits. */
  String applied(CodeActionJson action) {
    assertThat(action.disabled()).isNull();
    var changes = requireNonNull(action.edit()).changes();
    assertThat(changes).hasSize(1);
    Source edited =
        workspace.snapshot().file(GrammarRef.of(changes.keySet().iterator().next())).source();
    return Replacement.apply(
        edited.text(),
        changes.values().stream()
            .flatMap(List::stream)
            .map(
                edit ->
                    new Replacement(
                        new Span(
                            edited.offset(edit.range().start()), edited.offset(edit.range().end())),
                        edit.newText()))
            .toList());
  }
}
