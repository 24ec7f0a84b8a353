// The jobs that apply stored events, and that let them expire.
import { and, arrayOverlaps, eq, inArray, lt, notExists, or, sql } from "drizzle-orm";
import { chunk } from "es-toolkit";
import { loadCurrentAliases } from "../../licensing/level-references.js";
import { shopBuyers, shopEvents, shopFacts, shops } from "../../platform/db/tables/shops.js";
import type { JobKind } from "../../platform/jobs/job-kind.js";
import { systemActor } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { Refusal, success } from "../../platform/records/result.js";
import { DAY_MS, HOUR_MS } from "../../runtime/clock.js";
import { USERS_LISTED } from "./adapters/joomla.js";
import { readmitBuyers, withoutErased } from "./erasure.js";
import { buyerRef, ofType, refsOf, searchRefsOf, type Fact } from "./facts.js";
import { outcomeOf, type Finding } from "./findings.js";
import { ERASED } from "./inbox.js";
import { loadMemberIds, storeFacts } from "./ledger.js";
import { findJoiners, linkEarlierCustomers } from "./members/members.js";
import { withoutReusedIds } from "./members/reused-ids.js";
import { factsOfList, hasRoster } from "./members/roster.js";
import { ProductMap } from "./products.js";
import { reconcile } from "./reconcile.js";
import { isOpen } from "./shop-events.js";
import type { Shop } from "./shops.js";

// Few enough that a sale never waits long for a list of members.
const FACTS_A_WRITE = 25;
const PENDING_EVENT_DAYS = 2;
const SETTLED_EVENT_DAYS = 30;
const OPEN_EVENT_DAYS = 180;
const STRANGER_DAYS = 365;

const NEVER_APPLIED = "It was never applied. The server's log says why. Replay it.";

type Work<Value> = (write: Write, shop: Shop, map: ProductMap) => Promise<Value>;

/** Does nothing when the shop has been deleted. */
async function inShop<Value>(store: RecordStore, shopId: number, work: Work<Value>): Promise<Value | undefined> {
  const isShop = eq(shops.id, shopId);
  const [named] = await store.db.select({ alias: shops.alias }).from(shops).where(isShop);
  const done = await store.write(
    systemActor(`shop ${named?.alias}`),
    async (write) => {
      const [shop] = await write.tx.select().from(shops).where(isShop);
      return success(
        shop && (await work(write, shop, new ProductMap(shop.products, await loadCurrentAliases(write.tx)))),
      );
    },
    { locks: ["customers"] },
  );
  if (!done.ok) throw new Refusal(done);
  return done.value;
}

/** Also settles the events that were waiting for this. */
async function bringUpToDate(
  write: Write,
  shop: Shop,
  map: ProductMap,
  start: string[],
  joiners?: Set<string>,
): Promise<Finding[]> {
  if (start.length === 0) return [];
  const { refs, findings } = await reconcile(write, shop, map, start, joiners);
  const covered = new Set(refs);
  const isConcerned = and(eq(shopEvents.shopId, shop.id), isOpen, arrayOverlaps(shopEvents.refs, refs));
  for (const event of await write.tx.select().from(shopEvents).where(isConcerned)) {
    if (!(event.facts as Fact[]).flatMap(refsOf).every((ref) => covered.has(ref))) continue;
    await write.tx.update(shopEvents).set(outcomeOf(event, findings)).where(eq(shopEvents.id, event.id));
  }
  return findings;
}

interface EventJob {
  shopId: number;
  eventId: number;
  isReplay?: boolean;
  /** The vendor has replayed this very event. */
  isConfirmed?: boolean;
}

