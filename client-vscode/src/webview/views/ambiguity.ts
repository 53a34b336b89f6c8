import type { Ambiguity, AmbiguityResult } from "../../panel/results";
import { type Content, html } from "../dom";
import { count } from "../text";
import { fromParseTree } from "../tree/model";
import { treePair } from "../tree/pair";
import {
  code,
  fold,
  muted,
  notes,
  placeLink,
  ruleLink,
  type Source,
  section,
  table,
  textOf,
  verdict,
  witness,
} from "../widgets";

export function ambiguityView(result: AmbiguityResult, source: Source): Content {
  const list = (entries: Ambiguity[]) =>
    entries.map((entry, index) =>
      fold(
        [code(entry.rule), " has two trees in ", code(textOf(entry.sentence) || "ε")],
        index === 0,
        () => ambiguity(entry, source),
      ),
    );
  return [
    ambiguityVerdict(result),
    list(result.ambiguities),
    result.limitReached && muted("The search stopped at its limit, so there may be more."),
    result.potential.length > 0 &&
      section("Ambiguous unless a predicate decides", list(result.potential)),
    result.verdict === "unknown" &&
      result.suspects.length > 0 &&
      section(
        "Rules not shown to be harmless",
        table("", ["Rule", "Where trees may part"], result.suspects, ({ rule, locations }) => [
          ruleLink(source, rule),
          locations.map((location) => [placeLink(source, location), " "]),
        ]),
      ),
    notes("Assumptions", result.assumptions),
  ];
}

function ambiguityVerdict(result: AmbiguityResult): Content {
  switch (result.verdict) {
    case "ambiguous":
      return verdict(
        "bad",
        "Ambiguous",
        code(result.start),
        ` has sentences with two trees: ${count(result.ambiguities.length, "cause")} found.`,
      );
    case "unambiguous":
      return verdict(
        "good",
        "Unambiguous",
        "Every sentence of ",
        code(result.start),
        ` has one tree. Proved (${result.method}).`,
      );
    case "unknown":
      return verdict(
        "open",
        "Unknown",
        "Neither a proof nor an ambiguity was found.",
        result.checkedUpToLength > 0 &&
          ` No sentence of 1 to ${result.checkedUpToLength} tokens has two trees.`,
      );
  }
}

function ambiguity(
  { sentence, trees, locations, drawings, firstIsTaken }: Ambiguity,
  source: Source,
): Content {
  const [first, second] = trees.map((tree, index) => {
    const location = locations[index];
    const caption = [
      `Tree ${index + 1}`,
      index === 0 && firstIsTaken && " (the parser takes this one)",
      location && [" · ", placeLink(source, location)],
      html("code", "reading", drawings[index]),
    ];
    return { tree: fromParseTree(tree), source, caption };
  });
  return [witness(sentence), first && second && treePair(first, second)];
}
