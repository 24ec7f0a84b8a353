import { describe, expect, it } from "vitest";
import { createCustomer, createLevel, createProduct, unique } from "../support/catalogue.js";
import { useServer } from "../support/server.js";
import { statementsOf } from "../support/statements.js";

const server = useServer();

const codesOf = (problems) => problems.map(({ code }) => code);
const read = async (operation: string, variables = {}) => Object.values(await server.query(operation, variables))[0];

describe.each([
  ["category", "categories", "title", async () => ({ title: unique("Category") })],
  [
    "release",
    "releases",
    "notes",
    async () => ({ categoryId: (await createProduct(server)).category.id, version: "1.0" }),
  ],
  [
    "item",
    "items",
    "title",
    async () => ({
      releaseId: (await (await createProduct(server)).publish("1.0")).release.id,
      url: "https://example.com/a.pdf",
    }),
  ],
  ["environment", "environments", "title", async () => ({ key: "linux/6" })],
  [
    "itemDefault",
    "itemDefaults",
    "title",
    async () => ({ categoryId: (await createProduct(server)).category.id, pattern: "*.zip" }),
  ],
  [
    "updateStream",
    "updateStreams",
    "name",
    async () => ({ categoryId: (await createProduct(server)).category.id, name: "Tool", type: "FILE" }),
  ],
  ["accessLevel", "accessLevels", "title", async () => ({ alias: unique("level"), title: "Level" })],
  ["customer", "customers", "name", async () => ({ email: "someone@example.com" })],
  [
    "entitlement",
    "entitlements",
    "externalId",
    async () => ({ customerId: (await createCustomer(server)).id, accessLevel: await createLevel(server) }),
  ],
  [
    "downloadId",
    "downloadIds",
    "label",
    async () => ({ customerId: (await createCustomer(server)).id, label: "Site" }),
  ],
])("a %s", (kind, list, field, newInput) => {
  it("is made, changed, found, audited and deleted", async () => {
    const { id, revision } = await server.create(kind, await newInput(), "revision");
    const text = `100% ${kind}_'\\ 🚀`;
    const change = (value: string) =>
      server.mutate(`${kind}Update`, { id, revision, input: { [field]: value } }, `${kind} { ${field} revision }`);
    expect((await change(text))[kind]).toEqual({ [field]: text, revision: revision + 1 });
    expect(await change("Too late")).toMatchObject({ [kind]: null, userErrors: [{ code: "STALE_REVISION" }] });

    const search = (words: string) =>
      read(`{ ${list}(filter: { search: ${JSON.stringify(words)} }) { totalCount nodes { id } } }`);
    expect(await search(text.toUpperCase())).toEqual({ totalCount: 1, nodes: [{ id }] });
    expect((await search("1%0")).totalCount).toBe(0);
    expect(await read(`{ node(id: "${id}") { __typename } }`)).toEqual({
      __typename: kind[0].toUpperCase() + kind.slice(1),
    });

    expect((await server.act(`${kind}Delete`, { id }, "deletedId")).deletedId).toBe(id);
    expect(await read(`{ ${kind}(id: "${id}") { id } }`)).toBeNull();
    expect(codesOf((await server.mutate(`${kind}Delete`, { id })).userErrors)).toEqual(["NOT_FOUND"]);
    const audit = await read(
      `{ auditEntries(filter: { recordId: "${id}" }, orderBy: { field: AT }) { nodes { action } } }`,
    );
    expect(audit.nodes.map(({ action }) => action)).toEqual([`${kind}.create`, `${kind}.update`, `${kind}.delete`]);
  });
});

describe("an update", () => {
  it("keeps what is omitted, clears what is null, and refuses to clear what is required", async () => {
    const { id } = await server.create("category", {
      title: "Größe & Co",
      description: "Text",
      noAccessUrl: "https://example.com/buy",
    });
    expect(await server.update("category", id, { description: null }, "alias description noAccessUrl")).toEqual({
      id,
      alias: "groesse-and-co",
      description: null,
      noAccessUrl: "https://example.com/buy",
    });
    expect((await server.mutate("categoryUpdate", { id, input: { title: null } })).userErrors).toMatchObject([
      { code: "REQUIRED", field: ["title"] },
    ]);
  });
});

