import { posix } from "node:path";
import type { Manifest } from "../manifest.js";
import { warning, refusal, type Problem } from "./problem.js";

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
