import type { Location, Position, Side } from "./results";

/** A rule or token by name. A token without a definition is looked for in the rule `within`. */
export interface SymbolRef {
  side: Side;
  name: string;
  within?: string | undefined;
}

/** What the webview asks of the extension. */
export type Message =
  | { type: "ready" }
  | { type: "copy"; text: string }
  | { type: "openGrammar" }
  | { type: "revealPlace"; location: Location; side: Side }
  | ({ type: "revealSymbol" } & SymbolRef);

/** The message, or undefined if the value is not a well-formed one. */
export function readMessage(value: unknown): Message | undefined {
  if (!isObject(value)) {
    return undefined;
  }
  const { type, text, location, side, name, within } = value;
  switch (type) {
    case "ready":
    case "openGrammar":
      return { type };
    case "copy":
      return typeof text === "string" ? { type, text } : undefined;
    case "revealPlace":
      return isSide(side) && isLocation(location) ? { type, side, location } : undefined;
    case "revealSymbol":
      return isSide(side) && isName(name) && (within === undefined || isName(within))
        ? { type, side, name, within }
        : undefined;
    default:
      return undefined;
  }
}

/** Whether a result names the file. The webview may have no other file opened. */
export function mentions(result: unknown, uri: string): boolean {
  return JSON.stringify(result).includes(`"uri":${JSON.stringify(uri)}`);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isSide(value: unknown): value is Side {
  return value === "grammar" || value === "reference";
}

function isName(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

function isLocation(value: unknown): value is Location {
  if (!isObject(value)) {
    return false;
  }
  const { uri, range } = value;
  return isName(uri) && isObject(range) && isPosition(range.start) && isPosition(range.end);
}

function isPosition(value: unknown): value is Position {
  return (
    isObject(value) &&
    [value.line, value.character].every((part) => Number.isInteger(part) && Number(part) >= 0)
  );
}
