package dev.gramlens.refactoring;

import dev.gramlens.core.Position;
import dev.gramlens.core.Source;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.GrammarFile;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The text of a file as its author laid it out: lines, comments, and the shape of its rules. */
final class Page {
  private static final Pattern LINE_END = Pattern.compile("\\r\\n|\\r|\\n");

  private final GrammarFile file;
  private final Source source;
  private final Syntax syntax;

  Page(GrammarFile file) {
    this.file = file;
    source = file.source();
    syntax = Syntax.of(file);
  }

  GrammarFile file() {
    return file;
  }

  Syntax syntax() {
    return syntax;
  }

  String text(Span span) {
    return source.text(span);
  }

  String lineEnd() {
    return LINE_END
        .matcher(source.text())
        .results()
        .map(MatchResult::group)
        .findFirst()
        .orElse("\n");
  }

  boolean holds(Rule rule) {
    return rule.location().isIn(source.uri());
  }

  /** Some notations let a rule be defined in several places. */
  List<Rule> definitions(String name) {
    return file.rules().stream().filter(rule -> rule.name().equals(name)).toList();
  }

  Optional<Rule> ruleAround(Span span) {
    return file.rules().stream().filter(rule -> rule.span().contains(span)).findFirst();
  }

  List<Span> comments(Span within) {
    return file.comments().stream().filter(within::contains).toList();
  }

  /** The text from one offset to another, with blanks in place of its comments. */
  String code(int from, int to) {
    Span span = new Span(from, Math.max(from, to));
    char[] text = text(span).toCharArray();
    comments(span)
        .forEach(comment -> Arrays.fill(text, comment.start() - from, comment.end() - from, ' '));
    return new String(text);
  }

  Span line(int offset) {
    return source.line(source.position(offset).line());
  }

  /** The whole lines of a span with their last line end, unless it shares them with other code. */
  Optional<Span> ownLines(Span span) {
    int start = line(span.start()).start();
    boolean alone =
        code(start, span.start()).isBlank() && code(span.end(), line(span.end()).end()).isBlank();
    return alone ? Optional.of(new Span(start, nextLine(span.end()))) : Optional.empty();
  }

  /** A span with the blanks after it; with those before it if asked, or if it ends its line. */
  Span withBlanks(Span span, boolean before) {
    String rest = text(new Span(span.end(), line(span.end()).end()));
    if (!before && !rest.isBlank()) {
      return new Span(span.start(), span.end() + rest.length() - rest.stripLeading().length());
    }
    int lineStart = line(span.start()).start();
    return new Span(
        lineStart + text(new Span(lineStart, span.start())).stripTrailing().length(), span.end());
  }

  /** Text for the place of a span, with a blank on each side where it would run into a word. */
  String padded(Span span, String text) {
    return (isWordAt(span.start() - 1) ? " " : "") + text + (isWordAt(span.end()) ? " " : "");
  }

  boolean isWordAt(int offset) {
    return offset >= 0
        && offset < source.text().length()
        && Character.isJavaIdentifierPart(source.text().charAt(offset));
  }

  /** The start of the next line, or the end of the text. */
  int nextLine(int offset) {
    return source.offset(new Position(source.position(offset).line() + 1, 0));
  }

  /** Where a rule starts, with the comments that stand directly above it. */
  int startWithComments(Rule rule) {
    int start = rule.span().start();
    List<Span> before = comments(new Span(0, start));
    for (int index = before.size() - 1; index >= 0; index--) {
      Span comment = before.get(index);
      if (!text(new Span(/* start= */ comment.end(), /* end= */ start)).matches("\\h*+\\R?\\h*+")
          || !code(line(comment.start()).start(), comment.start()).isBlank()) {
        break;
      }
      start = comment.start();
    }
    return start;
  }

  /** The blanks between the start of a line and an offset; nothing if anything else is there. */
  String indent(int offset) {
    String before = text(new Span(line(offset).start(), offset));
    return before.isBlank() ? before : "";
  }

  /** Items that follow one another in the text, with what is between them. */
  String text(List<Expr> items) {
    return items.isEmpty()
        ? ""
        : text(items.get(0).span().through(items.get(items.size() - 1).span()));
  }

  /** Another name, with the brackets that this rule has around its own. */
  String spelled(String name, Rule like) {
    String written = text(like.nameSpan());
    return written.startsWith("<") && !like.name().startsWith("<") ? "<" + name + ">" : name;
  }

  /** What the author puts between the alternatives of a choice. */
  String bar(Expr.Choice choice) {
    List<Expr.Sequence> all = choice.alternatives();
    String between = all.size() < 2 ? "" : code(all.get(0).span().end(), all.get(1).span().start());
    return between.matches("\\s*\\|\\s+") ? tidy(between) : " | ";
  }

  /** A new rule, laid out like an existing one. */
  String define(String spelledName, List<String> alternatives, Rule like) {
    List<Expr.Sequence> model = like.alternatives();
    String arrow = code(like.nameSpan().end(), model.get(0).span().start());
    String end = code(model.get(model.size() - 1).span().end(), like.span().end());
    return (spelledName
            + (arrow.matches("\\s*[-:=>→]+\\s+")
                ? aligned(tidy(arrow), spelledName.length() - text(like.nameSpan()).length())
                : syntax.arrow())
            + syntax.choice(alternatives, bar(like.body()))
            + (end.matches("\\s*[;.]?") ? tidy(end) : syntax.terminator()))
        .stripTrailing();
  }

  /**
   * Several blanks before an arrow are there to hold it in a column, whatever the name's length.
   */
  private static String aligned(String arrow, int longerBy) {
    if (!arrow.matches("(?s) {2,}\\S.*")) {
      return arrow;
    }
    String sign = arrow.stripLeading();
    return " ".repeat(Math.max(1, arrow.length() - sign.length() - longerBy)) + sign;
  }

  /** Without what comments have left behind: blank lines, and blanks at the end of a line. */
  private String tidy(String gap) {
    return gap.replaceAll("\\s*\\R", lineEnd());
  }
}
