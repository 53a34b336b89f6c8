package dev.gramlens.checks;

import com.carrotsearch.hppc.IntArrayList;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Digraph;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Ints;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Rules that match no finite input. One missing base case can take most of a grammar with it, so
 * only causes are reported: a rule that needs itself in every alternative, and otherwise a group of
 * unproductive symbols that need one another and no other unproductive symbol. Each unproductive
 * rule leads to a cause, whose finding names it.
 */
final class UnproductiveRules {
  private final Grammar grammar;
  private final Cfg cfg;
  private final Digraph needs;
  private final Digraph neededBy;
  private final BitSet named = new BitSet();

  private UnproductiveRules(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    cfg = grammar.cfg();
    needs = new Digraph(cfg.symbolCount());
    neededBy = new Digraph(cfg.symbolCount());
    for (Production production : cfg.productions()) {
      budget.poll();
      for (int symbol : production.body().array()) {
        if (isStuck(production.head()) && isStuck(symbol)) {
          needs.add(production.head(), symbol);
          neededBy.add(symbol, production.head());
        }
      }
    }
  }

  static List<Finding> findings(Grammar grammar, Budget budget) {
    Cfg cfg = grammar.cfg();
    return cfg.nonterminals().allMatch(cfg.shortest()::isProductive)
        ? List.of()
        : new UnproductiveRules(grammar, budget).causes();
  }

  private List<Finding> causes() {
    List<Finding> findings = new ArrayList<>();
    int[] selfNeeding =
        cfg.nonterminals()
            .filter(symbol -> isStuck(symbol) && cfg.isRule(symbol) && needsItself(ruleOf(symbol)))
            .toArray();
    Arrays.stream(selfNeeding).forEach(named::set);
    for (int symbol : selfNeeding) {
      findings.add(
          finding(symbol, "every alternative needs '%s' again".formatted(cfg.name(symbol))));
    }
    // What a component needs comes before it, so one that is not yet named needs only itself.
    for (int[] component : needs.components()) {
      int first = component[0];
      if (named.get(first) || !isStuck(first)) {
        continue;
      }
      if (cfg.isRule(first)) {
        List<String> partners = ruleNames(component, first);
        Arrays.stream(component).filter(cfg::isRule).forEach(named::set);
        findings.add(
            finding(
                first,
                "every alternative leads back to it"
                    + (partners.isEmpty() ? "" : " through " + RuleTable.quote(partners)),
                component));
      } else {
        neededBy.claim(first, named);
        findings.add(
            new Finding(
                Code.UNPRODUCTIVE_RULE,
                Severity.WARNING,
                cfg.origin(first).location(),
                "this set in '%s' matches no token; exclude fewer, or define more"
                    .formatted(cfg.name(first))));
      }
    }
    return findings;
  }

  private Finding finding(int cause, String reason, int... partners) {
    IntArrayList lost = IntArrayList.from(neededBy.claim(cause, named));
    for (int partner : partners) {
      lost.add(neededBy.claim(partner, named));
    }
    BitSet own = new BitSet();
    Arrays.stream(partners).forEach(own::set);
    int[] dependents = Ints.setOf(lost).stream().filter(symbol -> !own.get(symbol)).toArray();
    List<String> names = ruleNames(dependents, cause);
    // Bison refuses a grammar whose start symbol derives no sentence.
    boolean refused =
        grammar.tool() == Tool.YACC
            && cfg.entries().stream()
                .anyMatch(entry -> entry == cause || own.get(entry) || lost.contains(entry));
    String message =
        cfg.productionsOf(cause).isEmpty()
            ? "'%s' is declared but has no rule; write one".formatted(cfg.name(cause))
            : "'%s' matches no finite input, because %s; add an alternative that does not"
                .formatted(cfg.name(cause), reason);
    return new Finding(
        Code.UNPRODUCTIVE_RULE,
        refused ? Severity.ERROR : Severity.WARNING,
        ruleOf(cause).location(),
        message + (names.isEmpty() ? "" : " (this also blocks " + RuleTable.quote(names) + ")"));
  }

  private List<String> ruleNames(int[] symbols, int except) {
    return Arrays.stream(symbols)
        .filter(symbol -> symbol != except && cfg.isRule(symbol))
        .mapToObj(cfg::name)
        .toList();
  }

  private static boolean needsItself(Rule rule) {
    return rule.body().needs(name -> name.name().equals(rule.name()));
  }

  private boolean isStuck(int symbol) {
    return !cfg.shortest().isProductive(symbol);
  }

  private Rule ruleOf(int symbol) {
    return grammar.rule(cfg.name(symbol)).orElseThrow();
  }
}
