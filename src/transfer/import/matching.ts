import { partition } from "es-toolkit";
import { allOf } from "../../runtime/text.js";
import type { Field } from "../entities/entity.js";
import { findCandidates } from "./candidates.js";
import type { MergeRow } from "./merge-row.js";
import type { MergeContext } from "./merge.js";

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
