// Which customer a shop's buyer is, and how far the shop may change them. A buyer can type any email address.
import { and, eq, ne } from "drizzle-orm";
import { emailsOf, lookUpCustomers } from "../../licensing/customer-directory.js";
import { customerKind, type Customer } from "../../licensing/customers.js";
import { findMovers, giveUpAddress } from "../../licensing/moved-addresses.js";
import { allIdsOf, idsIn, toSourceId, withId } from "../../licensing/sources.js";
import type { Db } from "../../platform/db/database.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { customers, entitlements } from "../../platform/db/tables/access.js";
import { shopBuyers } from "../../platform/db/tables/shops.js";
import type { Write } from "../../platform/records/record-kind.js";
import { messageOf, success, type Result } from "../../platform/records/result.js";
import { buyerRef, compareFacts, idIn, isGuest, ofType, type BuyerFact, type Fact, type MemberFact } from "./facts.js";
import type { Purchase } from "./purchases.js";
import type { Shop } from "./shops.js";

export type Buyer = typeof shopBuyers.$inferSelect;
type Statement = BuyerFact | MemberFact;

/** What the shop has said about who a buyer is, oldest first. */
function statementsAbout(buyer: string, facts: Fact[]): Statement[] {
  const isAbout = (fact: Fact): fact is Statement =>
    (fact.type === "buyer" || fact.type === "member") && fact.buyer === buyer;
  return facts.filter(isAbout).sort(compareFacts);
}

/** The sources in which the shop's own ids are found. */
export const sourcesOf = ({ source, earlierSource }: Shop) => (earlierSource ? [source, earlierSource] : [source]);

/** Finds a customer by the shop's id of the buyer, or else of one of their orders or subscriptions. */
export async function findById(tx: Db, shop: Shop, buyer: string, refs: string[]): Promise<Customer | undefined> {
  const sourceIds = sourcesOf(shop).map((source) => toSourceId(source, buyer));
  const { bySourceId } = await lookUpCustomers(tx, { sourceIds });
  const [customer] = sourceIds.flatMap((id) => bySourceId.get(id) ?? []);
  const orders = refs.filter((ref) => ref !== buyerRef(buyer)).map(idIn);
  if (customer || orders.length === 0 || !shop.earlierSource) return customer;
  const holders = await tx
    .selectDistinct({ id: entitlements.customerId })
    .from(entitlements)
    .where(and(eq(entitlements.source, shop.earlierSource), isAnyOf(entitlements.externalId, orders)));
  const [holder, another] = holders;
  if (!holder || another) return undefined;
  return (await tx.select().from(customers).where(eq(customers.id, holder.id)))[0];
}

/** Every Joomla site numbers its users alike, and the shop may not be the site that the earlier customers came from. */
export function matchMember(shop: Shop, customer: Customer, { buyer, email, name }: MemberFact) {
  if (idsIn(customer, shop.source).includes(buyer) || (email && emailsOf(customer).includes(email))) return "id";
  // Names are public and shared. So access then follows the user's groups, but the account isn't theirs to open or block.
  return name && name === customer.name ? "name" : undefined;
}

/** Whether they were a customer before the shop was connected. */
export const isEarlierCustomer = (buyer: Buyer | undefined) => buyer?.matchedBy === "id" || buyer?.matchedBy === "name";

const isUnproven = (matchedBy: Buyer["matchedBy"]) => matchedBy === "email" || matchedBy === "name";

const findByEmail = async (tx: Db, email: string) =>
  (await lookUpCustomers(tx, { emails: [email] })).byEmail.get(email);

/** A customer gives up an address that they moved to in a shop, as soon as a second buyer comes with it. */
async function findOwnerOfEmail(write: Write, email: string): Promise<Result<Customer | undefined>> {
  const customer = await findByEmail(write.tx, email);
  const mover = customer && (await findMovers(write.tx, [customer])).get(customer.id);
  return mover ? giveUpAddress(write, customer, mover) : success(customer);
}

