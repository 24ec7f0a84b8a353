const NAMED: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const reference = (character: string) => NAMED[character] ?? `&#${character.charCodeAt(0)};`;

// These serve XML and HTML. A parser turns a bare carriage return into a line feed, and in an attribute any line break
// into a space, so those are escaped too.
export const escapeText = (text: string) => text.replace(/[&<>\r]/g, reference);
export const escapeAttribute = (text: string) => text.replace(/[&<>"'\t\n\r]/g, reference);
