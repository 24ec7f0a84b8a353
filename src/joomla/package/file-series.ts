/**
 * A file's series: its name with the version starred, as a shell pattern. It stays the same from release to release,
 * and tells editions apart: `pkg_x-*.zip` and `pkg_x-*-pro.zip` are two series.
 */
export function fileSeriesOf(filename: string, version: string): string {
  // The usual name needs no regular expression of its own, which saves time with thousands of items.
  const [before = "", after, again] = filename.split(version);
  if (again === undefined && after !== undefined && /[-_]$/.test(before) && !/^\.?\d/.test(after)) {
    return `${literal(before)}*${literal(after)}`;
  }
  const parts = version.replace(/^v(?=\d)/i, "").match(/\d+|[A-Za-z]+/g) ?? [];
  // Builds spell 1.2.3-beta1 as 1_2_3_beta1 or 1.2.3.Beta1 too, and some leave the "-beta1" out.
  const numbers = /\d+(?:\.\d+)+/.exec(version)?.[0] ?? "";
  const spellings = [version.replace(/[^A-Za-z\d]/g, "\\$&"), parts.join("[._+-]?"), numbers.replaceAll(".", "[._-]")];
  for (const spelling of spellings.filter(Boolean)) {
    const matches = [
      ...filename.matchAll(new RegExp(`(?<!\\d|(?<![a-uw-z\\d])\\d+\\.)${spelling}(?!\\d|\\.\\d)`, "gi")),
    ];
    // In "pkg_x-5.0-j5.0.zip" the second is Joomla's version, so one that stands by itself comes first.
    const match = matches.find(({ index }) => !/[a-uw-z]/i.test(filename.charAt(index - 1))) ?? matches[0];
    if (match)
      return `${literal(filename.slice(0, match.index))}*${literal(filename.slice(match.index + match[0].length))}`;
  }
  return literal(filename);
}

/** Editions whose files have no version in their names, such as core/pkg_x.zip and pro/pkg_x.zip, may share a series. */
export function namesVersion(series: string): boolean {
  return /(?<!\[)\*/.test(series);
}

function literal(text: string): string {
  return text.replace(/[*?[]/g, "[$&]");
}

const TYPE_WORDS = ["pkg", "com", "mod", "plg", "tpl", "lib", "file", "files", "v"];

/** The words by which a series differs from the extension's plain name: "pro" for `pkg_x-*-pro.zip`. */
export function editionOf(series: string, plainNames: string[]): string {
  const wordsOf = (text: string) => text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const plain = new Set([...plainNames.flatMap(wordsOf), ...TYPE_WORDS]);
  return wordsOf(series.replace(/(\.tar)?\.\w+$/, ""))
    .filter((word) => !plain.has(word))
    .join("-");
}

const PAID_WORD =
  /(?<![a-z])(pro|professional|premium|paid|commercial|enterprise|business|ultimate|subscribers?)(?![a-z])/i;

/** The word by which a name suggests a paid edition, such as "pro". */
export function paidWordIn(name: string): string | undefined {
  return PAID_WORD.exec(name)?.[0];
}
