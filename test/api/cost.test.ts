import { getIntrospectionQuery } from "graphql";
import { beforeAll, describe, expect, it } from "vitest";
import { useServer } from "../support/server.js";
import { importRows } from "../transfer/transfers.js";

const server = useServer();
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const aliases = (count, field) => times(count, (index) => `a${index}: ${field}`).join(" ");
const ofRelease = (selection) => `{ release(category: "wide", version: "1.0") { ${selection} } }`;

async function refusalOf(operation: string, variables = {}) {
  const { status, data, errors } = await server.graphql(operation, variables);
  expect({ status, data, errors }).toMatchObject({
    status: 400,
    data: undefined,
    errors: [{ extensions: { code: "LIMIT_EXCEEDED" } }],
  });
  return errors[0].message;
}

beforeAll(async () => {
  const { id: categoryId } = await server.create("category", { title: "Wide" });
  await server.create("release", { categoryId, version: "1.0", notes: "x".repeat(400_000) });
  await server.create("updateStream", { categoryId, name: "Wide", type: "PACKAGE", element: "pkg_wide", pattern: "*" });
  const rows = times(100, (index) => `wide,1.0,https://cdn.example.com/${index}.zip,public`);
  await importRows(server, "ITEMS", ["category,version,url,access_level", ...rows].join("\n"));
});

describe("a request's cost", () => {
  it("lets a long answer through whole, and in order", async () => {
    const { items } = (await server.query(ofRelease("items { release { items { filename } } }"))).release;
    const filenames = times(100, (index) => ({ filename: `${index}.zip` }));
    expect(items).toEqual(times(100, () => ({ release: { items: filenames } })));
  });

  it.each([
    ["lists that have no pages", ofRelease("items { release { items { release { items { id } } } } }")],
    ["aliases of __typename", ofRelease(`items { ${aliases(3000, "__typename")} }`)],
    ["long texts", ofRelease("items { release { notes } }")],
    ["introspection", `{ __schema { types { fields { ${aliases(1000, "name")} } } } }`],
    [
      "reads of whole categories",
      `{ updateStream(alias: "wide") { ${times(120, (index) => `a${index}: items(pattern: "${index}*") { totalCount }`).join(" ")} } }`,
    ],
  ])("counts %s as they really are", async (_, operation) => {
    expect(await refusalOf(operation)).toContain("250000 that SLIPWAY_MAX_GRAPHQL_COST");
  });

  it("allows the usual introspection", async () => {
    expect((await server.query(getIntrospectionQuery())).__schema.queryType.name).toBe("Query");
  });

  it("says that a mutation was carried out when only its answer costs too much", async () => {
    const { id } = (await server.query(ofRelease("id"))).release;
    const edit = (level) =>
      `releaseUpdate(id: "${id}", input: { securityLevel: ${level} }) { release { items { release { notes } } } }`;
    const { errors } = await server.graphql(`mutation { first: ${edit(1)} second: ${edit(2)} }`);
    expect(errors).toMatchObject([{ message: expect.stringContaining("were carried out") }]);
    expect((await server.query(ofRelease("securityLevel"))).release.securityLevel).toBe(1);
  });
});

describe("a request's shape", () => {
  const doubling = times(30, (index) => `fragment F${index} on Query { ...F${index + 1} ...F${index + 1} }`).join(" ");

  it.each([
    ["fragments that double at each step", `{ ...F0 } ${doubling} fragment F30 on Query { __typename }`, /fragments/],
    ["a field that is repeated", `{ ${'node(id: "1") { id } '.repeat(200)} }`, /20000 comparisons/],
    [
      "repeats in a fragment that nothing uses",
      `{ __typename } fragment F on Query { ${"__typename ".repeat(900)} }`,
      /comparisons/,
    ],
    ["a long list of values", `{ node(id: [${"1 ".repeat(60_000)}]) { id } }`, /50000 names/],
    ["many fields, however cheap", `{ viewer { ${aliases(10_001, "name")} } }`, /10000 fields/],
  ])("is refused for %s", async (_, operation, limit) => {
    expect(await refusalOf(operation)).toMatch(limit);
  });

  it("is refused for too many values in its variables", async () => {
    expect(await refusalOf("{ __typename }", { list: times(60_000, () => 1) })).toContain("50000 values");
  });

  it("may be a batch of a thousand like lookups", async () => {
    const answers = await server.query(`{ ${aliases(1000, 'category(alias: "wide") { id title }')} }`);
    expect(Object.keys(answers)).toHaveLength(1000);
  });

  it("with a fragment that uses itself, or a syntax error, is reported as malformed", async () => {
    const codeOf = async (operation) => (await server.graphql(operation)).errors[0].extensions.code;
    expect(await codeOf("{ ...F } fragment F on Query { viewer { name } ...F }")).toBe("GRAPHQL_VALIDATION_FAILED");
    expect(await codeOf('{ node(id: "1) }')).toBe("GRAPHQL_PARSE_FAILED");
  });
});

it("refuses a long filter, and names the limit", async () => {
  const { errors } = await server.graphql(
    `{ releases(filter: { versionRange: "${"1||".repeat(2000)}2" }) { totalCount } }`,
  );
  expect(errors).toMatchObject([{ extensions: { code: "LIMIT_EXCEEDED" }, message: expect.stringContaining("5000") }]);
});

it("refuses more than 20 platform patterns on one item", async () => {
  const { id: releaseId } = (await server.query(ofRelease("id"))).release;
  const environments = times(21, (index) => `joomla/re:5\\.${index}`);
  const input = { releaseId, url: "https://cdn.example.com/x.zip", accessLevel: "public", environments };
  expect((await server.mutate("itemCreate", { input })).userErrors).toMatchObject([
    {
      code: "LIMIT_EXCEEDED",
      field: expect.arrayContaining(["environments"]),
      message: expect.stringContaining("20 patterns"),
    },
  ]);
});
