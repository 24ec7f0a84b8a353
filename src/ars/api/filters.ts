import { eq } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { given, type Condition } from "../../platform/records/conditions.js";
import type { ArsKind } from "../ars-names.js";
import type { Call } from "./resource.js";

export function hasArsId({ translation }: Call, column: PgColumn, kind: ArsKind, arsId: string | undefined): Condition {
  return given(arsId, (id) => eq(column, translation.names.recordId(kind, Number(id))));
}

export function isFlagged(column: PgColumn, flag: string | undefined): Condition {
  return given(flag, (value) => eq(column, value === "1"));
}
