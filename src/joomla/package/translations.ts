import { decodeText } from "../../runtime/decoding.js";

/** Looks language keys up in a package's `.sys.ini` files. Text that is no known key stays as it is. */
export function translator(files: Map<string, Buffer>, element: string): (text: string) => string {
  const isOwn = (path: string) => Number(path.toLowerCase().endsWith(`${element.toLowerCase()}.sys.ini`));
  // The extension's own file comes last, and so wins over those of a package's children.
  const texts = [...files].sort(([a], [b]) => isOwn(a) - isOwn(b)).map(([, bytes]) => decodeText(bytes));
  return (key) => {
    if (!/^[\w.:-]{1,255}$/.test(key)) return key;
    const line = new RegExp(`^[ \\t]*${key.replaceAll(".", "\\.")}[ \\t]*=(.*)`, "gim");
    const values = texts.flatMap((text) => Array.from(text.matchAll(line), ([, value = ""]) => unquoted(value.trim())));
    return values.findLast(Boolean) ?? key;
  };
}

function unquoted(value: string): string {
  if (!value.startsWith('"')) return value.replace(/;.*/, "").trim();
  const end = value.lastIndexOf('"');
  return value.slice(1, end || undefined).replace(/"_QQ_"|\\"/g, '"');
}
