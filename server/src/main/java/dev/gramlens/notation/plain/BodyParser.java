package dev.gramlens.notation.plain;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.Fault;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Parses the body of a rule by recursive descent, at most {@link Limits#NESTING} deep. */
public final class BodyParser {
  /** Bounds what {@code 3 * x} is written out to. */
  private static final int MOST_REPEATED_PARTS = 10_000;

  private final List<Lexeme> lexemes;
  private int at;

  private BodyParser(List<Lexeme> lexemes, int from) {
    this.lexemes = lexemes;
    at = from;
  }

  /** Defines the rule whose name and defining symbol are the first two lexemes. */
  public static void define(List<Lexeme> lexemes, Draft draft) {
    define(lexemes, draft, "");
  }

  /** The same, with a remark at the end of a syntax error. */
  public static void define(List<Lexeme> lexemes, Draft draft, String remark) {
    Lexeme name = lexemes.get(0);
    try {
      draft.define(name.text(), name.span(), Set.of(), new BodyParser(lexemes, 2).body());
      lexemes.stream()
          .filter(lexeme -> lexeme.kind() == Kind.UNKNOWN)
          .forEach(unknown -> draft.report(unsupported(unknown, name, draft)));
    } catch (Fault fault) {
      fault.reportTo(draft, remark);
      draft.defineBroken(
          name.text(), name.span(), Set.of(), mentions(lexemes.subList(2, lexemes.size())));
    }
  }

  private static Finding unsupported(Lexeme unknown, Lexeme rule, Draft draft) {
    return new Finding(
        Code.UNSUPPORTED,
        Severity.INFORMATION,
        draft.source().at(unknown.span()),
        "the language of "
            + Words.quoted(Words.shorten(unknown.text(), 40))
            + " in '"
            + rule.text()
            + "' is not known; spell it out to get verdicts on this grammar");
  }

  public static String closerOf(Lexeme open) {
    return switch (open.text()) {
      case "[" -> "]";
      case "{" -> "}";
      default -> ")";
    };
  }

  public static List<Expr> mentions(List<Lexeme> lexemes) {
    return lexemes.stream()
        .filter(
            lexeme ->
                lexeme.kind() == Kind.NAME
                    || lexeme.kind() == Kind.LITERAL
                    || lexeme.kind() == Kind.CHARACTERS)
        .map(BodyParser::symbol)
        .toList();
  }

  private static Expr symbol(Lexeme lexeme) {
    if (lexeme.kind() == Kind.CHARACTERS) {
      return new Expr.Characters(lexeme.characters(), lexeme.span());
    }
    return lexeme.kind() == Kind.NAME
        ? new Expr.Name(lexeme.text(), lexeme.span())
        : new Expr.Literal(lexeme.text(), lexeme.span());
  }

  private Expr.Choice body() {
    List<Expr.Sequence> alternatives = alternatives(0);
    if (at < lexemes.size()) {
      Lexeme close = lexemes.get(at);
      char open = "([{".charAt(")]}".indexOf(close.text()));
      throw new Fault(
          close.span(),
          "this '"
              + close.text()
              + "' has no '"
              + open
              + "' before it; quote it to match that text");
    }
    return new Expr.Choice(
        alternatives, alternatives.get(0).span().through(lexemes.get(at - 1).span()));
  }

  private List<Expr.Sequence> alternatives(int depth) {
    List<Expr.Sequence> alternatives = new ArrayList<>();
    do {
      alternatives.add(sequence(depth));
    } while (accept(Kind.BAR));
    return alternatives;
  }

  private Expr.Sequence sequence(int depth) {
    int first = at;
    List<Expr> items = new ArrayList<>();
    while (!endsSequence()) {
      Expr item = term(depth);
      if (!(item instanceof Expr.Sequence)) {
        items.add(item);
      }
      accept(Kind.COMMA);
    }
    Span last = lexemes.get(at - 1).span();
    return new Expr.Sequence(
        items,
        at == first ? new Span(last.end(), last.end()) : lexemes.get(first).span().through(last));
  }

  private boolean endsSequence() {
    return at == lexemes.size() || sees(Kind.BAR) || sees(Kind.CLOSE);
  }

  /** {@code a - b - c} is {@code a - (b | c)}. What is left out after a minus is the empty word. */
  private Expr term(int depth) {
    Expr base = counted(depth);
    List<Expr> excluded = new ArrayList<>();
    while (accept(Kind.MINUS)) {
      excluded.add(
          endsSequence() || sees(Kind.COMMA)
              ? new Expr.Sequence(List.of(), previous())
              : counted(depth));
    }
    if (excluded.isEmpty()) {
      return base;
    }
    Expr all =
        excluded.size() == 1
            ? excluded.get(0)
            : new Expr.Choice(
                excluded.stream()
                    .map(part -> new Expr.Sequence(List.of(part), part.span()))
                    .toList(),
                excluded.get(0).span().through(previous()));
    return new Expr.Difference(base, all, base.span().through(previous()));
  }

  private Expr counted(int depth) {
    if (!sees(Kind.TIMES)) {
      return repeated(depth);
    }
    Lexeme count = lexemes.get(at++);
    if (endsSequence()) {
      throw new Fault(count.span(), "this count has nothing after it to repeat");
    }
    Expr item = repeated(depth);
    if (Double.parseDouble(count.text()) * item.all(Expr.class).size() > MOST_REPEATED_PARTS) {
      throw new Fault(
          count.span(),
          "this repeats more than "
              + MOST_REPEATED_PARTS
              + " parts, which is the limit; repeat a rule that repeats the rest");
    }
    Span span = count.span().through(previous());
    return new Expr.Choice(
        List.of(new Expr.Sequence(Collections.nCopies(Integer.parseInt(count.text()), item), span)),
        span);
  }

  private Expr repeated(int depth) {
    Expr item = atom(depth);
    for (int operators = 0; sees(Kind.REPEAT); operators++) {
      Lexeme operator = lexemes.get(at++);
      if (operators == 2) {
        throw new Fault(
            operator.span(),
            "'" + operator.text() + "' follows two other operators; quote it to match that text");
      }
      item =
          new Expr.Repeat(
              item,
              Expr.Repeat.Times.of(operator.text().charAt(0)),
              true,
              item.span().through(operator.span()));
    }
    return item;
  }

  private Expr atom(int depth) {
    Budget.checkpoint();
    Lexeme lexeme = lexemes.get(at++);
    return switch (lexeme.kind()) {
      case NAME, LITERAL, CHARACTERS -> symbol(lexeme);
      case UNKNOWN -> new Expr.Opaque(List.of(), lexeme.span());
      case EMPTY -> new Expr.Sequence(List.of(), lexeme.span());
      case OPEN -> group(lexeme, depth + 1);
      case FAULT -> throw new Fault(lexeme.span(), lexeme.text());
      case REPEAT ->
          throw new Fault(
              lexeme.span(),
              "'" + lexeme.text() + "' has nothing to repeat; quote it to match that text");
      default ->
          throw new Fault(
              lexeme.span(),
              "'" + lexeme.text() + "' cannot stand here; quote it to match that text");
    };
  }

  private Expr group(Lexeme open, int depth) {
    if (depth > Limits.NESTING) {
      throw Fault.tooDeep(open.span());
    }
    List<Expr.Sequence> alternatives = alternatives(depth);
    String closer = closerOf(open);
    if (!accept(Kind.CLOSE) || !lexemes.get(at - 1).text().equals(closer)) {
      throw new Fault(
          open.span(),
          "this '"
              + open.text()
              + "' is never closed; add '"
              + closer
              + "', or quote it to match that text");
    }
    Span span = open.span().through(previous());
    Expr.Choice group = new Expr.Choice(alternatives, span);
    // In {x}+ and {x}? the braces only group: the operator says how often.
    if (closer.equals(")") || (closer.equals("}") && sees(Kind.REPEAT))) {
      return group;
    }
    return new Expr.Repeat(
        group,
        closer.equals("]") ? Expr.Repeat.Times.AT_MOST_ONCE : Expr.Repeat.Times.ANY,
        true,
        span);
  }

  private Span previous() {
    return lexemes.get(at - 1).span();
  }

  private boolean sees(Kind kind) {
    return at < lexemes.size() && lexemes.get(at).kind() == kind;
  }

  private boolean accept(Kind kind) {
    boolean seen = sees(kind);
    at += seen ? 1 : 0;
    return seen;
  }
}
