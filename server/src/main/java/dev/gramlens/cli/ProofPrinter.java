package dev.gramlens.cli;

import dev.gramlens.comparison.model.Requirement;
import dev.gramlens.comparison.model.Side;
import dev.gramlens.core.Words;
import dev.gramlens.service.CompareRequest;
import dev.gramlens.service.ProofJson;
import java.util.function.Function;

/** Prints a verdict that rests on a proof. */
final class ProofPrinter {
  private ProofPrinter() {}

  static void print(
      CompareRequest.Result result,
      ProofJson proof,
      Requirement required,
      Function<Side, String> name,
      boolean explain,
      Printer out) {
    Side inner = required == Requirement.SUPERSET ? Side.REFERENCE : Side.GRAMMAR;
    String claim =
        result.verdict().equals("equivalent")
            ? name.apply(Side.GRAMMAR)
                + " and "
                + name.apply(Side.REFERENCE)
                + " have the same sentences"
            : inclusion(inner, name);
    out.add(Style.GOOD, result.verdict() + ": ").line(claim);
    if (!explain) {
      out.add(
              Style.FAINT,
              "Proved (" + result.method() + ") and checked; --explain prints the proof.")
          .endLine();
      return;
    }
    for (ProofJson.Part part : proof.parts()) {
      out.endLine();
      out.add(Style.STRONG, heading(part, name) + " (" + part.method() + "):").endLine();
      for (int step = 0; step < part.steps().size(); step++) {
        out.line("%3d. %s".formatted(step + 1, part.steps().get(step).claim()));
        part.steps()
            .get(step)
            .reason()
            .lines()
            .forEach(line -> out.add(Style.FAINT, "       " + line).endLine());
      }
      if (part.omittedSteps() > 0) {
        out.line("and " + Words.count(part.omittedSteps(), "more step"));
      }
    }
  }

  private static String heading(ProofJson.Part part, Function<Side, String> name) {
    return switch (part.included().size()) {
      case 0 -> "premise";
      case 1 -> inclusion(Side.withId(part.included().get(0)), name);
      default -> "both directions";
    };
  }

  private static String inclusion(Side inner, Function<Side, String> name) {
    return "every sentence of " + name.apply(inner) + " is one of " + name.apply(inner.other());
  }
}
