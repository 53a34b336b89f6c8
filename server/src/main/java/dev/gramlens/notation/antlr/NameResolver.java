package dev.gramlens.notation.antlr;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.notation.Declaration.Kind;
import dev.gramlens.notation.Definitions;
import dev.gramlens.notation.NameFindings;
import dev.gramlens.notation.Notation;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reports each name that nothing defines, and gives it a token so that the analyses can go on.
 * While a file is missing that might define a name, only that is reported.
 */
final class NameResolver {
  private final List<Rule> rules;
  private final Set<String> ruleNames = new LinkedHashSet<>();
  private final Map<String, Rule> lexerRules = new LinkedHashMap<>();
  private final Vocabulary.Builder vocabulary;
  private final NameFindings findings;
  private final boolean hasAllRules;
  private final boolean hasAllTokens;
  private final Lazy<List<String>> allNames = new Lazy<>(this::listNames);

  NameResolver(
      List<Rule> rules,
      LexerSpec lexer,
      Vocabulary.Builder vocabulary,
      NameFindings findings,
      boolean hasImports,
      boolean hasVocabulary) {
    this.rules = rules;
    this.vocabulary = vocabulary;
    this.findings = findings;
    hasAllRules = hasImports;
    hasAllTokens = hasImports && hasVocabulary;
    rules.forEach(rule -> ruleNames.add(rule.name()));
    lexer.entries().forEach(entry -> lexerRules.put(entry.rule().name(), entry.rule()));
  }

  void resolveParserRules() {
    rules.forEach(rule -> resolve(rule, rule.body()));
  }

  void resolveLexerRules(Unit unit) {
    if (!hasAllTokens) {
      return;
    }
    List<String> modes =
        Stream.concat(Stream.of(LexerSpec.DEFAULT_MODE), unit.declared(Kind.MODE)).toList();
    List<String> channels =
        Stream.concat(Stream.of("HIDDEN", "DEFAULT_TOKEN_CHANNEL"), ownChannels(unit)).toList();
    lexerRules.values().forEach(rule -> resolveInLexer(rule, rule.body(), modes, channels));
  }

  /** In ANTLR 3 a channel is any constant of the target language. */
  private Stream<String> ownChannels(Unit unit) {
    if (unit.root().notation() != Notation.ANTLR3) {
      return unit.declared(Kind.CHANNEL);
    }
    return lexerRules.values().stream()
        .flatMap(rule -> rule.body().all(Expr.Note.class).stream())
        .filter(note -> note.kind() == Expr.Note.Kind.CHANNEL)
        .map(Expr.Note::argument);
  }

  private void resolve(Rule rule, Expr expr) {
    Budget.checkpoint();
    if (expr instanceof Expr.Opaque) {
      Definitions.addPlaceholder(vocabulary, rule, expr);
    } else if (expr instanceof Expr.Name name) {
      if (!ruleNames.contains(name.name())) {
        resolveName(name.name(), rule.locate(name));
      }
    } else if (expr instanceof Expr.Literal literal) {
      if (!vocabulary.hasLiteral(literal.text())) {
        addUndefinedLiteral(literal.text(), rule.locate(literal));
      }
    } else {
      expr.children().forEach(part -> resolve(rule, part));
    }
  }

  private void resolveName(String name, Location use) {
    boolean token = StatementReader.isTokenName(name);
    if (!token && hasAllRules) {
      findings.undefined(
          Severity.ERROR, use, name, "there is no rule '" + name + "'", allNames.get());
    }
    if (vocabulary.hasName(name)) {
      return;
    }
    if (token && hasAllTokens) {
      boolean fragment =
          lexerRules.containsKey(name) && lexerRules.get(name).is(Rule.Trait.FRAGMENT);
      findings.undefined(
          Severity.WARNING,
          use,
          name,
          fragment
              ? "'"
                  + name
                  + "' is a fragment, so the lexer never produces it as a token; delete 'fragment',"
                  + " or use a token"
              : "no lexer rule produces the token '" + name + "'",
          fragment ? List.of() : allNames.get());
    }
    vocabulary.add(token ? Terminal.Kind.IMPLICIT : Terminal.Kind.PLACEHOLDER, name, name, "", use);
  }

  private void addUndefinedLiteral(String text, Location use) {
    String spelling = use.source().text(use.span());
    if (hasAllTokens) {
      findings.add(
          new Finding(
              Code.UNDEFINED_SYMBOL,
              Severity.ERROR,
              use,
              "no lexer rule is exactly "
                  + Words.quoted(text)
                  + ", and a parser grammar cannot define tokens; add a rule for it to the lexer"));
    }
    vocabulary.add(Terminal.Kind.IMPLICIT, spelling, "", text, use);
  }

  private void resolveInLexer(Rule rule, Expr expr, List<String> modes, List<String> channels) {
    if (expr instanceof Expr.Name name
        && !lexerRules.containsKey(name.name())
        && !name.name().equals("EOF")) {
      findings.undefined(
          Severity.ERROR,
          rule.locate(name),
          name.name(),
          ruleNames.contains(name.name())
              ? "a lexer rule cannot use the parser rule '" + name.name() + "'"
              : "there is no lexer rule '" + name.name() + "'",
          lexerRules.keySet());
    } else if (expr instanceof Expr.Note note) {
      switch (note.kind()) {
        case MODE, PUSH_MODE ->
            requireArgument(rule, note, "mode", modes.contains(note.argument()), modes);
        case CHANNEL ->
            requireArgument(rule, note, "channel", channels.contains(note.argument()), channels);
        case TYPE ->
            requireArgument(
                rule, note, "token", vocabulary.hasName(note.argument()), lexerRules.keySet());
        default -> {}
      }
    } else if (!(expr instanceof Expr.Opaque)) {
      expr.children().forEach(part -> resolveInLexer(rule, part, modes, channels));
    }
  }

  private void requireArgument(
      Rule rule, Expr.Note command, String what, boolean defined, Collection<String> candidates) {
    boolean numbered = Character.isDigit(command.argument().charAt(0));
    if (numbered && command.kind() == Expr.Note.Kind.TYPE) {
      findings.add(
          new Finding(
              Code.UNSUPPORTED,
              Severity.INFORMATION,
              rule.locate(command),
              "the numbers of tokens are not modelled, so no verdict can rest on this rule; write"
                  + " the token's name"));
      Definitions.addPlaceholder(vocabulary, rule, command);
    } else if (!defined && !numbered) {
      findings.undefined(
          Severity.ERROR,
          rule.locate(command),
          command.argument(),
          "there is no " + what + " '" + command.argument() + "'",
          candidates);
    }
  }

  private List<String> listNames() {
    return Stream.concat(
            ruleNames.stream(),
            lexerRules.values().stream()
                .filter(rule -> !rule.is(Rule.Trait.FRAGMENT))
                .map(Rule::name)
                .filter(vocabulary::hasName))
        .toList();
  }
}
