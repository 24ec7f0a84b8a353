import MarkdownIt from "markdown-it";
import {
  isGroupName,
  kindOfHeading,
  linkText,
  MAX_ENTRY_LENGTH,
  oneLine,
  type ChangelogKind,
  type PlacedEntry,
} from "./changelog-section.js";
import type { Line, TextChangelog } from "./text-lines.js";
import { hasTellingRemark, type TextSection } from "./text-sections.js";

const markdown = new MarkdownIt().disable("strikethrough");

const SIGNS: Record<string, ChangelogKind | undefined> = {
  "*": "security",
  "#": "fix",
  $: "language",
  "+": "addition",
  "^": "change",
  "~": "change",
  "-": "remove",
  "!": "note",
};
const BULLET = /^[-*+•\d]/;
/** A longer heading is an entry of its own, and isn't repeated before each of those under it. */
const MAX_LABEL_LENGTH = 60;
const MAX_GROUP_DEPTH = 10;
const PARAGRAPH_DEPTH = 7;

/** An item or a paragraph with the lines that continue it, or a heading. */
interface Block {
  first: Line;
  parts: Line[];
}

interface Group {
  depth: number;
  kind: ChangelogKind;
  /** What its entries start with, such as "Backend". */
  label: string;
  /** Whether it names a kind and nothing else. */
  isPlain: boolean;
}

const isFix = (line: Line, { title }: TextSection) =>
  line.mark === "#" && (title.form !== "hashes" || /^\[(?:critical|high|medium|low)\]/i.test(line.text));

/** `*`, `+` and `-` are Markdown's bullets too, so they are Joomla's signs only beside a mark that can't be a bullet. */
function showsSigns(section: TextSection): boolean {
  const items = section.lines.filter(({ form }) => form === "item");
  const marks = new Set(items.filter(({ indent }) => indent === items[0]?.indent).map(({ mark }) => mark));
  const hasPlus = marks.has("+") && (marks.size > 1 || section.title.form !== "hashes");
  return (
    hasPlus || ["^", "~", "#"].some((sign) => marks.has(sign)) || section.lines.some((line) => isFix(line, section))
  );
}

