package dev.gramlens.notation.textbook;

import dev.gramlens.core.Severity;
import dev.gramlens.core.Source;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Linked;
import dev.gramlens.notation.Neighbours;
import dev.gramlens.notation.Notation;
import dev.gramlens.notation.Reader;
import dev.gramlens.notation.StatementCache;
import dev.gramlens.notation.plain.BodyParser;
import dev.gramlens.notation.plain.Lexeme;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads {@code A -> x 'y' | ""}: a rule a line, continued by the lines that start with a bar. */
public final class TextbookReader implements Reader {
  private static final Set<String> OTHER_ARROWS = Set.of("=>", "⇒", "=", ":", ":=", ">");

  @Override
  public GrammarFile read(Source source, @Nullable GrammarFile previous) {
    LineScanner scanner = new LineScanner(source.text());
    String signature = new TreeSet<>(scanner.contestedNames()) + "\n";
    boolean scansAlike = previous != null && previous.content().startsWith(signature);
    StatementCache statements = new StatementCache(source, scansAlike ? previous : null);
    StringBuilder content = new StringBuilder(signature);
    for (List<Lexeme> rule : joinContinued(scanner.lines())) {
      statements.add(
          rule.get(0).span().through(rule.get(rule.size() - 1).span()),
          draft -> define(rule, draft));
      rule.forEach(lexeme -> content.append(source.text(lexeme.span())).append(' '));
      content.append('\n');
    }
    return statements.file(Notation.TEXTBOOK, scanner.comments(), content.toString());
  }

  @Override
  public Linked link(GrammarFile file, Neighbours neighbours) {
    return TextbookLinker.link(file);
  }

  private static List<List<Lexeme>> joinContinued(List<List<Lexeme>> lines) {
    List<List<Lexeme>> rules = new ArrayList<>();
    for (List<Lexeme> line : lines) {
      if (rules.isEmpty() || line.get(0).kind() != Kind.BAR) {
        rules.add(new ArrayList<>());
      }
      rules.get(rules.size() - 1).addAll(line);
    }
    return rules;
  }

  private static void define(List<Lexeme> rule, Draft draft) {
    Lexeme first = rule.get(0);
    if (rule.size() > 1 && rule.get(1).kind() == Kind.DEFINES) {
      BodyParser.define(rule, draft);
      OperatorSlips.report(rule, draft);
    } else if (rule.size() > 1
        && first.kind() == Kind.NAME
        && OTHER_ARROWS.contains(rule.get(1).text())) {
      draft.report(
          Severity.ERROR,
          rule.get(1).span(),
          "a rule takes the arrow '->', not '" + rule.get(1).text() + "'",
          "Write '->'",
          "->");
      BodyParser.define(rule, draft);
    } else if (first.kind() == Kind.BAR) {
      draft.error(first.span(), "this line continues a rule, but there is none before it");
    } else {
      draft.error(
          draft.span(),
          "this line is no rule; write 'Name -> ...', or start it with '|' to continue the rule"
              + " above");
    }
  }
}
