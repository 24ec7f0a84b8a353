import { guards } from "../../catalogue/rules/free-file.js";
import type { VendorSettings } from "../../catalogue/vendor-settings.js";
import { accessEnd } from "../../licensing/access-end.js";
import { isWorking } from "../../licensing/grant.js";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import type { RefusalLimiter } from "../../platform/auth/refusal-limiter.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { Links } from "../links.js";
import { latestOffers } from "../offers/choice.js";
import { withAccess } from "../offers/key-access.js";
import { existsFor, suitableOffers, type Site } from "../offers/offers.js";
import type { VisibleItem } from "../read-model/category-view.js";
import type { LiveCatalogue } from "../read-model/live-catalogue.js";
import type { SiteLimits } from "../sites/site-limits.js";
import { denialOf, noAccessUrlOf, type Denial } from "./decision.js";

interface Dependencies {
  store: RecordStore;
  liveCatalogue: LiveCatalogue;
  grants: KeyAccessCache;
  siteLimits: SiteLimits;
  refusalLimiter: RefusalLimiter;
  vendorSettings: VendorSettings;
  links: Links;
}

/** It names nobody, since whoever has a key can ask. */
interface Status {
  denial: Denial | null;
  version: string;
  startsAt: Date | null;
  expiresAt: Date | null;
  renewalUrl: string | null;
  accountUrl: string;
  sitesUsed: number | null;
  maxSites: number | null;
}

/** Tells a site whether it may download its update. It takes no place and logs nothing. */
export class DownloadStatus {
  constructor(private readonly dependencies: Dependencies) {}

  /** About `version`, or else the newest release that the site is offered. Undefined means not found. */
  async of(
    alias: string,
    site: Site,
    { version, address }: { version: string | undefined; address: string },
  ): Promise<Status | { retryAfterSeconds: number } | undefined> {
    const { store, grants, siteLimits, refusalLimiter, vendorSettings, links } = this.dependencies;
    if (!store.changes.isCurrent()) await store.changes.confirm();
    const offer = await this.findOffer(alias, site, version);
    const [keyLookup, bundles, now] = [await grants.ofKey(site.dlid), await grants.bundles(), store.clock()];
    if (!offer || !existsFor(offer.release, { keyLookup, bundles, now })) return undefined;

    const ofKey = denialOf(offer, keyLookup, bundles, now);
    const works = isWorking(keyLookup);
    const ofSite = works && !ofKey ? await siteLimits.check(keyLookup, offer, site.host) : undefined;
    const denial = ofKey ?? ofSite?.denial ?? null;
    const retryAfterSeconds = denial ? refusalLimiter.count(address) : 0;
    if (retryAfterSeconds > 0) return { retryAfterSeconds };

    const levels = guards.map((guard) => offer[guard].accessLevel);
    return {
      denial,
      version: offer.release.version,
      startsAt: denial?.reason === "not-started" ? (denial.date ?? null) : null,
      expiresAt: works && denial?.reason !== "limited-key" ? accessEnd(keyLookup, levels, bundles, now) : null,
      renewalUrl: noAccessUrlOf(offer) ?? (await vendorSettings.get()).renewalUrl,
      accountUrl: links.accountUrl,
      sitesUsed: ofSite?.usage?.sitesUsed ?? null,
      maxSites: ofSite?.usage?.maxSites ?? null,
    };
  }

  private async findOffer(alias: string, said: Site, version: string | undefined): Promise<VisibleItem | undefined> {
    const { liveCatalogue, grants, store } = this.dependencies;
    const view = await liveCatalogue.stream(alias);
    if (!view) return undefined;
    const site = await withAccess(said, view, grants, store.clock());
    if (version) {
      const ofVersion = view.candidates.filter(({ release }) => release.version === version);
      return suitableOffers(ofVersion, site, "any").next().value;
    }
    // A site may be ahead of the stream, or have a release that was yanked. Its subscription has an end all the same.
    const latestFor = (asking: Site) => latestOffers(view, asking, "stableElseAny").next().value;
    return latestFor(site) ?? latestFor({ ...site, installedKey: undefined });
  }
}
