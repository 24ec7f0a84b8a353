import { eq } from "drizzle-orm";
import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { jobs } from "../../../src/platform/db/tables/jobs.js";
import { eventTypes } from "../../../src/platform/records/events.js";
import { DAY_MS } from "../../../src/runtime/clock.js";
import { createCustomer, createProduct, unique } from "../../support/catalogue.js";
import { allowLoopback, listenTo } from "../../support/receiver.js";
import { useServer } from "../../support/server.js";
import { importRows } from "../../transfer/transfers.js";

const server = useServer({ ...allowLoopback, SLIPWAY_PLUGINS: "./test/integrations/webhooks/event-plugin.mjs" });
let hook;

const inDays = (days: number) => new Date(server.now() + days * DAY_MS).toISOString();
const takeFromPlugin = () =>
  server.logLines
    .splice(0)
    .map((line) => JSON.parse(line))
    .flatMap(({ plugin, msg }) => (plugin === "ears" ? JSON.parse(msg) : []));

async function wait(days: number) {
  server.passTime(days * DAY_MS);
  await server.jobRunner.runDue();
}

/** The events since the last call, which the webhook and the plugin must both have heard. */
async function eventsAfter(days = 0) {
  await wait(days);
  const events = hook.take().map(({ type, data }) => ({ type, data }));
  expect(takeFromPlugin()).toEqual(events);
  return events;
}

const typesAfter = async (days = 0) => (await eventsAfter(days)).map(({ type }) => type);

beforeAll(() => server.create("accessLevel", { alias: "pro", title: "Pro" }));
beforeEach(async () => {
  // Past every end of the tests before.
  await wait(1000);
  takeFromPlugin();
  hook = await listenTo(server, eventTypes);
});

describe("a release", () => {
  const schedule = async () =>
    (await (await createProduct(server)).publish("1.0.0", {}, { releasedAt: inDays(2) })).release;

  it("is announced when it is published and yanked, and not when it is edited", async () => {
    const { alias, category, publish } = await createProduct(server);
    const { release } = await publish("1.0.0");
    await server.update("release", release.id, { notes: "Fixes", releasedAt: inDays(-1) });
    await server.act("releaseYank", { id: release.id, confirm: true });
    const data = { categoryId: category.id, category: alias, releaseId: release.id, version: "1.0.0" };
    expect(await eventsAfter()).toEqual([
      { type: "release.published", data },
      { type: "release.yanked", data },
    ]);
  });

  it("that is closed names its audience, and is announced again when it is opened", async () => {
    const { release } = await (await createProduct(server)).publish("1.0.0", {}, { audience: "pro" });
    await server.updateConfirmed("release", release.id, { audience: null });
    expect((await eventsAfter()).map(({ type, data }) => [type, data.audience])).toEqual([
      ["release.published", "pro"],
      ["release.published", undefined],
    ]);
  });

  it("that is scheduled is announced once, when its latest date comes", async () => {
    const { id } = await schedule();
    await server.updateConfirmed("release", id, { releasedAt: inDays(5) });
    expect([await typesAfter(4), await typesAfter(1), await typesAfter(9)]).toEqual([[], ["release.published"], []]);
  });

  it("that is scheduled is announced at once when its date is moved to now", async () => {
    await server.updateConfirmed("release", (await schedule()).id, { releasedAt: inDays(0) });
    expect([await typesAfter(), await typesAfter(3)]).toEqual([["release.published"], []]);
  });

  it.each([
    ["releaseYank", {}],
    ["releaseDelete", { cascade: true }],
  ])("that is scheduled is never announced after %s", async (mutation, change) => {
    await server.act(mutation, { id: (await schedule()).id, confirm: true, ...change });
    expect(await typesAfter(3)).not.toContain("release.published");
  });

  it("that is scheduled is never announced once an import has made it a draft again", async () => {
    const { alias, publish } = await createProduct(server);
    await publish("1.0.0", {}, { releasedAt: inDays(2) });
    await importRows(server, "RELEASES", `category,version,status\n${alias},1.0.0,draft`, {}, { confirm: true });
    expect(await typesAfter(3)).toEqual([]);
  });

  it("that is scheduled isn't announced early when an admin runs its job", async () => {
    await schedule();
    const { jobs } = await server.query('{ jobs(filter: { kind: "scheduled-release" }) { nodes { id } } }');
    await server.act("jobRetry", { id: jobs.nodes[0].id });
    expect([await typesAfter(), await typesAfter(2)]).toEqual([[], ["release.published"]]);
  });

  it("that was scheduled with no job, as 0.1.0 did, is announced too", async () => {
    await schedule();
    await server.db.delete(jobs).where(eq(jobs.kind, "scheduled-release"));
    expect([await typesAfter(1), await typesAfter(1)]).toEqual([[], ["release.published"]]);
  });
});

