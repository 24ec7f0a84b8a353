import { eq } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { ifPresent, type Condition } from "../../platform/records/conditions.js";
import type { ArsKind } from "../ars-names.js";
import type { Call } from "./resource.js";

export function hasArsId({ translation }: Call, column: PgColumn, kind: ArsKind, arsId: string | undefined): Condition {
  return ifPresent(arsId, (id) => eq(column, translation.names.recordId(kind, Number(id))));
}

export function isFlagged(column: PgColumn, flag: string | undefined): Condition {
  return ifPresent(flag, (value) => eq(column, value === "1"));
}
