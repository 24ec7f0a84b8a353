import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { createCustomer, createLevel, createProduct, unique } from "../support/catalogue.js";
import { useServer } from "../support/server.js";

const server = useServer();
let valid;

beforeAll(async () => {
  const { category, publish } = await createProduct(server, { alias: "taken" });
  const { release } = await publish("1.0.0");
  const [customer, accessLevel] = [await createCustomer(server), await createLevel(server)];
  valid = {
    category: () => ({ title: unique("Title") }),
    release: () => ({ categoryId: category.id, version: unique("2.0") }),
    item: () => ({ releaseId: release.id, url: `https://example.com/${unique("file")}.zip`, accessLevel: "public" }),
    updateStream: () => ({
      categoryId: category.id,
      name: unique("Stream"),
      type: "PLUGIN",
      element: "example",
      folder: "system",
    }),
    environment: () => ({ key: unique("os/1") }),
    itemDefault: () => ({ categoryId: category.id, pattern: unique("*") }),
    accessLevel: () => ({ alias: unique("level"), title: "Level" }),
    customer: () => ({ email: `${unique("buyer")}@example.com` }),
    entitlement: () => ({ customerId: customer.id, accessLevel, externalId: unique("order") }),
    downloadId: () => ({ customerId: customer.id, label: "Site" }),
    apiToken: () => ({ name: "Token", roles: ["READ"] }),
  };
});

const listOf = (kind) => (kind === "category" ? "categories" : `${kind}s`);

/** How many there are of each kind of record, and of audit entries. */
function counts() {
  return server.query(
    `{ ${[...Object.keys(valid).map(listOf), "auditEntries"].map((list) => `${list} { totalCount }`)} }`,
  );
}

it.each([
  ["category", "title", " ", "REQUIRED"],
  ["category", "alias", "Not an alias!", "INVALID"],
  ["category", "alias", "taken", "TAKEN"],
  ["category", "accessLevel", "missing", "NOT_FOUND"],
  ["category", "noAccessUrl", "javascript:alert(1)", "INVALID"],
  ["release", "categoryId", "999999", "NOT_FOUND"],
  ["release", "categoryId", "1; drop table", "NOT_FOUND"],
  ["release", "version", "1.0.0", "TAKEN"],
  ["release", "version", "##VERSION##", "INVALID"],
  ["release", "version", "1.".repeat(16) + "1", "TOO_LONG"],
  ["release", "securityLevel", 5, "INVALID"],
  ["item", "url", "ftp://example.com/a.zip", "INVALID"],
  ["item", "url", "https://example.com/a.zip\r\nSet-Cookie: a=b", "INVALID"],
  ["item", "filename", "../a.zip", "INVALID"],
  ["item", "sha256", "abc", "INVALID"],
  ["item", "size", -1, "INVALID"],
  ["item", "environments", ["joomla/five"], "INVALID"],
  ["item", "environments", ["joomla/re:(5"], "INVALID"],
  ["item", "environments", ["amiga/1"], "NOT_FOUND"],
  ["updateStream", "name", "n".repeat(101), "TOO_LONG"],
  ["updateStream", "folder", "f".repeat(21), "TOO_LONG"],
  ["updateStream", "folder", null, "INVALID"],
  ["accessLevel", "alias", "public", "TAKEN"],
  ["accessLevel", "includes", ["missing"], "NOT_FOUND"],
  ["customer", "email", "nobody", "INVALID"],
  ["entitlement", "accessLevel", "registered", "INVALID"],
  ["downloadId", "key", "short", "INVALID"],
  ["apiToken", "categoryIds", ["999999"], "NOT_FOUND"],
])("refuses a %s whose %s is %j, and stores nothing", async (kind, field, value, code) => {
  const before = await counts();
  const payload = await server.mutate(
    `${kind}Create`,
    { input: { ...valid[kind](), [field]: value } },
    `${kind} { id }`,
  );
  expect(payload).toMatchObject({ [kind]: null, userErrors: [{ code, field: expect.arrayContaining([field]) }] });
  expect(await counts()).toEqual(before);
});

it("answers any text in any text field with a record or a user error, never a failure of the server", async () => {
  const textFields = {
    category: ["title", "alias", "description", "accessLevel", "noAccessUrl"],
    release: ["version", "notes", "categoryId"],
    item: ["url", "filename", "title", "md5", "streamId"],
    updateStream: ["name", "element", "folder", "pattern"],
    environment: ["key", "title"],
    itemDefault: ["pattern", "description"],
    customer: ["email", "name", "externalId"],
    entitlement: ["externalId", "customerId"],
    downloadId: ["key", "label"],
  };
  const pieces = [
    "\0",
    "\ud800",
    "\\",
    "'",
    '"',
    "%",
    "${HOME}",
    "]]>",
    "&amp;",
    "\n",
    "🚀",
    "1",
    "a",
    "*",
    "[",
    "/",
    "9".repeat(30),
    "https://a.example/",
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(""));
  const places = Object.entries(textFields).flatMap(([kind, fields]) => fields.map((field) => [kind, field]));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...places), text, async ([kind, field], value) => {
      const payload = await server.mutate(
        `${kind}Create`,
        { input: { ...valid[kind](), [field]: value } },
        `${kind} { id }`,
      );
      expect(payload[kind] === null).toBe(payload.userErrors.length > 0);
      const { errors = [] } = await server.graphql(
        `query ($value: String, $id: ID!) { ${listOf(kind)}(filter: { search: $value }) { totalCount } ${kind}(id: $id) { id } }`,
        { value, id: value },
      );
      expect(errors.filter((error) => error.extensions.code !== "BAD_USER_INPUT")).toEqual([]);
    }),
    { seed: 1, numRuns: 150 },
  );
});

describe("limits", () => {
  async function messageOf(operation: string, variables = {}) {
    const [error] = (await server.graphql(operation, variables)).errors;
    expect(error.extensions.code).toBe("LIMIT_EXCEEDED");
    return error.message;
  }

  it("names the limit that a request is past", async () => {
    expect(await messageOf("{ categories(first: 501) { totalCount } }")).toContain("SLIPWAY_MAX_PAGE_SIZE");
    expect(await messageOf("{ viewer { name } }", { padding: "x".repeat(1024 * 1024) })).toContain(
      "SLIPWAY_MAX_GRAPHQL_BYTES",
    );
    expect(await messageOf(`{ item(id: "1") { ${"release { items { ".repeat(6)} id ${"} }".repeat(6)} } }`)).toContain(
      "SLIPWAY_MAX_GRAPHQL_DEPTH",
    );
    expect(
      await messageOf("{ categories(first: 500) { nodes { releases(first: 500) { nodes { items { id } } } } } }"),
    ).toContain("SLIPWAY_MAX_GRAPHQL_COST");
    expect(await messageOf(`{ ${"__typename ".repeat(20_000)} }`)).toContain("more than 10000 fields");
    expect(await messageOf("{a".repeat(20_000))).toContain("SLIPWAY_MAX_GRAPHQL_DEPTH");
  });

  it("says what is wrong with a cursor or a range", async () => {
    for (const args of [
      'after: "nonsense"',
      `after: "${btoa('["x","y"]')}"`,
      "first: -1",
      'filter: { versionRange: "soon" }',
    ]) {
      const { errors } = await server.graphql(`{ releases(${args}) { totalCount nodes { id } } }`);
      expect(errors[0].extensions.code, args).toBe("BAD_USER_INPUT");
    }
  });
});
