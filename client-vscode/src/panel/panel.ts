import * as vscode from "vscode";
import { type Message, mentions, readMessage } from "./messages";
import { page } from "./page";
import { revealPlace, revealSymbol } from "./reveal";
import type { View } from "./views";

/** The one panel beside the editor that shows results. Showing one never takes the focus. */
export class ResultsPanel implements vscode.Disposable {
  private readonly extension: vscode.Uri;
  private panel: vscode.WebviewPanel | undefined;
  private view: View | undefined;

  constructor(context: vscode.ExtensionContext) {
    this.extension = context.extensionUri;
  }

  /** The kind of the result in the panel; undefined if it is closed. */
  get showing(): View["kind"] | undefined {
    return this.view?.kind;
  }

  show(view: View): void {
    // A diagram follows the cursor, so its updates must not cover a tab that the user chose.
    const follows = view.kind === "rule" && this.showing === "rule";
    this.view = view;
    this.panel ??= this.create();
    this.panel.title = view.title;
    if (!follows && !this.panel.visible) {
      this.panel.reveal(undefined, true);
    }
    void this.panel.webview.postMessage(view);
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private create(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      "gramlens.results",
      "gramlens",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      {
        enableScripts: true,
        enableForms: false,
        enableFindWidget: true,
        retainContextWhenHidden: true,
        localResourceRoots: ["dist", "media"].map((folder) =>
          vscode.Uri.joinPath(this.extension, folder),
        ),
      },
    );
    panel.webview.onDidReceiveMessage((value: unknown) => {
      const message = readMessage(value);
      if (message && this.view) {
        this.handle(message, this.view).catch((error: unknown) => {
          void vscode.window.showInformationMessage(
            error instanceof Error ? error.message : String(error),
          );
        });
      }
    });
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.view = undefined;
    });
    panel.webview.html = page(panel.webview, this.extension);
    return panel;
  }

  private async handle(message: Message, view: View): Promise<void> {
    switch (message.type) {
      case "ready":
        await this.panel?.webview.postMessage(view);
        break;
      case "copy":
        await vscode.env.clipboard.writeText(message.text);
        break;
      case "openGrammar":
        if (view.kind === "synthesize" && view.result.grammar) {
          const document = await vscode.workspace.openTextDocument({
            language: "textbook",
            content: view.result.grammar,
          });
          await vscode.window.showTextDocument(document, this.sourceColumn());
        }
        break;
      case "revealPlace":
        if (mentions(view.result, message.location.uri)) {
          await revealPlace(
            view[message.side] ?? view.grammar,
            message.location,
            this.sourceColumn(),
          );
        }
        break;
      case "revealSymbol":
        await revealSymbol(view[message.side] ?? view.grammar, message, this.sourceColumn());
        break;
    }
  }

  /** A column in which a source does not cover the panel. */
  private sourceColumn(): vscode.ViewColumn {
    const other = vscode.window.tabGroups.all.find(
      (group) => group.viewColumn !== this.panel?.viewColumn,
    );
    return other?.viewColumn ?? vscode.ViewColumn.Beside;
  }
}
