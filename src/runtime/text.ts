// Small pieces of messages, and cutting text to a length.

/** "a, b and c" */
export function allOf(names: Iterable<string>): string {
  return new Intl.ListFormat("en-GB").format(names);
}

/** "a, b and 7 more". Give `total` when the names are only the start of a longer list. */
export function someOf(names: readonly (string | number)[], maxShown = 8, total = names.length): string {
  const shown = names.slice(0, maxShown);
  return shown.join(", ") + (total > shown.length ? ` and ${total - shown.length} more` : "");
}

/** The first `length` characters. It counts code points, because PostgreSQL can't store half an emoji. */
export function cutTo(text: string, length: number): string {
  return text.length <= length ? text : [...text.slice(0, length * 2)].slice(0, length).join("");
}

/** Like `cutTo`, with an ellipsis where something was cut. */
export function shortened(text: string, length: number): string {
  const start = cutTo(text, length);
  return start === text ? text : `${start}…`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}

/** A user's text, made fit to stand in a message: short, and with nothing that a terminal would obey. */
export function quoted(text: string, maxLength = 200): string {
  return `"${shortened(text.replace(/\p{Cc}+/gu, " "), maxLength)}"`;
}
