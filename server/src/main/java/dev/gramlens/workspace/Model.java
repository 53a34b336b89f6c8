package dev.gramlens.workspace;

import dev.gramlens.core.Code;
import dev.gramlens.core.Finding;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Location;
import dev.gramlens.core.Severity;
import dev.gramlens.core.Source;
import dev.gramlens.core.Typos;
import dev.gramlens.core.Words;
import dev.gramlens.grammar.Cfg;
import dev.gramlens.grammar.Grammar;
import dev.gramlens.grammar.Terminal;
import dev.gramlens.notation.GrammarFile;
import dev.gramlens.notation.Linked;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A linked grammar with its settings: what every request works on. */
public final class Model {
  /**
   * With one of these as an error, the grammar that was read is not the one that the author means.
   */
  private static final Set<Code> UNSOUND =
      EnumSet.of(
          Code.SYNTAX_ERROR, Code.DUPLICATE_RULE, Code.MISSING_IMPORT, Code.UNDEFINED_SYMBOL);

  private final Links.Link link;
  private final List<Finding> findings;
  private final Settings settings;
  private final Grammar grammar;
  private final boolean startRequested;

  Model(
      Links.Link link,
      Neighbourhood neighbourhood,
      Settings configured,
      boolean obeysComments,
      @Nullable String start) {
    this.link = link;
    this.startRequested = start != null;
    this.findings =
        Stream.concat(
                ImportFindings.of(link, neighbourhood).stream(), link.suspectCharacters().stream())
            .toList();
    Grammar linked = link.linked().grammar();
    List<GrammarFile> files = link.linked().files();
    Function<GrammarFile, Settings> commented =
        file -> obeysComments ? Directives.of(file).settings() : Settings.NONE;
    this.settings =
        configured.withLookaheadOf(files.get(0)).overriddenBy(commented.apply(files.get(0)));
    List<String> entries = new ArrayList<>();
    if (start != null) {
      entries.add(existing(start, link.linked(), findings));
    }
    entries.addAll(settings.start());
    files.stream().skip(1).forEach(part -> entries.addAll(commented.apply(part).start()));
    this.grammar = linked.withEntries(entries);
  }

  /** The grammar, with the requested start rule and the configured ones as its first entries. */
  public Grammar grammar() {
    return grammar;
  }

  public Settings settings() {
    return settings;
  }

  /** The root file. */
  public Source source() {
    return files().get(0).source();
  }

  /** The root file, then those that it imports or takes tokens from. */
  public List<GrammarFile> files() {
    return link.linked().files();
  }

  public Optional<GrammarFile> file(String uri) {
    return files().stream().filter(file -> file.source().uri().equals(uri)).findFirst();
  }

  /** The findings about syntax and names in all of the files, before any setting is applied. */
  public List<Finding> findings() {
    return findings;
  }

  /** The name of the start rule; an {@link InputException} if there are no parser rules. */
  public String start() {
    if (grammar.rules().isEmpty()) {
      throw new InputException(
          name(source())
              + " has no parser rules"
              + (grammar.lexer().exists() ? "; name the parser grammar that uses this lexer" : ""));
    }
    return grammar.entries().get(0);
  }

  /** Whether the request has named the start rule. */
  public boolean isStartRequested() {
    return startRequested;
  }

  /** The sentences of the start rule. */
  public Cfg language() {
    return grammar.language(start());
  }

  /**
   * Refuses, with the diagnostics, a grammar of which a part is not known. No setting hides that.
   */
  public void requireSound() {
    refuse(errors(findings()), source());
    if (!isSound()) {
      throw new InputException(
          name(source()) + " has parts whose language is not known, so no verdict can rest on it",
          findings().stream()
              .filter(
                  finding ->
                      finding.code() == Code.UNSUPPORTED || finding.code() == Code.UNDEFINED_SYMBOL)
              .toList());
    }
  }

  /** Whether {@link #requireSound} lets it pass. */
  public boolean isSound() {
    return errors(findings()).isEmpty()
        && grammar.vocabulary().terminals().stream()
            .noneMatch(terminal -> terminal.kind() == Terminal.Kind.PLACEHOLDER);
  }

  Set<String> fileNames() {
    return link.fileNames();
  }

  private static String existing(String rule, Linked linked, List<Finding> findings) {
    Set<String> rules = linked.grammar().ruleNames();
    if (!rules.contains(rule)) {
      Source root = linked.files().get(0).source();
      // A syntax error or a missing import may be what hides the rule.
      refuse(errors(findings), root);
      throw new InputException(
          name(root)
              + " has no rule "
              + Words.quoted(rule)
              + " to start from"
              + Typos.suggestion(rule, rules));
    }
    return rule;
  }

  private static List<Finding> errors(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.severity() == Severity.ERROR && UNSOUND.contains(finding.code()))
        .toList();
  }

  private static void refuse(List<Finding> errors, Source root) {
    if (!errors.isEmpty()) {

      throw new InputException(
          name(root)
              + " has "
              + Words.count(errors.size(), "error")
              + " to fix first ("
              + placed(errors.get(0))
              + ")",
          errors);
    }
  }

  private static String placed(Finding finding) {
    Location place = finding.location();
    return name(place.source()) + ":" + (place.start().line() + 1) + ": " + finding.message();
  }

  private static String name(Source source) {
    return Words.visible(source.fileName());
  }
}
