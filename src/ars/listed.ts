import { someOf } from "../runtime/text.js";

const NAMES_SHOWN = 50;

/** `total` is for names that are only the first of a longer list. */
export function listed(names: (string | number)[], total = names.length): string {
  return someOf(names, NAMES_SHOWN, total);
}
