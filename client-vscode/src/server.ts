import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  type LanguageClientOptions,
} from "vscode-languageclient/node";
import { messageOf, reporting } from "./errors";
import { GRAMMAR_SELECTOR, isGrammar } from "./grammars";
import { findJava, NoJavaError } from "./java";
import { javaSettings, serverSettings, timeoutMs } from "./settings";

/** The JVM logs to standard output, which carries the protocol, unless it is told otherwise. */
const JAVA_OPTIONS = [
  "-Xlog:disable",
  "-Xlog:all=warning:stderr",
  "-XX:+DisplayVMOutputToStderr",
  "-XX:+UseSerialGC",
];

/** The language server. It starts when it is first needed. */
export class Server {
  private readonly log = vscode.window.createOutputChannel("gramlens", { log: true });
  private readonly intercepted = new Map<string, (grammar: vscode.Uri) => Promise<void>>();
  private client: Promise<LanguageClient> | undefined;

  constructor(private readonly context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.log,
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (this.client && change.affectsConfiguration("gramlens.java")) {
          void this.restart();
        }
      }),
    );
  }

  startWithFirstGrammar(): void {
    const startFor = (document: vscode.TextDocument) => {
      if (isGrammar(document) && !this.client) {
        this.started().catch(explainFailedStart);
      }
    };
    vscode.workspace.textDocuments.forEach(startFor);
    this.context.subscriptions.push(vscode.workspace.onDidOpenTextDocument(startFor));
  }

  /** Runs one of the server's commands here, where its result can go to the panel. */
  intercept(command: string, run: (grammar: vscode.Uri) => Promise<void>): void {
    this.intercepted.set(command, run);
  }

  /** Sends a request in the background. */
  async send<R>(request: string, params: object, token?: vscode.CancellationToken): Promise<R> {
    const client = await this.started();
    const method = `grammar/${request}`;
    try {
      return await (token
        ? client.sendRequest<R>(method, params, token)
        : client.sendRequest<R>(method, params));
    } catch (error) {
      throw token?.isCancellationRequested ? new vscode.CancellationError() : error;
    }
  }

  /** Sends a request that the user waits for, and may cancel. */
  async ask<R>(activity: string, request: string, params: object): Promise<R> {
    return vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: activity, cancellable: true },
      (_, token) => this.send<R>(request, { timeoutMs: timeoutMs(), ...params }, token),
    );
  }

  showLog(): void {
    this.log.show();
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.started().catch(explainFailedStart);
  }

  async stop(): Promise<void> {
    const stopping = this.client;
    this.client = undefined;
    await stopping?.then((client) => client.dispose()).catch((error) => this.log.warn(`${error}`));
  }

  private started(): Promise<LanguageClient> {
    this.client ??= this.start();
    return this.client;
  }

  private async start(): Promise<LanguageClient> {
    const java = javaSettings();
    const command = await findJava(java.path, process.env);
    const jar = this.context.asAbsolutePath("dist/gramlens.jar");
    const page = this.context.asAbsolutePath("dist/docs/diagnostics.md");
    const manual = `-Dgramlens.diagnosticsPage=${page}`;
    const args = [...JAVA_OPTIONS, manual, ...java.options, "-jar", jar, "lsp"];
    const executable = { command, args, options: { env: environment() } };
    const client = new LanguageClient("gramlens", "gramlens", executable, this.options());
    await client.start();
    return client;
  }

  private options(): LanguageClientOptions {
    return {
      documentSelector: GRAMMAR_SELECTOR,
      outputChannel: this.log,
      initializationOptions: serverSettings,
      middleware: {
        workspace: {
          configuration: ({ items }) => items.map(serverSettings),
          didChangeConfiguration: () => this.sendSettings(),
        },
        executeCommand: (command, args, next) => {
          const run = this.intercepted.get(command);
          return run ? reporting(() => run(vscode.Uri.parse(args[0]))) : next(command, args);
        },
      },
    };
  }

  private async sendSettings(): Promise<void> {
    const client = await this.client;
    const settings = { gramlens: serverSettings() };
    await client?.sendNotification(DidChangeConfigurationNotification.type, { settings });
  }
}

/** In the C locale Java cannot open a file whose name is not ASCII. */
function environment(): NodeJS.ProcessEnv {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const isPlain = ["C", "POSIX"].includes(LC_ALL || LC_CTYPE || LANG || "C");
  return process.platform === "linux" && isPlain
    ? { ...process.env, LC_ALL: "C.UTF-8" }
    : process.env;
}

function explainFailedStart(error: unknown): void {
  const actions = error instanceof NoJavaError ? ["Open Setting"] : [];
  void vscode.window.showErrorMessage(messageOf(error), ...actions).then((action) => {
    if (action) {
      void vscode.commands.executeCommand("workbench.action.openSettings", "gramlens.java.path");
    }
  });
}
