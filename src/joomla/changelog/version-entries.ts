import { compareVersions } from "../version.js";
import type { Unreadable } from "../xml-document.js";
import { storableEntries, type ChangelogEntry, type PlacedEntry } from "./changelog-section.js";
import { readChangelogXml } from "./changelog-xml.js";
import { entriesOf } from "./text-entries.js";
import { readLines } from "./text-lines.js";
import { splitSections } from "./text-sections.js";

type Found = { ok: true; entries: ChangelogEntry[] } | { ok: false; message: string };

/** One version's entries from a changelog in Markdown, plain text or Joomla's XML, for the extensions in `elements`. */
export function entriesOfVersion(text: string, version: string, elements: string[], maxDepth: number): Found {
  const isXml =
    /^\s*<(\?xml|changelog|!DOCTYPE)/i.test(text) || (/^\s*<!--/.test(text) && text.includes("<changelogs"));
  const isWanted = (section: { version: string }) => compareVersions(bare(section.version), bare(version)) === 0;
  if (!isXml) {
    const file = readLines(text);
    const sections = splitSections(file.lines);
    const wanted = sections.filter(isWanted);
    return wanted.length > 0 ? found(entriesOf(wanted, sections, file)) : absence(sections, version, isXml);
  }
  const read = readChangelogXml(text, maxDepth);
  if (!read.ok) return refusal(read);
  const wanted = read.sections.filter(isWanted);
  if (wanted.length === 0) return absence(read.sections, version, isXml);
  // One file may describe several extensions, such as a package and its children.
  const own = wanted.filter(({ element }) => elements.some((name) => name.toLowerCase() === element?.toLowerCase()));
  return found((own.length > 0 ? own : wanted).flatMap((section) => section.entries));
}

function found(entries: Iterable<PlacedEntry>): Found {
  const storable = storableEntries(entries);
  return storable.ok ? storable : refusal(storable);
}

function refusal({ line, message }: Unreadable): Found {
  return { ok: false, message: `The changelog, line ${line}: ${message}` };
}

function bare(version: string): string {
  return version.toLowerCase().replace(/^v(?=\d)/, "");
}

function absence(sections: { version: string }[], version: string, isXml: boolean): Found {
  const highest = sections.map((section) => section.version).sort((a, b) => compareVersions(b, a));
  const known = highest.length > 0 ? `Its highest version is ${highest[0]}.` : "It names no version at all.";
  const cure = isXml ? `a <changelog> with <version>${version}</version>` : `a heading "## [${version}]"`;
  return { ok: false, message: `The changelog says nothing of ${version}. ${known} Add ${cure}.` };
}
