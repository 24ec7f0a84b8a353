import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { schema } from "../../../src/api/graphql/schema.js";
import { unique } from "../../support/catalogue.js";
import { useServer } from "../../support/server.js";
import { createFixture, secrets } from "./fixture.js";
import { operations } from "./operations.js";
import { routes } from "./routes.js";
import { leavesOf, pathsFrom } from "./selections.js";

const registeredRoutes = new Set<string>();
function noteRoutes({ fastify }) {
  fastify.addHook("onRoute", ({ method, url }) =>
    [method].flat().forEach((name) => registeredRoutes.add(`${name === "HEAD" ? "GET" : name} ${url}`)),
  );
}
beforeAll(() => subscribe("fastify.initialization", noteRoutes));
afterAll(() => void unsubscribe("fastify.initialization", noteRoutes));

const server = useServer({ SLIPWAY_MAX_REFUSALS_PER_MINUTE: "10000", SLIPWAY_MAX_GRAPHQL_COST: "100000000" });
const queries = schema.getQueryType().getFields();
const mutations = schema.getMutationType().getFields();
let fixture;

beforeAll(async () => {
  fixture = await createFixture(server);
});

function operationText(name: string, ids: Record<string, string>, selection?: string) {
  const args = operations[name].args?.replace(/<(\w+)>/g, (_, kind) => JSON.stringify(ids[kind] ?? "999999"));
  const { type } = queries[name] ?? mutations[name];
  const fields = selection ?? (name in queries ? leavesOf(type) : "{ userErrors { code } }");
  return `${name in queries ? "query" : "mutation"} { ${name}${args ? `(${args})` : ""} ${fields} }`;
}

const codeOf = (answer) => answer.errors?.[0].extensions.code;
const changeCount = async () => (await server.query("{ auditEntries { totalCount } }")).auditEntries.totalCount;
const sorts = () =>
  Object.entries(secrets).map(([sort, words]) => [fixture.callers[sort] ?? fixture.limited, words, sort]);

describe("the routes", () => {
  const values = {
    file: "hidden.xml",
    alias: "hidden",
    category: "hidden",
    version: "1.0.inhidden",
    filename: "inhidden.zip",
    sha256: "0".repeat(64),
  };
  const withAudience = (fits) => Object.entries(routes).filter(([, audience]) => fits(audience));

  async function visit(route: string, caller, id = "999999", fields = {}) {
    const [method, path] = route.split(" ");
    const url = path.replace(/:(\w+)/g, (_, name) => values[name] ?? id).replace("*", "other");
    const type =
      (path.startsWith("/a") && !path.startsWith("/api")) || path.startsWith("/releases")
        ? "application/x-www-form-urlencoded"
        : "application/json";
    const content = /^P/.test(method)
      ? { body: JSON.stringify(fields), headers: { ...caller.authorization, "content-type": type } }
      : { headers: caller.authorization };
    const response = await caller.request(url, { method, ...content });
    return { status: response.status, text: JSON.stringify([...response.headers]) + (await response.text()) };
  }

  /** The id by which a route knows the fixture's record. */
  async function idFor(route: string) {
    const kind = { categories: "category", releases: "release", items: "item", updatestreams: "updateStream" }[
      route.split("/").at(-2)
    ];
    return kind
      ? (await server.query(`{ ${kind}(id: "${fixture.ids[kind]}") { arsId } }`))[kind].arsId
      : fixture.ids.downloadId;
  }

  it("are all in the table", () => {
    expect([...registeredRoutes].sort()).toEqual(Object.keys(routes).sort());
  });

  it("can't be shadowed by a path that is attached to a stream", async () => {
    for (const route of Object.keys(routes).filter((route) => route.startsWith("GET"))) {
      const path = route.slice("GET ".length).replace(/[:*]/g, "x");
      const { userErrors } = await server.mutate("updateStreamPathAttach", { id: fixture.ids.updateStream, path });
      expect.soft(userErrors, path).toHaveLength(1);
    }
  });

  it("show nothing private where anyone may look", async () => {
    for (const [route] of withAudience((audience) => audience === "anyone").filter(
      ([route]) => !route.startsWith("TRACE"),
    )) {
      const { status, text } = await visit(route, fixture.stranger);
      expect.soft(status, route).toBeLessThan(500);
      expect.soft(text, route).not.toMatch(new RegExp(secrets.READ.join("|")));
    }
  });

  it("open a customer's account to no token", async () => {
    for (const [route] of withAudience((audience) => audience === "customer")) {
      for (const caller of [fixture.stranger, ...Object.values(fixture.callers), fixture.limited]) {
        expect.soft([401, 403], route).toContain((await visit(route, caller, await idFor(route))).status);
      }
    }
  });

  it("let in each role that the table names, and no other", async () => {
    for (const [route, roles] of withAudience(Array.isArray)) {
      expect.soft((await visit(route, fixture.stranger)).status, route).toBe(401);
      for (const [role, caller] of Object.entries(fixture.callers)) {
        const isAllowed = role === "ADMIN" || roles.includes(role);
        const { status, text } = await visit(
          route,
          caller,
          isAllowed && !route.startsWith("GET") ? undefined : await idFor(route),
        );
        expect.soft(isAllowed ? [200, 201, 400, 404] : [403], `${route} as ${role}`).toContain(status);
        for (const word of secrets[role] ?? []) expect.soft(text, `${route} as ${role}`).not.toContain(word);
      }
    }
  });

  /** A change that ARS's API accepts, where it can be, in the category that the limited token can't see. */
  async function validFields(route: string) {
    if (route.startsWith("PATCH")) return { ordering: 7 };
    const name = unique("1.0");
    if (route.endsWith("/categories")) return { title: name };
    if (route.endsWith("/releases")) return { category_id: await idFor("categories/:id"), version: name };
    const link = { type: "link", url: `https://example.com/${name}.pdf`, access: fixture.ids.accessLevel };
    return route.endsWith("/items") ? { ...link, release_id: await idFor("releases/:id") } : {};
  }

  it("keep a limited token to its category", async () => {
    const isAboutCatalogue = (route: string) => route.includes("/ars/") && !route.includes("/environments");
    for (const [route] of withAudience(Array.isArray).filter(([route]) => !route.includes("/uploads"))) {
      const [id, fields, before] = [await idFor(route), await validFields(route), await changeCount()];
      const { status, text } = await visit(route, fixture.limited, id, fields);
      expect.soft(text, route).not.toMatch(new RegExp(secrets.limited.join("|")));
      expect.soft(await changeCount(), route).toBe(before);
      if (!isAboutCatalogue(route)) continue;

      const refusal = route.startsWith("DELETE") ? [403] : route.endsWith("/:id") ? [404] : [400, 403, 404];
      expect.soft(route.startsWith("GET") && !route.endsWith("/:id") ? [200] : refusal, route).toContain(status);
      // The same request works with no limit, so the limit is what refused it.
      if (!route.startsWith("DELETE"))
        expect.soft([200, 201], route).toContain((await visit(route, fixture.callers.PUBLISH, id, fields)).status);
    }
  });
});

