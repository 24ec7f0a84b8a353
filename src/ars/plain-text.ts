import sanitizeHtml from "sanitize-html";

const ESCAPED: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };

/** ARS's descriptions are HTML, and ours are text. */
export function plainText(html: string): string {
  const withBreaks = html.replace(/<\/(p|div|h\d|ul|ol)>/gi, "$&\n\n").replace(/<br\s*\/?>|<\/(li|tr)>/gi, "$&\n");
  return sanitizeHtml(withBreaks, { allowedTags: [], allowedAttributes: {} })
    .replace(/&(amp|lt|gt|quot);/g, (entity) => ESCAPED[entity] ?? entity)
    .replace(/\n\s*\n/g, "\n\n")
    .trim();
}
