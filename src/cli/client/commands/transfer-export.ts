import { createWriteStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Command } from "commander";
import { counted } from "../../../runtime/text.js";
import { OperatorError } from "../../../runtime/operator-error.js";
import { exportedEntities } from "../../generated/entities.js";
import { clientCommand, connect, type ApiClient } from "../api-client.js";
import type {
  ExportColumnInput,
  ExportFilterInput,
  ExportFormat,
  ExportOperator,
  ExportOptionsInput,
  ExportSortInput,
} from "../generated/graphql.js";
import { graphql } from "../generated/index.js";
import { accepted, printResult } from "../../output.js";
import { cannotWrite, saveWhole } from "../local-file.js";
import { enumOption, partsOf, repeated } from "../options.js";
import { bodyOf, send } from "../requests.js";
import { entityArgument, entityInApi, gatherOptions, withTransferFlags, type TransferFlags } from "./transfer-flags.js";
import { saveExportTemplate } from "./transfer-templates.js";

const runExport = graphql(`
  mutation Export($input: CatalogueExportInput!) {
    catalogueExport(input: $input) {
      export {
        filename
        size
        rowCount
        text
        url
      }
      userErrors {
        ...FullError
      }
    }
  }
`);

/** Every other flag is an option of the API, under the same name. */
interface ExportFlags extends TransferFlags {
  format?: ExportFormat;
  output?: string;
  customer?: string;
  filter?: ExportFilterInput[];
}

const FORMATS = ["csv", "xml", "xlsx", "json"];
const OPERATORS: Record<string, ExportOperator> = {
  "=": "EQUALS",
  "!=": "NOT_EQUALS",
  "~": "CONTAINS",
  "<": "LESS_THAN",
  "<=": "AT_MOST",
  ">": "GREATER_THAN",
  ">=": "AT_LEAST",
};

/** The parser of an option that takes a list with commas, and may be repeated. */
const listOf = <Entry>(parse: (text: string) => Entry) =>
  repeated<Entry>((text) =>
    text
      .split(",")
      .flatMap((entry) => entry.trim() || [])
      .map(parse),
  );

function parseColumn(text: string): ExportColumnInput {
  const [, name, field = text] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  return { name, field };
}

function parseFilter(text: string): ExportFilterInput {
  const cure = `Write a field, one of ${Object.keys(OPERATORS).join(" ")}, and a value.`;
  const [field, sign, value = ""] = partsOf(text, /^([^!=<>~]+)([!<>]=|[=<>~])(.*)$/s, cure);
  return { field, operator: OPERATORS[sign], value };
}

function parseSort(text: string): ExportSortInput {
  const [, field = text, direction] = /^(.+)[: ](asc|desc)$/i.exec(text) ?? [];
  return { field, direction: direction?.toLowerCase() === "desc" ? "DESC" : "ASC" };
}

function impliedFormat({ output, json }: ExportFlags): ExportFormat | undefined {
  const name = output === undefined ? json && "json" : extname(output).slice(1).toLowerCase();
  return FORMATS.find((format) => format === name)?.toUpperCase() as ExportFormat | undefined;
}

/** The URL's host is the public one, and the token goes only to the server that the command was given. */
async function* download(client: ApiClient, url: string): AsyncGenerator<Buffer> {
  const response = await send(client, url.slice(url.lastIndexOf("/exports/")), { method: "GET" });
  yield* bodyOf(response, "The export was cut off. Run it again.");
}

/** Replaces a file, through any symbolic link and with the same permissions. A pipe or a device is written to. */
async function save(path: string, content: AsyncIterable<Buffer> | string[]): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (!existing || existing.isFile()) return saveWhole(existing ? await realpath(path) : path, content, existing?.mode);
  await pipeline(content, createWriteStream(path)).catch((error: unknown) => cannotWrite(path, error));
}

async function exportEntity(name: string, flags: ExportFlags): Promise<void> {
  const { customer: customerEmail, output, filter: filters, format = impliedFormat(flags), ...rest } = flags;
  const entity = entityInApi(name);
  const options = await gatherOptions<ExportOptionsInput>({ ...rest, format, filters });
  const client = await connect(flags);
  const input = { entity, template: flags.template, options, customerEmail };
  const { export: file } = accepted(flags, (await client.request(runExport, { input })).catalogueExport);
  if (!file) return;
  if (flags.saveTemplate !== undefined) await saveExportTemplate(client, { name: flags.saveTemplate, entity, options });

  const content = file.url ? download(client, file.url) : [file.text ?? ""];
  if (output !== undefined) {
    await save(output, content);
    const { rowCount, size } = file;
    return printResult(flags, { file: output, rowCount, size }, `Wrote ${counted(rowCount, "row")} to ${output}.`);
  }
  if (process.stdout.isTTY && file.filename.endsWith(".xlsx")) {
    throw new OperatorError("A workbook can't be shown on a terminal. Add --output FILE.");
  }
  await pipeline(content, process.stdout, { end: false });
}

export function exportCommand(program: Command): void {
  const command = clientCommand(program, "export")
    .description("export the records of one entity, as CSV on standard output unless told otherwise")
    .addArgument(entityArgument(exportedEntities))
    .addOption(enumOption("--format <format>", "else as the output's name ends", FORMATS))
    .option("--output <file>", "write it to this file")
    .option("--columns <fields>", "the fields and their order, such as version,Date=released_at", listOf(parseColumn))
    .option("--filter <condition>", "such as status=published or 'version>=2'; may be repeated", repeated(parseFilter))
    .option("--group-by <fields>", "one row for each distinct value", listOf(String))
    .option("--sort-by <fields>", "such as category,version:desc", listOf(parseSort))
    .option("--customer <email>", "only the records of this customer");
  withTransferFlags(command).optionsGroup("Options:").action(exportEntity);
}
