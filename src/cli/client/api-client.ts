import type { DocumentTypeDecoration } from "@graphql-typed-document-node/core";
import type { Command } from "commander";
import { readClientConfig } from "../../config.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { someOf } from "../../runtime/text.js";
import { leaveWasmUnoptimised } from "../../runtime/tune-v8.js";
import { graphql } from "./generated/index.js";
import { chooseServer } from "./local-server.js";
import { send } from "./requests.js";

graphql(`
  fragment FullError on UserError {
    code
    field
    message
  }
`);

graphql(`
  fragment FullWarning on Warning {
    code
    message
  }
`);

const someAliases = graphql(`
  query SomeAliases {
    category: categories(first: 20) {
      totalCount
      nodes {
        alias
      }
    }
    stream: updateStreams(first: 20) {
      totalCount
      nodes {
        alias
      }
    }
  }
`);

export interface ClientOptions {
  json?: boolean;
  dataDir?: string;
}

/** A command that talks to a server. */
export function clientCommand(parent: Command, name: string): Command {
  return parent
    .command(name)
    .option("--json", "print the result as JSON")
    .option("--data-dir <folder>", "the local server's data folder, which has its address and admin token");
}

export class ApiClient {
  constructor(
    readonly url: string,
    readonly token: string,
    readonly keepAlive?: () => Promise<void>,
  ) {}

  async request<Data, Variables>(
    operation: DocumentTypeDecoration<Data, Variables> & { toString(): string },
    variables: NoInfer<Variables>,
  ): Promise<Data> {
    const response = await send(this, "/graphql", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query: operation.toString(), variables }),
    });
    const answer = (await response.body.json().catch(() => null)) as {
      data?: Data;
      errors?: { message: string }[];
    } | null;
    if (answer?.errors) throw new OperatorError([...new Set(answer.errors.map((error) => error.message))].join("\n"));
    if (answer?.data) return answer.data;
    const redirect = response.headers.location?.toString();
    throw new OperatorError(
      `${this.url}/graphql answered ${response.statusCode}${redirect ? ` to ${redirect}` : ""}, and not as Slipway does. Check SLIPWAY_URL.`,
    );
  }
}

export async function connect({ dataDir }: ClientOptions): Promise<ApiClient> {
  // undici parses HTTP in WebAssembly, and Node.js would wait for the optimiser before it exits.
  leaveWasmUnoptimised();
  const { url, token, keepAlive } = await chooseServer(readClientConfig({ SLIPWAY_DATA_DIR: dataDir }));
  return new ApiClient(url, token, keepAlive);
}

/** The error for an alias that nothing has. It lists some, since publishing makes aliases that the vendor never typed. */
export async function unknownAlias(client: ApiClient, kind: "category" | "stream", alias: string) {
  const { nodes, totalCount } = (await client.request(someAliases, {}))[kind];
  const aliases = nodes.map((node) => node.alias);
  const known = someOf(aliases, aliases.length, totalCount) || "none";
  return new OperatorError(`No ${kind} has the alias "${alias}". This token sees ${known}.`);
}
