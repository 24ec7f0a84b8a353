import { createHash } from "node:crypto";
import { z } from "zod";
import { notesFormats } from "../platform/db/tables/catalogue.js";
import { text } from "../platform/records/field-schemas.js";
import { failure, success, type Result } from "../platform/records/result.js";
import { validate } from "../platform/records/validate.js";
import { mapInSlices } from "../runtime/map-in-slices.js";
import { inChunks, TaskTimeout, type WorkerPool } from "../runtime/worker-pool.js";
import { MAX_NOTES_LENGTH } from "./notes-limit.js";

const MAX_SECONDS = 30;

export type NotesFormat = (typeof notesFormats)[number];

/** The three columns that hold a release's notes. They are only ever set together. */
export interface Notes {
  /** Sanitised HTML. */
  notes: string | null;
  /** As it was typed. */
  notesSource: string | null;
  notesFormat: NotesFormat | null;
}

export const notesFields = {
  notes: text(MAX_NOTES_LENGTH).nullish(),
  notesSource: text(MAX_NOTES_LENGTH).nullish(),
  notesFormat: z.enum(notesFormats).nullish(),
};

const notesInput = z.object(notesFields);

/** Notes that have to be rendered. */
export interface NotesEdit {
  source: string;
  format: NotesFormat;
  /** The HTML that the write gives beside the source. The two must agree. */
  claimedHtml?: string;
}

/** An edit's outcome. It is plain data, so that an import can keep it on disk. */
interface RenderedNotes {
  key: string;
  html: Result<string | null>;
}

interface NotesRequest {
  before: Notes | null;
  input: object;
  /** What `prepareNotes` gave for this request. */
  prepared?: unknown;
}

const NO_NOTES: Notes = { notes: null, notesSource: null, notesFormat: null };

/**
 * The notes after a write, or what must be rendered to get them. A client may send back what it read, and an exported
 * row has both the HTML and its source, so only a value that differs from the stored one counts as an edit.
 */
function planEdit({ before, input: given }: NotesRequest): NotesEdit | Result<Notes> {
  const { notes, notesSource, notesFormat } = before ?? NO_NOTES;
  // Most rows of a large import have no notes, and needn't be parsed.
  if (!Object.keys(notesFields).some((field) => field in given)) return success({ notes, notesSource, notesFormat });
  const parsed = validate(notesInput, given);
  if (!parsed.ok) return parsed;
  const input = parsed.value;
  for (const field of ["notes", "notesSource"] as const) if (input[field] === "") input[field] = null;
  const format = input.notesFormat ?? notesFormat;
  const editsNotes = input.notes !== undefined && input.notes !== notes;
  const editsSource = input.notesSource !== undefined && input.notesSource !== notesSource;
  if (!editsNotes && !editsSource && format === notesFormat) return success({ notes, notesSource, notesFormat });

  if (input.notes && !input.notesSource) return { source: input.notes, format: input.notesFormat ?? "html" };
  // Beside the unchanged source, the format describes that source, and the notes are edited HTML.
  if (editsNotes && !editsSource && input.notes) return { source: input.notes, format: "html" };
  const source = editsNotes && !editsSource ? null : input.notesSource === undefined ? notesSource : input.notesSource;
  if (!source) return success({ ...NO_NOTES, notesFormat: format });
  return { source, format: format ?? "markdown", claimedHtml: (editsNotes && input.notes) || undefined };
}

const isEdit = (plan: NotesEdit | Result<Notes>) => "source" in plan;
const keyOf = (edit: NotesEdit) => createHash("sha256").update(JSON.stringify(edit)).digest("base64");

async function renderInPool(
  workerPool: WorkerPool,
  edits: NotesEdit[],
): Promise<Map<NotesEdit, Result<string | null>>> {
  const run = workerPool.tasksOf<typeof import("./notes-tasks.js")>("catalogue/notes-tasks", MAX_SECONDS);
  const message = `The notes took more than ${MAX_SECONDS} seconds to render. Shorten them, or try again when the server is less busy.`;
  const rendered = new Map<NotesEdit, Result<string | null>>();
  for (const chunk of inChunks(edits, ({ source }) => source.length)) {
    const results = await run("renderAllNotes", chunk).catch((error: unknown) => {
      if (error instanceof TaskTimeout) return [];
      throw error;
    });
    for (const [index, edit] of chunk.entries())
      rendered.set(edit, results[index] ?? failure("LIMIT_EXCEEDED", "notes", message, { limit: MAX_SECONDS }));
  }
  return rendered;
}

/** Renders what these requests will need, before their write takes its lock. */
export async function prepareNotes(workerPool: WorkerPool, requests: NotesRequest[]): Promise<unknown[]> {
  const plans = await mapInSlices(requests, planEdit);
  const rendered = await renderInPool(workerPool, plans.filter(isEdit));
  return mapInSlices(plans, (plan) => (isEdit(plan) ? { key: keyOf(plan), html: rendered.get(plan) } : undefined));
}

/** The notes after each request. It renders those that weren't prepared, or were prepared for other stored notes. */
export async function editNotes(workerPool: WorkerPool, requests: NotesRequest[]): Promise<Result<Notes>[]> {
  const plans = await mapInSlices(requests, (request) => {
    const [plan, prepared] = [planEdit(request), request.prepared as RenderedNotes | undefined];
    return { plan, html: prepared && isEdit(plan) && prepared.key === keyOf(plan) ? prepared.html : undefined };
  });
  const rendered = await renderInPool(
    workerPool,
    plans.flatMap(({ plan, html }) => (isEdit(plan) && !html ? plan : [])),
  );
  return plans.map(({ plan, html }) => {
    if (!isEdit(plan)) return plan;
    const result = (html ?? rendered.get(plan)) as RenderedNotes["html"];
    return result.ok ? success({ notes: result.value, notesSource: plan.source, notesFormat: plan.format }) : result;
  });
}
