import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { OperatorError } from "../../src/runtime/operator-error.js";
import { extractLine } from "../../src/ars/extract.js";
import { readDump } from "../../src/ars/dump/read-dump.js";
import { readArsSiteSettings } from "../../src/ars/dump/site-settings.js";
import { gallerySite, mysqldump } from "./site-dump.js";

const scratchDir = mkdtempSync(join(tmpdir(), "slipway-dump-"));
afterAll(() => rmSync(scratchDir, { recursive: true }));

async function read(dump, { prefix = undefined, chunkSize = 4096 } = {}) {
  const bytes = Buffer.from(dump);
  const chunks = [];
  for (let start = 0; start < bytes.length; start += chunkSize) chunks.push(bytes.subarray(start, start + chunkSize));
  return (await readDump(Readable.from(chunks), { scratchDir, prefix })).rows;
}

const plain = mysqldump(gallerySite());
const fromPhpMyAdmin = plain
  .replace(/^.*/, "/*!40101 SET @OLD_COLLATION_CONNECTION=@@COLLATION_CONNECTION */;")
  .replace("-- Dump completed", "/*!40101 SET COLLATION_CONNECTION=@OLD_COLLATION_CONNECTION */;");
const withUsers = (sql) => mysqldump({ ...gallerySite(), users: undefined }) + sql;
const names = async (dump) => (await read(dump)).users.map((user) => user.name);

