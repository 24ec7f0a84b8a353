import type { VendorSettings } from "../../../catalogue/vendor-settings.js";
import type { Theme } from "../theme.js";
import { baseOf, ENGLISH } from "./messages.js";
import type { Translator } from "./translator.js";

const MAX_HEADER_LENGTH = 500;

/** The language that is on for a code. `de-AT` finds `de`, and `pt` finds `pt-BR`. */
export function findLanguage(code: string, enabled: string[]): string | undefined {
  const wanted = code.toLowerCase().replaceAll("_", "-");
  return (
    enabled.find((each) => each.toLowerCase() === wanted) ??
    enabled.find((each) => each === baseOf(wanted)) ??
    enabled.find((each) => baseOf(each) === baseOf(wanted))
  );
}

/** The codes in an `Accept-Language` header, the most wanted first. */
export function acceptedLanguages(header = ""): string[] {
  return header
    .slice(0, MAX_HEADER_LENGTH)
    .split(",")
    .map((entry) => ({ code: entry.replace(/;.*/s, "").trim(), weight: Number(/;\s*q=(.*)/is.exec(entry)?.[1] ?? 1) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ code }) => code);
}

/** The languages that the vendor has turned on. */
export class Languages {
  constructor(
    private readonly vendorSettings: VendorSettings,
    private readonly theme: Theme,
  ) {}

  /** The first is the fallback. One whose messages have left the theme counts as off. */
  async enabled(): Promise<[string, ...string[]]> {
    const { languages } = await this.vendorSettings.get();
    const available = this.theme.languages();
    const [fallback = ENGLISH, ...others] = languages.filter((code) => available.includes(code));
    return [fallback, ...others];
  }

  /** For the first of these codes that is on, or else for the fallback. */
  async translator(...codes: (string | null | undefined)[]): Promise<Translator> {
    const enabled = await this.enabled();
    const language = codes.map((code) => code && findLanguage(code, enabled)).find(Boolean);
    return this.theme.translator(language ?? enabled[0], enabled[0]);
  }
}
