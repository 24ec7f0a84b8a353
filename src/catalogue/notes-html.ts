import sanitizeHtml from "sanitize-html";

const TAGS = new Set([...sanitizeHtml.defaults.allowedTags, "img", "del", "ins", "details", "summary"]);
export const WITHOUT_END = new Set(["br", "hr", "img", "wbr", "col"]);
/** HTML lets the end tags of these be left out. All but a paragraph make sense only inside a list or a table. */
const OPTIONAL_END = new Set(["p", "li", "dt", "dd", "tr", "td", "th", "thead", "tbody", "tfoot", "colgroup"]);
const CONTAINERS = new Set(["ul", "ol", "menu", "dl", "table"]);
/** The sanitiser's time grows with the square of the depth. */
const MAX_DEPTH = 100;

// An attribute needs a value, so that "if a <b and c> d" is prose.
const ATTRIBUTE = /\s+(?:([\w:-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)'|([^\s"'<>]+))|open|reversed|download|nowrap)/gi;
const TAG = new RegExp(`<(/?)([a-z][a-z\\d]*)((?:${ATTRIBUTE.source}){0,50})\\s*/?>`, "iy");

const options: sanitizeHtml.IOptions = {
  allowedTags: [...TAGS],
  allowedAttributes: {
    a: ["href", "title"],
    img: ["src", "alt", "title", "width", "height"],
    ol: ["start"],
    td: ["colspan", "rowspan"],
    th: ["colspan", "rowspan"],
  },
  allowedSchemes: ["http", "https", "mailto"],
  allowedSchemesByTag: { img: ["http", "https"] },
};

interface Tag {
  name: string;
  isEnd: boolean;
  start: number;
  length: number;
}

export function isAllowedUrl(url: string): boolean {
  return /^\s*(https?|mailto):/i.test(url) || !/^[^/?#]*:/.test(url);
}

/** The tag that begins at `start`, if notes may have it. */
export function allowedTagAt(html: string, start: number): Tag | undefined {
  TAG.lastIndex = start;
  const [whole = "", slash, written = "", attributes = ""] = TAG.exec(html) ?? [];
  const name = written.toLowerCase();
  if (!TAGS.has(name) || (slash && attributes)) return undefined;
  const link = [...attributes.matchAll(ATTRIBUTE)].find(([, attribute = ""]) => /^(href|src)$/i.test(attribute));
  const url = link?.[2] ?? link?.[3] ?? link?.[4];
  if (url === undefined ? name === "img" : !isAllowedUrl(url)) return undefined;
  return { name, isEnd: slash === "/", start, length: whole.length };
}

/** Where the tags that are meant as markup begin. One that lacks its other half, as in "Fixed the <table> layout", is not. */
function markupIn(html: string): Set<number> {
  const markup = new Set<number>();
  const open: Tag[] = [];
  for (const { index } of html.matchAll(/</g)) {
    const tag = allowedTagAt(html, index);
    if (!tag) continue;
    const { name } = tag;
    if (tag.isEnd) {
      const depth = open.findLastIndex((each) => each.name === name);
      const [opener] = depth < 0 ? [] : open.splice(depth);
      if (opener) markup.add(opener.start).add(index);
    } else if (WITHOUT_END.has(name)) {
      markup.add(index);
    } else {
      const isWhole = OPTIONAL_END.has(name) && (name === "p" || open.some((each) => CONTAINERS.has(each.name)));
      if (isWhole && open.at(-1)?.name === name) open.pop();
      if (open.length === MAX_DEPTH) continue;
      if (isWhole) markup.add(index);
      open.push(tag);
    }
  }
  return markup;
}

/** HTML that is safe to show as it stands, on our pages and in other software. What isn't allowed is shown as text. */
export function safeHtml(html: string): string {
  const markup = markupIn(html);
  return sanitizeHtml(
    html.replace(/</g, (sign, index: number) => (markup.has(index) ? sign : "&lt;")),
    options,
  ).trim();
}
