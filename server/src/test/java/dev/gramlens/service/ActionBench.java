package dev.gramlens.service;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.refactoring.Replacement;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Workspace;
import java.util.List;

/** An open file in which « and » mark the selection, or « alone the cursor. */
final class ActionBench {
  private final Workspace workspace = new Workspace();
  private final String uri;
  private final Source source;
  private final Span selection;

  ActionBench(String fileName, String marked) {
    uri = "untitled:/" + fileName;
    source = new Source(uri, marked.replace("«", "").replace("»", ""));
    int start = marked.indexOf('«');
    selection = new Span(start, Math.max(start, marked.indexOf('»') - 1));
    workspace.open(uri, 1, source.text());
  }

  ActionBench afterTier2() {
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

  String applied(CodeActionJson action) {
    assertThat(action.disabled()).isNull();
    return Replacement.apply(
        source.text(),
        requireNonNull(action.edit()).changes().values().stream()
            .flatMap(List::stream)
            .map(
                edit ->
                    new Replacement(
                        new Span(
                            source.offset(edit.range().start()), source.offset(edit.range().end())),
                        edit.newText()))
            .toList());
  }
}
