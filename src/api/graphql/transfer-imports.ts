import { Arg, Ctx, ID, InputType, Int, Mutation, ObjectType, Query, Resolver } from "type-graphql";
import type { Actor } from "../../platform/records/permissions.js";
import type { UserError } from "../../platform/records/result.js";
import type { EntityName } from "../../transfer/entities/entity.js";
import type { ImportFormat } from "../../transfer/options.js";
import { ConfirmingActor, type Context } from "./kit/context.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { Payload, spreadPayload, UserErrorType } from "./kit/payloads.js";
import { DateTime, SafeInt } from "./kit/scalars.js";
import { uses } from "./kit/services.js";
import { TransferEntity } from "./transfer-fields.js";
import { ImportFormatEnum, ImportOptionsType } from "./transfer-options.js";
import { ImportReading, ImportRunType } from "./transfer-runs.js";

@InputType({ description: "A file, given as one of `text`, `uploadId` and `path`, and how to read it." })
class ImportFileInput {
  @NullableField(() => TransferEntity, "What the rows are. A template tells it too.")
  entity?: EntityName;

  @NullableField(() => String, "The file's text.")
  text?: string;

  @NullableField(() => ID, "The id that `PUT /uploads/{filename}` gave.")
  uploadId?: string;

  @NullableField(() => String, "A path under SLIPWAY_IMPORT_DIR. It needs an admin token.")
  path?: string;

  @NullableField(() => String, "The name of an import template.")
  template?: string;

  @NullableField(() => ImportOptionsType, "Each option here takes the place of the template's.")
  options?: ImportOptionsType;
}

@InputType({ description: "A file, given as one of `text`, `uploadId` and `path`, and how to import it." })
class CatalogueImportInput extends ImportFileInput {
  @NullableField(() => Boolean, "Reports what would happen, and changes nothing.")
  dryRun?: boolean;

  @NullableField(() => Boolean, "Answers at once. Follow the run with the query `importRun`.")
  background?: boolean;
}

@ObjectType({ description: "The answer of an import. Its errors and warnings are the first 20 of the run's." })
class CatalogueImportPayload extends Payload {
  @NullableField(() => ImportRunType, "The run, also when it failed. Null when the input kept it from starting.")
  importRun?: ImportRunType;
}

@ObjectType({ description: "One column of a file." })
class ImportFileColumn {
  @NonNullField(() => Int, "Its place, from 1.")
  position!: number;

  @NullableField(() => String, "Its header.")
  name!: string | null;

  @NonNullField(() => [String], "Its cells in the first five rows, with any key redacted.")
  samples!: string[];

  @NullableField(() => String, "The field that it would give. Null when it is skipped or unknown.")
  field!: string | null;

  @NonNullField(() => Boolean, "Whether the options leave it out.")
  skipped!: boolean;

  @NullableField(() => String, "For an unknown column, the nearest field.")
  suggestion!: string | null;
}

@ObjectType({ description: "How a file is written, as far as its start shows." })
class ImportFile {
  @NonNullField(() => [UserErrorType], "Why it can't be read. The other fields are then null.")
  userErrors!: UserError[];

  @NullableField(() => ImportFormatEnum, "Its format.")
  format?: ImportFormat;

  @NullableField(() => String, "Its encoding, unless it is a workbook.")
  encoding?: string;

  @NullableField(() => String, "In CSV and TSV, the character between cells.")
  delimiter?: string;

  @NullableField(() => String, "In CSV and TSV, the character around a cell's text.")
  textDelimiter?: string;

  @NullableField(() => String, "In a workbook, the sheet that would be read.")
  sheet?: string;

  @NullableField(() => [ImportFileColumn], "Its columns.")
  columns?: ImportFileColumn[];

  @NullableField(() => ImportReading, "What an import would detect. Asking for it reads the whole file.")
  reading?: ImportReading;
}

@ObjectType({ description: "What is at a path under SLIPWAY_IMPORT_DIR." })
class ImportPath {
  @NonNullField(() => [UserErrorType], "Why an import couldn't read it. Empty when it could.")
  userErrors!: UserError[];

  @NullableField(() => SafeInt, "The file's size in bytes.")
  size?: number;

  @NullableField(() => DateTime, "When the file last changed.")
  modifiedAt?: Date;
}

@Resolver()
class ImportResolver extends uses("imports") {
  @Mutation(() => CatalogueImportPayload, {
    description: "Imports the rows of one entity, all or nothing. It needs the role that writes that entity.",
  })
  async catalogueImport(
    @Arg("input", () => CatalogueImportInput, { description: "What to import." }) input: CatalogueImportInput,
    @ConfirmingActor() actor: Actor,
  ) {
    const { run, errors, warnings } = await this.imports.run(actor, input);
    return { importRun: run, userErrors: errors, warnings };
  }

  @Query(() => ImportFile, { description: "Shows a file's format and columns, and the field that each would give." })
  async importFile(
    @Arg("input", () => ImportFileInput, { description: "The file." }) input: ImportFileInput,
    @Ctx() { actor }: Context,
  ) {
    const { imports } = this;
    const inspected = await imports.inspect(actor, input);
    return {
      ...spreadPayload(inspected),
      get reading() {
        return inspected.ok ? imports.detect(actor, input) : null;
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
