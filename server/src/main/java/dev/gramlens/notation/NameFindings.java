package dev.gramlens.notation;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Typos;
import dev.gramlens.grammar.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects what linking has to say about names, in the same words for every notation. */
public final class NameFindings {
  /**
   * Each suggestion compares a name with all others, so a file of undefined names gets only some.
   */
  private static final int MOST_SUGGESTIONS = 100;

  private final List<Finding> findings = new ArrayList<>();
  private int suggestions;

  public NameFindings(Collection<GrammarFile> files) {
    files.forEach(file -> findings.addAll(file.findings()));
  }

  public void add(Finding finding) {
    findings.add(finding);
  }

  public void undefined(
      Severity severity, Location use, String name, String message, Collection<String> candidates) {
    undefined(severity, use, name, message, () -> candidates);
  }

  /** The same, for candidates that take time to list. */
  public void undefined(
      Severity severity,
      Location use,
      String name,
      String message,
      Supplier<Collection<String>> candidates) {
    Optional<String> meant =
        suggestions++ < MOST_SUGGESTIONS ? Typos.nearest(name, candidates.get()) : Optional.empty();
    Finding finding =
        new Finding(
            Code.UNDEFINED_SYMBOL,
            severity,
            use,
            message + meant.map(other -> "; did you mean '" + other + "'?").orElse(""));
    add(
        meant
            .map(
                other ->
                    finding.withFix(
                        "Change to '" + other + "'",
                        use,
                        use.source().text(use.span()).replace(name, other)))
            .orElse(finding));
  }

  public void duplicate(Severity severity, Rule again, Rule first) {
    add(
        new Finding(
                Code.DUPLICATE_RULE,
                severity,
                again.location(),
                "'"
                    + again.name()
                    + "' is already defined; rename this rule, or join the two with '|'")
            .withRelated(first.location(), "the first definition of '" + first.name() + "'"));
  }

  public List<Finding> all() {
    return List.copyOf(findings);
  }
}
