package dev.gramlens.editing;

import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.workspace.Model;
import java.util.List;

/** Finds rules as the author wrote them, before linking merges or rewrites them. */
public final class WrittenRules {
  private WrittenRules() {}

  /** The definitions of the rule that is named at the offset, else of the one around it. */
  public static List<Rule> at(Model model, GrammarFile file, int offset) {
    Span cursor = new Span(offset, offset);
    return file.rules().stream()
        .filter(rule -> rule.span().contains(cursor))
        .reduce((earlier, later) -> later)
        .map(
            around ->
                around.body().all(Expr.Name.class).stream()
                    .filter(name -> name.span().contains(cursor))
                    .map(name -> named(model, name.name()))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElseGet(() -> in(file, around.name())))
        .orElse(List.of());
  }

  /** The definitions of a name in the first file that has any, since that overrides the others. */
  public static List<Rule> named(Model model, String name) {
    return model.files().stream()
        .map(file -> in(file, name))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<Rule> in(GrammarFile file, String name) {
    return file.rules().stream().filter(rule -> rule.name().equals(name)).toList();
  }
}
