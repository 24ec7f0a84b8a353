// Makes one payment of all that a shop has said about it.
import { groupBy } from "../../runtime/group-by.js";
import { compareFacts, ofType, type Fact, type PaymentFact, type RefundFact } from "./facts.js";
import type { ProductMap } from "./products.js";

export interface Payment extends PaymentFact {
  /** Every id that it goes by. */
  ids: string[];
  /** When all of it was taken back. */
  refundedAt: number | null;
}

/** Gives each id of a payment the set of all its ids. */
function joinIds(facts: Fact[]): (id: string) => Set<string> {
  const sets = new Map<string, Set<string>>();
  const setOf = (id: string) => sets.get(id) ?? sets.set(id, new Set([id])).get(id) ?? new Set<string>();
  const synonyms = [
    ...ofType(facts, "payment").map(({ id, aliases = [] }) => [id, ...aliases]),
    ...ofType(facts, "alias").map(({ payment, alias }) => [payment, alias]),
  ];
  for (const ids of synonyms) {
    const joined = new Set(ids.flatMap((id) => [...setOf(id)]));
    for (const id of joined) sets.set(id, joined);
  }
  return setOf;
}

/** All that is known of the money that went back for one payment, which the shop may never have reported. */
export interface Refund {
  /** Every id that the payment goes by. */
  ids: string[];
  /** When all of it was taken back. */
  at: number | null;
}

function timeOfFullRefund(statements: RefundFact[], total: number | undefined): number | null {
  const latest = new Map(statements.toSorted(compareFacts).map((refund) => [refund.id, refund]));
  let sum = 0;
  for (const { at, amount } of [...latest.values()].filter(({ stands }) => stands).sort(compareFacts)) {
    sum += amount ?? Infinity;
    if (sum >= (total || Infinity)) return at;
  }
  return null;
}

export function findRefunds(facts: Fact[], payments: Payment[]): Refund[] {
  const idsOf = joinIds(facts);
  return [...groupBy(ofType(facts, "refund"), ({ payment }) => idsOf(payment))].map(([ids, statements]) => {
    const total = payments.find(({ id }) => ids.has(id))?.total;
    return { ids: [...ids], at: timeOfFullRefund(statements, total) };
  });
}

export function findPayments(facts: Fact[], map: ProductMap): Payment[] {
  const idsOf = joinIds(facts);
  const refunds = groupBy(ofType(facts, "refund"), ({ payment }) => idsOf(payment));
  // A higher rank is a fuller account of the payment, as Stripe's invoice is beside its Checkout session.
  const byWeight = (a: PaymentFact, b: PaymentFact) => (b.rank ?? 0) - (a.rank ?? 0) || compareFacts(b, a);
  return [...groupBy(ofType(facts, "payment"), ({ id }) => idsOf(id))].map(([ids, statements]) => {
    const [best] = statements.sort(byWeight);
    const isMapped = ({ lines }: PaymentFact) => lines.some((line) => map.termsOf(line));
    const lesser = statements.filter(({ rank }) => rank !== best.rank);
    const { lines } = [best, ...lesser].find(isMapped) ?? best;
    return {
      ...best,
      lines,
      ids: [...ids],
      paidAt: Math.min(...statements.map(({ paidAt }) => paidAt)),
      refundedAt: timeOfFullRefund(refunds.get(ids) ?? [], best.total),
    };
  });
}