describe("reading a dump", () => {
  it("keeps the needed columns and no others", async () => {
    const rows = await read(plain);
    expect(rows.users[2]).toEqual({ id: 103, name: "User 103", email: "user103@example.com", block: true });
    expect(rows.ars_releases[0].notes).toBe(`<p>It's "new"; café \\o/</p>\n`);
    expect(rows.ars_items.map((item) => item.environments)).toEqual([[1, 3], [2, 3], [2], [2], []]);
  });

  it.each([
    ["gzipped", gzipSync(plain)],
    ["with Windows line ends and a byte order mark", `\uFEFF${plain.replaceAll("\n", "\r\n")}`],
    ["as UTF-16, from PowerShell", Buffer.from(`\uFEFF${plain}`, "utf16le")],
    ["as UTF-16, from phpMyAdmin", Buffer.from(`\uFEFF${plain.replaceAll(";\n", ";\n\uFEFF")}`, "utf16le")],
    ["with carriage returns for line ends", plain.replaceAll("\n", "\r")],
    ["between phpMyAdmin's first and last lines", fromPhpMyAdmin],
    ["in latin1", Buffer.from(plain.replace("utf8mb4", "latin1"), "latin1")],
    ["with another prefix", mysqldump(gallerySite(), "x7_users_")],
    ["with Joomla's placeholder for a prefix", mysqldump(gallerySite(), "#__")],
    ["with ANSI quotes", plain.replaceAll("`", '"')],
    ["with the database before each name", plain.replaceAll("`jos_", "`site`.`jos_")],
    ["after a warning of mysqldump", `mysqldump: [Warning] Using a password can be insecure.\n${plain}`],
    ["with REPLACE", plain.replaceAll("INSERT INTO", "REPLACE INTO")],
    ["beside a look-alike table", `${plain}INSERT INTO jos_forum_users (id, name) VALUES ('x', 'Other');`],
  ])("reads it %s", async (_, dump) => {
    expect(await read(dump)).toEqual(await read(plain));
  });

  it("reads phpMyAdmin's style, and takes nothing in a trigger for data", async () => {
    const dump = withUsers(`
      -- phpMyAdmin SQL Dump; it's version 5
      START TRANSACTION;
      CREATE TABLE IF NOT EXISTS \`jos_users\` (\`id\` int(11) NOT NULL COMMENT 'Key; (primary', \`name\` text);
      DELIMITER $$
      CREATE TRIGGER copy AFTER INSERT ON jos_users FOR EACH ROW BEGIN
        SET @a = 1; INSERT INTO jos_users (id, name) VALUES (NEW.id, 'Trigger');
      END
      $$
      DELIMITER ;
      INSERT INTO \`jos_users\` (\`name\`, \`block\`, \`id\`) VALUES
      ('It''s -- not /* a comment', 0, 1),
      (0x636166c3a9, 0, 2), # in hexadecimal
      (_binary 'bytes', 0, 3), (NULL, 0, 4), ('NULL', 0, 5);
      COMMIT;`);
    expect(await names(dump)).toEqual(["It's -- not /* a comment", "café", "bytes", "", "NULL"]);
  });

  it("reads any text back, wherever the chunks end", async () => {
    const text = fc.string({ unit: fc.constantFrom(..."'\"\\`;,()-#/* \n0x😀é") });
    const property = fc.asyncProperty(text, fc.integer({ min: 4, max: 300 }), async (name, chunkSize) => {
      const rows = await read(mysqldump({ ...gallerySite(), users: [{ id: 1, name }] }), { chunkSize });
      expect(rows.users.map((user) => user.name)).toEqual([name]);
    });
    await fc.assert(property, { seed: 5, numRuns: 40 });
  });

  it("reads a damaged dump or says what is wrong with it, and never fails otherwise", async () => {
    const splice = fc.record({
      at: fc.nat(plain.length),
      cut: fc.nat(40),
      insert: fc.oneof(
        fc.constantFrom("", "'", "`", "\\", "(", ")", ";", "/*", "-- ", "0x", "x'", "\0", "DELIMITER ", "1e999", "-1"),
        fc.string({ unit: "binary", maxLength: 8 }),
      ),
    });
    const property = fc.asyncProperty(fc.array(splice, { minLength: 1, maxLength: 4 }), async (splices) => {
      const damaged = splices.reduce(
        (sql, { at, cut, insert }) => sql.slice(0, at) + insert + sql.slice(at + cut),
        plain,
      );
      const outcome = await read(damaged).catch((error) => error);
      if (outcome instanceof Error) return void expect(outcome).toBeInstanceOf(OperatorError);
      // What is read must pass the server's own check of it.
      const { ars_categories, ars_releases, ars_items, ars_updatestreams } = JSON.parse(JSON.stringify(outcome));
      const sent = { ars_categories, ars_releases, ars_items, ars_updatestreams };
      expect(extractLine.parse(sent)).toEqual(sent);
    });
    await fc.assert(property, { seed: 7, numRuns: 200 });
  });

  it("never takes a dump that is cut short for a whole one", async () => {
    const property = fc.asyncProperty(fc.nat(plain.lastIndexOf("-- Dump")), async (length) => {
      await expect(read(plain.slice(0, length))).rejects.toBeInstanceOf(OperatorError);
    });
    await fc.assert(property, { seed: 8, numRuns: 100 });
  });

  it("takes the Joomla version, liar mode and the guest group from a whole site's dump", async () => {
    const extensions = [
      { type: "library", element: "joomla", manifest_cache: '{"version":"13.1"}' },
      { type: "file", element: "joomla", manifest_cache: '{"version":"5.3.4"}' },
      { element: "com_ars", params: '{"liar_mode":"0"}' },
      { element: "com_users", params: '{"guest_usergroup":13}' },
    ];
    const tables = await readDump(Readable.from([Buffer.from(mysqldump({ ...gallerySite(), extensions }))]), {
      scratchDir,
    });
    expect(await readArsSiteSettings(tables, undefined)).toEqual({ joomla: "5.3", liarMode: false, guestGroup: 13 });
  });

  it("reads the site that --prefix names, where there are several", async () => {
    const both = plain + mysqldump({ ...gallerySite(), users: [] }, "bak_");
    await expect(read(both)).rejects.toThrow("several table prefixes: jos_, bak_. Choose one with --prefix.");
    expect((await read(both, { prefix: "jos_" })).users).toHaveLength(5);
  });

  it.each([
    ["cut inside a row", plain.slice(0, plain.indexOf("User 103")), "cut short"],
    ["cut between tables", plain.slice(0, plain.indexOf("CREATE TABLE `jos_users`")), "cut short"],
    [
      "that a time limit ended in phpMyAdmin",
      `${fromPhpMyAdmin.split("CREATE TABLE `jos_users`")[0]}<b>Fatal error</b>: Maximum execution time exceeded`,
      "cut short",
    ],
    ["of the structure alone", plain.replace(/^INSERT.*?\);$/gms, ""), "no rows in them"],
    ["cut in its gzip", gzipSync(plain).subarray(0, 900), "damaged or cut short"],
    [
      "with a garbled INSERT",
      plain.replace("INSERT INTO `jos_users`", "INSERT\u00a0INTO `jos_users`"),
      "no plain INSERT",
    ],
    ["that is a zip", "PK\x03\x04", "packed with zip"],
    ["that is empty", "", "no ARS tables"],
    ["without a table", mysqldump({ ...gallerySite(), ars_items: undefined }), "lacks jos_ars_items"],
    [
      "without column names",
      "INSERT INTO jos_ars_items VALUES (1);",
      "Line 1: the table jos_ars_items has rows, but no",
    ],
    [
      "with a short row",
      "\r\n\rINSERT INTO jos_ars_items (id, title) VALUES (1);",
      "Line 3: the table jos_ars_items has a row of 1",
    ],
  ])("refuses a dump %s", async (_, dump, message) => {
    await expect(read(dump)).rejects.toThrow(message);
  });
});
