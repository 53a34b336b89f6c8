package dev.gramlens.notation.textbook;

import dev.gramlens.core.Severity;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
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
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code A -> x 'y' | ""}: a rule a line, continued by the lines that start with a bar. */
public final class TextbookReader implements Reader {
  private static final Pattern OTHER_ARROW =
      Pattern.compile(
          "(<?[\\p{L}\\p{M}\\p{N}_.-]++>?+['’′]*+)\\h*+(=>|⇒|:=|=|:|>|\\\\to|\\\\rightarrow)");

  private static final Pattern NUMBER =
      Pattern.compile("\\(?\\d++[.):]\\h*+(?=\\S+\\h*+(?:->|→|::=))");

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
      return;
    }
    int start = draft.span().start();
    Matcher number = NUMBER.matcher(draft.source().text(draft.span()));
    Matcher arrow = OTHER_ARROW.matcher(draft.source().text(draft.span()));
    if (number.lookingAt()) {
      draft.report(
          Severity.ERROR,
          new Span(start, start + number.end()),
          "a rule starts with its name; delete this number",
          "Delete the number",
          "");
    } else if (arrow.lookingAt()) {
      Span place = new Span(arrow.start(2), arrow.end(2)).moved(start);
      draft.report(
          Severity.ERROR,
          place,
          "a rule takes the arrow '->', not '" + arrow.group(2) + "'",
          "Write '->'",
          "->");
      if (rule.size() > 1 && rule.get(1).span().equals(place)) {
        BodyParser.define(rule, draft);
      }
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
