import DataLoader from "dataloader";
import { guards } from "../../catalogue/rules/free-file.js";
import type { VendorSettings } from "../../catalogue/vendor-settings.js";
import { joomlaOf } from "../../joomla/user-agent.js";
import { opensRelease, type Grant } from "../../licensing/grant.js";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import { isBuiltIn, loadCurrentAliases } from "../../licensing/level-references.js";
import { loadSites, withClaims, type Claim, type ClaimedSite } from "../../licensing/site-claims.js";
import { isUnlimited, SitePlaces, type SiteUsage, type Terms } from "../../licensing/site-places.js";
import { cacheTags } from "../../platform/records/cache-tags.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { HOUR_MS } from "../../runtime/clock.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import type { VisibleItem } from "../read-model/category-view.js";
import { outdatesPublicCaches } from "../read-model/live-catalogue.js";
import { AdmittedVisits } from "./admitted-visits.js";
import { ContestedPlaces } from "./contested-places.js";
import type { Sighting } from "./sightings.js";
import type { SiteDenial } from "./site-denial.js";
import type { SiteTraffic } from "./site-traffic.js";
import { isStagingHost, stagingEndsOf } from "./staging-hosts.js";

const REMEMBERED_MS = HOUR_MS;

/** What a download says of its site. */
type Visit = Pick<Sighting, "host" | "streamId" | "version"> & { userAgent: string | undefined };

interface Dependencies {
  store: RecordStore;
  grants: Pick<KeyAccessCache, "bundles">;
  vendorSettings: Pick<VendorSettings, "get">;
  siteTraffic: SiteTraffic;
  /** Then memory can settle a race, and no download has to wait for a write. */
  isOnlyNode: boolean;
}

const paidGuardsOf = (offer: VisibleItem) => guards.filter((guard) => !isBuiltIn(offer[guard].accessLevel));

/** Why the site can't have the file, or null. It takes the places that it needs in `places`. */
function denialIn(places: SitePlaces, host: string, offer: VisibleItem): SiteDenial | null {
  for (const guard of paidGuardsOf(offer)) {
    const { accessLevel } = offer[guard];
    if (!places.take(host, accessLevel))
      return { refusal: "site-limit", reason: "site-limit", guard, accessLevel, ...places.usage(accessLevel) };
  }
  return null;
}

const isRecorded = (known: ClaimedSite[], { host, levels }: Claim) =>
  known.some((site) => site.host === host && levels.every((level) => site.levels.some((use) => use.level === level)));

/** Holds customers to their number of sites. Ask it only about a file that the grant opens. */
export class SiteLimits {
  private remembered = new AdmittedVisits();
  private rememberedUntil = 0;
  private readonly storedSites: DataLoader<number, ClaimedSite[]>;
  private readonly aliases = new SharedCache(() => loadCurrentAliases(this.dependencies.store.db));
  private readonly contested: ContestedPlaces;

  constructor(private readonly dependencies: Dependencies) {
    const { db, changes, transactions } = dependencies.store;
    this.contested = new ContestedPlaces(transactions, dependencies.siteTraffic);
    changes.watch([cacheTags.accessLevels], () => this.aliases.clear());
    changes.subscribe((changed) => outdatesPublicCaches(changed) && (this.rememberedUntil = 0));
    const load = async (ids: readonly number[]) => {
      const known = await loadSites(db, ids);
      return ids.map((id) => known.get(id) ?? []);
    };
    this.storedSites = new DataLoader(load, { cache: false, batchScheduleFn: (run) => void setImmediate(run) });
  }

  /** Records the site, with a place if it needs one, or says why it can't have the file. A repeat costs no SQL. */
  admit(grant: Grant, offer: VisibleItem, visit: Visit): Promise<SiteDenial | null> | null {
    const now = this.dependencies.store.clock();
    if (now >= this.rememberedUntil || this.remembered.isFull) {
      this.remembered = new AdmittedVisits();
      this.rememberedUntil = now + REMEMBERED_MS;
    }
    let id = `${visit.host} ${offer.item.id} ${visit.streamId} ${visit.version} `;
    // An entitlement starts or ends with no write.
    for (const entitlement of grant.entitlements) id += opensRelease(entitlement, offer.release, now) ? "+" : "-";
    return this.remembered.admit(grant, id, () => this.decide(grant, offer, visit, now));
  }

