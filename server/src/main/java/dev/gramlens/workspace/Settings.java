package dev.gramlens.workspace;

import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Limits;
import dev.gramlens.core.Severity;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Notation;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The settings of one grammar file, from one place or from several laid over each other.
 *
 * @param start entry rules; the first that the grammar has is its start rule
 * @param reference the URI of the grammar that this one should agree with
 * @param require how it should agree
 * @param tokenMap from its tokens to the reference's
 * @param mapping from its rules to the reference's rules that they refine
 * @param k the tokens of lookahead that the parser may use
 * @param severities by code; an empty value turns the code off
 * @param problems what is wrong with the settings file
 */
public record Settings(
    List<String> start,
    Optional<String> reference,
    Optional<Requirement> require,
    Map<String, String> tokenMap,
    Map<String, String> mapping,
    OptionalInt k,
    Map<Code, Optional<Severity>> severities,
    Optional<Notation> notation,
    List<Path> importPaths,
    List<Finding.Related> problems) {
  static final Settings NONE = of(List.of(), Optional.empty(), Optional.empty());

  static Settings of(
      List<String> start, Optional<String> reference, Optional<Requirement> require) {
    return new Settings(
        start,
        reference,
        require,
        Map.of(),
        Map.of(),
        OptionalInt.empty(),
        Map.of(),
        Optional.empty(),
        List.of(),
        List.of());
  }

  public int lookahead() {
    return k.orElse(1);
  }

  /** The finding with its configured severity; nothing if its code is turned off. */
  public Optional<Finding> apply(Finding finding) {
    Optional<Severity> configured = severities.get(finding.code());
    return configured == null ? Optional.of(finding) : configured.map(finding::withSeverity);
  }

  /** A {@code .g} file states its own k, as {@code options { k = 2; }}. */
  Settings withLookaheadOf(GrammarFile file) {
    OptionalInt own =
        file.declarations(Declaration.Kind.OPTION).stream()
            .filter(
                option ->
                    file.notation() == Notation.ANTLR3
                        && option.name().equals("k")
                        && option.value().matches("[1-9][0-9]{0,8}"))
            .mapToInt(option -> Math.min(Limits.LOOKAHEAD, Integer.parseInt(option.value())))
            .findFirst();
    return own.isEmpty()
        ? this
        : new Settings(
            start,
            reference,
            require,
            tokenMap,
            mapping,
            own,
            severities,
            notation,
            importPaths,
            problems);
  }

  Settings withProblems(List<Finding.Related> others) {
    return new Settings(
        start, reference, require, tokenMap, mapping, k, severities, notation, importPaths, others);
  }

  Settings overriddenBy(Settings nearer) {
    Map<Code, Optional<Severity>> merged = new HashMap<>(severities);
    merged.putAll(nearer.severities);
    return new Settings(
        nearer.start.isEmpty() ? start : nearer.start,
        nearer.reference.or(() -> reference),
        nearer.require.or(() -> require),
        nearer.tokenMap.isEmpty() ? tokenMap : nearer.tokenMap,
        nearer.mapping.isEmpty() ? mapping : nearer.mapping,
        nearer.k.isPresent() ? nearer.k : k,
        merged,
        nearer.notation.or(() -> notation),
        Stream.concat(nearer.importPaths.stream(), importPaths.stream()).toList(),
        Stream.concat(problems.stream(), nearer.problems.stream()).toList());
  }
}
