import type { SQL } from "drizzle-orm";
import type { Config } from "../../config.js";
import type { Parameters } from "../../api/http/query.js";
import type { Condition } from "../../platform/records/conditions.js";
import type { Actor } from "../../platform/records/permissions.js";
import type { RecordKind, StoredRecord, Write } from "../../platform/records/record-kind.js";
import type { Result } from "../../platform/records/result.js";
import type { ArsIds } from "../ars-ids.js";
import type { ArsDirectories } from "../directories.js";
import type { FileDependencies } from "../import/received-files.js";
import type { Fields } from "./request-body.js";
import type { Translation } from "./translation.js";

export interface ApiDependencies extends FileDependencies {
  config: Config;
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
  order: SQL[];
  where(call: Call, parameters: Parameters): Condition[];
  attributes(call: Call, rows: Row[]): Promise<Fields[]> | Fields[];
  /** Does what must come before the transaction, and answers with the rest. A resource without it is only read. */
  prepare?(call: Call, change: Change<Row>): Promise<Save<Row>> | Save<Row>;
}

export type Save<Row> = (write: Write, before: Row | null) => Promise<Result<Row>>;
