// How a download makes a site known. Every write here needs the lock `traffic`.
import { eq, sql } from "drizzle-orm";
import type { Db } from "../platform/db/database.js";
import { insertRows, isAnyOf, someColumns, updateRows } from "../platform/db/row-sets.js";
import { customers } from "../platform/db/tables/access.js";
import { sites, siteStreams, type LevelUse } from "../platform/db/tables/sites.js";
import { groupBy } from "../runtime/group-by.js";
import type { KnownSite } from "./site-places.js";

/** Whoever has a key can make up hosts. Past this, a site that needs no place is served but not recorded. */
const MAX_SITES_RECORDED = 10_000;

/** A site's download, as far as places go. */
export interface Claim {
  customerId: number;
  host: string;
  /** The vendor's own levels that the file needs. */
  levels: string[];
  /** Whether one of them has a limit. */
  needsPlace: boolean;
  at: number;
}

/** One that isn't stored yet has the id 0. */
export interface ClaimedSite extends KnownSite {
  id: number;
  customerId: number;
  firstSeenAt: Date;
}

/** Of several uses of one level, the first stays. */
function firstUses(uses: LevelUse[]): LevelUse[] {
  const inOrder = uses.toSorted((one, other) => one.since - other.since);
  return [...groupBy(inOrder, ({ level }) => level).values()].map(([first]) => first);
}

/** The customers who exist, and of those the ones whose rows no other write holds. These are held from here on. */
export async function holdCustomers(tx: Db, ids: number[]) {
  const select = () => tx.select({ id: customers.id }).from(customers).where(isAnyOf(customers.id, ids));
  const idsOf = (rows: { id: number }[]) => new Set(rows.map(({ id }) => id));
  const free = idsOf(await select().for("key share", { skipLocked: true }));
  return { free, existing: free.size === new Set(ids).size ? free : idsOf(await select()) };
}

export async function loadSites(db: Db, customerIds: Iterable<number>): Promise<Map<number, ClaimedSite[]>> {
  const rows = await db
    .select(someColumns(sites, ["id", "customerId", "host", "levels", "firstSeenAt"]))
    .from(sites)
    .where(isAnyOf(sites.customerId, customerIds));
  return groupBy(rows, ({ customerId }) => customerId);
}

/** One customer's sites after these claims. A site that they don't change stays the same object. */
export function withClaims(known: readonly ClaimedSite[], claims: Iterable<Claim>): ClaimedSite[] {
  const byHost = new Map(known.map((site) => [site.host, site]));
  let since = known.reduce((last, { levels }) => Math.max(last, ...levels.map((use) => use.since)), 0);
  for (const { customerId, host, levels, needsPlace, at } of claims) {
    const site = byHost.get(host);
    const added = levels.filter((level) => !site?.levels.some((use) => use.level === level));
    if (site ? added.length === 0 : !needsPlace && byHost.size >= MAX_SITES_RECORDED) continue;
    // Later than every other, even where two nodes' clocks differ.
    since = Math.max(at, since + 1);
    const uses = [...(site?.levels ?? []), ...added.map((level) => ({ level, since }))];
    byHost.set(host, { id: 0, customerId, host, firstSeenAt: new Date(at), ...site, levels: uses });
  }
  return [...byHost.values()];
}

/** Writes what the claims add to `known`, which this transaction has read. Their customers must exist. */
export async function storeClaims(tx: Db, known: Map<number, ClaimedSite[]>, claims: Claim[]): Promise<void> {
  const changed = [...groupBy(claims, ({ customerId }) => customerId)].flatMap(([customerId, own]) => {
    const before = new Set(known.get(customerId));
    return withClaims([...before], own).filter((site) => !before.has(site));
  });
  const added = changed
    .filter(({ id }) => id === 0)
    .map(({ firstSeenAt: at, ...site }) => ({
      ...site,
      firstSeenAt: at,
      lastSeenAt: at,
      createdAt: at,
      updatedAt: at,
    }));
  const fields = ["customerId", "host", "levels", "firstSeenAt", "lastSeenAt", "createdAt", "updatedAt"];
  await insertRows(tx, sites, fields, added);
  await updateRows(
    tx,
    sites,
    ["levels"],
    changed.filter(({ id }) => id !== 0),
  );
}

/** Before two customers are merged, makes one site of each that both have. It keeps its earlier place. */
export async function mergeSharedSites(tx: Db, from: number, into: number): Promise<void> {
  const known = await loadSites(tx, [from, into]);
  const staying = new Map(known.get(into)?.map((site) => [site.host, site]));
  for (const going of known.get(from) ?? []) {
    const kept = staying.get(going.host);
    if (!kept) continue;
    await tx
      .update(sites)
      .set({
        levels: firstUses([...kept.levels, ...going.levels]),
        firstSeenAt: going.firstSeenAt < kept.firstSeenAt ? going.firstSeenAt : kept.firstSeenAt,
        lastSeenAt: sql`greatest(${sites.lastSeenAt}, (select last_seen_at from ${sites} as going where going.id = ${going.id}))`,
      })
      .where(eq(sites.id, kept.id));
    await tx.execute(sql`insert into ${siteStreams} (site_id, stream_id, version, last_seen_at)
      select ${kept.id}, stream_id, version, last_seen_at from ${siteStreams} where site_id = ${going.id}
      on conflict (site_id, stream_id) do update set version = excluded.version, last_seen_at = excluded.last_seen_at
        where excluded.last_seen_at > ${siteStreams.lastSeenAt}`);
    await tx.delete(sites).where(eq(sites.id, going.id));
  }
}
