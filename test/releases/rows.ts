import { expect } from "vitest";
import { openDatabase } from "../../src/platform/db/database.js";
import { ArchiveReader } from "../../src/operations/backup/archive-reader.js";
import { tableEntry } from "../../src/operations/backup/manifest.js";
import { readRows } from "../../src/operations/backup/table-rows.js";

/** A migration that moves or rewrites stored values must teach this function where they are now. */
export async function expectEveryRow(backup: string, config) {
  const archive = await ArchiveReader.open(backup);
  const { db, close } = await openDatabase(config);
  try {
    for (const { name, columns } of (await archive.manifest()).tables) {
      let archived = "";
      for await (const text of await archive.nextText(tableEntry(name))) archived += text;
      const stored = [];
      await db.transaction(async (tx) => {
        // Joomla's user ids have become ids of the source "ars". A temporary table hides the real one, which stays as it is.
        if (name === "customers" && !columns.includes("source_ids")) {
          await tx.execute("create temp table customers on commit drop as select * from customers");
          await tx.execute("update customers set external_id = substr(source_ids[1], 5) where source = 'ars'");
        }
        // Timed work has become repeating jobs.
        if (name === "job_runs")
          await tx.execute(
            "create temp table job_runs on commit drop as select kind as name, created_at as started_at from jobs",
          );
        for await (const lines of readRows(tx, { name, columns: columns.map((name) => ({ name })) }))
          stored.push(...lines);
      });
      expect(stored, name).toEqual(expect.arrayContaining(archived.split("\n").filter(Boolean)));
    }
  } finally {
    archive.close();
    await close();
  }
}
