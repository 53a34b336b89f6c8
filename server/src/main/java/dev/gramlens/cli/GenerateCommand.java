package dev.gramlens.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonPrimitive;
import dev.gramlens.core.Budget;
import dev.gramlens.core.Limits;
import dev.gramlens.service.GenerateRequest;
import dev.gramlens.service.Generation;
import dev.gramlens.service.SentenceJson;
import dev.gramlens.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints sentences as they are found, and keeps none of them. */
@Command(
    name = "generate",
    description = "Make sentences of a grammar: varied, uniform, numbered, shortest or covering.",
    footer = {
      "Examples:",
      "  gramlens generate Expr.g4",
      "  gramlens generate Expr.g4 --length 30 --count 1000 --seed 7",
      "  gramlens generate Expr.g4 --length 30 --count 0",
      "  gramlens generate Expr.g4 --cover --out tests",
      "",
      "Without --timeout, each sentence is allowed 5s and the run has no limit.",
      "",
      "Exit status: 0 done, 1 there is no such sentence, 2 bad usage or unreadable input, 3 time"
          + " ran out."
    })
final class GenerateCommand extends Subcommand {
  /** Looking for a closed pipe flushes the output, so a long run does it only now and then. */
  private static final int SENTENCES_PER_FLUSH = 128;

  @Parameters(index = "0", paramLabel = "GRAMMAR", description = "The grammar file.")
  Path grammar = Path.of("");

  @Option(
      names = {"-n", "--count"},
      order = 1,
      paramLabel = "N",
      description = "The most sentences to give (default: 10; 1 with --index; all with --cover).")
  @Nullable Integer count;

  @Option(
      names = "--length",
      order = 2,
      paramLabel = "N",
      description =
          "Count the trees of exactly N tokens (at most "
              + Limits.COUNTED_LENGTH
              + "), and sample them uniformly.")
  @Nullable Integer length;

  @Option(
      names = "--index",
      order = 3,
      paramLabel = "I",
      description = "Start at tree number I, from 0, and go on in order.")
  @Nullable String index;

  @Option(
      names = "--shortest",
      order = 4,
      description = "List sentences shortest first, each once.")
  boolean shortest;

  @Option(
      names = "--cover",
      order = 5,
      description = "Give a small set that uses every alternative, loop and optional part.")
  boolean cover;

  @Option(
      names = "--out",
      order = 6,
      paramLabel = "DIR",
      description = "Write each sentence to a file of its own in DIR.")
  @Nullable Path folder;

  @Option(
      names = "--format",
      order = 60,
      paramLabel = "FORMAT",
      description = "text (default) or json.")
  RequestCommand.Format format = RequestCommand.Format.TEXT;

  @Mixin GrammarOptions grammars = new GrammarOptions();
  @Mixin SearchOptions search = new SearchOptions();

  @Override
  ExitStatus run() {
    Supplier<Budget> budgets = budgets();
    Optional<Generation> prepared =
        budgets.get().prepare(() -> new Generation(new Workspace().snapshot(), params()));
    if (prepared.isEmpty()) {
      new SentencePrinter(out(), format).finish(GenerateRequest.Result.UNREAD, err());
      return ExitStatus.UNKNOWN;
    }
    return stream(prepared.get(), budgets);
  }

  private ExitStatus stream(Generation generation, Supplier<Budget> budgets) {
    Optional<SentenceFolder> files = Optional.ofNullable(folder).map(SentenceFolder::new);
    SentencePrinter printer = new SentencePrinter(out(), format);
    int given = 0;
    for (Optional<SentenceJson> next = generation.next(budgets.get());
        next.isPresent();
        next = generation.next(budgets.get())) {
      SentenceJson sentence = next.get();
      files.ifPresent(target -> target.add(sentence));
      if (files.isEmpty() || format == RequestCommand.Format.JSON) {
        printer.print(sentence);
      }
      given++;
      if ((given < SENTENCES_PER_FLUSH || given % SENTENCES_PER_FLUSH == 0)
          && requireNonNull(spec).commandLine().getOut().checkError()) {
        return ExitStatus.HOLDS;
      }
    }
    GenerateRequest.Result result = generation.result(List.of());
    boolean onlyCounts = count != null && count == 0;
    printer.finish(result, onlyCounts ? out() : err());
    files.ifPresent(target -> err().line(target.summary()));
    if (result.unfinished()) {
      return ExitStatus.UNKNOWN;
    }
    return given > 0 || onlyCounts ? ExitStatus.HOLDS : ExitStatus.FAILS;
  }

  private GenerateRequest.Parameters params() {
    return new GenerateRequest.Parameters(
        grammars.of(grammar),
        count,
        length,
        index == null ? null : new JsonPrimitive(index),
        shortest,
        cover,
        search.timeoutMs,
        search.seed);
  }

  /** A timeout that the user gives covers the run; the default must not cut a long stream short. */
  private Supplier<Budget> budgets() {
    Supplier<Budget> fresh = () -> Budget.unlimited().withTimeout(search.timeoutMs);
    Budget whole = fresh.get();
    return requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--timeout")
        ? () -> whole
        : fresh;
  }
}
