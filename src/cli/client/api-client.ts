import type { DocumentTypeDecoration } from "@graphql-typed-document-node/core";
import type { Command } from "commander";
import { readConfig } from "../../config.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { chooseServer } from "./local-server.js";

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

/** No answer came, so trying again may help. */
export class Unreachable extends OperatorError {}

export class ApiClient {
  constructor(
    readonly url: string,
    readonly token: string,
  ) {}

  /** A request with the token. Any status is an answer. */
  async fetch(path: string, init: RequestInit = {}): Promise<Response> {
    const headers = new Headers(init.headers);
    headers.set("authorization", `Bearer ${this.token}`);
    try {
      return await fetch(this.url + path, { ...init, headers, redirect: "manual" });
    } catch (error) {
      const { code, message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
      throw new Unreachable(`No server answers at ${this.url} (${code ?? message}). Start it, or set SLIPWAY_URL.`);
    }
  }

  async request<Data, Variables>(
    operation: DocumentTypeDecoration<Data, Variables> & { toString(): string },
    variables: NoInfer<Variables>,
  ): Promise<Data> {
    const response = await this.fetch("/graphql", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query: operation.toString(), variables }),
    });
    const answer = (await response.json().catch(() => null)) as { data?: Data; errors?: { message: string }[] } | null;
    if (answer?.errors) throw new OperatorError([...new Set(answer.errors.map((error) => error.message))].join("\n"));
    if (answer?.data) return answer.data;
    const redirect = response.headers.get("location");
    throw new OperatorError(
      `${this.url}/graphql answered ${response.status}${redirect ? ` to ${redirect}` : ""}, and not as Slipway does. Check SLIPWAY_URL.`,
    );
  }
}

export async function connect({ dataDir }: ClientOptions): Promise<ApiClient> {
  const { url, token } = await chooseServer(readConfig({ SLIPWAY_DATA_DIR: dataDir }));
  return new ApiClient(url, token);
}
