import type { Command } from "commander";
import { counted } from "../../../runtime/text.js";
import { clientCommand, connect, type ClientOptions } from "../api-client.js";
import { graphql } from "../generated/index.js";
import { accepted, CONFIRM_FLAG, printResult } from "../../output.js";

const add = graphql(`
  mutation EnvironmentAssign($input: EnvironmentAssignmentInput!, $confirm: Boolean) {
    change: environmentAssign(input: $input, confirm: $confirm) {
      ...EnvironmentChange
    }
  }
`);

const remove = graphql(`
  mutation EnvironmentUnassign($input: EnvironmentAssignmentInput!, $confirm: Boolean) {
    change: environmentUnassign(input: $input, confirm: $confirm) {
      ...EnvironmentChange
    }
  }
`);

graphql(`
  fragment EnvironmentChange on EnvironmentAssignmentPayload {
    itemCount
    itemDefaultCount
    userErrors {
      ...FullError
    }
    warnings {
      ...FullWarning
    }
  }
`);

interface EnvOptions extends ClientOptions {
  category: string;
  versions?: string;
  whereEnv?: string;
  confirm?: boolean;
  dryRun?: boolean;
}

const actions = [
  { name: "add", operation: add, done: "Added", preposition: "to" },
  { name: "remove", operation: remove, done: "Removed", preposition: "from" },
];

export function envCommands(program: Command): void {
  const env = program.command("env").description("add or remove an environment across a category");
  for (const { name, operation, done, preposition } of actions) {
    clientCommand(env, name)
      .description(`${name} an environment ${preposition} a category's items and item defaults`)
      .argument("<key>", "such as joomla/6")
      .requiredOption("--category <alias>", "the category")
      .option("--versions <range>", "only releases in this semver range")
      .option("--where-env <key>", "only what has this environment")
      .option(...CONFIRM_FLAG)
      .option("--dry-run", "say what would change, and change nothing")
      .action(async (key: string, options: EnvOptions) => {
        const { category, versions: versionRange, whereEnv: whereEnvironment, dryRun, confirm } = options;
        const input = { key, category, versionRange, whereEnvironment, dryRun };
        const client = await connect(options);
        const change = accepted(options, (await client.request(operation, { input, confirm })).change);
        const what = `${counted(change.itemCount ?? 0, "item")} and ${counted(change.itemDefaultCount ?? 0, "item default")}`;
        printResult(options, change, `${dryRun ? `Would ${name}` : done} ${key} ${preposition} ${what}.`);
      });
  }
}
