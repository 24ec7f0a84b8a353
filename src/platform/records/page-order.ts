import { sql, type SQL } from "drizzle-orm";
import { columnOf, type TableWithId } from "../db/row-sets.js";
import { isStorable, moment } from "./field-schemas.js";
import { badQuery } from "./result.js";

export type Direction = "asc" | "desc";

type CursorValue = string | number | null;

/** The order of a list, by one column and then by id, and the cursors that mark a place in it. */
export class PageOrder<Row extends { id: number }> {
  private readonly column;

  constructor(
    private readonly table: TableWithId,
    private readonly field: keyof Row & string,
    private readonly direction: Direction,
  ) {
    this.column = columnOf(table, field);
  }

  get orderBy(): SQL {
    const direction = sql.raw(this.direction);
    return sql`${this.sortable(sql`${this.column}`)} ${direction}, ${this.table.id} ${direction}`;
  }

  /** The columns that a cursor is made from. */
  get columns() {
    return { [this.field]: this.column, id: this.table.id };
  }

  cursorOf(row: Row): string {
    return Buffer.from(JSON.stringify([this.field, row[this.field], row.id])).toString("base64url");
  }

  /** A cursor holds values and not a position, so rows that come and go meanwhile neither repeat nor hide others. */
  after(cursor: string): SQL {
    return this.compareWith(cursor, this.direction === "asc" ? ">" : "<");
  }

  /** The rows that `after` leaves out. */
  upTo(cursor: string): SQL {
    return this.compareWith(cursor, this.direction === "asc" ? "<=" : ">=");
  }

  private compareWith(cursor: string, operator: string): SQL {
    const [value, id] = this.readCursor(cursor);
    const typed = sql`${value === null ? null : String(value)}::text::${sql.raw(this.column.getSQLType())}`;
    return sql`(${this.sortable(sql`${this.column}`)}, ${this.table.id}) ${sql.raw(operator)} (${this.sortable(typed)}, ${id})`;
  }

  /** Text sorts without regard to case. A missing date sorts as the latest, and missing text as the first. */
  private sortable(value: SQL): SQL {
    const { dataType, notNull } = this.column;
    if (dataType === "string") return sql`slipway_lower(coalesce(${value}, ''))`;
    return dataType === "date" && !notNull ? sql`coalesce(${value}, 'infinity')` : value;
  }

  private readCursor(cursor: string): [CursorValue, number] {
    try {
      const [field, value, id] = JSON.parse(Buffer.from(cursor, "base64url").toString()) as unknown[];
      if (field === this.field && Number.isSafeInteger(id) && this.fits(value)) return [value, id as number];
    } catch {
      // Refused below, like any other text that is no cursor.
    }
    throw badQuery("after must be an endCursor of this list, in this order.");
  }

  private fits(value: unknown): value is CursorValue {
    if (value === null) return !this.column.notNull;
    if (this.column.dataType === "number") {
      return (
        Number.isSafeInteger(value) &&
        (this.column.getSQLType() === "bigint" || Math.abs(value as number) <= 2 ** 31 - 1)
      );
    }
    if (typeof value !== "string") return false;
    if (this.column.dataType !== "date") return isStorable(value);
    const date = new Date(value);
    return moment.safeParse(date).success && date.toISOString() === value;
  }
}
