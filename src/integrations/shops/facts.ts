// What a shop's event says, in terms that are the same for every shop. Times are in milliseconds, and ids are the shop's.
import type { ShopProduct } from "../../platform/db/tables/shops.js";
import { digestOf } from "../../runtime/signing.js";

interface Stated {
  /** When the shop said so, by its own clock. Of two statements about one thing, the later counts. */
  at: number;
  /** Breaks a tie in time: the higher counts. It is 0 unless given. */
  rank?: number;
}

export interface Line {
  /** The names of what was bought, such as a price and its product. The first that is mapped counts. */
  products: string[];
  quantity: number;
  title?: string;
  /** The end of the period that it pays for. A one-time purchase has none. */
  until?: number;
  /** No adapter gives this. It is what the product was mapped to when it was bought. */
  terms?: ShopProduct;
}

/** It makes no customer until the buyer has paid. */
export interface BuyerFact extends Stated {
  type: "buyer";
  buyer: string;
  email: string;
  name?: string;
  /** Of the checkout, such as `de`. */
  language?: string;
}

export interface PaymentFact extends Stated {
  type: "payment";
  id: string;
  /** Its other ids, by which a refund may name it. */
  aliases?: string[];
  buyer: string;
  paidAt: number;
  /** When its subscription was taken out, if the shop says so. An erased customer returns only with a new one. */
  orderedAt?: number;
  lines: Line[];
  /** In the currency's smallest unit, where refunds have to be added up. */
  total?: number;
  subscription?: string;
  /** The start of the period that it pays for. */
  from?: number;
  /** It pays for a change within a period, so it names only what was added. These products were taken away. */
  replaces?: string[];
  /** Its lines were cut off. What it pays for from `from` on is told by its subscription. */
  isCutOff?: boolean;
  /** The shop doesn't say whether this order starts a subscription. */
  mayStartSubscription?: boolean;
  /** Another statement of this payment will say what was bought. */
  lacksLines?: boolean;
}

/** Two ids name one payment. */
interface AliasFact extends Stated {
  type: "alias";
  payment: string;
  alias: string;
}

/** Money that went back, or never came: a refund, a lost dispute, or an order that no longer counts as paid. */
export interface RefundFact extends Stated {
  type: "refund";
  id: string;
  payment: string;
  /** False while it isn't approved, and once it is undone. */
  stands: boolean;
  /** Left out when it is the whole payment. */
  amount?: number;
  /** It only gives an order's state, so nothing is missing if no payment ever comes. */
  isOrderState?: boolean;
}

export interface SubscriptionFact extends Stated {
  type: "subscription";
  id: string;
  buyer: string;
  renewal: "automatic" | "manual" | "none";
  /** Its plan, while it is running. */
  lines?: Line[];
  /** The period that is running, which may not have been paid for. */
  period?: { from: number; until: number };
  /** A payment has failed, so no earlier change of plan counts unless it was paid for. */
  isOverdue?: boolean;
}

/** An order pays for a subscription whose periods the shop reports apart from it. */
interface SubscriptionOrderFact extends Stated {
  type: "subscription-order";
  payment: string;
  subscription: string;
  /** The order's lines for these products are no purchases of their own. A renewal or a switch names none. */
  products: string[];
}

/** A user has exactly these groups. Only the latest of a user is kept. */
export interface MemberFact extends Stated {
  type: "member";
  buyer: string;
  groups: string[];
  /** Left out for a user who was deleted. */
  email?: string;
  name?: string;
  blocked?: boolean;
  registered?: string;
}

/** No user but these has a group. */
export interface RosterFact extends Stated {
  type: "roster";
  buyers: string[];
}

export type Fact =
  BuyerFact | PaymentFact | AliasFact | RefundFact | SubscriptionFact | SubscriptionOrderFact | MemberFact | RosterFact;

const GUEST = "guest-";

/** The id of a buyer who has no account in the shop, and is known only by one order. */
export const guestOf = (order: string) => GUEST + order;
export const isGuest = (buyer: string) => buyer.startsWith(GUEST);

export const buyerRef = (id: string) => `buyer:${id}`;
export const paymentRef = (id: string) => `payment:${id}`;
export const subscriptionRef = (id: string) => `subscription:${id}`;
export const emailRef = (email: string) => `email:${email}`;

/** What a fact is about. Facts that share one of these are always weighed together. */
export function refsOf(fact: Fact): string[] {
  switch (fact.type) {
    case "buyer":
    case "member":
      return [buyerRef(fact.buyer)];
    case "payment":
      return [
        buyerRef(fact.buyer),
        ...[fact.id, ...(fact.aliases ?? [])].map(paymentRef),
        ...(fact.subscription ? [subscriptionRef(fact.subscription)] : []),
      ];
    case "alias":
      return [fact.payment, fact.alias].map(paymentRef);
    case "refund":
      return [paymentRef(fact.payment)];
    case "subscription":
      return [buyerRef(fact.buyer), subscriptionRef(fact.id)];
    case "subscription-order":
      return [paymentRef(fact.payment), subscriptionRef(fact.subscription)];
    case "roster":
      return [];
  }
}

export const linesOf = (fact: Fact) => ("lines" in fact ? (fact.lines ?? []) : []);

export const ofType = <Type extends Fact["type"]>(facts: Fact[], type: Type) =>
  facts.filter((fact): fact is Extract<Fact, { type: Type }> => fact.type === type);

/** A ref without its first word. */
export const idIn = (ref: string) => ref.slice(ref.indexOf(":") + 1);

export const emailOf = (fact: Fact) => ("email" in fact ? fact.email : undefined);

/** What to find an event by: what its facts are about, and the addresses in them. */
export function searchRefsOf(facts: Fact[]): string[] {
  const emails = facts.flatMap((fact) => emailOf(fact) ?? []);
  return [...new Set([...facts.flatMap(refsOf), ...emails.map(emailRef)])];
}

/** The same for equal facts, although the database changes the order of their fields. */
export function fingerprint(fact: Fact): string {
  const sorted = (_key: string, value: unknown) =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(
          Object.entries(value)
            .filter(([key]) => key !== "terms")
            .sort(([a], [b]) => compareText(a, b)),
        )
      : value;
  return digestOf(JSON.stringify(fact, sorted));
}

export const ROSTER_KEY = "roster";

/** A fact is stored once under this. Of a member and of rosters, only the latest is kept. */
export function keyOf(fact: Fact): string {
  if (fact.type === "roster") return ROSTER_KEY;
  return fact.type === "member" ? `member:${fact.buyer}` : fingerprint(fact);
}

export const compareText = (a: string, b: string) => Number(a > b) - Number(a < b);

/** The one order of facts, oldest first. It never depends on when they arrived. */
export function compareFacts(a: Fact, b: Fact): number {
  return a.at - b.at || (a.rank ?? 0) - (b.rank ?? 0) || compareText(fingerprint(a), fingerprint(b));
}
