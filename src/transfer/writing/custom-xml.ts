import { SaxesParser } from "saxes";
import type { Refusal } from "../../platform/records/result.js";
import { escapeAttribute, escapeText } from "../../runtime/xml-text.js";
import type { ExportOptions } from "../options.js";
import { refusal } from "../refusal.js";
import { valueText, type Layout, type Value } from "./layout.js";
import { asCdata, checkedForXml } from "./xml-text.js";

type CustomXml = NonNullable<ExportOptions["customXml"]>;
type Piece = (valueOf: (placeholder: string) => string) => string;

const PLACEHOLDER = /\[([A-Za-z_][\w.-]*)\]/g;
const TOKEN =
  /<!\[CDATA\[.*?\]\]>|<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^<>[]*>|<(?![!?])(?:[^<>"']|"[^<"]*"|'[^<']*')*>|[^<]+/gsy;

function fault(message: string): Refusal {
  return refusal("INVALID", `The custom XML ${message}`);
}

function tokensOf(part: string, xml: string): string[] {
  const tokens = xml.match(TOKEN) ?? [];
  const rest = xml.slice(tokens.join("").length, 100_000).slice(0, 30);
  if (rest !== "") throw fault(`has unfinished markup in its ${part}, at ${rest}. Close it there.`);
  return tokens;
}

function filled(template: string, escape: (text: string) => string): Piece {
  const parts = template.split(PLACEHOLDER);
  return (valueOf) => parts.map((part, index) => (index % 2 === 0 ? part : escape(valueOf(part)))).join("");
}

/** Each kind of place has its own escaping. A comment or a processing instruction is copied as it is. */
function compile(token: string): Piece {
  if (token.startsWith("<![CDATA[")) {
    const content = filled(token.slice("<![CDATA[".length, -"]]>".length), (text) => text);
    return (valueOf) => asCdata(content(valueOf));
  }
  if (/^<[!?]/.test(token)) return () => token;
  // A value that ends in ]] must not meet a > after it.
  if (!token.startsWith("<")) return filled(token.replaceAll(">", "&gt;"), escapeText);
  return filled(token, escapeAttribute);
}

/** The names in the body's `[field]` placeholders, each once. */
export function placeholdersOf({ body }: CustomXml): string[] {
  const names = new Set<string>();
  for (const token of tokensOf("body", body)) compile(token)((name) => (names.add(name), ""));
  return [...names];
}

function checkWellFormed(document: string): void {
  const parser = new SaxesParser({ xmlns: true });
  parser.on("xmldecl", ({ encoding = "utf-8" }) => {
    if (encoding.toLowerCase() !== "utf-8") throw fault(`declares the encoding ${encoding}. Declare UTF-8.`);
  });
  parser.on("error", ({ message }) => {
    const cure =
      "Open one root element in the header and close it in the footer. Put placeholders in text or in quotes.";
    throw fault(`would not be well-formed: ${message.replace(/^\d+:\d+: |\.$/g, "")}. ${cure}`);
  });
  parser.write(document).close();
}

/** `names` are the placeholders, in the order of a row's values. Null is written as nothing. */
export function customXmlLayout(names: string[], template: CustomXml, { dateOrder }: ExportOptions): Layout {
  const line = (xml: string) => (xml === "" || xml.endsWith("\n") ? xml : `${xml}\n`);
  const head = line(tokensOf("header", template.header.trimStart()).join(""));
  const tail = line(tokensOf("footer", template.footer).join(""));
  const pieces = tokensOf("body", line(template.body)).map(compile);
  const body: Piece = (valueOf) => pieces.map((piece) => piece(valueOf)).join("");

  // No name, reference or unquoted attribute can take this sample, so a placeholder in such a place shows at once.
  const [blank, sample] = [body(() => ""), body(() => "<a &")];
  for (const bodies of ["", blank, sample + sample]) checkWellFormed(head + bodies + tail);

  const record = (row: Value[], number: number) =>
    body((name) => checkedForXml(valueText(row[names.indexOf(name)] ?? null, dateOrder) ?? "", name, number));
  return {
    head,
    rows: (rows, firstNumber) => rows.map((row, index) => record(row, firstNumber + index)).join(""),
    tail,
  };
}
