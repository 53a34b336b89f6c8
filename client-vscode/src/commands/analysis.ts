import * as vscode from "vscode";
import type { Range } from "vscode-languageclient";
import { answered } from "../errors";
import { nameOf, refTo } from "../grammars";
import type { ResultsPanel } from "../panel/panel";
import type { ResultOf } from "../results";
import type { Server } from "../server";

const SENTENCES = 20;
const LONGEST_SENTENCE = 1000;

/** The commands that need nothing but a grammar. */
export class AnalysisCommands {
  constructor(
    private readonly server: Server,
    private readonly panel: ResultsPanel,
  ) {}

  async findAmbiguities(uri: vscode.Uri): Promise<void> {
    const grammar = refTo(uri);
    const result = await this.server.ask<ResultOf<"ambiguity">>(
      "Finding ambiguities",
      "ambiguity",
      { grammar },
    );
    this.panel.show({
      kind: "ambiguity",
      title: `Ambiguity of ${nameOf(grammar)}`,
      grammar,
      result,
    });
  }

  async showTable(uri: vscode.Uri): Promise<void> {
    const grammar = refTo(uri);
    const result = await this.server.ask<ResultOf<"table">>("Building the table", "table", {
      grammar,
    });
    this.panel.show({ kind: "table", title: `LL table of ${nameOf(grammar)}`, grammar, result });
  }

  async generate(uri: vscode.Uri): Promise<void> {
    const grammar = refTo(uri);
    const params = { grammar, ...(await askForSentences()) };
    const result = await this.server.ask<ResultOf<"generate">>("Generating", "generate", params);
    this.panel.show({
      kind: "generate",
      title: `Sentences of ${nameOf(grammar)}`,
      grammar,
      result,
    });
  }

  /** Gives the slower checks more time than they get while typing. */
  async check(uri: vscode.Uri): Promise<void> {
    const { diagnostics, unfinished } = await this.server.ask<Checked>("Checking", "check", {
      grammar: refTo(uri),
    });
    const caveat = unfinished.length > 0 ? ` Time ran out for: ${unfinished.join(", ")}.` : "";
    if (diagnostics.length === 0) {
      void vscode.window.showInformationMessage(`gramlens found nothing.${caveat}`);
      return;
    }
    const items = diagnostics.map((finding) => ({
      label: finding.message.split("\n", 1).join(""),
      description: `${nameOf(finding)}:${finding.range.start.line + 1} ${finding.code}`,
      finding,
    }));
    const { finding } = await answered(
      vscode.window.showQuickPick(items, {
        title: `Go to a finding.${caveat}`,
        matchOnDescription: true,
      }),
    );
    const { line, character } = finding.range.start;
    const selection = new vscode.Range(line, character, line, character);
    await vscode.window.showTextDocument(vscode.Uri.parse(finding.uri), { selection });
  }
}

interface Checked {
  diagnostics: { uri: string; range: Range; code: string; message: string }[];
  unfinished: string[];
}

async function askForSentences(): Promise<object> {
  const random = { count: SENTENCES, seed: Date.now() };
  const { params } = await answered(
    vscode.window.showQuickPick(
      [
        { label: "Varied sentences", params: async () => random },
        {
          label: "The shortest sentences",
          params: async () => ({ count: SENTENCES, shortest: true }),
        },
        { label: "Sentences that cover the grammar", params: async () => ({ cover: true }) },
        {
          label: "Sentences of one length…",
          params: async () => ({ ...random, length: await askForLength() }),
        },
      ],
      { title: "Generate" },
    ),
  );
  return params();
}

async function askForLength(): Promise<number> {
  const validateInput = (text: string) =>
    /^\d+$/.test(text) && Number(text) <= LONGEST_SENTENCE
      ? undefined
      : `Give a number from 0 to ${LONGEST_SENTENCE}.`;
  return Number(
    await answered(vscode.window.showInputBox({ title: "Length in tokens", validateInput })),
  );
}
