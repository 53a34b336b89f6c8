package dev.gramlens.notation.antlr;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.OperatorRule;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.NameFindings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** ANTLR wants arguments on each use of a rule that has parameters, and on no other. */
final class Arguments {
  private Arguments() {}

  static void check(List<Rule> rules, List<GrammarFile> files, NameFindings findings) {
    Set<Location> withArguments =
        files.stream()
            .flatMap(
                file ->
                    file.declarations(Declaration.Kind.ARGUMENTS).stream()
                        .map(use -> file.source().at(use.span())))
            .collect(Collectors.toSet());
    if (withArguments.isEmpty()
        && rules.stream().noneMatch(rule -> rule.is(Rule.Trait.HAS_PARAMETERS))) {
      return;
    }
    Map<String, Rule> readable =
        rules.stream()
            .filter(rule -> rule.body().all(Expr.Opaque.class).isEmpty())
            .collect(Collectors.toMap(Rule::name, rule -> rule));
    for (Rule user : rules) {
      for (Expr.Name use : readable.containsKey(user.name()) ? uses(user) : List.<Expr.Name>of()) {
        Rule used = readable.get(use.name());
        if (used != null
            && used.is(Rule.Trait.HAS_PARAMETERS) != withArguments.contains(user.locate(use))) {
          findings.add(mismatch(user.locate(use), used));
        }
      }
    }
  }

  /** ANTLR drops the left operand of an operator before it looks. */
  private static List<Expr.Name> uses(Rule rule) {
    return rule.alternatives().stream()
        .flatMap(
            alternative ->
                alternative.all(Expr.Name.class).stream()
                    .skip(OperatorRule.startsWithItself(rule, alternative) ? 1 : 0))
        .toList();
  }

  private static Finding mismatch(Location use, Rule used) {
    String message =
        used.is(Rule.Trait.HAS_PARAMETERS)
            ? "'%s' has parameters; give it arguments in square brackets"
            : "'%s' has no parameters; delete the arguments after it";
    return new Finding(Code.ANTLR_RESTRICTION, Severity.ERROR, use, message.formatted(used.name()))
        .withRelated(used.location(), "the rule");
  }
}
