import type { KeyLookup } from "../../licensing/grant.js";
import type { LevelBundles } from "../../licensing/level-bundles.js";
import type { Category } from "../../catalogue/rows.js";
import type { LiveRelease } from "../read-model/category-source.js";
import type { VisibleItem } from "../read-model/category-view.js";
import type { Links } from "../links.js";

/** Whom a page is for, and where its links lead. */
export interface Visitor {
  keyLookup: KeyLookup;
  bundles: LevelBundles;
  /** Null for a category that has no page for them. */
  categoryUrl(category: Category, isPubliclyShown: boolean): string | null;
  releaseUrl(category: Category, release: LiveRelease): string;
  downloadUrl(offer: VisibleItem): string;
}

export function stranger(links: Links): Visitor {
  return {
    keyLookup: "missing-key",
    bundles: new Map(),
    categoryUrl: (category, isPubliclyShown) => (isPubliclyShown ? links.categoryPage(category) : null),
    releaseUrl: (category, release) => links.releasePage(category, release),
    downloadUrl: ({ category, release, item }) => links.item(category, release, item),
  };
}

/** Someone who typed a Download ID into a release's page. The key must be one that is on record. */
export function keyHolder(links: Links, key: string, keyLookup: KeyLookup, bundles: LevelBundles): Visitor {
  return { ...stranger(links.withKey(key)), keyLookup, bundles };
}

/** A signed-in customer. Their links stay under `/account`, the only place to which their cookie is sent. */
export function signedIn(accountLinks: Links, keyLookup: KeyLookup, bundles: LevelBundles): Visitor {
  return {
    ...stranger(accountLinks),
    keyLookup,
    bundles,
    categoryUrl: (category) => accountLinks.categoryPage(category),
  };
}
