import { Arg, Ctx, InputType, Int, Mutation, ObjectType, Resolver } from "type-graphql";
import type { EntityName } from "../../transfer/entities/entity.js";
import type { Context } from "./kit/context.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { payloadOf, toPayload } from "./kit/payloads.js";
import { SafeInt, Url } from "./kit/scalars.js";
import { uses } from "./kit/services.js";
import { TransferEntity } from "./transfer-fields.js";
import { ExportOptionsType } from "./transfer-options.js";

@InputType({ description: "What to export, and how." })
class CatalogueExportInput {
  @NullableField(() => TransferEntity, "What the rows are. A template tells it too.")
  entity?: EntityName;

  @NullableField(() => String, "The name of an export template.")
  template?: string;

  @NullableField(() => ExportOptionsType, "Each option here takes the place of the template's.")
  options?: ExportOptionsType;

  @NullableField(() => String, "Limits customers, entitlements, Download IDs or downloads to those of one customer.")
  customerEmail?: string;
}

@ObjectType({ description: "A finished export. It has either `text` or `url`." })
class Export {
  @NonNullField(() => String, "A name to save it under.")
  filename!: string;

  @NonNullField(() => String, "Its media type.")
  contentType!: string;

  @NonNullField(() => SafeInt, "Its size in bytes.")
  size!: number;

  @NonNullField(() => Int, "How many rows it has.")
  rowCount!: number;

  @NullableField(() => String, "The whole export, when it is UTF-8 text of 256 KiB at most.")
  text!: string | null;

  @NullableField(() => Url, "Where the same token can fetch it, for as long as an upload is kept.")
  url!: string | null;
}

const CatalogueExportPayload = payloadOf("CatalogueExportPayload", "export", () => Export, "The export.");

@Resolver()
class ExportResolver extends uses("exports") {
  @Mutation(() => CatalogueExportPayload, {
    description: "Exports the records of one entity, as they are at one moment. It needs the role that reads them.",
  })
  async catalogueExport(
    @Arg("input", () => CatalogueExportInput, { description: "What to export." }) input: CatalogueExportInput,
    @Ctx() { actor }: Context,
  ) {
    return toPayload("export", await this.exports.run(actor, input));
  }
}

export const resolvers = [ExportResolver];
