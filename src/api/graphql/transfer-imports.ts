import { Arg, Ctx, ID, Int, Mutation, ObjectType, Query, Resolver } from "type-graphql";
import type { Actor } from "../../platform/records/permissions.js";
import type { ImportRequest } from "../../transfer/import/imports.js";
import { importFormat, importOptions } from "../../transfer/options.js";
import { ConfirmingActor, type Context } from "./kit/context.js";
import { inputType, NonNullField, NullableField, objectType } from "./kit/fields.js";
import { Payload, spreadPayload, UserErrorType } from "./kit/payloads.js";
import { DateTime, SafeInt } from "./kit/scalars.js";
import { apiTypeOf } from "./kit/schema-types.js";
import { uses } from "./kit/services.js";
import { TransferEntity } from "./transfer-fields.js";
import { ImportReading, ImportRunType } from "./transfer-runs.js";

const ImportOptionsType = apiTypeOf(importOptions);
const ImportFormatEnum = apiTypeOf(importFormat);

const fileFields = {
  entity: NullableField(() => TransferEntity, "What the rows are. A template tells it too."),
  text: NullableField(() => String, "The file's text."),
  uploadId: NullableField(() => ID, "The id that `PUT /uploads/{filename}` gave."),
  path: NullableField(() => String, "A path under SLIPWAY_IMPORT_DIR. It needs an admin token."),
  template: NullableField(() => String, "The name of an import template."),
  options: NullableField(() => ImportOptionsType, "Each option here takes the place of the template's."),
};

const FILE = "A file, given as one of `text`, `uploadId` and `path`,";
const ImportFileInput = inputType("ImportFileInput", `${FILE} and how to read it.`, fileFields);

const CatalogueImportInput = inputType("CatalogueImportInput", `${FILE} and how to import it.`, {
  ...fileFields,
  dryRun: NullableField(() => Boolean, "Reports what would happen, and changes nothing."),
  background: NullableField(() => Boolean, "Answers at once. Follow the run with the query `importRun`."),
});

@ObjectType({ description: "The answer of an import. Its errors and warnings are the first 20 of the run's." })
class CatalogueImportPayload extends Payload {
  @NullableField(() => ImportRunType, "The run, also when it failed. Null when the input kept it from starting.")
  importRun?: ImportRunType;
}

const ImportFileColumn = objectType("ImportFileColumn", "One column of a file.", {
  position: NonNullField(() => Int, "Its place, from 1."),
  name: NullableField(() => String, "Its header."),
  samples: NonNullField(() => [String], "Its cells in the first five rows, with any key redacted."),
  field: NullableField(() => String, "The field that it would give. Null when it is skipped or unknown."),
  skipped: NonNullField(() => Boolean, "Whether the options leave it out."),
  suggestion: NullableField(() => String, "For an unknown column, the nearest field."),
});

const ImportFile = objectType("ImportFile", "How a file is written, as far as its start shows.", {
  userErrors: NonNullField(() => [UserErrorType], "Why it can't be read. The other fields are then null."),
  format: NullableField(() => ImportFormatEnum, "Its format."),
  encoding: NullableField(() => String, "Its encoding, unless it is a workbook."),
  delimiter: NullableField(() => String, "In CSV and TSV, the character between cells."),
  textDelimiter: NullableField(() => String, "In CSV and TSV, the character around a cell's text."),
  sheet: NullableField(() => String, "In a workbook, the sheet that would be read."),
  columns: NullableField(() => [ImportFileColumn], "Its columns."),
  reading: NullableField(() => ImportReading, "What an import would detect. Asking for it reads the whole file."),
});

const ImportPath = objectType("ImportPath", "What is at a path under SLIPWAY_IMPORT_DIR.", {
  userErrors: NonNullField(() => [UserErrorType], "Why an import couldn't read it. Empty when it could."),
  size: NullableField(() => SafeInt, "The file's size in bytes."),
  modifiedAt: NullableField(() => DateTime, "When the file last changed."),
});

@Resolver()
class ImportResolver extends uses("imports") {
  @Mutation(() => CatalogueImportPayload, {
    description: "Imports the rows of one entity, all or nothing. It needs the role that writes that entity.",
  })
  async catalogueImport(
    @Arg("input", () => CatalogueImportInput, { description: "What to import." }) input: ImportRequest,
    @ConfirmingActor() actor: Actor,
  ) {
    const { run, errors, warnings } = await this.imports.run(actor, input);
    return { importRun: run, userErrors: errors, warnings };
  }

  @Query(() => ImportFile, { description: "Shows a file's format and columns, and the field that each would give." })
  async importFile(
    @Arg("input", () => ImportFileInput, { description: "The file." }) input: ImportRequest,
    @Ctx() { actor, load }: Context,
  ) {
    const { imports } = this;
    const inspected = await load.heavy(() => imports.inspect(actor, input));
    return {
      ...spreadPayload(inspected),
      get reading() {
        return inspected.ok ? load.heavy(() => imports.detect(actor, input)) : null;
      },
    };
  }

  @Query(() => ImportPath, { description: "Tests whether an import could read a path. It needs an admin token." })
  async importPath(
    @Arg("path", () => String, { description: "A path under SLIPWAY_IMPORT_DIR." }) path: string,
    @Ctx() { actor }: Context,
  ) {
    return spreadPayload(await this.imports.testPath(actor, path));
  }
}

export const resolvers = [ImportResolver];