it("lets a shop name a customer by id, email address or external id, wherever one is named", async () => {
  const customer = await server.create("customer", { email: "named@example.com", externalId: "named-1" });
  const accessLevel = await createLevel(server);
  for (const name of [
    { customerId: customer.id },
    { customerEmail: "Named@example.com" },
    { customerExternalId: "named-1" },
  ]) {
    expect(await server.create("downloadId", name, "customer { id }")).toMatchObject({ customer });
    expect(await server.create("entitlement", { ...name, accessLevel }, "customer { id }")).toMatchObject({ customer });
  }
  expect((await server.mutate("downloadIdCreate", { input: { label: "Nobody's" } })).userErrors).toMatchObject([
    { code: "REQUIRED", field: ["customerId"] },
  ]);
});

describe("deleting", () => {
  it("takes children only when asked to", async () => {
    const { category, publish } = await createProduct(server);
    const { item, release } = await publish("1.0.0");
    for (const [kind, { id }] of Object.entries({ release, category })) {
      expect(codesOf((await server.mutate(`${kind}Delete`, { id })).userErrors)).toEqual(["HAS_CHILDREN"]);
    }
    expect((await server.request(item.downloadUrl)).status).toBe(302);
    await server.act("categoryDelete", { id: category.id, cascade: true, confirm: true });
    expect((await server.request(item.downloadUrl)).status).toBe(404);
  });

  it("never takes the access level that guards something", async () => {
    const level = await createLevel(server);
    await (await createProduct(server)).publish("1.0.0", { accessLevel: level });
    const { id } = await read(`{ accessLevel(alias: "${level}") { id } }`);
    expect(codesOf((await server.mutate("accessLevelDelete", { id, cascade: true })).userErrors)).toEqual(["IN_USE"]);
  });
});

describe("releases", () => {
  it("are paged in Joomla's order, and filtered by semver range", async () => {
    const { alias, category } = await createProduct(server);
    const descending = ["10.5.7", "10.3.1", "2.0.0", "2.0.0-rc1", "2.0.0-beta10", "2.0.0-beta2", "1.10", "1.9"];
    for (const version of descending.toSorted()) await server.create("release", { categoryId: category.id, version });
    const page = async (args: string) =>
      (
        await read(
          `{ category(alias: "${alias}") { releases(${args}) { totalCount nodes { version } pageInfo { hasNextPage endCursor } } } }`,
        )
      ).releases;
    const versions = ({ nodes }) => nodes.map(({ version }) => version);

    const first = await page("first: 5");
    const second = await page(`first: 5, after: "${first.pageInfo.endCursor}"`);
    expect([...versions(first), ...versions(second)]).toEqual(descending);
    expect([first.pageInfo.hasNextPage, second.pageInfo.hasNextPage, second.totalCount]).toEqual([true, false, 8]);
    expect(versions(await page("orderBy: { field: VERSION, direction: ASC }"))).toEqual(descending.toReversed());
    expect(versions(await page('filter: { versionRange: ">=1.10 <10.4", maturity: STABLE }'))).toEqual([
      "10.3.1",
      "2.0.0",
      "1.10",
    ]);
  });

  it.each([
    ["1.0.0", "STABLE", []],
    ["1.0.0-dev", "DEV", []],
    ["1.0.0.a2", "ALPHA", []],
    ["1.0.0-rc1", "RC", []],
    ["2.0.0-1", "STABLE", ["VERSION_ORDER"]],
  ])("read %s as Joomla will", async (version, maturity, warnings) => {
    const input = { categoryId: (await server.create("category", { title: unique("Versions") })).id, version };
    const payload = await server.act("releaseCreate", { input }, "release { maturity }");
    expect([payload.release.maturity, codesOf(payload.warnings)]).toEqual([maturity, warnings]);
  });

  it.each(["v2.0.0", "2.0.0-Beta1", "2.0.0-preview1"])("can't be %s, which Joomla misranks", async (version) => {
    const input = { categoryId: (await server.create("category", { title: unique("Versions") })).id, version };
    expect(codesOf((await server.mutate("releaseCreate", { input })).userErrors)).toEqual(["VERSION_ORDER"]);
  });

  it("come with their items and environments in five statements at most, however many there are", async () => {
    const { category, publish } = await createProduct(server);
    for (let minor = 0; minor < 12; minor++)
      await publish(`1.${minor}`, { environments: ["joomla/5", `php/8.${minor}`] });
    const readPage = () =>
      read(
        `{ releases(first: 100, filter: { categoryId: "${category.id}" }) { totalCount nodes { version items { filename environments { key } } } } }`,
      );
    expect(await statementsOf(server, readPage)).toBeLessThanOrEqual(5);
    const { nodes } = await readPage();
    expect(nodes.flatMap((release) => release.items[0].environments)).toHaveLength(24);
  });
});

