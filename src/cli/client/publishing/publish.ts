import { basename } from "node:path";
import { fitsPattern } from "../../../catalogue/shell-pattern.js";
import { NoAnswer, withRetries } from "../../../runtime/http-client.js";
import { OperatorError } from "../../../runtime/operator-error.js";
import { connect, type ApiClient, type ClientOptions } from "../api-client.js";
import type { PackagePublishInput } from "../generated/graphql.js";
import { graphql } from "../generated/index.js";
import { checkLocalFile, readTextFile } from "../local-file.js";
import { setOutputs } from "../../github-actions.js";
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
        ...FullError
      }
      warnings {
        ...FullWarning
      }
    }
  }
`);

type SameName = "category" | "stream" | "freeFromNowOn" | "maturity" | "draft" | "replace" | "strict" | "dryRun";
type Reach = "rollout" | "required" | "audience" | "releasedAt" | "availableToLapsed";

export interface PublishOptions extends ClientOptions, Pick<PackagePublishInput, SameName | Reach> {
  env?: string[];
  accessLevel?: string[];
  releaseVersion?: string;
  notes?: string;
  changelog?: string;
  security?: number;
  url?: string;
  confirm?: boolean;
}

/** `misuse` ends the command for flags that contradict each other. */
export async function publish(paths: string[], options: PublishOptions, misuse: (message: string) => never) {
  const levelOf = levelsOfFiles(paths, options.accessLevel ?? [], misuse);
  // Whatever is wrong here is said before the first upload, which may take minutes.
  for (const path of paths) {
    if ((await checkLocalFile(path)) === 0) throw new OperatorError(`${path} is empty. Build it again.`);
  }
  const texts = {
    ...(await notesIn(options.notes)),
    changelogText: options.changelog && (await readTextFile(options.changelog)),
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
    rollout: options.rollout,
    required: options.required,
    audience: options.audience,
    releasedAt: options.releasedAt,
    availableToLapsed: options.availableToLapsed,
  });
  const result = accepted(options, {
    ...report,
    userErrors: userErrors.map(withFlag),
    warnings: warnings.map(withFlag),
  });
  if (!report) return;
  printResult(options, result, describePublication(report, options.dryRun ?? false));
  const feedUrls = [...new Set(report.files.flatMap((file) => file.stream?.xmlUrl ?? []))];
  await setOutputs({ version: report.version ?? "", "feed-url": feedUrls[0] ?? "", "feed-urls": feedUrls.join(" ") });
}

/** Safe to repeat: if the first call did arrive, the second changes nothing. */
async function send(client: ApiClient, confirm: boolean | undefined, input: PackagePublishInput) {
  const attempt = async () => (await client.request(packagePublish, { input, confirm })).packagePublish;
  return withRetries(attempt, (error) => {
    if (error instanceof NoAnswer) say(`The connection to ${client.url} dropped. Asking again.`);
    return error instanceof NoAnswer;
  });
}

async function notesIn(path: string | undefined): Promise<Pick<PackagePublishInput, "notes" | "notesFormat">> {
  if (path === undefined) return {};
  const notes = await readTextFile(path);
  const isHtml = /\.x?html?$/i.test(path) || (!/\.(md|markdown)$/i.test(path) && /^\s*<[^]*>\s*$/.test(notes));
  return { notes, notesFormat: isHtml ? "HTML" : "MARKDOWN" };
}

/** Each file's access level, from flags such as `--access-level public --access-level '*-pro.zip=pro'`. */
function levelsOfFiles(paths: string[], flags: string[], misuse: (message: string) => never) {
  const [forTheRest, second] = new Set(flags.filter((flag) => !flag.includes("=")));
  if (second)
    misuse(`--access-level is both ${forTheRest} and ${second}. Say which files each is for, as in '*-pro.zip=pro'`);
  const levels = new Map<string, string>();
  for (const flag of flags.filter((each) => each.includes("="))) {
    const [pattern, level] = [flag.slice(0, flag.lastIndexOf("=")), flag.slice(flag.lastIndexOf("=") + 1)];
    const fitting = paths.filter((path) => fitsPattern(pattern, { filename: basename(path), url: null }));
    if (fitting.length === 0) misuse(`--access-level ${flag} fits the name of none of the files`);
    for (const path of fitting) {
      if ((levels.get(path) ?? level) !== level)
        misuse(`--access-level gives ${path} both ${levels.get(path)} and ${level}`);
      levels.set(path, level);
    }
  }
  return (path: string): string | undefined => levels.get(path) ?? forTheRest;
}
