import { posix } from "node:path";
import { quoted } from "../../runtime/text.js";
import { extensionTypes } from "../identity.js";
import type { Manifest } from "../manifest.js";
import { childNamed, readXml, type XmlElement } from "../xml-document.js";
import { resolvedPath } from "./archive-paths.js";
import type { Contents } from "./archive-scan.js";
import { missingFiles } from "./listed-files.js";
import { identityOf } from "./manifest-identity.js";
import { childManifestProblems, manifestNameProblems, manifestProblems } from "./manifest-problems.js";
import { manifestOf } from "./manifest-reading.js";
import { depthOf, inJoomlasOrder } from "./manifest-search.js";
import { warning, refusal, type Problem } from "./problem.js";
import type { PackageLimits } from "./reading-budget.js";

export interface PackageReading {
  /** When it is null, a problem says why. NO_MANIFEST means that the file is sound, but is not a Joomla extension. */
  manifest: Manifest | null;
  problems: Problem[];
}

/** A package's child: its archive or folder among the contents, and the line of the manifest that lists it. */
export interface ListedChild {
  path: string;
  line: number;
}

/** An archive whose first few manifests are all malformed is refused without parsing the rest. */
const MAX_ATTEMPTS = 3;

/** Finds and checks the extension among some files. A package's children are listed, and not opened. */
export function readExtension(
  contents: Contents,
  limits: PackageLimits,
  isChild: boolean,
): PackageReading & { children?: ListedChild[] } {
  let malformed: { path: string; problem: Problem } | undefined;
  for (const path of inJoomlasOrder([...contents.manifests.keys()], contents.files).slice(0, MAX_ATTEMPTS)) {
    // Joomla would pass over a package's malformed manifest, and install one of its children in its place.
    if (malformed && depthOf(path) > depthOf(malformed.path)) break;
    const root = parse(path, contents.manifests.get(path) ?? null, limits);
    if ("code" in root) {
      if (root.code === "ARCHIVE_TOO_BIG") return noManifest(root);
      if (root.code === "MANIFEST_MALFORMED") malformed ??= { path, problem: root };
      continue;
    }
    const { manifest, problems } = readManifest(root, path, contents.translations, isChild);
    if (manifest) {
      problems.push(...manifestNameProblems(manifest), ...missingFiles(root, manifest.type, path, contents.files));
    } else if (isChild && root.attributes.type === "language") {
      // A language's files and media are copied as a library's are.
      problems.push(...missingFiles(root, "library", path, contents.files));
    }
    if (malformed) problems.push({ ...malformed.problem, severity: "warning" });
    return { manifest, problems, children: manifest?.type === "package" ? childrenOf(root, path) : [] };
  }
  const [unseen] = contents.manifests.keys();
  const cure = unseen ? `It doesn't see ${quoted(unseen)}: move that to the top.` : "It can't install this file.";
  const none = `Joomla finds no XML file with the root <extension> at the top of the archive, or one folder down. ${cure}`;
  return noManifest(malformed?.problem ?? warning("NO_MANIFEST", none));
}

/** Reads a manifest that is in no archive yet, so its name isn't final, and what it lists isn't looked for. */
export function readBareManifest(filename: string, bytes: Buffer, limits: PackageLimits): PackageReading {
  const root = parse(filename, bytes.length > limits.manifestBytes ? null : bytes, limits);
  return "code" in root ? noManifest(root) : readManifest(root, filename, new Map(), false);
}

export function noManifest(problem: Problem): PackageReading {
  return { manifest: null, problems: [problem] };
}

function parse(path: string, bytes: Buffer | null, limits: PackageLimits): XmlElement | Problem {
  if (!bytes) {
    const message = `The manifest ${quoted(path)} is over ${limits.manifestBytes} bytes (SLIPWAY_MAX_MANIFEST_BYTES). List folders in place of files, or raise the limit.`;
    return refusal("ARCHIVE_TOO_BIG", message);
  }
  const document = readXml(bytes, { maxDepth: limits.xmlDepth, strict: true });
  if (!document.ok) {
    const { line, message } = document;
    return refusal("MANIFEST_MALFORMED", `The manifest ${quoted(path)}, line ${line}: ${message}`, line);
  }
  if (document.root.name === "extension") return document.root;
  return warning("NO_MANIFEST", `The root of a manifest is <extension>, and not ${quoted(document.root.name)}.`);
}

function readManifest(
  root: XmlElement,
  path: string,
  translations: Map<string, Buffer>,
  isChild: boolean,
): PackageReading {
  const named = root.attributes.type ?? "";
  const type = extensionTypes.find((known) => known === named.toLowerCase());
  if (named === "language") {
    const message =
      "This is one language of a language pack, which gets no updates by itself. Publish the package that holds it.";
    return isChild ? { manifest: null, problems: [] } : noManifest(warning("NO_MANIFEST", message, root.line));
  }
  if (!type) {
    const message = `The manifest's type is ${quoted(named)}. Give <extension> one of ${extensionTypes.join(", ")}.`;
    return noManifest(refusal("MANIFEST_INCOMPLETE", message, root.line));
  }
  const identity = identityOf(root, type, path, isChild);
  if ("code" in identity) return noManifest(identity);
  const manifest = manifestOf(root, identity, path, translations);
  return { manifest, problems: (isChild ? childManifestProblems : manifestProblems)(root, manifest) };
}

function childrenOf(root: XmlElement, manifestPath: string): ListedChild[] {
  const list = childNamed(root, "files");
  const folder = `${posix.dirname(manifestPath)}/${list?.attributes.folder ?? ""}`;
  return list?.children.map(({ text, line }) => ({ path: resolvedPath(`${folder}/${text.trimEnd()}`), line })) ?? [];
}
