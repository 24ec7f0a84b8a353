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

function hasAnyCustomValue(kind: RecordKind<AnyRecord>, key: string, probes: Probe[]): SQL {
  const values = probes.flatMap((probe) => Object.values(probe)).filter((value) => value !== undefined);
  const json = JSON.stringify(values.map((value) => ({ [key]: value })));
  return sql`${columnOf(kind.table, "custom")} @> any(array(select jsonb_array_elements(${json}::jsonb)))`;
}

/** Groups the rows by their key, and finds the stored records that have each key. */
export async function findCandidates(
  write: Write,
  kind: RecordKind<AnyRecord>,
  key: Field[],
  rows: MergeRow[],
): Promise<[MergeRow[], AnyRecord[]][]> {
  if (rows.length === 0) return [];
  const { table, schema, categoryField } = kind;
  const shape = schema.shape as Record<string, z.ZodType | undefined>;
  // An item's key has its category, which its release implies and its schema lacks.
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
  const sought = probes.map(({ probe }) => probe);
  const where =
    customKey === null ? matchesAnyRow(table, properties, sought) : hasAnyCustomValue(kind, customKey, sought);
  const found = (await write.tx.select().from(table).where(where)) as AnyRecord[];
  const reached = found.filter((record) => !categoryField || reaches(write.actor, Number(record[categoryField])));
  const stored = groupBy(reached, (record) =>
    keyOf(customKey === null ? record : { [property]: (record.custom as Probe)[customKey] }),
  );
  return [...groupBy(probes, (each) => each.key)].map(([each, group]) => [
    group.map(({ row }) => row),
    stored.get(each) ?? [],
  ]);
}
