package dev.gramlens.cli;

import dev.gramlens.comparison.rules.ObligationText;
import dev.gramlens.service.CompareMode;
import dev.gramlens.service.ConformanceRequest;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks a refinement against its reference, rule by rule. */
@Command(
    name = "conform",
    description = "Check rule by rule that a refined grammar keeps the language of its reference.",
    footer = {
      "Examples:",
      "  gramlens conform refined.gram initial.gram",
      "  gramlens conform refined.gram initial.gram --map Sum=Expr --map Block=Program",
      "  gramlens conform Query.g4 --against HEAD",
      "",
      "Exit status: 0 proved, 1 the languages differ, 2 bad usage or unreadable input, 3 unknown."
    })
final class ConformCommand
    extends RequestCommand<ConformanceRequest.Parameters, ConformanceRequest.Result> {
  @Mixin CompareOptions options = new CompareOptions();

  @Option(
      names = "--map",
      order = 2,
      split = ",",
      paramLabel = "A=B",
      description =
          "The grammar's rule A refines the reference's rule B. Other pairs are inferred.")
  List<String> rulePairs = new ArrayList<>();

  @Option(
      names = "--mapped-only",
      order = 3,
      description = "Infer no pairs: the core is the mapped rules and the start rules.")
  boolean mappedOnly;

  @Option(
      names = "--explain",
      order = 4,
      description = "Print the proof, and every obligation of a large grammar.")
  boolean explain;

  @Override
  ConformanceRequest request() {
    return new ConformanceRequest();
  }

  @Override
  ConformanceRequest.Parameters params() {
    CompareMode.requireLanguage(options.mode.id(), "checking a refinement");
    return ConformanceRequest.Parameters.of(
        options.params(search), CompareOptions.pairs("--map", "rules", rulePairs), mappedOnly);
  }

  @Override
  ExitStatus status(ConformanceRequest.Result result) {
    return VerdictPrinter.status(result.plain());
  }

  @Override
  void print(ConformanceRequest.Result result, Printer out) {
    CounterexamplePrinter examples =
        new CounterexamplePrinter(out, options.grammars(), this::locate);
    new ObligationPrinter(out, examples::name).print(result.obligations(), explain);
    VerdictPrinter.print(result.plain(), options.require, explain, examples, out);
    if (result.proof() != null && !result.obligations().stream().allMatch(ObligationText::holds)) {
      out.note("This mapping does not give a proof; the verdict rests on another argument.");
    }
  }
}
