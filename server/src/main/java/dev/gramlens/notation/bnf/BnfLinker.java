package dev.gramlens.notation.bnf;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.CodePoints;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.LexerSpec;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Tool;
import dev.gramlens.grammar.Vocabulary;
import dev.gramlens.notation.Definitions;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Linked;
import dev.gramlens.notation.NameFindings;
import dev.gramlens.notation.plain.BareWords;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Resolves the names of a BNF file, and decides whether its terminals are tokens or characters. */
final class BnfLinker {

  private final GrammarFile file;
  private final Map<String, Rule> rules;
  private final boolean overCharacters;
  private final NameFindings findings;
  private final Vocabulary.Builder vocabulary = new Vocabulary.Builder("");
  private final Map<String, Integer> tokens = new HashMap<>();
  private final Set<IntervalSet> characterSets = new LinkedHashSet<>();
  private final BareWords bareWords;

  private BnfLinker(GrammarFile file) {
    this.file = file;
    rules = EmptyWords.resolve(Definitions.joined(file.rules()));
    overCharacters =
        rules.values().stream().anyMatch(rule -> !rule.body().all(Expr.Characters.class).isEmpty());
    findings = new NameFindings(List.of(file));
    bareWords = new BareWords(rules);
  }

  static Linked link(GrammarFile file) {
    return new BnfLinker(file).linked();
  }

  private Linked linked() {
    reportDuplicates();
    rules.values().forEach(rule -> rule.body().walk(part -> resolve(rule, part)));
    CodePoints.partition(characterSets).forEach(vocabulary::addCharacters);
    bareWords.uses().keySet().forEach(word -> bareWords.doubt(word, lacksComma(word), findings));
    BracketSlips.wordsAsClasses(rules.values(), vocabulary::hasName).forEach(findings::add);
    List<Rule> exact = new Exceptions(rules, vocabulary, findings).resolved();
    return new Linked(
        new Grammar(Tool.NONE, exact, vocabulary.build(), LexerSpec.NONE, Map.of(), List.of()),
        findings.all(),
        List.of(file));
  }

  /** Plain BNF adds alternatives by defining a rule again; in EBNF that is more likely a slip. */
  private void reportDuplicates() {
    for (Rule rule : file.rules()) {
      Rule first = requireNonNull(rules.get(rule.name()));
      if (!first.span().equals(rule.span()) && !isBracketed(rule.location())) {
        findings.duplicate(Severity.WARNING, rule, first);
      }
    }
  }

  private void resolve(Rule rule, Expr part) {
    Budget.checkpoint();
    Location use = rule.locate(part);
    if (part instanceof Expr.Opaque) {
      Definitions.addPlaceholder(vocabulary, rule, part);
    } else if (part instanceof Expr.Characters characters) {
      characterSets.add(characters.set());
    } else if (part instanceof Expr.Literal literal && overCharacters) {
      literal.text().codePoints().forEach(c -> characterSets.add(IntervalSet.of(c)));
    } else if (part instanceof Expr.Literal literal) {
      token(literal.text(), use);
    } else if (part instanceof Expr.Name name && !rules.containsKey(name.name())) {
      if (overCharacters || isBracketed(use)) {
        undefined(name.name(), use);
      } else {
        vocabulary.alias(name.name(), token(name.name(), use));
      }
    }
  }

  private int token(String text, Location use) {
    if (use.span().length() == text.length()) {
      bareWords.add(text, use);
    }
    return tokens.computeIfAbsent(
        text, key -> vocabulary.add(Terminal.Kind.IMPLICIT, text, "", text, use));
  }

  /** Reports the first use only, since one definition mends them all. */
  private void undefined(String name, Location use) {
    if (vocabulary.hasName(name)) {
      return;
    }
    vocabulary.add(Terminal.Kind.PLACEHOLDER, name, name, "", use);
    findings.undefined(
        Severity.ERROR,
        use,
        name,
        "no rule defines '"
            + name
            + "'"
            + (overCharacters
                ? ", and a grammar over characters has no tokens"
                : " (define it, or drop the angle brackets to make it a token)"),
        rules.keySet());
  }

  private boolean lacksComma(String word) {
    return word.contains(" ") && Stream.of(word.split(" ")).anyMatch(rules::containsKey);
  }

  static boolean isBracketed(Location name) {
    return "<⟨".indexOf(name.source().text().charAt(name.span().start())) >= 0;
  }
}
