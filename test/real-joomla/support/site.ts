import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";
import type { Identity } from "../../../src/joomla/identity.js";

const driver = fileURLToPath(new URL("driver.php", import.meta.url));

type Stability = "dev" | "alpha" | "beta" | "rc" | "stable";

export async function drive<Value>(action: string, request: object = {}) {
  const root = process.env.JOOMLA_ROOT;
  if (!root || !existsSync(join(root, "configuration.php"))) {
    throw new Error("Set JOOMLA_ROOT to the folder of an installed Joomla 5 that is only used for tests.");
  }
  const { stdout } = await promisify(execFile)("php", [driver, root, JSON.stringify({ action, ...request })]);
  const { value, messages } = JSON.parse(stdout) as { value: Value; messages: { type: string; message: string }[] };
  // What an administrator would see in yellow or red, and PHP's own warnings.
  const problems = messages.filter(({ type }) => !["success", "message", "info"].includes(type));
  return { value, problems: problems.map(({ message }) => message) };
}

export async function aboutJoomla() {
  return (await drive<{ joomla: string; php: string }>("about")).value;
}

/** Installs a package in the site at JOOMLA_ROOT until the end of the current test. */
export async function installInJoomla(built: { filename: string; bytes: Buffer; identity: Identity }) {
  const { filename, bytes, identity } = built;
  const uninstall = async () => void (await drive("uninstall", { identity }));
  // An interrupted run may have left it behind, with an update site that no longer answers.
  await uninstall();
  onTestFinished(uninstall);
  const installed = await drive<boolean>("install", { filename, bytes: bytes.toString("base64") });
  if (!installed.value) throw new Error(`Joomla did not install ${filename}: ${installed.problems.join(" ")}`);

  return {
    async version() {
      return (await drive<string | null>("installedVersion", { identity })).value;
    },
    /** Joomla forgets the updates that it has found when the key changes. */
    async enterDownloadId(key: string) {
      const saved = await drive<boolean>("enterDownloadId", { identity, key });
      if (!saved.value) throw new Error(`Joomla did not save the key: ${saved.problems.join(" ")}`);
    },
    /** The "Check for Updates" button. */
    async findUpdates(stability: Stability = "stable") {
      const { value, problems } = await drive<string[]>("findUpdates", { identity, stability });
      return { offered: value, problems };
    },
    /** The "Update" button, for what `findUpdates` found. A missing checksum is among the problems. */
    async update(stability: Stability = "stable") {
      const { value, problems } = await drive<boolean>("update", { identity, stability });
      return { updated: value, problems };
    },
    async changelog(of: "offered" | "installed") {
      return (await drive<string>("changelog", { identity, source: of === "offered" ? "update" : "manage" })).value;
    },
  };
}
