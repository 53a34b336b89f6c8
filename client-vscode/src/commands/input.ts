import * as vscode from "vscode";
import { answered } from "../errors";
import { type ActiveGrammar, isGrammar, nameOf, refTo } from "../grammars";
import type { ResultsPanel } from "../panel/panel";
import type { GrammarPicker } from "../picker";
import type { ResultOf } from "../results";
import type { Server } from "../server";

/** The commands that run a grammar on some text. */
export class InputCommands {
  private lastTyped = "";

  constructor(
    private readonly server: Server,
    private readonly panel: ResultsPanel,
    private readonly picker: GrammarPicker,
    private readonly active: ActiveGrammar,
  ) {}

  async run(kind: "parse" | "repair"): Promise<void> {
    const { uri, text } = await this.input();
    const grammar = refTo(uri);
    const params = { grammar, text };
    if (kind === "parse") {
      const result = await this.server.ask<ResultOf<"parse">>("Parsing", kind, params);
      this.panel.show({ kind, title: `Parse by ${nameOf(grammar)}`, grammar, result });
    } else {
      const result = await this.server.ask<ResultOf<"repair">>("Repairing", kind, params);
      this.panel.show({ kind, title: `Repair by ${nameOf(grammar)}`, grammar, result });
    }
  }

  /** Without a selection, the text is the whole file or, in a grammar, asked for. */
  private async input(): Promise<{ uri: vscode.Uri; text: string }> {
    const editor = vscode.window.activeTextEditor;
    const selected = editor?.document.getText(editor.selection);
    if (editor && !isGrammar(editor.document)) {
      const { document } = editor;
      const uri = await this.picker.pick(
        "parser",
        document.uri,
        "Pick the grammar",
        this.active.uri,
      );
      return { uri, text: selected || document.getText() };
    }
    const uri = this.active.require();
    return { uri, text: selected || (await this.askForText(uri)) };
  }

  private async askForText(grammar: vscode.Uri): Promise<string> {
    const title = `Text for ${nameOf(refTo(grammar))}`;
    this.lastTyped = await answered(vscode.window.showInputBox({ title, value: this.lastTyped }));
    return this.lastTyped;
  }
}
