package dev.gramlens.notation;

import dev.gramlens.core.Budget;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the notations in which a rule may be defined in several places share. */
public final class Definitions {
  private Definitions() {}

  /** One rule for each name, with the alternatives of all its definitions, at the first. */
  public static Map<String, Rule> joined(List<Rule> definitions) {
    Map<String, List<Rule>> byName = new LinkedHashMap<>();
    definitions.forEach(
        rule -> byName.computeIfAbsent(rule.name(), name -> new ArrayList<>(1)).add(rule));
    Map<String, Rule> rules = new LinkedHashMap<>();
    byName.forEach(
        (name, parts) -> {
          Budget.checkpoint();
          Rule first = parts.get(0);
          List<Expr.Sequence> alternatives =
              parts.stream().flatMap(part -> part.alternatives().stream()).toList();
          rules.put(name, first.withBody(new Expr.Choice(alternatives, first.body().span())));
        });
    return rules;
  }

  /** Gives a part whose language is not known the token that stands for it. */
  public static void addPlaceholder(Vocabulary.Builder vocabulary, Rule rule, Expr unknown) {
    vocabulary.add(
        Terminal.Kind.PLACEHOLDER, "<" + rule.name() + ">", "", "", rule.locate(unknown));
  }
}
