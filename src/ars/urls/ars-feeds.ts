import type { VisibleItem, StreamView } from "../../delivery/read-model/category-view.js";
import { contentTypes, type Feeds } from "../../delivery/feeds/feeds.js";
import { Document } from "../../delivery/feeds/document.js";
import { XML_DECLARATION } from "../../delivery/feeds/formats/xml.js";
import type { JoomlaSite } from "../../delivery/offers/offers.js";
import type { Links, StreamFormat } from "../../delivery/links.js";
import type { Rendering } from "../../delivery/feeds/rendering.js";
import { archiveExtensionOf } from "../../joomla/archive-name.js";
import { compareVersions } from "../../joomla/version.js";
import { groupBy } from "../../runtime/group-by.js";
import { readClaim } from "../import/platforms.js";

/** ARS answers 200 for what it doesn't know, and any other status would show a warning on every site. */
export const emptyFeeds = {
  xml: new Document(`${XML_DECLARATION}<updates/>\n`, contentTypes.xml),
  ini: new Document("; Live Update provision file\n; No release is available.\n", contentTypes.ini),
  json: new Document("[]\n", contentTypes.json),
  collection: new Document(`${XML_DECLARATION}<extensionset/>\n`, contentTypes.xml),
};

function jsonEntry({ stream }: StreamView, { category, release, item }: VisibleItem, links: Links) {
  const claims = [...groupBy(item.environments.map(readClaim), (claim) => claim.platform)];
  const versions = claims.map(
    ([platform, all]) => [platform, all.map(({ version }) => version.replace(/^re:/, ""))] as const,
  );
  const { php = [], ...platforms } = Object.fromEntries(versions);
  const ascending = php.toSorted(compareVersions);
  const { md5, sha1, sha256, sha384, sha512 } = item;
  const checksums = Object.entries({ md5, sha1, sha256, sha384, sha512 }).filter(([, value]) => value);
  const ending = archiveExtensionOf(item.filename) ?? /\.(\w+)$/.exec(item.filename)?.[1] ?? "raw";
  return {
    name: stream.name,
    version: release.version,
    date: release.releasedAt?.toISOString().slice(0, 10),
    infoUrl: links.releasePage(category, release),
    download: links.item(category, release, item),
    releaseNotes: release.notes ?? "",
    downloadFormat: ending.replace("tar.gz", "tgz").replace("tar.bz2", "tbz2"),
    maturity: release.maturity,
    platforms,
    php,
    phpMin: ascending[0] ?? null,
    phpMax: ascending.at(-1) ?? null,
    checksum: checksums.length > 0 ? Object.fromEntries(checksums) : undefined,
  };
}

/** With ARS's own keys, which the programs that hold an old URL expect. */
function* renderJson(view: StreamView, links: Links): Generator<string> {
  yield "[";
  for (const [index, offer] of view.offers.entries()) {
    yield (index > 0 ? ",\n" : "") + JSON.stringify(jsonEntry(view, offer, links));
  }
  yield "]\n";
}

export function oldRendering(feeds: Feeds, view: StreamView, format: StreamFormat, site: JoomlaSite = {}): Rendering {
  if (format === "xml") return feeds.history(view, "xml");
  if (format === "ini") return feeds.ini(view, site, "any");
  return feeds.rendering(view, "ARS's JSON", contentTypes.json, (links) => renderJson(view, links));
}
