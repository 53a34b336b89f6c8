package dev.gramlens.testing;

import dev.gramlens.core.Budget;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.grammar.Grammar;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Runs an analysis on {@link Fixture}s, keeping its findings of the given codes, or all if none are
 * given.
 */
public final class FixtureChecker {
  private final BiFunction<Grammar, Budget, List<Finding>> analysis;
  private final Set<Code> codes;

  public FixtureChecker(BiFunction<Grammar, Budget, List<Finding>> analysis, Code... codes) {
    this.analysis = analysis;
    this.codes = Set.of(codes.length == 0 ? Code.values() : codes);
  }

  /** Checks the rules of a combined ANTLR grammar. */
  public void antlr(String rules, String... expectedLines) {
    check("G.g4", "grammar G;\n" + rules, expectedLines);
  }

  public void textbook(String rules, String... expectedLines) {
    check("g.gram", rules, expectedLines);
  }

  public void check(String fileName, String marked, String... expectedLines) {
    Fixture fixture = new Fixture(marked);
    Grammar grammar = Grammars.linked(fileName, fixture.text()).grammar();
    fixture.check(
        analysis.apply(grammar, Budget.unlimited()).stream()
            .filter(finding -> codes.contains(finding.code()))
            .toList(),
        expectedLines);
  }
}
