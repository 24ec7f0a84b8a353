import { escapeText } from "../../runtime/xml-text.js";
import type { ExportOptions } from "../options.js";
import { refusal } from "../refusal.js";
import { valueText, type Layout, type Value } from "./layout.js";
import { asCdata, checkedForXml } from "./xml-text.js";

export function basicXmlLayout(names: string[], { dateOrder }: ExportOptions): Layout {
  const unfit = names.find((name) => !/^[A-Za-z_][\w.-]*$/.test(name));
  if (unfit !== undefined) {
    const message = `"${unfit}" can't name an XML element. Use letters, digits, dots, dashes and underscores.`;
    throw refusal("INVALID", message);
  }

  function element(name: string, value: Value, row: number): string {
    const text = valueText(value, dateOrder);
    const content =
      text === null ? "NULL" : text === "NULL" ? asCdata(text) : escapeText(checkedForXml(text, name, row));
    return `    <${name}>${content}</${name}>\n`;
  }

  const item = (row: Value[], number: number) =>
    `  <item>\n${names.map((name, column) => element(name, row[column] ?? null, number)).join("")}  </item>\n`;
  return {
    head: '<?xml version="1.0" encoding="UTF-8"?>\n<channel>\n',
    rows: (rows, firstNumber) => rows.map((row, index) => item(row, firstNumber + index)).join(""),
    tail: "</channel>\n",
  };
}
