import { Args, Ctx, FieldResolver, InputType, Int, ObjectType, Resolver, Root } from "type-graphql";
import type { RowOutcome } from "../../platform/db/tables/transfer.js";
import type { EntityName } from "../../transfer/entities/entity.js";
import type { ImportRun } from "../../transfer/import/import-runs.js";
import type { DateOrder } from "../../transfer/options.js";
import { listOf } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { Always, Maybe } from "./kit/fields.js";
import { recordQueries } from "./kit/record-resolvers.js";
import { NodeType } from "./kit/record-types.js";
import { DateTime } from "./kit/scalars.js";
import { TransferEntity } from "./transfer-fields.js";
import { DateOrderEnum } from "./transfer-options.js";

const ImportStatus = enumOf<ImportRun["status"]>("ImportStatus", "Where an import stands.", {
  running: "It is being read or merged, and nothing of it shows yet.",
  succeeded: "It is stored, or for a dry run, it would be.",
  failed: "Nothing was imported.",
});

const outcomes: Record<RowOutcome, string> = {
  added: "A record was made.",
  updated: "A record was changed.",
  unchanged: "The record had these values already.",
  skipped: "The options leave it out, it is unpaid or outdone by another row, or it is a stored file.",
  rejected: "It has a problem.",
  revoked: "The file lacks this entitlement, or its status ends it, so it was revoked.",
};
const ImportOutcome = enumOf("ImportOutcome", "What became of a row, or in a dry run, what would.", outcomes);

@ObjectType({ description: "How many rows had each outcome. A failed import has only `rows` and `rejected`." })
class ImportCounts {
  @Always(() => Int, "The rows that were read.")
  rows!: number;

  @Always(() => Int, "The categories, releases and customers that `createMissing` made.")
  createdMissing!: number;
}
for (const [name, meaning] of Object.entries(outcomes)) Always(() => Int, meaning)(ImportCounts.prototype, name);

@ObjectType({ description: "One value of a row, as it was understood." })
class ImportValue {
  @Always(() => String, "The field's name.")
  field!: string;

  @Maybe(() => String, "The value, with any key redacted. Null empties the field.")
  value!: string | null;
}

@ObjectType({ description: "One row of a file, as it was understood." })
class ImportRow {
  @Always(() => Int, "Its number as a spreadsheet shows it. In JSON and XML, its place among the records.")
  row!: number;

  @Always(() => ImportOutcome, "What became of it.")
  outcome!: RowOutcome;

  @Always(() => [ImportValue], "The fields that it gives.")
  values!: ImportValue[];
}

@ObjectType("ImportEntry", { description: "One line of an import's report." })
class ImportEntryType {
  @Maybe(() => Int, "The row that it is about. Null for the file as a whole.")
  row!: number | null;

  @Maybe(() => ImportOutcome, "What became of the row. Null for a warning.")
  outcome!: RowOutcome | null;

  @Maybe(() => String, "The column at fault, as the file spells it.")
  column!: string | null;

  @Maybe(() => String, "The value at fault, with any key redacted.")
  value!: string | null;

  @Maybe(() => String, "A problem's `UserErrorCode`, or a warning's `WarningCode`.")
  code!: string | null;

  @Always(() => String, "The cause and the cure, or in the log, the record's key.")
  message!: string;
}

@InputType({ description: "Conditions on the lines of a report." })
class ImportEntryFilter {
  @Maybe(() => String, "Text in the column, the value or the message.")
  search?: string;

  @Maybe(() => ImportOutcome, "What became of the row.")
  outcome?: RowOutcome;
}

@ObjectType({ description: "How a file was read, as given or as detected. Save these with a template's options." })
export class ImportReading {
  @Maybe(() => String, "Its encoding, unless it is a workbook.")
  encoding!: string | null;

  @Maybe(() => DateOrderEnum, "The order of day and month. Null where no date needed or showed one.")
  dateOrder!: DateOrder | null;

  @Maybe(() => String, "A point or a comma. Null where no number showed one.")
  decimalSeparator!: string | null;
}

@ObjectType("ImportRun", { implements: NodeType, description: "One import, with its progress and its report." })
export class ImportRunType extends NodeType {
  @Always(() => TransferEntity, "What it imports.")
  entity!: EntityName;

  @Maybe(() => String, "The file's name. Null for text in the mutation.")
  filename!: string | null;

  @Maybe(() => String, "The name of its template.")
  template!: string | null;

  @Always(() => Boolean, "Whether it only shows what would happen.")
  dryRun!: boolean;

  @Always(() => String, "The name of the token that started it.")
  tokenName!: string;

  @Always(() => ImportStatus, "Where it stands.")
  status!: ImportRun["status"];

  @Always(() => Int, "How far it has come, from 0 to 100.")
  percentDone!: number;

  @Always(() => ImportCounts, "Its counts so far.")
  counts!: ImportCounts;

  @Always(() => [ImportRow], "The first 20 rows, once it has ended.")
  preview!: ImportRow[];

  @Maybe(() => String, "Why nothing was imported.")
  failureReason!: string | null;

  @Always(() => Boolean, "Whether it failed only for want of `confirm`. `failureReason` then says what it would do.")
  needsConfirmation!: boolean;

  @Maybe(() => ImportReading, "How its file was read. Null until that is done.")
  reading!: ImportReading | null;

  @Always(() => DateTime, "When it began.")
  startedAt!: Date;

  @Maybe(() => DateTime, "When it ended.")
  finishedAt!: Date | null;
}

@InputType({ description: "Conditions on imports." })
class ImportRunFilter {
  @Maybe(() => TransferEntity, "What it imports.")
  entity?: EntityName;

  @Maybe(() => ImportStatus, "Where it stands.")
  status?: ImportRun["status"];

  @Maybe(() => Boolean, "Whether it is a dry run.")
  dryRun?: boolean;
}

const entries = listOf({
  name: "ImportEntry",
  type: ImportEntryType,
  filter: ImportEntryFilter,
  orderBy: { id: "Its place in the report, which follows the file." },
  orderNames: { id: "POSITION" },
});
const KEPT = "once it has ended. Without `detailedLog`, the first 10,000 are kept.";

@Resolver(() => ImportRunType)
class ImportReport {
  @FieldResolver(() => entries.Connection, { description: `Why rows or the file were rejected, ${KEPT}` })
  problems(@Root() run: ImportRun, @Args(() => entries.Arguments) page: object, @Ctx() { actor, importRuns }: Context) {
    return importRuns.entriesOf(actor, run, "problem", page);
  }

  @FieldResolver(() => entries.Connection, { description: `What was accepted but deserves a look, ${KEPT}` })
  warnings(@Root() run: ImportRun, @Args(() => entries.Arguments) page: object, @Ctx() { actor, importRuns }: Context) {
    return importRuns.entriesOf(actor, run, "warning", page);
  }

  @FieldResolver(() => entries.Connection, {
    description: "The entitlements that it revoked, and with `detailedLog`, the outcome of every valid row.",
  })
  log(@Root() run: ImportRun, @Args(() => entries.Arguments) page: object, @Ctx() { actor, importRuns }: Context) {
    return importRuns.entriesOf(actor, run, "outcome", page);
  }
}

export const importRunResolvers = [
  ImportReport,
  recordQueries({
    name: "importRun",
    noun: "import",
    type: ImportRunType,
    service: (context) => context.importRuns,
    plural: "importRuns",
    listDescription: "The imports of the entities that the token may import, newest first.",
    list: listOf({
      name: "ImportRun",
      type: ImportRunType,
      filter: ImportRunFilter,
      orderBy: { startedAt: "When it began." },
    }),
  }),
];
