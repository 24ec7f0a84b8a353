import { InvalidArgumentError, type Command } from "commander";
import { OperatorError } from "../../../runtime/operator-error.js";
import { clientCommand, connect, unknownAlias, type ApiClient, type ClientOptions } from "../api-client.js";
import type { Role, TokenFragment } from "../generated/graphql.js";
import { graphql } from "../generated/index.js";
import { accepted, printResult, say, table } from "../../output.js";
import { collect, repeated } from "../options.js";

graphql(`
  fragment Token on ApiToken {
    id
    name
    roles
    categoryIds
    createdAt
    expiresAt
    revokedAt
    lastUsedAt
  }
`);

const createToken = graphql(`
  mutation TokenCreate($input: ApiTokenCreateInput!) {
    apiTokenCreate(input: $input) {
      secret
      apiToken {
        ...Token
      }
      userErrors {
        ...FullError
      }
    }
  }
`);

const revokeToken = graphql(`
  mutation TokenRevoke($id: ID!) {
    apiTokenRevoke(id: $id) {
      apiToken {
        ...Token
      }
      userErrors {
        ...FullError
      }
    }
  }
`);

const listTokens = graphql(`
  query Tokens($after: String) {
    apiTokens(after: $after) {
      nodes {
        ...Token
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const findCategory = graphql(`
  query TokenCategory($alias: String!) {
    category(alias: $alias) {
      id
    }
  }
`);

const roles: Role[] = ["READ", "PUBLISH", "CUSTOMERS", "ADMIN"];

function parseRoles(text: string): Role[] {
  const named = text.split(",").map((name) => roles.find((role) => role === name.trim().toUpperCase()));
  if (named.every((role) => role !== undefined)) return named;
  throw new InvalidArgumentError(`The roles are ${roles.join(", ").toLowerCase()}.`);
}

function parseDate(text: string): string {
  if (/^\d{4}-\d\d-\d\d(T.+(Z|[+-]\d\d:\d\d))?$/.test(text) && !Number.isNaN(Date.parse(text)))
    return new Date(text).toISOString();
  throw new InvalidArgumentError("Write a date as 2030-01-31, or as 2030-01-31T12:00:00Z.");
}

async function allTokens(client: ApiClient, after?: string | null): Promise<TokenFragment[]> {
  const { nodes, pageInfo } = (await client.request(listTokens, { after })).apiTokens;
  return pageInfo.hasNextPage ? [...nodes, ...(await allTokens(client, pageInfo.endCursor))] : nodes;
}

async function findCategoryId(client: ApiClient, alias: string): Promise<string> {
  const { category } = await client.request(findCategory, { alias });
  if (!category) throw await unknownAlias(client, "category", alias);
  return category.id;
}

async function create(
  name: string,
  options: ClientOptions & { role: Role[]; category?: string[]; expires?: string },
): Promise<void> {
  const client = await connect(options);
  const categoryIds =
    options.category && (await Promise.all(options.category.map((alias) => findCategoryId(client, alias))));
  const input = { name, roles: options.role, categoryIds, expiresAt: options.expires };
  const { secret, apiToken } = accepted(options, (await client.request(createToken, { input })).apiTokenCreate);
  say("Keep this token now: it is not shown again.");
  printResult(options, { ...apiToken, secret }, secret ?? "");
}

async function list(options: ClientOptions): Promise<void> {
  const tokens = await allTokens(await connect(options));
  const day = (date?: string | null) => date?.slice(0, 10) ?? "-";
  const rows = tokens.map((token) => [
    token.id,
    token.name,
    token.roles.join(",").toLowerCase(),
    String(token.categoryIds?.length ?? "all"),
    ...[token.lastUsedAt, token.expiresAt, token.revokedAt].map(day),
  ]);
  const headings = ["ID", "NAME", "ROLES", "CATEGORIES", "LAST USED", "EXPIRES", "REVOKED"];
  printResult(options, tokens, table([headings, ...rows]));
}

async function revoke(idOrName: string, options: ClientOptions): Promise<void> {
  const client = await connect(options);
  const [token, another] = (await allTokens(client)).filter(
    ({ id, name, revokedAt }) => id === idOrName || (name === idOrName && !revokedAt),
  );
  if (!token) throw new OperatorError(`No token in use has the id or name "${idOrName}". See slipway token list.`);
  if (another)
    throw new OperatorError(`Several tokens are called "${idOrName}". Give the id, from slipway token list.`);
  const { apiToken } = accepted(options, (await client.request(revokeToken, { id: token.id })).apiTokenRevoke);
  printResult(options, apiToken, `Revoked ${token.name}.`);
}

export function tokenCommands(token: Command): void {
  clientCommand(token, "create")
    .description("make a token, and show it once")
    .argument("<name>", "what it is for")
    .requiredOption("--role <role>", "read, publish, customers or admin; may be repeated", repeated(parseRoles))
    .option("--category <alias>", "limit it to this category; may be repeated", collect)
    .option("--expires <date>", "when it stops working", parseDate)
    .action(create);
  clientCommand(token, "list").description("list the tokens").action(list);
  clientCommand(token, "revoke")
    .description("stop a token for good")
    .argument("<token>", "its id or name")
    .action(revoke);
}
