import { arrayContains, eq, or } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { z } from "zod";
import type { Condition } from "./conditions.js";
import { alias } from "./field-schemas.js";
import type { PendingRecord } from "./record-kind.js";

export interface Aliased {
  id: number;
  alias: string;
  formerAliases: string[];
}

export const formerAliases = z.array(alias).max(1000).optional();

/** True of the row that has this alias, or once had it. */
export function rowAnswersTo(table: Record<"alias" | "formerAliases", PgColumn>, text: string): Condition {
  const wanted = alias.safeParse(text).data ?? "";
  return or(eq(table.alias, wanted), arrayContains(table.formerAliases, [wanted]));
}

/** Remembers replaced aliases, and refuses any that another record holds or held. */
export function keepFormerAliases<Row extends Aliased>(
  batch: PendingRecord<Row, unknown>[],
  stored: Aliased[],
  noun: string,
): void {
  const holders = new Map(
    stored.flatMap((record) => [record.alias, ...record.formerAliases].map((name) => [name, record])),
  );
  for (const pending of batch) {
    const { before, row } = pending;
    const former = new Set([...(before ? [...before.formerAliases, before.alias] : []), ...row.formerAliases]);
    former.delete(row.alias);
    row.formerAliases = [...former];

    for (const name of [row.alias, ...former]) {
      const holder = holders.get(name);
      if (!holder || holder.id === before?.id) continue;
      const reason = holder.alias === name ? "has" : "once had, and still answers to,";
      pending.refuse("TAKEN", "alias", `Another ${noun} ${reason} the alias "${name}". Choose another alias.`);
    }
    if (pending.errors.length === 0) for (const name of [row.alias, ...former]) holders.set(name, row);
  }
}
