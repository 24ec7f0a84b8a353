import { expect } from "vitest";
import { schema } from "../../src/api/graphql/schema.js";
import { runCommandInProcess } from "./command-in-process.js";
import { runCommand, type CommandOptions } from "./commands.js";

type Values = Record<string, unknown>;

/** What a program outside sees of a server, with one token or none. */
export function clientOf(url: string, token?: string) {
  const authorization: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {};

  /** A request as a stranger makes it: no token, no compression, and no redirect followed. */
  function request(pathOrUrl: string, init: RequestInit & { headers?: Record<string, string> } = {}) {
    const headers = { "accept-encoding": "", ...init.headers };
    return fetch(pathOrUrl.startsWith("/") ? url + pathOrUrl : pathOrUrl, { redirect: "manual", ...init, headers });
  }

  /** The body of a public route, which must answer 200. */
  async function text(pathOrUrl: string) {
    const response = await request(pathOrUrl);
    const body = await response.text();
    expect(response.status, `${pathOrUrl}: ${body.slice(0, 200)}`).toBe(200);
    return body;
  }

  /** The whole answer, errors included. */
  async function graphql(query: string, variables: Values = {}) {
    const headers = { ...authorization, "content-type": "application/json" };
    const response = await request("/graphql", { method: "POST", headers, body: JSON.stringify({ query, variables }) });
    return { status: response.status, ...JSON.parse(await response.text()) };
  }

  /** The data of an operation that must not have GraphQL errors. */
  async function query(operation: string, variables: Values = {}) {
    const { data, errors } = await graphql(operation, variables);
    expect(errors).toBeUndefined();
    return data;
  }

  /** A mutation's payload, with its userErrors and warnings. */
  async function mutate(name: string, variables: Values, selection = "") {
    const mutation = schema.getMutationType()?.getFields()[name];
    const args = mutation?.args.filter((arg) => arg.name in variables);
    if (args?.length !== Object.keys(variables).length)
      throw new Error(`No mutation ${name}(${Object.keys(variables)})`);
    const declared = args.map((arg) => `$${arg.name}: ${arg.type}`);
    const passed = args.map((arg) => `${arg.name}: $${arg.name}`);
    const fields = `userErrors { code field message } warnings { code message } ${selection}`;
    return (await query(`mutation (${declared}) { ${name}(${passed}) { ${fields} } }`, variables))[name];
  }

  /** Like `mutate`, but it must succeed. */
  async function act(name: string, variables: Values, selection = "") {
    const payload = await mutate(name, variables, selection);
    expect(payload.userErrors, name).toEqual([]);
    return payload;
  }

  /** `create("category", { title: "A" }, "alias")` answers with `{ id, alias }`. */
  async function create(kind: string, input: Values, fields = "") {
    return (await act(`${kind}Create`, { input }, `${kind} { id ${fields} }`))[kind];
  }

  async function update(kind: string, id: string, input: Values, fields = "") {
    return (await act(`${kind}Update`, { id, input }, `${kind} { id ${fields} }`))[kind];
  }

  /** An update that accepts whatever costly effect it has. */
  function updateConfirmed(kind: string, id: string, input: Values) {
    return act(`${kind}Update`, { id, input, confirm: true });
  }

  async function upload(filename: string, body: Buffer | string) {
    const response = await request(`/uploads/${encodeURIComponent(filename)}`, {
      method: "PUT",
      headers: authorization,
      body,
    });
    const answer = await response.text();
    expect(response.status, answer).toBe(201);
    return JSON.parse(answer);
  }

  /** Runs the `slipway` command against this server. `ownProcess` runs the built one, as a user does. */
  function cli(args: string[], { ownProcess = false, ...options }: CommandOptions & { ownProcess?: boolean } = {}) {
    const run = ownProcess || options.command || options.nodeOptions ? runCommand : runCommandInProcess;
    return run(args, { ...options, settings: { SLIPWAY_URL: url, SLIPWAY_TOKEN: token, ...options.settings } });
  }

  return {
    url,
    token,
    authorization,
    request,
    text,
    graphql,
    query,
    mutate,
    act,
    create,
    update,
    updateConfirmed,
    upload,
    cli,
  };
}

export type Client = ReturnType<typeof clientOf>;

/** A client with a new token of these roles, such as `["PUBLISH"]`. */
export async function clientWithRoles(admin: Client, roles: string[], categoryIds?: string[]) {
  const { secret } = await admin.act(
    "apiTokenCreate",
    { input: { name: roles.join(" "), roles, categoryIds } },
    "secret",
  );
  return clientOf(admin.url, secret);
}
