package dev.gramlens.service;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Keeps a slip in a textbook or BNF file from being buried. What is found in a misread rule is true
 * only of the misreading, so it is a hint until the slip is mended or ignored.
 */
final class Consequences {
  private final NavigableMap<Integer, Rule> definitions = new TreeMap<>();

  /** The rules in which a sign is read as an operator. */
  private final Set<String> misread = new HashSet<>();

  /** The names that would be used if the slips were mended. */
  private final Set<String> meant = new HashSet<>();

  private Consequences(GrammarFile file) {
    file.rules().forEach(rule -> definitions.put(rule.span().start(), rule));
  }

  /** The findings of the file, with those that may follow from a slip as hints. */
  static List<Finding> folded(
      List<Finding> findings, GrammarFile file, Model model, Settings settings) {
    List<Finding> slips =
        findings.stream()
            .filter(finding -> model.grammar().tool() == Tool.NONE && isSlip(finding))
            .filter(slip -> settings.apply(slip).filter(Consequences::isGrave).isPresent())
            .toList();
    if (slips.isEmpty()) {
      return findings;
    }
    Consequences consequences = new Consequences(file);
    slips.forEach(consequences::add);
    return findings.stream()
        .map(finding -> consequences.has(finding) ? finding.withSeverity(Severity.HINT) : finding)
        .toList();
  }

  private static boolean isSlip(Finding finding) {
    return finding.code() == Code.UNDEFINED_SYMBOL
        || (finding.code() == Code.SYNTAX_ERROR && finding.severity() == Severity.WARNING);
  }

  private static boolean isGrave(Finding finding) {
    return finding.severity().compareTo(Severity.WARNING) <= 0;
  }

  private void add(Finding slip) {
    if (slip.code() == Code.SYNTAX_ERROR) {
      misread.add(ruleAt(slip.location()));
      return;
    }
    for (Finding.Fix fix : slip.fixes()) {
      meant.addAll(List.of(fix.newText().split(" ")));
      // A name in angle brackets may have spaces.
      meant.add(fix.newText().replaceAll("[<>⟨⟩]", ""));
    }
  }

  /** A cycle or an ambiguity may be reported on any of the rules that take part in it. */
  private boolean has(Finding finding) {
    String rule = ruleAt(finding.location());
    return switch (finding.code()) {
      case UNREACHABLE_RULE -> finding.places().map(this::ruleAt).anyMatch(meant::contains);
      case LL_CONFLICT, EMPTY_LOOP, DEAD_ALTERNATIVE -> misread.contains(rule);
      case AMBIGUITY, POTENTIAL_AMBIGUITY, CYCLIC_RULE, LEFT_RECURSION ->
          finding.places().map(this::ruleAt).anyMatch(misread::contains);
      default -> false;
    };
  }

  private String ruleAt(Location place) {
    Map.Entry<Integer, Rule> definition = definitions.floorEntry(place.span().start());
    return definition == null ? "" : definition.getValue().name();
  }
}
