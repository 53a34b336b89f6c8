package dev.gramlens.cli;

import dev.gramlens.service.GenerateRequest;
import dev.gramlens.service.Json;
import dev.gramlens.service.SentenceJson;

/** Writes the result of {@code grammar/generate} in pieces, as text or as one JSON document. */
final class SentencePrinter {
  private static final String OPENING = "{\n  \"sentences\": [";

  private final Printer out;
  private final boolean asJson;
  private boolean started;
  private boolean printedBlankLine;

  SentencePrinter(Printer out, RequestCommand.Format format) {
    this.out = out;
    asJson = format == RequestCommand.Format.JSON;
  }

  void print(SentenceJson sentence) {
    if (asJson) {
      out.piece((started ? "," : OPENING) + ("\n" + Json.text(sentence)).replace("\n", "\n    "));
      started = true;
      return;
    }
    String tokens = String.join(" ", sentence.tokens());
    if (sentence.text() == null || sentence.text().equals(tokens)) {
      out.line(tokens);
      printedBlankLine |= tokens.isEmpty();
    } else {
      out.line(sentence.text());
      out.add(Style.FAINT, "    " + tokens).endLine();
    }
  }

  /** Takes a result without sentences. As text, it goes to {@code remarks}. */
  void finish(GenerateRequest.Result result, Printer remarks) {
    if (asJson) {
      String json = Json.text(result);
      out.document(started ? "\n  " + json.substring(OPENING.length()) : json);
      return;
    }
    out.flush();
    if (result.total() != null || result.infinite()) {
      remarks.line(
          "Trees of this length: " + (result.infinite() ? "infinitely many" : result.total()));
    }
    if (printedBlankLine) {
      remarks.note("The blank line is the empty sentence, ε.");
    }
    result.notes().forEach(remarks::note);
  }
}
