import sortedIndex from "es-toolkit/compat/sortedIndex";
import { quoted, someOf } from "../../runtime/text.js";
import type { ExtensionType } from "../identity.js";
import { childNamed, childrenNamed, type XmlElement } from "../xml-document.js";
import { normalPath, resolvedPath } from "./archive-paths.js";
import { warning, refusal, type Problem } from "./problem.js";

/** A path that a manifest names, from the manifest's own folder. */
interface Listed {
  path: string;
  kind: "file" | "folder" | "either";
  line: number;
  /** False where only some sites look for it, or none. */
  isNeeded: boolean;
}

/** The lists that each type's installer copies. It reads only the first list of each name, except in a file set. */
const COPIED_LISTS: Record<ExtensionType, string[]> = {
  component: ["files", "media", "languages", "administration/files", "administration/languages", "api/files"],
  file: ["fileset/files", "languages"],
  library: ["files", "media", "languages"],
  module: ["files", "media", "languages"],
  package: ["files", "languages"],
  plugin: ["files", "media", "languages"],
  template: ["files", "images", "css", "media", "languages"],
};

/** Reports what the manifest at `path` lists and the archive lacks. */
export function missingFiles(root: XmlElement, type: ExtensionType, path: string, files: string[]): Problem[] {
  const base = path.slice(0, path.lastIndexOf("/") + 1);
  const sorted = files.toSorted();
  const firstFrom = (start: string) => sorted[sortedIndex(sorted, start)];
  const exists = (listed: string, kind: Listed["kind"]) => {
    const full = resolvedPath(base + listed);
    if (kind !== "folder" && firstFrom(full) === full) return true;
    return kind !== "file" && (!full || !!firstFrom(`${full}/`)?.startsWith(`${full}/`));
  };
  // When a list's folder is missing, Joomla uses the manifest's own folder, except in a package or a file set.
  const folderOf = (list: XmlElement | undefined) => {
    const folder = list?.attributes.folder ?? "";
    const isFixed = list?.name === "files" && (type === "package" || type === "file");
    return isFixed || exists(folder, "folder") ? folder : "";
  };
  const missing = [...listedInLists(root, type, folderOf), ...listedScripts(root, type, folderOf)].filter(
    ({ path, kind }) => !exists(path, kind),
  );

  const report = (isNeeded: boolean, severity: typeof refusal, effect: string) => {
    const group = missing.filter((listed) => listed.isNeeded === isNeeded);
    if (!group[0]) return [];
    const names = someOf([...new Set(group.map(({ path }) => quoted(normalPath(path))))]);
    const isOtherKind = group.some(({ path }) => exists(path, "either"));
    const hint = isOtherKind
      ? "List a folder with <folder>, and a file with <filename>."
      : "Letter case counts, and an empty folder doesn't.";
    const message = `The manifest lists ${names}, which the archive lacks. ${effect} Add each, or take it out of the manifest. ${hint}`;
    return [severity("MISSING_FILES", message, group[0].line)];
  };
  return [
    ...report(true, refusal, "Joomla stops the install, or leaves it incomplete."),
    ...report(false, warning, "Joomla looks for such a file only on a site with its language or database, if at all."),
  ];
}

type FolderOf = (list: XmlElement | undefined) => string;

function listedInLists(root: XmlElement, type: ExtensionType, folderOf: FolderOf): Listed[] {
  return [...new Set(Object.values(COPIED_LISTS).flat())].flatMap((place) => {
    const [name = "", section] = place.split("/").reverse();
    const lists = childrenNamed(section ? childNamed(root, section) : root, name);
    return lists.flatMap((list, index) => {
      const isCopied = COPIED_LISTS[type].includes(place) && (index === 0 || section === "fileset");
      const folder = folderOf(list);
      return list.children.map((entry): Listed => {
        const isOtherLanguage = name === "languages" && (entry.attributes.tag || "en-GB") !== "en-GB";
        const kind = type === "package" && name === "files" ? "either" : entry.name === "folder" ? "folder" : "file";
        // Joomla trims the whole path, and so only the end of a name.
        const path = `${folder}/${entry.text.trimEnd()}`;
        return { path, kind: isCopied ? kind : "either", line: entry.line, isNeeded: isCopied && !isOtherLanguage };
      });
    });
  });
}

function listedScripts(root: XmlElement, type: ExtensionType, folderOf: FolderOf): Listed[] {
  const script = childrenNamed(root, "scriptfile")
    .filter(({ text }) => text.trim())
    .map(({ text, line }, index): Listed => ({ path: text, kind: "file", line, isNeeded: index === 0 }));
  if (type !== "component" && type !== "module" && type !== "plugin") return script;
  // SQL files are read from where the extension was copied to, so they lie under the folder of its own <files>.
  const folder = folderOf(childNamed(type === "component" ? childNamed(root, "administration") : root, "files"));
  const sql = childrenNamed(childNamed(childNamed(root, "install"), "sql"), "file").map(
    ({ text, line, attributes: { driver = "", charset = "" } }): Listed => {
      const isNeeded = /^(mysqli?|pdomysql)$/i.test(driver) && /^utf8$/i.test(charset);
      return { path: `${folder}/${text.trim()}`, kind: "file", line, isNeeded };
    },
  );
  return [...script, ...sql];
}
