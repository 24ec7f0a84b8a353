import type { Refusal } from "../../platform/records/result.js";
import { refusal } from "../refusal.js";

// With the words that spreadsheets in other languages save for TRUE and FALSE.
const YES = /^(true|t|yes|y|on|1([.,]0+)?|x|✓|✔|ja|wahr|waar|oui|vrai|s[iíì]|verdadero|vero|sim|verdadeiro)\.?$/i;
const NO = /^(false|f|no|n|off|0([.,]0+)?|nein|nee|falsch|onwaar|non|faux|falso|não)\.?$/i;

export function readBoolean(text: string): boolean | Refusal {
  return YES.test(text) || (NO.test(text) ? false : refusal("INVALID", "Write yes or no, true or false, or 1 or 0."));
}
