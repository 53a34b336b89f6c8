import * as vscode from "vscode";
import { messageOf } from "./errors";
import { type ActiveGrammar, EXTENSIONS, isGrammar, nameOf } from "./grammars";
import { LatestTask } from "./latest";
import type { GrammarPicker } from "./picker";
import { knownPair, type Pair } from "./reference";
import type { ResultOf } from "./results";
import type { Server } from "./server";

/** A request interrupts the server's slower checks, so after an edit they get a head start. */
const PAUSE_AFTER_EDIT_MS = 1500;
const TIMEOUT_MS = 3000;
const WATCHED = `**/{gramlens.json,*.${EXTENSIONS.join(",*.")}}`;

/** The status bar's item: how the active grammar stands against its reference. */
export class ReferenceStatus implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    "reference",
    vscode.StatusBarAlignment.Left,
  );
  private readonly task = new LatestTask();
  private readonly subscription: vscode.Disposable;
  private shownFor: vscode.Uri | undefined;
  private hasReference = false;

  constructor(
    private readonly server: Server,
    private readonly active: ActiveGrammar,
    private readonly picker: GrammarPicker,
  ) {
    this.item.name = "gramlens Reference";
    this.item.command = "gramlens.showStanding";
    const files = vscode.workspace.createFileSystemWatcher(WATCHED);
    const refreshLater = () => this.refresh(PAUSE_AFTER_EDIT_MS);
    this.subscription = vscode.Disposable.from(
      this.item,
      this.task,
      files,
      files.onDidChange(refreshLater),
      files.onDidCreate(refreshLater),
      files.onDidDelete(refreshLater),
      picker.onDidPick(() => this.refresh(0)),
      vscode.window.onDidChangeActiveTextEditor(() => this.followFocus()),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration("gramlens")) {
          refreshLater();
        }
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && isGrammar(document)) {
          refreshLater();
        }
      }),
    );
    this.followFocus();
  }

  dispose(): void {
    this.subscription.dispose();
  }

  /** The item stays while the results panel, which is no text editor, has the focus. */
  private followFocus(): void {
    const focused = vscode.window.activeTextEditor?.document;
    const grammar = focused && !isGrammar(focused) ? undefined : this.active.uri;
    if (grammar !== this.shownFor) {
      this.shownFor = grammar;
      this.item.hide();
      this.hasReference = false;
      this.refresh(0);
    }
  }

  private refresh(delayMs: number): void {
    const grammar = this.shownFor;
    if (!grammar) {
      this.task.cancel();
      return;
    }
    if (this.hasReference) {
      this.show("$(sync) Comparing…", "The last verdict is out of date.");
    }
    this.task.schedule(delayMs, (token) => this.update(grammar, token));
  }

  private async update(grammar: vscode.Uri, token: vscode.CancellationToken): Promise<void> {
    try {
      const pair = await knownPair(this.server, this.picker, grammar);
      const params = { ...pair, timeoutMs: TIMEOUT_MS };
      const result =
        pair && (await this.server.send<ResultOf<"compare">>("compare", params, token));
      if (token.isCancellationRequested) {
        return;
      }
      this.hasReference = !!pair;
      if (pair && result) {
        this.show(standing(result.verdict, pair), "Show the comparison");
      } else {
        this.show("$(git-compare) No reference", "Pick a grammar that this one should agree with");
      }
    } catch (error) {
      if (!token.isCancellationRequested) {
        this.show("$(circle-slash) Not compared", messageOf(error));
      }
    }
  }

  private show(text: string, tooltip: string): void {
    this.item.text = text;
    this.item.tooltip = tooltip;
    this.item.show();
  }
}

function standing(verdict: string, pair: Pair): string {
  const name = nameOf(pair.reference);
  switch (verdict) {
    case "equivalent":
      return `$(pass) Equivalent to ${name}`;
    case "included":
      return `$(pass) ${pair.require === "subset" ? "Subset" : "Superset"} of ${name}`;
    case "different":
      return `$(warning) Differs from ${name}`;
    default:
      return `$(question) Unknown against ${name}`;
  }
}
