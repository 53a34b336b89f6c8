import type { GenerateResult } from "../../panel/results";
import { type Content, html } from "../dom";
import { count } from "../text";
import { copyButton, notes, paged, textOf, verdict, witness } from "../widgets";

export function generateView({
  sentences,
  total,
  infinite,
  unfinished,
  notes: remarks,
}: GenerateResult): Content {
  const trees = infinite ? "infinitely many" : total;
  return [
    verdict(
      unfinished ? "open" : "plain",
      count(sentences.length, "sentence"),
      trees && `Trees of this length: ${trees}. `,
      unfinished && "Time or memory ran out before all were made.",
    ),
    sentences.length > 1 && html("p", "", copyButton(sentences.map(textOf).join("\n"), "Copy all")),
    paged(html("div", "sentences"), sentences, witness),
    notes("Notes", remarks),
  ];
}
