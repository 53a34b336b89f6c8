package dev.gramlens.notation.bison;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Precedence;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.Fault;
import dev.gramlens.notation.Tokens;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns the tokens of one statement into a rule or declarations. */
final class StatementReader {
  /** Signs of old Yacc that Bison refuses, with what it takes for them. */
  private static final Map<String, String> OLD_SIGNS =
      Map.of("%0", "%token", "%<", "%left", "%>", "%right", "%2", "%nonassoc", "%=", "%prec");

  private static final int MOST_DIGITS = 40;

  private final Draft draft;

  private StatementReader(Draft draft) {
    this.draft = draft;
  }

  static void read(List<Token> written, Draft draft) {
    StatementReader reader = new StatementReader(draft);
    written.forEach(reader::reportOldForm);
    List<Token> tokens =
        written.stream().filter(token -> token.getType() != BisonLexer.COMMA).toList();
    if (tokens.isEmpty()) {
      return;
    }
    try {
      tokens.forEach(Faults::check);
      BisonParser.StatementContext statement = parse(tokens);
      if (statement.definition() != null) {
        new RuleReader(draft).define(statement.definition());
      } else {
        reader.declare(statement);
      }
    } catch (Fault fault) {
      fault.reportTo(draft);
      reader.salvage(tokens);
    }
  }

  private static BisonParser.StatementContext parse(List<Token> tokens) {
    BisonParser parser = new BisonParser(new CommonTokenStream(new ListTokenSource(tokens)));
    parser.setErrorHandler(new BailErrorStrategy());
    parser.removeErrorListeners();
    try {
      return parser.statement();
    } catch (ParseCancellationException failure) {
      throw Faults.explain(
          tokens, ((RecognitionException) requireNonNull(failure.getCause())).getOffendingToken());
    }
  }

  private void reportOldForm(Token token) {
    String modern = OLD_SIGNS.get(token.getText());
    if (token.getType() == BisonLexer.COMMA) {
      draft.report(
          Severity.WARNING,
          Tokens.span(token),
          "Bison skips this comma; delete it, or quote it to match a comma",
          "Delete the comma",
          " ");
    } else if (modern != null) {
      draft.report(
          Severity.ERROR,
          Tokens.span(token),
          "Bison refuses old Yacc's '%s'; write '%s'".formatted(token.getText(), modern),
          "Change to '" + modern + "'",
          modern + " ");
    }
  }

  private void declare(BisonParser.StatementContext statement) {
    Token first = statement.getStart();
    Sections.declare(first, draft);
    BisonParser.DirectiveContext directive = statement.directive();
    if (directive == null) {
      return;
    }
    directive.token().forEach(this::declareToken);
    for (BisonParser.OperatorContext operator : directive.operator()) {
      declareToken(operator.name, operator.NUMBER());
      declare(Declaration.Kind.PRECEDENCE, operator.name, associativity(first).name());
    }
    directive
        .symbol()
        .forEach(
            symbol ->
                declare(
                    directive.START() == null ? Declaration.Kind.MENTION : Declaration.Kind.START,
                    symbol.getStart(),
                    ""));
    if (directive.NONTERMINALS() != null) {
      directive.NAME().forEach(name -> declare(Declaration.Kind.NONTERMINAL, name.getSymbol(), ""));
    } else if (directive.DEFAULT_PREC() != null) {
      draft.declare(
          Declaration.Kind.OPTION,
          Linker.DEFAULT_PRECEDENCE,
          String.valueOf(!first.getText().startsWith("%no")),
          Tokens.span(first));
    }
  }

  private void declareToken(BisonParser.TokenContext token) {
    declareToken(token.name, token.NUMBER());
    if (token.alias != null) {
      String text = token.alias.getText();
      draft.declare(
          Declaration.Kind.ALIAS,
          text.substring(text.indexOf('"'), text.lastIndexOf('"') + 1),
          Symbols.key(token.name),
          Tokens.span(token.alias));
    }
  }

  private void declareToken(Token name, @Nullable TerminalNode number) {
    declare(Declaration.Kind.TOKEN, name, "");
    if (number == null) {
      return;
    }
    String digits = Words.shorten(number.getText(), MOST_DIGITS).toLowerCase(Locale.ROOT);
    try {
      int code =
          digits.startsWith("0x")
              ? Integer.parseInt(digits.substring(2), 16)
              : Integer.parseInt(digits);
      declare(Declaration.Kind.TOKEN_CODE, name, String.valueOf(code));
    } catch (NumberFormatException e) {
      draft.error(Tokens.span(number.getSymbol()), "this number is too large for a token's code");
    }
  }

  private static Precedence.Associativity associativity(Token directive) {
    return switch (OLD_SIGNS.getOrDefault(directive.getText(), directive.getText())) {
      case "%left" -> Precedence.Associativity.LEFT;
      case "%right" -> Precedence.Associativity.RIGHT;
      case "%precedence" -> Precedence.Associativity.PRECEDENCE;
      default -> Precedence.Associativity.NONASSOC;
    };
  }

  private void declare(Declaration.Kind kind, Token symbol, String value) {
    draft.declare(kind, Symbols.key(symbol), value, Tokens.span(symbol));
  }

  /** Keeps the names in a broken statement, so that its fault causes no others. */
  private void salvage(List<Token> tokens) {
    Token first = tokens.get(0);
    List<Token> symbols = tokens.stream().skip(1).filter(StatementReader::isSymbol).toList();
    if (first.getType() == BisonLexer.NAME) {
      draft.defineBroken(
          first.getText(),
          Tokens.span(first),
          Set.of(),
          symbols.stream().map(Symbols::item).toList());
    } else {
      symbols.forEach(symbol -> declare(Declaration.Kind.MENTION, symbol, Linker.IN_BROKEN_TEXT));
    }
  }

  private static boolean isSymbol(Token token) {
    return token.getType() == BisonLexer.NAME
        || token.getType() == BisonLexer.STRING
        || (token.getType() == BisonLexer.CHARACTER
            && Literals.decode(token.getText()).length() == 1);
  }
}
