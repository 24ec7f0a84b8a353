import type { Command } from "commander";
import { printResult } from "../../output.js";
import { clientCommand, connect, type ClientOptions } from "../api-client.js";
import { graphql } from "../generated/index.js";

const liftHold = graphql(`
  mutation GoLive {
    restoreHoldLift {
      lifted
    }
  }
`);

async function goLive(options: ClientOptions): Promise<void> {
  const client = await connect(options);
  const { lifted } = (await client.request(liftHold, {})).restoreHoldLift;
  const text = lifted ? "is live, and now sends what was on hold" : "was live already";
  printResult(options, { lifted }, `The server at ${client.url} ${text}.`);
}

export function goLiveCommand(program: Command): void {
  clientCommand(program, "go-live")
    .description("say that a restored server is the live one, so that it sends webhooks and mail")
    .action(goLive);
}
