// What the rows of a file say of each purchase, with no database.
import { crc32 } from "node:zlib";
import { withCure } from "../../platform/records/cures.js";
import { GUEST_ID } from "../../licensing/sources.js";
import { groupBy } from "../../runtime/group-by.js";
import { IdSet } from "../../runtime/id-set.js";
import type { PurchaseStatus } from "../values/status.js";
import type { StagedRow } from "./row-reader.js";

export interface StagedPurchase extends StagedRow {
  /**
   * `paid` grants access until the row's end. A cancelled row is `paid` too, unless it has no end and so stays
   * `cancelled`.
   */
  paymentState: "paid" | Exclude<PurchaseStatus, "active" | "expired">;
  /** Another row of the file decides this purchase. */
  isSuperseded?: boolean;
  /** The file has this order under several customers, so the order tells nobody's identity. */
  isSharedOrder?: boolean;
  /** The end of a later period of this purchase, which was refunded. */
  refundedUntil?: number;
}

const timeOf = (value: unknown) => (value instanceof Date ? value.getTime() : undefined);
const textOf = (value: unknown) => (typeof value === "string" ? value.trim() : "");

/** A row of Slipway's own export describes a stored entitlement, where a shop's row describes a purchase. */
export const isOwnRecord = ({ values }: Pick<StagedRow, "values">) => "from_import" in values;

function paymentStateOf({ values, hasEnded }: StagedRow, now: number): StagedPurchase["paymentState"] {
  const status = (values.status ?? "active") as PurchaseStatus;
  if (status === "active") return hasEnded ? "unpaid" : "paid";
  if (status !== "cancelled" && status !== "expired") return status;
  // An end that can't be read keeps its text, and gets the row rejected.
  if (values.expires_at === undefined || values.expires_at === null) return "cancelled";
  return status === "expired" && (timeOf(values.expires_at) ?? 0) > now ? "disabled" : "paid";
}

function withPaymentState(row: StagedRow, hasStatus: boolean, now: number): StagedPurchase {
  if (hasStatus && !row.values.status) {
    const advice = withCure(
      "The row has no status.",
      "defaultStatus",
      "Fill it in, or give one for such rows (--default status=unpaid).",
    );
    (row.errors ??= []).push({ code: "REQUIRED", field: ["status"], ...advice });
  }
  const hasKnownStatus = !row.errors?.some(({ field }) => field?.[0] === "status");
  const paymentState = hasKnownStatus ? paymentStateOf(row, now) : "paid";
  if (paymentState !== "paid" && row.errors) {
    // Shops write zeros and worse for the dates of what was never paid.
    row.errors = row.errors.filter(({ field }) => field?.[0] !== "expires_at" && field?.[0] !== "starts_at");
  }
  return Object.assign(row, { paymentState });
}

/** Rows with one key are about one order. Null for a row that stands by itself. */
function orderKey(row: StagedPurchase): string | null {
  const { values, errors = [] } = row;
  if (errors.length > 0 || textOf(values.id) !== "" || typeof values.id === "number") return null;
  const scope = `${textOf(values.source)}\n${textOf(values.access_level)}`.toLowerCase();
  if (textOf(values.external_id) !== "") return `${scope}\n${textOf(values.external_id)}`;
  return isOwnRecord(row) ? null : `${scope}\n\n${textOf(values.customer).toLowerCase()}\n${timeOf(values.starts_at)}`;
}

interface Period extends Pick<StagedPurchase, "number" | "paymentState"> {
  buyer: string;
  start: Date | null | undefined;
  /** Infinity for none, and undefined where the row doesn't say. */
  end: number | undefined;
}

type Decision = Pick<StagedPurchase, "isSuperseded" | "isSharedOrder" | "refundedUntil"> & { start?: Date | null };

