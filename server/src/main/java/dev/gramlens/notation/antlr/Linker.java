package dev.gramlens.notation.antlr;

import static java.util.stream.Collectors.toMap;

import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.Declaration.Kind;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Linked;
import dev.gramlens.notation.NameFindings;
import dev.gramlens.notation.Neighbours;
import dev.gramlens.notation.Notation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Joins a file, its imports and its token vocabulary into one grammar. */
final class Linker {
  private Linker() {}

  static Linked link(GrammarFile file, Neighbours neighbours) {
    List<Finding> missing = new ArrayList<>();
    Unit unit = Unit.of(file, neighbours, missing);
    TokenSupply supply = TokenSupply.of(unit, neighbours, missing);
    Map<String, GrammarFile> files = new LinkedHashMap<>();
    Stream.concat(Stream.of(unit), supply.unit().stream())
        .flatMap(part -> part.files().stream())
        .forEach(part -> files.putIfAbsent(part.source().uri(), part));
    NameFindings findings = new NameFindings(files.values());
    missing.forEach(findings::add);
    for (GrammarFile part : files.values()) {
      FileRules.check(part, findings);
      Unmodelled.report(part, findings);
    }

    List<Unit.Member> members = unit.members(findings);
    List<Rule> rules = parserRules(unit, members);
    Unit lexerUnit = rules.size() == members.size() ? supply.unit().orElse(unit) : unit;
    Vocabulary.Builder vocabulary = new Vocabulary.Builder("EOF");
    TokenTable tokens =
        new TokenTable(vocabulary, lexerUnit.option("caseInsensitive").equals(Optional.of("true")));
    boolean ownLexer = lexerUnit.equals(unit);
    List<Unit.Member> lexerMembers = ownLexer ? members : lexerUnit.members(findings);
    boolean antlr3 = file.notation() == Notation.ANTLR3;
    // A predictive grammar without lexer rules is one over tokens: it defines them by using them.
    boolean overTokens =
        antlr3 && lexerMembers.stream().noneMatch(member -> member.rule().is(Rule.Trait.LEXER));
    if (!overTokens) {
      addLexer(lexerUnit, lexerMembers, tokens, vocabulary);
    }
    declareTokens(files.values(), supply, vocabulary);

    LexerSpec lexer =
        new LexerSpec(
            tokens.entries(),
            lexerUnit.option("superClass").isPresent(),
            lexerUnit
                .declared(Declaration.Kind.MEMBERS)
                .anyMatch(owner -> owner.equals("lexer") || (owner.isEmpty() && !ownLexer)));
    NameResolver names =
        new NameResolver(
            rules, lexer, vocabulary, findings, unit.complete(), supply.complete() && !overTokens);
    names.resolveLexerRules(lexerUnit);
    names.resolveParserRules();
    if (!antlr3) {
      Arguments.check(rules, unit.files(), findings);
    }
    return new Linked(
        new Grammar(file.notation().tool(), rules, vocabulary.build(), lexer, Map.of(), List.of()),
        findings.all(),
        List.copyOf(files.values()));
  }

  private static List<Rule> parserRules(Unit unit, List<Unit.Member> members) {
    Stream<Rule> rules =
        members.stream().map(Unit.Member::rule).filter(rule -> !rule.is(Rule.Trait.LEXER));
    if (unit.root().notation() != Notation.ANTLR3) {
      return rules.toList();
    }
    Map<String, List<Span>> backtracking =
        unit.files().stream()
            .collect(toMap(file -> file.source().uri(), Unmodelled::backtrackingIn));
    return rules
        .map(
            rule ->
                Unmodelled.withBacktracking(
                    rule, backtracking.getOrDefault(rule.source().uri(), List.of())))
        .toList();
  }

  private static void addLexer(
      Unit unit, List<Unit.Member> written, TokenTable tokens, Vocabulary.Builder vocabulary) {
    boolean antlr3 = unit.root().notation() == Notation.ANTLR3;
    List<Unit.Member> members = antlr3 ? Antlr3Lexer.complete(unit, written) : written;
    if (Unit.kindOf(unit.root()).isEmpty()) {
      tokens.addCombined(members);
    } else {
      tokens.addLexerRules(members);
    }
    if (antlr3) {
      Antlr3Lexer.fragmentsNamedInActions(tokens.entries())
          .forEach(rule -> declare(vocabulary, rule.name(), "", Location.NOWHERE));
    }
  }

  /** Adds the tokens that have a name, but no rule in the grammar's lexer. */
  private static void declareTokens(
      Collection<GrammarFile> files, TokenSupply supply, Vocabulary.Builder vocabulary) {
    for (GrammarFile file : files) {
      for (Declaration token : file.declarations(Kind.TOKEN)) {
        declare(vocabulary, token.name(), token.value(), file.source().at(token.span()));
      }
    }
    supply
        .listed()
        .forEach((name, literal) -> declare(vocabulary, name, literal, Location.NOWHERE));
    supply.unit().stream()
        .flatMap(unit -> unit.root().rules().stream())
        .filter(
            rule ->
                rule.is(Rule.Trait.LEXER)
                    && !rule.is(Rule.Trait.FRAGMENT)
                    && !rule.has(Expr.Note.Kind.TYPE)
                    && !rule.has(Expr.Note.Kind.MORE))
        .forEach(rule -> declare(vocabulary, rule.name(), "", rule.location()));
  }

  private static void declare(
      Vocabulary.Builder vocabulary, String name, String literal, Location location) {
    if (!vocabulary.hasName(name)) {
      vocabulary.add(
          Terminal.Kind.DEFINED,
          name,
          name,
          vocabulary.hasLiteral(literal) ? "" : literal,
          location);
    }
  }
}
