package dev.gramlens.cli;

import static java.util.stream.Collectors.joining;

import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Budget;
import dev.gramlens.core.InputException;
import dev.gramlens.core.Words;
import dev.gramlens.service.CompareMode;
import dev.gramlens.service.CompareRequest;
import dev.gramlens.service.CounterexampleJson;
import dev.gramlens.service.CounterexamplesRequest;
import dev.gramlens.service.EntryRule;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares the languages of two grammars, and explains the differences. */
@Command(
    name = "compare",
    description = "Prove two grammars equivalent, or show a sentence on which they differ.",
    footer = {
      "Examples:",
      "  gramlens compare New.g4 Old.g4",
      "  gramlens compare Query.g4 --against HEAD --all",
      "  gramlens compare New.g4 Old.g4 --start expression --timeout 30s",
      "  gramlens compare lenient.gram strict.gram --require superset",
      "  gramlens compare answer.g solution.g --mode parser",
      "",
      "Exit status: 0 proved, 1 the languages differ, 2 bad usage or unreadable input, 3 unknown."
    })
final class CompareCommand
    extends RequestCommand<CompareRequest.Parameters, CompareRequest.Result> {
  @Mixin CompareOptions options = new CompareOptions();

  @Option(
      names = "--all",
      order = 2,
      description = "List a sentence for each distinct cause of difference.")
  boolean all;

  @Option(
      names = "--limit",
      order = 3,
      paramLabel = "N",
      description = "List at most so many (default: 100). Implies --all.")
  @Nullable Integer limit;

  @Option(
      names = "--explain",
      order = 4,
      description = "Print the proof, in the grammars' own rule names.")
  boolean explain;

  @Option(
      names = "--all-entries",
      order = 4,
      description =
          "Compare each entry rule with the rule of the same name. The time allowed counts for"
              + " each.")
  boolean allEntries;

  @Override
  ExitStatus run() {
    if (allEntries) {
      return compareEntries();
    }
    if (!listsCauses()) {
      return super.run();
    }
    return status(
        answer(
                new CounterexamplesRequest(),
                CounterexamplesRequest.Parameters.of(params(), limit),
                this::printAll)
            .first());
  }

  @Override
  CompareRequest request() {
    return new CompareRequest();
  }

  @Override
  CompareRequest.Parameters params() {
    return options.params(search);
  }

  @Override
  ExitStatus status(CompareRequest.Result result) {
    return VerdictPrinter.status(result);
  }

  @Override
  void print(CompareRequest.Result result, Printer out) {
    VerdictPrinter.print(result, options.require, explain, printer(out), out);
    if (options.mode == CompareMode.AST && result.proof() != null) {
      out.line("Their parsers build the same tree for each sentence.");
    }
    if (options.mode == CompareMode.PARSER && result.proof() != null) {
      out.note(
          "These are the sentences that their predictive parsers accept; the rules may derive"
              + " more.");
    }
  }

  private boolean listsCauses() {
    return all || limit != null;
  }

  private ExitStatus compareEntries() {
    if (options.both.start != null || options.referenceStart != null) {
      throw new InputException("give either --all-entries or a start rule, not both");
    }
    EntryReport report = new EntryReport(options.require);
    // As JSON, only the report is printed.
    Printer text =
        format == Format.TEXT ? out() : new Printer(new PrintWriter(Writer.nullWriter()), false);
    Optional<List<EntryRule>> entries =
        EntryRule.of(snapshot(), params(), Budget.unlimited().withTimeout(search.timeoutMs));
    if (entries.filter(List::isEmpty).isPresent()) {
      compareFrom(null, report, text);
    }
    for (EntryRule entry : entries.orElse(List.of())) {
      text.add(Style.STRONG, "From '" + entry.name() + "':").endLine();
      if (entry.onlyIn().isPresent()) {
        report.addUnpaired(entry);
        report.printUnpaired(entry, printer(text)::name, text);
      } else {
        compareFrom(entry.name(), report, text);
      }
      text.endLine();
      text.flush();
    }
    report.printSummary(text);
    if (format == Format.JSON) {
      out().document(report.json());
    }
    return report.status();
  }

  /** Without a rule, each side starts from its own start rule. */
  private void compareFrom(@Nullable String rule, EntryReport report, Printer text) {
    CompareRequest.Parameters params = rule == null ? params() : params().startingAt(rule);
    if (listsCauses()) {
      CounterexamplesRequest.Result result =
          call(new CounterexamplesRequest(), CounterexamplesRequest.Parameters.of(params, limit));
      report.addCompared(rule, result.verdict(), result);
      printAll(result, text);
    } else {
      CompareRequest.Result result = call(request(), params);
      report.addCompared(rule, result.verdict(), result);
      print(result, text);
    }
  }

  /** The verdict follows the list, so that it is still on the screen after a long one. */
  private void printAll(CounterexamplesRequest.Result result, Printer out) {
    List<CounterexampleJson> examples = result.counterexamples();
    if (examples.isEmpty()) {
      print(result.first(), out);
      return;
    }
    CounterexamplePrinter printer = printer(out);
    for (int index = 0; index < examples.size(); index++) {
      out.add(Style.BAD, (index + 1) + ". ");
      printer.print(examples.get(index), false);
      out.endLine();
    }
    String bySide =
        Stream.of(Side.values())
            .map(
                side ->
                    examples.stream()
                            .filter(example -> example.acceptedBy().equals(side.id()))
                            .count()
                        + " only in "
                        + printer.name(side))
            .collect(joining(", "));
    out.add(Style.BAD, "different: ")
        .line(Words.count(examples.size(), "cause") + " found; " + bySide);
    if (result.unfinished()) {
      out.note("The list is cut short; allow more with --limit or --timeout.");
    }
    result.assumptions().forEach(out::note);
  }

  private CounterexamplePrinter printer(Printer out) {
    return new CounterexamplePrinter(out, options.grammars(), this::locate);
  }
}
