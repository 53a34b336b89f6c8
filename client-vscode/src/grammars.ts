import * as path from "node:path";
import * as vscode from "vscode";
import type { GrammarRef } from "./panel/views";

export const EXTENSIONS = ["g4", "g", "y", "yy", "gram", "bnf", "ebnf"];
export const GRAMMAR_FILES = `**/*.{${EXTENSIONS.join(",")}}`;
const LANGUAGES = ["antlr4", "antlr3", "bison", "textbook", "ebnf"];

/** The pattern covers files whose language another extension has claimed. */
export const GRAMMAR_SELECTOR = [
  { scheme: "file", pattern: GRAMMAR_FILES },
  ...["file", "untitled"].flatMap((scheme) => LANGUAGES.map((language) => ({ scheme, language }))),
];

export function isGrammar(document: vscode.TextDocument): boolean {
  return vscode.languages.match(GRAMMAR_SELECTOR, document) > 0;
}

export function refTo(uri: vscode.Uri): GrammarRef {
  return { uri: uri.toString() };
}

export function nameOf({ uri, revision }: GrammarRef): string {
  const name = path.posix.basename(vscode.Uri.parse(uri).path);
  return revision ? `${name} at ${revision}` : name;
}

/** The grammar that commands are about: the last to have had the focus, while it stays open. */
export class ActiveGrammar implements vscode.Disposable {
  private document: vscode.TextDocument | undefined;
  private readonly subscription = vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(() => this.update()),
    // A change of language closes the document and opens it again.
    vscode.workspace.onDidOpenTextDocument(() => this.update()),
    vscode.workspace.onDidCloseTextDocument((closed) => this.update(closed)),
  );

  constructor() {
    this.update();
  }

  get uri(): vscode.Uri | undefined {
    return this.document?.uri;
  }

  require(): vscode.Uri {
    if (!this.uri) {
      throw new Error("open a grammar first.");
    }
    return this.uri;
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private update(closed?: vscode.TextDocument): void {
    const focused = vscode.window.activeTextEditor?.document;
    if (focused && focused !== closed && isGrammar(focused)) {
      this.document = focused;
    } else if (this.document === closed) {
      this.document = undefined;
    }
    void vscode.commands.executeCommand("setContext", "gramlens.hasGrammar", !!this.document);
  }
}
