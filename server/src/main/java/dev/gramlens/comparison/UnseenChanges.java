package dev.gramlens.comparison;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.EndOfInput;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Production;
import dev.gramlens.grammar.Rule;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.grammar.Tool;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Names the differences between two grammars that can change what their parsers accept or build,
 * but that a comparison does not see.
 */
public final class UnseenChanges {
  private static final int MOST_NAMED = 5;

  /** How often the start rule reads EOF. */
  private enum Ending {
    NEVER,
    SOMETIMES,
    ALWAYS
  }

  private UnseenChanges() {}

  public static List<String> of(Both<Grammar> grammars) {
    List<String> notes = new ArrayList<>();
    Both<Map<String, List<String>>> code = grammars.map(UnseenChanges::codeByRule);
    List<String> changed =
        Stream.of(Side.values())
            .flatMap(side -> code.get(side).keySet().stream())
            .distinct()
            .filter(rule -> !Objects.equals(code.grammar().get(rule), code.reference().get(rule)))
            .map(Words::quoted)
            .toList();
    if (!changed.isEmpty()) {
      notes.add(
          "The predicates or lexer actions differ (in "
              + Words.list(changed, MOST_NAMED, "and")
              + "). They are not run, so the generated parsers may differ there.");
    }
    new OperatorTable(grammars.grammar())
        .differenceFrom(new OperatorTable(grammars.reference()))
        .ifPresent(
            phrase ->
                notes.add(
                    "The precedence of operators differs, as for "
                        + phrase
                        + ". Only sentences are compared, so the generated parsers may differ"
                        + " there."));
    Both<Ending> endings = grammars.map(UnseenChanges::ending);
    for (Side side : Side.values()) {
      if (grammars.get(side.other()).tool() == Tool.ANTLR
          && endings.get(side).compareTo(endings.get(side.other())) > 0) {
        notes.add(
            "Only the "
                + side.id()
                + (endings.get(side.other()) == Ending.NEVER ? "" : " always")
                + " reads EOF. Whole inputs are compared, but the parser of the "
                + side.other().id()
                + " may stop early and ignore the rest.");
      }
    }
    return notes;
  }

  private static Map<String, List<String>> codeByRule(Grammar grammar) {
    Map<String, List<String>> code = new LinkedHashMap<>();
    grammar.rules().forEach(rule -> addCode(rule, EnumSet.of(Expr.Note.Kind.PREDICATE), code));
    grammar
        .lexer()
        .entries()
        .forEach(
            entry ->
                addCode(
                    entry.rule(),
                    EnumSet.of(Expr.Note.Kind.PREDICATE, Expr.Note.Kind.ACTION),
                    code));
    return code;
  }

  private static void addCode(
      Rule rule, Set<Expr.Note.Kind> kinds, Map<String, List<String>> code) {
    Budget.checkpoint();
    rule.body().all(Expr.Note.class).stream()
        .filter(note -> kinds.contains(note.kind()))
        .map(
            note ->
                rule.source()
                    .text()
                    .substring(note.span().start(), note.span().end())
                    .replaceAll("\\s", ""))
        .forEach(text -> code.computeIfAbsent(rule.name(), name -> new ArrayList<>()).add(text));
  }

  private static Ending ending(Grammar grammar) {
    Cfg cfg = grammar.cfg();
    if (!EndOfInput.symbolsLeadingToEnd(cfg).get(cfg.start())) {
      return Ending.NEVER;
    }
    Predicate<Production> lacksEnd = production -> !production.body().contains(Terminal.END);
    return cfg.productionsOf(cfg.start()).stream().anyMatch(lacksEnd)
            && cfg.keeping(lacksEnd).shortest().isProductive(cfg.start())
        ? Ending.SOMETIMES
        : Ending.ALWAYS;
  }
}
