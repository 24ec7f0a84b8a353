import { changelogKinds } from "../../../joomla/changelog/changelog-section.js";
import { escapeText } from "../../../runtime/xml-text.js";
import type { StreamView } from "../../read-model/category-view.js";
import type { Contents } from "../sheet.js";
import { frameOf, textElement, writeLines, type XmlElement } from "./xml.js";

// Joomla shows an item as raw HTML, and splits plain text at each entity. Escaped text in CDATA comes out whole.
function item(text: string): XmlElement {
  return { name: "item", content: { cdata: escapeText(text) } };
}

function* changelogs({ stream, candidates }: StreamView): Generator<[release: object, string]> {
  for (const release of new Set(candidates.map((offer) => offer.release))) {
    const { version, changelog } = release;
    if (changelog.length === 0) continue;
    const groups = changelogKinds.map((kind) => {
      const entries = changelog.filter((entry) => entry.kind === kind);
      return entries.length > 0 && { name: kind, content: entries.map((entry) => item(entry.text)) };
    });
    const identity = [textElement("element", stream.element), textElement("type", stream.type)];
    const content = [...identity, textElement("version", version), ...groups];
    yield [release, writeLines([{ name: "changelog", content }])];
  }
}

export function renderChangelog(view: StreamView): Contents {
  return { ...frameOf({ name: "changelogs" }), entries: changelogs(view) };
}
