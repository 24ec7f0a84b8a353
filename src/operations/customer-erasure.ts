import { and, eq, isNull, ne, or, type SQL } from "drizzle-orm";
import { emailsOf } from "../licensing/customer-directory.js";
import { customerKind } from "../licensing/customers.js";
import { ARS_SOURCE } from "../licensing/sources.js";
import type { Db } from "../platform/db/database.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { downloadIds, entitlements } from "../platform/db/tables/access.js";
import { downloads } from "../platform/db/tables/downloads.js";
import { auditEntries } from "../platform/db/tables/system.js";
import type { TrafficRecorder } from "../delivery/downloads/traffic-recorder.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { Write } from "../platform/records/record-kind.js";
import { success, type Result } from "../platform/records/result.js";
import type { RecordStore } from "../platform/records/record-store.js";

interface Dependencies {
  store: RecordStore;
  trafficRecorder: TrafficRecorder;
  /** Takes these values out of what imports have kept. */
  scrubImports: (write: Write, personal: { emails: string[]; others: string[] }) => Promise<void>;
}

/** Many sites share the address of one host. */
async function addressesOnlyOf(tx: Db, customerId: number): Promise<string[]> {
  const addressesIn = async (rows: SQL | undefined) =>
    (await tx.selectDistinct({ address: downloads.address }).from(downloads).where(rows)).flatMap(
      ({ address }) => address ?? [],
    );
  const used = await addressesIn(eq(downloads.customerId, customerId));
  const shared = new Set(
    await addressesIn(and(ne(downloads.customerId, customerId), isAnyOf(downloads.address, used))),
  );
  return used.filter((address) => !shared.has(address));
}

/** Deletes a customer and every trace of who they were. Their downloads still count. */
export class CustomerErasure {
  constructor(private readonly dependencies: Dependencies) {}

  async erase(actor: Actor, id: string | number): Promise<Result<number>> {
    const { store, trafficRecorder, scrubImports } = this.dependencies;
    authorize(actor, customerKind.write);
    await trafficRecorder.flush();
    const erase = async (write: Write): Promise<Result<number>> => {
      const found = await write.find(customerKind, id);
      if (!found.ok) return found;
      const customer = found.value;
      const { tx } = write;
      const keys = await tx.select().from(downloadIds).where(eq(downloadIds.customerId, customer.id));
      const held = await tx.select().from(entitlements).where(eq(entitlements.customerId, customer.id));
      const addresses = await addressesOnlyOf(tx, customer.id);

      const values = [
        ...[customer.name, customer.externalId, ...customer.sourceIds, ...keys.map((key) => key.label)],
        // A file has its shop's ids without the source.
        ...customer.sourceIds.flatMap((id) => (id.startsWith(`${ARS_SOURCE}:`) ? [] : id.slice(id.indexOf(":") + 1))),
        ...[customer, ...keys].flatMap(({ custom }) => Object.values(custom)),
        ...addresses,
      ];
      const others = values.filter((value) => typeof value === "string");
      await scrubImports(write, { emails: emailsOf(customer), others });
      // A try with no key or a mistyped one names no customer, but is theirs if no other customer has its address.
      const theirTries = and(isNull(downloads.customerId), isAnyOf(downloads.address, addresses));
      await tx
        .update(downloads)
        .set({ customerId: null, downloadIdId: null, address: null, userAgent: null })
        .where(or(eq(downloads.customerId, customer.id), theirTries));
      const recordIds = [customer, ...keys, ...held].map((record) => record.id);
      await tx.update(auditEntries).set({ changes: [] }).where(isAnyOf(auditEntries.recordId, recordIds));

      const removed = await write.remove(customerKind, customer, { cascade: true });
      write.audit({ action: "customer.erase", recordId: customer.id });
      return removed.ok ? success(customer.id) : removed;
    };
    return store.write(actor, erase, { bulk: true });
  }
}
