// This runs in the worker pool.
import { failure, success, type Result } from "../platform/records/result.js";
import { safeHtml } from "./notes-html.js";
import { renderMarkdown } from "./notes-markdown.js";
import { MAX_NOTES_LENGTH, notesTooLong } from "./notes-limit.js";
import type { NotesEdit } from "./release-notes.js";

/** The sanitised HTML of some notes, or null if nothing is left of them. */
export function renderNotes({ source, format, claimedHtml }: NotesEdit): Result<string | null> {
  const unsafe = format === "markdown" ? renderMarkdown(source) : success(source);
  if (!unsafe.ok) return unsafe;
  const html = safeHtml(unsafe.value);
  if (html.length > MAX_NOTES_LENGTH && [...html].length > MAX_NOTES_LENGTH) return notesTooLong();
  if (claimedHtml === undefined || html === safeHtml(claimedHtml)) return success(html || null);
  return failure("AMBIGUOUS", "notes", "The notes and their source say different things. Give only one of them.");
}

export const renderAllNotes = (edits: NotesEdit[]) => edits.map(renderNotes);