async function applyEvent(
  store: RecordStore,
  { shopId, eventId, isReplay, isConfirmed }: EventJob,
  signal: AbortSignal,
): Promise<void> {
  const isEvent = eq(shopEvents.id, eventId);
  const [event] = await store.db.select().from(shopEvents).where(isEvent);
  if (!event) return;
  const given = event.facts as Fact[];
  const isList = given.every(({ type }) => type === "member" || type === "roster");
  const { facts, doubt } = isList
    ? await factsOfList(store.db, event, isConfirmed)
    : { facts: given, doubt: undefined };
  const isFirstList = event.type === USERS_LISTED && !(await hasRoster(store.db, shopId));

  const findings: Finding[] = [];
  for (const some of isList ? chunk(facts, FACTS_A_WRITE) : [facts]) {
    signal.throwIfAborted();
    const found = await inShop(store, shopId, async (write, shop, map) => {
      const unerased = await withoutErased(write.tx, shop, some);
      const { facts: allowed, findings: reused } = await withoutReusedIds(write.tx, shopId, unerased);
      await readmitBuyers(write.tx, shop, allowed);
      const members = ofType(allowed, "member");
      const earlier = await linkEarlierCustomers(write, shop, members);
      const joiners = await findJoiners(write.tx, shopId, members, isFirstList);
      const news = await storeFacts(write.tx, shopId, allowed, map, write.now);
      // A scheduled list mostly repeats itself.
      const toReconcile = (isList && !isReplay ? news : allowed).flatMap(refsOf).concat(earlier.linked);
      return reused.concat(earlier.findings, await bringUpToDate(write, shop, map, toReconcile, joiners));
    });
    findings.push(...(found ?? []));
  }

  await inShop(store, shopId, async ({ tx }, shop) => {
    const [current] = await tx.select().from(shopEvents).where(isEvent);
    if (!current) return;
    const allowed = await withoutErased(tx, shop, current.facts as Fact[]);
    const outcome =
      allowed.length > 0
        ? outcomeOf({ ...current, problem: doubt ?? current.problem }, findings)
        : { status: "ignored" as const, note: ERASED };
    // Lists are long and frequent, and the stored facts have all that they said.
    const kept = isList && outcome.status === "applied" ? [] : allowed;
    await tx
      .update(shopEvents)
      .set({ ...outcome, facts: kept, refs: searchRefsOf(kept) })
      .where(isEvent);
  });
}

/** Tries every open event again, and gives members what their groups are mapped to now. */
async function replayShop(store: RecordStore, shopId: number, signal: AbortSignal): Promise<void> {
  const hasFacts = sql`${shopEvents.facts} <> '[]'`;
  const open = await store.db
    .select({ id: shopEvents.id })
    .from(shopEvents)
    .where(and(eq(shopEvents.shopId, shopId), isOpen, hasFacts))
    .orderBy(shopEvents.id);
  for (const { id } of open) await applyEvent(store, { shopId, eventId: id, isReplay: true }, signal);
  for (const ids of chunk(await loadMemberIds(store.db, shopId), FACTS_A_WRITE)) {
    signal.throwIfAborted();
    await inShop(store, shopId, (write, shop, map) => bringUpToDate(write, shop, map, ids.map(buyerRef)));
  }
}

async function removeExpired({ db, clock }: RecordStore): Promise<void> {
  const daysAgo = (days: number) => new Date(clock() - days * DAY_MS);
  // Or an event whose job gave up would expire without ever showing on the dashboard.
  await db
    .update(shopEvents)
    .set({ status: "failed", note: NEVER_APPLIED })
    .where(and(eq(shopEvents.status, "pending"), lt(shopEvents.receivedAt, daysAgo(PENDING_EVENT_DAYS))));
  const isSettled = inArray(shopEvents.status, ["applied", "ignored"]);
  await db
    .delete(shopEvents)
    .where(
      and(
        lt(shopEvents.receivedAt, daysAgo(SETTLED_EVENT_DAYS)),
        or(isSettled, lt(shopEvents.receivedAt, daysAgo(OPEN_EVENT_DAYS))),
      ),
    );

  // The names and addresses of people who never became customers.
  const theirCustomer = db
    .select()
    .from(shopBuyers)
    .where(and(eq(shopBuyers.shopId, shopFacts.shopId), eq(shopBuyers.externalId, sql`${shopFacts.fact} ->> 'buyer'`)));
  const isPersonal = sql`${shopFacts.fact} ->> 'email' is not null`;
  await db
    .delete(shopFacts)
    .where(and(lt(shopFacts.receivedAt, daysAgo(STRANGER_DAYS)), isPersonal, notExists(theirCustomer)));
  await db
    .update(shops)
    .set({ formerSecret: null, formerSecretExpiresAt: null, olderSecrets: [] })
    .where(lt(shops.formerSecretExpiresAt, daysAgo(0)));
}

export function shopJobKinds(store: RecordStore): JobKind[] {
  const event: JobKind<EventJob> = {
    name: "shop-event",
    // For about a day, since a sale that is given up is access that someone has paid for.
    maxTries: 30,
    run: (job, { signal }) => applyEvent(store, job, signal),
  };
  const replay: JobKind<{ shopId: number }> = {
    name: "shop-replay",
    run: ({ shopId }, { signal }) => replayShop(store, shopId, signal),
  };
  return [event, replay, { name: "expired-shop-events", everyMs: HOUR_MS, run: () => removeExpired(store) }];
}
