import { posix } from "node:path";
import { quoted } from "../../runtime/text.js";
import { joomlaLimits } from "../identity.js";
import type { Manifest } from "../manifest.js";
import { compareVersions, VERSION_SYNTAX, versionProblem } from "../version.js";
import { childNamed, type XmlElement } from "../xml-document.js";
import { findKeyElement, serverElements } from "./manifest-reading.js";
import { refusal, warning, type Problem } from "./problem.js";

/** How many of a manifest's update servers are checked. No real one has more, and each may cost a query. */
export const MAX_SERVERS = 20;

const CORE_LIBRARIES = ["php-encryption", "phpass", "src", "vendor"];

/** What is wrong with a manifest wherever it is published. */
export function manifestProblems(root: XmlElement, manifest: Manifest): Problem[] {
  const problems = [...versionProblems(root, manifest), ...structureProblems(root, manifest)];
  if (root.attributes.method !== "upgrade") {
    const message = 'Joomla may refuse to install this over an earlier version. Add method="upgrade" to <extension>.';
    problems.push(warning("NO_UPGRADE_METHOD", message, root.line));
  }
  if (serverElements(root).length === 0 && !childNamed(root, "updatedbypackage")) {
    const message =
      "The manifest names no update server, so sites that install this never ask for updates. Add the stream's <updateservers> snippet.";
    problems.push(warning("NO_UPDATE_SERVER", message));
  }
  return [...problems, ...serverProblems(root, manifest), ...downloadKeyProblems(root, manifest)];
}

/** What is wrong with the manifest of a package's child. Sites update it by the package's version and server. */
export function childManifestProblems(root: XmlElement, manifest: Manifest): Problem[] {
  const ofOwnUpdates = [...versionProblems(root, manifest), ...serverProblems(root, manifest)].map((problem) =>
    problem.code === "PLACEHOLDER_VERSION" ? problem : warning(problem.code, problem.message, problem.line),
  );
  const problems = [...ofOwnUpdates, ...structureProblems(root, manifest)];
  const { method, overwrite } = root.attributes;
  const updatesSchema = manifest.type !== "library" && childNamed(root, "update");
  if (method !== "upgrade" && overwrite !== "true" && !updatesSchema) {
    const message =
      'Joomla doesn\'t install this child over an earlier version, so every update of the package stops at it. Add method="upgrade" to its <extension>.';
    problems.push(refusal("NO_UPGRADE_METHOD", message, root.line));
  }
  return problems;
}

function structureProblems(root: XmlElement, { type, element }: Manifest): Problem[] {
  const incomplete = (message: string) => [refusal("MANIFEST_INCOMPLETE", message, root.line)];
  if (type === "component" && !childNamed(root, "administration")) {
    return incomplete("Joomla installs no component without <administration>. Add it, with the administrator's files.");
  }
  if (type === "package" && !childNamed(root, "files")) {
    return incomplete("Joomla installs no package without <files>. Add it, with a <file> for each child.");
  }
  if (type === "library" && CORE_LIBRARIES.includes(element)) {
    return incomplete(`Joomla keeps the library name ${quoted(element)} for itself. Choose another <libraryname>.`);
  }
  return [];
}

/** A version that a release can have, as opposed to none, or one that a build tool should have replaced. */
export function usableVersion({ version }: Manifest): string | null {
  return unusableVersion(version, 0).length === 0 ? version : null;
}

function versionProblems(root: XmlElement, { version }: Manifest): Problem[] {
  const line = childNamed(root, "version")?.line ?? root.line;
  const unusable = unusableVersion(version, line);
  const order = version && unusable.length === 0 ? versionProblem(version) : null;
  // The release warns of a version that is only unclear, so a warning here would be a second one.
  return order?.isRefusal ? [refusal("VERSION_ORDER", order.message, line)] : unusable;
}

