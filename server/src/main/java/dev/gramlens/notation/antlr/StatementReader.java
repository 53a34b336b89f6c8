package dev.gramlens.notation.antlr;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Declaration.Kind;
import dev.gramlens.notation.Draft;
import dev.gramlens.notation.Fault;
import dev.gramlens.notation.Tokens;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns the tokens of one statement into a rule or declarations. */
final class StatementReader {
  private final List<Token> tokens;
  private final Draft draft;

  private final boolean antlr3;

  private StatementReader(List<Token> tokens, Draft draft, boolean antlr3) {
    this.tokens = antlr3 ? Antlr3Syntax.withoutModifier(tokens) : tokens;
    this.antlr3 = antlr3;
    this.draft = draft;
  }

  /** The rules of a tree grammar keep only their names and what they mention. */
  static void readInTreeGrammar(List<Token> tokens, Draft draft) {
    if (Antlr3Syntax.isTreeHeader(tokens)) {
      Unmodelled.TREE_GRAMMAR.declare(draft, Tokens.span(tokens.subList(0, 2)));
    } else if (tokens.get(0).getType() == MetaLexer.NAME
        && !Antlr3Syntax.isGlobalScope(tokens, 0)) {
      new StatementReader(tokens, draft, true).salvage();
    } else {
      read(tokens, draft, true);
    }
  }

  static void read(List<Token> tokens, Draft draft, boolean antlr3) {
    if (tokens.get(0).getType() == MetaLexer.UNCLOSED_COMMENT) {
      int start = draft.span().start();
      draft.report(
          Severity.WARNING,
          new Span(start, start + 2),
          "this comment is never closed, so it takes the rest of the file; add '*/'");
      return;
    }
    StatementReader reader = new StatementReader(tokens, draft, antlr3);
    try {
      reader.read(reader.parse());
    } catch (Fault fault) {
      fault.reportTo(draft);
      reader.salvage();
    }
  }

  static boolean isTokenName(String name) {
    return Character.isUpperCase(name.charAt(0));
  }

  private MetaParser.StatementContext parse() {
    List<Token> input = antlr3 ? Antlr3Syntax.fold(tokens) : tokens;
    Faults.checkTokens(input, antlr3);
    MetaParser parser = new MetaParser(new CommonTokenStream(new ListTokenSource(input)));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    try {
      return parser.statement();
    } catch (ParseCancellationException failure) {
      throw Faults.explain(input, (RecognitionException) requireNonNull(failure.getCause()));
    }
  }

  private void read(MetaParser.StatementContext statement) {
    if (statement.definition() != null) {
      define(statement.definition());
    } else if (statement.header() != null) {
      MetaParser.HeaderContext header = statement.header();
      declare(
          Kind.GRAMMAR,
          header.NAME().getSymbol(),
          header.kind == null ? "" : header.kind.getText());
      requireSemicolon(header.SEMICOLON(), "the grammar's name");
    } else if (statement.optionList() != null) {
      statement.optionList().option().forEach(this::declareOption);
    } else if (statement.imports() != null) {
      statement.imports().imported().forEach(imported -> declare(Kind.IMPORT, imported.file, ""));
      requireSemicolon(statement.imports().SEMICOLON(), "the import");
    } else if (statement.tokenList() != null) {
      statement.tokenList().NAME().forEach(name -> declare(Kind.TOKEN, name.getSymbol(), ""));
    } else if (statement.aliasList() != null) {
      statement.aliasList().alias().forEach(this::declareAlias);
    } else if (statement.channelList() != null) {
      statement.channelList().NAME().forEach(name -> declare(Kind.CHANNEL, name.getSymbol(), ""));
    } else if (statement.modeStart() != null) {
      declare(Kind.MODE, statement.modeStart().NAME().getSymbol(), "");
      requireSemicolon(statement.modeStart().SEMICOLON(), "the mode's name");
    } else if (statement.namedAction() != null) {
      declareMembers(statement.namedAction());
    }
  }

  private void declareMembers(MetaParser.NamedActionContext action) {
    if (action.NAME(action.NAME().size() - 1).getText().equals("members")) {
      String owner = action.SCOPE() == null ? "" : action.getChild(1).getText();
      draft.declare(Kind.MEMBERS, owner, "", Tokens.span(action));
    }
  }

