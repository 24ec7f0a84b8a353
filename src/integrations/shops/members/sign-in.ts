// The menu link of a Joomla site. A user can change their address there to anyone's, so only their id counts.
import { setTimeout } from "node:timers/promises";
import { and, arrayOverlaps, eq } from "drizzle-orm";
import { z } from "zod";
import type { Links } from "../../../delivery/links.js";
import type { SignIns } from "../../../delivery/pages/account/sign-ins.js";
import type { Customer } from "../../../licensing/customers.js";
import { distrustAddress } from "../../../licensing/moved-addresses.js";
import type { Db } from "../../../platform/db/database.js";
import { customers } from "../../../platform/db/tables/access.js";
import { shopBuyers, shopEvents } from "../../../platform/db/tables/shops.js";
import { systemActor } from "../../../platform/records/permissions.js";
import type { RecordStore } from "../../../platform/records/record-store.js";
import type { ShopRequest } from "../adapter.js";
import { joomla, joomlaId, registered } from "../adapters/joomla.js";
import { buyerRef } from "../facts.js";
import type { Receipt } from "../inbox.js";
import { isSolelyTheirs, sourcesOf } from "../shop-customers.js";
import { findShop, secretsOf, type Shop } from "../shops.js";
import { registeredAtAnotherTime } from "./reused-ids.js";

const WAIT_STEP_MS = 100;
const WAIT_STEPS = 30;
const LINK_SECONDS = 120;

const message = z.object({ type: z.literal("sign-in"), id: joomlaId, registered });
type User = z.output<typeof message>;

function readUser(body: Buffer): User | undefined {
  try {
    return message.parse(JSON.parse(body.toString()));
  } catch {
    return undefined;
  }
}

/** The plugin has just sent the user, who may be no customer until that is applied. */
async function waitForNews(db: Db, shop: Shop, userId: string): Promise<void> {
  const isPending = and(
    eq(shopEvents.shopId, shop.id),
    eq(shopEvents.status, "pending"),
    arrayOverlaps(shopEvents.refs, [buyerRef(userId)]),
  );
  for (let step = 0; step < WAIT_STEPS && (await db.$count(shopEvents, isPending)) > 0; step++) {
    await setTimeout(WAIT_STEP_MS);
  }
}

/** The user's customer, unless an email address alone may have joined someone else to them. */
async function findOwnCustomer(db: Db, shop: Shop, user: User): Promise<Customer | undefined> {
  const [found] = await db
    .select({ buyer: shopBuyers, customer: customers })
    .from(shopBuyers)
    .innerJoin(customers, eq(customers.id, shopBuyers.customerId))
    .where(and(eq(shopBuyers.shopId, shop.id), eq(shopBuyers.externalId, user.id)));
  if (!found || registeredAtAnotherTime(found.buyer, user.registered)) return undefined;
  const { buyer, customer } = found;
  // An import gives a user's id to any customer who has their address.
  const isOwn =
    buyer.matchedBy === "id"
      ? sourcesOf(shop).includes(customer.source)
      : await isSolelyTheirs(db, shop, buyer, customer);
  if (isOwn && buyer.matchedBy === "created") await distrustAddress(db, buyer);
  return isOwn ? customer : undefined;
}

export class MemberSignIn {
  constructor(private readonly dependencies: { store: RecordStore; signIns: SignIns; links: Links }) {}

  /** Where to send the user: a link that signs them in, or else the page at which they can ask for one by mail. */
  async destination(
    alias: string,
    request: ShopRequest,
  ): Promise<{ url: string } | "no-user" | Exclude<Receipt, "accepted">> {
    const { store, signIns, links } = this.dependencies;
    const shop = await findShop(store.db, alias);
    if (shop?.kind !== "joomla") return "unknown-shop";
    const now = store.clock();
    const verdict = joomla.verify(request, secretsOf(shop, now), now);
    if (verdict !== "valid") return verdict;
    const user = readUser(request.body);
    if (!user) return "no-user";

    await waitForNews(store.db, shop, user.id);
    const customer = await findOwnCustomer(store.db, shop, user);
    const wanted = customer && { customerId: String(customer.id), expiresInSeconds: LINK_SECONDS };
    const link = wanted && (await signIns.createLink(systemActor(`shop ${shop.alias}`), wanted));
    return { url: link?.ok ? link.value.url : links.accountUrl };
  }
}
