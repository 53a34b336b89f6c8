import * as vscode from "vscode";
import type { SymbolRef } from "./messages";
import { displayName, findName } from "./names";
import type { GrammarRef, Location } from "./results";

/** Selects a place of a result in an editor. */
export async function revealPlace(
  grammar: GrammarRef,
  { uri, range }: Location,
  column: vscode.ViewColumn,
): Promise<void> {
  requireCurrent(grammar);
  const { start, end } = range;
  await select(
    new vscode.Location(
      vscode.Uri.parse(uri, true),
      new vscode.Range(start.line, start.character, end.line, end.character),
    ),
    column,
  );
}

/** Selects the definition of a rule or token, or else its use. Trees carry names, not places. */
export async function revealSymbol(
  grammar: GrammarRef,
  symbol: SymbolRef,
  column: vscode.ViewColumn,
): Promise<void> {
  requireCurrent(grammar);
  const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(grammar.uri, true));
  const rule = symbol.within === undefined ? undefined : await definition(document, symbol.within);
  const place =
    (await definition(document, symbol.name)) ??
    (rule && use(await vscode.workspace.openTextDocument(rule.uri), symbol.name, rule.range.end)) ??
    use(document, symbol.name);
  if (!place) {
    throw new Error(`${symbol.name} is not written in ${displayName(grammar)}.`);
  }
  await select(place, column);
}

function requireCurrent(grammar: GrammarRef): void {
  if (grammar.revision) {
    throw new Error(`This place is in ${displayName(grammar)}, not in today's file.`);
  }
}

async function definition(
  document: vscode.TextDocument,
  name: string,
): Promise<vscode.Location | undefined> {
  const outline = await vscode.commands.executeCommand<vscode.DocumentSymbol[] | undefined>(
    "vscode.executeDocumentSymbolProvider",
    document.uri,
  );
  const own = outline
    ?.flatMap((symbol) => [...(symbol.children ?? []), symbol])
    .find((symbol) => symbol.name === name);
  if (own) {
    return new vscode.Location(document.uri, own.selectionRange);
  }
  // An imported rule, or a token of a separate lexer, is found through one of its uses.
  const used = use(document, name);
  const targets =
    used &&
    (await vscode.commands.executeCommand<(vscode.Location | vscode.LocationLink)[] | undefined>(
      "vscode.executeDefinitionProvider",
      used.uri,
      used.range.start,
    ));
  const target = targets?.[0];
  return target && "targetUri" in target
    ? new vscode.Location(target.targetUri, target.targetSelectionRange ?? target.targetRange)
    : target;
}

function use(
  document: vscode.TextDocument,
  name: string,
  from?: vscode.Position,
): vscode.Location | undefined {
  // A token is shown in quotes even where its notation needs none.
  for (const spelling of [name, name.replace(/^'(.+)'$/, "$1")]) {
    const offset = findName(document.getText(), spelling, from && document.offsetAt(from));
    if (offset >= 0) {
      return new vscode.Location(
        document.uri,
        new vscode.Range(
          document.positionAt(offset),
          document.positionAt(offset + spelling.length),
        ),
      );
    }
  }
  return undefined;
}

async function select(place: vscode.Location, viewColumn: vscode.ViewColumn): Promise<void> {
  await vscode.window.showTextDocument(place.uri, { viewColumn, selection: place.range });
}
