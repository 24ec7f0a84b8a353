import type { Write } from "../../platform/records/record-kind.js";
import { allOf } from "../../runtime/text.js";
import type { Field, ImportableEntity } from "../entities/entity.js";
import { findCandidates } from "./candidates.js";
import type { IdSet } from "../id-set.js";
import type { MergeRow } from "./merge-row.js";

const listed = (fields: Field[]) => allOf(fields.map((field) => field.name));

/** Finds the stored record that each row is about. `seen` holds the records that earlier rows were about. */
export class Matcher {
  private readonly key: Field[];

  constructor(
    private readonly write: Write,
    private readonly entity: ImportableEntity,
    private readonly matchOn: Field | null,
    private readonly seen: IdSet,
  ) {
    // An order's id means something only within its source.
    const isOrder = entity.name === "entitlements" && matchOn?.name === "external_id";
    const scope = entity.fields.filter(({ name }) => isOrder && name === "source");
    this.key = matchOn ? [...scope, matchOn] : entity.fields.filter((field) => field.isKey);
  }

  async match(rows: MergeRow[]): Promise<void> {
    const gives = (row: MergeRow, key: Field[]) =>
      key.every(({ property }) => (row.properties[property] ?? null) !== null);
    const keyed = rows.filter((row) => gives(row, this.key));
    await this.matchBy(this.key, keyed);
    if (keyed.length === rows.length) return;

    const others = rows.filter((row) => !gives(row, this.key));
    if (this.matchOn) return this.refuseKeyless(others, this.key);
    const { fallbackKey } = this.entity;
    const hasFallback = (row: MergeRow) => fallbackKey.length > 0 && gives(row, fallbackKey);
    await this.matchBy(fallbackKey, others.filter(hasFallback));
    this.refuseKeyless(
      others.filter((row) => !hasFallback(row)),
      this.key,
    );
  }

  private refuseKeyless(rows: MergeRow[], key: Field[]): void {
    for (const row of rows) {
      const missing = key.find(({ name, property }) => (row.values[name] ?? row.properties[property] ?? null) === null);
      row.refuse("REQUIRED", missing?.name ?? null, `Rows are told apart by ${listed(key)}. Fill this in.`);
    }
  }

  private async matchBy(key: Field[], rows: MergeRow[]): Promise<void> {
    const last = key.at(-1)?.name ?? null;
    const { noun } = this.entity.kind;
    for (const [group, stored] of await findCandidates(this.write, this.entity.kind, key, rows)) {
      const [before = null] = stored;
      for (const [index, row] of group.entries()) {
        if (stored.length > 1) {
          row.refuse(
            "AMBIGUOUS",
            last,
            `${stored.length} records have this ${listed(key)}. Match on something that only one has.`,
          );
        } else if (index > 0 || (before && this.seen.has(before.id))) {
          row.refuse("TAKEN", last, `An earlier row has the same ${listed(key)}. Keep one of the two.`);
        } else if (!before && last === "id") {
          row.refuse("NOT_FOUND", last, `No ${noun} has this id. Leave it empty to add one.`);
        } else row.before = before;
      }
      if (before) this.seen.add(before.id);
    }
  }
}
