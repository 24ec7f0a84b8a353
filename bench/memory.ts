// The server's peak memory on the embedded database: in a first start with the demo, and in a later start.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { judged } from "./figures.js";
import { command } from "./slipway.js";

const MAX_MIB = 500;
const VISITS = 200;

/** Opens the front page, the list of updates, and everything on this server that they link to. */
async function visit(url: string) {
  const found = new Set([`${url}/`, `${url}/updates.xml`]);
  for (const page of found) {
    const response = await fetch(page);
    assert.ok(response.status < 500, `${page} answered ${response.status}`);
    const links = (await response.text()).matchAll(/(?:href|detailsurl)="([^"#]+)"/g);
    for (const [, link = ""] of links) {
      const { href, origin } = new URL(link.replaceAll("&amp;", "&"), page);
      if (origin === url && found.size < VISITS) found.add(href);
    }
  }
  return found.size;
}

async function measure(name: string, dataDir: string, saving: string) {
  const env = { PORT: "0", SLIPWAY_DATA_DIR: dataDir, SLIPWAY_SAVE_MEMORY: saving };
  const child = spawn(process.execPath, [command, "serve", "--demo"], { env, stdio: ["ignore", "pipe", "ignore"] });
  const ended = once(child, "close");
  try {
    const [greeting] = await Promise.race([once(child.stdout, "data"), ended]);
    const url = /listening on (\S+)/.exec(String(greeting))?.[1] ?? assert.fail("The server did not start.");
    const visited = await visit(url);
    const status = await readFile(`/proc/${child.pid}/status`, "utf8");
    const peak = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024;
    console.log(`| ${name} | ${saving} | ${visited} | ${judged(peak, { atMost: MAX_MIB }, 0)} |`);
  } finally {
    child.kill();
    await ended;
  }
}

const folder = await mkdtemp(join(tmpdir(), "slipway-bench-"));
try {
  console.log("| Start | SLIPWAY_SAVE_MEMORY | URLs served | Peak memory in MiB |\n| --- | --- | --- | --- |");
  for (const saving of ["off", "on"]) {
    await measure("The first, which makes the demo", join(folder, saving), saving);
    await measure("A later one", join(folder, saving), saving);
  }
} finally {
  await rm(folder, { recursive: true, force: true });
}
