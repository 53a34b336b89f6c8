// Fills dist/ with the two bundles, their notices, the server's jar, its settings schema and the manual.
import {
  copyFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { build } from "esbuild";

const jar = "../server/target/gramlens.jar";
if (!existsSync(jar)) {
  console.error("The server is not built. Run ./gramlens --version in the project's root first.");
  process.exit(1);
}

const common = { bundle: true, minify: true, target: "es2022", logLevel: "warning" };
const extension = await build({
  ...common,
  metafile: true,
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  platform: "node",
  external: ["vscode"],
});
await build({ ...common, entryPoints: ["src/webview/main.ts"], outfile: "dist/webview.js" });
copyFileSync(jar, "dist/gramlens.jar");
copyFileSync("../gramlens.schema.json", "dist/gramlens.schema.json");
cpSync("../docs", "dist/docs", { recursive: true });
copyFileSync("../LICENSE", "LICENSE");

// The licences of the bundled packages ask that their text goes with each copy.
const packages = new Set(
  Object.keys(extension.metafile.inputs).flatMap(
    (file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  ),
);
const notices = [...packages].sort().map((folder) => {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `== ${folder}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}\n`;
});
notices.push("== gramlens.jar\n\nSee META-INF/notices inside the jar.\n");
writeFileSync("dist/notices.txt", notices.join("\n"));
