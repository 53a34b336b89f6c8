import { randomBytes } from "node:crypto";
import * as vscode from "vscode";

/** The empty page. It may load the extension's script and style sheet, and nothing else. */
export function page(webview: vscode.Webview, extension: vscode.Uri): string {
  const nonce = randomBytes(16).toString("hex");
  const resource = (path: string) =>
    webview.asWebviewUri(vscode.Uri.joinPath(extension, path)).toString();
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="${resource("media/panel.css")}">
<title>gramlens</title>
</head>
<body><script nonce="${nonce}" src="${resource("dist/webview.js")}"></script></body>
</html>`;
}
