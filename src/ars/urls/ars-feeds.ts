import type { VisibleItem, StreamView } from "../../delivery/read-model/category-view.js";
import { Document } from "../../delivery/feeds/document.js";
import { XML_DECLARATION } from "../../delivery/feeds/formats/xml.js";
import type { Links } from "../../delivery/links.js";
import { archiveExtensionOf } from "../../joomla/archive-name.js";
import { compareVersions } from "../../joomla/version.js";
import { groupBy } from "../../runtime/group-by.js";
import { readClaim } from "../import/platforms.js";
import { feedFormats, type FeedFormat } from "../../delivery/feeds/formats.js";
import { writeJsonArray } from "../../delivery/feeds/formats/json.js";

/** ARS answers 200 for what it doesn't know, and any other status would show a warning on every site. */
export const emptyFeeds = {
  xml: new Document(`${XML_DECLARATION}<updates/>\n`, feedFormats.xml.contentType),
  ini: new Document("; Live Update provision file\n; No release is available.\n", feedFormats.ini.contentType),
  json: new Document("[]\n", feedFormats.json.contentType),
  collection: new Document(`${XML_DECLARATION}<extensionset/>\n`, feedFormats.xml.contentType),
};

/** It has ARS's own keys, because the programs that use an ARS URL expect those. */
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
    infoUrl: links.releaseInfo(category, release),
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

export const arsFormats = {
  xml: feedFormats.xml,
  // At an ARS URL the latest release is the highest of any maturity.
  ini: { ...feedFormats.ini, latest: "any" },
  json: {
    name: "ARS's JSON",
    contentType: feedFormats.json.contentType,
    render: (view, links) => writeJsonArray(view.candidates, (offer) => jsonEntry(view, offer, links)),
  },
} satisfies Record<string, FeedFormat>;
