import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";
import type { Identity } from "../../../src/joomla/identity.js";

const driver = fileURLToPath(new URL("driver.php", import.meta.url));

type Stability = "dev" | "alpha" | "beta" | "rc" | "stable";

export function joomlaRoot() {
  const root = process.env.JOOMLA_ROOT;
  if (!root || !existsSync(join(root, "configuration.php"))) {
    throw new Error("Set JOOMLA_ROOT to the folder of an installed Joomla 5 that is only used for tests.");
  }
  return root;
}

export async function drive<Value>(action: string, request: object = {}) {
  const { stdout } = await promisify(execFile)("php", [driver, joomlaRoot(), JSON.stringify({ action, ...request })]);
  const { value, messages } = JSON.parse(stdout) as { value: Value; messages: { type: string; message: string }[] };
  // What an administrator would see in yellow or red, and PHP's own warnings.
  const problems = messages.filter(({ type }) => !["success", "message", "info"].includes(type));
  return { value, problems: problems.map(({ message }) => message) };
}

export async function aboutJoomla() {
  return (await drive<{ joomla: string; php: string }>("about")).value;
}

/** Runs Joomla's own command line, and answers with what it printed, whether or not it succeeded. */
export async function joomlaCommand(...args: string[]): Promise<string> {
  const run = promisify(execFile)("php", [join(joomlaRoot(), "cli/joomla.php"), ...args]);
  return (await run.catch((failure) => failure)).stdout;
}

export async function sql(statement: string) {
  return (await drive<Record<string, string | number>[]>("sql", { statement })).value;
}

/** Gives the administrator's side a language, with no texts of Joomla's own, until the end of the current test. */
export async function addLanguage(tag: string) {
  const folder = join(joomlaRoot(), "administrator/language", tag);
  if (existsSync(folder)) return;
  await mkdir(folder);
  onTestFinished(() => rm(folder, { recursive: true }));
  const metadata = `<name>${tag}</name><tag>${tag}</tag><rtl>0</rtl><locale>${tag}</locale><firstDay>1</firstDay>`;
  await writeFile(join(folder, "langmetadata.xml"), `<metafile><metadata>${metadata}</metadata></metafile>`);
}

interface Archive {
  filename: string;
  bytes: Buffer;
}

/** The name that the site goes by, and its administrator's language. Nothing is ever sent to that name. */
interface Visit {
  host?: string;
  language?: string;
}

/** What an administrator can do with an installed extension. */
export function extensionInJoomla(identity: Identity, visit: Visit = {}) {
  const act = <Value>(action: string, request: object = {}) => drive<Value>(action, { identity, ...visit, ...request });
  async function mustDo(action: string, request: object = {}) {
    const { value, problems } = await act<boolean>(action, request);
    if (!value) throw new Error(`Joomla failed to ${action} ${identity.element}: ${problems.join(" ")}`);
    return problems;
  }

  return {
    as: (other: Visit) => extensionInJoomla(identity, { ...visit, ...other }),
    /** Uploads a package on the Install page, and answers with the problems. */
    install: ({ filename, bytes }: Archive) => mustDo("install", { filename, bytes: bytes.toString("base64") }),
    uninstall: () => act("uninstall"),
    setEnabled: (enabled: boolean) => mustDo("setEnabled", { enabled }),
    rebuild: async () => (await act("rebuild")).problems,
    version: async () => (await act<string | null>("installedVersion")).value,
    updateSites: async () => (await act<{ location: string; query: string }[]>("storedSites")).value,
    /** Joomla forgets the updates that it has found when the key changes. */
    enterDownloadId: (key: string) => mustDo("enterDownloadId", { key }),
    /** The "Check for Updates" button. */
    async findUpdates(stability: Stability = "stable") {
      const { value, problems } = await act<string[]>("findUpdates", { stability });
      return { offered: value, problems };
    },
    /** The "Update" button, for what `findUpdates` found. A missing checksum is among the problems. */
    async update(stability: Stability = "stable") {
      const { value, problems } = await act<boolean>("update", { stability });
      return { updated: value, problems };
    },
    async changelog(of: "offered" | "installed") {
      return (await act<string>("changelog", { source: of === "offered" ? "update" : "manage" })).value;
    },
  };
}

/** Installs a package in the site at JOOMLA_ROOT until the end of the current test. */
export async function installInJoomla(built: Archive & { identity: Identity }, visit: Visit = {}) {
  const extension = extensionInJoomla(built.identity, visit);
  const uninstall = async () => void (await extension.uninstall());
  // An interrupted run may have left it behind, with an update site that no longer answers.
  await uninstall();
  onTestFinished(uninstall);
  await extension.install(built);
  return extension;
}
