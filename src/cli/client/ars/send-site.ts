import { createReadStream, rmSync } from "node:fs";
import { mkdtemp, stat } from "node:fs/promises";
import { constants, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { readDump } from "../../../ars/dump/read-dump.js";
import { writeExtract } from "../../../ars/dump/write-extract.js";
import { importEvent, type ImportEvent } from "../../../ars/report.js";
import { OperatorError } from "../../../runtime/operator-error.js";
import { connect, type ApiClient, type ClientOptions } from "../api-client.js";
import { clearProgress, showProgress, withProgress } from "../progress.js";
import { checkLocalFile } from "../local-file.js";
import { accepted, errorText, printResult, say } from "../../output.js";
import { putting, refusalIn, send } from "../requests.js";
import { describeReport } from "./report-text.js";
import { sendFiles, storedChecksums } from "./send-files.js";

export interface ArsOptions extends ClientOptions {
  files?: string;
  prefix?: string;
  exactPlatforms?: boolean;
  dryRun?: boolean;
  confirm?: boolean;
}

type Outcome = Exclude<ImportEvent, { step: string }>;

/** The folder holds personal data, so it is deleted on Ctrl-C too. */
async function withScratchFolder<Value>(use: (folder: string) => Promise<Value>): Promise<Value> {
  const folder = await mkdtemp(join(tmpdir(), "slipway-ars-"));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  const exit = (signal: NodeJS.Signals) => process.exit(128 + constants.signals[signal]);
  process.once("exit", remove).once("SIGINT", exit).once("SIGTERM", exit);
  return use(folder).finally(remove);
}

async function followImport(answer: NodeJS.ReadableStream): Promise<Outcome | undefined> {
  let step = "";
  try {
    for await (const line of createInterface({ input: answer })) {
      const event = importEvent.parse(JSON.parse(line));
      if (!("step" in event)) return event;
      if (event.step !== step) {
        clearProgress();
        say(`Importing: ${(step = event.step)}`);
      }
      showProgress(event.done, step);
    }
    return undefined;
  } finally {
    clearProgress();
  }
}

async function sendExtract(client: ApiClient, path: string, options: ArsOptions): Promise<Outcome> {
  const { dryRun = false, exactPlatforms = false, confirm = false } = options;
  const request = putting("sending the records", (await stat(path)).size, createReadStream(path));
  const query = `dry-run=${dryRun}&exact-platforms=${exactPlatforms}&confirm=${confirm}`;
  const answer = await send(client, `/imports/ars?${query}`, request);
  if (answer.statusCode !== 200) throw new OperatorError(await refusalIn(answer));
  const outcome = await followImport(answer.body).catch(() => undefined);
  if (outcome) return outcome;
  throw new OperatorError("The connection dropped. The import is there whole or not at all, and is safe to repeat.");
}

export async function importArs(dump: string, options: ArsOptions): Promise<void> {
  const size = await checkLocalFile(dump);
  const siteRoot = options.files === undefined ? undefined : resolve(options.files);
  if (siteRoot !== undefined && !(await stat(siteRoot).catch(() => undefined))?.isDirectory()) {
    throw new OperatorError(`${options.files} is not a folder. Give --files the root of the Joomla site.`);
  }
  const client = await connect(options);
  const stored = await storedChecksums(client);

  const outcome = await withScratchFolder(async (scratchDir) => {
    say(`Reading ${dump}`);
    const chunks = withProgress("reading the dump", size, createReadStream(dump));
    const tables = await readDump(chunks, { scratchDir, prefix: options.prefix });
    const files =
      siteRoot === undefined ? [] : await sendFiles(client, tables.rows, siteRoot, options.dryRun ? null : stored);
    const extractPath = join(scratchDir, "extract");
    await writeExtract(extractPath, tables, siteRoot, files);
    return sendExtract(client, extractPath, options);
  });
  if ("report" in outcome) {
    const { report } = outcome;
    printResult(options, report, describeReport(report));
    if (report.errors.length > 0) {
      throw new OperatorError(["The import would be refused.", ...report.errors.map(errorText)].join("\n"));
    }
  } else {
    say("Nothing was imported.");
    accepted(options, { userErrors: outcome.errors });
  }
}
