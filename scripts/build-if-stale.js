// Builds when something that goes into dist/ has changed since the last whole build. npm also runs this before
// `npx slipway` in a checkout, where a needless build would empty the console's folder under a running server.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
// Folders count too, as a deleted file shows only there.
const sources = readdirSync("src", { recursive: true }).map((name) => join("src", name));
const inputs = [
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "tsconfig.types.json",
  "scripts/build-client.js",
  "src",
  ...sources,
];
const builtAt = Math.min(...["dist/customisation/plugins/index.d.ts", "dist/console/index.html"].map(changedAt));

if (inputs.some((path) => changedAt(path) >= builtAt))
  process.exitCode = spawnSync("npm run build", { shell: true, stdio: "inherit" }).status ?? 1;
