import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { mapValues } from "es-toolkit";
import { failure, Refusal } from "../../platform/records/result.js";
import { catalogueRows } from "../ars-rows.js";
import { extractLine, type ArsExtract, type ExtractLine } from "../extract.js";
import { refuse } from "./run.js";

const NEWLINE = 10;
const MAX_LINE = 64 * 2 ** 20;
const NOT_AN_EXTRACT = "This is not what slipway import ars sends. Use the command that came with this server.";

export function refuseOversize(largest: number): never {
  const message = `An import may have at most ${largest} bytes. Empty ARS's log, or raise SLIPWAY_MAX_IMPORT_BYTES.`;
  throw new Refusal(failure("LIMIT_EXCEEDED", null, message));
}

async function* textLines(path: string, largest: number): AsyncGenerator<string> {
  // Errors reach the reader of the last stream, so the callback has nothing to do.
  const chunks: AsyncIterable<Buffer> = pipeline(
    createReadStream(path),
    createGunzip({ chunkSize: 65_536 }),
    () => undefined,
  );
  let [size, lineStart] = [0, 0];
  let pending: Buffer[] = [];
  for await (let chunk of chunks) {
    size += chunk.length;
    if (size > largest) refuseOversize(largest);
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE)) {
      yield Buffer.concat([...pending, chunk.subarray(0, end)]).toString();
      [pending, chunk, lineStart] = [[], chunk.subarray(end + 1), size];
    }
    pending.push(chunk);
    if (size - lineStart > MAX_LINE) refuse(NOT_AN_EXTRACT);
  }
}

export async function* extractLines(path: string, largest: number): AsyncGenerator<ExtractLine> {
  try {
    for await (const text of textLines(path, largest))
      yield extractLine.safeParse(JSON.parse(text)).data ?? refuse(NOT_AN_EXTRACT);
  } catch (error) {
    const isDamaged =
      error instanceof SyntaxError || (error instanceof Error && "code" in error && /^Z_/.test(String(error.code)));
    if (isDamaged) refuse(NOT_AN_EXTRACT);
    throw error;
  }
}

/** Checks the whole file, and keeps all but the customers and the log. */
export async function readExtract(path: string, largest: number): Promise<ArsExtract> {
  const lists: Omit<ArsExtract, "site"> = { ...mapValues(catalogueRows, () => []), levels: [], menu: [], files: [] };
  let site: ArsExtract["site"] | undefined;
  let customers = 0;
  for await (const line of extractLines(path, largest)) {
    site ??= line.site;
    customers += line.customers?.length ?? 0;
    for (const [name, rows] of Object.entries(lists) as [keyof typeof lists, unknown[]][])
      rows.push(...(line[name] ?? []));
  }
  // If some customers were missing from the extract, the import would take them for deleted.
  return site?.customers === customers ? { site, ...lists } : refuse(NOT_AN_EXTRACT);
}
