package dev.gramlens.checks;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Span;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.EndOfInput;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Origin;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Entry rules of an ANTLR grammar that can finish without matching EOF. The parser then stops at
 * the first token that it cannot use, and reports no error.
 */
final class MissingEof {
  private MissingEof() {}

  static List<Finding> findings(Grammar grammar, Budget budget) {
    if (grammar.tool() != Tool.ANTLR) {
      return List.of();
    }
    Cfg cfg = grammar.cfg();
    Predicate<Production> lacksEnd =
        production -> {
          budget.poll();
          return production.body().stream()
              .noneMatch(symbol -> Terminals.isEndOrUnknown(grammar, symbol));
        };
    int[] doubtful =
        cfg.entries().stream()
            .filter(entry -> cfg.productionsOf(entry).stream().anyMatch(lacksEnd))
            .toArray();
    if (doubtful.length == 0) {
      return List.of();
    }
    Cfg open = cfg.keeping(lacksEnd);
    BitSet leadsToEnd = EndOfInput.symbolsLeadingToEnd(cfg);
    Set<String> declared = new HashSet<>(grammar.declaredEntries());
    List<Finding> findings = new ArrayList<>();
    for (int entry : doubtful) {
      Rule rule = grammar.rule(cfg.name(entry)).orElseThrow();
      Optional<Production> path =
          open.productionsOf(entry).stream().filter(open.shortest()::isProductive).findFirst();
      boolean used = !cfg.usesOf(entry).isEmpty();
      // A declared entry that other rules use is a fragment of the language: EOF would break them.
      if (path.isPresent() && !(used && declared.contains(rule.name()))) {
        findings.add(
            leadsToEnd.get(entry) && path.get().origin().role() == Origin.Role.ALTERNATIVE
                ? onOnePath(rule, path.get())
                : onEveryPath(rule, used));
      }
    }
    return findings;
  }

  private static Finding onOnePath(Rule rule, Production path) {
    return new Finding(
        Code.MISSING_EOF,
        Severity.WARNING,
        path.origin().location(),
        "this alternative of the entry rule '%s' can finish without EOF, so the parser can ignore the rest of the input; end every path through it with EOF"
            .formatted(rule.name()));
  }

  private static Finding onEveryPath(Rule rule, boolean used) {
    boolean canAppend = !used && rule.alternatives().size() == 1;
    Finding finding =
        new Finding(
            Code.MISSING_EOF,
            Severity.WARNING,
            rule.location(),
            "the entry rule '%s' does not end in EOF, so the parser can ignore the rest of the input; %s"
                .formatted(
                    rule.name(),
                    canAppend
                        ? "end it with EOF"
                        : "add a rule such as 'start : " + rule.name() + " EOF ;'"));
    List<Expr> items = rule.alternatives().get(0).matchingItems();
    if (!canAppend || items.isEmpty()) {
      return finding;
    }
    int end = items.get(items.size() - 1).span().end();
    return finding.withFix(
        "End '" + rule.name() + "' with EOF", rule.source().at(new Span(end, end)), " EOF");
  }
}
