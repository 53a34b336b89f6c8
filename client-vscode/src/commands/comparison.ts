import * as vscode from "vscode";
import { answered } from "../errors";
import { nameOf, refTo } from "../grammars";
import type { ResultsPanel } from "../panel/panel";
import type { GrammarPicker } from "../picker";
import { knownPair, type Pair, pickedPair } from "../reference";
import type { ResultOf } from "../results";
import type { Server } from "../server";

type Mode = "language" | "parser" | "ast";

/** The commands that set a grammar against another. */
export class ComparisonCommands {
  private lastRevision = "HEAD";

  constructor(
    private readonly server: Server,
    private readonly panel: ResultsPanel,
    private readonly picker: GrammarPicker,
  ) {}

  async toPicked(grammar: vscode.Uri, mode: Mode): Promise<void> {
    const pair = await pickedPair(this.server, this.picker, grammar);
    // Trees are either equal or not.
    await this.compare(mode === "ast" ? { ...pair, require: "equal" } : pair, mode);
  }

  /** Asks for the reference only if none is configured or remembered. */
  async toKnown(grammar: vscode.Uri): Promise<void> {
    const pair = await knownPair(this.server, this.picker, grammar);
    await (pair ? this.compare(pair, "language") : this.toPicked(grammar, "language"));
  }

  async toPickedRevision(grammar: vscode.Uri): Promise<void> {
    const revision = await answered(
      vscode.window.showInputBox({
        title: "Compare to a git revision",
        prompt: "A branch, a tag or a commit, such as main or HEAD~2",
        value: this.lastRevision,
        validateInput: (text) => (text.trim() ? undefined : "Name a revision."),
      }),
    );
    this.lastRevision = revision.trim();
    await this.toRevision(grammar, this.lastRevision);
  }

  async toRevision(uri: vscode.Uri, revision: string): Promise<void> {
    if (!vscode.workspace.isTrusted) {
      throw new Error("comparing to a revision runs git, so it needs a trusted workspace.");
    }
    const grammar = refTo(uri);
    await this.compare({ grammar, reference: { ...grammar, revision } }, "language");
  }

  async listDifferences(grammar: vscode.Uri): Promise<void> {
    const pair = await pickedPair(this.server, this.picker, grammar);
    const result = await this.server.ask<ResultOf<"compare">>(
      "Listing differences",
      "counterexamples",
      pair,
    );
    this.panel.show({ kind: "compare", ...headOf(pair), result });
  }

  async checkConformance(grammar: vscode.Uri): Promise<void> {
    const pair = await pickedPair(this.server, this.picker, grammar);
    const result = await this.server.ask<ResultOf<"conformance">>(
      "Checking conformance",
      "conformance",
      pair,
    );
    this.panel.show({ kind: "conformance", ...headOf(pair), result });
  }

  private async compare(pair: Pair, mode: Mode): Promise<void> {
    const params = { ...pair, mode };
    const result = await this.server.ask<ResultOf<"compare">>("Comparing", "compare", params);
    this.panel.show({ kind: "compare", ...headOf(pair), result });
  }
}

function headOf({ grammar, reference }: Pair) {
  return { title: `${nameOf(grammar)} against ${nameOf(reference)}`, grammar, reference };
}
