package dev.gramlens.refactoring;

import dev.gramlens.core.Span;
import dev.gramlens.grammar.Expr;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Rule;
import dev.gramlens.notation.Notation;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** The selection in a parser rule at which refactorings are asked for. */
record Site(Page page, Grammar grammar, Rule rule, Span selection) {
  Syntax syntax() {
    return page.syntax();
  }

  Obstacles obstacles() {
    return new Obstacles(page, grammar);
  }

  /** A name for a new rule that serves {@code owner}, as it is written. */
  String freshName(Rule owner, String role, Set<String> taken) {
    boolean primes = page.file().notation() == Notation.TEXTBOOK;
    String name =
        IntStream.iterate(1, count -> count + 1)
            .mapToObj(
                count ->
                    owner.name()
                        + (primes ? "'".repeat(count) : "_" + role + (count == 1 ? "" : count)))
            .filter(
                candidate ->
                    grammar.rule(candidate).isEmpty()
                        && grammar.vocabulary().spelled(candidate).isEmpty()
                        && taken.add(candidate))
            .findFirst()
            .orElseThrow();
    return page.spelled(name, page.definitions(owner.name()).get(0));
  }

  String freshName(String role) {
    return freshName(rule, role, new HashSet<>());
  }

  static boolean isNamed(Expr item, String name) {
    return item instanceof Expr.Name use && use.name().equals(name);
  }
}
