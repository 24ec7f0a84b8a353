import { posix } from "node:path";
import { decodeText } from "../../runtime/decoding.js";
import type { Identity } from "../identity.js";
import type { Manifest, PackageChild, UpdateServer } from "../manifest.js";
import { childNamed, childText, type XmlElement } from "../xml-document.js";

export function manifestOf(
  root: XmlElement,
  identity: Identity,
  path: string,
  translations: Map<string, Buffer>,
): Manifest {
  const translate = translator(translations, identity.element);
  const description = childText(root, "description");
  const key = childNamed(root, "dlid")?.attributes;
  return {
    ...identity,
    path,
    version: childText(root, "version"),
    name: storable(translate(childText(root, "name") ?? identity.element)),
    author: childText(root, "author"),
    licence: childText(root, "license"),
    description: description && storable(translate(description)),
    updateServers: serverElements(root).map(serverOf),
    downloadKey: key ? { prefix: key.prefix ?? "", suffix: key.suffix ?? "" } : null,
    misplacedDownloadKey: !key && !!findKeyElement(root),
    changelogUrl: childText(root, "changelogurl"),
    children: identity.type === "package" ? (childNamed(root, "files")?.children.map(childOf) ?? []) : [],
  };
}

/** The first `<dlid>` at any depth and in any letter case. Joomla sees only one in lower case, right under the root. */
export function findKeyElement(root: XmlElement): XmlElement | undefined {
  const elements = [root];
  for (const element of elements) {
    if (element.name.toLowerCase() === "dlid") return element;
    for (const child of element.children) elements.push(child);
  }
  return undefined;
}

/** Joomla takes any child of `<updateservers>` for a server and, where it has none, its own text. */
export function serverElements(root: XmlElement): XmlElement[] {
  const servers = childNamed(root, "updateservers");
  if (!servers) return [];
  const all = servers.children.length > 0 ? servers.children : [{ ...servers, attributes: { type: "extension" } }];
  return all.filter(({ text }) => text.trim());
}

function serverOf({ text, attributes }: XmlElement): UpdateServer {
  return { url: text.trim(), type: attributes.type ?? null, name: attributes.name ?? null };
}

function childOf({ text, attributes }: XmlElement): PackageChild {
  return {
    file: posix.normalize(text.trim()),
    type: attributes.type ?? null,
    element: attributes.id ?? null,
    folder: attributes.group ?? null,
    client: attributes.client ?? null,
  };
}

// Unlike XML, a language file may hold NUL or half a surrogate pair, and PostgreSQL's JSON takes neither.
function storable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]|\p{Cs}/gu, "");
}

/** Looks language keys up in a package's `.sys.ini` files. Text that is no known key stays as it is. */
function translator(files: Map<string, Buffer>, element: string): (text: string) => string {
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
