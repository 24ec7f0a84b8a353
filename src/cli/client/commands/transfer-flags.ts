// What `import` and `export` have in common: their entities, and the ways to give options.
import { Argument, Option, type Command } from "commander";
import { OperatorError } from "../../../runtime/operator-error.js";
import type { ClientOptions } from "../api-client.js";
import type { TransferEntity } from "../generated/graphql.js";
import { readTextFile } from "../local-file.js";
import { enumOption } from "../options.js";

export interface TransferFlags extends ClientOptions {
  template?: string;
  saveTemplate?: string;
  options?: string;
  header: boolean;
}

export const entityArgument = (names: readonly string[]) =>
  new Argument("<entity>", "what the rows are").choices(names);

export const entityInApi = (name: string) => name.toUpperCase().replaceAll("-", "_") as TransferEntity;

export function withTransferFlags(command: Command): Command {
  return command
    .optionsGroup("Templates:")
    .option("--template <name>", "start from this saved template")
    .option("--options <file>", "a JSON file of options as the API takes them, such as replacement rules")
    .addOption(
      new Option("--save-template <name>", "on success, save the options of this call under a name").conflicts(
        "template",
      ),
    )
    .optionsGroup("The file:")
    .option("--encoding <name>", "such as utf-8, utf-16le or windows-1252")
    .option("--delimiter <character>", "what stands between cells, or the word tab")
    .option("--text-delimiter <character>", "what stands around a cell's text")
    .option("--no-header", "the first row is data")
    .addOption(enumOption("--date-order <order>", "the order of the numbers in a date", ["dmy", "mdy", "ymd"]));
}

async function readOptionsFile(path: string): Promise<object> {
  const text = await readTextFile(path);
  try {
    const options: unknown = JSON.parse(text);
    if (typeof options === "object" && options !== null && !Array.isArray(options)) return options;
  } catch (error) {
    throw new OperatorError(`${path} is not valid JSON: ${(error as Error).message}.`);
  }
  throw new OperatorError(`${path} must hold one object, such as {"delimiter": ";"}.`);
}

const NOT_OPTIONS = ["json", "dataDir", "template", "saveTemplate", "options"];

/** The flags that are options of the API, laid over those of the options file. The server checks them. */
export async function gatherOptions<Options>(flags: TransferFlags & Options): Promise<Options> {
  const all = Object.entries({ ...flags, header: flags.header ? undefined : false }) as [string, unknown][];
  const given = all.filter(([name, value]) => value !== undefined && !NOT_OPTIONS.includes(name));
  const ofFile = flags.options === undefined ? {} : await readOptionsFile(flags.options);
  return { ...ofFile, ...Object.fromEntries(given) } as Options;
}
