import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { memoize } from "es-toolkit";
import { IntlMessageFormat, type Formatters } from "intl-messageformat";
import { z } from "zod";
import { decodeText } from "../../../runtime/decoding.js";

export const ENGLISH = "en";

/** Slipway's English writes the day before the month. */
export const localeOf = (language: string) => (language === ENGLISH ? "en-GB" : language);

/** `de` for `de-CH`. */
export const baseOf = (language: string) => language.replace(/-.*/s, "");

function remembered<Options, Format>(make: (locale: string, options?: Options) => Format) {
  const find = memoize((key: string) => make(...(JSON.parse(key) as [string, Options])));
  return (locale?: Intl.LocalesArgument, options?: Options) => find(JSON.stringify([locale, options ?? {}]));
}

export const formatters: Formatters = {
  getNumberFormat: remembered((locale, options?: object) => new Intl.NumberFormat(locale, options)),
  getPluralRules: remembered((locale, options?: object) => new Intl.PluralRules(locale, options)),
  // A page must not depend on the time zone of the node that made it.
  getDateTimeFormat: remembered(
    (locale, options?: object) => new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" }),
  ),
};

function isLanguageCode(code: string): boolean {
  return /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?$/.test(code);
}

/** The messages of one file, such as `messages/de.json`, in ICU's format. */
export class MessageFile {
  readonly language: string;
  private readonly texts: Map<string, string>;
  private readonly parsed = new Map<string, IntlMessageFormat>();

  constructor(readonly path: string) {
    this.language = basename(path, ".json");
    if (!isLanguageCode(this.language)) throw new Error(`${path} must be named for a language, such as pt-BR.json`);
    try {
      const given: unknown = JSON.parse(decodeText(readFileSync(path), "utf-8"));
      this.texts = new Map(Object.entries(z.record(z.string(), z.string()).parse(given)));
    } catch (error) {
      const cause = error instanceof z.ZodError ? "Each key must have a text" : (error as Error).message;
      throw new Error(`${path} is no JSON object of messages: ${cause}`, { cause: error });
    }
  }

  get(key: string): IntlMessageFormat | undefined {
    const text = this.texts.get(key);
    if (text === undefined || this.parsed.has(key)) return this.parsed.get(key);
    try {
      const message = new IntlMessageFormat(text, localeOf(this.language), undefined, { formatters });
      this.parsed.set(key, message);
      return message;
    } catch (error) {
      throw new Error(`The message ${key} in ${this.path} is faulty: ${(error as Error).message}`, { cause: error });
    }
  }

  /** Throws for the first message that can't be read. */
  check(): void {
    for (const key of this.texts.keys()) this.get(key);
  }
}
