import * as vscode from "vscode";
import { readExamples } from "../examples";
import { isGrammar, nameOf, refTo } from "../grammars";
import type { ResultsPanel } from "../panel/panel";
import { browse } from "../picker";
import type { ResultOf } from "../results";
import type { Server } from "../server";
import { serverSettings } from "../settings";

const TEMPLATE = `# Write tokens to accept after "+", and tokens to reject after "-".
# Then run "gramlens: Synthesize from Examples" again.
+ id
+ id , id
- id ,
`;

/** In a file of examples, finds a grammar. In a grammar, finds what to add to it. */
export async function synthesize(server: Server, panel: ResultsPanel): Promise<void> {
  const focused = vscode.window.activeTextEditor?.document;
  if (!focused || (!isGrammar(focused) && !/^\s*[+-]/m.test(focused.getText()))) {
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ content: TEMPLATE }),
    );
    return;
  }
  const grammar = refTo(focused.uri);
  const sketch = isGrammar(focused) ? grammar : undefined;
  const examples = sketch
    ? await vscode.workspace.openTextDocument(
        await browse(`Pick the examples for ${nameOf(sketch)}`, { Examples: ["examples", "txt"] }),
      )
    : focused;
  const params = { ...readExamples(examples.getText()), sketch, k: serverSettings().k };
  const result = await server.ask<ResultOf<"synthesize">>("Synthesizing", "synthesize", params);
  const title = `Synthesis from ${nameOf(refTo(examples.uri))}`;
  panel.show({ kind: "synthesize", title, grammar, result });
}