  private void define(MetaParser.DefinitionContext definition) {
    Token name = definition.NAME().getSymbol();
    Set<Rule.Trait> traits = traits(name);
    if (!definition.code().isEmpty() || !definition.handler().isEmpty()) {
      traits.add(Rule.Trait.HAS_CODE);
    }
    if (definition.code().stream()
        .anyMatch(code -> code.getStart().getType() == MetaLexer.ARGUMENTS)) {
      traits.add(Rule.Trait.HAS_PARAMETERS);
    }
    if (definition.mark() != null && definition.mark().ROOT() != null) {
      traits.add(Rule.Trait.TREE_ROOT);
    }
    for (MetaParser.OptionListContext options : definition.optionList()) {
      options.option().forEach(this::declareUnmodelled);
      options.option().stream()
          .filter(option -> option.NAME().getText().equals("caseInsensitive"))
          .forEach(
              option ->
                  traits.add(
                      option.value().getText().equals("true")
                          ? Rule.Trait.CASE_INSENSITIVE
                          : Rule.Trait.CASE_SENSITIVE));
    }
    boolean lexer = traits.contains(Rule.Trait.LEXER);
    if (lexer
        && definition.alternatives().alternative(0).command().stream()
            .anyMatch(command -> isTokenName(command.getText()))) {
      traits.add(Rule.Trait.TEMPLATE_COMMAND);
    }
    if (traits.contains(Rule.Trait.FRAGMENT) && !lexer) {
      draft.error(
          Tokens.span(name),
          "only a lexer rule can be a fragment; start its name with a capital letter");
    }
    draft.define(
        name.getText(),
        Tokens.span(name),
        traits,
        new BodyReader(draft, lexer, antlr3).body(definition));
    requireSemicolon(definition.SEMICOLON(), "the rule '" + name.getText() + "'");
  }

  private Set<Rule.Trait> traits(Token name) {
    Set<Rule.Trait> traits = EnumSet.noneOf(Rule.Trait.class);
    if (isTokenName(name.getText())) {
      traits.add(Rule.Trait.LEXER);
    }
    if (tokens.get(0).getType() == MetaLexer.FRAGMENT) {
      traits.add(Rule.Trait.FRAGMENT);
    }
    return traits;
  }

  private void declareAlias(MetaParser.AliasContext alias) {
    declare(
        Kind.TOKEN,
        alias.NAME().getSymbol(),
        alias.LITERAL() == null ? "" : Escapes.literal(alias.LITERAL().getText(), invalid -> {}));
  }

  private void declareUnmodelled(MetaParser.OptionContext option) {
    if (antlr3) {
      Unmodelled.declareOption(draft, option);
    }
  }

  private void declareOption(MetaParser.OptionContext option) {
    declareUnmodelled(option);
    String value = option.value().getText().replaceAll("^'|'$", "");
    if (option.NAME().getText().equals("tokenVocab")) {
      draft.declare(Kind.VOCABULARY, value, "", Tokens.span(option.value()));
    } else {
      declare(Kind.OPTION, option.NAME().getSymbol(), value);
    }
  }

  private void declare(Kind kind, Token name, String value) {
    draft.declare(kind, name.getText(), value, Tokens.span(name));
  }

  private void requireSemicolon(@Nullable TerminalNode semicolon, String what) {
    if (semicolon == null) {
      Token last = tokens.get(tokens.size() - 1);
      draft.report(
          Severity.ERROR,
          Tokens.span(last),
          "a ';' must end " + what,
          "Add ';'",
          last.getText() + ";");
    }
  }

  /** Keeps what a broken statement surely says, so that its fault causes no others. */
  private void salvage() {
    List<Token> names = tokens.stream().filter(token -> token.getType() == MetaLexer.NAME).toList();
    if (names.isEmpty()) {
      return;
    }
    Token name = names.get(0);
    switch (tokens.get(0).getType()) {
      case MetaLexer.NAME, MetaLexer.FRAGMENT ->
          draft.defineBroken(name.getText(), Tokens.span(name), traits(name), mentionsAfter(name));
      case MetaLexer.GRAMMAR -> declare(Kind.GRAMMAR, name, "");
      case MetaLexer.LEXER, MetaLexer.PARSER ->
          declare(Kind.GRAMMAR, name, tokens.get(0).getText());
      case MetaLexer.IMPORT -> names.forEach(imported -> declare(Kind.IMPORT, imported, ""));
      case MetaLexer.TOKENS -> names.forEach(token -> declare(Kind.TOKEN, token, ""));
      case MetaLexer.CHANNELS -> names.forEach(channel -> declare(Kind.CHANNEL, channel, ""));
      case MetaLexer.OPTIONS -> salvageOptions(names);
      default -> {}
    }
  }

  private void salvageOptions(List<Token> names) {
    for (int at = 1; at < names.size(); at++) {
      Token option = names.get(at - 1);
      switch (option.getText()) {
        case "tokenVocab" -> declare(Kind.VOCABULARY, names.get(at), "");
        case "superClass", "caseInsensitive" ->
            declare(Kind.OPTION, option, names.get(at).getText());
        default -> {}
      }
    }
  }

  private List<Expr> mentionsAfter(Token name) {
    List<Expr> mentions = new ArrayList<>();
    for (Token token : tokens.subList(tokens.indexOf(name) + 1, tokens.size())) {
      if (token.getType() == MetaLexer.NAME) {
        mentions.add(new Expr.Name(token.getText(), Tokens.span(token)));
      } else if (token.getType() == MetaLexer.LITERAL) {
        mentions.add(
            new Expr.Literal(Escapes.literal(token.getText(), invalid -> {}), Tokens.span(token)));
      }
    }
    return mentions;
  }
}
