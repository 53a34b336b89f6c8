package dev.gramlens.notation.textbook;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Typos;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a terminal of each word that no rule defines, and doubts those that look like a slip. */
final class TextbookLinker {
  /** Shorter names are all one typo from each other. */
  private static final int SHORTEST_MISSPELT = 4;

  /** Each comparison costs a pass over the rule names. */
  private static final int MOST_COMPARED = 2000;

  private final Map<String, Rule> rules;
  private final Vocabulary.Builder vocabulary = new Vocabulary.Builder("");
  private final Map<String, Integer> terminals = new HashMap<>();
  private final Map<String, List<Location>> bareUses = new LinkedHashMap<>();

  private TextbookLinker(GrammarFile file) {
    rules = Definitions.joined(file.rules());
  }

  static Linked link(GrammarFile file) {
    TextbookLinker linker = new TextbookLinker(file);
    linker.rules.values().forEach(rule -> linker.resolve(rule, rule.body()));
    NameFindings findings = new NameFindings(List.of(file));
    Map<String, List<String>> glued =
        GluedWords.among(linker.bareUses.keySet(), linker.rules.keySet());
    linker.bareUses.entrySet().stream()
        .limit(Math.min(MOST_COMPARED, Typos.affordable(linker.rules.size())))
        .forEach(
            word -> {
              List<String> meant = glued.get(word.getKey());
              if (meant == null) {
                linker.doubt(word.getKey(), word.getValue(), findings);
              } else {
                word.getValue().forEach(use -> findings.add(glued(use, word.getKey(), meant)));
              }
            });
    return new Linked(
        new Grammar(
            Tool.NONE,
            linker.rules.values(),
            linker.vocabulary.build(),
            LexerSpec.NONE,
            Map.of(),
            List.of()),
        findings.all(),
        List.of(file));
  }

  private void resolve(Rule rule, Expr expr) {
    Budget.checkpoint();
    if (expr instanceof Expr.Opaque) {
      Definitions.addPlaceholder(vocabulary, rule, expr);
    } else if (expr instanceof Expr.Literal literal) {
      terminal(literal.text(), rule.locate(expr));
    } else if (expr instanceof Expr.Name name && !rules.containsKey(name.name())) {
      vocabulary.alias(name.name(), terminal(name.name(), rule.locate(expr)));
      bareUses.computeIfAbsent(name.name(), word -> new ArrayList<>()).add(rule.locate(expr));
    } else {
      expr.children().forEach(part -> resolve(rule, part));
    }
  }

  private int terminal(String text, Location use) {
    return terminals.computeIfAbsent(
        text, key -> vocabulary.add(Terminal.Kind.IMPLICIT, text, "", text, use));
  }

  private static Finding glued(Location use, String word, List<String> symbols) {
    String apart = String.join(" ", symbols);
    return new Finding(
            Code.UNDEFINED_SYMBOL,
            Severity.WARNING,
            use,
            "'%s' is read as one terminal; for %d symbols write '%s'"
                .formatted(word, symbols.size(), apart))
        .withFix("Write '" + apart + "'", use, apart);
  }

  private void doubt(String word, List<Location> uses, NameFindings findings) {
    if (EmptyWord.isDoubtful(word)) {
      findings.add(
          new Finding(
                  Code.UNDEFINED_SYMBOL,
                  Severity.WARNING,
                  uses.get(0),
                  "'" + word + "' is read as a terminal; write ε for the empty word, or quote it")
              .withFix("Write ε", uses.get(0), "ε"));
      return;
    }
    // A word that is used again and again, or is a rule's name in other letter case, is meant.
    Optional<String> near =
        word.length() < SHORTEST_MISSPELT || uses.size() > 2
            ? Optional.empty()
            : Typos.nearest(word, rules.keySet(), 1).filter(name -> !name.equalsIgnoreCase(word));
    if (near.isPresent() || looksLikeEveryRule(word)) {
      findings.undefined(
          Severity.WARNING,
          uses.get(0),
          word,
          "no rule defines '" + word + "', so it is a terminal (quote it if that is meant)",
          near.stream().toList());
    }
  }

  /** In a grammar whose rules are all single capitals, one more capital is a forgotten rule. */
  private boolean looksLikeEveryRule(String word) {
    return isCapital(word) && rules.keySet().stream().allMatch(TextbookLinker::isCapital);
  }

  private static boolean isCapital(String word) {
    return word.matches("[A-Z]'*");
  }
}
