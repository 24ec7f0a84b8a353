import { describe, expect, it } from "vitest";
import { createCustomer, createLevel } from "../support/catalogue.js";
import { clientWithRoles } from "../support/client.js";
import { useServer } from "../support/server.js";

const codesOf = ({ userErrors }) => userErrors.map(({ code }) => code);

describe("a call that is sent again", () => {
  const server = useServer();
  const count = async (kind: string) => (await server.query(`{ list: ${kind}s { totalCount } }`)).list.totalCount;

  it("makes one record for one idempotency key, of each kind that needs no unique value", async () => {
    const [{ id: customerId }, accessLevel] = [await createCustomer(server), await createLevel(server)];
    const calls = {
      downloadId: { input: { customerId, label: "Shop" } },
      entitlement: { input: { customerId, accessLevel }, onlyNew: true },
      apiToken: { input: { name: "CI", roles: ["READ"] } },
      webhook: { input: { url: "https://crm.example.com/", events: ["release.yanked"], enabled: false } },
    };
    for (const [kind, call] of Object.entries(calls)) {
      const before = await count(kind);
      const send = (idempotencyKey: string) => server.mutate(`${kind}Create`, { ...call, idempotencyKey });
      const answers = await Promise.all([send(kind), send(kind), send(kind)]);
      expect(answers.flatMap(codesOf), kind).toEqual(["ALREADY_DONE", "ALREADY_DONE"]);
      expect(codesOf(await send(`another ${kind}`))).toEqual([]);
      expect(await count(kind)).toBe(before + 2);
    }
  });

  it("replaces a secret or a Download ID once", async () => {
    const hook = { url: "https://crm.example.com/", events: ["release.yanked"], enabled: false };
    const calls = {
      webhookSecretRotate: { id: (await server.create("webhook", hook)).id, idempotencyKey: "hook" },
      shopSecretRotate: {
        id: (await server.create("shop", { alias: "woo", kind: "WOOCOMMERCE" })).id,
        idempotencyKey: "woo",
      },
      downloadIdRegenerate: {
        id: (await server.create("downloadId", { customerId: (await createCustomer(server)).id })).id,
      },
    };
    const answers = [];
    for (const [name, call] of Object.entries(calls))
      answers.push([await server.mutate(name, call), await server.mutate(name, call)].flatMap(codesOf));
    expect(answers).toEqual([["ALREADY_DONE"], ["ALREADY_DONE"], ["INVALID_STATE"]]);
  });

  it("may use the key of a refused call, or of another token", async () => {
    const send = (client, key: string) =>
      client.mutate("environmentCreate", { input: { key }, idempotencyKey: "the same" }).then(codesOf);
    expect(await send(server, "not a key")).toEqual(["INVALID"]);
    expect(await send(server, "joomla/41")).toEqual([]);
    expect(await send(await clientWithRoles(server, ["ADMIN"]), "joomla/42")).toEqual([]);
  });

  it("can't change settings that have changed since they were read, the first time too", async () => {
    const send = (name: string, revision: number) => server.mutate("settingsUpdate", { input: { name }, revision });
    const read = async () => (await server.query("{ settings { name revision } }")).settings;
    const { revision } = await read();
    expect(codesOf(await send("First", revision))).toEqual([]);
    expect(codesOf(await send("Second", revision))).toEqual(["STALE_REVISION"]);
    expect(await read()).toEqual({ name: "First", revision: revision + 1 });
  });
});
