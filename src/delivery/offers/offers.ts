// What a choice of offers is made from: who can see a release, what is known of a site, and Joomla's own checks.
import { isFree, levelsToPass, type GuardedFile } from "../../catalogue/rules/free-file.js";
import type { Category, Item, Release } from "../../catalogue/rows.js";
import type { DatabasePlatform } from "../../joomla/environment-key.js";
import { admitsDatabase, admitsJoomla, admitsPhp, type Requirements } from "../../joomla/requirements.js";
import type { PackedVersion } from "../../joomla/version-ranges.js";
import { isAtLeast, type Maturity } from "../../joomla/version.js";
import { refusalAt, type KeyLookup } from "../../licensing/grant.js";
import type { LevelBundles } from "../../licensing/level-bundles.js";

/** Whether a published release's date is still to come. Until then it is in no feed and on no page. */
export function isScheduled<Dated extends Pick<Release, "releasedAt">>(
  release: Dated,
  now: number,
): release is Dated & { releasedAt: Date } {
  return (release.releasedAt?.getTime() ?? 0) > now;
}

/** What one key, or one signed-in customer, opens at a moment. */
export interface KeyAccess {
  keyLookup: KeyLookup;
  bundles: LevelBundles;
  now: number;
}

/** An audience is for those who hold its level now, so nothing that lapsed customers keep counts. */
const NOTHING_KEPT = { releasedAt: null, availableToLapsed: false };

/** Whether a release exists for someone. To those outside its audience, it must be as if it was never published. */
export function existsFor({ audience }: Pick<Release, "audience">, access: KeyAccess | undefined): boolean {
  if (audience === null) return true;
  return access !== undefined && !refusalAt(audience, access.keyLookup, NOTHING_KEPT, access.bundles, access.now);
}

type Guarded = Pick<Item, "accessLevel" | "showLinksWithoutAccess">;

// A restricted record is shown to the public only where the vendor chose to show its links.
// A release or an item that makes no choice follows its parent.
export function isCategoryShown(category: Category): boolean {
  return category.published && (levelsToPass(category).length === 0 || category.showLinksWithoutAccess);
}

export function isReleaseShown(category: Category, release: Guarded): boolean {
  const isOpen = levelsToPass(category, release).length === 0;
  return isCategoryShown(category) && (isOpen || (release.showLinksWithoutAccess ?? category.showLinksWithoutAccess));
}

export function isItemShown(file: { category: Category; release: Guarded; item: Guarded }): boolean {
  const { category, release, item } = file;
  const showsLinks = item.showLinksWithoutAccess ?? release.showLinksWithoutAccess ?? category.showLinksWithoutAccess;
  return isReleaseShown(category, release) && (isFree(file) || showsLinks);
}

/** What a site runs on. A fact that isn't known rules nothing out. */
export interface JoomlaSite {
  joomla?: PackedVersion | null;
  php?: PackedVersion | null;
  database?: [DatabasePlatform, PackedVersion] | null;
  minMaturity?: Maturity | null;
}

/** All that is known of the site that asks. */
export interface Site extends JoomlaSite {
  /** Its installed version, and that version's `versionKey`. */
  installed?: string;
  installedKey?: string;
  host?: string;
  /** Its Download ID, as it sent it. */
  dlid?: string;
  /** What that opens. It is looked up only where it can change the answer. */
  access?: KeyAccess;
}

export type RequiredRelease = Pick<Release, "id" | "version" | "versionKey" | "maturity" | "audience">;

/** A published item of a stream, as far as the choice reads it. */
export interface Candidate extends GuardedFile {
  release: RequiredRelease & Pick<Release, "rollout" | "accessLevel" | "releasedAt" | "availableToLapsed">;
  requirements: Requirements;
}

/** What the choice is made from. Each list has the highest version first. */
export interface StreamOffers<Each extends Candidate = Candidate> {
  /** What some site may be offered. */
  candidates: Each[];
  /** The candidates that every site is offered, even one that says nothing of itself. */
  offers: Each[];
  /** The required releases that have, or had, a file in this stream. */
  required: RequiredRelease[];
  hasAudience: boolean;
}

/** Something to choose from. Without `requirements`, as for a whole release on a page, it suits every site. */
export interface Offer {
  release: { maturity: Maturity };
  requirements?: Requirements;
}

/** The first of Joomla's own checks that an offer fails for a site, or null. */
export function whySkipped({ release, requirements }: Offer, { joomla, php, database, minMaturity }: JoomlaSite) {
  if (requirements) {
    if (typeof joomla === "number" && !admitsJoomla(requirements, joomla)) return "JOOMLA_VERSION";
    if (typeof php === "number" && !admitsPhp(requirements, php)) return "PHP_VERSION";
    if (database && !admitsDatabase(requirements, ...database)) return "DATABASE";
  }
  return minMaturity && !isAtLeast(release.maturity, minMaturity) ? "MATURITY" : null;
}

/**
 * Which maturities count for a site that names no minimum. Joomla's updater and the collections take only `stable`.
 * INI, the D/L link and the pages take `stableElseAny`, and ARS's URLs take `any`.
 */
export type LatestPolicy = "stable" | "stableElseAny" | "any";

/** Those of `offers` that suit a site. Both lists have the highest version first. */
export function* suitableOffers<Each extends Offer>(
  offers: readonly Each[],
  site: JoomlaSite,
  policy: LatestPolicy,
): Generator<Each, undefined> {
  const isStableOnly =
    !site.minMaturity &&
    (policy === "stable" || (policy === "stableElseAny" && latestOffer(offers, site, "stable") !== undefined));
  const asking: JoomlaSite = isStableOnly ? { ...site, minMaturity: "stable" } : site;
  for (const offer of offers) if (!whySkipped(offer, asking)) yield offer;
}

export function latestOffer<Each extends Offer>(
  offers: readonly Each[],
  site: JoomlaSite,
  policy: LatestPolicy,
): Each | undefined {
  return suitableOffers(offers, site, policy).next().value;
}
