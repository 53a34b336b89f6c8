import * as vscode from "vscode";

/** Runs a command and tells the user why it failed, unless the user cancelled it. */
export async function reporting(run: () => Promise<unknown>): Promise<void> {
  try {
    await run();
  } catch (error) {
    if (!(error instanceof vscode.CancellationError)) {
      void vscode.window.showErrorMessage(withoutLinks(messageOf(error)));
    }
  }
}

export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return `gramlens: ${message}`;
}

/** A notification turns `[text](target)` into a link, which a grammar's text must not become. */
export function withoutLinks(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}

/** The answer to a prompt. If the user dismissed it, the command ends silently. */
export async function answered<T>(prompt: Thenable<T | undefined>): Promise<T> {
  const answer = await prompt;
  if (answer === undefined) {
    throw new vscode.CancellationError();
  }
  return answer;
}
