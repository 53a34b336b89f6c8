package dev.gramlens.notation.textbook;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes a terminal of each word that no rule defines, and doubts those that look like a slip. */
final class TextbookLinker {
  private final Map<String, Rule> rules;
  private final Vocabulary.Builder vocabulary = new Vocabulary.Builder("");
  private final Map<String, Integer> terminals = new HashMap<>();
  private final BareWords bareWords;

  private TextbookLinker(GrammarFile file) {
    rules = Definitions.joined(file.rules());
    bareWords = new BareWords(rules);
  }

  static Linked link(GrammarFile file) {
    TextbookLinker linker = new TextbookLinker(file);
    linker.rules.values().forEach(rule -> linker.resolve(rule, rule.body()));
    return new Linked(
        new Grammar(
            Tool.NONE,
            linker.rules.values(),
            linker.vocabulary.build(),
            LexerSpec.NONE,
            Map.of(),
            List.of()),
        linker.findings(file),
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
      bareWords.add(name.name(), rule.locate(expr));
    } else {
      expr.children().forEach(part -> resolve(rule, part));
    }
  }

  private int terminal(String text, Location use) {
    return terminals.computeIfAbsent(
        text, key -> vocabulary.add(Terminal.Kind.IMPLICIT, text, "", text, use));
  }

  private List<Finding> findings(GrammarFile file) {
    NameFindings findings = new NameFindings(List.of(file));
    Map<String, Set<Location>> uses = bareWords.uses();
    List<Finding> foreign = ForeignSigns.in(file.rules(), uses);
    foreign.forEach(findings::add);
    Set<Location> explained = foreign.stream().map(Finding::location).collect(Collectors.toSet());
    boolean allCapitals = rules.keySet().stream().allMatch(TextbookLinker::isCapital);
    Map<String, List<String>> glued = GluedWords.among(uses.keySet(), rules.keySet());
    uses.forEach(
        (word, places) -> {
          List<Location> open = places.stream().filter(use -> !explained.contains(use)).toList();
          List<String> meant = glued.get(word);
          if (meant != null) {
            open.forEach(use -> findings.add(glued(use, word, meant)));
          } else if (!open.isEmpty()) {
            // Where all rules are single capitals, one more capital is a forgotten rule.
            bareWords.doubt(word, allCapitals && isCapital(word), findings);
          }
        });
    return findings.all();
  }

  private static Finding glued(Location use, String word, List<String> symbols) {
    String apart = String.join(" ", symbols);
    String meant = symbols.size() == 1 ? "the rule" : symbols.size() + " symbols";
    return new Finding(
            Code.UNDEFINED_SYMBOL,
            Severity.WARNING,
            use,
            "'%s' is read as one terminal; for %s write '%s'".formatted(word, meant, apart))
        .withFix("Write '" + apart + "'", use, apart);
  }

  private static boolean isCapital(String word) {
    return word.matches("[A-Z]'*");
  }
}
