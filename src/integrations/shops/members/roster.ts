// A roster lists all who have a group. It is the only way in which a user loses access by not being named.
import { and, eq, gt, lt, sql } from "drizzle-orm";
import { loadCurrentAliases } from "../../../licensing/level-references.js";
import type { Db } from "../../../platform/db/database.js";
import { shopEvents, shopFacts, shops } from "../../../platform/db/tables/shops.js";
import { isUnusualShare } from "../../../transfer/unusual-share.js";
import { ofType, ROSTER_KEY, type Fact, type MemberFact, type RosterFact } from "../facts.js";
import { isMemberOf } from "../ledger.js";
import { ProductMap } from "../products.js";
import { isOpen, type ShopEvent } from "../shop-events.js";

const leaver = (buyer: string, at: number): MemberFact => ({ type: "member", at, rank: -1, buyer, groups: [] });
const isRosterOf = (shopId: number) => and(eq(shopFacts.shopId, shopId), eq(shopFacts.key, ROSTER_KEY));
const factTime = sql<number>`(${shopFacts.fact} ->> 'at')::float8`;

/** What a roster says of those who are absent from it, and why the vendor must confirm that first, if they must. */
async function findLeavers(db: Db, shopId: number, { at, buyers }: RosterFact, map: ProductMap) {
  const members = await db
    .select({
      buyer: sql<string>`${shopFacts.fact} ->> 'buyer'`,
      groups: sql<string[]>`${shopFacts.fact} -> 'groups'`.mapWith(shopFacts.fact),
      at: factTime,
    })
    .from(shopFacts)
    .where(isMemberOf(shopId));
  const listed = new Set(buyers);
  const absent = members.filter((member) => member.at < at && !listed.has(member.buyer));
  const hasAccess = ({ groups }: { groups: unknown }) =>
    (groups as string[]).some((group) => map.find([group])?.accessLevel);
  const [lost, total] = [absent.filter(hasAccess).length, members.filter(hasAccess).length];
  const doubt = isUnusualShare(lost, total)
    ? `The list of all users lacks ${lost} of the ${total} who have access, so it may be cut off, and nobody has lost access by it. If they have really left, replay this event.`
    : undefined;
  return { leavers: absent.map(({ buyer }) => leaver(buyer, at)), doubt };
}

/** A roster comes every hour, and the vendor need only look at the latest. */
async function dismissEarlierRosters(db: Db, shopId: number, eventId: number): Promise<void> {
  await db
    .update(shopEvents)
    .set({ status: "ignored", note: "A later list has taken its place.", facts: [] })
    .where(and(eq(shopEvents.shopId, shopId), eq(shopEvents.type, "roster"), isOpen, lt(shopEvents.id, eventId)));
}

export const hasRoster = async (db: Db, shopId: number) => (await db.$count(shopFacts, isRosterOf(shopId))) > 0;

/** News of a user that arrives after a later roster without them counts as if it had come before. */
async function withLaterRoster(db: Db, shopId: number, facts: MemberFact[]): Promise<Fact[]> {
  if (facts.length === 0) return facts;
  const earliest = Math.min(...facts.map(({ at }) => at));
  const [later] = await db
    .select({ fact: shopFacts.fact })
    .from(shopFacts)
    .where(and(isRosterOf(shopId), gt(factTime, earliest)));
  if (!later) return facts;
  const { at, buyers } = later.fact as RosterFact;
  const listed = new Set(buyers);
  return facts.map((fact) => (fact.at < at && !listed.has(fact.buyer) ? leaver(fact.buyer, at) : fact));
}

/** The facts to apply for an event about members. A roster that is in doubt gives none. */
export async function factsOfList(
  db: Db,
  event: ShopEvent,
  isConfirmed = false,
): Promise<{ facts: Fact[]; doubt?: string }> {
  const { shopId } = event;
  const [roster] = ofType(event.facts as Fact[], "roster");
  if (!roster) return { facts: await withLaterRoster(db, shopId, ofType(event.facts as Fact[], "member")) };
  await dismissEarlierRosters(db, shopId, event.id);
  const [shop] = await db.select().from(shops).where(eq(shops.id, shopId));
  const map = new ProductMap(shop?.products ?? [], await loadCurrentAliases(db));
  const { leavers, doubt } = await findLeavers(db, shopId, roster, map);
  return doubt && !isConfirmed ? { facts: [], doubt } : { facts: [...leavers, roster] };
}
