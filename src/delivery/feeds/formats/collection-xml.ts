import { extensionTypes, pluralOf, type ExtensionType } from "../../../joomla/identity.js";
import { PlatformClaims } from "../../../joomla/platform-claims.js";
import type { StreamView } from "../../read-model/category-view.js";
import type { Links } from "../../links.js";
import { suitableOffers } from "../../offers/offers.js";
import { writeDocument, type XmlElement } from "./xml.js";

/** Joomla offers a row's version without checking its stability, so each names the highest stable release for its Joomla versions. */
function* rows({ stream, offers }: StreamView, links: Links): Generator<XmlElement> {
  const { name, element, type, folder, client } = stream;
  const claims = new PlatformClaims();
  for (const { category, release, requirements } of suitableOffers(offers, {}, "stable")) {
    for (const targetplatformversion of claims.claim(requirements)) {
      const urls = {
        detailsurl: links.stream(stream, "xml"),
        infourl: links.releasePage(category, release),
        changelogurl: release.changelog.length > 0 ? links.changelog(stream) : null,
      };
      yield {
        name: "extension",
        attributes: { name, element, type, folder, client, version: release.version, targetplatformversion, ...urls },
      };
    }
  }
}

function* contents(type: ExtensionType | null, streams: StreamView[], links: Links): Generator<XmlElement> {
  // Joomla never follows the links to categories, so the master has the extensions' rows as well.
  for (const each of type ? [] : extensionTypes) {
    yield {
      name: "category",
      attributes: { name: pluralOf(each), category: pluralOf(each), ref: links.collection(each) },
    };
  }
  for (const view of streams) if (!type || view.stream.type === type) yield* rows(view, links);
}

/** The `extensionset` of one type, or for null the master. */
export function renderCollection(
  type: ExtensionType | null,
  vendorName: string,
  streams: StreamView[],
  links: Links,
): Iterable<string> {
  const attributes = { name: vendorName, category: type && pluralOf(type) };
  return writeDocument({ name: "extensionset", attributes }, contents(type, streams, links));
}