  /** What `admit` would answer, and how many places are taken of the file's level that has the fewest left. */
  async check(grant: Grant, offer: VisibleItem, host: string | undefined) {
    const levels = paidGuardsOf(offer).map((guard) => offer[guard].accessLevel);
    if (levels.length === 0) return { denial: null, usage: undefined };
    const terms = await this.termsFor(grant, offer);
    const places = await this.withSites(grant.customerId, (known) => new SitePlaces(known, terms));
    const left = ({ sitesUsed, maxSites }: SiteUsage) => (maxSites ?? Number.MAX_SAFE_INTEGER) - sitesUsed;
    const [usage] = levels.map((level) => places.usage(level)).sort((one, other) => left(one) - left(other));
    return { denial: host ? denialIn(places, host, offer) : null, usage };
  }

  /** Who has a place under these entitlements of a customer. */
  async placesOf(customerId: number, entitlements: Terms["entitlements"]): Promise<SitePlaces> {
    const terms = await this.termsOf(entitlements);
    return this.withSites(customerId, (known) => new SitePlaces(known, terms));
  }

  private async decide(grant: Grant, offer: VisibleItem, visit: Visit, at: number): Promise<SiteDenial | null> {
    const { siteTraffic } = this.dependencies;
    const { customerId, downloadIdId } = grant;
    const levels = [...new Set(paidGuardsOf(offer).map((guard) => offer[guard].accessLevel))];
    // A free file needs nothing from the database, and so is still served while that is away.
    const terms = levels.length > 0 ? await this.termsFor(grant, offer) : undefined;
    const needsPlace = terms !== undefined && !levels.every((level) => isUnlimited(terms, level));
    const claim = { customerId, host: visit.host, levels, needsPlace, at };
    const denial = needsPlace ? await this.takePlace(claim, offer, terms) : null;
    if (!needsPlace) siteTraffic.addClaim(claim);
    const { userAgent, ...said } = visit;
    if (!denial) siteTraffic.addDownload({ ...said, joomla: joomlaOf(userAgent), customerId, downloadIdId, at });
    return denial;
  }

  private async takePlace(claim: Claim, offer: VisibleItem, terms: Terms): Promise<SiteDenial | null> {
    const { siteTraffic, isOnlyNode } = this.dependencies;
    const { customerId, host } = claim;
    const denialAmong = (known: ClaimedSite[]) => denialIn(new SitePlaces(known, terms), host, offer);
    const { denial, isSettled } = await this.withSites(customerId, (known) => {
      const denial = denialAmong(known);
      const isNew = !denial && !isRecorded(known, claim);
      if (isNew && isOnlyNode) siteTraffic.addClaim(claim);
      return { denial, isSettled: !isNew || isOnlyNode };
    });
    return isSettled ? denial : this.contested.take({ claim, denialAmong });
  }

  /** Calls `use` with all of the customer's sites, stored or not, before any other request can add one. */
  private async withSites<Value>(customerId: number, use: (known: ClaimedSite[]) => Value): Promise<Value> {
    const { siteTraffic } = this.dependencies;
    for (;;) {
      const { claimsStored } = siteTraffic;
      const stored = await this.storedSites.load(customerId);
      // A claim that was stored meanwhile may be in neither list.
      if (claimsStored === siteTraffic.claimsStored)
        return use(withClaims(stored, siteTraffic.unstoredClaimsOf(customerId)));
    }
  }

  /** The entitlements that open a release add up, also those that have ended. */
  private termsFor({ entitlements }: Grant, { release }: VisibleItem): Promise<Terms> {
    const now = this.dependencies.store.clock();
    return this.termsOf(entitlements.filter((entitlement) => opensRelease(entitlement, release, now)));
  }

  private async termsOf(entitlements: Terms["entitlements"]): Promise<Terms> {
    const { grants, vendorSettings } = this.dependencies;
    const [bundles, aliases] = [await grants.bundles(), await this.aliases.get("all")];
    const { stagingHosts, formerStagingHosts } = await vendorSettings.get();
    return {
      entitlements,
      bundles,
      aliases,
      isStaging: (host) => isStagingHost(host, stagingHosts),
      stagingEnds: (host) => stagingEndsOf(host, formerStagingHosts),
    };
  }
}
