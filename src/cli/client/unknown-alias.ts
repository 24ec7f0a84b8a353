import { OperatorError } from "../../runtime/operator-error.js";
import { someOf } from "../../runtime/text.js";
import type { ApiClient } from "./api-client.js";
import { graphql } from "./generated/index.js";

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

/** Publishing makes aliases by itself, so a vendor may never have typed the one that a command wants. */
export async function unknownAlias(client: ApiClient, kind: "category" | "stream", alias: string) {
  const { nodes, totalCount } = (await client.request(someAliases, {}))[kind];
  const known =
    someOf(
      nodes.map((node) => node.alias),
      nodes.length,
      totalCount,
    ) || "none";
  return new OperatorError(`No ${kind} has the alias "${alias}". This token sees ${known}.`);
}
