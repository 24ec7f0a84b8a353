import { sql } from "drizzle-orm";
import { beforeAll, describe, expect, it } from "vitest";
import { isUnusual } from "../../../src/delivery/sites/leak-rule.js";
import { allowLoopback, listenTo } from "../../support/receiver.js";
import { useServer } from "../../support/server.js";
import { createPaidProduct, DAY_MS } from "./vendor.js";

describe("a key's week", () => {
  const quiet = { newNetworks: 0, newSites: 0, usualNetworks: 0, usualSites: 0, maxSites: null };
  it.each([
    [{ maxSites: 1, newNetworks: 12 }, false],
    [{ maxSites: 1, newNetworks: 13 }, true],
    [{ maxSites: 1, newSites: 13, newNetworks: 1 }, true],
    [{ maxSites: 200, newSites: 200, newNetworks: 200 }, false],
    [{ newNetworks: 11 }, true],
    [{ usualNetworks: 2, newSites: 200, newNetworks: 1 }, false],
    [{ usualNetworks: 2, newSites: 251, newNetworks: 1 }, true],
    [{ usualSites: 3, newSites: 40, newNetworks: 40 }, true],
    [{ usualNetworks: 200, newSites: 200, newNetworks: 200 }, false],
    [{ usualSites: 200, usualNetworks: 200, newNetworks: 500 }, true],
  ])("with %j is unusual: %s", (evidence, expected) => {
    expect(isUnusual({ ...quiet, ...evidence }, true)).toBe(expected);
  });

  it.each([
    [{ newNetworks: 250 }, false],
    [{ newNetworks: 251 }, true],
    [{ newSites: 200, newNetworks: 300 }, false],
    [{ newSites: 251 }, true],
    [{ usualSites: 3, usualNetworks: 3, newSites: 197, newNetworks: 197 }, false],
    [{ maxSites: 1, newNetworks: 13 }, true],
  ])("with %j and a short history is unusual: %s", (evidence, expected) => {
    expect(isUnusual({ ...quiet, ...evidence }, false)).toBe(expected);
  });
});

