import type { Item, Release } from "../../catalogue/rows.js";
import type { VisibleItem, StreamView } from "../read-model/category-view.js";
import { namesJoomla } from "../../joomla/requirements.js";
import type { Choice } from "../offers/choice.js";
import { isScheduled, type Site } from "../offers/offers.js";

/** Each reason with its description in the API. */
export const skipReasons = {
  JOOMLA_VERSION: "No item of the release is for this Joomla version.",
  PHP_VERSION: "The release needs a later PHP.",
  DATABASE: "The release doesn't support this database, or needs a later one.",
  MATURITY: "The release is less stable than the site accepts.",
  AUDIENCE: "The release is only for an audience that the site's key isn't in.",
  REQUIRED_RELEASE: "The site must have a lower, required release first.",
  ROLLOUT: "The release's rollout has not reached this site.",
  LAPSED:
    "The key's entitlement has ended or doesn't cover the release, so a lower release that it may still download is offered first.",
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

function rolloutMessage(rollout: number, { host, dlid }: Site): string {
  if (rollout === 0) return "Its rollout is paused.";
  const cause = host || dlid ? "this one isn't among them yet" : "one that sends no host or key waits for 100%";
  return `It is rolling out to ${rollout}% of sites, and ${cause}.`;
}

function stepMessage({ step }: Choice): string {
  if (!step) return "";
  const { required, upTo } = step;
  const standIn = upTo.version === required.version ? "" : `, or ${upTo.version} in its place`;
  return `The site must first have the required release ${required.version}${standIn}.`;
}

/** Why a site doesn't get one of a stream's candidates, in words. Null when it can. */
export function explainSkip(offer: VisibleItem, site: Site, choice: Choice): Skip | null {
  const { release, item, requirements } = offer;
  const joomlaKeys = item.environments.filter((key) => key.startsWith("joomla/"));
  const databases = Object.entries(requirements.databases).map(([name, version]) => `${name} ${version}`);
  const messages = {
    JOOMLA_VERSION: namesJoomla(requirements)
      ? `It is only for ${joomlaKeys.join(", ")}.`
      : "It names no Joomla version. Add an environment such as joomla/5.",
    PHP_VERSION: `It needs PHP ${requirements.phpMinimum} or later.`,
    DATABASE: `It needs ${databases.join(" or ")}, or later.`,
    MATURITY: `It is ${release.maturity}, and the site's minimum stability is ${site.minMaturity}.`,
    AUDIENCE: `It is only for keys that hold the level "${release.audience}".`,
    REQUIRED_RELEASE: stepMessage(choice),
    ROLLOUT: rolloutMessage(release.rollout, site),
    LAPSED:
      "The key's entitlement has ended, or doesn't cover it. It shows once the site has the newest release that the key may download.",
  };
  const reason = choice.whyNot(offer);
  return reason && reason !== "OLDER" ? { reason, message: messages[reason] } : null;
}

/** Why a release is not in the feed at all. `view` is missing for a disabled stream. */
export function hiddenReason(release: Release, itemsInStream: Item[], view: StreamView | undefined, now: number): Skip {
  if (!view) return { reason: "STREAM_DISABLED", message: "The stream is disabled, so its feed answers 404." };
  if (!view.category.published)
    return { reason: "CATEGORY_UNPUBLISHED", message: "The category is not published, so its feeds are empty." };
  if (release.status === "draft") return { reason: "DRAFT", message: "It is a draft. Publish it." };
  if (release.status === "yanked") return { reason: "YANKED", message: "It was yanked." };
  if (isScheduled(release, now)) {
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
