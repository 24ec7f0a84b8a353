import { prepareNotes } from "../../catalogue/release-notes.js";
import { MAX_NOTES_LENGTH } from "../../catalogue/notes-limit.js";
import type { WorkerPool } from "../../runtime/worker-pool.js";
import type { ArsRelease } from "../ars-rows.js";
import type { ArsExtract } from "../extract.js";
import { plainTexts } from "../plain-text.js";
import { clipped } from "./normalise.js";

export const notesOf = (row: ArsRelease) => clipped(row.notes, MAX_NOTES_LENGTH);

/** Converts an extract's HTML in the worker pool, before the import takes its lock. */
export async function prepareTexts(workerPool: WorkerPool, extract: ArsExtract) {
  const described = [...extract.ars_categories, ...extract.ars_items, ...extract.ars_autoitemdesc];
  const descriptions = await plainTexts(
    workerPool,
    described.map(({ description }) => description),
  );
  const releases = extract.ars_releases;
  const rendered = await prepareNotes(
    workerPool,
    releases.map((row) => ({ before: null, input: { notes: notesOf(row) } })),
  );
  const notes = new Map(releases.map((row, index) => [row, rendered[index]]));
  return {
    descriptionOf: ({ description }: { description: string }) => descriptions.get(description) ?? "",
    preparedNotesOf: (row: ArsRelease): unknown => notes.get(row),
  };
}

export type PreparedTexts = Awaited<ReturnType<typeof prepareTexts>>;
