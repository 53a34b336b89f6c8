package dev.gramlens.grammar;

import java.util.List;

/**
 * How ANTLR reads a directly left-recursive rule: as operators that the order of the alternatives
 * disambiguates. Such a rule is lowered to {@code prefix* primary (suffix | binary prefix*
 * primary)*}, which has the same language and none of the ambiguity that precedence settles.
 */
public final class OperatorRule {
  private OperatorRule() {}

  /** Whether ANTLR rewrites the rule: some alternatives start with its name, and not all. */
  public static boolean applies(Rule rule) {
    int recursive = 0;
    for (Expr.Sequence alternative : rule.alternatives()) {
      if (startsWithItself(rule, alternative)) {
        if (alternative.matchingItems().size() == 1) {
          return false;
        }
        recursive++;
      }
    }
    return recursive > 0 && recursive < rule.alternatives().size();
  }

  /** BINARY, SUFFIX, PREFIX, or ALTERNATIVE for a primary. */
  static Origin.Role role(Rule rule, Expr.Sequence alternative) {
    List<Expr> items = alternative.matchingItems();
    boolean endsWithItself = items.size() > 1 && isItself(rule, items.get(items.size() - 1));
    if (startsWithItself(rule, alternative)) {
      return endsWithItself ? Origin.Role.BINARY : Origin.Role.SUFFIX;
    }
    return endsWithItself && !isItself(rule, items.get(0))
        ? Origin.Role.PREFIX
        : Origin.Role.ALTERNATIVE;
  }

  /** Code in front of the name hides the recursion from ANTLR; labels and options do not. */
  public static boolean startsWithItself(Rule rule, Expr.Sequence alternative) {
    for (Expr item : alternative.items()) {
      if (!(item instanceof Expr.Note note)) {
        return isItself(rule, item);
      }
      if (note.kind() == Expr.Note.Kind.ACTION || note.kind() == Expr.Note.Kind.PREDICATE) {
        return false;
      }
    }
    return false;
  }

  private static boolean isItself(Rule rule, Expr item) {
    return item instanceof Expr.Name name && name.name().equals(rule.name());
  }
}
