package dev.gramlens.checks;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Lazy;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.OperatorRule;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The labels that ANTLR refuses. A label becomes a field of the generated code, and the label of an
 * alternative a class, so their names must not clash. None of this bears on the language.
 */
public final class Labels {
  /** A label in its rule. */
  private record Label(Rule rule, Expr.Note note) {
    Location location() {
      return rule.locate(note);
    }
  }

  /** The type of a label's field. All tokens have one type; {@code rule} is empty for them. */
  private record Field(Label label, boolean isList, String rule) {
    boolean hasTypeOf(Field other) {
      return isList == other.isList && rule.equals(other.rule);
    }

    String type() {
      if (rule.isEmpty()) {
        return isList ? "a list of tokens" : "a token";
      }
      return (isList ? "a list of '" : "the rule '") + rule + "'";
    }
  }

  private final Grammar grammar;
  private final Map<String, Label> alternativeLabels = new HashMap<>();
  private final Lazy<Set<String>> usedNames = new Lazy<>(this::findUsedNames);
  private final List<Finding> findings = new ArrayList<>();

  private Labels(Grammar grammar) {
    this.grammar = grammar;
  }

  static List<Finding> findings(Grammar grammar, Budget budget) {
    if (grammar.tool() != Tool.ANTLR) {
      return List.of();
    }
    Labels check = new Labels(grammar);
    for (Rule rule : grammar.rules()) {
      budget.poll();
      check.checkAlternatives(rule);
      check.checkItems(rule);
    }
    return check.findings;
  }

  /** The name that no rule may have beside this label. */
  public static String ruleNameTakenBy(Expr.Note label) {
    String name = label.argument();
    return label.kind() == Expr.Note.Kind.ALTERNATIVE_LABEL
        ? Character.toLowerCase(name.charAt(0)) + name.substring(1)
        : name;
  }

  private void checkAlternatives(Rule rule) {
    List<Expr.Note> labels =
        rule.alternatives().stream().flatMap(alternative -> labelOf(alternative).stream()).toList();
    for (Expr.Note note : labels) {
      Label label = new Label(rule, note);
      checkName(label);
      Label first = alternativeLabels.computeIfAbsent(ruleNameTakenBy(note), name -> label);
      if (!first.rule().name().equals(rule.name())) {
        findings.add(
            error(
                    label.location(),
                    "the label '%s' already names an alternative of '%s'; only alternatives of one rule can share a label"
                        .formatted(note.argument(), first.rule().name()))
                .withRelated(first.location(), "its first use"));
      }
    }
  }

  /** Labelled alternatives have fields of their own, which in an operator rule go by the label. */
  private void checkItems(Rule rule) {
    boolean hasOperators = OperatorRule.applies(rule);
    Map<String, Map<String, Field>> fieldsByClass = new HashMap<>();
    for (Expr.Sequence alternative : rule.alternatives()) {
      Optional<String> ownClass = labelOf(alternative).map(Expr.Note::argument);
      Map<String, Field> fields =
          ownClass.isPresent() && !hasOperators
              ? new HashMap<>()
              : fieldsByClass.computeIfAbsent(ownClass.orElse(""), name -> new HashMap<>());
      for (Expr.Sequence part : alternative.all(Expr.Sequence.class)) {
        List<Expr> items = part.items();
        // Only the label of an alternative comes last.
        for (int index = 0; index + 1 < items.size(); index++) {
          if (items.get(index) instanceof Expr.Note note && note.isLabel()) {
            checkItem(new Label(rule, note), items.get(index + 1), fields);
          }
        }
      }
    }
  }

  private void checkItem(Label label, Expr item, Map<String, Field> fields) {
    checkName(label);
    String name = label.note().argument();
    Expr labelled = item instanceof Expr.Repeat repeat ? repeat.body() : item;
    if (labelled instanceof Expr.Choice group && !isSetOfTokens(group)) {
      findings.add(
          error(
              label.location(),
              "the label '%s' stands on a group that is not a choice of two or more single tokens; label the items inside it, or make it a rule"
                  .formatted(name)));
      return;
    }
    Field field =
        new Field(
            label,
            label.note().kind() == Expr.Note.Kind.LIST_LABEL,
            labelled instanceof Expr.Name use && !isToken(use) ? use.name() : "");
    Field first = fields.computeIfAbsent(name, key -> field);
    if (!field.hasTypeOf(first)) {
      findings.add(
          error(
                  label.location(),
                  "the label '%s' holds %s here, but %s elsewhere in '%s'; rename one of the two"
                      .formatted(name, field.type(), first.type(), label.rule().name()))
              .withRelated(first.label().location(), "here it holds " + first.type()));
    }
  }

  private void checkName(Label label) {
    String name = label.note().argument();
    Optional<Rule> namesake = grammar.rule(ruleNameTakenBy(label.note()));
    if (namesake.isPresent()) {
      findings.add(
          error(
                  label.location(),
                  "the label '%s' clashes with the rule '%s'; rename one of the two"
                      .formatted(name, namesake.get().name()))
              .withRelated(namesake.get().location(), "the rule"));
    } else if (label.note().kind() != Expr.Note.Kind.ALTERNATIVE_LABEL
        && Character.isUpperCase(name.charAt(0))
        && usedNames.get().contains(name)) {
      findings.add(
          error(
              label.location(),
              "the label '%s' clashes with the token of that name; rename the label"
                  .formatted(name)));
    }
  }

  /** Among the names of a broken rule are its labels, so it is left out. */
  private Set<String> findUsedNames() {
    return grammar.rules().stream()
        .map(Rule::body)
        .filter(body -> body.all(Expr.Opaque.class).isEmpty())
        .flatMap(body -> body.all(Expr.Name.class).stream())
        .map(Expr.Name::name)
        .collect(Collectors.toSet());
  }

  private static boolean isSetOfTokens(Expr.Choice group) {
    return group.alternatives().size() > 1
        && group.alternatives().stream()
            .map(
                alternative ->
                    alternative.items().stream().filter(item -> !isOption(item)).toList())
            .allMatch(items -> items.size() == 1 && isToken(items.get(0)));
  }

  private static boolean isOption(Expr item) {
    return item instanceof Expr.Note note && note.kind() == Expr.Note.Kind.RIGHT_ASSOCIATIVE;
  }

  private static boolean isToken(Expr item) {
    return item instanceof Expr.Literal
        || (item instanceof Expr.Name use && Character.isUpperCase(use.name().charAt(0)));
  }

  private static Optional<Expr.Note> labelOf(Expr.Sequence alternative) {
    return alternative.note(Expr.Note.Kind.ALTERNATIVE_LABEL);
  }

  private static Finding error(Location place, String message) {
    return new Finding(Code.ANTLR_RESTRICTION, Severity.ERROR, place, message);
  }
}
