import { sql, type SQL } from "drizzle-orm";
import { partition } from "es-toolkit";
import type { z } from "zod";
import { columnOf, matchesAnyRow } from "../../platform/db/row-sets.js";
import { isStorable } from "../../platform/records/field-schemas.js";
import { reaches } from "../../platform/records/permissions.js";
import type { RecordKind, Write } from "../../platform/records/record-kind.js";
import { groupBy } from "../../runtime/group-by.js";
import { allOf } from "../../runtime/text.js";
import type { AnyRecord, Field } from "../entities/entity.js";
import type { MergeRow } from "./merge-row.js";
import type { MergeContext } from "./merge.js";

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
async function findCandidates(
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
  if (found.length === 0) for (const { row, probe } of probes) row.absent = probe;
  const reached = found.filter((record) => !categoryField || reaches(write.actor, Number(record[categoryField])));
  const stored = groupBy(reached, (record) =>
    keyOf(customKey === null ? record : { [property]: (record.custom as Probe)[customKey] }),
  );
  return [...groupBy(probes, (each) => each.key)].map(([each, group]) => [
    group.map(({ row }) => row),
    stored.get(each) ?? [],
  ]);
}

const listed = (fields: Field[]) => allOf(fields.map((field) => field.name));

async function matchBy({ write, plan, seen }: MergeContext, rows: MergeRow[], key: Field[]): Promise<void> {
  const last = key.at(-1)?.name ?? null;
  const { kind } = plan.entity;
  for (const [group, stored] of await findCandidates(write, kind, key, rows)) {
    const [before = null] = stored;
    for (const [index, row] of group.entries()) {
      if (stored.length > 1) {
        const message = `${stored.length} records have this ${listed(key)}. Match on something that only one has.`;
        row.refuse("AMBIGUOUS", last, message);
      } else if (index > 0 || (before && seen.has(before.id))) {
        row.refuse("TAKEN", last, `An earlier row has the same ${listed(key)}. Keep one of the two.`);
      } else if (!before && last === "id") {
        row.refuse("NOT_FOUND", last, `No ${kind.noun} has this id. Leave it empty to add one.`);
      } else row.before = before;
    }
    if (before) seen.add(before.id);
  }
}

/** Finds the stored record that each row is about. A row that lacks a part of `key` is matched by `fallbackKey`. */
export async function matchRows(merge: MergeContext, rows: MergeRow[], key: Field[], fallbackKey: Field[] = []) {
  const gives = (fields: Field[]) => (row: MergeRow) =>
    fields.length > 0 && fields.every(({ property }) => (row.properties[property] ?? null) !== null);
  const [keyed, others] = partition(rows, gives(key));
  const [withFallback, keyless] = partition(others, gives(fallbackKey));
  await matchBy(merge, keyed, key);
  await matchBy(merge, withFallback, fallbackKey);
  for (const row of keyless) {
    const missing = key.find(({ name, property }) => (row.values[name] ?? row.properties[property] ?? null) === null);
    row.refuse("REQUIRED", missing?.name ?? null, `Rows are told apart by ${listed(key)}. Fill this in.`);
  }
}
