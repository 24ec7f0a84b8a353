// Statements on all the values of one field.
import { not, sql, type SQL } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import { customers, downloadIds } from "../../platform/db/tables/access.js";
import { categories, items, releases } from "../../platform/db/tables/catalogue.js";
import type { CustomisableKind } from "../../platform/records/custom-values.js";
import type { Dependents, Write } from "../../platform/records/record-kind.js";
import type { FieldDefinition } from "./custom-field.js";
import type { FieldValue } from "./value-schemas.js";

type FieldName = Pick<FieldDefinition, "recordKind" | "key">;

export const tables = {
  category: categories,
  release: releases,
  item: items,
  customer: customers,
  downloadId: downloadIds,
};

/** Each kind of record in the users' words, in the plural. */
export const nouns: Record<CustomisableKind, string> = {
  category: "categories",
  release: "releases",
  item: "items",
  customer: "customers",
  downloadId: "Download IDs",
};

const hasValue = (key: string) => sql`(custom ? ${key})`;

export function holdersOf({ recordKind, key }: FieldName): Dependents {
  return { noun: `values on ${nouns[recordKind]}`, table: tables[recordKind], where: hasValue(key) };
}

/** A primary Download ID never needs a value, and isn't counted. */
export function countWithoutValue(db: Db, { recordKind, key }: FieldName): Promise<number> {
  const isExempt = recordKind === "downloadId" ? downloadIds.primary : sql`false`;
  return db.$count(tables[recordKind], not(sql`(${hasValue(key)} or ${isExempt})`));
}

/** Each value once, the most common first, with the number of records that hold it. */
export async function distinctValues(
  db: Db,
  { recordKind, key }: FieldName,
): Promise<{ value: FieldValue; count: number }[]> {
  const rows = await db.execute<{ json: string; count: number }>(sql`
    select (custom -> ${key}::text)::text as json, count(*)::int as count
    from ${tables[recordKind]} where ${hasValue(key)} group by 1 order by 2 desc, 1`);
  return rows.map(({ json, count }) => ({ value: JSON.parse(json) as FieldValue, count }));
}

function revise(custom: SQL, now: Date): SQL {
  return sql`custom = ${custom}, revision = revision + 1, updated_at = ${now.toISOString()}::timestamptz`;
}

export async function replaceValues(
  { tx, now }: Write,
  { recordKind, key }: FieldName,
  pairs: [from: FieldValue, to: FieldValue][],
): Promise<void> {
  if (pairs.length === 0) return;
  await tx.execute(sql`
    update ${tables[recordKind]} set ${revise(sql`custom || jsonb_build_object(${key}::text, pair -> 1)`, now)}
    from jsonb_array_elements(${JSON.stringify(pairs)}::jsonb) as pair where custom -> ${key}::text = pair -> 0`);
}

export async function removeValues({ tx, now }: Write, { recordKind, key }: FieldName): Promise<void> {
  await tx.execute(
    sql`update ${tables[recordKind]} set ${revise(sql`custom - ${key}::text`, now)} where ${hasValue(key)}`,
  );
}