describe("an entitlement", () => {
  async function sell(terms) {
    const [customer, entitlement] = [
      { email: `${unique("buyer")}@example.com` },
      { accessLevel: "pro", externalId: unique("order") },
    ];
    const again = (terms) =>
      server.act(
        "saleRecord",
        { input: { customer, entitlement: { ...entitlement, ...terms } } },
        "entitlement { id }",
      );
    const { id } = (await again(terms)).entitlement;
    return { id, again, ...customer, ...entitlement };
  }

  it("is announced once at each step of its life", async () => {
    const expiresAt = inDays(30);
    const { id, again, email, externalId } = await sell({ expiresAt });
    await again({ expiresAt });
    expect(await eventsAfter()).toMatchObject([
      { type: "customer.created", data: { email } },
      { type: "entitlement.created", data: { entitlementId: id, email, accessLevel: "pro", externalId, expiresAt } },
    ]);
    expect([await typesAfter(15), await typesAfter(2), await typesAfter(1)]).toEqual([
      [],
      ["entitlement.expiring"],
      [],
    ]);
    await again({ expiresAt: inDays(30) });
    expect([await typesAfter(15), await typesAfter(2)]).toEqual([["entitlement.renewed"], ["entitlement.expiring"]]);
    expect([await typesAfter(14), await typesAfter(1)]).toEqual([["entitlement.expired"], []]);
    await server.act("entitlementRenew", { id, expiresAt: inDays(20) });
    for (let times = 0; times < 2; times++) await server.act("entitlementRevoke", { id });
    expect(await eventsAfter(21)).toMatchObject([
      { type: "entitlement.renewed" },
      { type: "entitlement.revoked", data: { revokedReason: "manual" } },
    ]);
  });

  it("that renews itself is expiring only once it is cancelled", async () => {
    const expiresAt = inDays(5);
    const { again } = await sell({ expiresAt, renews: true });
    expect(await typesAfter(1)).toEqual(["customer.created", "entitlement.created"]);
    await again({ expiresAt, renews: false });
    expect(await typesAfter(1)).toEqual(["entitlement.expiring"]);
  });

  it("is expiring next to the others of its customer that end with it", async () => {
    const expiresAt = inDays(30);
    const [one, other] = [await createCustomer(server, "pro", { expiresAt }), await sell({ expiresAt })];
    await server.create("entitlement", { customerId: one.id, accessLevel: "pro", externalId: "later", expiresAt });
    await eventsAfter();
    expect((await eventsAfter(20)).map(({ data }) => data.email)).toEqual([one.email, one.email, other.email]);
  });

  it("for a week is expiring half way", async () => {
    await sell({ startsAt: inDays(0), expiresAt: inDays(7) });
    expect(await typesAfter(3)).not.toContain("entitlement.expiring");
    expect(await typesAfter(1)).toEqual(["entitlement.expiring"]);
  });

  it.each([-1, -400])("whose end is moved to %d days has expired, once", async (days) => {
    const { id } = await sell({ expiresAt: null });
    await eventsAfter();
    await server.updateConfirmed("entitlement", id, { expiresAt: inDays(days) });
    expect([await typesAfter(), await typesAfter(1)]).toEqual([["entitlement.expired"], []]);
  });
});

it("announces a replaced Download ID, by either way of replacing it, and never sends a key", async () => {
  const { id: customerId, key, keyId } = await createCustomer(server, "pro");
  const { downloadId: second } = await server.act("downloadIdRegenerate", { id: keyId }, "downloadId { id key }");
  const third = await server.create("downloadId", { customerId, primary: true }, "key");
  const events = await eventsAfter();
  expect(events.slice(2)).toMatchObject(
    [keyId, second.id].map((downloadIdId) => ({
      type: "download_id.regenerated",
      data: { customerId, downloadIdId, primary: true },
    })),
  );
  expect(JSON.stringify(events)).not.toMatch(new RegExp([key, second.key, third.key].join("|")));
});

it("gives a plugin the waiting events of a merged customer as those of the one who stays", async () => {
  const [merged, staying] = [await createCustomer(server), await createCustomer(server)];
  await eventsAfter();
  const [kind, customerId] = ["plugin:ears", Number(merged.id)];
  const times = { createdAt: new Date(server.now()), runAt: new Date(inDays(1)) };
  for (const event of ["customer.created", "entitlement.revoked"])
    await server.db.insert(jobs).values({ kind, queue: kind, payload: { event, payload: { customerId } }, ...times });
  await server.act("customerMerge", { id: merged.id, intoId: staying.id });
  await wait(2);
  expect(takeFromPlugin()).toMatchObject([
    { type: "entitlement.revoked", data: { customerId: staying.id, email: staying.email } },
  ]);
});

describe("an import", () => {
  const sales = (ends: string[]) =>
    ["customer,access_level,expires_at", ...ends.map((end) => `${unique("buyer")}@example.com,pro,${end}`)].join("\n");
  const run = (ends: string[], more = {}) =>
    importRows(server, "ENTITLEMENTS", sales(ends), { createMissing: true }, more);

  it("announces a few records one by one, and a dry run none", async () => {
    await run([inDays(100)], { dryRun: true });
    await run([inDays(100)]);
    expect(await eventsAfter()).toMatchObject([
      { type: "customer.created", data: { imported: true } },
      { type: "entitlement.created", data: { imported: true } },
    ]);
  });

  it("sums many up in one event, and their near and past ends bring no more", async () => {
    const other = await listenTo(server, ["release.published"]);
    await run([...Array(100).fill(inDays(-3)), ...Array(100).fill(inDays(10))]);
    const counts = { "customer.created": 200, "entitlement.created": 200 };
    expect(await eventsAfter(1)).toEqual([{ type: "import.summary", data: { counts, imported: true } }]);
    expect(other.take()).toEqual([]);
  });

  it("of many releases is summed up for a webhook, while a plugin hears of each", async () => {
    const rows = Array.from({ length: 101 }, (_, minor) => `History,1.${minor},published`);
    await importRows(server, "RELEASES", ["category,version,status", ...rows].join("\n"), { createMissing: true });
    await wait(0);
    expect(hook.take()).toMatchObject([{ type: "import.summary", data: { counts: { "release.published": 101 } } }]);
    expect(takeFromPlugin()).toHaveLength(101);
  });
});
