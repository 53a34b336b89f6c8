// Fills dist/ with the two bundles, the server's jar and the schema of gramlens.json.
import { copyFileSync, existsSync } from "node:fs";
import { build } from "esbuild";

const jar = "../server/target/gramlens.jar";
if (!existsSync(jar)) {
  console.error("The server is not built. Run ./gramlens --version in the project's root first.");
  process.exit(1);
}

const common = { bundle: true, minify: true, target: "es2022", logLevel: "warning" };
await build({
  ...common,
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  platform: "node",
  external: ["vscode"],
});
await build({ ...common, entryPoints: ["src/webview/main.ts"], outfile: "dist/webview.js" });
copyFileSync(jar, "dist/gramlens.jar");
copyFileSync("../gramlens.schema.json", "dist/gramlens.schema.json");
copyFileSync("../LICENSE", "LICENSE");
