import type { Unreadable } from "../xml-document.js";

export const changelogKinds = ["security", "fix", "addition", "change", "remove", "language", "note"] as const;
export type ChangelogKind = (typeof changelogKinds)[number];

export const MAX_ENTRY_LENGTH = 10_000;
export const MAX_ENTRIES = 2000;

export interface ChangelogEntry {
  kind: ChangelogKind;
  /** Plain text on one line. */
  text: string;
}

export type PlacedEntry = ChangelogEntry & { line: number };

/** What a Joomla changelog says of one version. */
export interface ChangelogSection {
  version: string;
  /** The extension that it is about, where the file says. */
  element: string | null;
  type: string | null;
  folder: string | null;
  entries: PlacedEntry[];
  line: number;
}

const HEADINGS: [ChangelogKind, RegExp][] = [
  ["security", /\bsecurity\b/],
  ["fix", /\b(bug ?)?fix(e[sd])?\b|\bbugs?\b/],
  ["addition", /\badd(ed|itions?)?\b|\bnew\b|\bfeatures?\b/],
  ["remove", /\bremov(ed?|als?)\b/],
  ["language", /\blanguages?\b|\btranslations?\b/],
  ["change", /\bchange[sd]?\b|\bimprove(d|ments?)\b|\bupdate[sd]\b/],
];

/** The kind of the entries under a heading. What Joomla has no group for, such as "Deprecated", is a note. */
export function kindOfHeading(heading: string): ChangelogKind {
  return HEADINGS.find(([, pattern]) => pattern.test(heading.toLowerCase()))?.[0] ?? "note";
}

const GROUP_WORD =
  /^(security|(bug)?fix(e[sd])?|bugs?|add(ed|itions?)?|new|features?|remov(ed?|als?)|languages?|translations?|change[sd]?|improve(d|ments?)|update[sd]|notes?|what['’]s)$/;

/** Whether a heading, such as "Bug fixes", says no more than its kind does. */
export function isGroupName(heading: string): boolean {
  const words = heading.toLowerCase().match(/[\p{L}\d'’]+/gu) ?? [];
  return words.length > 0 && words.every((word) => GROUP_WORD.test(word));
}

/** An entry is plain text, so a link's URL follows its words. A commit or an issue is known by its number alone. */
export function linkText(words: string, url: string): string {
  if (!words.trim()) return url.replace(/^#/, "");
  const isRedundant = !url || url.startsWith("#") || url.replace(/^mailto:/, "") === words;
  const number = /^(?:#|gh-)(\d+)$|^([\da-f]{7,40})$/.exec(words);
  return isRedundant || (number && url.includes(number[1] ?? words)) ? words : `${words} (${url})`;
}

/** The entries without duplicates, or the line of the first one that is past a release's limits. */
export function storableEntries(entries: Iterable<PlacedEntry>): { ok: true; entries: ChangelogEntry[] } | Unreadable {
  const distinct = new Map<string, ChangelogEntry>();
  for (const { kind, text, line } of entries) {
    distinct.set(`${kind} ${text}`, { kind, text });
    if (text.length > MAX_ENTRY_LENGTH)
      return {
        ok: false,
        line,
        message: `An entry may have ${MAX_ENTRY_LENGTH} characters. Split this one, or move it to the notes.`,
      };
    if (distinct.size > MAX_ENTRIES)
      return { ok: false, line, message: `A version may have ${MAX_ENTRIES} entries. Move the rest to the notes.` };
  }
  return { ok: true, entries: [...distinct.values()] };
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}
