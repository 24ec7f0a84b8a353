// What `import` and `export` have in common: their entities, and the ways to give options.
import { readFile } from "node:fs/promises";
import { Argument, InvalidArgumentError, Option, type Command } from "commander";
import { OperatorError } from "../../../runtime/operator-error.js";
import type { ClientOptions } from "../api-client.js";
import type { DateOrder, TransferEntity } from "../generated/graphql.js";
import { checkLocalFile } from "../local-file.js";

export interface TransferFlags extends ClientOptions {
  template?: string;
  saveTemplate?: string;
  options?: string;
  encoding?: string;
  delimiter?: string;
  textDelimiter?: string;
  header: boolean;
  dateOrder?: DateOrder;
}

export const entityArgument = (names: readonly string[]) =>
  new Argument("<entity>", "what the rows are").choices(names);

export const entityInApi = (name: string) => name.toUpperCase().replaceAll("-", "_") as TransferEntity;

/** An option whose value is one of an enum of the API, in either letter case. */
export function enumOption(flags: string, description: string, choices: string[]): Option {
  return new Option(flags, description).choices(choices).argParser((text) => {
    if (choices.includes(text.toLowerCase())) return text.toUpperCase();
    throw new InvalidArgumentError(`Choose from ${choices.join(", ")}.`);
  });
}

/** A parser for an option that may be repeated. */
export const repeated =
  <Entry>(parse: (text: string) => Entry | Entry[]) =>
  (text: string, earlier: Entry[] = []) =>
    earlier.concat(parse(text));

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

export async function readTextFile(path: string): Promise<string> {
  await checkLocalFile(path);
  const bytes = await readFile(path);
  // Windows PowerShell writes UTF-16. The decoder drops a byte order mark.
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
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

/** The options of the flags, laid over those of the file. The server checks them. */
export async function gatherOptions<Options extends object>(flags: TransferFlags, own: Options): Promise<Options> {
  const { encoding, delimiter, textDelimiter, dateOrder } = flags;
  const all = { encoding, delimiter, textDelimiter, dateOrder, header: flags.header ? undefined : false, ...own };
  const given = Object.entries<unknown>(all).filter(([, value]) => value !== undefined);
  return {
    ...(flags.options === undefined ? {} : await readOptionsFile(flags.options)),
    ...Object.fromEntries(given),
  } as Options;
}
