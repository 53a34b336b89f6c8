import type { SynthesizeResult } from "../../panel/results";
import { button, type Content, html } from "../dom";
import { send } from "../host";
import { code, notes, section, table, verdict, witness } from "../widgets";
import { predictions } from "./table";

export function synthesizeView(result: SynthesizeResult): Content {
  const additions = result.additions ?? [];
  return [
    synthesisVerdict(result),
    result.grammar &&
      section(
        "Grammar",
        witness({ tokens: [], text: result.grammar }),
        html(
          "p",
          "",
          button("", "Open in an editor", () => send({ type: "openGrammar" })),
        ),
      ),
    additions.length > 0 &&
      section(
        "Added to the sketch",
        table("", ["Rule", "New alternative"], additions, ({ rule, group, alternative }) => [
          [code(rule), group && html("code", "reading", group)],
          html("ins", "chip expected", alternative),
        ]),
      ),
    result.table && section(`LL(${result.k}) table`, predictions(result.table.table)),
    notes("Notes", result.notes),
  ];
}

function synthesisVerdict({ verdict: answer, k, smallest }: SynthesizeResult): Content {
  switch (answer) {
    case "found":
      return verdict(
        "good",
        "Grammar found",
        `It is LL(${k}) and fits the examples.`,
        smallest && " Within the bounds, fewer productions are not enough.",
      );
    case "none":
      return verdict(
        "bad",
        "No grammar",
        `No LL(${k}) grammar within the bounds fits the examples.`,
      );
    case "unknown":
      return verdict("open", "Unknown", "No grammar was found, and none was ruled out.");
  }
}
