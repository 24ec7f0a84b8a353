import { shortened } from "../../runtime/text.js";
import type { Entity } from "../entities/entity.js";

export const REDACTED = "[redacted]";

const MAX_TEXT = 1000;

// A key may stand in any column of a file whose cells have slipped, and in a header where the file has none.
const GENERATED_KEY = /(?<![0-9a-z])[0-9a-f]{32}(?![0-9a-z])/gi;
const ANY_KEY = /(?<![^\s"',;])(?=[^\s"',;@]*\d)[^\s"',;@]{16,}(?![^\s"',;])/g;
const ISO_DATE = /^\d{4}-\d\d-\d\dT[\d:.]+Z\.?$/;

/** Text from a file, made fit to keep in a report: short, storable, and with nothing that looks like a key. */
export function reportable(text: string, { hasSecretKey }: Pick<Entity, "hasSecretKey">): string {
  const safe = shortened(text, MAX_TEXT)
    .replace(/[\0\p{Cs}]/gu, "\ufffd")
    .replace(GENERATED_KEY, REDACTED);
  return hasSecretKey ? safe.replace(ANY_KEY, (word) => (ISO_DATE.test(word) ? word : REDACTED)) : safe;
}