describe("the leak report, with shortened addresses and a log of one day", () => {
  const server = useServer({
    ...allowLoopback,
    SLIPWAY_TRUST_PROXY: "on",
    SLIPWAY_TRUNCATE_ADDRESSES: "on",
    SLIPWAY_DOWNLOAD_LOG_DAYS: "1",
    SLIPWAY_DOWNLOAD_ADDRESS_DAYS: "20",
  });
  let product: Awaited<ReturnType<typeof createPaidProduct>>;
  beforeAll(async () => {
    product = await createPaidProduct(server);
  });

  /** Downloads from `count` networks, each with a host of its own if `named`. */
  async function useFrom(key: string, first: number, count: number, named = false) {
    const numbers = Array.from({ length: count }, (_, index) => first + index);
    const headersOf = (number) => ({ "x-forwarded-for": `10.${number >> 8}.${number & 255}.7` });
    return Promise.all(
      numbers.map((n) => product.download(key, named ? `site${n}.example` : "", { headers: headersOf(n) })),
    );
  }

  async function reportOf(customerId: string) {
    const fields = "id newNetworks newSites usualNetworks maxSites downloadId { id } origins { kind name }";
    return (await server.query(`{ suspectKeys(filter: { customerId: ${customerId} }) { nodes { ${fields} } } }`))
      .suspectKeys.nodes;
  }

  async function passDays(days: number) {
    await reportOf("0");
    server.passTime(days * DAY_MS);
    await server.jobRunner.runDue();
  }

  it("lists a leaked key with its evidence, blocks nothing, and drops it when it is regenerated", async () => {
    const { id, key, keyId } = await product.buy(1);
    await useFrom(key, 0, 12);
    expect(await reportOf(id)).toEqual([]);
    await useFrom(key, 12, 3, true);
    const [suspect] = await reportOf(id);
    expect(suspect).toMatchObject({
      newNetworks: 15,
      newSites: 3,
      usualNetworks: 0,
      maxSites: 1,
      downloadId: { id: keyId },
    });
    expect(suspect.origins).toEqual(
      expect.arrayContaining([
        { kind: "NETWORK", name: "10.0.3.0" },
        { kind: "SITE", name: "site14.example" },
      ]),
    );
    expect(await useFrom(key, 0, 1)).toEqual(["allowed"]);
    expect((await server.cli(["customer", "show", key])).stdout).toContain("may have leaked: 15 new networks");

    const { downloadId } = await server.act("downloadIdRegenerate", { id: keyId }, "downloadId { key }");
    expect(await reportOf(id)).toEqual([]);
    // The first leak is no excuse for the second.
    await passDays(10);
    await useFrom(downloadId.key, 100, 15);
    expect(await reportOf(id)).toMatchObject([{ newNetworks: 15, usualNetworks: 0 }]);
  });

  it("leaves out an agency that behaves as it always did, also with a new key, until that leaks", async () => {
    const { id, key, keyId } = await product.buy(null);
    await useFrom(key, 0, 200, true);
    await passDays(100);
    expect(
      await server.db.execute(sql`select name from key_origins where customer_id = ${id} and name is not null`),
    ).toHaveLength(0);
    const { downloadId } = await server.act("downloadIdRegenerate", { id: keyId }, "downloadId { key }");
    await useFrom(downloadId.key, 0, 200);
    expect(await reportOf(id)).toEqual([]);
    await useFrom(downloadId.key, 200, 220);
    expect(await reportOf(id)).toMatchObject([{ usualNetworks: 200, maxSites: null }]);
  });

  it("leaves out an agency with no history that names no sites, also one that has lapsed", async () => {
    const agencies = [await product.buy(null), await product.buy(null, { expiresAt: "2020-01-01T00:00:00Z" })];
    for (const { key } of agencies) await useFrom(key, 0, 3);
    // Most of its sites show only with the next release.
    await passDays(30);
    for (const { id, key } of agencies) {
      await useFrom(key, 0, 60);
      expect(await reportOf(id)).toEqual([]);
    }
  });

  it("lists an unlimited key that leaks, once its history is long enough to say so", async () => {
    const [seen, logged] = [await product.buy(null), await product.buy(null)];
    await useFrom(seen.key, 0, 1);
    await passDays(91);
    await server.db.execute(sql`insert into downloads (at, outcome, customer_id, address)
      values (${new Date(server.now() - 91 * DAY_MS).toISOString()}::timestamptz, 'allowed', ${logged.id}, '10.0.0.9')`);
    for (const { id, key } of [logged, seen]) {
      await useFrom(key, 1, 13);
      expect(await reportOf(id)).toMatchObject([{ newNetworks: 13, usualNetworks: 1, maxSites: null }]);
    }
  });

  it("takes the networks of an earlier download log as usual", async () => {
    const { id, key } = await product.buy(1);
    await server.db.execute(sql`insert into downloads (at, outcome, customer_id, address)
      select ${new Date(server.now() - 1000).toISOString()}::timestamptz, 'allowed', ${id}, '10.0.' || n || '.9' from generate_series(0, 29) as n`);
    await useFrom(key, 0, 30);
    expect(await reportOf(id)).toEqual([]);
  });

  it("takes a dismissed key's use as usual", async () => {
    const { id, key } = await product.buy(1);
    await useFrom(key, 0, 15);
    const [suspect] = await reportOf(id);
    await server.act("suspectKeyDismiss", { id: suspect.id });
    await useFrom(key, 0, 40);
    expect(await reportOf(id)).toEqual([]);
    expect((await server.mutate("suspectKeyDismiss", { id: suspect.id })).userErrors).toMatchObject([
      { code: "NOT_FOUND" },
    ]);
  });

  it("announces each episode once", async () => {
    const hook = await listenTo(server, ["download_id.suspect"]);
    const { id, key } = await product.buy(1);
    const announced = async () => {
      await passDays(0);
      return hook.requests.map(({ body }) => JSON.parse(body).data.networks);
    };
    await useFrom(key, 0, 13);
    expect(await announced()).toEqual([13]);
    await passDays(20);
    await useFrom(key, 100, 20);
    await passDays(20);
    expect([await announced(), await reportOf(id)]).toMatchObject([[13], [{ newNetworks: 20 }]]);
    await passDays(11);
    expect(await reportOf(id)).toEqual([]);
    await useFrom(key, 200, 13);
    expect(await announced()).toEqual([13, 13]);
  });
});
