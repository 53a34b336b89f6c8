// One sitting in a real VS Code. Each test goes on from where the last one ended.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, before, test } from "node:test";
import { Workbench } from "./workbench";

const root = fs.mkdtempSync(path.join(tmpdir(), "gramlens-"));
const folder = path.join(root, "grammars");
const code = new Workbench();

const seeStatus = (text: string) => code.find(".statusbar-item", text).waitFor();
const seeHeading = (text: string) => code.panel.locator("h1", { hasText: text }).waitFor();
const seeTab = (text: string) => code.find(".tab", text).waitFor();

let hasFailed = false;

/** After a failure the editor's state is unknown, so the later steps are not tried. */
function step(name: string, run: () => Promise<void>): void {
  test(name, async (context) => {
    if (hasFailed) {
      context.skip("an earlier step failed");
      return;
    }
    try {
      await run();
    } catch (error) {
      hasFailed = true;
      await code.page.screenshot({ path: "dist/failure.png" });
      throw error;
    }
  });
}

before(async () => {
  fs.cpSync("../samples/compare", folder, { recursive: true });
  fs.copyFileSync("../samples/Tour.g4", path.join(folder, "Tour.g4"));
  fs.writeFileSync(path.join(folder, "path.examples"), "+ id\n+ id . id\n- id .\n-\n");
  const overrides = { files: "sums-ll1.gram", reference: "sums-slip.gram", require: "superset" };
  fs.writeFileSync(path.join(folder, "gramlens.json"), JSON.stringify({ overrides }));
  const git = (...args: string[]) => execFileSync("git", args, { cwd: folder });
  git("init", "-q");
  git("add", ".");
  git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Start");
  await code.start(path.join(root, "home"), folder);
});

after(async () => {
  await code.stop();
  fs.rmSync(root, { recursive: true, force: true, maxRetries: 3 });
});

step("shows a finding and applies its fix", async () => {
  await code.open("Tour.g4");
  await seeStatus("ANTLR 4");
  await code.page.keyboard.press("Control+Shift+m");
  const finding = code.find(".markers-panel .monaco-list-row", "it needs 'TRUE'");
  await finding.waitFor();
  await code.open("Tour.g4");
  await code.goTo(29, 2);
  await code.page.locator(".lightBulbWidget, [class*=codicon-gutter-lightbulb]").first().waitFor();
  await code.page.keyboard.press("Control+.");
  await code.find(".action-widget .monaco-list-row.focused", "Move").waitFor();
  await code.page.keyboard.press("Enter");
  await finding.waitFor({ state: "detached" });
  assert.deepEqual(await code.page.locator(".notification-list-item").allInnerTexts(), []);
  await code.page.keyboard.press("Control+j");
});

step("the lens compares the unsaved text with HEAD, in the panel", async () => {
  await code.goTo(5, 1);
  await code.find(".codelens-decoration a", "Compare to git HEAD").click();
  await seeTab("Tour.g4 against Tour.g4 at HEAD");
  await seeHeading("Different");
});

step("finds an ambiguity", async () => {
  await code.run("gramlens: Find Ambiguities");
  await seeHeading("Ambiguous");
  await code.screenshot("ambiguity");
});

step("the diagram follows the cursor and edits", async () => {
  await code.open("Tour.g4");
  await code.goTo(5, 9);
  await code.run("gramlens: Show Railroad Diagram");
  await seeHeading("script");
  await code.goTo(9, 14);
  await seeHeading("command");
  await code.page.keyboard.type(" NUMBER?");
  await code.panel.locator(".railroad .node", { hasText: "NUMBER" }).waitFor();
  await code.screenshot("diagram");
});

step("compares with a picked reference, and a tree node leads to the source", async () => {
  await code.open("sums-slip.gram");
  await seeStatus("No reference");
  await code.run("gramlens: Compare to a Reference");
  await code.pick("sums.gram");
  await seeHeading("Different");
  await seeStatus("Differs from sums.gram");
  await code.screenshot("compare");
  await code.panel.getByRole("treeitem", { name: "Product" }).first().click();
  await code.find(".tab.active", /^sums\.gram/).waitFor();
  await seeStatus(`(${"Product".length} selected)`);
});

step("the status follows the configured reference and requirement", async () => {
  await code.open("sums-ll1.gram");
  await code.find(".statusbar-item", "Superset of sums-slip.gram").click();
  await seeHeading("Included");
});

step("runs the other requests", async () => {
  await code.run("gramlens: Check Conformance");
  await code.pick("sums.gram");
  await seeHeading("Equivalent");
  await code.run("gramlens: List All Differences");
  await code.pick("sums-slip.gram");
  await seeTab("sums-ll1.gram against sums-slip.gram");
  await code.run("gramlens: Show LL Table");
  await seeHeading("LL(1)");
  await code.run("gramlens: Generate Sentences");
  await code.pick("The shortest");
  await code.panel.getByText("number + number", { exact: true }).first().waitFor();
  await code.run("gramlens: Parse Selection");
  await code.answer("Text for", "number * number");
  await seeHeading("Accepted");
  await code.run("gramlens: Repair Selection");
  await code.answer("Text for", "( number");
  await seeHeading("Repaired with 1 edit");
  await code.open("path.examples");
  await code.run("gramlens: Synthesize from Examples");
  await seeHeading("Grammar found");
});

step("says why a request was refused", async () => {
  await code.open("sums-ll1.gram");
  await code.run("gramlens: Compare to a Git Revision");
  await code.answer("git revision", "no-such-branch");
  await code.find(".notification-list-item", "no-such-branch").waitFor();
});
