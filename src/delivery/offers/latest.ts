import { admitsJoomla, admitsPhp } from "../../joomla/requirements.js";
import { readPackedVersion, type PackedVersion } from "../../joomla/version-ranges.js";
import { isAtLeast, maturities, type Maturity } from "../../joomla/version.js";
import { failure, success, type Result } from "../../platform/records/result.js";
import type { VisibleItem, StreamView } from "../read-model/category-view.js";

/** What a client may say to change which release is its latest. */
export interface OfferFilter {
  minMaturity?: Maturity;
  joomla?: PackedVersion;
  php?: PackedVersion;
}

/** Reads the query parameters `min-maturity`, `joomla` and `php`. */
export function readOfferFilter(parameter: (name: string) => string | undefined): Result<OfferFilter> {
  const choice: OfferFilter = {};
  const wanted = parameter("min-maturity")?.trim().toLowerCase();
  if (wanted) {
    choice.minMaturity = maturities.find((maturity) => maturity === wanted);
    if (!choice.minMaturity)
      return failure("INVALID", "min-maturity", `min-maturity must be one of ${maturities.join(", ")}.`);
  }
  for (const platform of ["joomla", "php"] as const) {
    const version = parameter(platform);
    if (!version) continue;
    const point = readPackedVersion(version);
    if (point === null) return failure("INVALID", platform, `${platform} must be a version, such as 5.2.1.`);
    choice[platform] = point;
  }
  return success(choice);
}

/** The offers that suit a client, the latest first: the stable ones, or all of them where none is stable. */
export function* latestFirst(
  { offers }: StreamView,
  { minMaturity, joomla, php }: OfferFilter,
): Generator<VisibleItem, undefined> {
  const fits = ({ requirements }: VisibleItem) =>
    (joomla === undefined || admitsJoomla(requirements, joomla)) && (php === undefined || admitsPhp(requirements, php));
  const hasStable = () => offers.some((offer) => offer.release.maturity === "stable" && fits(offer));
  const floor = minMaturity ?? (hasStable() ? "stable" : "dev");
  for (const offer of offers) if (isAtLeast(offer.release.maturity, floor) && fits(offer)) yield offer;
}

export function latestOffer(view: StreamView, choice: OfferFilter): VisibleItem | undefined {
  return latestFirst(view, choice).next().value;
}
