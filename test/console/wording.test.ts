import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { cures, inOwnWords } from "../../src/console/api/own-words.js";
import { aliasFor, suggestionsFor } from "../../src/console/catalogue/aliases.js";
import { withLabels } from "../../src/console/forms/error-wording.js";
import { formatSize } from "../../src/console/parts/wording.js";

/** The texts in a folder's source, with an X for each value that is filled in, and the names of its cures. */
function readSource(folder: string) {
  const [texts, named]: string[][] = [[], []];
  function collect(node: ts.Node) {
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === "withCure") {
      const [cause, cure] = node.arguments;
      named.push((cure as ts.StringLiteral).text);
      return collect(cause);
    }
    if (ts.isStringLiteralLike(node)) texts.push(node.text);
    if (ts.isTemplateExpression(node))
      texts.push([node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join("X"));
    ts.forEachChild(node, collect);
  }
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts")))
    collect(ts.createSourceFile(file, readFileSync(join(folder, file), "utf8"), ts.ScriptTarget.Latest));
  return { texts, named };
}

describe("the console's words", () => {
  it("leave no flag, option or mutation in what the server can tell it", () => {
    const transfer = ["import", "export", "reading", "values", "writing"].map((name) => `transfer/${name}`);
    const others = ["catalogue", "licensing", "publishing", "platform/records", "customisation/fields"];
    const sources = [...transfer, ...others].map((folder) => readSource(join("src", folder)));
    const isForPrograms = (text: string) =>
      /\w \w+ \w/.test(text) &&
      /[ (]--[a-z]|the option [a-z]|\b[a-z]+\w*(Create|Update|Delete|Publish|Renew)\b/.test(text);
    expect([...sources.flatMap(({ texts }) => texts), ...Object.values(cures)].filter(isForPrograms)).toEqual([]);
    expect(new Set(sources.flatMap(({ named }) => named))).toEqual(new Set(Object.keys(cures)));
  });

  it("come from an error's code and parameters, and never from its text", () => {
    const message = "Set the option dateOrder (--date-order).";
    expect(inOwnWords({ message })).toBe(message);
    expect(inOwnWords({ message, params: { row: 3, cause: "It is unclear.", cure: "dateOrder" } })).toBe(
      "Row 3: It is unclear. Set “Dates” under “How the file is read”.",
    );
    expect(inOwnWords({ code: "STALE_REVISION", message })).toContain("Someone else has changed this");
  });

  it("name fields by their labels, and leave the user's text alone", () => {
    const labels = new Map([["startsAt", "Starts"]]);
    const worded = (field: string, message: string, label?: string) =>
      withLabels({ code: "INVALID", field: [field], message }, labels, label).message;
    expect(worded("expiresAt", "expiresAt must be after startsAt.", "Ends")).toBe("Ends must be after “Starts”.");
    expect(worded("versionRange", "versionRange must be a range.", "Only these versions")).toBe(
      "This must be a range.",
    );
    expect(worded("keepDays", "keepDays must be 1 or more.")).toBe("Keep days must be 1 or more.");
    expect(worded("key", 'A field has the key "startsAt".', "Key")).toBe('A field has the key "startsAt".');
  });

  it("give a size as the pages do", () => {
    const sizes = [1, 999, 1000, 1536, 999_499, 999_500, 12_345_678, 5e9].map(formatSize);
    expect(sizes).toEqual(["1 byte", "999 bytes", "1 kB", "1.54 kB", "999 kB", "1 MB", "12.3 MB", "5 GB"]);
  });

  it("take a title for an alias, and never guess between namesakes", () => {
    const records = Object.entries({ xs: "Xtra Slider", one: "Twin", two: "Twin", forms: "xs" }).map(
      ([value, label]) => ({ value, label }),
    );
    const aliases = [" xtra slider", "xs", "Twin", "Neue Größe", "old--alias", ""].map((typed) =>
      aliasFor(records, typed),
    );
    expect(aliases).toEqual(["xs", "xs", "Twin", "neue-groesse", "old--alias", ""]);
    expect(suggestionsFor(records)).toEqual(["Xtra Slider", "one", "two", "forms"]);
  });
});
