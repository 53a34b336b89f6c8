package dev.gramlens.notation.antlr;

import static java.util.Objects.requireNonNullElse;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Expr.Note;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.Fault;
import dev.gramlens.notation.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Turns the parse tree of a rule's body into an {@link Expr}, and refuses what ANTLR refuses in it.
 */
final class BodyReader {

  private final Draft draft;
  private final boolean lexer;

  private final boolean antlr3;

  BodyReader(Draft draft, boolean lexer, boolean antlr3) {
    this.antlr3 = antlr3;
    this.draft = draft;
    this.lexer = lexer;
  }

  Expr.Choice body(MetaParser.DefinitionContext definition) {
    MetaParser.AlternativesContext body = definition.alternatives();
    if (!lexer && dropsTree(definition)) {
      Unmodelled.NO_TREE.declare(draft, Tokens.span(definition.mark()));
    }
    if (body.alternative().stream().anyMatch(alternative -> alternative.label != null)) {
      body.alternative().stream()
          .filter(alternative -> alternative.label == null)
          .findFirst()
          .ifPresent(
              bare ->
                  draft.error(
                      Tokens.span(bare),
                      "this alternative has no '#' label; ANTLR wants one on all of a rule's"
                          + " alternatives, or on none"));
    }
    return choice(body, Tokens.span(body));
  }

  private Expr.Choice choice(MetaParser.AlternativesContext alternatives, Span span) {
    return new Expr.Choice(alternatives.alternative().stream().map(this::sequence).toList(), span);
  }

  private Expr.Sequence sequence(MetaParser.AlternativeContext alternative) {
    List<Expr> items = new ArrayList<>();
    if (alternative.elementOptions() != null
        && alternative.elementOptions().getText().contains("assoc=right")) {
      items.add(
          new Note(Note.Kind.RIGHT_ASSOCIATIVE, "", Tokens.span(alternative.elementOptions())));
    }
    alternative.element().forEach(element -> addElement(element, items));
    alternative.command().forEach(command -> items.add(Commands.read(command, lexer)));
    addRewrite(alternative, items);
    if (alternative.ARROW() != null && antlr3) {
      draft.error(
          Tokens.span(alternative.ARROW().getSymbol()),
          "ANTLR 3 has no lexer commands; write an action such as {skip();} or {$channel=HIDDEN;}");
    } else if (alternative.ARROW() != null && !isWholeBody(alternative)) {
      draft.error(
          Tokens.span(alternative.command(0)),
          "commands must end a rule with a single alternative; write '( a | b ) -> command'");
    }
    if (alternative.label != null) {
      if (lexer || !isOutermost(alternative)) {
        refuse(
            Tokens.span(alternative.label),
            "only an outermost alternative of a parser rule can have a '#' label; delete it");
      }
      items.add(label(Note.Kind.ALTERNATIVE_LABEL, alternative.label));
    }
    return new Expr.Sequence(List.copyOf(items), Tokens.span(alternative));
  }

  private static boolean isWholeBody(MetaParser.AlternativeContext alternative) {
    return alternative.getParent().getChildCount() == 1 && isOutermost(alternative);
  }

  private static boolean isOutermost(ParserRuleContext alternative) {
    return alternative.getParent().getParent() instanceof MetaParser.DefinitionContext;
  }

  private static boolean dropsTree(ParserRuleContext phrase) {
    return phrase instanceof MetaParser.DefinitionContext rule
        && rule.mark() != null
        && rule.mark().DROP() != null;
  }

  private void addRewrite(MetaParser.AlternativeContext alternative, List<Expr> items) {
    MetaParser.RewriteContext rewrite = alternative.rewrite();
    if (rewrite != null) {
      Span arrow = Tokens.span(rewrite.getStart());
      Unmodelled.REWRITE.declare(draft, arrow);
      items.add(new Note(Note.Kind.REWRITE, "", arrow));
      rewrite.NAME().stream()
          .filter(name -> StatementReader.isTokenName(name.getText()))
          .forEach(
              name ->
                  items.add(
                      new Note(Note.Kind.MENTION, name.getText(), Tokens.span(name.getSymbol()))));
    } else if (!lexer && dropsTree(alternative.getParent().getParent())) {
      items.add(new Note(Note.Kind.REWRITE, "", Tokens.span(alternative)));
    }
  }

  private void addElement(MetaParser.ElementContext element, List<Expr> items) {
    if (element.ACTION() != null) {
      addCode(element, items);
    } else if (element.IMPLIES() != null) {
      addSyntacticPredicate(element, items);
    } else {
      if (element.label != null) {
        if (lexer) {
          refuse(Tokens.span(element.label), "ANTLR 4 has no labels in lexer rules; delete it");
        }
        items.add(
            label(
                element.PLUS_ASSIGN() == null ? Note.Kind.LABEL : Note.Kind.LIST_LABEL,
                element.label));
      }
      items.add(
          marked(repeated(marked(atom(element.atom()), element.inner), element), element.outer));
    }
  }

  private void addCode(MetaParser.ElementContext element, List<Expr> items) {
    String code = element.ACTION().getText();
    Span span = Tokens.span(element);
    if (element.IMPLIES() != null) {
      Unmodelled.GATED_PREDICATE.declare(draft, span);
    }
    if (!element.QUESTION().isEmpty()) {
      items.add(new Note(Note.Kind.PREDICATE, code, span));
    } else if (antlr3 && lexer && isOutermost(element.getParent())) {
      items.addAll(ActionIdioms.read(code, span));
    } else {
      items.add(new Note(Note.Kind.ACTION, code, span));
    }
  }

