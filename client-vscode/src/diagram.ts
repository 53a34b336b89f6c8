import * as vscode from "vscode";
import { isGrammar, nameOf, refTo } from "./grammars";
import { LatestTask } from "./latest";
import type { ResultsPanel } from "./panel/panel";
import type { ResultOf } from "./results";
import type { Server } from "./server";

const PAUSE_MS = 150;

/** Shows the railroad diagram of the rule at the cursor, and follows the cursor and edits. */
export class Diagram implements vscode.Disposable {
  private readonly task = new LatestTask();
  private readonly subscription = vscode.Disposable.from(
    this.task,
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
    vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document === vscode.window.activeTextEditor?.document) {
        this.follow(vscode.window.activeTextEditor);
      }
    }),
  );
  private shown = "";

  constructor(
    private readonly server: Server,
    private readonly panel: ResultsPanel,
  ) {}

  async open(grammar: vscode.Uri): Promise<void> {
    const visible = vscode.window.visibleTextEditors.find(
      ({ document }) => document.uri.toString() === grammar.toString(),
    );
    const editor = visible ?? (await vscode.window.showTextDocument(grammar));
    this.show(editor, await this.ruleAt(editor));
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (!editor || !isGrammar(editor.document) || this.panel.showing !== "rule") {
      return;
    }
    this.task.schedule(PAUSE_MS, async (token) => {
      // Between rules, and while the text cannot be read, the last diagram stays.
      const result = await this.ruleAt(editor, token).catch(() => undefined);
      const isWanted = !token.isCancellationRequested && this.panel.showing === "rule";
      if (isWanted && result?.rule && JSON.stringify(result) !== this.shown) {
        this.show(editor, result);
      }
    });
  }

  private ruleAt(
    editor: vscode.TextEditor,
    token?: vscode.CancellationToken,
  ): Promise<ResultOf<"rule">> {
    const { line, character } = editor.selection.active;
    const params = { grammar: refTo(editor.document.uri), position: { line, character } };
    return this.server.send("rule", params, token);
  }

  private show(editor: vscode.TextEditor, result: ResultOf<"rule">): void {
    const grammar = refTo(editor.document.uri);
    this.shown = JSON.stringify(result);
    this.panel.show({ kind: "rule", title: `Diagram of ${nameOf(grammar)}`, grammar, result });
  }
}
