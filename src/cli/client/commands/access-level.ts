import type { Command } from "commander";
import { clientCommand, connect, type ClientOptions } from "../api-client.js";
import { graphql } from "../generated/index.js";
import { accepted, printResult } from "../../output.js";
import { collect } from "../options.js";

const createLevel = graphql(`
  mutation AccessLevelCreate($input: AccessLevelCreateInput!) {
    accessLevelCreate(input: $input) {
      accessLevel {
        id
        alias
        title
      }
      userErrors {
        ...FullError
      }
    }
  }
`);

async function create(alias: string, options: ClientOptions & { title?: string; includes?: string[] }): Promise<void> {
  const client = await connect(options);
  const input = { alias, title: options.title ?? alias, includes: options.includes };
  const { accessLevel } = accepted(options, (await client.request(createLevel, { input })).accessLevelCreate);
  printResult(options, accessLevel, `Made the access level ${accessLevel?.alias}.`);
}

export function accessLevelCommands(program: Command): void {
  clientCommand(program.command("access-level").description("make an access level for what you sell"), "create")
    .description("make an access level; needs an admin token")
    .argument("<alias>", "its name in flags, imports and your shop, such as pro")
    .option("--title <title>", "the name that customers see; its alias unless given")
    .option("--includes <alias>", "a level that it opens too, which makes it a bundle; may be repeated", collect)
    .action(create);
}
