import { basename, normalize } from "node:path";
import type { Command } from "commander";
import { allOf, counted } from "../../../runtime/text.js";
import { clientCommand, connect, type ClientOptions } from "../api-client.js";
import { graphql } from "../generated/index.js";
import type { JoomlaFeedCountsFragment, JoomlaFeedImportInput, ReleasedByInput } from "../generated/graphql.js";
import { checkLocalFile } from "../local-file.js";
import { accepted, CONFIRM_FLAG, printResult, table } from "../../output.js";
import { partsOf, repeated } from "../options.js";
import { uploadFile } from "../upload.js";

const importFeeds = graphql(`
  mutation JoomlaFeedImport($input: JoomlaFeedImportInput!, $confirm: Boolean) {
    joomlaFeedImport(input: $input, confirm: $confirm) {
      report {
        streams {
          alias
          extension
          xmlUrl
        }
        created {
          ...JoomlaFeedCounts
        }
        updated {
          ...JoomlaFeedCounts
        }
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

graphql(`
  fragment JoomlaFeedCounts on JoomlaFeedImportCounts {
    categories
    updateStreams
    releases
    items
  }
`);

function describeCounts({ categories, updateStreams, releases, items }: JoomlaFeedCountsFragment): string {
  const parts = [
    categories && counted(categories, "category", "categories"),
    updateStreams && counted(updateStreams, "update stream"),
    releases && counted(releases, "release"),
    items && counted(items, "item"),
  ];
  return allOf(parts.filter((part) => part !== 0)) || "nothing";
}

/** Detail files often share a name, and then their folders tell them apart in the report. */
function reportedName(path: string, all: string[]): string {
  const isShared = all.some((other) => other !== path && basename(other) === basename(path));
  return isShared ? normalize(path).split(/[/\\]/).filter(Boolean).slice(-3).join(" > ") : basename(path);
}

type Options = ClientOptions & Omit<JoomlaFeedImportInput, "uploadIds"> & { confirm?: boolean };

function parseReleasedBy(text: string): ReleasedByInput {
  const [version, date] = partsOf(text, /^(.+)=(\d{4}-\d\d-\d\d)$/, "Write it as 1.2.3=2026-01-31.");
  return { version, date };
}

const flagsByField: Record<string, string | undefined> = { stream: "--stream", accessLevel: "--access-level" };

function withFlag<Problem extends { field?: string[] | null; message: string }>(error: Problem): Problem {
  const flag = flagsByField[error.field?.at(-1) ?? ""];
  return flag ? { ...error, message: `${error.message} See ${flag}.` } : error;
}

export function importFeedCommand(importCommand: Command): void {
  clientCommand(importCommand, "joomla-feed")
    .description("import hand-kept Joomla update XML")
    .argument("<files...>", "updates files, changelogs, and collections with their detail files")
    .option("--category <alias>", "the category for them all; without it each extension has its own")
    .option("--stream <alias>", "the stream for them all, made if missing; it settles which edition they are")
    .option("--access-level <alias>", "who may download the new items; without it they take their edition's")
    .option(
      "--released-by <version=date>",
      "that version and every lower one were out by then; repeatable",
      repeated(parseReleasedBy),
    )
    .option("--pass-key", "pass a site's key on to every link, and not only to those that name no archive")
    .option("--no-pass-key", "pass a site's key on to no link")
    .option(...CONFIRM_FLAG)
    .option("--dry-run", "report as usual, and change nothing")
    .action(async (paths: string[], options: Options) => {
      const { category, stream, accessLevel, passKey, releasedBy, dryRun, confirm } = options;
      for (const path of paths) await checkLocalFile(path);
      const api = await connect(options);
      const uploadIds: string[] = [];
      for (const path of paths) uploadIds.push((await uploadFile(api, path, reportedName(path, paths))).id);

      const input = { uploadIds, category, stream, accessLevel, passKey, releasedBy, dryRun };
      const { joomlaFeedImport: answer } = await api.request(importFeeds, { input, confirm });
      const payload = accepted(options, { ...answer, userErrors: answer.userErrors.map(withFlag) });
      if (!payload.report) return;
      const { streams, created, updated } = payload.report;
      const [create, update] = dryRun ? ["Would create", "Would update"] : ["Created", "Updated"];
      const summary = `${create} ${describeCounts(created)}. ${update} ${describeCounts(updated)}.`;
      const feeds = table(streams.map(({ extension, xmlUrl }) => [extension, xmlUrl]));
      printResult(options, payload, `${feeds}\n${summary}`.trimStart());
    });
}
