package dev.gramlens.cli;

import static java.util.Objects.requireNonNullElse;

import dev.gramlens.core.Location;
import dev.gramlens.core.Words;
import dev.gramlens.service.EditJson;
import dev.gramlens.service.ParseRequest;
import dev.gramlens.service.RepairRequest;
import dev.gramlens.service.SentenceJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows the fewest edits that make an input parse. */
@Command(
    name = "repair",
    description = "Find the fewest edits of tokens that make an input parse.",
    footer = {
      "Examples:",
      "  gramlens repair Json.g4 data.json",
      "  gramlens repair Json.g4 data.json --print > repaired.json",
      "  gramlens repair calc.y --tokens '( NUM + NUM'",
      "",
      "Exit status: 0 nothing to repair, 1 edits needed, 2 bad usage or input, 3 time ran out."
    })
final class RepairCommand extends RequestCommand<ParseRequest.Parameters, RepairRequest.Result> {
  private static final int MOST_TOKENS_SHOWN = 60;

  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--print",
      order = 10,
      description =
          "Write only the repaired input to standard output, and the report to standard error.")
  boolean printsInput;

  @Mixin GrammarOptions grammars = new GrammarOptions();

  @Override
  RepairRequest request() {
    return new RepairRequest();
  }

  @Override
  ParseRequest.Parameters params() {
    return input.params(grammars, search);
  }

  @Override
  ExitStatus status(RepairRequest.Result result) {
    if (result.cost() == null) {
      return ExitStatus.UNKNOWN;
    }
    return result.cost() == 0 ? ExitStatus.HOLDS : ExitStatus.FAILS;
  }

  @Override
  void print(RepairRequest.Result result, Printer out) {
    Printer report = printsInput ? err() : out;
    for (EditJson edit : result.edits()) {
      Location place = input.locate(edit.range());
      report
          .add(Style.STRONG, Places.of(place) + ": ")
          .add(Style.BAD, "error: ")
          .line(edit.message());
      new FindingPrinter(report).excerpt(place, Style.BAD);
    }
    printVerdict(result, report);
    SentenceJson sentence = result.sentence();
    if (sentence != null) {
      if (printsInput) {
        write(sentence, out);
      } else if (!result.edits().isEmpty()) {
        show(sentence, out);
      }
      if (!input.namesTokens() && !result.keepsLayout()) {
        report.note(
            sentence.noText() == null
                ? "The edits could not be written into the input, so the text is made from the"
                    + " tokens alone."
                : "The repaired tokens have no text: " + sentence.noText().message() + ".");
      }
    }
    result.assumptions().forEach(report::note);
    report.flush();
  }

  private static void printVerdict(RepairRequest.Result result, Printer out) {
    String start = Words.quoted(requireNonNullElse(result.start(), ""));
    if (result.cost() == null) {
      String known =
          result.atLeast() == 0
              ? ""
              : "a repair takes at least " + Words.count(result.atLeast(), "edit") + ", but ";
      out.add(Style.DOUBTFUL, "unknown: ")
          .line(known + "time or memory ran out; allow more time with --timeout");
    } else if (result.cost() == 0) {
      out.add(Style.GOOD, "accepted: ").line("already a sentence of " + start);
    } else {
      out.add(Style.STRONG, "repaired: ")
          .line(
              Words.count(result.cost(), "edit") + ", the fewest that give a sentence of " + start);
    }
  }

  private void write(SentenceJson sentence, Printer out) {
    if (input.namesTokens()) {
      out.document(String.join(" ", sentence.tokens()));
    } else if (sentence.text() != null) {
      out.piece(sentence.text());
    }
  }

  private static void show(SentenceJson sentence, Printer out) {
    if (sentence.tokens().size() > MOST_TOKENS_SHOWN) {
      out.line("Add --print to get the repaired input.");
      return;
    }
    if (sentence.text() != null) {
      sentence.text().lines().forEach(line -> out.line("    " + line));
    }
    out.line(
        "    tokens: "
            + (sentence.tokens().isEmpty() ? "(none)" : String.join(" ", sentence.tokens())));
  }
}
