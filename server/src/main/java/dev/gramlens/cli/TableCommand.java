package dev.gramlens.cli;

import static java.util.Objects.requireNonNull;

import dev.gramlens.core.Words;
import dev.gramlens.service.TableJson;
import dev.gramlens.service.TableRequest;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the sets, the LL(k) table and the conflicts of a grammar. */
@Command(
    name = "table",
    description = "Show nullable, FIRST, FOLLOW, the LL(k) table and its conflicts.",
    footer = {
      "Examples:",
      "  gramlens table sums.gram",
      "  gramlens table sums.gram -k 2",
      "  gramlens table Calc.g4 --rule term --why",
      "",
      "Exit status: 0 LL(k), 1 conflicts, 2 bad usage or unreadable input, 3 time ran out."
    })
final class TableCommand extends RequestCommand<TableRequest.Parameters, TableJson> {
  @Parameters(paramLabel = "GRAMMAR", description = "The grammar file.")
  Path grammar = Path.of("");

  @Option(
      names = {"-k", "--k"},
      order = 10,
      paramLabel = "N",
      description = "Tokens of lookahead. Default: the configured k, else 1.")
  @Nullable Integer k;

  @Option(
      names = "--rule",
      order = 11,
      paramLabel = "RULE",
      description = "List only this rule, with its sets in full.")
  @Nullable String rule;

  @Option(
      names = "--why",
      order = 12,
      description = "Show the chain of rules that puts each token in a set.")
  boolean why;

  @Mixin GrammarOptions grammars = new GrammarOptions();

  @Override
  TableRequest request() {
    return new TableRequest();
  }

  @Override
  TableRequest.Parameters params() {
    return new TableRequest.Parameters(
        grammars.of(grammar), k, rule, search.timeoutMs, search.seed);
  }

  @Override
  ExitStatus status(TableJson result) {
    return switch (result.verdict()) {
      case "ll" -> ExitStatus.HOLDS;
      case "conflicts" -> ExitStatus.FAILS;
      default -> ExitStatus.UNKNOWN;
    };
  }

  @Override
  void print(TableJson result, Printer out) {
    TablePrinter printer = new TablePrinter(result, rule != null, out);
    printer.sets();
    if (why) {
      printer.chains();
    }
    printer.table();
    result.conflicts().forEach(conflict -> printConflict(conflict, out));
    String property = "LL(" + result.k() + ")";
    switch (status(result)) {
      case HOLDS -> out.add(Style.GOOD, property + ": ").line("no conflicts");
      case FAILS -> out.add(Style.BAD, "not " + property + ": ").line(summary(result));
      default ->
          out.add(Style.DOUBTFUL, "unknown: ")
              .line("time or memory ran out; allow more time with --timeout");
    }
    result.notes().forEach(out::note);
  }

  private String summary(TableJson result) {
    String count = Words.count(result.conflicts().size(), "conflict");
    if (rule != null) {
      return (result.conflicts().isEmpty() ? "the conflicts lie outside " : count + " in ")
          + Words.quoted(rule);
    }
    if (result.unfinished()
        || result.conflicts().stream().anyMatch(conflict -> conflict.leastK() == null)) {
      return count;
    }
    return count
        + "; the grammar is LL("
        + result.conflicts().stream()
            .mapToInt(conflict -> requireNonNull(conflict.leastK()))
            .max()
            .orElseThrow()
        + ")";
  }

  private void printConflict(TableJson.ConflictJson conflict, Printer out) {
    out.add(
            Style.STRONG,
            Places.of(locate(conflict.choices().get(1).location(), grammars.of(grammar))) + ": ")
        .add(Style.BAD, "conflict")
        .line(" in " + TablePrinter.label(conflict.rule(), conflict.part()));
    conflict.choices().forEach(choice -> out.line("    " + choice.number() + ". " + choice.text()));
    conflict.explanation().forEach(line -> out.line("    " + line));
    out.endLine();
  }
}
