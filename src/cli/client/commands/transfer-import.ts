import type { Command } from "commander";
import { OperatorError } from "../../../runtime/operator-error.js";
import { importedEntities } from "../../generated/entities.js";
import { accepted, CONFIRM_FLAG, errorText } from "../../output.js";
import { clientCommand, connect } from "../api-client.js";
import type {
  ImportColumnInput,
  ImportDefaultInput,
  ImportOptionsInput,
  ImportStatusWordInput,
} from "../generated/graphql.js";
import { graphql } from "../generated/index.js";
import { readTextFile } from "../local-file.js";
import { enumOption, partsOf, repeated } from "../options.js";
import { uploadFile } from "../upload.js";
import { entityArgument, entityInApi, gatherOptions, withTransferFlags, type TransferFlags } from "./transfer-flags.js";
import { followRun, printReport } from "./transfer-report.js";
import { saveImportTemplate } from "./transfer-templates.js";

const startImport = graphql(`
  mutation ImportStart($input: CatalogueImportInput!, $confirm: Boolean) {
    catalogueImport(input: $input, confirm: $confirm) {
      importRun {
        id
      }
      userErrors {
        ...FullError
      }
    }
  }
`);

/** Every other flag is an option of the API, under the same name. */
interface ImportFlags extends TransferFlags {
  dryRun?: boolean;
  confirm?: boolean;
  onServer?: boolean;
  blueprint?: string;
  map?: ImportColumnInput[];
  skip?: ImportColumnInput[];
  default?: ImportDefaultInput[];
  status?: ImportStatusWordInput[];
  overwriteExisting: boolean;
  addNew: boolean;
}

const columnNamed = (name: string) => (/^\d+$/.test(name) ? { position: Number(name) } : { name });

function parseMapping(text: string): ImportColumnInput {
  const [column, field] = partsOf(text, /^(.+)=([^=]+)$/s, "Write COLUMN=FIELD, such as Number=version or 2=version.");
  return { ...columnNamed(column), field };
}

const parseSkip = (column: string): ImportColumnInput => ({ ...columnNamed(column), skip: true });

function parseDefault(text: string): ImportDefaultInput {
  const [field, value] = partsOf(text, /^([^=]+)=(.*)$/s, "Write FIELD=VALUE, such as status=published.");
  return { field, value };
}

function parseStatus(text: string): ImportStatusWordInput {
  const [word, means] = partsOf(text, /^(.+)=([^=]+)$/s, "Write WORD=MEANING, such as inactive=active.");
  return { word, means };
}

async function importFile(name: string, file: string, flags: ImportFlags): Promise<void> {
  const { dryRun, confirm, onServer, map = [], skip = [], default: defaults, status: statuses, ...rest } = flags;
  const entity = entityInApi(name);
  const options = await gatherOptions<ImportOptionsInput>({
    ...{ ...rest, defaults, statuses },
    blueprint: flags.blueprint && (await readTextFile(flags.blueprint)),
    columns: map.length + skip.length > 0 ? [...map, ...skip] : undefined,
    overwriteExisting: flags.overwriteExisting ? undefined : false,
    addNew: flags.addNew ? undefined : false,
  });
  const client = await connect(flags);
  const source = onServer ? { path: file } : { uploadId: (await uploadFile(client, file)).id };
  const input = { entity, ...source, template: flags.template, options, dryRun, background: true };
  const { importRun } = accepted(flags, (await client.request(startImport, { input, confirm })).catalogueImport);

  const report = await followRun(client, importRun?.id ?? "", `importing ${name}`);
  printReport(flags, report);
  const { failureReason: message, needsConfirmation, reading } = report;
  if (message)
    throw new OperatorError(errorText({ code: needsConfirmation ? "CONFIRMATION_REQUIRED" : undefined, message }));
  if (flags.saveTemplate === undefined) return;
  // What was detected is kept, so that the next file isn't read another way.
  await saveImportTemplate(client, { name: flags.saveTemplate, entity, options: { ...reading, ...options } });
}

export function importCommand(program: Command): Command {
  const command = clientCommand(program, "import")
    .description("import the rows of one entity from CSV, a spreadsheet, JSON or XML")
    .usage("[options] <entity> <file>")
    .addArgument(entityArgument(importedEntities))
    .argument("<file>", "the file; its format, encoding and delimiter are detected")
    .option("--dry-run", "show what would happen, and change nothing")
    .option(...CONFIRM_FLAG)
    .option("--skip-invalid", "import the valid rows although others are rejected")
    .option("--create-missing", "make the categories, releases and customers that rows name")
    .option("--match-on <field>", "find each row's record by this field, such as id")
    .option("--no-overwrite-existing", "skip the rows whose record exists")
    .option("--no-add-new", "skip the rows whose record doesn't exist")
    .option("--detailed-log", "keep the outcome of every row with the run")
    .option("--on-server", "the file is a path under the server's SLIPWAY_IMPORT_DIR");
  return withTransferFlags(command)
    .addOption(
      enumOption("--format <format>", "the file's format", ["csv", "tsv", "xlsx", "xls", "ods", "json", "xml"]),
    )
    .option("--decimal-separator <character>", "a point or a comma")
    .option("--versions-as-shown", "take versions that a spreadsheet holds as numbers or dates as they are shown")
    .option("--sheet <name>", "the sheet of a workbook")
    .option("--blueprint <file>", "a sample XML record whose values are field names")
    .optionsGroup("Columns, by header or position; each may be repeated:")
    .option("--map <column=field>", "read a column as this field", repeated(parseMapping))
    .option("--skip <column>", "leave a column out", repeated(parseSkip))
    .option("--default <field=value>", "a value for rows that give none", repeated(parseDefault))
    .option("--skip-unknown-columns", "leave out every column that names no field")
    .optionsGroup("A shop's customers and entitlements:")
    .option("--source <name>", "the shop whose ids the file has, where there are several")
    .option(
      "--status <word=meaning>",
      "what a status means, such as inactive=active; may be repeated",
      repeated(parseStatus),
    )
    .addOption(enumOption("--zero-end <meaning>", "what an end of 0 or 0000-00-00 means", ["never", "ended"]))
    .option("--revoke-missing", "revoke what this source granted on the file's levels, where the file lacks it")
    .option("--take-over-from-ars", "revoke ARS's entitlements with no end, on the file's levels")
    .optionsGroup("Options:")
    .action(importFile);
}
