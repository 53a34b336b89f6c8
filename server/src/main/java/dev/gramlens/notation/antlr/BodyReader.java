package dev.gramlens.notation.antlr;

import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.core.Typos;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Expr.Note;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.Fault;
import dev.gramlens.notation.Tokens;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.antlr.v4.runtime.Token;

/**
 * Turns the parse tree of a rule's body into an {@link Expr}, and refuses what ANTLR refuses in it.
 */
final class BodyReader {
  private static final Map<String, Note.Kind> COMMANDS =
      Map.of(
          "skip",
          Note.Kind.SKIP,
          "more",
          Note.Kind.MORE,
          "popMode",
          Note.Kind.POP_MODE,
          "type",
          Note.Kind.TYPE,
          "channel",
          Note.Kind.CHANNEL,
          "mode",
          Note.Kind.MODE,
          "pushMode",
          Note.Kind.PUSH_MODE);
  private static final Set<Note.Kind> WITHOUT_ARGUMENT =
      EnumSet.of(Note.Kind.SKIP, Note.Kind.MORE, Note.Kind.POP_MODE);

  private final Draft draft;
  private final boolean lexer;

  BodyReader(Draft draft, boolean lexer) {
    this.draft = draft;
    this.lexer = lexer;
  }

  Expr.Choice body(MetaParser.AlternativesContext body) {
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
    alternative.command().forEach(command -> items.add(command(command)));
    if (alternative.ARROW() != null && !isWholeBody(alternative)) {
      draft.error(
          Tokens.span(alternative.command(0)),
          "commands must end a rule with a single alternative; write '( a | b ) -> command'");
    }
    if (alternative.label != null) {
      items.add(label(alternative.label));
    }
    return new Expr.Sequence(List.copyOf(items), Tokens.span(alternative));
  }

  private static boolean isWholeBody(MetaParser.AlternativeContext alternative) {
    return alternative.getParent().getChildCount() == 1
        && alternative.getParent().getParent() instanceof MetaParser.DefinitionContext;
  }

  private void addElement(MetaParser.ElementContext element, List<Expr> items) {
    if (element.ACTION() != null) {
      items.add(
          new Note(
              element.QUESTION().isEmpty() ? Note.Kind.ACTION : Note.Kind.PREDICATE,
              element.ACTION().getText(),
              Tokens.span(element)));
      return;
    }
    if (element.label != null) {
      items.add(label(element.label));
    }
    Expr atom = atom(element.atom());
    items.add(
        element.times == null
            ? atom
            : new Expr.Repeat(
                atom,
                Expr.Repeat.Times.of(element.times.getText().charAt(0)),
                element.lazy == null,
                atom.span().through(Tokens.span(element))));
  }

  private static Note label(Token name) {
    return new Note(Note.Kind.LABEL, name.getText(), Tokens.span(name));
  }

  private Note command(MetaParser.CommandContext command) {
    String name = command.name.getText();
    Span span = Tokens.span(command);
    if (!lexer) {
      throw new Fault(
          span,
          "only a lexer rule can have commands after '->'; a lexer rule's name starts with a"
              + " capital letter");
    }
    // ANTLR also finds a command under the name of its code template, which has a capital.
    Note.Kind kind = COMMANDS.get(Character.toLowerCase(name.charAt(0)) + name.substring(1));
    if (kind == null) {
      throw new Fault(
          span,
          "there is no lexer command '"
              + name
              + "'"
              + Typos.suggestion(name, new TreeSet<>(COMMANDS.keySet())));
    }
    if (WITHOUT_ARGUMENT.contains(kind) != (command.argument == null)) {
      throw new Fault(
          span,
          "the command '"
              + name
              + "' "
              + (command.argument == null ? "needs an argument in brackets" : "takes no argument"));
    }
    return command.argument == null
        ? new Note(kind, "", span)
        : new Note(kind, command.argument.getText(), Tokens.span(command.argument));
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
        || (!lexer && member instanceof Expr.Name name && StatementReader.isTokenName(name.name()));
  }

  private Expr operand(MetaParser.OperandContext operand) {
    Token first = operand.getStart();
    Span span = Tokens.span(operand);
    if (!lexer && (operand.SET() != null || operand.RANGE() != null)) {
      throw new Fault(
          span,
          "only a lexer rule can match a set of characters; move it to a rule whose name starts"
              + " with a capital letter");
    }
    return switch (first.getType()) {
      case MetaLexer.NAME -> new Expr.Name(first.getText(), Tokens.span(first));
      case MetaLexer.DOT -> new Expr.AnyBut(List.of(), Tokens.span(first));
      case MetaLexer.OPEN -> choice(operand.alternatives(), span);
      case MetaLexer.SET ->
          new Expr.Characters(Escapes.set(first.getText(), span, invalidEscapeAt(span)), span);
      default ->
          operand.RANGE() == null
              ? literal(first)
              : range(literal(first), literal(operand.LITERAL(1).getSymbol()));
    };
  }

  private Expr.Literal literal(Token token) {
    Span span = Tokens.span(token);
    String text = Escapes.literal(token.getText(), invalidEscapeAt(span));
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
    return new Expr.Characters(
        Escapes.range(from.text().codePointAt(0), to.text().codePointAt(0), span), span);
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
