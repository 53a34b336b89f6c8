import * as vscode from "vscode";
import { answered } from "./errors";
import { EXTENSIONS, GRAMMAR_FILES, nameOf, refTo } from "./grammars";

const MOST_FILES = 2000;
const SKIPPED = "**/{node_modules,target,build}/**";

/** What the picked grammar is to the file that it is picked for. */
type Role = "reference" | "parser";

interface Item extends vscode.QuickPickItem {
  uri?: vscode.Uri;
}

/** Asks for a grammar, and remembers the answer for each file. */
export class GrammarPicker implements vscode.Disposable {
  private readonly picked = new vscode.EventEmitter<void>();
  readonly onDidPick = this.picked.event;

  constructor(private readonly memory: vscode.Memento) {}

  remembered(role: Role, file: vscode.Uri): vscode.Uri | undefined {
    const uri = this.memory.get<string>(`${role} ${file}`);
    return uri === undefined ? undefined : vscode.Uri.parse(uri);
  }

  /** Offers the last answer first, then the suggestion, then the workspace's other grammars. */
  async pick(
    role: Role,
    file: vscode.Uri,
    title: string,
    suggestion?: vscode.Uri,
  ): Promise<vscode.Uri> {
    const found = await vscode.workspace.findFiles(GRAMMAR_FILES, SKIPPED, MOST_FILES);
    found.sort((left, right) => left.path.localeCompare(right.path));
    const uris = [this.remembered(role, file), suggestion, ...found].filter((uri) => !!uri);
    const distinct = new Map(uris.map((uri) => [uri.toString(), uri]));
    distinct.delete(file.toString());
    const items: Item[] = [
      ...[...distinct.values()].map(itemFor),
      { label: "$(folder-opened) Browse…", alwaysShow: true },
    ];
    const item = await answered(
      vscode.window.showQuickPick(items, { title, matchOnDescription: true }),
    );
    const uri = item.uri ?? (await browse(title, { Grammars: [...EXTENSIONS, "cfg"] }));
    await this.memory.update(`${role} ${file}`, uri.toString());
    this.picked.fire();
    return uri;
  }

  dispose(): void {
    this.picked.dispose();
  }
}

export function browse(title: string, filters: Record<string, string[]>): Promise<vscode.Uri> {
  const dialog = vscode.window.showOpenDialog({ title, filters: { ...filters, All: ["*"] } });
  return answered(dialog.then((uris) => uris?.[0]));
}

function itemFor(uri: vscode.Uri): Item {
  const label = nameOf(refTo(uri));
  const path = vscode.workspace.asRelativePath(uri);
  return { label, description: path === label ? undefined : path, uri };
}
