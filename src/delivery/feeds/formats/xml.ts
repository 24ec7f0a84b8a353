import { fragment } from "xmlbuilder2";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

export interface XmlElement {
  name: string;
  attributes?: Record<string, string | null | undefined>;
  /** Text, or child elements. A child that is false or null is left out. */
  content?: string | { cdata: string } | (XmlElement | false | null)[];
}

type Builder = ReturnType<typeof fragment>;

/** One control character fails a whole feed in Joomla. A line break in a name is only noise. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r]+/g, " ").replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "");
}

// xmlbuilder2 passes on anything that looks like an entity, so "&amp;" typed by a user would be read back as "&".
const literal = (text: string) => printable(text).replaceAll("&", "&amp;");

function append(parent: Builder, { name, attributes = {}, content = [] }: XmlElement): void {
  const element = parent.ele(name);
  for (const [attribute, value] of Object.entries(attributes))
    if (typeof value === "string") element.att(attribute, literal(value));
  if (typeof content === "string") element.txt(literal(content));
  else if ("cdata" in content) element.dat(printable(content.cdata));
  else for (const child of content) if (child) append(element, child);
}

export function writeElement(element: XmlElement, { pretty = false } = {}): string {
  const root = fragment();
  append(root, element);
  return root.end({ prettyPrint: pretty });
}

export function textElement(name: string, text: string | null): XmlElement | null {
  return text === null ? null : { name, content: text };
}

/** What comes before and after the children of a document's root. */
export function frameOf({ name, attributes }: XmlElement): { head: string; tail: string } {
  return {
    head: `${XML_DECLARATION}${writeElement({ name, attributes }).replace(/\/>$/, ">")}\n`,
    tail: `</${name}>\n`,
  };
}

export function writeLines(elements: Iterable<XmlElement>): string {
  return Array.from(elements, (element) => `${writeElement(element)}\n`).join("");
}

/** Writes a document in pieces, one for each child, so that a long one can be written without holding up other requests. */
export function* writeDocument(root: XmlElement, children: Iterable<XmlElement>): Generator<string> {
  const { head, tail } = frameOf(root);
  yield head;
  for (const child of children) yield writeLines([child]);
  yield tail;
}
