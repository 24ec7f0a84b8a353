import { kindOfHeading } from "./changelog-section.js";
import type { Line } from "./text-lines.js";

/** A version's title, and the lines up to the next. */
export interface TextSection {
  version: string;
  title: Line;
  /** The product's name, where the title starts with one. */
  name: string;
  /** What the title says after the version, other than dates and words such as "Release". */
  remark: string;
  lines: Line[];
}

const MAX_TITLE_LENGTH = 500;
// "[1.2.3] - 2026-01-31", "v1.2.3 (31.01.2026)" or "Example 1.2.3": the first dotted number is the version.
const VERSION = /(?<![\w.-])v?(\d+(?:\.\d+)+(?:[.+_-]?[a-z][a-z\d]*(?:[.+_-][a-z\d]+)*|[+-]\d+\b(?!-))?)/i;
const FILLER =
  /\b(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t?ember|ober)?|\d+(?:st|nd|rd|th)?|version|released?|date|on|stable|upgrade|v)\b|[^\p{L}\d]/giu;
const OTHER_PART =
  /^\W*(?:unreleased\b.*|upcoming|next(?: release| version)?|planned|to ?do|roadmap|legend|licen[cs]e|copyright|change ?log|(?:older|previous|earlier) \w+|\d{4}|(?:\w+ )?v?[\d.]+x(?: \w+)?)\W*$/i;
const PLATFORM = /\b(?:joomla|php|mysql|mariadb|postgresql|wordpress)$/i;

const withoutFiller = (text: string) => text.replace(FILLER, " ").replace(/ +/g, " ").trim();
const isHeading = ({ form }: Line) => form === "hashes" || form === "underlined";

/** Whether a title says something of its own, as "1.2.3 - A new router" does, and not only a date or a tag. */
export function hasTellingRemark({ remark }: TextSection): boolean {
  return withoutFiller(remark.replace(/\([^()]*\)|\[[^[\]]*\]/g, "")).includes(" ");
}

function asTitle(title: Line): TextSection | undefined {
  if (title.form === "code" || title.text.length > MAX_TITLE_LENGTH) return undefined;
  const text = title.text.replace(/\]\([^()]*\)/g, "]").replace(/^\W*\d\d?\.\d\d?\.\d{4}(?=.*\d\.\d)/, "");
  const found = VERSION.exec(text);
  if (!found?.[1]) return undefined;
  const after = text.slice(found.index + found[0].length);
  const remark = withoutFiller(after) && after.replace(/^[\s\]*:–—-]+/, "");
  return { version: found[1], title, name: withoutFiller(text.slice(0, found.index)), remark, lines: [] };
}

/** An entry or a group may name a version too, as "Joomla 5.1 fixes" does. `last` is the title before this one. */
function startsSection({ title, name, remark }: TextSection, last: TextSection | undefined, next?: Line): boolean {
  const isNamedAlike = name === "" || name === last?.name;
  const isAboutOther = !isNamedAlike && (PLATFORM.test(name) || kindOfHeading(`${name} ${remark}`) !== "note");
  const isBare = !withoutFiller(remark.replace(/\([^()]*\)/g, ""));
  if (isHeading(title)) {
    if (!last) return true;
    if (title.mark === "#" && last.title.form !== "hashes") return name === "" && isBare;
    // Some tools give a patch release a smaller heading than a minor one.
    return isNamedAlike || (!isAboutOther && (!isHeading(last.title) || title.level <= last.title.level));
  }
  if (last && (isHeading(last.title) || title.indent > last.title.indent)) return false;
  if (title.form === "item") return name === "" && isBare && (!last || last.title.form === "item");
  if (isNamedAlike && isBare) return true;
  if (name === "") return /^\S+\s+[-–:]\s/.test(title.text);
  // In the midst of a list, "TCPDF 6.7.5" is an entry.
  return isBare && !isAboutOther && next?.form !== "text" && (!last || title.followsBlank);
}

/** Any other heading belongs to the version above it, so that no line is lost because its heading is unknown. */
function endsSection(line: Line, { title }: TextSection): boolean {
  if (line.text.length > MAX_TITLE_LENGTH || !OTHER_PART.test(line.text)) return false;
  if (line.form !== "item" && /^\W*legend/i.test(line.text)) return true;
  if (line.mark === "#" && title.form !== "hashes") return /unreleased\W*$|^licen/i.test(line.text);
  return isHeading(line) && line.level <= title.level;
}

export function splitSections(lines: Line[]): TextSection[] {
  const sections: TextSection[] = [];
  let open: TextSection | undefined;
  for (const [index, line] of lines.entries()) {
    const candidate = asTitle(line);
    if (candidate && startsSection(candidate, sections.at(-1), lines[index + 1])) sections.push((open = candidate));
    else if (open && endsSection(line, open)) open = undefined;
    else if (open && !(open.lines.length === 0 && isDate(line))) open.lines.push(line);
  }
  return sections;
}

/** Some titles have their date on a line of its own. */
function isDate({ form, text }: Line): boolean {
  return form !== "item" && form !== "code" && /\b(?:19|20)\d\d\b/.test(text) && !withoutFiller(text);
}
