// This runs in the worker pool.
import sanitizeHtml from "sanitize-html";

const ESCAPED: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };

function toText(html: string): string {
  const withBreaks = html.replace(/<\/(p|div|h\d|ul|ol)>/gi, "$&\n\n").replace(/<br\s*\/?>|<\/(li|tr)>/gi, "$&\n");
  // The sanitiser's time grows with the square of the depth, so each tag becomes one that can hold no others.
  // It drops the text of those that are left.
  const flat = withBreaks.replace(/<\/?(?!(?:script|style|textarea|option)[\s/>])[a-z][^\s/<>]*/gi, "<br");
  return sanitizeHtml(flat, { allowedTags: [], allowedAttributes: {} })
    .replace(/&(amp|lt|gt|quot);/g, (entity) => ESCAPED[entity] ?? entity)
    .replace(/\n\s*\n/g, "\n\n")
    .trim();
}

export const toTexts = (sources: string[]) => sources.map(toText);
