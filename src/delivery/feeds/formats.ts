import type { Links } from "../links.js";
import type { LatestPolicy } from "../offers/offers.js";
import type { StreamView, VisibleItem } from "../read-model/category-view.js";
import { renderChangelog } from "./formats/changelog-xml.js";
import { renderIni } from "./formats/ini.js";
import { renderJson } from "./formats/json.js";
import { renderUpdates } from "./formats/updates-xml.js";
import type { Contents } from "./sheet.js";

export interface FeedFormat {
  /** Tells its renderings from those of other formats. */
  name: string;
  contentType: string;
  /** For a format that shows only the latest release: how that is chosen. */
  latest?: LatestPolicy;
  /** A format that shows custom values is told which of them point at hidden items. */
  showsCustomValues?: boolean;
  /** A history has an entry for each of the stream's candidates. Each site gets those that are chosen for it. */
  render(view: StreamView, links: Links, chosen: { latest?: VisibleItem; hidden: Set<string> }): Contents;
}

/** A stream's feeds, by the extension of their URL. Each gets a route, a link and a field such as `xmlUrl` in GraphQL. */
export const feedFormats = {
  xml: {
    name: "XML",
    description: "The feed that Joomla reads.",
    contentType: "application/xml; charset=utf-8",
    render: renderUpdates,
  },
  ini: {
    name: "INI",
    description: "The latest release as INI.",
    contentType: "text/plain; charset=utf-8",
    latest: "stableElseAny",
    render: (view, links, { latest }) => ({ head: [...renderIni(view, latest, links)].join("") }),
  },
  json: {
    name: "JSON",
    description: "The history as JSON.",
    contentType: "application/json; charset=utf-8",
    showsCustomValues: true,
    render: (view, links, { hidden }) => renderJson(view, links, hidden),
  },
} satisfies Record<string, FeedFormat & { description: string }>;

export type FeedExtension = keyof typeof feedFormats;
export const feedExtensions = Object.keys(feedFormats) as FeedExtension[];

export const changelogFormat: FeedFormat = { ...feedFormats.xml, name: "changelog", render: renderChangelog };
