import { isUtf8 } from "node:buffer";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { declaredCodePage, decodeText, detectEncoding, WESTERN } from "../runtime/decoding.js";
import { createXmlParser, type XmlFaults } from "../runtime/xml-parser.js";

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** Its own text and CDATA, untrimmed: what PHP's SimpleXML gives as its string. */
  text: string;
  /** Its text together with that of its descendants. */
  allText: string;
  /** Where that text starts in its parent's. */
  offset: number;
  line: number;
}

/** Why a file can't be read. `message` is a sentence with cause and cure, and doesn't repeat the line. */
export interface Unreadable {
  ok: false;
  line: number;
  message: string;
}

interface XmlOptions {
  maxDepth: number;
  /** Refuse what PHP refuses and a person wouldn't notice: space before the declaration, or a wrong encoding. */
  strict?: boolean;
}

class XmlFault extends Error {}

const SLICE_CHARACTERS = 32 * 1024;

type XmlReading = { ok: true; root: XmlElement } | Unreadable;

/** Reads a whole, small document. It fetches nothing and expands no entity of the document's own. */
export function readXml(source: Buffer | string, options: XmlOptions): XmlReading {
  const steps = readSteps(source, options);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** Like `readXml`, for the main thread: requests are answered while the document is read. */
export async function readXmlInSlices(source: Buffer, options: XmlOptions): Promise<XmlReading> {
  const steps = readSteps(source, options);
  for (;;) {
    await letOthersRun();
    const { done, value } = steps.next();
    if (done) return value;
  }
}

function* readSteps(source: Buffer | string, options: XmlOptions): Generator<undefined, XmlReading> {
  const text = typeof source === "string" ? source.replace(/^\uFEFF/, "") : decodeXml(source, options);
  if (typeof text !== "string") return text;
  const lead = options.strict ? "" : text.slice(0, text.length - text.trimStart().length);
  const skippedLines = lineCount(lead) - 1;
  const document = newElement("", {}, 0, 0);
  const ancestors: XmlElement[] = [];
  let current = document;
  let lastClosed = document;
  const faults: XmlFaults = {
    declaresEntities: () => new XmlFault("The DOCTYPE declares entities. Write their text out instead."),
    tooDeep: () => new XmlFault(`Elements nest more than ${options.maxDepth} deep (SLIPWAY_MAX_XML_DEPTH).`),
    malformed: (reason) => new XmlFault(describeFault(reason, lastClosed)),
  };
  const parser = createXmlParser(options.maxDepth, faults, {
    open(name, attributes, line) {
      const element = newElement(name, attributes, current.allText.length, line + skippedLines);
      current.children.push(element);
      ancestors.push(current);
      current = element;
    },
    text(more) {
      current.text += more;
      current.allText += more;
    },
    close() {
      lastClosed = current;
      current = ancestors.pop() ?? document;
      current.allText += lastClosed.allText;
    },
  });

  try {
    for (let start = lead.length; start < text.length; start += SLICE_CHARACTERS) {
      parser.write(text.slice(start, start + SLICE_CHARACTERS));
      yield;
    }
    parser.close();
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    const line = parser.line + skippedLines;
    // The parser takes all from a bare "&" to the next ";" for an entity, and so fails far below the fault.
    const ampersand = bareAmpersandLine(text);
    return ampersand !== null && ampersand <= line
      ? { ok: false, line: ampersand, message: 'An "&" stands alone. Write it as &amp;.' }
      : { ok: false, line, message: error.message };
  }
  const [root] = document.children;
  return root ? { ok: true, root } : { ok: false, line: 1, message: "The file holds no XML element." };
}

export function childrenNamed(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

export function childNamed(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((child) => child.name === name);
}

/** The trimmed text of the first child of that name, or null when it is missing or empty. */
export function childText(parent: XmlElement | undefined, name: string): string | null {
  return childNamed(parent, name)?.text.trim() || null;
}

function newElement(name: string, attributes: XmlElement["attributes"], offset: number, line: number): XmlElement {
  return { name, attributes, children: [], text: "", allText: "", offset, line };
}

function lineCount(text: string): number {
  return text.split(/\r\n|\r|\n/).length;
}

function describeFault(reason: string, lastClosed: XmlElement): string {
  if (reason === "unexpected close tag") {
    return `This end tag doesn't match <${lastClosed.name}> of line ${lastClosed.line}. Close that element first.`;
  }
  const cause = `The XML is malformed (${reason}).`;
  if (reason.includes("undefined entity")) return `${cause} Write the character itself, or put the text in CDATA.`;
  if (reason.includes("XML declaration")) return `${cause} Nothing may come before <?xml, not even an empty line.`;
  return reason.includes("a root element") ? `${cause} The file is empty.` : cause;
}

function bareAmpersandLine(text: string): number | null {
  const token = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<!DOCTYPE[^>]*|&(?![#\w.-]+;)/g;
  for (const match of text.matchAll(token)) {
    if (match[0] === "&") return lineCount(text.slice(0, match.index));
  }
  return null;
}

function decodeXml(bytes: Buffer, { strict }: XmlOptions): string | Unreadable {
  const [declared, detected] = [declaredCodePage(bytes), detectEncoding(bytes)];
  // PHP believes the declaration. People's editors often save a file as UTF-8 and leave it as it was.
  if (declared && (strict || detected === WESTERN)) return decodeText(bytes, declared);
  if (!strict || detected.startsWith("utf-16") || isUtf8(bytes)) return decodeText(bytes, detected);
  const text = bytes.toString();
  const line = lineCount(text.slice(0, text.indexOf("\uFFFD")));
  return { ok: false, line, message: "A character isn't UTF-8. Save the file as UTF-8." };
}
