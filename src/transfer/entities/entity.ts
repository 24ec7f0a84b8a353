import type { SQL } from "drizzle-orm";
import type { Permission } from "../../platform/records/permissions.js";
import type { GuardedTable, RecordKind, StoredRecord, TransferNames } from "../../platform/records/record-kind.js";
import type { CellRole } from "../values/cell-reader.js";
import type { TypedField } from "../values/value-type.js";

/** A record of any kind. An import knows its fields only by name. */
export type AnyRecord = StoredRecord & Record<string, unknown>;

export type Reference = "category" | "release" | "customer" | "stream";

/** One column of an import or an export. */
export interface Field extends TypedField {
  /** The record's property. */
  property: string;
  /** Set where a cell means more than its type says. */
  role?: CellRole;
  /** Set for a custom field, whose value is under this key in the record's `custom`. */
  customKey: string | null;
  /** The record that a cell names, where the property holds its id. */
  reference: Reference | null;
  /** A field that is not imported is the server's own. A file may still hold it, and rows can be matched on it. */
  isImported: boolean;
  isKey: boolean;
  isRequired: boolean;
  isExportedByDefault: boolean;
  /** What exporting it takes, beyond reading the entity. */
  read: Permission | null;
  /** Null for a field that steers an import and is not stored. */
  value: SQL | null;
  /** Set where the value doesn't sort as its text or number does. */
  sortKey: SQL | null;
}

/** A column of text that an import can set and that nothing stores, unless `facts` says otherwise. */
export function newField(name: string, facts: Partial<Field> = {}): Field {
  const plain = { name, property: name, type: "text", choices: [], customKey: null, reference: null } as const;
  const use = { isImported: true, isKey: false, isRequired: false, isExportedByDefault: false };
  return { ...plain, ...use, read: null, value: null, sortKey: null, ...facts };
}

export interface Entity extends Pick<TransferNames, "name" | "hasSecretKey" | "rising"> {
  source: GuardedTable<AnyRecord>;
  /** Null for an entity that is only exported. */
  kind: RecordKind<AnyRecord> | null;
  fields: Field[];
  /** The fields that stand in for the key in a row that leaves the server to make it, as a title does for an alias. */
  fallbackKey: Field[];
}

export type ImportableEntity = Entity & { kind: RecordKind<AnyRecord> };