function periodOfRow({ number, paymentState, values, hasEmptyEnd }: StagedPurchase): Period {
  const givenId = textOf(values.customer_external_id);
  const buyerId = givenId === GUEST_ID ? "" : givenId;
  const isEndless = values.expires_at === null || (values.expires_at === undefined && hasEmptyEnd);
  return {
    number,
    paymentState,
    buyer: buyerId || textOf(values.customer).toLowerCase(),
    start: values.starts_at as Period["start"],
    end: isEndless && paymentState === "paid" ? Infinity : timeOf(values.expires_at),
  };
}

const latest = (periods: Period[]) =>
  periods.reduce<Period | undefined>(
    (best, period) => (best && (best.end ?? 0) >= (period.end ?? 0) ? best : period),
    undefined,
  );

/** Of one customer's rows for one order, the paid one with the latest end decides. A refund undoes its own period. */
function decide(periods: Period[]): [Period | undefined, Decision] {
  const undoing = periods.filter(({ paymentState }) => paymentState === "refunded" || paymentState === "disabled");
  const undone = new Set(undoing.map(({ end }) => end));
  const paid = periods.filter(
    ({ paymentState, end }) => paymentState === "paid" && !undone.has(undefined) && !undone.has(end),
  );
  const winner = latest(paid);
  if (!winner) return [latest(undoing) ?? latest(periods), {}];
  // A renewal may start only when the period before it ends.
  const { start } = paid.reduce((first, period) =>
    (timeOf(period.start) ?? 0) < (timeOf(first.start) ?? 0) ? period : first,
  );
  const refundedUntil = latest(undoing)?.end;
  return [
    winner,
    { start, refundedUntil: (refundedUntil ?? 0) > (winner.end ?? Infinity) ? refundedUntil : undefined },
  ];
}

export type Batches<Row> = () => AsyncIterable<Row[]>;

/**
 * Answers by row number. A first pass sets a bit for each order's hash, so only orders that may repeat are held in
 * memory.
 */
async function decideRepeatedOrders(batches: Batches<StagedPurchase>): Promise<Map<number, Decision>> {
  const [once, twice] = [new IdSet(), new IdSet()];
  const bitOf = (key: string) => crc32(key) >>> 6;
  let hasRepeats = false;
  for await (const batch of batches()) {
    for (const bit of batch.flatMap((row) => orderKey(row) ?? []).map(bitOf)) {
      hasRepeats ||= once.has(bit);
      (once.has(bit) ? twice : once).add(bit);
    }
  }
  const orders = new Map<string, Period[]>();
  for await (const batch of hasRepeats ? batches() : []) {
    for (const row of batch) {
      const key = orderKey(row);
      if (key === null || !twice.has(bitOf(key))) continue;
      if (!orders.get(key)?.push(periodOfRow(row))) orders.set(key, [periodOfRow(row)]);
    }
  }
  const decisions = new Map<number, Decision>();
  const superseded = { isSuperseded: true };
  for (const order of orders.values()) {
    if (order.length === 1) continue;
    const buyers = groupBy(order, ({ buyer }) => buyer);
    for (const periods of buyers.values()) {
      const [winner, decision] = decide(periods);
      for (const period of periods)
        decisions.set(period.number, period === winner ? { ...decision, isSharedOrder: buyers.size > 1 } : superseded);
    }
  }
  return decisions;
}

/** Goes through the staged rows beforehand, so that what becomes of a purchase doesn't depend on their order. */
export async function readPurchases(staged: Batches<StagedRow>, hasStatus: boolean, now: number) {
  async function* batches() {
    for await (const batch of staged()) yield batch.map((row) => withPaymentState(row, hasStatus, now));
  }
  const decisions = await decideRepeatedOrders(batches);
  return async function* () {
    for await (const batch of batches()) {
      for (const row of decisions.size > 0 ? batch : []) {
        const { start, ...decision } = decisions.get(row.number) ?? {};
        Object.assign(row, decision);
        if (start !== undefined) row.values.starts_at = start;
      }
      yield batch;
    }
  };
}
