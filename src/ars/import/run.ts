import type { Category, Item, Release, UpdateStream } from "../../catalogue/rows.js";
import type { ImportedUser } from "../../platform/db/tables/ars.js";
import type { RecordKind, SaveRequest, StoredRecord, Write } from "../../platform/records/record-kind.js";
import { failure, Refusal, type UserError } from "../../platform/records/result.js";
import type { ImportFrame, Notices, Tally } from "../../transfer/import-frame.js";
import type { ArsCustomer, ArsExtract } from "../extract.js";
import type { ImportReport } from "../report.js";
import type { PreparedTexts } from "./prepared-texts.js";

/** What every step of one import shares. */
export interface Run {
  frame: ImportFrame;
  write: Write;
  extract: ArsExtract;
  texts: PreparedTexts;
  report: ImportReport;
  exactPlatforms: boolean;
  /** Each subject is the name or the id of a record in ARS. */
  notices: Notices<string | number>;
}

/** The records that an import has saved, by their ids in ARS. */
export interface ImportedRecords {
  categories: Map<number, Category>;
  releases: Map<number, Release>;
  items: Map<number, Item>;
  streams: Map<number, UpdateStream>;
}

/** Ends the import, and takes all of it back. */
export function refuse(message: string): never {
  throw new Refusal(failure("INVALID", null, message));
}

/** Saves every request or refuses the import. `source` names the record in ARS that a request came from. */
export function saveAll<Row extends StoredRecord, Request extends SaveRequest<Row> & { source: string }>(
  { frame }: Run,
  kind: RecordKind<Row>,
  requests: Request[],
  tally?: Tally,
) {
  const explain = (error: UserError, { source }: Request) => ({ ...error, message: `${source}: ${error.message}` });
  return frame.saveAll(kind, requests, { tally, explain });
}

/** A Joomla user who is a customer here. */
export interface CustomerFromArs {
  user: Pick<ArsCustomer, "id" | "keys" | "levels">;
  customerId: number;
  /** This import made the customer. */
  isNew: boolean;
  last: ImportedUser | undefined;
  /** What this import stores of the user, for the next one to read as `last`. Each step fills in its part. */
  next: ImportedUser;
}
