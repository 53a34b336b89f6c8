package dev.gramlens.service;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Source;
import dev.gramlens.core.Typos;
import dev.gramlens.core.Words;
import dev.gramlens.notation.Declaration;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.workspace.Directives;
import dev.gramlens.workspace.Model;
import dev.gramlens.workspace.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the findings of a whole grammar into those of one file, as its settings want them. */
final class Presentation {
  private static final Comparator<Finding> TEXT_ORDER =
      Comparator.<Finding>comparingInt(finding -> finding.location().span().start())
          .thenComparing(Finding::severity)
          .thenComparing(Finding::code)
          .thenComparing(Finding::message);

  private static final String ORIGIN = "the error is here";

  private Presentation() {}

  /** The place of the error in a part, if this finding only repeats it in the root file. */
  static Optional<Location> origin(Finding finding) {
    return finding.related().stream()
        .filter(related -> related.message().equals(ORIGIN))
        .map(Finding.Related::location)
        .findFirst();
  }

  static List<Finding> of(
      List<Finding> findings, GrammarFile file, Model model, Settings settings) {
    Source source = file.source();
    Directives directives = Directives.of(file);
    List<Finding> all =
        new ArrayList<>(
            findings.stream().filter(finding -> finding.location().isIn(source.uri())).toList());
    all.addAll(directives.problems(model.grammar().ruleNames()));
    settings
        .problems()
        .forEach(
            problem ->
                all.add(
                    badSetting(source, "gramlens.json: " + problem.message())
                        .withRelated(problem.location(), "the settings file")));
    if (model.source().uri().equals(source.uri())) {
      unknownStart(model, settings).ifPresent(all::add);
      all.addAll(errorsInParts(findings, model));
    }
    all.removeIf(directives::ignores);
    return AmbiguityQuota.applied(all).stream()
        .flatMap(finding -> settings.apply(finding).stream())
        .sorted(TEXT_ORDER)
        .toList();
  }

  /** One list of start rules may serve several grammars, so it is wrong only if none of it fits. */
  private static Optional<Finding> unknownStart(Model model, Settings settings) {
    Set<String> rules = model.grammar().ruleNames();
    if (rules.isEmpty()
        || !settings.start().equals(model.settings().start())
        || settings.start().stream().anyMatch(rules::contains)) {
      return Optional.empty();
    }
    return settings.start().stream()
        .findFirst()
        .map(
            rule ->
                badSetting(
                    model.source(),
                    "the settings name the start rule "
                        + Words.quoted(rule)
                        + ", which this grammar does not have"
                        + Typos.suggestion(rule, rules)));
  }

  /** An error in a part breaks the whole, so the root file shows the first of each part. */
  private static List<Finding> errorsInParts(List<Finding> findings, Model model) {
    List<Finding> shown = new ArrayList<>();
    for (GrammarFile part : model.files().subList(1, model.files().size())) {
      Source source = part.source();
      Directives directives = Directives.of(part);
      findings.stream()
          .filter(
              finding ->
                  finding.severity() == Severity.ERROR
                      && finding.location().isIn(source.uri())
                      && !directives.ignores(finding))
          .min(TEXT_ORDER)
          .ifPresent(
              first ->
                  shown.add(
                      new Finding(
                              first.code(),
                              Severity.ERROR,
                              referenceTo(part, model.files().get(0)),
                              "in " + Words.visible(source.fileName()) + ": " + first.message())
                          .withRelated(first.location(), ORIGIN)));
    }
    return shown;
  }

  /** Where the root names the part, or else where it names any other file. */
  private static Location referenceTo(GrammarFile part, GrammarFile root) {
    List<Declaration> references = root.references();
    Stream<Declaration> direct =
        references.stream()
            .filter(
                reference ->
                    part.source()
                        .fileName()
                        .startsWith(
                            reference.name().substring(reference.name().lastIndexOf('/') + 1)
                                + "."));
    return root.source()
        .at(
            Stream.concat(direct, references.stream())
                .findFirst()
                .map(Declaration::span)
                .orElse(root.source().line(0)));
  }

  private static Finding badSetting(Source source, String message) {
    return new Finding(Code.INVALID_SETTING, Severity.WARNING, source.at(source.line(0)), message);
  }
}
