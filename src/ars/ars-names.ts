import { and, eq } from "drizzle-orm";
import type { Db } from "../platform/db/database.js";
import { insertStatement, isAnyOf } from "../platform/db/row-sets.js";
import { arsRecords, type arsKinds } from "../platform/db/tables/ars.js";
import type { Write } from "../platform/records/record-kind.js";

export type ArsKind = (typeof arsKinds)[number];
export type ArsRecord = typeof arsRecords.$inferSelect;
type Name = Omit<ArsRecord, "imported">;

export const ARS_CACHE_TAG = "ars";

/** From here up, an id in an ARS URL or in the JSON:API is the record's own. */
export const FIRST_NATIVE_ID = 1_000_000_000;

/** The alias that ARS would make of a version or a file name. */
export function defaultAlias(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "");
}

/** ARS's ids and aliases of all records, in both directions. */
export class ArsNames {
  private readonly byArsId = new Map<string, Name>();
  private readonly byRecordId = new Map<number, Name>();
  private readonly categoriesByAlias = new Map<string, number>();

  constructor(names: Name[]) {
    for (const name of names) {
      this.byArsId.set(`${name.kind} ${name.arsId}`, name);
      // Several view levels or environments may be one record here. It goes by the lowest of their ids.
      if (!this.byRecordId.has(name.recordId)) this.byRecordId.set(name.recordId, name);
      if (name.kind === "category" && name.alias) this.categoriesByAlias.set(name.alias, name.recordId);
    }
  }

  /** An unknown id gives 0, which no record has. */
  recordId(kind: ArsKind, arsId: number): number {
    if (!Number.isSafeInteger(arsId)) return 0;
    return arsId >= FIRST_NATIVE_ID ? arsId : (this.byArsId.get(`${kind} ${arsId}`)?.recordId ?? 0);
  }

  arsId(recordId: number): number {
    return this.byRecordId.get(recordId)?.arsId ?? recordId;
  }

  alias(recordId: number): string | undefined {
    return this.byRecordId.get(recordId)?.alias ?? undefined;
  }

  categoryOf(recordId: number): number | undefined {
    return this.byRecordId.get(recordId)?.categoryId ?? undefined;
  }

  categoryByAlias(alias: string): number | undefined {
    return this.categoriesByAlias.get(alias);
  }
}

export async function loadArsNames(db: Db, onlyKind?: ArsKind): Promise<ArsNames> {
  const { kind, arsId, recordId, categoryId, alias } = arsRecords;
  const names = db.select({ kind, arsId, recordId, categoryId, alias }).from(arsRecords);
  return new ArsNames(await names.where(onlyKind && eq(kind, onlyKind)).orderBy(arsId));
}

export async function saveArsRecords(write: Write, kind: ArsKind, records: Omit<ArsRecord, "kind">[]): Promise<void> {
  if (records.length === 0) return;
  const arsIds = records.map((record) => record.arsId);
  await write.tx.delete(arsRecords).where(and(eq(arsRecords.kind, kind), isAnyOf(arsRecords.arsId, arsIds)));
  const rows = records.map((record) => ({ ...record, kind }));
  await write.tx.execute(
    insertStatement(arsRecords, ["kind", "arsId", "recordId", "categoryId", "alias", "imported"], rows),
  );
  write.invalidate(ARS_CACHE_TAG);
}

/** Keeps the alias that a client chose for a release or an item, where it isn't the one that the name makes. */
export async function saveAlias(
  write: Write,
  names: ArsNames,
  kind: "release" | "item",
  { id, categoryId, name }: { id: number; categoryId: number; name: string },
  given: string | undefined,
): Promise<void> {
  const alias = defaultAlias(given ?? "").slice(0, 255);
  if (!alias || alias === (names.alias(id) ?? defaultAlias(name))) return;
  const isThis = and(eq(arsRecords.kind, kind), eq(arsRecords.recordId, id));
  const updated = await write.tx.update(arsRecords).set({ alias }).where(isThis).returning();
  if (updated.length > 0) write.invalidate(ARS_CACHE_TAG);
  else await saveArsRecords(write, kind, [{ arsId: id, recordId: id, categoryId, alias, imported: {} }]);
}
