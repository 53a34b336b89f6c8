import type { View } from "../panel/views";
import { type Content, html } from "./dom";
import { send } from "./host";
import { ambiguityView } from "./views/ambiguity";
import { compareView } from "./views/compare";
import { generateView } from "./views/generate";
import { parseView } from "./views/parse";
import { repairView } from "./views/repair";
import { ruleView } from "./views/rule";
import { synthesizeView } from "./views/synthesize";
import { tableView } from "./views/table";
import type { Source } from "./widgets";

let shown: View | undefined;

function content(view: View): Content {
  const grammar: Source = { side: "grammar", grammar: view.grammar };
  switch (view.kind) {
    case "compare":
    case "conformance":
      return compareView(view.result, {
        grammar,
        reference: { side: "reference", grammar: view.reference ?? view.grammar },
      });
    case "ambiguity":
      return ambiguityView(view.result, grammar);
    case "table":
      return tableView(view.result, grammar);
    case "generate":
      return generateView(view.result);
    case "parse":
      return parseView(view.result, grammar);
    case "repair":
      return repairView(view.result);
    case "synthesize":
      return synthesizeView(view.result);
    case "rule":
      return ruleView(view.result, grammar);
  }
}

function render(view: View): void {
  // The earlier result goes first, so that a fault can never leave it standing as the new one.
  document.body.replaceChildren();
  document.body.append(html("main", "", content(view)));
}

window.addEventListener("message", ({ data: view }: MessageEvent<View>) => {
  if (JSON.stringify(view) !== JSON.stringify(shown)) {
    const top = view.kind === "rule" && shown?.kind === "rule" ? window.scrollY : 0;
    shown = view;
    render(view);
    window.scrollTo(0, top);
  }
});

window.addEventListener("resize", () => {
  if (shown?.kind === "rule") {
    render(shown);
  }
});

send({ type: "ready" });
