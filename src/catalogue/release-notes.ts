import type { notesFormats } from "../platform/db/tables/catalogue.js";
import { failure, success, type Result } from "../platform/records/result.js";
import { safeHtml } from "./notes-html.js";
import { renderMarkdown } from "./notes-markdown.js";

export type NotesFormat = (typeof notesFormats)[number];

/** The three columns that hold a release's notes. They are only ever set together. */
export interface Notes {
  /** Sanitised HTML. */
  notes: string | null;
  /** As it was typed. */
  notesSource: string | null;
  notesFormat: NotesFormat | null;
}

const NO_NOTES: Notes = { notes: null, notesSource: null, notesFormat: null };

export function notesFrom(notesSource: string | null, notesFormat: NotesFormat | null): Result<Notes> {
  if (!notesSource) return success({ ...NO_NOTES, notesFormat });
  const html = notesFormat === "markdown" ? renderMarkdown(notesSource) : success(notesSource);
  return html.ok ? success({ notes: safeHtml(html.value) || null, notesSource, notesFormat }) : html;
}

/**
 * The notes after a write. A client may send back what it read, and an exported row has both the HTML and its source,
 * so only a value that differs from the stored one counts as an edit.
 */
export function editNotes(stored: Notes | null, input: Partial<Notes>): Result<Notes> {
  const { notes, notesSource, notesFormat } = stored ?? NO_NOTES;
  const format = input.notesFormat ?? notesFormat;
  const editsNotes = input.notes !== undefined && input.notes !== notes;
  const editsSource = input.notesSource !== undefined && input.notesSource !== notesSource;

  if (input.notes && !input.notesSource && (editsNotes || editsSource || format !== notesFormat))
    return notesFrom(input.notes, input.notesFormat ?? "html");
  // Beside the unchanged source, the format describes that source, and the notes are edited HTML.
  if (editsNotes && !editsSource) return notesFrom(input.notes ?? null, input.notes ? "html" : format);
  if (!editsSource && format === notesFormat) return success({ notes, notesSource, notesFormat });

  const source = input.notesSource === undefined ? notesSource : input.notesSource;
  const edited = notesFrom(source, format ?? (source ? "markdown" : null));
  if (!edited.ok || !editsNotes || !input.notes || edited.value.notes === safeHtml(input.notes)) return edited;
  return failure("AMBIGUOUS", "notes", "The notes and their source say different things. Give only one of them.");
}
