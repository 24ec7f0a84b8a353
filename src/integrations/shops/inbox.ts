import { eq } from "drizzle-orm";
import { ZodError } from "zod";
import { shopEvents } from "../../platform/db/tables/shops.js";
import { systemActor } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { success } from "../../platform/records/result.js";
import { digestOf } from "../../runtime/signing.js";
import { quoted } from "../../runtime/text.js";
import type { Reading, ShopAdapter, ShopRequest, Verdict } from "./adapter.js";
import { adapters } from "./adapters/index.js";
import { withoutErased } from "./erasure.js";
import { searchRefsOf } from "./facts.js";
import { findShop, secretsOf, shopJob, type Shop } from "./shops.js";

export type Receipt = "accepted" | "unknown-shop" | "no-secret" | "not-json" | Exclude<Verdict, "valid">;

const FROM_TEST = "It comes from the shop's test mode, and this shop is live.";
export const ERASED = "It is about a customer who was erased.";
const NO_NEWS = "It says nothing that changes access.";

/** An event that can't be read is kept too. To refuse it would hide it from the vendor, and WooCommerce would stop sending. */
function read(adapter: ShopAdapter, body: unknown): Reading {
  try {
    return adapter.read(body);
  } catch (error) {
    if (!(error instanceof ZodError)) throw error;
    const field = quoted(error.issues[0]?.path.join(".") ?? "");
    const problem = `The event is signed, but it isn't one of this kind of shop: the field ${field} is missing or malformed.`;
    return { type: "unreadable", facts: [], problem };
  }
}

async function store(write: Write, shop: Shop, externalId: string, reading: Reading): Promise<void> {
  const isUnwanted = reading.isTest && !shop.testMode;
  const facts = isUnwanted ? [] : await withoutErased(write.tx, shop, reading.facts);
  const problem = isUnwanted ? null : (reading.problem ?? null);
  const whyIgnored = isUnwanted ? FROM_TEST : reading.facts.length > 0 ? ERASED : NO_NEWS;
  const outcome =
    facts.length > 0
      ? { status: "pending" as const, note: null }
      : { status: problem ? ("failed" as const) : ("ignored" as const), note: problem ?? whyIgnored };
  const content = { ...outcome, problem, facts, refs: searchRefsOf(facts) };
  const [event] = await write.tx
    .insert(shopEvents)
    .values({ shopId: shop.id, externalId, type: reading.type, receivedAt: write.now, ...content })
    // A test event that is sent again counts, if test mode has been turned on since.
    .onConflictDoUpdate({
      target: [shopEvents.shopId, shopEvents.externalId],
      set: content,
      setWhere: eq(shopEvents.note, FROM_TEST),
    })
    .returning({ id: shopEvents.id });
  if (event && facts.length > 0) write.addJob(shopJob("shop-event", shop.id, { eventId: event.id }));
}

/** Verifies and stores what shops send. It takes no lock, so that no sale or import delays its answer. */
export class ShopInbox {
  constructor(private readonly records: RecordStore) {}

  async receive(alias: string, request: ShopRequest): Promise<Receipt> {
    const shop = await findShop(this.records.db, alias);
    const adapter = shop && adapters[shop.kind];
    if (!adapter) return "unknown-shop";
    if (adapter.isPing?.(request)) return "accepted";
    if (!shop.secret) return "no-secret";
    const now = this.records.clock();
    const verdict = adapter.verify(request, secretsOf(shop, now), now);
    if (verdict !== "valid") return verdict;

    let body: unknown;
    try {
      body = JSON.parse(request.body.toString());
    } catch {
      return "not-json";
    }
    const reading = read(adapter, body);
    const work = async (write: Write) =>
      success(await store(write, shop, reading.id ?? digestOf(request.body), reading));
    const stored = await this.records.write(systemActor(`shop ${shop.alias}`), work, { locks: [] });
    return stored.ok ? "accepted" : "unknown-shop";
  }
}
