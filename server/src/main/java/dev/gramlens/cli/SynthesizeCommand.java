package dev.gramlens.cli;

import static java.util.Objects.requireNonNull;

import dev.gramlens.service.Examples;
import dev.gramlens.service.SynthesizeRequest;
import dev.gramlens.synthesis.Solution;
import dev.gramlens.workspace.TextFiles;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a grammar that fits examples. All else is a comment, so the output is a grammar file. */
@Command(
    name = "synthesize",
    description = "Find an LL(k) grammar, or additions to one, from examples.",
    footer = {
      "Examples:",
      "  gramlens synthesize sums.examples > sums.gram",
      "  gramlens synthesize loops.examples --sketch language.gram",
      "",
      "Exit status: 0 found, 1 nothing fits the bounds, 2 bad usage or unreadable input, 3 unknown."
    })
final class SynthesizeCommand
    extends RequestCommand<SynthesizeRequest.Parameters, SynthesizeRequest.Result> {
  @Parameters(
      paramLabel = "EXAMPLES",
      description =
          "A file with an example a line: '+ TOKEN...' to accept, '- TOKEN...' to reject.")
  Path examples = Path.of("");

  @Option(
      names = "--sketch",
      order = 10,
      paramLabel = "GRAMMAR",
      description = "Keep these rules and only add to them; the bounds are on the additions.")
  @Nullable Path sketch;

  @Option(
      names = {"-k", "--k"},
      order = 11,
      paramLabel = "N",
      description = "Tokens of lookahead (default: 1).")
  @Nullable Integer k;

  @Option(
      names = "--productions",
      order = 12,
      paramLabel = "N",
      description = "At most this many alternatives in all.")
  @Nullable Integer productions;

  @Option(
      names = "--nonterminals",
      order = 13,
      paramLabel = "N",
      description = "At most this many rules.")
  @Nullable Integer nonterminals;

  @Option(
      names = "--body-length",
      order = 14,
      paramLabel = "N",
      description = "At most this many symbols in an alternative (default: 6; with a sketch, 8).")
  @Nullable Integer bodyLength;

  @Option(names = "--table", order = 15, description = "Show the LL(k) table below the grammar.")
  boolean table;

  @Mixin GrammarOptions grammars = new GrammarOptions();

  @Override
  SynthesizeRequest request() {
    return new SynthesizeRequest();
  }

  @Override
  SynthesizeRequest.Parameters params() {
    Examples given = Examples.parse(examples.toString(), TextFiles.read(examples).text());
    return new SynthesizeRequest.Parameters(
        given.accept(),
        given.reject(),
        productions,
        nonterminals,
        bodyLength,
        k,
        sketch == null ? null : grammars.of(sketch),
        search.timeoutMs,
        search.seed);
  }

  @Override
  ExitStatus status(SynthesizeRequest.Result result) {
    return switch (result.verdict()) {
      case "found" -> ExitStatus.HOLDS;
      case "none" -> ExitStatus.FAILS;
      default -> ExitStatus.UNKNOWN;
    };
  }

  @Override
  void print(SynthesizeRequest.Result result, Printer out) {
    if (result.grammar() == null) {
      boolean none = status(result) == ExitStatus.FAILS;
      out.add(none ? Style.BAD : Style.DOUBTFUL, result.verdict() + ": ")
          .line(String.join(" ", result.notes()));
      if (!none) {
        out.note("allow more time with --timeout, or set --productions and --body-length");
      }
      return;
    }
    out.add(Style.GOOD, "# found: ")
        .line(
            "LL("
                + result.k()
                + "), fits every example"
                + (result.smallest() ? "" : "; fewer productions may be enough"));
    result.notes().forEach(note -> out.line("# " + note));
    if (result.additions() != null) {
      printAdditions(result.additions(), out);
    }
    result.grammar().lines().forEach(out::line);
    if (table) {
      out.endLine();
      new TablePrinter(requireNonNull(result.table()), false, out).table();
    }
  }

  private static void printAdditions(List<Solution.Addition> additions, Printer out) {
    if (additions.isEmpty()) {
      out.line("# The sketch needs no addition.");
    }
    for (Solution.Addition added : additions) {
      out.add(Style.GOOD, "# added: ")
          .line(
              added.group() == null
                  ? added.rule() + " -> " + added.alternative()
                  : added.alternative() + " to " + added.group() + " in " + added.rule());
    }
  }
}