function unusableVersion(version: string | null, line: number): Problem[] {
  if (version === null) {
    const message =
      "The manifest has no <version>. Add one: the version attribute of <extension> is not the release's.";
    return [refusal("MANIFEST_INCOMPLETE", message, line)];
  }
  if (/[#@{}$%[\]<>]|__|version|^\D*$/i.test(version)) {
    const message = `The version ${quoted(version)} is a placeholder. Have the build write the real version into <version>.`;
    return [refusal("PLACEHOLDER_VERSION", message, line)];
  }
  if (VERSION_SYNTAX.test(version) && version.length <= joomlaLimits.version) return [];
  const message = `The version ${quoted(version)} can't be used. Write at most ${joomlaLimits.version} letters, digits, dots and hyphens, as in 1.2.3-beta1.`;
  return [refusal("MANIFEST_INCOMPLETE", message, line)];
}

function serverProblems(root: XmlElement, manifest: Manifest): Problem[] {
  return serverElements(root)
    .slice(0, MAX_SERVERS)
    .flatMap((server) => [...problemsOfServer(server), ...installedProblems(server, manifest)]);
}

/** Sites repeat the `installed` of their manifest's URL. Too high a one hides updates, and too low a one holds them back. */
function installedProblems({ text, line }: XmlElement, { version }: Manifest): Problem[] {
  if (version === null || unusableVersion(version, 0).length > 0) return [];
  const claims = new URLSearchParams(/\?([^#]*)/.exec(text.trim())?.[1]).getAll("installed");
  const wrong = claims.find((claim) => !VERSION_SYNTAX.test(claim) || compareVersions(claim, version) !== 0);
  if (wrong === undefined) return [];
  const message = `The update server's URL gives ${quoted(wrong)} as installed, but the manifest's version is ${version}, so sites would be offered the wrong updates. Have the build write installed=${encodeURIComponent(version)}.`;
  return [refusal("INSTALLED_MISMATCH", message, line)];
}

function problemsOfServer({ text, attributes: { type }, line }: XmlElement): Problem[] {
  const problems: Problem[] = [];
  if (/\s/.test(text)) {
    const message =
      "There is space or a line break inside <server>, which older Joomla versions take as part of the URL. Write <server>URL</server> on one line.";
    problems.push(warning("SPACE_IN_SERVER", message, line));
  }
  const needed = evidentServerType(text.trim());
  if (needed ? type !== needed : type !== "extension" && type !== "collection") {
    problems.push(wrongServerType(text.trim(), type ?? null, needed ?? "extension", line));
  }
  return problems;
}

export function wrongServerType(url: string, type: string | null, needed: string, line: number | null = null): Problem {
  const has = type === null ? "no type" : `the type ${quoted(type)}`;
  const message = `The server ${quoted(url)} has ${has}, with which Joomla finds no update there. Write type="${needed}".`;
  return refusal("WRONG_SERVER_TYPE", message, line);
}

// "/updates.xml" says nothing by itself: many a hand-written stream has that name.
function evidentServerType(url: string): "extension" | "collection" | null {
  if (/\/streams\/[a-z\d-]+\.xml(\?|$)/.test(url)) return "extension";
  if (!url.includes("option=com_ars")) return null;
  return /task=(all|category)\b/.test(url) ? "collection" : "extension";
}

/** What keeps a site's Download ID from arriving as it was entered. */
function downloadKeyProblems(root: XmlElement, { downloadKey, misplacedDownloadKey }: Manifest): Problem[] {
  if (misplacedDownloadKey) {
    const message =
      "Joomla won't see the <dlid> there, so a site has nowhere to enter its Download ID. Write it in lower case, directly inside <extension>.";
    return [warning("MISPLACED_DOWNLOAD_KEY", message, findKeyElement(root)?.line)];
  }
  if (!downloadKey) return [];
  const { prefix, suffix } = downloadKey;
  const line = childNamed(root, "dlid")?.line;
  // A plugin of the vendor's may rewrite the URL, or the customer may type "dlid=" too.
  if (!/(^|&)dlid=$/.test(prefix)) {
    const message = `With the key prefix ${quoted(prefix)}, Joomla doesn't send the Download ID as dlid, and a protected download is refused. Write prefix="dlid=" in <dlid>.`;
    return [warning("KEY_PREFIX", message, line)];
  }
  if (/^([&#]|$)/.test(suffix)) return [];
  const message = `Joomla puts the key suffix ${quoted(suffix)} right after the Download ID, which makes every key a wrong one. Write suffix="&amp;dummy=my.zip" in <dlid>.`;
  return [refusal("KEY_SUFFIX", message, line)];
}

/** Joomla copies a manifest under its own name, and later looks for it by the extension's. */
export function manifestNameProblems(manifest: Manifest): Problem[] {
  const [name, proper] = [posix.basename(manifest.path), properNameOf(manifest)];
  if (name === proper) return [];
  const cure = `Rename the manifest to ${proper}.`;
  if (manifest.type === "package") {
    return [
      refusal(
        "MANIFEST_NAME",
        `Joomla installs this package, and then can't find its manifest to uninstall it. ${cure}`,
      ),
    ];
  }
  if (manifest.downloadKey) {
    const message = `Joomla looks for the <dlid> in a manifest of another name, so a site has nowhere to enter its Download ID. ${cure}`;
    return [warning("MANIFEST_NAME", message)];
  }
  // Except when it looks for the <dlid>, Joomla finds a component's manifest under either name.
  if (manifest.type === "component" && name === `com_${proper}`) return [];
  return [warning("MANIFEST_NAME", `Once it is installed, Joomla looks for its manifest under another name. ${cure}`)];
}

function properNameOf({ type, element }: Manifest): string {
  if (type === "template") return "templateDetails.xml";
  // A file set is named after its manifest, and two that are both called manifest.xml replace each other.
  if (type === "file") return element.toLowerCase() === "manifest" ? "files_example.xml" : `${element}.xml`;
  return `${type === "component" ? element.replace(/^com_/, "") : posix.basename(element)}.xml`;
}
