// Which of a customer's sites have a place. Nothing stores that, so a change to an entitlement holds at once.
import type { LevelUse } from "../platform/db/tables/sites.js";
import { groupBy } from "../runtime/group-by.js";
import type { LevelBundles } from "./level-bundles.js";

const FEWEST_STAGING_SITES = 25;
const STAGING_SITES_A_PLACE = 5;

export interface KnownSite {
  host: string;
  levels: LevelUse[];
}

export interface Terms {
  /** Those that count just now. */
  entitlements: readonly { accessLevel: string; maxSites: number | null }[];
  bundles: LevelBundles;
  /** Today's alias of each level, by every alias that it has had. */
  aliases: ReadonlyMap<string, string>;
  isStaging: (host: string) => boolean;
  /** When the staging patterns that the host fitted were removed, latest first. */
  stagingEnds: (host: string) => number[];
}

export interface SiteUsage {
  sitesUsed: number;
  /** Null for any number. */
  maxSites: number | null;
}

export type SitePlace = "taken" | "staging" | "over-limit" | "none";

/** The places of a customer's entitlements to one level. One place serves a site for every level that this one opens. */
interface Pool {
  size: number;
  opens: ReadonlySet<string>;
  /** The levels that each site has its place here for. */
  holders: Map<string, Set<string>>;
}

/** Whether the terms let any number of sites have this level. */
export function isUnlimited({ entitlements, bundles }: Terms, level: string): boolean {
  return entitlements.some(({ accessLevel, maxSites }) => maxSites === null && bundles.get(accessLevel)?.has(level));
}

/** Unlimited pools come first, and then the narrowest, which keeps a bundle's places for the sites that need them. */
function poolsOf({ entitlements, bundles }: Terms): Pool[] {
  const pools = [...groupBy(entitlements, ({ accessLevel }) => accessLevel)].map(([level, held]) => ({
    size: held.reduce((sum, { maxSites }) => sum + (maxSites ?? Infinity), 0),
    opens: bundles.get(level) ?? new Set<string>(),
    holders: new Map(),
  }));
  const rank = ({ size, opens }: Pool) => (size === Infinity ? 0 : opens.size);
  return pools.sort((one, other) => rank(one) - rank(other));
}

/** Compares the times at which two sites joined the queue for places. Of those who joined together, the time before counts. */
function compareTurns(one: number[], other: number[]): number {
  const index = one.findIndex((time, place) => time !== other[place]);
  return (one[index] ?? 0) - (other[index] ?? 0);
}

/** Gives out places in the order in which the sites first asked, so a later site never pushes out an earlier one. */
export class SitePlaces {
  private readonly pools: Pool[];
  private readonly staging = new Set<string>();
  private readonly maxStaging: number;
  private readonly fullLevels = new Set<string>();

  constructor(
    sites: readonly KnownSite[],
    private readonly terms: Terms,
  ) {
    this.pools = poolsOf(terms);
    const places = this.pools.reduce((sum, { size }) => sum + (size === Infinity ? 0 : size), 0);
    this.maxStaging = Math.max(FEWEST_STAGING_SITES, STAGING_SITES_A_PLACE * places);
    const uses = sites.flatMap((site) => {
      // A staging site first asks for a place when its pattern is removed, and so stands behind the live ones.
      const ends = terms.stagingEnds(site.host);
      return this.usesOf(site).map(({ level, since }) => ({
        host: site.host,
        level,
        turns: [...ends.filter((end) => end > since), since],
      }));
    });
    for (const { host, level } of uses.sort((one, other) => compareTurns(one.turns, other.turns)))
      this.take(host, level);
  }

  /** Gives the site a place for a level, unless it has one or needs none. False when there is no room. */
  take(host: string, level: string): boolean {
    const [first] = this.poolsFor(level);
    if (!first) return false;
    if (this.holds(host, level)) return this.staging.has(host) || this.seat(host, level, new Set());
    if (this.terms.isStaging(host)) {
      if (first.size === Infinity) return true;
      if (this.staging.size < this.maxStaging) return Boolean(this.staging.add(host));
    }
    if (!this.fullLevels.has(level) && this.seat(host, level, new Set())) return true;
    this.fullLevels.add(level);
    return false;
  }

  usage(level: string): SiteUsage {
    const pools = this.poolsFor(level);
    const size = pools.reduce((sum, pool) => sum + pool.size, 0);
    const hosts = new Set(pools.flatMap(({ holders }) => [...holders.keys()]));
    return { sitesUsed: hosts.size, maxSites: size === Infinity ? null : size };
  }

  placeOf(site: KnownSite): SitePlace {
    const { host } = site;
    const isLeftOut = ({ level }: LevelUse) =>
      this.poolsFor(level).length > 0 && !isUnlimited(this.terms, level) && !this.holds(host, level);
    if (this.usesOf(site).some(isLeftOut)) return "over-limit";
    if (this.pools.some(({ holders }) => holders.has(host))) return "taken";
    return this.terms.isStaging(host) ? "staging" : "none";
  }

  private usesOf({ levels }: KnownSite): LevelUse[] {
    return levels.map(({ level, since }) => ({ level: this.terms.aliases.get(level) ?? level, since }));
  }

  private poolsFor(level: string): Pool[] {
    return this.pools.filter(({ opens }) => opens.has(level));
  }

  private holds(host: string, level: string): boolean {
    return this.staging.has(host) || this.poolsFor(level).some(({ holders }) => holders.has(host));
  }

  private seat(host: string, level: string, tried: Set<Pool>): boolean {
    const pools = this.poolsFor(level).filter((pool) => !tried.has(pool));
    const pool =
      pools.find(({ holders }) => holders.has(host)) ??
      pools.find(({ holders, size }) => holders.size < size) ??
      pools.find((full) => this.makeRoom(full, tried));
    pool?.holders.set(host, (pool.holders.get(host) ?? new Set<string>()).add(level));
    return pool !== undefined;
  }

  /** Frees a place in a full pool, by moving one of its sites to other pools that serve it as well. */
  private makeRoom(pool: Pool, tried: Set<Pool>): boolean {
    if (tried.has(pool)) return false;
    tried.add(pool);
    for (const [host, levels] of pool.holders) {
      for (const level of levels) if (this.seat(host, level, tried)) levels.delete(level);
      if (levels.size === 0) return pool.holders.delete(host);
    }
    return false;
  }
}
