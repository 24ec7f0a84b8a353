import { readFileSync } from "node:fs";
import { filters, Liquid, type Context } from "liquidjs";
import { decodeText } from "../../runtime/decoding.js";
import { Markup } from "./languages/markup.js";
import type { Translator } from "./languages/translator.js";

/** The translator is among the globals under a key that no template can name. */
export const TRANSLATOR = Symbol("translator");

/** Among the globals of a template that makes plain text, in which nothing is escaped. */
export const IS_TEXT = Symbol("is text");

const isText = ({ globals }: Context) => (globals as { [IS_TEXT]?: boolean })[IS_TEXT];
const translatorOf = ({ globals }: Context) => (globals as { [TRANSLATOR]: Translator })[TRANSLATOR];

function escapeOutput(this: unknown, value: unknown): string {
  if (isText((this as { context: Context }).context)) return value as string;
  return value instanceof Markup ? value.html : (filters.escape as (value: unknown) => string).call(this, value);
}

/** Takes each template's name and file, and throws for the first that doesn't parse. */
export function compileTemplates(files: Map<string, string>): Liquid {
  const read = (file: string) => decodeText(readFileSync(file), "utf-8");
  const templates = Object.fromEntries([...files].map(([name, file]) => [name, read(file)]));
  const liquid = new Liquid({
    templates,
    extname: ".liquid",
    relativeReference: false,
    cache: true,
    outputEscape: escapeOutput,
    strictFilters: true,
    timezoneOffset: 0,
    locale: "en-GB",
    dateFormat: "%-d %B %Y",
  });
  liquid.registerFilter("t", function (key: string, ...values: [string, unknown][]) {
    return translatorOf(this.context)[isText(this.context) ? "text" : "html"](key, Object.fromEntries(values));
  });
  liquid.registerFilter("file_size", function (bytes: number) {
    return translatorOf(this.context).fileSize(bytes);
  });
  liquid.registerFilter("long_date", function (date: Date | string | null) {
    return date ? translatorOf(this.context).date(new Date(date)) : "";
  });
  for (const [name, file] of files) liquid.parse(templates[name] ?? "", file);
  return liquid;
}
