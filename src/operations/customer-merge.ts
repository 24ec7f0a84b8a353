import { and, eq, getTableName, sql } from "drizzle-orm";
import { customerKind, type Customer } from "../licensing/customers.js";
import { entitlementKind, type Entitlement } from "../licensing/entitlements.js";
import { findSamePurchase, renewalOf } from "../licensing/purchases.js";
import { mergeSharedSites } from "../licensing/site-claims.js";
import { allIdsOf } from "../licensing/sources.js";
import { customers, downloadIds, entitlements } from "../platform/db/tables/access.js";
import { accountSessions, signInLinks } from "../platform/db/tables/account.js";
import { downloads } from "../platform/db/tables/downloads.js";
import { jobs } from "../platform/db/tables/jobs.js";
import type { TrafficRecorder } from "../delivery/downloads/traffic-recorder.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { Write } from "../platform/records/record-kind.js";
import { failure, type Result } from "../platform/records/result.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { loadForeignKeys } from "./backup/database-layout.js";
import { recordKinds } from "./generated/record-kinds.js";

/** Of two records of one purchase, whether the first is the one to keep: a refund, or else the one that gives more. */
function isBetterKept(one: Entitlement, other: Entitlement): boolean {
  if ([one, other].some(({ revokedReason }) => revokedReason === "refund")) return one.revokedReason === "refund";
  if (!one.revokedAt !== !other.revokedAt) return !one.revokedAt;
  return renewalOf(other, one).input.expiresAt !== undefined;
}

/** Where both customers hold the same purchase, only one record of it may stay. */
async function removeRepeatedPurchases(write: Write, from: number, into: number): Promise<void> {
  const heldBy = (id: number) => write.tx.select().from(entitlements).where(eq(entitlements.customerId, id));
  const kept = await heldBy(into);
  for (const moving of await heldBy(from)) {
    const same = moving.externalId === null ? undefined : findSamePurchase(kept, moving);
    if (same) await write.remove(entitlementKind, isBetterKept(moving, same) ? same : moving);
  }
}

/** A session or a sign-in link was meant for one person, so it ends with its customer and opens no other account. */
const TABLES_NOT_MOVED: string[] = [signInLinks, accountSessions].map(getTableName);

/** Gives one customer the other's rows, in the download log and in every table with a foreign key to customers. */
async function moveRows({ tx, now }: Write, from: number, into: number): Promise<void> {
  await tx.update(downloads).set({ customerId: into }).where(eq(downloads.customerId, from));
  for (const { table, target } of await loadForeignKeys(tx)) {
    if (target !== getTableName(customers) || TABLES_NOT_MOVED.includes(table)) continue;
    const isRecord = recordKinds.some((kind) => getTableName(kind.table) === table);
    const revision = isRecord ? sql`, revision = revision + 1, updated_at = ${now.toISOString()}::timestamptz` : sql``;
    await tx.execute(
      sql`update ${sql.identifier(table)} set customer_id = ${into} ${revision} where customer_id = ${from}`,
    );
  }
}

/** Mails name their customer at the top of a job's payload, and plugins' events one level down. */
async function moveJobs({ tx }: Write, from: number, into: number): Promise<void> {
  // The one who stays has been announced already.
  const isNoCreation = sql`${jobs.payload} ->> 'event' is distinct from 'customer.created'`;
  for (const path of ["{customerId}", "{payload,customerId}"]) {
    await tx
      .update(jobs)
      .set({ payload: sql`jsonb_set(${jobs.payload}, ${path}::text[], to_jsonb(${into}::bigint))` })
      .where(and(sql`${jobs.payload} #>> ${path}::text[] = ${String(from)}`, isNoCreation));
  }
}

async function merge(write: Write, from: Customer, into: Customer): Promise<Result<Customer>> {
  if (from.id === into.id)
    return failure("INVALID", "intoId", "A customer can't be merged into themselves. Choose another.");
  if (from.blocked !== into.blocked) {
    const message = "Only one of the two customers is blocked. Block or unblock the other first, so that they agree.";
    return failure("INVALID_STATE", "intoId", message);
  }
  await removeRepeatedPurchases(write, from.id, into.id);
  await mergeSharedSites(write.tx, from.id, into.id);
  await write.tx
    .update(downloadIds)
    .set({ primary: false, neverShown: false, label: from.email })
    .where(and(eq(downloadIds.customerId, from.id), eq(downloadIds.primary, true)));
  await moveRows(write, from.id, into.id);
  await moveJobs(write, from.id, into.id);
  const removed = await write.remove(customerKind, from);
  if (!removed.ok) return removed;

  const input = {
    name: into.name ?? from.name,
    language: into.language ?? from.language,
    externalId: into.externalId ?? from.externalId,
    sourceIds: [...into.sourceIds, ...allIdsOf(from)],
    otherEmails: [...into.otherEmails, from.email, ...from.otherEmails],
  };
  write.audit({ action: "customer.merge", recordId: into.id, details: { mergedId: from.id } });
  return write.save(customerKind, { before: into, input, derived: { custom: { ...from.custom, ...into.custom } } });
}

/** Makes one customer of two. Every key, id and address of either names the one who stays. */
export class CustomerMerge {
  constructor(
    private readonly store: RecordStore,
    private readonly trafficRecorder: Pick<TrafficRecorder, "flush">,
  ) {}

  async merge(actor: Actor, id: string | number, intoId: string | number): Promise<Result<Customer>> {
    authorize(actor, customerKind.write);
    await this.trafficRecorder.flush();
    const work = async (write: Write) => {
      const from = await write.find(customerKind, id);
      if (!from.ok) return from;
      const into = await write.find(customerKind, intoId, "intoId");
      return into.ok ? merge(write, from.value, into.value) : into;
    };
    return this.store.write(actor, work, { locks: ["catalogue", "traffic"] });
  }
}
