import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const CONNECTIONS = 32;
/** The bound of a load that lasts as long as some other work. */
export const MAX_SECONDS = 300;
const script = fileURLToPath(new URL("requests.lua", import.meta.url));
let runs = 0;

export interface Load {
  requests: number;
  seconds: number;
  bytes: number;
  /** Answers of 400 and up. */
  refused: number;
  /** In milliseconds. */
  p99: number;
}

export async function savePaths(folder: string, paths: string[]) {
  const file = join(folder, `${randomUUID()}.txt`);
  await writeFile(file, paths.join("\n"));
  return file;
}

/** Loads a server for `seconds`, or until `finish` is called. */
export function startLoad(url: string, pathsFile: string, seconds: number, { closesConnections = false } = {}) {
  assert.equal(new URL(url).hostname, "127.0.0.1");
  const options = ["-t1", `-c${CONNECTIONS}`, `-d${seconds}s`, "--timeout", "30s", "-s", script];
  if (closesConnections) options.push("-H", "Connection: close");
  const run = promisify(execFile)("wrk", [...options, url, "--", pathsFile, String(++runs)]);
  const result = run.then(({ stdout }): Load => {
    const load = JSON.parse(stdout.trim().split("\n").at(-1) ?? "");
    assert.equal(load.failed, 0, "Connections failed.");
    return load;
  });
  return { result, finish: () => (run.child.kill("SIGINT"), result) };
}
