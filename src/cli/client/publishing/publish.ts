import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { decodeText } from "../../../runtime/decoding.js";
import { OperatorError } from "../../../runtime/operator-error.js";
import { connect, Unreachable, type ApiClient, type ClientOptions } from "../api-client.js";
import type { Maturity, PackagePublishInput } from "../generated/graphql.js";
import { graphql } from "../generated/index.js";
import { checkLocalFile } from "../local-file.js";
import { accepted, printResult, say } from "../../output.js";
import { uploadFile } from "../upload.js";
import { describePublication, withFlag } from "./publish-output.js";

const packagePublish = graphql(`
  mutation PackagePublish($input: PackagePublishInput!, $confirm: Boolean) {
    packagePublish(input: $input, confirm: $confirm) {
      report {
        ...Publication
      }
      userErrors {
        code
        field
        message
      }
      warnings {
        code
        message
      }
    }
  }
`);

export interface PublishOptions extends ClientOptions {
  category?: string;
  stream?: string;
  env?: string[];
  accessLevel?: string[];
  freeFromNowOn?: boolean;
  releaseVersion?: string;
  maturity?: Maturity;
  notes?: string;
  changelog?: string;
  security?: number;
  url?: string;
  draft?: boolean;
  replace?: boolean;
  strict?: boolean;
  confirm?: boolean;
  dryRun?: boolean;
}

/** Far more than a server takes. It keeps a package that was named by mistake from being read as text. */
const MAX_TEXT_BYTES = 16 * 1024 * 1024;
const RETRY_DELAYS_MS = [500, 3000];

export async function publish(
  paths: string[],
  levelOf: (path: string) => string | undefined,
  options: PublishOptions,
): Promise<void> {
  // Whatever is wrong here is said before the first upload, which may take minutes.
  for (const path of paths) {
    if ((await checkLocalFile(path)) === 0) throw new OperatorError(`${path} is empty. Build it again.`);
  }
  const texts = {
    ...(await notesIn(options.notes)),
    changelogText: options.changelog && (await textIn(options.changelog)),
  };
  const client = await connect(options);

  const files = [];
  for (const path of new Set(paths)) {
    const { id } = await uploadFile(client, path);
    const url = options.url?.endsWith("/") ? options.url + encodeURIComponent(basename(path)) : options.url;
    files.push({ uploadId: id, url, accessLevel: levelOf(path) });
  }
  const { category, stream, freeFromNowOn, maturity, draft, replace, strict, dryRun } = options;
  const { report, userErrors, warnings } = await send(client, options.confirm, {
    ...{ files, category, stream, freeFromNowOn, maturity, draft, replace, strict, dryRun, ...texts },
    version: options.releaseVersion,
    environments: options.env,
    securityLevel: options.security,
  });
  const result = accepted(options, {
    ...report,
    userErrors: userErrors.map(withFlag),
    warnings: warnings.map(withFlag),
  });
  if (report) printResult(options, result, describePublication(report, options));
}

/** Safe to repeat: if the first call did arrive, the second changes nothing. */
async function send(client: ApiClient, confirm: boolean | undefined, input: PackagePublishInput) {
  for (let attempt = 0; ; attempt++) {
    try {
      return (await client.request(packagePublish, { input, confirm })).packagePublish;
    } catch (error) {
      const delay = RETRY_DELAYS_MS[attempt];
      if (!(error instanceof Unreachable) || delay === undefined) throw error;
      say(`The connection to ${client.url} dropped. Asking again.`);
      await sleep(delay);
    }
  }
}

async function notesIn(path: string | undefined): Promise<Pick<PackagePublishInput, "notes" | "notesFormat">> {
  if (path === undefined) return {};
  const notes = await textIn(path);
  const isHtml = /\.x?html?$/i.test(path) || (!/\.(md|markdown)$/i.test(path) && /^\s*<[^]*>\s*$/.test(notes));
  return { notes, notesFormat: isHtml ? "HTML" : "MARKDOWN" };
}

async function textIn(path: string): Promise<string> {
  const text = (await checkLocalFile(path)) > MAX_TEXT_BYTES ? null : decodeText(await readFile(path));
  if (text === null || text.includes("\0")) throw new OperatorError(`${path} is no text file. Check the path.`);
  return text;
}
