import { and, eq } from "drizzle-orm";
import { customerKind, type Customer } from "../licensing/customers.js";
import { entitlementKind, type Entitlement } from "../licensing/entitlements.js";
import { findSamePurchase, renewalOf } from "../licensing/purchases.js";
import { allIdsOf } from "../licensing/sources.js";
import { downloadIds, entitlements } from "../platform/db/tables/access.js";
import { arsUsers } from "../platform/db/tables/ars.js";
import { downloads } from "../platform/db/tables/downloads.js";
import type { TrafficRecorder } from "../delivery/downloads/traffic-recorder.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { Write } from "../platform/records/record-kind.js";
import { failure, type Result } from "../platform/records/result.js";
import { nextRevision } from "../platform/records/revision.js";
import type { RecordStore } from "../platform/records/record-store.js";

/** Of two records of one purchase, whether the first is the one to keep: a refund, or else the one that gives more. */
function prevails(one: Entitlement, other: Entitlement): boolean {
  if ([one, other].some(({ revokedReason }) => revokedReason === "refund")) return one.revokedReason === "refund";
  if (!one.revokedAt !== !other.revokedAt) return !one.revokedAt;
  return renewalOf(other, one).input.expiresAt !== undefined;
}

async function moveEntitlements(write: Write, from: number, into: number): Promise<void> {
  const { tx, now } = write;
  const heldBy = (id: number) => tx.select().from(entitlements).where(eq(entitlements.customerId, id));
  const kept = await heldBy(into);
  for (const moving of await heldBy(from)) {
    const twin = moving.externalId === null ? undefined : findSamePurchase(kept, moving);
    if (twin) await write.remove(entitlementKind, prevails(moving, twin) ? twin : moving);
  }
  await tx
    .update(entitlements)
    .set({ customerId: into, ...nextRevision(entitlements, now) })
    .where(eq(entitlements.customerId, from));
}

async function moveKeys({ tx, now }: Write, from: Customer, into: number): Promise<void> {
  const theirs = eq(downloadIds.customerId, from.id);
  await tx
    .update(downloadIds)
    .set({ primary: false, neverShown: false, label: from.email })
    .where(and(theirs, eq(downloadIds.primary, true)));
  await tx
    .update(downloadIds)
    .set({ customerId: into, ...nextRevision(downloadIds, now) })
    .where(theirs);
}

async function merge(write: Write, from: Customer, into: Customer): Promise<Result<Customer>> {
  if (from.id === into.id)
    return failure("INVALID", "intoId", "A customer can't be merged into themselves. Choose another.");
  if (from.blocked !== into.blocked) {
    const message = "Only one of the two customers is blocked. Block or unblock the other first, so that they agree.";
    return failure("INVALID_STATE", "intoId", message);
  }
  await moveEntitlements(write, from.id, into.id);
  await moveKeys(write, from, into.id);
  for (const table of [downloads, arsUsers])
    await write.tx.update(table).set({ customerId: into.id }).where(eq(table.customerId, from.id));
  const removed = await write.remove(customerKind, from);
  if (!removed.ok) return removed;

  const input = {
    name: into.name ?? from.name,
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
    return this.store.write(actor, async (write) => {
      const from = await write.find(customerKind, id);
      if (!from.ok) return from;
      const into = await write.find(customerKind, intoId, "intoId");
      return into.ok ? merge(write, from.value, into.value) : into;
    });
  }
}
