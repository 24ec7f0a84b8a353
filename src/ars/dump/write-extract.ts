import { createReadStream, createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { chunk } from "es-toolkit";
import { catalogueRows } from "../ars-rows.js";
import { EXTRACT_FORMAT, type ArsFile, type ExtractLine } from "../extract.js";
import { readMenuItems } from "./menu-items.js";
import { readArsSiteSettings } from "./site-settings.js";
import { tableNames, type ArsSiteTables } from "./site-tables.js";
import { resolveViewLevels } from "./view-levels.js";

const CUSTOMERS_PER_LINE = 1000;
const ROWS_PER_LINE = 50;
/** These aren't reported as absent: they are either not needed, or have a warning of their own. */
const OPTIONAL_TABLES = ["extensions", "languages", "menu"];

function* linesOf(name: keyof ExtractLine, rows: unknown[], size = ROWS_PER_LINE): Generator<string> {
  for (const batch of chunk(rows, size)) yield `${JSON.stringify({ [name]: batch })}\n`;
}

/** Writes all that the server needs of an ARS site, and no more: a user with no key and no paid level is not in it. */
export async function writeExtract(path: string, tables: ArsSiteTables, root: string | undefined, files: ArsFile[]) {
  const { joomla, liarMode, guestGroup } = await readArsSiteSettings(tables, root);
  const { levels, customers, keysWithoutUser } = resolveViewLevels(tables.rows, guestGroup);
  const site: ExtractLine["site"] = {
    format: EXTRACT_FORMAT,
    joomla,
    liarMode,
    absentTables: tableNames.filter((table) => !OPTIONAL_TABLES.includes(table) && !tables.present.has(table)),
    hasFiles: root !== undefined,
    hasMenu: tables.present.has("menu"),
    languagePrefixes: tables.rows.languages.map((language) => language.sef),
    keysWithoutUser,
    customers: customers.length,
    logRows: tables.logRows,
  };
  async function* lines(): AsyncGenerator<string | Buffer> {
    yield `${JSON.stringify({ site })}\n`;
    for (const table of Object.keys(catalogueRows) as (keyof typeof catalogueRows)[])
      yield* linesOf(table, tables.rows[table]);
    yield* linesOf("levels", levels);
    yield* linesOf("menu", readMenuItems(tables.rows));
    yield* linesOf("files", files);
    yield* linesOf("customers", customers, CUSTOMERS_PER_LINE);
    yield* createReadStream(tables.logPath) as AsyncIterable<Buffer>;
  }
  await pipeline(lines(), createGzip({ level: 1 }), createWriteStream(path, { mode: 0o600 }));
}
