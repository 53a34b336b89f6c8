package dev.gramlens.notation;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects the statements of a file, parsing only those whose text its previous version lacked. */
public final class StatementCache {
  private final Source source;
  private final Map<String, Statement> known = new HashMap<>();
  private final List<Statement> statements = new ArrayList<>();
  private int parsed;

  public StatementCache(Source source, @Nullable GrammarFile previous) {
    this.source = source;
    if (previous != null) {
      previous
          .statements()
          .forEach(statement -> known.put(previous.source().text(statement.span()), statement));
    }
  }

  public void add(Span span, Consumer<Draft> parser) {
    Budget.checkpoint();
    Statement same = known.isEmpty() ? null : known.get(source.text(span));
    if (same != null) {
      statements.add(same.movedTo(source, span.start()));
      return;
    }
    Draft draft = new Draft(source, span);
    parser.accept(draft);
    statements.add(draft.finish());
    parsed++;
  }

  public GrammarFile file(Notation notation, List<Span> comments, String content) {
    return new GrammarFile(source, notation, List.copyOf(statements), comments, content, parsed);
  }
}
