import { changelogKinds } from "../../../joomla/changelog/changelog-section.js";
import { escapeText } from "../../../runtime/xml-text.js";
import type { StreamView } from "../../read-model/category-view.js";
import { textElement, writeDocument, type XmlElement } from "./xml.js";

// Joomla shows an item as raw HTML, and splits plain text at each entity. Escaped text in CDATA comes out whole.
function item(text: string): XmlElement {
  return { name: "item", content: { cdata: escapeText(text) } };
}

function* changelogs({ stream, offers }: StreamView): Generator<XmlElement> {
  for (const { version, changelog } of new Set(offers.map((offer) => offer.release))) {
    if (changelog.length === 0) continue;
    const groups = changelogKinds.map((kind) => {
      const entries = changelog.filter((entry) => entry.kind === kind);
      return entries.length > 0 && { name: kind, content: entries.map((entry) => item(entry.text)) };
    });
    const identity = [textElement("element", stream.element), textElement("type", stream.type)];
    yield { name: "changelog", content: [...identity, textElement("version", version), ...groups] };
  }
}

export function renderChangelog(view: StreamView): Iterable<string> {
  return writeDocument({ name: "changelogs" }, changelogs(view));
}
