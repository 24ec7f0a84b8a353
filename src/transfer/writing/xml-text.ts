import { cannotHold, codePointOf } from "./layout.js";

export const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

export function asCdata(text: string): string {
  return `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>").replaceAll("\r", "]]>&#13;<![CDATA[")}]]>`;
}

export function checkedForXml(text: string, column: string, row: number): string {
  const [character] = NOT_IN_XML.exec(text) ?? [];
  if (character === undefined) return text;
  throw cannotHold(column, row, `has the character ${codePointOf(character)}, which XML can't hold`);
}
