import * as vscode from "vscode";

/** Runs a task after a pause. A newer task replaces one that waits and cancels one that runs. */
export class LatestTask implements vscode.Disposable {
  private timer: NodeJS.Timeout | undefined;
  private source: vscode.CancellationTokenSource | undefined;

  schedule(delayMs: number, task: (token: vscode.CancellationToken) => Promise<void>): void {
    this.cancel();
    const source = new vscode.CancellationTokenSource();
    this.source = source;
    this.timer = setTimeout(() => task(source.token), delayMs);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.source?.cancel();
  }

  dispose(): void {
    this.cancel();
  }
}
