const NAMES_SHOWN = 50;

/** `total` is for names that are only the first of a longer list. */
export function listed(names: (string | number)[], total = names.length): string {
  const shown = names.slice(0, NAMES_SHOWN);
  return shown.join(", ") + (total > shown.length ? ` and ${total - shown.length} more` : "");
}
