import { extensionTypes, pluralOf, type ExtensionType } from "../../../joomla/identity.js";
import { PlatformClaims } from "../../../joomla/platform-claims.js";
import type { StreamView, VisibleItem } from "../../read-model/category-view.js";
import type { Links } from "../../links.js";
import { suitableOffers } from "../../offers/offers.js";
import type { Contents } from "../sheet.js";
import { frameOf, writeLines, type XmlElement } from "./xml.js";

/** Joomla offers a row's version without checking its stability, so each names the highest stable release for its Joomla versions. */
function* rows({ stream }: StreamView, offers: VisibleItem[], links: Links): Generator<XmlElement> {
  const { name, element, type, folder, client } = stream;
  const claims = new PlatformClaims();
  for (const { category, release, requirements } of suitableOffers(offers, {}, "stable")) {
    for (const targetplatformversion of claims.claim(requirements)) {
      const urls = {
        detailsurl: links.stream(stream, "xml"),
        infourl: links.releaseInfo(category, release),
        changelogurl: release.changelog.length > 0 ? links.changelogWith(stream, release) : null,
      };
      yield {
        name: "extension",
        attributes: { name, element, type, folder, client, version: release.version, targetplatformversion, ...urls },
      };
    }
  }
}

export function renderRows(view: StreamView, offers: VisibleItem[], links: Links): string {
  return writeLines(rows(view, offers, links));
}

/** The `extensionset` of one type, or for null the master, with the rows that every site gets. */
export function renderCollection(
  type: ExtensionType | null,
  vendorName: string,
  streams: StreamView[],
  links: Links,
): Contents {
  const { head, tail } = frameOf({
    name: "extensionset",
    attributes: { name: vendorName, category: type && pluralOf(type) },
  });
  // Joomla never follows the links to categories, so the master has the extensions' rows as well.
  const categories = (type ? [] : extensionTypes).map((each) => ({
    name: "category",
    attributes: { name: pluralOf(each), category: pluralOf(each), ref: links.collection(each) },
  }));
  function* entries(): Generator<[StreamView, string]> {
    for (const view of streams) yield [view, renderRows(view, view.offers, links)];
  }
  return { head: head + writeLines(categories), entries: entries(), tail };
}
