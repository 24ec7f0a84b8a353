import { getTableColumns, is, SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { omit } from "es-toolkit";
import type { z } from "zod";
import type { Db } from "../db/database.js";
import { columnOf, matchesAnyRow } from "../db/row-sets.js";
import { isSameValue } from "./field-schemas.js";
import { PendingRecord, type RecordKind, type SaveRequest, type StoredRecord } from "./record-kind.js";
import type { Failure } from "./result.js";
import { validate } from "./validate.js";

type Values = Record<string, unknown>;

const updateSchemas = new WeakMap<z.ZodObject, z.ZodObject>();

function updateSchemaOf(schema: z.ZodObject): z.ZodObject {
  const partial = updateSchemas.get(schema) ?? schema.partial();
  updateSchemas.set(schema, partial);
  return partial;
}

function defaultOf(column: PgColumn): unknown {
  return column.default === undefined || is(column.default, SQL) ? null : column.default;
}

/** Decides what null and empty text mean, which is the same for every kind of record. */
function normaliseBlanks(columns: Record<string, PgColumn>, input: object, before: object | null): Values {
  const normalised: Values = {};
  for (const [field, value] of Object.entries(input)) {
    const column = columns[field];
    const isNullable = column !== undefined && !column.notNull;
    if (value === undefined || (value === null && !isNullable && (!before || !column))) continue;
    if (field === "custom" && value === null) {
      normalised.custom = Object.fromEntries(
        Object.keys((before as Values).custom as Values).map((key) => [key, null]),
      );
      continue;
    }
    if (isNullable && typeof value === "string" && value.trim() === "") normalised[field] = null;
    // Clearing a list or a number restores its default. A switch, a status or a level has no cleared state, and the
    // schema refuses it: null must never mean public.
    else if (value === null && column && !["boolean", "string"].includes(column.dataType))
      normalised[field] = defaultOf(column);
    else normalised[field] = value;
  }
  return normalised;
}

/** A stored value may be past a limit that is newer than it. A client that sends it back as it is changes nothing. */
function validateUpdate(schema: z.ZodObject, given: Values, before: object) {
  const parsed = validate(schema, given);
  if (parsed.ok) return parsed;
  const pastLimit = parsed.errors.filter(({ code }) => code === "TOO_LONG" || code === "LIMIT_EXCEEDED");
  const unchanged = pastLimit
    .flatMap(({ field }) => field?.[0] ?? [])
    .filter((field) => isSameValue(given[field], (before as Values)[field]));
  return unchanged.length > 0 ? validate(schema, omit(given, unchanged)) : parsed;
}

/** Makes a function that checks one request against the kind's schema, and lays it over the old row or the defaults. */
export function pendingRecordMaker<Row extends StoredRecord>(kind: RecordKind<Row>, now: Date) {
  const columns: Record<string, PgColumn> = getTableColumns(kind.table);
  const defaults = Object.entries(columns).map(([field, column]) => [field, defaultOf(column)] as const);
  const blankRow = { ...Object.fromEntries(defaults), id: 0, createdAt: now, updatedAt: now };

  return ({
    before,
    input,
    derived = {},
    intent,
    prepared,
    absent,
  }: SaveRequest<Row>): PendingRecord<Row, unknown> | Failure => {
    const given = normaliseBlanks(columns, input, before);
    const parsed = before ? validateUpdate(updateSchemaOf(kind.schema), given, before) : validate(kind.schema, given);
    if (!parsed.ok) return parsed;
    const row: Values = { ...(before ?? blankRow) };
    // Custom values are merged, key by key, by their own check.
    for (const field in parsed.value) if (field in columns && field !== "custom") row[field] = parsed.value[field];
    const pending = new PendingRecord<Row, unknown>(
      before,
      parsed.value,
      derived,
      Object.assign(row, derived) as Row,
      intent,
    );
    pending.prepared = prepared;
    pending.absent = absent;
    for (const field of before ? (kind.fixed ?? []) : []) {
      if (!pending.changes(field) || field in derived) continue;
      pending.refuse("INVALID", field, `${field} can't be changed. Make a new ${kind.noun} instead.`);
    }
    return pending;
  };
}

export function changedFields<Row extends object>(before: Row, after: Row): (keyof Row & string)[] {
  const fields = Object.keys(after) as (keyof Row & string)[];
  return fields.filter((field) => before[field] !== after[field] && !isSameValue(before[field], after[field]));
}

function isKnownToBeFree({ absent, row }: PendingRecord<StoredRecord, unknown>, uniqueFields: readonly string[]) {
  const isClaimed = (field: string) => uniqueFields.includes(field) && absent?.[field] === row[field as "id"];
  return absent !== undefined && Object.keys(absent).every(isClaimed);
}

/** Refuses each record that would share a unique value with a stored record, or with an earlier one of the batch. */
export async function refuseDuplicates<Row extends StoredRecord>(
  db: Db,
  kind: RecordKind<Row>,
  batch: PendingRecord<Row, unknown>[],
) {
  for (const unique of kind.unique ?? []) {
    const { fields } = unique;
    const claims = batch.filter(
      (pending) =>
        pending.errors.length === 0 &&
        fields.some((field) => pending.changes(field)) &&
        fields.every((field) => pending.row[field] !== null),
    );
    if (claims.length === 0) continue;

    const keyOf = (row: object) => fields.map((field) => (row as Row)[field]).join("\0");
    const sought = claims.filter((pending) => !isKnownToBeFree(pending, fields)).map((pending) => pending.row);
    const holders =
      sought.length === 0
        ? []
        : await db
            .select(Object.fromEntries(fields.map((field) => [field, columnOf(kind.table, field)])))
            .from(kind.table)
            .where(matchesAnyRow(kind.table, fields, sought));
    const taken = new Set(holders.map(keyOf));
    for (const pending of claims) {
      const key = keyOf(pending.row);
      if (taken.has(key)) pending.refuse("TAKEN", fields.at(-1) ?? "id", unique.message(pending.row));
      taken.add(key);
    }
  }
}
