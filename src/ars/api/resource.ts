import type { Actor } from "../../platform/records/permissions.js";
import type { RecordKind, StoredRecord, Write } from "../../platform/records/record-kind.js";
import type { Result } from "../../platform/records/result.js";
import type { ArsIds } from "../ars-ids.js";
import type { ArsDirectories } from "../directories.js";
import type { FileDependencies } from "../import/received-files.js";
import type { Fields } from "./request-body.js";
import type { Translation } from "./translation.js";

export interface ApiDependencies extends FileDependencies {
  maxPageSize: number;
  arsIds: ArsIds;
  arsDirectories: ArsDirectories;
}

export interface Call extends ApiDependencies {
  actor: Actor;
  translation: Translation;
}

export interface Change<Row> {
  fields: Fields;
  /** Both are absent for a new record. */
  current?: Row;
  shown?: Fields;
}

/** How one kind of record looks to ARS's clients. */
export interface Resource<Row extends StoredRecord> {
  kind: RecordKind<Row>;
  attributes(call: Call, rows: Row[]): Promise<Fields[]> | Fields[];
  /** Does the work that must precede the transaction, and returns the step to run inside it. Absent for a read-only resource. */
  prepare?(call: Call, change: Change<Row>): Promise<Save<Row>> | Save<Row>;
}

export type Save<Row> = (write: Write, before: Row | null) => Promise<Result<Row>>;
