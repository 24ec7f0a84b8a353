import { and, eq, isNull, ne, or, type SQL } from "drizzle-orm";
import { emailsOf } from "../licensing/customer-directory.js";
import { customerKind, type Customer } from "../licensing/customers.js";
import { ARS_SOURCE } from "../licensing/sources.js";
import type { Db } from "../platform/db/database.js";
import { columnOf, isAnyOf } from "../platform/db/row-sets.js";
import { downloads } from "../platform/db/tables/downloads.js";
import { auditEntries } from "../platform/db/tables/system.js";
import type { TrafficRecorder } from "../delivery/downloads/traffic-recorder.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { Write } from "../platform/records/record-kind.js";
import { success, type Result } from "../platform/records/result.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { recordKinds } from "./generated/record-kinds.js";

interface Dependencies {
  store: RecordStore;
  trafficRecorder: Pick<TrafficRecorder, "flush">;
  /** Takes these values out of what imports have kept. */
  scrubImports: (write: Write, personal: { emails: string[]; others: string[] }) => Promise<void>;
  /** Each sees to it that one source of customers doesn't bring this one back. */
  eraseFromSources: ((write: Write, customer: Customer) => Promise<void>)[];
}

/** The ids of all the records that belong to a customer, and the personal values in them. */
async function loadOwnedRecords(tx: Db, customerId: number) {
  const ids: number[] = [];
  const values: unknown[] = [];
  for (const { table, confidential = [] } of recordKinds.filter((kind) => "customerId" in kind.table)) {
    const isTheirs = eq(columnOf(table, "customerId"), customerId);
    for (const row of await tx.select().from(table).where(isTheirs)) {
      ids.push(row.id as number);
      values.push(...confidential.map((field) => row[field]));
    }
  }
  return { ids, values };
}

/** The texts in a value, which may be a list or the values of custom fields. */
function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/** The IP addresses that no other customer has used. Many sites share the address of their host. */
async function loadOwnAddresses(tx: Db, customerId: number): Promise<string[]> {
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
    const { store, trafficRecorder, scrubImports, eraseFromSources } = this.dependencies;
    authorize(actor, customerKind.write);
    await trafficRecorder.flush();
    const erase = async (write: Write): Promise<Result<number>> => {
      const found = await write.find(customerKind, id);
      if (!found.ok) return found;
      const customer = found.value;
      const { tx } = write;
      const owned = await loadOwnedRecords(tx, customer.id);
      const addresses = await loadOwnAddresses(tx, customer.id);

      // An imported file has its shop's ids without their source.
      const shopIds = customer.sourceIds.flatMap((id) =>
        id.startsWith(`${ARS_SOURCE}:`) ? [] : id.slice(id.indexOf(":") + 1),
      );
      const { name, externalId, sourceIds, custom } = customer;
      const others = textsIn([name, externalId, sourceIds, shopIds, custom, owned.values, addresses]);
      await scrubImports(write, { emails: emailsOf(customer), others });
      // A request with no key or a mistyped one names no customer. It counts as theirs if it came from their own address.
      const theirTries = and(isNull(downloads.customerId), isAnyOf(downloads.address, addresses));
      await tx
        .update(downloads)
        .set({ customerId: null, downloadIdId: null, address: null, userAgent: null, site: null })
        .where(or(eq(downloads.customerId, customer.id), theirTries));
      const recordIds = [customer.id, ...owned.ids];
      await tx.update(auditEntries).set({ changes: [], label: null }).where(isAnyOf(auditEntries.recordId, recordIds));

      for (const eraseFrom of eraseFromSources) await eraseFrom(write, customer);
      const removed = await write.remove(customerKind, customer, { cascade: true });
      write.audit({ action: "customer.erase", recordId: customer.id });
      return removed.ok ? success(customer.id) : removed;
    };
    return store.write(actor, erase, { bulk: true, locks: ["catalogue", "traffic"] });
  }
}
