import { join } from "node:path";
import { OperatorError } from "../../runtime/operator-error.js";
import { dumpBytes } from "./dump-bytes.js";
import { DumpParser } from "./dump-parser.js";
import { ArsSiteTables, tableNames } from "./site-tables.js";

export interface DumpOptions {
  /** A folder for the log's rows. */
  scratchDir: string;
  /** Which site to read, in a dump that holds several. */
  prefix?: string | undefined;
}

const ESSENTIAL = ["ars_categories", "ars_releases", "ars_items", "ars_updatestreams", "ars_environments"] as const;

/** Reads ARS's tables, and those of Joomla that say who may download, in one pass over a dump. */
export async function readDump(file: AsyncIterable<Buffer>, options: DumpOptions): Promise<ArsSiteTables> {
  // The prefix is only known once ARS's tables have passed, and Joomla's may come before them.
  const candidates = new Map<string, ArsSiteTables>();
  const parser: DumpParser = new DumpParser((name, database) => {
    const table = tableNames.find((known) => name.toLowerCase().endsWith(known));
    if (!table) return undefined;
    const prefix = name.slice(0, -table.length);
    const key = `${database}.${prefix}`;
    const logPath = join(options.scratchDir, `log-${candidates.size}.jsonl`);
    const site = candidates.get(key) ?? new ArsSiteTables(prefix, logPath, () => parser.line);
    candidates.set(key, site);
    return site.reader(table);
  });
  for await (const chunk of dumpBytes(file)) parser.write(chunk);
  if (candidates.size > 0) parser.end();

  const site = chooseArsSite([...candidates.values()], options.prefix);
  if (site.fault) throw new OperatorError(site.fault);
  const absent = ESSENTIAL.filter((table) => !site.present.has(table)).map((table) => site.prefix + table);
  if (absent.length > 0) throw new OperatorError(`The dump lacks ${absent.join(", ")}. Dump the whole database.`);
  if (ESSENTIAL.every((table) => site.rows[table].length === 0)) {
    throw new OperatorError(
      "The dump has ARS's tables, but no rows in them. Dump their data too, as INSERT statements.",
    );
  }
  site.flushLog();
  return site;
}

function chooseArsSite(candidates: ArsSiteTables[], prefix: string | undefined): ArsSiteTables {
  const sites = candidates.filter((site) => ESSENTIAL.some((table) => site.present.has(table)));
  if (sites.length === 0) {
    throw new OperatorError("The file has no ARS tables. Give an SQL dump of the site, from mysqldump or phpMyAdmin.");
  }
  const prefixes = [...new Set(sites.map((site) => site.prefix))].join(", ");
  const [chosen, other] = sites.filter((site) => prefix === undefined || [prefix, `${prefix}_`].includes(site.prefix));
  if (!chosen) throw new OperatorError(`The dump has no ARS tables with the prefix ${prefix}. It has: ${prefixes}.`);
  if (!other) return chosen;
  if (other.prefix === chosen.prefix) throw new OperatorError("The dump has ARS in several databases. Dump only one.");
  throw new OperatorError(`The dump has ARS under several table prefixes: ${prefixes}. Choose one with --prefix.`);
}
