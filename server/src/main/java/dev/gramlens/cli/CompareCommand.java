package dev.gramlens.cli;

import dev.gramlens.comparison.model.Both;
import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Location;
import dev.gramlens.core.Words;
import dev.gramlens.service.CompareRequest;
import dev.gramlens.service.CounterexampleJson;
import dev.gramlens.service.RejectionJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares the languages of two grammars, and explains a difference. */
@Command(
    name = "compare",
    description = "Look for a sentence that only one of two grammars accepts.",
    footer = {
      "Examples:",
      "  gramlens compare New.g4 Old.g4",
      "  gramlens compare New.g4 Old.g4 --start expression --timeout 30s",
      "  gramlens compare lenient.gram strict.gram --require superset",
      "",
      "Exit status: 1 the languages differ, 2 bad usage or unreadable input, 3 no difference was"
          + " found."
    })
final class CompareCommand
    extends RequestCommand<CompareRequest.Parameters, CompareRequest.Result> {
  private static final String INDENT = "    ";
  private static final int MOST_EXPECTED = 8;
  private static final int LONGEST_TREE = 400;

  @Parameters(index = "0", paramLabel = "GRAMMAR", description = "The grammar in question.")
  Path grammar = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "REFERENCE",
      description = "The grammar to hold it against.")
  Path reference = Path.of("");

  @Option(
      names = "--require",
      order = 1,
      paramLabel = "RELATION",
      description =
          "equal (default); subset: the reference must accept all that the grammar does; superset:"
              + " the other way round.")
  Requirement require = Requirement.EQUAL;

  @Mixin GrammarOptions grammars = new GrammarOptions();

  @Override
  CompareRequest request() {
    return new CompareRequest();
  }

  @Override
  CompareRequest.Parameters params() {
    return new CompareRequest.Parameters(
        grammars.of(grammar),
        grammars.of(reference),
        null,
        require.id(),
        null,
        false,
        search.timeoutMs,
        search.seed);
  }

  @Override
  ExitStatus status(CompareRequest.Result result) {
    return result.counterexample() == null ? ExitStatus.UNKNOWN : ExitStatus.FAILS;
  }

  @Override
  void print(CompareRequest.Result result, Printer out) {
    CounterexampleJson example = result.counterexample();
    if (example == null) {
      out.add(Style.DOUBTFUL, "unknown: ").line(extent(result.checkedUpToLength()));
    } else {
      printDifference(example, out);
    }
    result.assumptions().forEach(assumption -> out.add(Style.NOTE, "note: ").line(assumption));
  }

  private static String extent(@Nullable Integer checked) {
    return checked == null
        ? "time ran out before any length was checked; allow more with --timeout"
        : "no counterexample has up to "
            + Words.count(checked, "token")
            + "; a longer one may exist";
  }

  private void printDifference(CounterexampleJson example, Printer out) {
    Side side = side(example.acceptedBy());
    out.add(Style.BAD, "different: ")
        .line(
            "only "
                + file(side)
                + " accepts "
                + (example.tokens().isEmpty() ? "the empty sentence" : "this sentence"));
    if (!example.tokens().isEmpty()) {
      String tokens = String.join(" ", example.tokens());
      if (example.text() != null && !example.text().equals(tokens)) {
        out.add(INDENT).add(Style.STRONG, example.text()).endLine();
      }
      out.add(INDENT).add(Style.STRONG, tokens).endLine();
      if (example.noText() != null) {
        out.add(Style.FAINT, INDENT + "no text: " + example.noText().message()).endLine();
      }
    }
    out.add(Style.FAINT, INDENT + "tree: " + Words.shorten(example.tree().text(), LONGEST_TREE))
        .endLine();
    out.line(file(side.other()) + " " + rejection(example));
    for (CounterexampleJson.Cause cause : example.locations()) {
      Location place = locate(cause.location(), grammars.of(file(side(cause.side()))));
      out.add(Style.STRONG, Places.of(place) + ": ").line(cause.message());
      new FindingPrinter(out).excerpt(place, Style.NOTE);
    }
  }

  private static String rejection(CounterexampleJson example) {
    RejectionJson rejection = example.rejection();
    List<String> expected = new ArrayList<>(rejection.couldEnd() ? List.of("the end") : List.of());
    rejection.expected().forEach(token -> expected.add(RejectionJson.shown(token)));
    if (expected.isEmpty()) {
      return "accepts no sentence at all";
    }
    String place =
        rejection.position() < example.tokens().size()
            ? "token "
                + (rejection.position() + 1)
                + ", "
                + RejectionJson.shown(example.tokens().get(rejection.position()))
            : "the end";
    return "is stuck at "
        + place
        + ", where it expects "
        + Words.list(expected, MOST_EXPECTED, "or");
  }

  private static Side side(String id) {
    return Side.valueOf(id.toUpperCase(Locale.ROOT));
  }

  private Path file(Side side) {
    return new Both<>(grammar, reference).get(side);
  }
}
