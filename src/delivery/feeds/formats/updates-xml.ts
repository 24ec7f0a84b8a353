import { targetPlatforms } from "../../../joomla/requirements.js";
import type { VisibleItem, StreamView } from "../../read-model/category-view.js";
import type { Links } from "../../links.js";
import type { Contents } from "../sheet.js";
import { frameOf, textElement, writeLines, type XmlElement } from "./xml.js";

// Joomla asks for no compression, so an entry holds nothing that Joomla doesn't read.
function update(
  { stream }: StreamView,
  { category, release, item, requirements }: VisibleItem,
  platform: string,
  links: Links,
): XmlElement {
  const hasDatabases = Object.keys(requirements.databases).length > 0;
  return {
    name: "update",
    content: [
      textElement("name", stream.name),
      textElement("element", stream.element),
      textElement("type", stream.type),
      textElement("folder", stream.folder),
      textElement("client", stream.client),
      textElement("version", release.version),
      textElement("infourl", links.releaseInfo(category, release)),
      { name: "downloads", content: [textElement("downloadurl", links.item(category, release, item))] },
      { name: "tags", content: [textElement("tag", release.maturity)] },
      { name: "targetplatform", attributes: { name: "joomla", version: platform } },
      textElement("php_minimum", requirements.phpMinimum),
      hasDatabases && { name: "supported_databases", attributes: requirements.databases },
      textElement("sha256", item.sha256),
      textElement("sha384", item.sha384),
      textElement("sha512", item.sha512),
      release.securityLevel > 0 && textElement("security", String(release.securityLevel)),
      release.changelog.length > 0 && textElement("changelogurl", links.changelogWith(stream, release)),
    ],
  };
}

function* updates(view: StreamView, links: Links): Generator<[VisibleItem, string]> {
  for (const offer of view.candidates)
    yield [
      offer,
      writeLines(targetPlatforms(offer.requirements).map((platform) => update(view, offer, platform, links))),
    ];
}

/** A stream's whole history: before a Joomla upgrade, a site looks for its installed release in it. */
export function renderUpdates(view: StreamView, links: Links): Contents {
  return { ...frameOf({ name: "updates" }), entries: updates(view, links) };
}