/** Finds or makes the customer of a buyer's first purchases. Undefined while nothing says who they are. */
export async function linkBuyer(
  write: Write,
  shop: Shop,
  purchases: [Purchase, ...Purchase[]],
  facts: Fact[],
): Promise<Result<Buyer | undefined>> {
  const [{ buyer: externalId, paidAt }] = purchases;
  const member = ofType(facts, "member").find(({ buyer }) => buyer === externalId);
  const link = async (before: Customer | null, matchedBy: Buyer["matchedBy"], given: Partial<Customer> = {}) => {
    const ids = isUnproven(matchedBy) || isGuest(externalId) ? {} : withId(before, shop.source, externalId);
    const saved = await write.save(customerKind, { before, input: { ...given, ...ids } });
    if (!saved.ok) return saved;
    const { id: customerId, email, name } = saved.value;
    const written = before ? {} : { emails: [email], name };
    const values = { shopId: shop.id, externalId, customerId, matchedBy, registered: member?.registered, ...written };
    return success((await write.tx.insert(shopBuyers).values(values).returning())[0]);
  };

  const refs = purchases.map(({ ref }) => ref);
  const known = await findById(write.tx, shop, externalId, refs);
  const match = known && member ? matchMember(shop, known, member) : "id";
  if (known && match) return link(known, match);
  const statements = statementsAbout(externalId, facts).filter(({ email }) => email);
  const { email, name } = statements.findLast(({ at }) => at <= paidAt) ?? statements[0] ?? {};
  if (!email) return success(undefined);
  const owner = await findOwnerOfEmail(write, email);
  if (!owner.ok) return owner;
  return owner.value ? link(owner.value, "email") : link(null, "created", { email, name, source: shop.source });
}

/** Whether the shop made the customer for this buyer, and nobody else's purchase, id or address has joined them since. */
export async function isSolelyTheirs(tx: Db, shop: Shop, buyer: Buyer, customer: Customer): Promise<boolean> {
  const ownId = toSourceId(shop.source, buyer.externalId);
  if (buyer.matchedBy !== "created" || customer.otherEmails.length > 0) return false;
  if (allIdsOf(customer).some((id) => id !== ownId)) return false;
  const otherBuyers = and(eq(shopBuyers.customerId, customer.id), ne(shopBuyers.id, buyer.id));
  const otherSales = and(eq(entitlements.customerId, customer.id), ne(entitlements.source, shop.source));
  return (await tx.$count(shopBuyers, otherBuyers)) + (await tx.$count(entitlements, otherSales)) === 0;
}

/** A shop lifts only a block that it set, and blocks nobody whom it knows only by their address or name. */
function followBlock({ block, matchedBy }: Buyer, customer: Customer, isBlocked: boolean | undefined) {
  if (isUnproven(matchedBy) || isBlocked === undefined || isBlocked === (block !== null)) return { block };
  if (isBlocked) return { block: customer.blocked ? ("found" as const) : ("set" as const), blocked: true };
  return { block: null, blocked: block === "set" ? false : undefined };
}

const KEEPS_EMAIL =
  "The customer keeps their email address, since it is not this buyer's alone to change, or another customer has the new one.";

/** Brings a customer up to date with the shop. Answers with a note on what was left as it is. */
export async function followBuyer(write: Write, shop: Shop, buyer: Buyer, facts: Fact[]): Promise<string | undefined> {
  const { tx } = write;
  const statements = statementsAbout(buyer.externalId, facts);
  const email = statements.findLast((statement) => statement.email)?.email;
  const name = statements.findLast((statement) => statement.name)?.name ?? null;
  const [customer] = await tx.select().from(customers).where(eq(customers.id, buyer.customerId));
  if (!customer) return undefined;

  const differs = email !== undefined && email !== customer.email && !customer.otherEmails.includes(email);
  const moves =
    differs &&
    customer.email === buyer.emails.at(-1) &&
    (await isSolelyTheirs(tx, shop, buyer, customer)) &&
    !(await findByEmail(tx, email));
  const renames = buyer.matchedBy === "created" && name !== buyer.name && customer.name === buyer.name;
  const isBlocked = statements.findLast((statement) => statement.type === "member")?.blocked;
  const { block, blocked } = followBlock(buyer, customer, isBlocked);
  if (moves || renames || block !== buyer.block) {
    const input = { email: moves ? email : undefined, name: renames ? name : undefined, blocked };
    const saved = await write.save(customerKind, { before: customer, input });
    if (!saved.ok) return messageOf(saved.errors);
    const written = { emails: moves ? [...buyer.emails, email] : undefined, name: input.name, block };
    await tx.update(shopBuyers).set(written).where(eq(shopBuyers.id, buyer.id));
  }
  return differs && !moves ? KEEPS_EMAIL : undefined;
}
