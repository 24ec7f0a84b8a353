import { sql, type SQL } from "drizzle-orm";
import type { z } from "zod";
import { columnOf, matchesAnyRow } from "../../platform/db/row-sets.js";
import { isStorable } from "../../platform/records/field-schemas.js";
import { reaches } from "../../platform/records/permissions.js";
import type { RecordKind, Write } from "../../platform/records/record-kind.js";
import { groupBy } from "../../runtime/group-by.js";
import type { AnyRecord, Field } from "../entities/entity.js";
import type { MergeRow } from "./merge-row.js";

type Probe = Record<string, unknown>;

/** A value is looked for as it would be stored. One that can't be stored matches nothing, and saving it says why. */
function asStored(value: unknown, rule: z.ZodType | undefined): unknown {
  if (rule) return rule.safeParse(value).data;
  return typeof value !== "string" ? value : isStorable(value) ? value.trim() : undefined;
}

function holdsAnyCustom(kind: RecordKind<AnyRecord>, key: string, values: unknown[]): SQL {
  const wanted = JSON.stringify(values.flatMap((value) => (value === undefined ? [] : { [key]: value })));
  return sql`${columnOf(kind.table, "custom")} @> any(array(select jsonb_array_elements(${wanted}::jsonb)))`;
}

/** The rows that agree on the key, each group with the stored records that have it. */
export async function findCandidates(
  write: Write,
  kind: RecordKind<AnyRecord>,
  key: Field[],
  rows: MergeRow[],
): Promise<[MergeRow[], AnyRecord[]][]> {
  if (rows.length === 0) return [];
  const { table, schema, categoryField } = kind;
  const shape = schema.shape as Record<string, z.ZodType | undefined>;
  // An item's release tells its category.
  const fields = key.length > 1 ? key.filter(({ property }) => shape[property]) : key;
  const properties = fields.map(({ property }) => property);
  const keyOf = (probe: Probe) => JSON.stringify(properties.map((property) => probe[property]));

  const probes = rows.map((row) => {
    const probe: Probe = {};
    for (const { property, reference } of fields)
      probe[property] = asStored(row.properties[property], reference ? undefined : shape[property]);
    return { row, probe, key: Object.values(probe).includes(undefined) ? `row ${row.number}` : keyOf(probe) };
  });
  const [{ property = "", customKey = null } = {}] = fields;
  const wanted =
    customKey === null
      ? matchesAnyRow(
          table,
          properties,
          probes.map(({ probe }) => probe),
        )
      : holdsAnyCustom(
          kind,
          customKey,
          probes.map(({ probe }) => probe[property]),
        );
  const found = (await write.tx.select().from(table).where(wanted)) as AnyRecord[];
  const reached = found.filter((record) => !categoryField || reaches(write.actor, Number(record[categoryField])));
  const stored = groupBy(reached, (record) =>
    keyOf(customKey === null ? record : { [property]: (record.custom as Probe)[customKey] }),
  );
  return [...groupBy(probes, (each) => each.key)].map(([each, group]) => [
    group.map(({ row }) => row),
    stored.get(each) ?? [],
  ]);
}
