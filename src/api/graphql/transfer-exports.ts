import { Arg, Ctx, Int, Mutation, Resolver } from "type-graphql";
import type { ExportRequest } from "../../transfer/export/exports.js";
import { exportOptions } from "../../transfer/options.js";
import type { Context } from "./kit/context.js";
import { inputType, NonNullField, NullableField, objectType } from "./kit/fields.js";
import { payloadOf, toPayload } from "./kit/payloads.js";
import { SafeInt, Url } from "./kit/scalars.js";
import { apiTypeOf } from "./kit/schema-types.js";
import { uses } from "./kit/services.js";
import { TransferEntity } from "./transfer-fields.js";

const ExportOptionsType = apiTypeOf(exportOptions);

const CatalogueExportInput = inputType("CatalogueExportInput", "What to export, and how.", {
  entity: NullableField(() => TransferEntity, "What the rows are. A template tells it too."),
  template: NullableField(() => String, "The name of an export template."),
  options: NullableField(() => ExportOptionsType, "Each option here takes the place of the template's."),
  customerEmail: NullableField(
    () => String,
    "Limits customers, entitlements, Download IDs or downloads to those of one customer.",
  ),
});

const Export = objectType("Export", "A finished export. It has either `text` or `url`.", {
  filename: NonNullField(() => String, "A name to save it under."),
  contentType: NonNullField(() => String, "Its media type."),
  size: NonNullField(() => SafeInt, "Its size in bytes."),
  rowCount: NonNullField(() => Int, "How many rows it has."),
  text: NullableField(() => String, "The whole export, when it is UTF-8 text of 256 KiB at most."),
  url: NullableField(() => Url, "Where the same token can fetch it, for as long as an upload is kept."),
});

const CatalogueExportPayload = payloadOf("CatalogueExportPayload", "export", () => Export, "The export.");

@Resolver()
class ExportResolver extends uses("exports") {
  @Mutation(() => CatalogueExportPayload, {
    description: "Exports the records of one entity, as they are at one moment. It needs the role that reads them.",
  })
  async catalogueExport(
    @Arg("input", () => CatalogueExportInput, { description: "What to export." }) input: ExportRequest,
    @Ctx() { actor }: Context,
  ) {
    return toPayload("export", await this.exports.run(actor, input));
  }
}

export const resolvers = [ExportResolver];
