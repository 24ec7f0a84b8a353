import { and, eq } from "drizzle-orm";
import { arsRecords } from "../../platform/db/tables/ars.js";
import type { Write } from "../../platform/records/record-kind.js";
import { ARS_TOPIC, defaultAlias, saveArsRecords, type ArsNames } from "../ars-names.js";

/** Keeps the alias that a client chose for a release or an item, where it isn't the one that the name makes. */
export async function saveAlias(
  write: Write,
  names: ArsNames,
  kind: "release" | "item",
  record: { id: number; categoryId: number; name: string },
  given: string | undefined,
): Promise<void> {
  const { id, categoryId, name } = record;
  const alias = defaultAlias(given ?? "").slice(0, 255);
  if (!alias || alias === (names.alias(id) ?? defaultAlias(name))) return;
  const isThis = and(eq(arsRecords.kind, kind), eq(arsRecords.recordId, id));
  const updated = await write.tx.update(arsRecords).set({ alias }).where(isThis).returning();
  if (updated.length > 0) write.invalidate(ARS_TOPIC);
  else await saveArsRecords(write, kind, [{ arsId: id, recordId: id, categoryId, alias, imported: {} }]);
}
