import { Column, is, type SQLWrapper } from "drizzle-orm";
import { mapInSlices } from "../../runtime/map-in-slices.js";
import type { Db } from "./database.js";

type Select<Row> = SQLWrapper & { _: { selectedFields: object; result: Row[] } };

/**
 * Runs a select that may have very many rows. Drizzle would turn them all into objects in one turn of the event loop.
 * The selection must be flat, and its columns must have distinct names in SQL.
 */
export async function selectInSlices<Row>(db: Db, select: Select<Row>): Promise<Row[]> {
  const fields = Object.entries(select._.selectedFields).map(([name, field]) => ({
    name,
    column: is(field, Column) ? field : undefined,
  }));
  // A copy of one object takes a quarter of the memory of an object that is built field by field.
  const blank: Record<string, unknown> = { ...Object.fromEntries(fields.map(({ name }) => [name, null])) };
  const stored = (await db.execute(select.getSQL())) as object[];
  return mapInSlices(stored, (each) => {
    const values: unknown[] = Object.values(each);
    if (values.length !== fields.length) throw new Error("Two of the selected columns have the same name.");
    const row = { ...blank };
    fields.forEach(({ name, column }, index) => {
      const value = values[index];
      row[name] = column && value !== null ? column.mapFromDriverValue(value) : value;
    });
    return row as Row;
  });
}