function looksLikeHeading(text: string): boolean {
  if (text.length > MAX_LABEL_LENGTH) return false;
  return /^(?:(\*\*|__)[^*_]*[^*_.!]\1:?|\[[^[\]]*\]\(#[\w-]+\))$/.test(text) || isGroupName(text);
}

function blocksOf(section: TextSection, isSigned: boolean): Block[] {
  const blocks: Block[] = [];
  for (const written of section.lines) {
    const line: Line = isSigned && written.mark === "#" ? { ...written, form: "item" } : written;
    const open = blocks.at(-1);
    const isOpen = open?.first.form === "item" || open?.first.form === "text" || open?.first.form === "code";
    const isUnder = isOpen && open.first.form === "item" && line.indent > open.first.indent;
    const wraps = !line.followsBlank && !line.text.startsWith("|") && !looksLikeHeading(line.text);
    const continues = line.form === "code" || (line.form === "text" && (isUnder || wraps));
    if (isOpen && continues && !looksLikeHeading(open.first.text)) open.parts.push(line);
    else blocks.push({ first: line, parts: [line] });
  }
  return blocks;
}

/** How far in a block stands: under headings by their level, then under paragraphs, then under items by their indent. */
function depthOf({ form, level, indent }: Line): number {
  if (form === "item") return PARAGRAPH_DEPTH + 1 + indent;
  return form === "text" || form === "code" ? PARAGRAPH_DEPTH : level;
}

function inlineReader(links: TextChangelog["links"]) {
  const references = Object.fromEntries(
    [...links].map(([label, href]) => [markdown.utils.normalizeReference(label), { href, title: "" }]),
  );
  return (source: string): string => {
    let text = "";
    let link = { start: 0, url: "" };
    for (const token of markdown.parseInline(source, { references })[0]?.children ?? []) {
      if (text.length > MAX_ENTRY_LENGTH) break;
      if (token.type === "link_open") link = { start: text.length, url: String(token.attrGet("href")) };
      else if (token.type === "link_close")
        text = text.slice(0, link.start) + linkText(text.slice(link.start), link.url);
      else if (token.type === "image") text += linkText(token.content, String(token.attrGet("src")));
      else text += token.content;
    }
    return text;
  };
}

function textOf(parts: Line[], readInline: (source: string) => string): string {
  const runs: { isCode: boolean; texts: string[] }[] = [];
  for (const { form, text } of parts) {
    const isCode = form === "code";
    if (runs.at(-1)?.isCode !== isCode) runs.push({ isCode, texts: [] });
    runs.at(-1)?.texts.push(text);
  }
  return oneLine(runs.map(({ isCode, texts }) => (isCode ? texts.join(" ") : readInline(texts.join(" ")))).join(" "));
}

function kindUnder(groups: Group[]): ChangelogKind {
  if (groups.some(({ kind, isPlain }) => isPlain && kind === "security")) return "security";
  return (groups.findLast(({ isPlain }) => isPlain) ?? groups.findLast(({ kind }) => kind !== "note"))?.kind ?? "note";
}

/** Each line of the wanted sections is in an entry, or is a heading that gives entries their kind. */
export function* entriesOf(wanted: TextSection[], all: TextSection[], file: TextChangelog): Generator<PlacedEntry> {
  const readMarkdown = inlineReader(file.links);
  const hasSignedText = all.some((section) => section.title.form !== "hashes" && showsSigns(section));
  for (const section of wanted) {
    const isSigned = file.hasLegend || (section.title.form === "hashes" ? showsSigns(section) : hasSignedText);
    yield* entriesOfSection(section, isSigned, readMarkdown);
  }
}

/** A template's "### Added" with nothing under it says nothing. */
function withoutEmptyGroups(blocks: Block[]): Block[] {
  const kept: Block[] = [];
  for (const block of blocks.toReversed()) {
    const [depth, next] = [depthOf(block.first), kept.at(-1)?.first];
    const isEmpty = depth < PARAGRAPH_DEPTH && !(next && depthOf(next) > depth);
    if (!isEmpty || block.first.mark === "#" || !isGroupName(block.first.text)) kept.push(block);
  }
  return kept.reverse();
}

function hasUnder(line: Line, next: Line | undefined): boolean {
  if (!next) return false;
  return (
    depthOf(next) > depthOf(line) || (line.form === "text" && next.form === "text" && !looksLikeHeading(next.text))
  );
}

/** The kind that an item's sign gives it, and its words without the sign. */
function readSign(
  { form, mark, text }: Line,
  isSigned: boolean,
  groups: Group[],
): { kind?: ChangelogKind; text: string } {
  if (form !== "item") return { text };
  // Markdown that has the signs puts a bullet before each: "- \# Fixed".
  const [inner, sign = ""] = /^\\?([*#$+^~!-])\s+/.exec(text) ?? [];
  if (inner) return { kind: SIGNS[sign], text: text.slice(inner.length) };
  if (mark === "$" && !isSigned) return { text: `$ ${text}` };
  const isBullet = BULLET.test(mark) && (!isSigned || groups.some(({ isPlain }) => isPlain));
  return { kind: isBullet ? undefined : SIGNS[mark], text };
}

function* entriesOfSection(
  section: TextSection,
  isSigned: boolean,
  readMarkdown: (source: string) => string,
): Generator<PlacedEntry> {
  // In plain text, the stars and lines of "*.php" and "__call__" mean themselves.
  const readInline = isSigned && section.title.form !== "hashes" ? (text: string) => text : readMarkdown;
  const blocks = withoutEmptyGroups(blocksOf(section, isSigned));
  if (blocks.length === 0 ? section.remark : hasTellingRemark(section))
    yield { kind: "note", text: section.remark, line: section.title.number };
  const groups: Group[] = [];

  for (const [index, { first, parts }] of blocks.entries()) {
    const depth = depthOf(first);
    const isLabel = depth < PARAGRAPH_DEPTH || (parts.length === 1 && looksLikeHeading(first.text));
    // A paragraph between two lists doesn't end the bold heading above them.
    const closes = depth === PARAGRAPH_DEPTH && !isLabel ? depth + 1 : depth;
    while ((groups.at(-1)?.depth ?? 0) >= closes) groups.pop();

    const next = blocks[index + 1]?.first;
    const isParent = hasUnder(first, next) && groups.length < MAX_GROUP_DEPTH;
    const words = isLabel ? oneLine(readMarkdown(first.text)).replace(/:$/, "") : "";
    if (isLabel && isParent) {
      const isPlain = isGroupName(words);
      const label = isPlain || words.length > MAX_LABEL_LENGTH ? "" : words;
      groups.push({ depth, kind: kindOfHeading(words), label, isPlain });
      if (isPlain || label) continue;
    }

    const signed = readSign(first, isSigned, groups);
    const kind = signed.kind ?? (groups.length > 0 ? kindUnder(groups) : kindOfHeading(words));
    const text = textOf([{ ...first, text: signed.text }, ...parts.slice(1)], readInline);
    if (text)
      yield { kind, text: [...groups.flatMap(({ label }) => label || []), text].join(": "), line: first.number };
    // The items under this one are of its kind, whatever their bullets. One space more is only a slip.
    if (first.form === "item" && isParent && next && next.indent > first.indent + 1)
      groups.push({ depth, kind, label: "", isPlain: true });
  }
}
