// A whole installation in one small archive: `data/` as the server left it, `database.sql` if it ran on PostgreSQL,
// its `backup.tar`, a `theme/` and a `plugin.mjs` of its day, and its `answers.json`.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import { extract, pack } from "tar-stream";
import { expect } from "vitest";
import { newFolder, newInstallation } from "../support/places.js";
import { startTestServer } from "../support/server.js";
import { ask, questionsFor } from "./answers.js";

export const archiveNames = { embedded: "data-folder.tar.br", postgres: "postgres.tar.br" };

/** Most keys are refused most files. */
export const MANY_REFUSALS = { SLIPWAY_MAX_REFUSALS_PER_MINUTE: "100000" };

export const EXAMPLE_PLUGIN = "./examples/shop-plugin.mjs";

const WAL_PAGE = 8192;
const CHECKPOINT_IN_CONTROL_FILE = 32;

/** After a clean stop PostgreSQL reads its log only from the last checkpoint on, and the rest compresses badly. */
function zeroSpentLog(database: string) {
  const checkpoint = Number(
    readFileSync(join(database, "global/pg_control")).readBigUInt64LE(CHECKPOINT_IN_CONTROL_FILE),
  );
  for (const name of readdirSync(join(database, "pg_wal")).filter((name) => /^[\dA-F]{24}$/.test(name))) {
    const path = join(database, "pg_wal", name);
    const segment = readFileSync(path);
    const offset = checkpoint - parseInt(name.slice(16), 16) * segment.length;
    const end = Math.min(offset - (offset % WAL_PAGE), segment.length);
    // The first page has the segment's header.
    if (end > WAL_PAGE) writeFileSync(path, segment.fill(0, WAL_PAGE, end));
  }
}

/** As plain statements, which need neither psql nor the same version of PostgreSQL. */
function dumpOf(url: string) {
  const dump = execFileSync("pg_dump", ["--inserts", "--no-owner", "--no-privileges", url], { encoding: "utf8" });
  return dump.replace(/^(\\(un)?restrict |SET transaction_timeout ).*\n/gm, "");
}

async function archiveOf(folder: string) {
  const entries = pack();
  // A cluster has three copies of most system tables, which cost nothing when they are neighbours.
  const names = readdirSync(folder, { recursive: true }).sort((a, b) => basename(a).localeCompare(basename(b)));
  for (const name of names) {
    if (statSync(join(folder, name)).isDirectory()) entries.entry({ name, type: "directory" });
    else entries.entry({ name }, readFileSync(join(folder, name)));
  }
  entries.finalize();
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 };
  return brotliCompressSync(await buffer(entries), { params });
}

export async function unpack(archive: string) {
  const folder = await newFolder();
  const entries = extract();
  entries.end(brotliDecompressSync(readFileSync(archive)));
  for await (const entry of entries) {
    const [path, bytes] = [join(folder, entry.header.name), await buffer(entry)];
    const isFolder = entry.header.type === "directory";
    mkdirSync(isFolder ? path : dirname(path), { recursive: true, mode: 0o700 });
    if (!isFolder) writeFileSync(path, bytes, { mode: 0o600 });
  }
  return folder;
}

/** Starts a new installation of this version, has `fill` use it, and stops it. */
export async function recordInstallation(kind: keyof typeof archiveNames, given, fill) {
  const folder = await newFolder();
  const [data, backup] = [join(folder, "data"), join(folder, "backup.tar")];
  cpSync("templates", join(folder, "theme"), { recursive: true });
  cpSync(EXAMPLE_PLUGIN, join(folder, "plugin.mjs"));
  const settings = {
    ...MANY_REFUSALS,
    SLIPWAY_DATA_DIR: data,
    SLIPWAY_PLUGINS: EXAMPLE_PLUGIN,
    DATABASE_URL: kind === "postgres" ? (await newInstallation({ blank: true })).DATABASE_URL : undefined,
  };
  // A first start with no token given writes one to the data folder.
  await (await startTestServer({ ...settings, SLIPWAY_ADMIN_TOKEN: undefined })).stop();
  const savedToken = readFileSync(join(data, "admin-token"), "utf8").trim();

  let server = await startTestServer({ ...given, ...settings });
  async function restart() {
    await server.stop();
    server = await startTestServer(settings, server.now());
  }
  const answers = {};
  try {
    const filled = await fill(server);
    // The tests have none of the given settings, and pages depend on some.
    await restart();
    await server.create("fieldDefinition", {
      recordKind: "CATEGORY",
      key: "ean",
      label: "EAN",
      type: "ean",
      public: true,
    });
    await server.create("category", { title: "Numbered", custom: { ean: "2001234-567893" } });
    const { accounts, records, ...questions } = await questionsFor(server, {
      ...filled,
      tokens: [savedToken, ...filled.tokens],
    });
    for (const [topic, list] of Object.entries(questions)) answers[topic] = await ask(server, topic, list);
    // A stop stores all that the questions have left in memory.
    await restart();
    await server.jobRunner.runDue();
    answers.accounts = await ask(server, "accounts", accounts);
    Object.assign(answers, { at: server.now(), records: await ask(server, "records", records) });
    expect(await server.cli(["backup", backup])).toMatchObject({ code: 0 });
  } finally {
    await server.stop();
  }
  writeFileSync(join(folder, "answers.json"), JSON.stringify(answers, null, 1));
  if (kind === "postgres") writeFileSync(join(folder, "database.sql"), dumpOf(settings.DATABASE_URL));
  else zeroSpentLog(join(data, "database"));
  return { backup, archive: await archiveOf(folder) };
}
