import { randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { realpath, rename, rm, stat } from "node:fs/promises";
import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import { InvalidArgumentError, type Command } from "commander";
import { errorCodeOf } from "../../../platform/storage/storage-error.js";
import { counted } from "../../../runtime/counted.js";
import { OperatorError } from "../../../runtime/operator-error.js";
import { exportedEntities } from "../../generated/entities.js";
import { accepted, printResult } from "../../output.js";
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
import { refusalIn, sendRaw, unreachableServer } from "../raw-request.js";
import {
  entityArgument,
  entityInApi,
  enumOption,
  gatherOptions,
  repeated,
  withTransferFlags,
  type TransferFlags,
} from "./transfer-flags.js";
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
        code
        field
        message
      }
    }
  }
`);

interface ExportFlags extends TransferFlags {
  format?: ExportFormat;
  output?: string;
  customer?: string;
  columns?: ExportColumnInput[];
  filter?: ExportFilterInput[];
  groupBy?: string[];
  sortBy?: ExportSortInput[];
}

type Content = AsyncIterable<Buffer> | string[];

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

const commaSeparated = (text: string) => text.split(",").flatMap((entry) => entry.trim() || []);

function parseColumn(text: string): ExportColumnInput {
  const [, name, field = text] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  return { name, field };
}

function parseFilter(text: string): ExportFilterInput {
  const [, field, sign = "", value = ""] = /^([^!=<>~]+)([!<>]=|[=<>~])(.*)$/s.exec(text) ?? [];
  if (field !== undefined) return { field, operator: OPERATORS[sign], value };
  throw new InvalidArgumentError(`Write a field, one of ${Object.keys(OPERATORS).join(" ")}, and a value.`);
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
  const path = url.slice(url.lastIndexOf("/exports/"));
  const response = await sendRaw(client, { method: "GET", path }).catch((error: unknown) => {
    throw unreachableServer(client, error);
  });
  if (response.statusCode !== 200) throw new OperatorError(await refusalIn(response));
  try {
    yield* response;
  } catch {
    throw new OperatorError("The export was cut off. Run it again.");
  }
}

/** A file takes its name only when it is whole, so that nobody reads half a feed. */
async function save(path: string, content: Content): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  const target = existing?.isFile() ? await realpath(path) : path;
  const partial = `${target}.${randomUUID()}.partial`;
  try {
    if (existing && !existing.isFile()) return await pipeline(content, createWriteStream(path));
    await pipeline(content, createWriteStream(partial, { mode: existing?.mode }));
    await rename(partial, target);
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    throw new OperatorError(`${path} can't be written (${errorCodeOf(error)}). Check its folder, and the space there.`);
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
  }
}

async function exportEntity(name: string, flags: ExportFlags): Promise<void> {
  const { template, customer: customerEmail, output, columns, filter: filters, groupBy, sortBy } = flags;
  const format = flags.format ?? impliedFormat(flags);
  const entity = entityInApi(name);
  const options = await gatherOptions<ExportOptionsInput>(flags, { format, columns, filters, groupBy, sortBy });
  const client = await connect(flags);
  const input = { entity, template, options, customerEmail };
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
    .option(
      "--columns <fields>",
      "the fields and their order, such as version,Date=released_at",
      repeated((text) => commaSeparated(text).map(parseColumn)),
    )
    .option("--filter <condition>", "such as status=published or 'version>=2'; may be repeated", repeated(parseFilter))
    .option("--group-by <fields>", "one row for each distinct value", repeated<string>(commaSeparated))
    .option(
      "--sort-by <fields>",
      "such as category,version:desc",
      repeated((text) => commaSeparated(text).map(parseSort)),
    )
    .option("--customer <email>", "only the records of this customer");
  withTransferFlags(command).optionsGroup("Options:").action(exportEntity);
}
