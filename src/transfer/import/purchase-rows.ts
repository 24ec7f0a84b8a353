// What the rows of a file say of each purchase, with no database.
import { crc32 } from "node:zlib";
import { GUEST_ID } from "../../licensing/sources.js";
import { groupBy } from "../../runtime/group-by.js";
import { IdSet } from "../id-set.js";
import type { PurchaseStatus } from "../values/status.js";
import type { StagedRow } from "./row-reader.js";

export interface StagedPurchase extends StagedRow {
  /** `paid` grants access until the row's end. `cancelled` is left for a row that doesn't say what was paid for. */
  standing: "paid" | Exclude<PurchaseStatus, "active" | "expired">;
  /** Another row of the file decides this purchase. */
  isSuperseded?: boolean;
  /** The file has this order under several customers, so the order tells nobody's identity. */
  isSharedOrder?: boolean;
  /** The end of a later period of this purchase, which was refunded. */
  refundedUntil?: number;
}

const timeOf = (value: unknown) => (value instanceof Date ? value.getTime() : undefined);
const textOf = (value: unknown) => (typeof value === "string" ? value.trim() : "");

/** A row of Slipway's own export is a record, not a shop's word on a purchase. */
export const isOwnRecord = ({ values }: Pick<StagedRow, "values">) => "from_import" in values;

function standingOf({ values, hasEnded }: StagedRow, now: number): StagedPurchase["standing"] {
  const status = (values.status ?? "active") as PurchaseStatus;
  if (status === "active") return hasEnded ? "unpaid" : "paid";
  if (status !== "cancelled" && status !== "expired") return status;
  // An end that can't be read keeps its text, and gets the row rejected.
  if (values.expires_at === undefined || values.expires_at === null) return "cancelled";
  return status === "expired" && (timeOf(values.expires_at) ?? 0) > now ? "disabled" : "paid";
}

function withStanding(row: StagedRow, hasStatus: boolean, now: number): StagedPurchase {
  if (hasStatus && !row.values.status) {
    const message = "The row has no status. Fill it in, or give one for such rows (--default status=unpaid).";
    (row.errors ??= []).push({ code: "REQUIRED", field: ["status"], message });
  }
  const hasKnownStatus = !row.errors?.some(({ field }) => field?.[0] === "status");
  const standing = hasKnownStatus ? standingOf(row, now) : "paid";
  if (standing !== "paid" && row.errors) {
    // Shops write zeros and worse for the dates of what was never paid.
    row.errors = row.errors.filter(({ field }) => field?.[0] !== "expires_at" && field?.[0] !== "starts_at");
  }
  return Object.assign(row, { standing });
}

/** Rows with one key are about one order. Null for a row that stands by itself. */
function orderKey(row: StagedPurchase): string | null {
  const { values, errors = [] } = row;
  if (errors.length > 0 || textOf(values.id) !== "" || typeof values.id === "number") return null;
  const scope = `${textOf(values.source)}\n${textOf(values.access_level)}`.toLowerCase();
  if (textOf(values.external_id) !== "") return `${scope}\n${textOf(values.external_id)}`;
  return isOwnRecord(row) ? null : `${scope}\n\n${textOf(values.customer).toLowerCase()}\n${timeOf(values.starts_at)}`;
}

interface Term extends Pick<StagedPurchase, "number" | "standing"> {
  buyer: string;
  start: Date | null | undefined;
  /** Infinity for none, and undefined where the row doesn't say. */
  end: number | undefined;
}

type Verdict = Pick<StagedPurchase, "isSuperseded" | "isSharedOrder" | "refundedUntil"> & { start?: Date | null };

function termOf({ number, standing, values, hasEmptyEnd }: StagedPurchase): Term {
  const givenId = textOf(values.customer_external_id);
  const buyerId = givenId === GUEST_ID ? "" : givenId;
  const isEndless = values.expires_at === null || (values.expires_at === undefined && hasEmptyEnd);
  return {
    number,
    standing,
    buyer: buyerId || textOf(values.customer).toLowerCase(),
    start: values.starts_at as Term["start"],
    end: isEndless && standing === "paid" ? Infinity : timeOf(values.expires_at),
  };
}

const latest = (terms: Term[]) =>
  terms.reduce<Term | undefined>((best, term) => (best && (best.end ?? 0) >= (term.end ?? 0) ? best : term), undefined);

/** Of one customer's rows for one order, the paid one with the latest end decides. A refund undoes its own period. */
function decide(terms: Term[]): [Term | undefined, Verdict] {
  const undoing = terms.filter(({ standing }) => standing === "refunded" || standing === "disabled");
  const undone = new Set(undoing.map(({ end }) => end));
  const paid = terms.filter(({ standing, end }) => standing === "paid" && !undone.has(undefined) && !undone.has(end));
  const winner = latest(paid);
  if (!winner) return [latest(undoing) ?? latest(terms), {}];
  // A renewal may start only when the period before it ends.
  const { start } = paid.reduce((first, term) =>
    (timeOf(term.start) ?? 0) < (timeOf(first.start) ?? 0) ? term : first,
  );
  const refundedUntil = latest(undoing)?.end;
  return [
    winner,
    { start, refundedUntil: (refundedUntil ?? 0) > (winner.end ?? Infinity) ? refundedUntil : undefined },
  ];
}

export type Batches<Row> = () => AsyncIterable<Row[]>;

/** By row number. A bit for each order finds those that may repeat, so only they are held in memory. */
async function decideRepeatedOrders(batches: Batches<StagedPurchase>): Promise<Map<number, Verdict>> {
  const [once, twice] = [new IdSet(), new IdSet()];
  const bitOf = (key: string) => crc32(key) >>> 6;
  let hasRepeats = false;
  for await (const batch of batches()) {
    for (const bit of batch.flatMap((row) => orderKey(row) ?? []).map(bitOf)) {
      hasRepeats ||= once.has(bit);
      (once.has(bit) ? twice : once).add(bit);
    }
  }
  const orders = new Map<string, Term[]>();
  for await (const batch of hasRepeats ? batches() : []) {
    for (const row of batch) {
      const key = orderKey(row);
      if (key === null || !twice.has(bitOf(key))) continue;
      if (!orders.get(key)?.push(termOf(row))) orders.set(key, [termOf(row)]);
    }
  }
  const verdicts = new Map<number, Verdict>();
  const superseded = { isSuperseded: true };
  for (const order of orders.values()) {
    if (order.length === 1) continue;
    const buyers = groupBy(order, ({ buyer }) => buyer);
    for (const terms of buyers.values()) {
      const [winner, verdict] = decide(terms);
      for (const term of terms)
        verdicts.set(term.number, term === winner ? { ...verdict, isSharedOrder: buyers.size > 1 } : superseded);
    }
  }
  return verdicts;
}

/** Goes through the staged rows beforehand, so that what becomes of a purchase doesn't depend on their order. */
export async function readPurchases(staged: Batches<StagedRow>, hasStatus: boolean, now: number) {
  async function* batches() {
    for await (const batch of staged()) yield batch.map((row) => withStanding(row, hasStatus, now));
  }
  const verdicts = await decideRepeatedOrders(batches);
  return (async function* () {
    for await (const batch of batches()) {
      for (const row of verdicts.size > 0 ? batch : []) {
        const { start, ...verdict } = verdicts.get(row.number) ?? {};
        Object.assign(row, verdict);
        if (start !== undefined) row.values.starts_at = start;
      }
      yield batch;
    }
  })();
}
