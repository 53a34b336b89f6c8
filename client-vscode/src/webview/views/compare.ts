import { displayName } from "../../panel/names";
import type {
  CompareResult,
  ConformanceResult,
  Obligation,
  ProofPart,
  Side,
} from "../../panel/results";
import { type Content, html } from "../dom";
import { count } from "../text";
import {
  chips,
  code,
  fold,
  muted,
  notes,
  paged,
  ruleLink,
  section,
  sign,
  table,
  textOf,
  verdict,
} from "../widgets";
import { counterexampleView, opposite, type Sources } from "./counterexample";

export function compareView(result: CompareResult | ConformanceResult, sources: Sources): Content {
  const { prefix, proof } = result;
  const examples = result.counterexamples ?? (result.counterexample ? [result.counterexample] : []);
  return [
    compareVerdict(result, sources),
    examples.map((example, index) =>
      examples.length === 1
        ? counterexampleView(example, sources)
        : fold(code(textOf(example) || "ε"), index === 0, () =>
            counterexampleView(example, sources),
          ),
    ),
    result.unfinished && muted("The limit or the time cut this list short."),
    prefix &&
      section(
        `Only ${displayName(sources[prefix.readBy].grammar)} reads these tokens without an error`,
        chips(prefix.tokens),
      ),
    "obligations" in result &&
      result.obligations.length > 0 &&
      section(
        "Obligations",
        paged(html("div", ""), result.obligations, (each) => obligation(each, sources)),
      ),
    proof &&
      section(
        "Proof",
        proof.parts.map((part) =>
          proofPart(part, sources, proof.parts.length === 1 && !("obligations" in result)),
        ),
      ),
    notes("Assumptions", result.assumptions),
  ];
}

function compareVerdict(result: CompareResult, sources: Sources): Content {
  const both = `${displayName(sources.grammar.grammar)} and ${displayName(sources.reference.grammar)}`;
  const proved = `Proved (${result.method}) and checked.`;
  switch (result.verdict) {
    case "equivalent":
      return verdict("good", "Equivalent", `${both} agree on every input. ${proved}`);
    case "included": {
      const side = result.proof?.parts.flatMap((part) => part.included)[0];
      return verdict("good", "Included", side && `${inclusion(side, sources)}. `, proved);
    }
    case "different":
      return verdict("bad", "Different", `${both} disagree.`);
    case "unknown":
      return verdict(
        "open",
        "Unknown",
        `Neither a proof nor a counterexample was found for ${both}.`,
        result.checkedUpToLength
          ? ` No counterexample has ${count(result.checkedUpToLength, "token")} or fewer.`
          : "",
      );
  }
}

function inclusion(side: Side, sources: Sources): string {
  return `Every sentence of ${displayName(sources[side].grammar)} is one of ${displayName(sources[opposite(side)].grammar)}`;
}

function proofPart(
  { method, included, steps, omittedSteps }: ProofPart,
  sources: Sources,
  open: boolean,
): Content {
  const [side, second] = included;
  const claim = side ? (second ? "Both directions" : inclusion(side, sources)) : "The lexers agree";
  return fold(
    [claim, html("span", "muted", ` · ${method}, ${count(steps.length + omittedSteps, "step")}`)],
    open,
    () => [
      table("", ["", "Claim", "Reason"], steps, (step, index) => [
        String(index + 1),
        code(step.claim),
        step.reason,
      ]),
      omittedSteps > 0 && muted(`Checked but not listed: ${count(omittedSteps, "more step")}.`),
    ],
  );
}

function obligation(pair: Obligation, sources: Sources): Content {
  const remarks = [
    pair.holds ? "holds" : "not shown to hold",
    pair.given ? "given" : "inferred",
    pair.identical && "written alike",
    pair.unfolded && "after unfolding",
  ];
  const summary = [
    sign(pair.holds ? "good" : "open"),
    code(pair.grammar.rule),
    " refines ",
    code(pair.reference.rule),
    html("span", "muted", ` · ${remarks.filter(Boolean).join(", ")}`),
  ];
  return fold(summary, !pair.holds || !pair.identical, () => [
    [sources.grammar, sources.reference].map((source) => {
      const { rule, expression, auxiliaries } = pair[source.side];
      return html(
        "div",
        "definition",
        ruleLink(source, rule),
        code(`= ${[expression, ...auxiliaries].join("\n")}`),
      );
    }),
    pair.forms.map((form) =>
      html(
        "p",
        "",
        `${displayName(sources[form.derivedBy].grammar)} derives `,
        html("code", "chip differs", form.text || "ε"),
        ", which the other was not seen to.",
      ),
    ),
  ]);
}
