package dev.gramlens.cli;

import static java.util.Objects.requireNonNullElse;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import dev.gramlens.service.CompareMode;
import dev.gramlens.service.CompareRequest;
import dev.gramlens.service.RejectionJson;
import dev.gramlens.workspace.GrammarRef;
import dev.gramlens.workspace.Uris;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code compare} that say what is compared. */
final class CompareOptions {
  /** A token may itself hold an equals sign, as in {@code '=='=EQ}. */
  private static final Pattern PAIR = Pattern.compile("('.+?'|\".+?\"|.+?)=(.+)");

  @Parameters(index = "0", paramLabel = "GRAMMAR", description = "The grammar in question.")
  Path grammar = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "REFERENCE",
      description = "The grammar to hold it against.")
  @Nullable Path reference;

  @Option(
      names = "--against",
      order = 1,
      paramLabel = "REV",
      description =
          "Read the reference from this git revision. Without REFERENCE, it is GRAMMAR's own file.")
  @Nullable String revision;

  @Option(
      names = "--require",
      order = 4,
      paramLabel = "RELATION",
      description =
          "equal (default); subset: the reference must accept all that the grammar does; superset:"
              + " the other way round.")
  Requirement require = Requirement.EQUAL;

  @Option(
      names = "--mode",
      order = 4,
      paramLabel = "MODE",
      description =
          "language (default): what the rules derive; parser: what their predictive parsers"
              + " accept; ast: also the trees that ^ and ! build.")
  CompareMode mode = CompareMode.LANGUAGE;

  @Option(
      names = "--tokens-only",
      order = 5,
      description = "Compare sequences of tokens, and leave the lexers out.")
  boolean tokensOnly;

  @Option(
      names = "--token-map",
      order = 6,
      paramLabel = "A=B",
      description = "The grammar's token A is the reference's token B. Repeat it for each pair.")
  List<String> tokenPairs = new ArrayList<>();

  @Mixin GrammarOptions both = new GrammarOptions();

  @Option(
      names = "--reference-start",
      order = 72,
      paramLabel = "RULE",
      description = "The reference's start rule, in place of --start.")
  @Nullable String referenceStart;

  @Option(
      names = "--reference-notation",
      order = 73,
      paramLabel = "NAME",
      description = "The reference's notation, in place of --notation.")
  @Nullable String referenceNotation;

  Both<GrammarRef> grammars() {
    if (reference == null && revision == null && referenceStart == null) {
      throw new InputException(
          "name a reference to compare with: a second file, or a git revision with --against");
    }
    return new Both<>(
        both.of(grammar),
        new GrammarRef(
            Uris.of(requireNonNullElse(reference, grammar)),
            both.pipedText(requireNonNullElse(reference, grammar)),
            revision,
            referenceStart == null ? both.start : referenceStart,
            referenceNotation == null ? both.notation : referenceNotation));
  }

  CompareRequest.Parameters params(SearchOptions search) {
    Both<GrammarRef> grammars = grammars();
    return new CompareRequest.Parameters(
        grammars.grammar(),
        grammars.reference(),
        mode.id(),
        require.id(),
        pairs("--token-map", "tokens", tokenPairs),
        tokensOnly,
        search.timeoutMs,
        search.seed);
  }

  /** Reads the values of an option that pairs {@code things} as A=B. */
  static Map<String, String> pairs(String option, String things, List<String> values) {
    Map<String, String> map = new LinkedHashMap<>();
    for (String pair : values) {
      Matcher sides = PAIR.matcher(pair);
      if (!sides.matches()) {
        throw new InputException(
            option + " takes two " + things + " as A=B, not " + Words.quoted(pair));
      }
      if (map.put(sides.group(1), sides.group(2)) != null) {
        throw new InputException(
            option + " names " + RejectionJson.shown(sides.group(1)) + " twice");
      }
    }
    return map;
  }
}
