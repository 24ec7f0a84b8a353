import { quoted } from "../../runtime/quoted.js";
import type { Manifest } from "../manifest.js";
import { childNamed, type XmlElement } from "../xml-document.js";
import { findKeyElement } from "./manifest-reading.js";
import { warning, refusal, type Problem } from "./problem.js";

/** What keeps a site's Download ID from arriving as it was entered. */
export function downloadKeyProblems(root: XmlElement, { downloadKey, misplacedDownloadKey }: Manifest): Problem[] {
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
