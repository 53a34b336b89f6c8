import type { GrammarRef } from "./results";

export function fileName(uri: string): string {
  const name = uri.replace(/[?#].*/, "").replace(/.*[/:]/, "");
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** A file of a grammar as the command line names it, such as `Calc.g4@HEAD`. */
export function displayName(grammar: GrammarRef, uri = grammar.uri): string {
  return grammar.revision ? `${fileName(uri)}@${grammar.revision}` : fileName(uri);
}

/** The offset of the first whole-word use of a name in a text, from an offset on; -1 if none. */
export function findName(text: string, name: string, from = 0): number {
  const literal = name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const pattern = new RegExp(
    `(?<![\\p{L}\\p{N}_])${literal}(?![\\p{L}\\p{N}_])|(?=\\W)${literal}`,
    "gu",
  );
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? -1;
}
