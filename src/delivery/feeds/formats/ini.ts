import type { VisibleItem, StreamView } from "../../read-model/category-view.js";
import type { Links } from "../../links.js";
import { printable } from "./xml.js";

// PHP's parse_ini_string expands ${NAME} inside a value, from the reader's environment.
function quoted(value: string): string {
  return `"${printable(value).replace(/["\\]|\$(?=\{)/g, "\\$&")}"`;
}

export function* renderIni({ stream }: StreamView, offer: VisibleItem | undefined, links: Links): Generator<string> {
  yield "; Live Update provision file\n";
  if (!offer) {
    yield "; No release is available.\n";
    return;
  }
  const { category, release, item } = offer;
  const values = {
    software: stream.name,
    version: release.version,
    link: links.item(category, release, item),
    date: release.releasedAt?.toISOString().slice(0, 10) ?? "",
    // A value must fit on one line, so line breaks in a <pre> block become entities.
    releasenotes: (release.notes ?? "")
      .replaceAll("${", "&#36;{")
      .replace(/<pre>.*?<\/pre>/gs, (block) => block.replaceAll("\n", "&#10;")),
    infourl: links.releaseInfo(category, release),
    platforms: item.environments.join(","),
  };
  for (const [key, value] of Object.entries(values)) yield `${key}=${quoted(value)}\n`;
}
