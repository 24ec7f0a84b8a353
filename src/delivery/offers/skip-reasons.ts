import type { Item, Release } from "../../catalogue/rows.js";
import type { VisibleItem, StreamView } from "../read-model/category-view.js";
import type { DatabasePlatform } from "../../joomla/environment-key.js";
import { admitsDatabase, admitsJoomla, admitsPhp, namesJoomla } from "../../joomla/requirements.js";
import type { PackedVersion } from "../../joomla/version-ranges.js";
import { isAtLeast, type Maturity } from "../../joomla/version.js";

/** Each reason with its description in the API. */
export const skipReasons = {
  JOOMLA_VERSION: "No item of the release is for this Joomla version.",
  PHP_VERSION: "The release needs a later PHP.",
  DATABASE: "The release doesn't support this database, or needs a later one.",
  MATURITY: "The release is less stable than the site accepts.",
  DRAFT: "The release is not published.",
  YANKED: "The release was withdrawn.",
  SCHEDULED: "The release's date has not come.",
  NOT_IN_STREAM: "None of the release's items is in this stream.",
  ITEM_UNPUBLISHED: "The release's item in this stream is not published.",
  WITHHELD: "The release's item would harm the sites of this stream, and is kept out of its feed until it is mended.",
  CATEGORY_UNPUBLISHED: "The category is not published.",
  STREAM_DISABLED: "The stream is disabled.",
} as const;

export interface Skip {
  reason: keyof typeof skipReasons;
  message: string;
}

/** What is left out is taken to fit. */
export interface JoomlaSite {
  joomla: PackedVersion;
  php?: PackedVersion | null;
  database?: [DatabasePlatform, PackedVersion] | null;
  minMaturity?: Maturity | null;
}

/** Why Joomla passes over an entry of the feed, in the order that it checks. Null when it doesn't. */
export function whySkipped(
  { release, item, requirements }: VisibleItem,
  { joomla, php, database, minMaturity }: JoomlaSite,
): Skip | null {
  if (!admitsJoomla(requirements, joomla)) {
    const keys = item.environments.filter((key) => key.startsWith("joomla/")).join(", ");
    const message = namesJoomla(requirements)
      ? `It is only for ${keys}.`
      : "It names no Joomla version. Add an environment such as joomla/5.";
    return { reason: "JOOMLA_VERSION", message };
  }
  if (typeof php === "number" && !admitsPhp(requirements, php)) {
    return { reason: "PHP_VERSION", message: `It needs PHP ${requirements.phpMinimum} or later.` };
  }
  if (database && !admitsDatabase(requirements, ...database)) {
    const supported = Object.entries(requirements.databases).map(([name, version]) => `${name} ${version}`);
    return { reason: "DATABASE", message: `It needs ${supported.join(" or ")}, or later.` };
  }
  const floor = minMaturity ?? "stable";
  if (isAtLeast(release.maturity, floor)) return null;
  return { reason: "MATURITY", message: `It is ${release.maturity}, and the site's minimum stability is ${floor}.` };
}

/** Why a release is not in the feed at all. `view` is missing for a disabled stream. */
export function hiddenReason(release: Release, itemsInStream: Item[], view: StreamView | undefined, now: number): Skip {
  if (!view) return { reason: "STREAM_DISABLED", message: "The stream is disabled, so its feed answers 404." };
  if (!view.category.published)
    return { reason: "CATEGORY_UNPUBLISHED", message: "The category is not published, so its feeds are empty." };
  if (release.status === "draft") return { reason: "DRAFT", message: "It is a draft. Publish it." };
  if (release.status === "yanked") return { reason: "YANKED", message: "It was yanked." };
  if (release.releasedAt && release.releasedAt.getTime() > now) {
    return { reason: "SCHEDULED", message: `It appears at ${release.releasedAt.toISOString()}.` };
  }
  const withheld = itemsInStream.find((item) => item.published);
  if (withheld) {
    const message = `Its item ${withheld.filename} would harm this stream's sites, so it is withheld. Run slipway doctor for the cure.`;
    return { reason: "WITHHELD", message };
  }
  const [item] = itemsInStream;
  if (item) return { reason: "ITEM_UNPUBLISHED", message: `Its item ${item.filename} is not published.` };
  const { pattern } = view.stream;
  return {
    reason: "NOT_IN_STREAM",
    message: `None of its items is pinned to this stream${pattern ? `, or free to fit ${pattern}` : ""}.`,
  };
}