  private void addSyntacticPredicate(MetaParser.ElementContext element, List<Expr> items) {
    Span span = Tokens.span(element);
    Unmodelled.SYNTACTIC_PREDICATE.declare(draft, span);
    items.add(new Note(Note.Kind.PREDICATE, draft.source().text(span), span));
    atom(element.atom())
        .all(Expr.Name.class)
        .forEach(name -> items.add(new Note(Note.Kind.MENTION, name.name(), name.span())));
  }

  /** A lexer builds no tree, so there a mark means nothing. */
  private Expr marked(Expr operand, MetaParser.@Nullable MarkContext mark) {
    return mark == null || lexer
        ? operand
        : new Expr.Marked(operand, mark.ROOT() != null, operand.span().through(Tokens.span(mark)));
  }

  private Expr repeated(Expr body, MetaParser.ElementContext element) {
    if (element.times == null) {
      return body;
    }
    if (antlr3 && element.lazy != null) {
      draft.error(
          Tokens.span(element.lazy),
          "ANTLR 3 has no '?' after a loop; write ( options { greedy = false; } : ... )*");
    }
    Expr.Repeat.Times times = Expr.Repeat.Times.of(element.times.getText().charAt(0));
    boolean greedy = element.lazy == null && (!antlr3 || isGreedyInAntlr3(element.atom(), times));
    return new Expr.Repeat(
        body,
        times,
        greedy,
        body.span().through(Tokens.span(requireNonNullElse(element.lazy, element.times))));
  }

  /** Unless an option says otherwise, only a lexer's loop over the wildcard is not. */
  private boolean isGreedyInAntlr3(MetaParser.AtomContext atom, Expr.Repeat.Times times) {
    MetaParser.OptionListContext options = atom.operand().optionList();
    if (options != null && options.getText().contains("greedy=")) {
      return options.getText().contains("greedy=true");
    }
    return !lexer
        || times == Expr.Repeat.Times.AT_MOST_ONCE
        || !Set.of(".", "(.)").contains(atom.getText());
  }

  private static Note label(Note.Kind kind, Token name) {
    return new Note(kind, name.getText(), Tokens.span(name));
  }

  /** For a fault in ANTLR 4 that leaves the language known. */
  private void refuse(Span span, String message) {
    if (!antlr3) {
      draft.report(
          new Finding(Code.ANTLR_RESTRICTION, Severity.ERROR, draft.source().at(span), message));
    }
  }

  private Expr atom(MetaParser.AtomContext atom) {
    Expr operand = operand(atom.operand());
    if (atom.NOT() == null) {
      return operand;
    }
    List<Expr> members =
        operand instanceof Expr.Choice group
            ? group.alternatives().stream()
                .map(member -> member.items().size() == 1 ? member.items().get(0) : member)
                .toList()
            : List.of(operand);
    for (Expr member : members) {
      if (!isSetMember(member)) {
        throw new Fault(
            member.span(),
            lexer
                ? "'~' takes only single characters, ranges and sets"
                : "'~' takes only single tokens");
      }
    }
    return new Expr.AnyBut(members, Tokens.span(atom));
  }

  private boolean isSetMember(Expr member) {
    if (member instanceof Expr.Literal literal) {
      return !lexer || literal.text().codePoints().count() == 1;
    }
    return member instanceof Expr.Characters
        || ((!lexer || antlr3)
            && member instanceof Expr.Name name
            && StatementReader.isTokenName(name.name()));
  }

  private Expr operand(MetaParser.OperandContext operand) {
    if (antlr3 && operand.optionList() != null) {
      operand.optionList().option().forEach(option -> Unmodelled.declareOption(draft, option));
    }
    Token first = operand.getStart();
    Span span = Tokens.span(operand);
    if (!lexer && (operand.SET() != null || operand.RANGE() != null)) {
      throw new Fault(
          span,
          "only a lexer rule can match a set of characters; move it to a rule whose name starts"
              + " with a capital letter");
    }
    if (operand.ARGUMENTS() != null) {
      draft.declare(Declaration.Kind.ARGUMENTS, first.getText(), "", Tokens.span(first));
    }
    return switch (first.getType()) {
      case MetaLexer.NAME -> new Expr.Name(first.getText(), Tokens.span(first));
      case MetaLexer.DOT -> new Expr.AnyBut(List.of(), Tokens.span(first));
      case MetaLexer.OPEN -> choice(operand.alternatives(), span);
      case MetaLexer.SET -> Escapes.set(first.getText(), span, invalidEscapeAt(span));
      default ->
          operand.RANGE() == null
              ? literal(first)
              : range(literal(first), literal(operand.LITERAL(1).getSymbol()));
    };
  }

  private Expr.Literal literal(Token token) {
    Span span = Tokens.span(token);
    String text = Escapes.literal(token.getText(), antlr3 ? escape -> {} : invalidEscapeAt(span));
    if (text.isEmpty()) {
      throw new Fault(span, "a literal cannot be empty; to match nothing, write nothing");
    }
    return new Expr.Literal(text, span);
  }

  private static Expr range(Expr.Literal from, Expr.Literal to) {
    Span span = from.span().through(to.span());
    if (from.text().codePoints().count() != 1 || to.text().codePoints().count() != 1) {
      throw new Fault(span, "each end of a range must be one character");
    }
    return Escapes.range(from.text().codePointAt(0), to.text().codePointAt(0), span);
  }

  private Consumer<String> invalidEscapeAt(Span span) {
    return escape ->
        draft.report(
            Severity.WARNING,
            span,
            "ANTLR does not know the escape "
                + Words.visible(escape)
                + "; leave out the backslash, or double it");
  }
}
