import * as vscode from "vscode";
import { AnalysisCommands } from "./commands/analysis";
import { ComparisonCommands } from "./commands/comparison";
import { InputCommands } from "./commands/input";
import { synthesize } from "./commands/synthesis";
import { Diagram } from "./diagram";
import { reporting } from "./errors";
import { ActiveGrammar } from "./grammars";
import { ResultsPanel } from "./panel/panel";
import { GrammarPicker } from "./picker";
import { Server } from "./server";
import { ReferenceStatus } from "./status";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = new Server(context);
  const panel = new ResultsPanel(context);
  const active = new ActiveGrammar();
  const picker = new GrammarPicker(context.workspaceState);
  const status = new ReferenceStatus(server, active, picker);
  const diagram = new Diagram(server, panel);
  const comparison = new ComparisonCommands(server, panel, picker);
  const analysis = new AnalysisCommands(server, panel);
  const input = new InputCommands(server, panel, picker, active);
  context.subscriptions.push(panel, active, picker, status, diagram);
  running = server;

  const grammarCommands: Record<string, (grammar: vscode.Uri) => Promise<void>> = {
    compare: (grammar) => comparison.toPicked(grammar, "language"),
    compareParsers: (grammar) => comparison.toPicked(grammar, "parser"),
    compareTrees: (grammar) => comparison.toPicked(grammar, "ast"),
    compareToRevision: (grammar) => comparison.toPickedRevision(grammar),
    showStanding: (grammar) => comparison.toKnown(grammar),
    listDifferences: (grammar) => comparison.listDifferences(grammar),
    checkConformance: (grammar) => comparison.checkConformance(grammar),
    findAmbiguities: (grammar) => analysis.findAmbiguities(grammar),
    showTable: (grammar) => analysis.showTable(grammar),
    generate: (grammar) => analysis.generate(grammar),
    check: (grammar) => analysis.check(grammar),
    showDiagram: (grammar) => diagram.open(grammar),
  };
  const register = (name: string, run: (argument: unknown) => Promise<void>) =>
    context.subscriptions.push(
      vscode.commands.registerCommand(`gramlens.${name}`, (argument) =>
        reporting(() => run(argument)),
      ),
    );
  for (const [name, run] of Object.entries(grammarCommands)) {
    register(name, (argument) => run(argument instanceof vscode.Uri ? argument : active.require()));
  }
  register("parse", () => input.run("parse"));
  register("repair", () => input.run("repair"));
  register("synthesize", () => synthesize(server, panel));
  register("restart", () => server.restart());
  register("showLog", async () => server.showLog());

  server.intercept("gramlens.compareToReference", (grammar) => comparison.toKnown(grammar));
  server.intercept("gramlens.compareToHead", (grammar) => comparison.toRevision(grammar, "HEAD"));
  server.startWithFirstGrammar();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
