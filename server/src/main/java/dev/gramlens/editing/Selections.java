package dev.gramlens.editing;

import dev.gramlens.core.Span;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What a selection grows through: a name, its loop, alternative, group and rule, then the file. */
public final class Selections {
  private Selections() {}

  /** The innermost first; each lies strictly inside the next. */
  public static List<Span> around(GrammarFile file, int offset) {
    Span cursor = new Span(offset, offset);
    List<Span> spans = new ArrayList<>(file.comments());
    spans.add(new Span(0, file.source().text().length()));
    for (Statement statement : file.statements()) {
      if (statement.span().contains(cursor)) {
        spans.add(statement.span());
        statement.declarations().forEach(declared -> spans.add(declared.span()));
        for (Rule rule : statement.rules()) {
          spans.addAll(List.of(rule.nameSpan(), rule.span(), CommentBlocks.around(rule, file)));
          rule.body().walk(part -> spans.add(part.span()));
        }
      }
    }
    spans.removeIf(span -> !span.contains(cursor));
    // Between two items, the cursor is at the one that starts there.
    spans.sort(
        Comparator.comparing(
                (Span span) ->
                    span.end() == offset
                        && spans.stream()
                            .anyMatch(other -> other.start() == offset && other.length() > 0))
            .thenComparingInt(Span::length));
    List<Span> chain = new ArrayList<>(spans.subList(0, 1));
    for (Span span : spans) {
      Span inner = chain.get(chain.size() - 1);
      if (span.contains(inner) && !span.equals(inner)) {
        chain.add(span);
      }
    }
    return chain;
  }
}
