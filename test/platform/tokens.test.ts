import { sql } from "drizzle-orm";
import { expect, it } from "vitest";
import { createProduct } from "../support/catalogue.js";
import { clientOf } from "../support/client.js";
import { useServer } from "../support/server.js";

const server = useServer({ SLIPWAY_MAX_REFUSALS_PER_MINUTE: "8" });
const statusWith = async (token?: string) => (await clientOf(server.url, token).graphql("{ viewer { name } }")).status;

it("tells nothing without a token, not even the schema", async () => {
  for (const token of [undefined, "made-up"]) {
    const answer = await clientOf(server.url, token).graphql("{ __schema { types { name } } misspelt }");
    expect(answer).toEqual({
      status: 401,
      errors: [{ message: expect.stringContaining("token"), extensions: { code: "UNAUTHENTICATED" } }],
    });
  }
});

it("shows a token once, stores only its hash, and ends it on time", async () => {
  const input = { name: "Nightly", roles: ["READ"], expiresAt: new Date(server.now() + 60_000).toISOString() };
  const { secret } = await server.act("apiTokenCreate", { input }, "secret");
  const stored = JSON.stringify(await server.db.execute(sql`select * from api_tokens`));
  expect(stored).toContain("Nightly");
  expect(stored).not.toContain(secret.slice(-20));
  expect(await statusWith(secret)).toBe(200);
  server.passTime(61_000);
  expect(await statusWith(secret)).toBe(401);
});

it("creates, lists and revokes tokens from the command line, and audits what each changed", async () => {
  const { alias, category } = await createProduct(server);
  const secret = (await server.cli(["token", "create", "CI", "--role", "publish", "--category", alias])).stdout.trim();
  await clientOf(server.url, secret).update("category", category.id, { title: "Renamed" });
  const { auditEntries } = await server.query(
    "{ auditEntries(first: 1) { nodes { tokenName action changes { field from to } } } }",
  );
  expect(auditEntries.nodes).toEqual([
    { tokenName: "CI", action: "category.update", changes: [{ field: "title", from: alias, to: "Renamed" }] },
  ]);

  const listed = JSON.parse((await server.cli(["token", "list", "--json"])).stdout);
  expect(listed).toContainEqual(
    expect.objectContaining({ name: "CI", roles: ["PUBLISH"], categoryIds: [category.id] }),
  );
  expect(await server.cli(["token", "revoke", "CI"])).toMatchObject({ code: 0, stdout: "Revoked CI.\n" });
  expect(await statusWith(secret)).toBe(401);
  expect(await server.cli(["token", "create", "CI", "--role", "owner"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("The roles are"),
  });
});

it("slows down guessing, while a valid token from that address keeps working", async () => {
  server.passTime(61_000);
  const statuses = [];
  for (let guess = 0; guess < 9; guess++) statuses.push(await statusWith(`guess-${guess}`));
  expect(statuses).toEqual([...Array(8).fill(401), 429]);
  expect(await statusWith(server.token)).toBe(200);
});
