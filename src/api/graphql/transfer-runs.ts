import { mapValues } from "es-toolkit";
import { Args, Ctx, FieldResolver, Int, ObjectType, Resolver, Root } from "type-graphql";
import type { RowOutcome } from "../../platform/db/tables/transfer.js";
import type { ImportRun } from "../../transfer/import/import-runs.js";
import { dateOrder } from "../../transfer/options.js";
import { filterType, listOf } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, NullableField, objectType } from "./kit/fields.js";
import { recordApi } from "./kit/record-api.js";
import { NodeType } from "./kit/record-types.js";
import { DateTime, JsonObject } from "./kit/scalars.js";
import { apiTypeOf } from "./kit/schema-types.js";
import { uses } from "./kit/services.js";
import { TransferEntity } from "./transfer-fields.js";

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

const ImportCounts = objectType(
  "ImportCounts",
  "How many rows had each outcome. A failed import has only `rows` and `rejected`.",
  {
    rows: NonNullField(() => Int, "The rows that were read."),
    createdMissing: NonNullField(() => Int, "The categories, releases and customers that `createMissing` made."),
    ...mapValues(outcomes, (meaning) => NonNullField(() => Int, meaning)),
  },
);

const ImportValue = objectType("ImportValue", "One value of a row, as it was understood.", {
  field: NonNullField(() => String, "The field's name."),
  value: NullableField(() => String, "The value, with any key redacted. Null empties the field."),
});

const ImportRow = objectType("ImportRow", "One row of a file, as it was understood.", {
  row: NonNullField(() => Int, "Its number as a spreadsheet shows it. In JSON and XML, its place among the records."),
  outcome: NonNullField(() => ImportOutcome, "What became of it."),
  values: NonNullField(() => [ImportValue], "The fields that it gives."),
});

const ImportEntryType = objectType("ImportEntry", "One line of an import's report.", {
  row: NullableField(() => Int, "The row that it is about. Null for the file as a whole."),
  outcome: NullableField(() => ImportOutcome, "What became of the row. Null for a warning."),
  column: NullableField(() => String, "The column at fault, as the file spells it."),
  value: NullableField(() => String, "The value at fault, with any key redacted."),
  code: NullableField(() => String, "A problem's `UserErrorCode`, or a warning's `WarningCode`."),
  message: NonNullField(() => String, "The cause and the cure, or in the log, the record's key."),
  params: NullableField(() => JsonObject, "Its `cause` and `cure`, where the message names an option."),
});

const ImportEntryFilter = filterType("ImportEntryFilter", "Conditions on the lines of a report.", {
  search: [String, "Text in the column, the value or the message."],
  outcome: [ImportOutcome, "What became of the row."],
});

const DateOrderEnum = apiTypeOf(dateOrder);

export const ImportReading = objectType(
  "ImportReading",
  "How a file was read, as given or as detected. Save these with a template's options.",
  {
    encoding: NullableField(() => String, "Its encoding, unless it is a workbook."),
    dateOrder: NullableField(
      () => DateOrderEnum,
      "The order of day and month. Null where no date needed or showed one.",
    ),
    decimalSeparator: NullableField(() => String, "A point or a comma. Null where no number showed one."),
  },
);

@ObjectType("ImportRun", { implements: NodeType, description: "One import, with its progress and its report." })
export class ImportRunType extends NodeType {
  @NonNullField(() => TransferEntity, "What it imports.")
  entity!: string;

  @NullableField(() => String, "The file's name. Null for text in the mutation.")
  filename!: string | null;

  @NullableField(() => String, "The name of its template.")
  template!: string | null;

  @NonNullField(() => Boolean, "Whether it only shows what would happen.")
  dryRun!: boolean;

  @NonNullField(() => String, "The name of the token that started it.")
  tokenName!: string;

  @NonNullField(() => ImportStatus, "Where it stands.")
  status!: ImportRun["status"];

  @NonNullField(() => Int, "How far it has come, from 0 to 100.")
  percentDone!: number;

  @NonNullField(() => ImportCounts, "Its counts so far.")
  counts!: ImportRun["counts"];

  @NonNullField(() => [ImportRow], "The first 20 rows, once it has ended.")
  preview!: ImportRun["preview"];

  @NullableField(() => String, "Why nothing was imported.")
  failureReason!: string | null;

  @NullableField(() => JsonObject, "The `cause` and `cure` of `failureReason`, where that names an option.")
  failureParams!: ImportRun["failureParams"];

  @NonNullField(
    () => Boolean,
    "Whether it failed only for want of `confirm`. `failureReason` then says what it would do.",
  )
  needsConfirmation!: boolean;

  @NullableField(() => ImportReading, "How its file was read. Null until that is done.")
  reading!: ImportRun["reading"];

  @NonNullField(() => DateTime, "When it began.")
  startedAt!: Date;

  @NullableField(() => DateTime, "When it ended.")
  finishedAt!: Date | null;
}

const ImportRunFilter = filterType("ImportRunFilter", "Conditions on imports.", {
  search: [String, "Text in the file's name or the token's name."],
  entity: [TransferEntity, "What it imports."],
  status: [ImportStatus, "Where it stands."],
  dryRun: [Boolean, "Whether it is a dry run."],
});

const entries = listOf("ImportEntry", ImportEntryType, {
  filter: ImportEntryFilter,
  orderBy: { id: "Its place in the report, which follows the file." },
  orderNames: { id: "POSITION" },
});
const KEPT = "once it has ended. Without `detailedLog`, the first 10,000 are kept.";

@Resolver(() => ImportRunType)
class ImportReport extends uses("importRuns") {
  @FieldResolver(() => entries.Connection, { description: `Why rows or the file were rejected, ${KEPT}` })
  problems(@Root() run: ImportRun, @Args(() => entries.Arguments) page: object, @Ctx() { actor }: Context) {
    return this.importRuns.listEntries(actor, run, "problem", page);
  }

  @FieldResolver(() => entries.Connection, { description: `What was accepted but deserves a look, ${KEPT}` })
  warnings(@Root() run: ImportRun, @Args(() => entries.Arguments) page: object, @Ctx() { actor }: Context) {
    return this.importRuns.listEntries(actor, run, "warning", page);
  }

  @FieldResolver(() => entries.Connection, {
    description: "The entitlements that it revoked, and with `detailedLog`, the outcome of every valid row.",
  })
  log(@Root() run: ImportRun, @Args(() => entries.Arguments) page: object, @Ctx() { actor }: Context) {
    return this.importRuns.listEntries(actor, run, "outcome", page);
  }
}

const importRunApi = recordApi({
  kind: { name: "importRun", noun: "import" },
  type: ImportRunType,
  list: {
    name: "importRuns",
    description: "The imports of the entities that the token may import, newest first.",
    filter: ImportRunFilter,
    orderBy: { startedAt: "When it began." },
  },
  reader: "importRuns",
});

export const resolvers = [...importRunApi.resolvers, ImportReport];
