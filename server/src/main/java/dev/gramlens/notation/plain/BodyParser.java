package dev.gramlens.notation.plain;

import dev.gramlens.core.Limits;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.Fault;
import dev.gramlens.notation.plain.Lexeme.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses the body of a rule by recursive descent, at most {@link Limits#NESTING} deep. */
public final class BodyParser {
  private final List<Lexeme> lexemes;
  private int at;

  private BodyParser(List<Lexeme> lexemes, int from) {
    this.lexemes = lexemes;
    at = from;
  }

  /** Defines the rule whose name and defining symbol are the first two lexemes. */
  public static void define(List<Lexeme> lexemes, Draft draft) {
    Lexeme name = lexemes.get(0);
    try {
      draft.define(name.text(), name.span(), Set.of(), new BodyParser(lexemes, 2).body());
    } catch (Fault fault) {
      fault.reportTo(draft);
      draft.defineBroken(
          name.text(), name.span(), Set.of(), mentions(lexemes.subList(2, lexemes.size())));
    }
  }

  public static List<Expr> mentions(List<Lexeme> lexemes) {
    return lexemes.stream()
        .filter(lexeme -> lexeme.kind() == Kind.NAME || lexeme.kind() == Kind.LITERAL)
        .map(BodyParser::symbol)
        .toList();
  }

  private static Expr symbol(Lexeme lexeme) {
    return lexeme.kind() == Kind.NAME
        ? new Expr.Name(lexeme.text(), lexeme.span())
        : new Expr.Literal(lexeme.text(), lexeme.span());
  }

  private Expr.Choice body() {
    List<Expr.Sequence> alternatives = alternatives(0);
    if (at < lexemes.size()) {
      throw new Fault(
          lexemes.get(at).span(), "this ')' has no '(' before it; quote it to match that text");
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
    while (at < lexemes.size() && !sees(Kind.BAR) && !sees(Kind.CLOSE)) {
      Expr item = repeated(depth);
      if (!(item instanceof Expr.Sequence)) {
        items.add(item);
      }
    }
    Span last = lexemes.get(at - 1).span();
    return new Expr.Sequence(
        items,
        at == first ? new Span(last.end(), last.end()) : lexemes.get(first).span().through(last));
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
    Lexeme lexeme = lexemes.get(at++);
    return switch (lexeme.kind()) {
      case NAME, LITERAL -> symbol(lexeme);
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
    if (!accept(Kind.CLOSE)) {
      throw new Fault(
          open.span(), "this '(' is never closed; add ')', or quote it to match that text");
    }
    return new Expr.Choice(alternatives, open.span().through(lexemes.get(at - 1).span()));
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
