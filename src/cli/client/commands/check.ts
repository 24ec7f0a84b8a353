import type { Command } from "commander";
import { maturities } from "../../../joomla/version.js";
import { clientCommand, connect, unknownAlias, type ClientOptions } from "../api-client.js";
import type { UpdateCheckInput, UpdateCheckQuery } from "../generated/graphql.js";
import { graphql } from "../generated/index.js";
import { printResult, table } from "../../output.js";
import { enumOption } from "../options.js";

const findStream = graphql(`
  query StreamToCheck($alias: String!) {
    updateStream(alias: $alias) {
      id
    }
  }
`);

const updateCheck = graphql(`
  query UpdateCheck($input: UpdateCheckInput!) {
    updateCheck(input: $input) {
      offered {
        version
        maturity
        filename
        downloadUrl
      }
      skipped {
        version
        reason
        message
      }
      download {
        allowed
        refusal
        guard
        accessLevel
        sitesUsed
        maxSites
        message
      }
    }
  }
`);

type CheckOptions = ClientOptions & Omit<UpdateCheckInput, "stream">;

function describeCheck(
  { offered, skipped, download }: UpdateCheckQuery["updateCheck"],
  { installed }: CheckOptions,
): string {
  const verdict = offered
    ? `This site is offered ${offered.version} (${offered.maturity.toLowerCase()}): ${offered.downloadUrl}\n${download?.message}`
    : `This site is offered ${installed ? `nothing newer than ${installed}` : "nothing"}.`;
  if (skipped.length === 0) return verdict;
  return `${verdict}\n\nSkipped:\n${table(skipped.map(({ version, message }) => ["", version, message]))}`;
}

async function check(aliasOrUrl: string, options: CheckOptions): Promise<void> {
  // A customer knows the stream only by its URL, which Joomla shows under Update Sites.
  const stream = /\/streams\/([^/]+)\.xml(?:\?|$)/.exec(aliasOrUrl.trim())?.[1] ?? aliasOrUrl;
  const client = await connect(options);
  const { updateStream } = await client.request(findStream, { alias: stream });
  if (!updateStream) throw await unknownAlias(client, "stream", stream);
  const { joomla, php, database, installed, site, minMaturity, dlid } = options;
  const input = { stream, joomla, php, database, installed, site, minMaturity, dlid };
  const answer = await client.request(updateCheck, { input });
  printResult(options, answer.updateCheck, describeCheck(answer.updateCheck, options));
}

export function checkCommand(program: Command): void {
  clientCommand(program, "check")
    .description("say what a site will be offered, why newer releases are skipped, and whether its key works")
    .argument("<stream>", "the update stream's alias, or its feed's URL")
    .requiredOption("--joomla <version>", "the site's Joomla version")
    .option("--php <version>", "its PHP version")
    .option("--database <key>", "its database, such as mariadb/10.6")
    .option("--installed <version>", "the version of the extension that it has")
    .option("--site <host>", "its host, which decides its place in a rollout")
    .addOption(enumOption("--min-maturity <maturity>", "its minimum stability", maturities))
    .option("--dlid <key>", "its Download ID")
    .action(check);
}
