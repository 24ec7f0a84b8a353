import type { Command } from "commander";
import { OperatorError } from "../../../runtime/operator-error.js";
import { clientCommand, connect, unknownAlias, type ClientOptions } from "../api-client.js";
import { graphql } from "../generated/index.js";
import { accepted, CONFIRM_FLAG, printResult } from "../../output.js";
import { rolloutCommand } from "./rollout.js";

const findRelease = graphql(`
  query ReleaseWithFiles($category: String!, $version: String!) {
    category(alias: $category) {
      id
    }
    release(category: $category, version: $version) {
      id
      status
      items {
        id
        filename
      }
    }
  }
`);

const publishRelease = graphql(`
  mutation ReleasePublish($id: ID!, $confirm: Boolean) {
    change: releasePublish(id: $id, confirm: $confirm) {
      ...ReleaseChange
    }
  }
`);

const yankRelease = graphql(`
  mutation ReleaseYank($id: ID!, $confirm: Boolean) {
    change: releaseYank(id: $id, confirm: $confirm) {
      ...ReleaseChange
    }
  }
`);

graphql(`
  fragment ReleaseChange on ReleasePayload {
    release {
      version
      status
      releasedAt
      pageUrl
    }
    userErrors {
      ...FullError
    }
    warnings {
      ...FullWarning
    }
  }
`);

const switchFile = graphql(`
  mutation ItemSwitch($id: ID!, $published: Boolean!, $confirm: Boolean) {
    change: itemUpdate(id: $id, input: { published: $published }, confirm: $confirm) {
      item {
        filename
        published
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

interface ReleaseOptions extends ClientOptions {
  file?: string;
  confirm?: boolean;
}

const verbs = [
  { name: "publish", operation: publishRelease, done: "Published", description: "offer a draft, or undo a yank" },
  {
    name: "yank",
    operation: yankRelease,
    done: "Yanked",
    description: "withdraw a release from feeds, pages and downloads",
  },
];

async function change(verb: (typeof verbs)[number], category: string, version: string, options: ReleaseOptions) {
  const client = await connect(options);
  const { release, category: found } = await client.request(findRelease, { category, version });
  if (!found) throw await unknownAlias(client, "category", category);
  if (!release) throw new OperatorError(`The category ${category} has no release ${version}.`);
  const { confirm } = options;
  const published = verb.name === "publish";
  const aftermath = published ? "" : `\nSites that installed it keep it. Only a version above ${version} reaches them.`;
  if (options.file === undefined) {
    const changed = accepted(options, (await client.request(verb.operation, { id: release.id, confirm })).change);
    return printResult(options, changed, `${verb.done} ${category} ${version}.${aftermath}`);
  }

  const item = release.items.find(({ filename }) => filename === options.file);
  if (!item) {
    const names = release.items.map(({ filename }) => filename).join(", ") || "none";
    throw new OperatorError(`${category} ${version} has no file ${options.file}. It has ${names}.`);
  }
  const changed = accepted(options, (await client.request(switchFile, { id: item.id, published, confirm })).change);
  const isHidden = published && release.status !== "PUBLISHED";
  const hint = isHidden ? `\nNo site sees it until: slipway release publish ${category} ${version}` : aftermath;
  printResult(options, changed, `${verb.done} ${item.filename} of ${category} ${version}.${hint}`);
}

export function releaseCommands(program: Command): void {
  const release = program.command("release").description("publish, yank or roll out a release");
  for (const verb of verbs) {
    clientCommand(release, verb.name)
      .description(verb.description)
      .argument("<category>", "the category's alias")
      .argument("<version>", "the release's version")
      .option("--file <name>", "only this file of the release")
      .option(...CONFIRM_FLAG)
      .action((category: string, version: string, options: ReleaseOptions) => change(verb, category, version, options));
  }
  rolloutCommand(release);
}
