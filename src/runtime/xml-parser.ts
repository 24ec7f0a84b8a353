import { SaxesParser } from "saxes";

export interface XmlListener {
  open(name: string, attributes: Record<string, string>, line: number): void;
  text(text: string, isCdata: boolean): void;
  close(): void;
}

/** Each makes the error that ends the parsing. */
export interface XmlFaults {
  malformed(reason: string): Error;
  declaresEntities(): Error;
  tooDeep(): Error;
}

/** A strict, streaming parser. It fetches nothing, expands no entity of the document's own, and stops at deep nesting. */
export function createXmlParser(maxDepth: number, faults: XmlFaults, listener: XmlListener) {
  const parser = new SaxesParser();
  let depth = 0;
  let line = 0;
  parser.on("error", ({ message }) => {
    throw faults.malformed(message.replace(/^\d+:\d+: |\.$/g, ""));
  });
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY")) throw faults.declaresEntities();
  });
  parser.on("opentagstart", () => {
    if (++depth > maxDepth) throw faults.tooDeep();
    // The parser has read one character past the name, which may have been a line break.
    line = parser.line - (parser.column === 0 ? 1 : 0);
  });
  parser.on("opentag", ({ name, attributes }) => listener.open(name, attributes, line));
  parser.on("closetag", () => {
    depth--;
    listener.close();
  });
  parser.on("text", (text) => listener.text(text, false));
  parser.on("cdata", (text) => listener.text(text, true));
  return parser;
}
