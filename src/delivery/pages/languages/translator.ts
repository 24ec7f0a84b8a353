import { escapeHtml, Markup } from "./markup.js";
import { formatters, localeOf, type MessageFile } from "./messages.js";

export type Values = Record<string, unknown>;

type Tags = Record<string, (parts: unknown[]) => unknown>;

/** The tags that a message may hold, each with its start and end in HTML. */
const tagsOf = ({ href }: Values): Record<string, [string, string]> => ({
  a: [`<a href="${escapeHtml(typeof href === "string" ? href : "")}">`, "</a>"],
  strong: ["<strong>", "</strong>"],
  code: ["<code>", "</code>"],
  unseen: ['<span class="unseen">', "</span>"],
});

const plainTags: Tags = Object.fromEntries(Object.keys(tagsOf({})).map((name) => [name, (parts) => parts.join("")]));

const toHtml = (parts: unknown[]) =>
  parts.map((part) => (part instanceof Markup ? part.html : escapeHtml(String(part)))).join("");

/** Words things in one language. */
export class Translator {
  constructor(
    readonly language: string,
    /** The first file that has a message gives it. */
    private readonly files: MessageFile[],
    private readonly reportFault: (fault: string) => void,
  ) {}

  /** Plain text, without the message's tags. */
  text(key: string, values: Values = {}): string {
    return this.format(key, { ...values, ...plainTags }).join("");
  }

  /** For a template: text that is still to be escaped, or `Markup` if the message has tags. */
  html(key: string, values: Values = {}): string | Markup {
    const tags = Object.entries(tagsOf(values)).map(
      ([name, [start, end]]) => [name, (parts: unknown[]) => new Markup(start + toHtml(parts) + end)] as const,
    );
    const parts = this.format(key, { ...values, ...Object.fromEntries(tags) });
    return parts.some((part) => part instanceof Markup) ? new Markup(toHtml(parts)) : parts.join("");
  }

  date(date: Date): string {
    return formatters.getDateTimeFormat(localeOf(this.language), { dateStyle: "long" }).format(date);
  }

  /** With no `decimals`, it shows as many as the number has. */
  number(value: number, decimals?: number): string {
    const digits = { minimumFractionDigits: decimals ?? 0, maximumFractionDigits: decimals ?? 20 };
    // With "min2" a year stays 2026.
    const options = { ...digits, useGrouping: "min2" } as const;
    return formatters.getNumberFormat(localeOf(this.language), options).format(value);
  }

  /** In powers of 1000 and three digits, as in the console. */
  fileSize(bytes: number): string {
    if (bytes < 1000) return this.text("size.bytes", { size: bytes });
    const rounded = Number(bytes.toPrecision(3));
    const power = Math.min(Math.floor(Math.log10(rounded) / 3), 4);
    const size = rounded / 1000 ** power;
    return this.text("size.larger", { size, prefix: "kMGT".charAt(power - 1) });
  }

  private format(key: string, values: Values): unknown[] {
    for (const file of this.files) {
      try {
        const message = file.get(key);
        if (message) return [message.format(values)].flat();
      } catch (error) {
        // A theme's message may name a value that there isn't. A download must not fail for that.
        this.reportFault(`The message ${key} in ${file.path} is passed over: ${(error as Error).message}`);
      }
    }
    throw new Error(`No language has a usable message ${key}`);
  }
}
