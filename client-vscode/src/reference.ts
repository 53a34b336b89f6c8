import * as vscode from "vscode";
import { refTo } from "./grammars";
import type { GrammarRef } from "./panel/views";
import type { GrammarPicker } from "./picker";
import type { Server } from "./server";

/** The parameters that all comparing requests share. */
export interface Pair {
  grammar: GrammarRef;
  reference: GrammarRef;
  require?: string;
}

/** The grammar with the reference that its settings name, if they name one. */
export async function configuredPair(server: Server, uri: vscode.Uri): Promise<Pair | undefined> {
  const grammar = refTo(uri);
  const { reference, require } = await server.send<Partial<Pair>>("reference", { grammar });
  return reference ? { grammar, reference, require } : undefined;
}

/** The grammar with its configured reference, or else with the one that was last picked. */
export async function knownPair(
  server: Server,
  picker: GrammarPicker,
  uri: vscode.Uri,
): Promise<Pair | undefined> {
  const picked = picker.remembered("reference", uri);
  const configured = await configuredPair(server, uri);
  return configured ?? (picked && { grammar: refTo(uri), reference: refTo(picked) });
}

/** Asks for the reference. A configured `require` holds only for the configured reference. */
export async function pickedPair(
  server: Server,
  picker: GrammarPicker,
  uri: vscode.Uri,
): Promise<Pair> {
  // A configured reference that cannot be read must not keep the user from picking another.
  const configured = await configuredPair(server, uri).catch(() => undefined);
  const suggestion = configured && vscode.Uri.parse(configured.reference.uri);
  const picked = await picker.pick("reference", uri, "Pick the reference grammar", suggestion);
  return configured && picked.toString() === suggestion?.toString()
    ? configured
    : { grammar: refTo(uri), reference: refTo(picked) };
}
