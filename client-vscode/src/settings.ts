import * as vscode from "vscode";

/** The settings that a gramlens.json has too. The server warns about any other key. */
const SERVER_KEYS = ["k", "severities", "ignore", "importPaths", "exclude", "overrides"];

const section = () => vscode.workspace.getConfiguration("gramlens");

/** What the user has set of the server's settings. Defaults are left to the server. */
export function serverSettings(): Record<string, unknown> {
  const settings = section();
  const isSet = (key: string) =>
    JSON.stringify(settings.get(key)) !== JSON.stringify(settings.inspect(key)?.defaultValue);
  return Object.fromEntries(SERVER_KEYS.filter(isSet).map((key) => [key, settings.get(key)]));
}

export function javaSettings(): { path: string; options: string[] } {
  return { path: section().get("java.path", ""), options: section().get("java.options", []) };
}

export function timeoutMs(): number {
  return Math.round(section().get("timeoutSeconds", 10) * 1000);
}
