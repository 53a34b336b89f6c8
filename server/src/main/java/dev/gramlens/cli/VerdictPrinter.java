package dev.gramlens.cli;

import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.core.Words;
import dev.gramlens.service.CompareRequest;
import dev.gramlens.service.CounterexampleJson;

/** Prints the verdict of a comparison, with its evidence and its notes. */
final class VerdictPrinter {
  private VerdictPrinter() {}

  static ExitStatus status(CompareRequest.Result result) {
    return result.proof() != null
        ? ExitStatus.HOLDS
        : result.counterexample() == null ? ExitStatus.UNKNOWN : ExitStatus.FAILS;
  }

  static void print(
      CompareRequest.Result result,
      Requirement required,
      boolean explain,
      CounterexamplePrinter examples,
      Printer out) {
    CounterexampleJson example = result.counterexample();
    if (result.proof() != null) {
      ProofPrinter.print(result, result.proof(), required, examples::name, explain, out);
    } else if (example == null) {
      out.add(Style.DOUBTFUL, "unknown: ").line(extent(result));
    } else {
      out.add(Style.BAD, "different: ");
      examples.print(example, true);
    }
    if (result.prefix() != null) {
      examples.print(result.prefix());
    }
    result.assumptions().forEach(out::note);
  }

  private static String extent(CompareRequest.Result result) {
    Integer checked = result.checkedUpToLength();
    if (checked != null) {
      return "no counterexample has up to "
          + Words.count(checked, "token")
          + "; a longer one may exist";
    }
    return "no length is ruled out, because time ran out (see --timeout)"
        + (result.assumptions().isEmpty() ? "" : " or as a note says");
  }
}
