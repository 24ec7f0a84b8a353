import type { Command } from "commander";
import { OperatorError } from "../../../runtime/operator-error.js";
import { accepted, printResult } from "../../output.js";
import { clientCommand, connect, unknownAlias, type ClientOptions } from "../api-client.js";
import { graphql } from "../generated/index.js";
import { percentage } from "../options.js";

const findRelease = graphql(`
  query ReleaseToRollOut($category: String!, $version: String!) {
    category(alias: $category) {
      id
    }
    release(category: $category, version: $version) {
      id
      rollout
    }
  }
`);

const setRollout = graphql(`
  mutation ReleaseRollout($id: ID!, $rollout: Int!) {
    change: releaseUpdate(id: $id, input: { rollout: $rollout }) {
      ...ReleaseChange
      release {
        rollout
      }
    }
  }
`);

function describeShare(rollout: number): string {
  if (rollout === 0) return "is paused. Sites that have it keep it, and no other is offered it";
  return rollout === 100 ? "is offered to all sites" : `is offered to ${rollout}% of the sites that say who they are`;
}

async function rollOut(category: string, version: string, rollout: number, options: ClientOptions) {
  const client = await connect(options);
  const { release, category: found } = await client.request(findRelease, { category, version });
  if (!found) throw await unknownAlias(client, "category", category);
  if (!release) throw new OperatorError(`The category ${category} has no release ${version}.`);
  const changed = accepted(options, (await client.request(setRollout, { id: release.id, rollout })).change);
  const lines = [`${category} ${version} ${describeShare(rollout)}. Its rollout was ${release.rollout}%.`];
  if (changed.release?.status !== "PUBLISHED")
    lines.push(`No site sees it until: slipway release publish ${category} ${version}`);
  printResult(options, changed, lines.join("\n"));
}

export function rolloutCommand(release: Command): void {
  clientCommand(release, "rollout")
    .description("offer a release to a share of the sites: 0 pauses it, and 100 finishes")
    .argument("<category>", "the category's alias")
    .argument("<version>", "the release's version")
    .argument("<percent>", "from 0 to 100", percentage)
    .action(rollOut);
}
