import MarkdownIt from "markdown-it";
import { childrenNamed, childText, readXml, type Unreadable, type XmlElement } from "../xml-document.js";
import {
  kindOfHeading,
  linkText,
  oneLine,
  type ChangelogKind,
  type ChangelogSection,
  type PlacedEntry,
} from "./changelog-section.js";

const { utils } = new MarkdownIt();

const ABOUT_THE_RELEASE = /^(element|type|version|folder|group|client(_id)?|name|\w*date|author)$/i;
const FORMATTING = /<(\/?)(a|b|i|u|em|strong|code|span|small|br|p|div|li|ul|ol)(\s[^<>]*|\/)?>/gi;
const BREAKS = new Set(["br", "p", "div", "li", "ul", "ol"]);

/** Reads a Joomla `changelogs` document. */
export function readChangelogXml(
  source: Buffer | string,
  maxDepth: number,
): { ok: true; sections: ChangelogSection[] } | Unreadable {
  const document = readXml(source, { maxDepth });
  if (!document.ok) return document;
  const { root } = document;
  if (root.name === "changelogs") return { ok: true, sections: [...changelogSections(root)] };
  return { ok: false, line: root.line, message: `A Joomla changelog starts with <changelogs>, not <${root.name}>.` };
}

/** The sections of a `<changelogs>` element, in the file's order. One that names no version is left out. */
export function* changelogSections(root: XmlElement): Generator<ChangelogSection> {
  for (const section of childrenNamed(root, "changelog")) {
    const version = childText(section, "version");
    if (version === null) continue;
    const groups = section.children.filter(({ name }) => !ABOUT_THE_RELEASE.test(name));
    const entries = [
      entryOf("note", section.text, section),
      ...groups.flatMap((group) => entriesIn(group, kindOfHeading(group.name))),
    ];
    yield {
      version,
      element: childText(section, "element"),
      type: childText(section, "type"),
      folder: childText(section, "folder"),
      entries: entries.filter(({ text }) => text),
      line: section.line,
    };
  }
}

function entryOf(kind: ChangelogKind, html: string, { line }: XmlElement): PlacedEntry {
  return { kind, text: plainText(html), line };
}

const isItem = ({ name }: XmlElement) => name.toLowerCase() === "item";
const holdsItems = (element: XmlElement): boolean =>
  element.children.some((child) => isItem(child) || holdsItems(child));

/** Text that stands outside an `<item>` is an entry too. */
function entriesIn(element: XmlElement, kind: ChangelogKind): PlacedEntry[] {
  if (isItem(element) || !holdsItems(element)) return [entryOf(kind, htmlIn(element), element)];
  return [entryOf(kind, element.text, element), ...element.children.flatMap((child) => entriesIn(child, kind))];
}

/** An item's markup may be escaped, or be elements of the XML. */
function htmlIn({ children, allText }: XmlElement): string {
  let [html, end] = ["", 0];
  for (const child of children) {
    const { name, attributes, offset } = child;
    const href = attributes.href === undefined ? "" : ` href="${utils.escapeHtml(attributes.href)}"`;
    const tag = `<${name}>`.match(FORMATTING) ? name : "p";
    html += `${allText.slice(end, offset)}<${tag}${href}>${htmlIn(child)}</${tag}>`;
    end = offset + child.allText.length;
  }
  return html + allText.slice(end);
}

// Joomla shows an item as HTML. Only tags that are closed are removed, because in "Escape <b> in titles" the tag is text.
function plainText(html: string): string {
  const ended = new Set(html.toLowerCase().match(/(?<=<\/)\w+/g));
  const pieces: string[] = [];
  let link: { start: number; url: string } | undefined;
  let end = 0;
  for (const { 0: tag, 1: slash, 2: written = "", 3: attributes = "", index } of html.matchAll(FORMATTING)) {
    const name = written.toLowerCase();
    if (name !== "br" && !ended.has(name)) continue;
    pieces.push(html.slice(end, index), BREAKS.has(name) ? " " : "");
    end = index + tag.length;
    if (name !== "a") continue;
    if (link) pieces.push(linkText(pieces.splice(link.start).join(""), link.url));
    const url = /\shref\s*=\s*["']?([^\s"']*)/i.exec(attributes)?.[1];
    link = slash || !url ? undefined : { start: pieces.length, url };
  }
  const bare = pieces.join("") + html.slice(end) + (link ? ` (${link.url})` : "");
  return oneLine(bare.replace(/&#?\w+;/g, (entity) => utils.unescapeAll(entity)));
}
