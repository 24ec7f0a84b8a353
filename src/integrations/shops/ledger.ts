// The stored facts of one shop.
import { and, arrayOverlaps, eq, like, sql } from "drizzle-orm";
import { chunk } from "es-toolkit";
import type { Db } from "../../platform/db/database.js";
import { isAnyOf, updateRows } from "../../platform/db/row-sets.js";
import { shopBuyers, shopFacts } from "../../platform/db/tables/shops.js";
import { compareFacts, fingerprint, keyOf, refsOf, searchRefsOf, type Fact, type MemberFact } from "./facts.js";
import type { ProductMap } from "./products.js";

export interface StoredFact {
  id: number;
  fact: Fact;
}

const REFS_A_STATEMENT = 1000;
const columns = { id: shopFacts.id, fact: sql<Fact>`${shopFacts.fact}`.mapWith(shopFacts.fact) };

export async function loadFactsAbout(tx: Db, shopId: number, refs: string[]): Promise<StoredFact[]> {
  const found: StoredFact[] = [];
  for (const some of chunk(refs, REFS_A_STATEMENT)) {
    const isWanted = and(eq(shopFacts.shopId, shopId), arrayOverlaps(shopFacts.refs, some));
    found.push(...((await tx.select(columns).from(shopFacts).where(isWanted)) as StoredFact[]));
  }
  return found;
}

/** The facts about these, and about whatever those are about, and so on. */
export async function loadLinkedFacts(tx: Db, shopId: number, start: string[]) {
  const refs = new Set(start);
  const rows = new Map<number, StoredFact>();
  for (let next = [...refs]; next.length > 0;) {
    const found = await loadFactsAbout(tx, shopId, next);
    for (const row of found) rows.set(row.id, row);
    next = [...new Set(found.flatMap(({ fact }) => refsOf(fact)))].filter((ref) => !refs.has(ref));
    for (const ref of next) refs.add(ref);
  }
  return { refs: [...refs], rows: [...rows.values()] };
}

export const saveFacts = (tx: Db, rows: StoredFact[]) => updateRows(tx, shopFacts, ["fact"], rows);

/** Most users of a site are no customers, and nothing personal is kept of those. */
async function withoutStrangers(tx: Db, shopId: number, facts: Fact[], map: ProductMap): Promise<Fact[]> {
  const isUnmapped = (fact: Fact): fact is MemberFact =>
    fact.type === "member" && !fact.groups.some((group) => map.find([group])?.accessLevel);
  const ids = facts.filter(isUnmapped).map(({ buyer }) => buyer);
  if (ids.length === 0) return facts;
  const buyers = await tx
    .select()
    .from(shopBuyers)
    .where(and(eq(shopBuyers.shopId, shopId), isAnyOf(shopBuyers.externalId, ids)));
  const known = new Set(buyers.map(({ externalId }) => externalId));
  return facts.map((fact) =>
    isUnmapped(fact) && !known.has(fact.buyer) ? { ...fact, email: undefined, name: undefined } : fact,
  );
}

/** Answers with the facts that say something new. */
export async function storeFacts(tx: Db, shopId: number, given: Fact[], map: ProductMap, now: Date): Promise<Fact[]> {
  const facts = await withoutStrangers(tx, shopId, given, map);
  const byKey = new Map(facts.toSorted(compareFacts).map((fact) => [keyOf(fact), fact]));
  const stored = await tx
    .select()
    .from(shopFacts)
    .where(and(eq(shopFacts.shopId, shopId), isAnyOf(shopFacts.key, byKey.keys())));
  const before = new Map(stored.map(({ key, fact }) => [key, fact as Fact]));
  const later = [...byKey].filter(([key, fact]) => {
    const old = before.get(key);
    return !old || compareFacts(fact, old) > 0;
  });
  if (later.length === 0) return [];
  await tx
    .insert(shopFacts)
    .values(later.map(([key, fact]) => ({ shopId, key, fact, refs: searchRefsOf([fact]), receivedAt: now })))
    .onConflictDoUpdate({
      target: [shopFacts.shopId, shopFacts.key],
      set: { fact: sql`excluded.fact`, refs: sql`excluded.refs`, receivedAt: now },
    });
  return later.flatMap(([key, fact]) => {
    const old = before.get(key);
    return old && fingerprint({ ...old, at: fact.at }) === fingerprint(fact) ? [] : fact;
  });
}

/** The stored facts of the users who have a group. */
export const isMemberOf = (shopId: number) =>
  and(eq(shopFacts.shopId, shopId), like(shopFacts.key, "member:%"), sql`${shopFacts.fact} -> 'groups' <> '[]'`);

/** The ids of the users who have a group, as far as the shop has said. */
export async function loadMemberIds(db: Db, shopId: number): Promise<string[]> {
  const rows = await db
    .select({ buyer: sql<string>`${shopFacts.fact} ->> 'buyer'` })
    .from(shopFacts)
    .where(isMemberOf(shopId));
  return rows.map(({ buyer }) => buyer);
}
