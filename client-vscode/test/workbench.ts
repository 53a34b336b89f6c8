import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import * as path from "node:path";
import { createInterface } from "node:readline";
import {
  type Browser,
  chromium,
  type FrameLocator,
  type Locator,
  type Page,
} from "playwright-core";

/** Keeps VS Code quiet and off the network. */
const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "workbench.startupEditor": "none",
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "npm.fetchOnlinePackageInfo": false,
  "json.schemaDownload.enable": false,
  "git.enabled": false,
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  "window.autoDetectColorScheme": true,
};

const BROWSER_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
  "--disable-background-networking",
  "--disable-component-update",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** A real VS Code with the packaged extension: code-server, driven in Chromium. */
export class Workbench {
  private server: ChildProcess | undefined;
  private browser: Browser | undefined;
  page!: Page;

  /** Keeps all of its state in `home`, and opens `folder`. */
  async start(home: string, folder: string): Promise<void> {
    const address = await this.serve(home);
    const executablePath = output("sh", "-c", "command -v chromium");
    this.browser = await chromium.launch({ executablePath, args: BROWSER_FLAGS });
    this.page = await this.browser.newPage({ viewport: { width: 1440, height: 760 } });
    this.page.setDefaultTimeout(60_000);
    await this.page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
    await this.page.locator(".explorer-item").first().waitFor();
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    if (this.server?.pid && this.server.exitCode === null) {
      process.kill(-this.server.pid, "SIGKILL");
      await once(this.server, "exit");
    }
  }

  get panel(): FrameLocator {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  find(selector: string, hasText: string | RegExp): Locator {
    return this.page.locator(selector, { hasText }).first();
  }

  async open(file: string): Promise<void> {
    await this.page
      .locator(".editor-group-container")
      .first()
      .click({ position: { x: 200, y: 400 } });
    await this.find(".explorer-item", file).dblclick();
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${file}"]`).waitFor();
  }

  async run(command: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${command}`);
    await this.pick(command);
  }

  async pick(item: string): Promise<void> {
    await this.find(".quick-input-list .monaco-list-row", item).click();
  }

  async answer(title: string, text: string): Promise<void> {
    await this.find(".quick-input-title", title).waitFor();
    await this.page.locator(".quick-input-box input").fill(text);
    await this.page.keyboard.press("Enter");
  }

  async goTo(line: number, column: number): Promise<void> {
    await this.page.keyboard.press("Control+g");
    await this.page.locator(".quick-input-box input").fill(`:${line}:${column}`);
    await this.pick(`Go to line ${line}`);
  }

  /** Saves a picture in each theme, if GRAMLENS_SCREENSHOTS names a folder for them. */
  async screenshot(name: string): Promise<void> {
    const folder = process.env.GRAMLENS_SCREENSHOTS;
    if (!folder) {
      return;
    }
    await this.run("View: Toggle Primary Side Bar Visibility");
    for (const colorScheme of ["dark", "light"] as const) {
      await this.page.emulateMedia({ colorScheme });
      await this.panel.locator(`body.vscode-${colorScheme}`).waitFor();
      const file = path.join(folder, `${name}-${colorScheme}.png`);
      await this.page.screenshot({ path: file, animations: "disabled" });
    }
    await this.run("View: Toggle Primary Side Bar Visibility");
  }

  private async serve(home: string): Promise<string> {
    fs.mkdirSync(path.join(home, "User"), { recursive: true });
    fs.writeFileSync(path.join(home, "User/settings.json"), JSON.stringify(SETTINGS));
    fs.writeFileSync(path.join(home, "config.yaml"), "auth: none\nbind-addr: 127.0.0.1:0\n");
    const env = {
      PATH: process.env.PATH,
      JAVA_HOME: process.env.JAVA_HOME,
      HOME: home,
      EXTENSIONS_GALLERY: "{}",
    };
    const common = [
      output("sh", "test/install-code-server"),
      `--config=${path.join(home, "config.yaml")}`,
      `--user-data-dir=${home}`,
      "--disable-telemetry",
      "--disable-update-check",
    ];
    execFileSync(
      process.execPath,
      [...common, "--install-extension", path.resolve("gramlens.vsix")],
      { env },
    );
    const flags = [
      "--disable-workspace-trust",
      "--disable-getting-started-override",
      "--disable-proxy",
    ];
    const server = spawn(process.execPath, [...common, ...flags], {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    this.server = server;
    for await (const line of createInterface(server.stdout)) {
      const address = /listening on (http:\S+)/.exec(line)?.[1];
      if (address) {
        server.stdout.resume();
        return address;
      }
    }
    throw new Error("code-server ended before it listened");
  }
}

function output(program: string, ...args: string[]): string {
  return execFileSync(program, args, { encoding: "utf8" }).trim();
}
