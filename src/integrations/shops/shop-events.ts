import { eq, not, sql } from "drizzle-orm";
import { isOneOf } from "../../platform/db/tables/columns.js";
import { shopEvents, shops } from "../../platform/db/tables/shops.js";
import { asWords, searchIn } from "../../platform/records/conditions.js";
import { parseId } from "../../platform/records/field-schemas.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { GuardedTable, Write } from "../../platform/records/record-kind.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { failure, success, type Result } from "../../platform/records/result.js";
import { emailOf, isGuest, linesOf, paymentRef, subscriptionRef, type Fact } from "./facts.js";
import { loadFactsAbout, saveFacts } from "./ledger.js";
import { shopJob, shopKind, type Shop } from "./shops.js";

export type ShopEvent = typeof shopEvents.$inferSelect;

const openStatuses = ["waiting", "unmapped", "failed"];

/** True of the events that the vendor should look at. */
export const isOpen = isOneOf(shopEvents.status, openStatuses);

export const shopEventList: GuardedTable<ShopEvent> = {
  noun: "shop event",
  table: shopEvents,
  read: "administer",
  defaultOrder: { field: "receivedAt", direction: "desc" },
  filters: {
    search: searchIn(
      shopEvents.type,
      shopEvents.externalId,
      shopEvents.note,
      asWords(shopEvents.refs),
      sql`${shopEvents.unmappedProducts}::text`,
    ),
    shopId: shopEvents.shopId,
    status: shopEvents.status,
    open: (wanted: boolean) => (wanted ? isOpen : not(isOpen)),
  },
};

function idsOf(fact: Fact): (string | undefined)[] {
  if (fact.type === "payment") return [fact.subscription ?? fact.id];
  if (fact.type === "subscription") return [fact.id];
  return "payment" in fact ? [fact.payment] : [];
}

/** A few things by which the vendor finds the event's subject in their shop. */
export function subjectOf(event: ShopEvent): string[] {
  const facts = event.facts as Fact[];
  const buyers = facts.flatMap((fact) => ("buyer" in fact && !isGuest(fact.buyer) ? fact.buyer : []));
  const names = [...facts.map(emailOf), ...facts.flatMap(idsOf), ...buyers].filter((name) => name !== undefined);
  return [...new Set(names)].slice(0, 4);
}

/** Forgets what the event's products gave when it was first applied, so that today's mapping counts. */
async function forgetTerms({ tx }: Write, { shopId, facts }: ShopEvent): Promise<void> {
  const refs = (facts as Fact[]).flatMap((fact) => {
    if (fact.type === "subscription") return subscriptionRef(fact.id);
    if (fact.type !== "payment") return [];
    return fact.subscription ? subscriptionRef(fact.subscription) : paymentRef(fact.id);
  });
  const rows = await loadFactsAbout(tx, shopId, refs);
  const [shop] = await tx.select().from(shops).where(eq(shops.id, shopId));
  const mapped = new Set(shop?.products.map(({ externalId }) => externalId));
  // A product that has left the list keeps what it gave.
  for (const line of rows.flatMap(({ fact }) => linesOf(fact))) {
    if (line.products.some((product) => mapped.has(product))) delete line.terms;
  }
  await saveFacts(tx, rows);
}

/** What a vendor can do about stored events. */
export class ShopEvents {
  constructor(private readonly store: RecordStore) {}

  replay(actor: Actor, id: string | number): Promise<Result<ShopEvent>> {
    return this.change(actor, id, "replay", async (write, event) => {
      if (event.facts.length === 0)
        return failure("INVALID_STATE", "id", "Nothing of this event was kept. Have the shop send it again.");
      await forgetTerms(write, event);
      write.addJob(shopJob("shop-event", event.shopId, { eventId: event.id, isReplay: true, isConfirmed: true }));
      return success({ status: "pending" });
    });
  }

  /** Takes an event off the dashboard. What it proved still counts, once the rest arrives. */
  dismiss(actor: Actor, id: string | number): Promise<Result<ShopEvent>> {
    return this.change(actor, id, "dismiss", (_write, { status }) =>
      Promise.resolve(success({ status: openStatuses.includes(status) ? "ignored" : status })),
    );
  }

  replayAll(actor: Actor, shopId: string | number): Promise<Result<Shop>> {
    const work = async (write: Write) => {
      const shop = await write.find(shopKind, shopId);
      if (!shop.ok) return shop;
      write.addJob(shopJob("shop-replay", shop.value.id));
      write.audit({ action: "shop.replay", recordId: shop.value.id, label: shop.value.alias });
      return shop;
    };
    return this.store.write(actor, work, { locks: shopKind.locks });
  }

  private change(
    actor: Actor,
    id: string | number,
    verb: string,
    decide: (write: Write, event: ShopEvent) => Promise<Result<Pick<ShopEvent, "status">>>,
  ): Promise<Result<ShopEvent>> {
    authorize(actor, shopKind.write);
    const isEvent = eq(shopEvents.id, parseId(id));
    const work = async (write: Write): Promise<Result<ShopEvent>> => {
      const [event] = await write.tx.select().from(shopEvents).where(isEvent);
      if (!event) return failure("NOT_FOUND", "id", "No shop event has this id. It may have expired.");
      const changes = await decide(write, event);
      if (!changes.ok) return changes;
      await write.tx.update(shopEvents).set(changes.value).where(isEvent);
      write.audit({ action: `shopEvent.${verb}`, recordId: event.id, label: event.type });
      return success({ ...event, ...changes.value });
    };
    return this.store.write(actor, work, { locks: shopKind.locks });
  }
}
