package dev.gramlens.notation.bison;

import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Turns a parsed rule into expressions. Code and {@code %prec} become notes at their places. */
final class RuleReader {
  private final Draft draft;

  RuleReader(Draft draft) {
    this.draft = draft;
  }

  void define(BisonParser.DefinitionContext definition) {
    List<Expr.Sequence> alternatives =
        definition.alternative().stream().map(this::sequence).toList();
    Span body =
        alternatives.get(0).span().through(alternatives.get(alternatives.size() - 1).span());
    Token name = definition.getStart();
    draft.define(name.getText(), Tokens.span(name), Set.of(), new Expr.Choice(alternatives, body));
  }

  private Expr.Sequence sequence(BisonParser.AlternativeContext alternative) {
    checkMarks(alternative.item());
    List<Expr> items = new ArrayList<>();
    for (BisonParser.ItemContext item : alternative.item()) {
      if (item.PREC() != null) {
        items.add(
            new Expr.Note(
                Expr.Note.Kind.PRECEDENCE,
                Symbols.key(item.getStop()),
                Tokens.span(item.getStop())));
      } else if (item.symbol() != null) {
        items.add(Symbols.item(item.getStart()));
      } else if (isCode(item)) {
        items.add(
            new Expr.Note(
                item.ACTION() == null ? Expr.Note.Kind.PREDICATE : Expr.Note.Kind.ACTION,
                "",
                Tokens.span(item)));
      }
      if (item.ASSIGN() != null) {
        draft.report(
            Severity.ERROR,
            Tokens.span(item.getStart()),
            "Bison refuses old Yacc's '=' before an action; delete it",
            "Delete '='",
            "");
      }
    }
    return new Expr.Sequence(List.copyOf(items), Tokens.span(alternative));
  }

  private void checkMarks(List<BisonParser.ItemContext> items) {
    // All code but the last is a mid-rule action, which Bison counts as a symbol.
    boolean hasSymbols =
        items.stream().anyMatch(item -> item.symbol() != null && item.PREC() == null)
            || items.stream().filter(RuleReader::isCode).count() > 1;
    Set<Integer> seen = new HashSet<>();
    for (BisonParser.ItemContext item : items) {
      Token mark = item.getStart();
      boolean single =
          item.PREC() != null
              || item.EMPTY() != null
              || item.DPREC() != null
              || item.MERGE() != null;
      if (single && !seen.add(mark.getType())) {
        draft.report(
            Severity.ERROR,
            Tokens.span(item),
            "an alternative can have only one '" + mark.getText() + "'",
            "Delete this one",
            "");
      } else if (item.EMPTY() != null && hasSymbols) {
        draft.report(
            Severity.ERROR,
            Tokens.span(item),
            "this alternative is not empty; delete '%empty', or add the missing '|'",
            "Delete '%empty'",
            "");
      } else if (item.DPREC() != null && item.getStop().getText().matches("(0[xX])?0+")) {
        draft.error(Tokens.span(item), "'%dprec' takes a number from 1 up");
      }
    }
  }

  private static boolean isCode(BisonParser.ItemContext item) {
    return item.ACTION() != null || item.PREDICATE() != null;
  }
}
