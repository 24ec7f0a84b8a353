import { eq, gte, lt, sql } from "drizzle-orm";
import { digestOf } from "../../runtime/signing.js";
import { shortened } from "../../runtime/text.js";
import type { Db } from "../db/database.js";
import { insertRows } from "../db/row-sets.js";
import { auditEntries, type FieldChange } from "../db/tables/system.js";
import { searchIn } from "./conditions.js";
import { tokenIdOf, type Actor } from "./permissions.js";
import type { AuditNote, GuardedTable, RecordKind, StoredRecord } from "./record-kind.js";

const BOOKKEEPING = new Set(["id", "revision", "createdAt", "updatedAt", "versionKey"]);
const MAX_VALUE = 200;

function display(value: unknown): string | null {
  if (value === null || value === undefined) return null;
  const text = typeof value === "string" ? value : value instanceof Date ? value.toISOString() : JSON.stringify(value);
  return shortened(text, MAX_VALUE);
}

export const auditLog: GuardedTable<typeof auditEntries.$inferSelect> = {
  noun: "entry of the audit log",
  table: auditEntries,
  read: "administer",
  defaultOrder: { field: "at", direction: "desc" },
  log: { indexedFilters: ["recordId", "since", "before"] },
  filters: {
    search: searchIn(
      auditEntries.action,
      auditEntries.label,
      auditEntries.tokenName,
      sql`jsonb_path_query_array(${auditEntries.changes}, '$[*].*')::text`,
    ),
    action: auditEntries.action,
    tokenId: auditEntries.tokenId,
    recordId: auditEntries.recordId,
    since: (date: Date) => gte(auditEntries.at, date),
    before: (date: Date) => lt(auditEntries.at, date),
  },
};

function callHashOf(actor: Actor): string | null {
  const key = actor.idempotencyKey;
  return key ? digestOf(`${tokenIdOf(actor)} ${key}`) : null;
}

/** Whether a write with the caller's idempotency key has been committed. */
export async function isRepeatedCall(tx: Db, actor: Actor): Promise<boolean> {
  const hash = callHashOf(actor);
  return hash !== null && (await tx.$count(auditEntries, eq(auditEntries.callHash, hash))) > 0;
}

/** Gathers the audit entries of one write. */
export class AuditTrail {
  private readonly entries: { action: string; recordId?: number; label?: string; changes: FieldChange[] }[] = [];

  note({ details = {}, ...entry }: AuditNote): void {
    const changes = Object.entries(details).map(([field, value]) => ({ field, from: null, to: display(value) }));
    this.entries.push({ ...entry, changes });
  }

  recordChange<Row extends StoredRecord>(
    kind: RecordKind<Row>,
    verb: string,
    before: Row | null,
    after: Row,
    fields: (keyof Row & string)[],
  ): void {
    const changes = fields
      .filter((field) => !BOOKKEEPING.has(field) && (before !== null || after[field] !== null))
      .map((field) => {
        const show = (value: unknown) =>
          display(value !== null && kind.confidential?.includes(field) ? "[redacted]" : value);
        return { field, from: before && show(before[field]), to: show(after[field]) };
      });
    this.entries.push({ action: `${kind.name}.${verb}`, recordId: after.id, label: kind.label?.(after), changes });
  }

  async store(tx: Db, actor: Actor, at: Date): Promise<void> {
    const rows = this.entries.map((entry, place) => ({
      ...entry,
      at,
      tokenId: tokenIdOf(actor),
      tokenName: actor.name,
      callHash: place === 0 ? callHashOf(actor) : null,
    }));
    await insertRows(
      tx,
      auditEntries,
      ["at", "tokenId", "tokenName", "action", "recordId", "label", "changes", "callHash"],
      rows,
    );
  }
}