describe("items", () => {
  it("take what they lack from the first default that fits", async () => {
    const level = await createLevel(server);
    const { category } = await createProduct(server);
    await server.create("itemDefault", {
      categoryId: category.id,
      pattern: "*-pro.zip",
      title: "Pro",
      environments: ["joomla/5"],
      accessLevel: level,
    });
    const release = await server.create("release", { categoryId: category.id, version: "1.0" });
    const make = (name, more = {}) =>
      server.create(
        "item",
        { releaseId: release.id, url: `https://example.com/${name}?v=1`, ...more },
        "title filename accessLevel { alias } environments { key }",
      );
    expect(await make("a%20b-pro.zip")).toMatchObject({
      filename: "a b-pro.zip",
      title: "Pro",
      accessLevel: { alias: level },
      environments: [{ key: "joomla/5" }],
    });
    expect(await make("c-pro.zip", { title: "Own" })).toMatchObject({ title: "Own", accessLevel: { alias: level } });
    expect(await make("d.pdf", { accessLevel: "public" })).toMatchObject({ title: null, environments: [] });
  });

  it("are picked by a pattern, pinned, or kept out, with a warning where Joomla would miss them", async () => {
    const { category, stream } = await createProduct(server);
    const pro = await server.create("updateStream", {
      categoryId: category.id,
      name: unique("Pro"),
      type: "PACKAGE",
      element: "pkg_pro",
      pattern: "*-pro.zip",
    });
    const release = await server.create("release", { categoryId: category.id, version: "1.0" });
    const { item, warnings } = await server.act(
      "itemCreate",
      { input: { releaseId: release.id, url: "https://example.com/paid/x-pro.zip", accessLevel: "public" } },
      "item { id }",
    );
    expect(codesOf(warnings)).toEqual(["SEVERAL_STREAMS", "NO_JOOMLA_VERSION"]);

    const streamsAfter = async (input) =>
      (await server.update("item", item.id, input, "updateStreams { id }")).updateStreams;
    expect(await streamsAfter({ streamId: pro.id })).toEqual([pro]);
    expect(await streamsAfter({ excludedFromStreams: true })).toEqual([]);
    await server.update("updateStream", pro.id, { pattern: "https://example.com/free/*" });
    expect(await streamsAfter({ excludedFromStreams: false })).toEqual([stream]);
    await server.update("updateStream", pro.id, { pattern: "https://example.com/paid/*" });
    expect(await streamsAfter({})).toHaveLength(2);
  });

  it("get a new Joomla with one command, their defaults too", async () => {
    const { alias, category, publish } = await createProduct(server);
    await server.create("itemDefault", { categoryId: category.id, pattern: "*.zip", environments: ["joomla/5"] });
    await publish("1.0.0");
    await publish("2.0.0");
    await publish("2.1.0", { environments: ["joomla/3"] });
    const offered = async () =>
      (await read(`{ updateCheck(input: { stream: "${alias}", joomla: "6.0.0" }) { offered { version } } }`)).offered;
    const env = async (...args: string[]) =>
      expect(await server.cli(["env", ...args, "--category", alias])).toMatchObject({ code: 0 });

    await env("add", "joomla/6", "--dry-run");
    expect(await offered()).toBeNull();
    await env("add", "joomla/6", "--versions", ">=2", "--where-env", "joomla/5");
    expect(await offered()).toEqual({ version: "2.0.0" });
    expect(
      (
        await read(
          `{ itemDefaults(filter: { categoryId: "${category.id}", environment: "Joomla/6 " }) { totalCount } }`,
        )
      ).totalCount,
    ).toBe(1);
    await env("remove", "joomla/6");
    expect(await offered()).toBeNull();
  });
});
