import type { RepairResult } from "../../panel/results";
import type { Content } from "../dom";
import { html } from "../dom";
import { count } from "../text";
import { code, notes, section, table, verdict, witness } from "../widgets";

export function repairView(result: RepairResult): Content {
  return [
    repairVerdict(result),
    result.sentence &&
      result.verdict === "repaired" &&
      section("The repaired input", witness(result.sentence)),
    result.edits.length > 0 &&
      section(
        "Edits",
        table("", ["Place", "Change", ""], result.edits, ({ range, oldText, token, message }) => [
          `${range.start.line + 1}:${range.start.character + 1}`,
          html(
            "div",
            "chips",
            oldText && html("del", "chip stuck", oldText),
            token && html("ins", "chip expected", token),
          ),
          message,
        ]),
      ),
    notes("Assumptions", result.assumptions),
  ];
}

function repairVerdict({ verdict: answer, start, edits, atLeast }: RepairResult): Content {
  switch (answer) {
    case "accepted":
      return verdict("good", "Nothing to repair", "The input is a sentence of ", code(start), ".");
    case "repaired":
      return verdict(
        "good",
        `Repaired with ${count(edits.length, "edit")}`,
        "No fewer make the input a sentence of ",
        code(start),
        ".",
      );
    case "unknown":
      return verdict(
        "open",
        "Unknown",
        "No repair was found.",
        atLeast > 0 && ` It takes at least ${count(atLeast, "edit")}.`,
      );
  }
}