describe("the API", () => {
  it("has each of its operations in the table", () => {
    expect(Object.keys(operations).sort()).toEqual([...Object.keys(queries), ...Object.keys(mutations)].sort());
  });

  it("refuses every operation to a stranger, and to each role that the table doesn't name", async () => {
    const before = await changeCount();
    for (const [name, { roles }] of Object.entries(operations)) {
      expect
        .soft(codeOf(await fixture.stranger.graphql(operationText(name, fixture.ids))), name)
        .toBe("UNAUTHENTICATED");
      for (const role of ["READ", "PUBLISH", "CUSTOMERS"].filter((role) => !roles.includes(role))) {
        const caller = fixture.callers[role];
        expect
          .soft(codeOf(await caller.graphql(operationText(name, caller.ids))), `${name} as ${role}`)
          .toBe("FORBIDDEN");
      }
    }
    expect(await changeCount()).toBe(before);
  });

  it("lets a token that is limited to one category change nothing outside it", async () => {
    const { limited } = fixture;
    const before = await changeCount();
    for (const name of Object.keys(mutations).filter((name) => name !== "catalogueExport")) {
      const answer = await limited.graphql(operationText(name, limited.ids));
      const refusal = codeOf(answer) ?? answer.data[name].userErrors[0]?.code;
      expect.soft(["FORBIDDEN", "NOT_FOUND"], name).toContain(refusal);
    }
    expect(await changeCount()).toBe(before);
  });

  /** `node` tries every table in turn, so the many ways down start at the kind's own query wherever that finds the record. */
  async function waysDownFrom(id: string, caller) {
    const { __typename: typeName } = (await server.query(`{ node(id: "${id}") { __typename } }`)).node;
    const ownQuery = typeName[0].toLowerCase() + typeName.slice(1);
    const finds = async (query) =>
      Boolean((await caller.graphql(`{ ${query}(id: "${id}") { __typename } }`)).data?.[query]);
    const ask = (query, depth) => {
      const paths = pathsFrom(schema.getType(typeName), depth);
      const ways = paths.map((path, index) => `way${index}: ${query}(id: "${id}") { ... on ${typeName} ${path} }`);
      return caller.graphql(`{ ${ways.join("\n")} }`);
    };
    if (ownQuery in queries && (await finds(ownQuery))) return [await ask("node", 0), await ask(ownQuery, 2)];
    return [await ask("node", (await finds("node")) ? 2 : 0)];
  }

  it("sends no caller a secret, by any query or any way down from any record", async () => {
    const everything = async (caller) => {
      const answers = [await caller.graphql(operationText("catalogueExport", caller.ids, "{ export { text } }"))];
      for (const [name, { type }] of Object.entries(queries)) {
        for (const selection of pathsFrom(type, name in fixture.ids ? 0 : 1))
          answers.push(await caller.graphql(operationText(name, caller.ids, selection)));
      }
      for (const id of Object.values(fixture.ids)) answers.push(...(await waysDownFrom(id, caller)));
      const codes = new Set(answers.flatMap(({ errors = [] }) => errors.map((error) => error.extensions.code)));
      expect([...codes].filter((code) => !["FORBIDDEN", "BAD_USER_INPUT"].includes(code))).toEqual([]);
      return JSON.stringify(answers);
    };
    const seenByAdmin = await everything(fixture.callers.ADMIN);
    for (const word of secrets.limited) expect(seenByAdmin).toContain(word);
    for (const [caller, words, sort] of sorts()) {
      const seen = await everything(caller);
      for (const word of words)
        expect.soft(new RegExp(`.{0,120}${word}`).exec(seen)?.[0], `${word} as ${sort}`).toBeUndefined();
    }
  });

  it("lets an admin, and each role that the table names, call every operation", async () => {
    for (const [name, { roles }] of Object.entries(operations)) {
      for (const role of [...roles, "ADMIN"]) {
        const { graphql, ids } = fixture.callers[role];
        // A mutation is given ids that don't exist, so that the fixture stays whole.
        const { errors } = await graphql(operationText(name, name in queries ? ids : { upload: ids.upload }));
        expect.soft(errors, `${name} as ${role}`).toBeUndefined();
      }
    }
  });
});
