import { beforeAll, describe, expect, it } from "vitest";
import { createCustomer, createLevel, createProduct } from "../../support/catalogue.js";
import { useServer } from "../../support/server.js";
import { asJoomla, createPaidProduct, DAY_MS, sitesOf } from "./vendor.js";

const server = useServer({ SLIPWAY_MAX_REFUSALS_PER_MINUTE: "30" });
const [ONE, TWO] = ["one.example.com", "two.example.com"];
let product: Awaited<ReturnType<typeof createPaidProduct>>;

beforeAll(async () => {
  product = await createPaidProduct(server);
  await server.act("settingsUpdate", {
    input: { renewalUrl: "https://shop.example.com/renew", languages: ["en", "de"] },
  });
});

describe("a stream's status", () => {
  const ask = (query: object, alias = product.alias, headers = {}) =>
    server.request(`/streams/${alias}/status?${new URLSearchParams({ ...query })}`, { headers });
  const statusOf = async (...args: Parameters<typeof ask>) => (await ask(...args)).json();

  it("says whether this site has room, and takes no place and logs nothing", async () => {
    const { id, key } = await product.buy(1, { expiresAt: "2090-05-03" });
    const response = await ask({ dlid: key, site: TWO });
    expect(response.headers.get("cache-control")).toBe("private, no-store");
    expect(await response.json()).toEqual({
      allowed: true,
      refusal: null,
      reason: null,
      message: "This site may download this release.",
      version: "1.0.0",
      startsAt: null,
      expiresAt: "2090-05-03T23:59:59.999Z",
      renewalUrl: "https://shop.example.com/renew",
      accountUrl: `${server.url}/account`,
      sitesUsed: 0,
      maxSites: 1,
    });
    expect(await sitesOf(server, id)).toEqual([]);
    await product.download(key, ONE);
    const refused = await statusOf({ dlid: key, site: TWO }, undefined, { "accept-language": "de" });
    expect(refused).toMatchObject({ allowed: false, refusal: "site-limit", sitesUsed: 1, maxSites: 1 });
    expect(refused.message).toContain("gilt für 1 Website");
    expect(JSON.stringify(refused)).not.toMatch(/one\.example|buyer/);
    expect(await statusOf({ dlid: key, site: ONE, installed: "9.0.0" })).toMatchObject({ allowed: true });
    expect(
      (await server.query(`{ downloads(filter: { customerId: ${id} }) { totalCount } }`)).downloads.totalCount,
    ).toBe(1);
  });

  it("says when access ended or starts, and nothing about a key that doesn't work", async () => {
    const lapsed = await product.buy(1, { expiresAt: "2020-05-03" });
    const early = await product.buy(1, { startsAt: "2090-01-01" });
    const ended = { allowed: false, refusal: "expired", reason: "ended", expiresAt: "2020-05-03T23:59:59.999Z" };
    expect(await statusOf({ dlid: lapsed.key })).toMatchObject(ended);
    expect(await statusOf({ dlid: early.key })).toMatchObject({
      reason: "not-started",
      startsAt: "2090-01-01T00:00:00.000Z",
    });
    await server.update("downloadId", lapsed.keyId, { enabled: false });
    expect(await statusOf({ dlid: lapsed.key })).toMatchObject({
      refusal: "disabled-key",
      expiresAt: null,
      sitesUsed: null,
    });
    expect(await statusOf({})).toMatchObject({ refusal: "missing-key" });
  });

  it("is about the fix that a lapsed site is offered, then the next release, and never a closed beta", async () => {
    const own = await createPaidProduct(server);
    const { key: dlid } = await own.buy(1, { expiresAt: "2020-05-03" });
    await own.publish("1.0.1", { accessLevel: own.level }, { availableToLapsed: true });
    await own.publish("2.0.0", { accessLevel: own.level });
    await own.publish("3.0.0", { accessLevel: own.level }, { audience: await createLevel(server) });
    expect(await statusOf({ dlid, installed: "1.0.0" }, own.alias)).toMatchObject({ allowed: true, version: "1.0.1" });
    expect(await statusOf({ dlid, installed: "1.0.1" }, own.alias)).toMatchObject({ allowed: false, version: "2.0.0" });
    expect(await statusOf({ dlid, version: "1.0.1" }, own.alias)).toMatchObject({ allowed: true });
    expect((await ask({ dlid, version: "3.0.0" }, own.alias)).status).toBe(404);
    expect((await ask({ dlid }, "no-such-stream")).status).toBe(404);
  });

  it("shares the limit on refusals with downloads, and still answers a valid key", async () => {
    const { key } = await product.buy(1);
    server.passTime(60_000);
    for (let count = 0; count < 30; count++) expect((await ask({ dlid: "f".repeat(32) })).status).toBe(200);
    expect([(await ask({ dlid: "f".repeat(32) })).status, await product.download("f".repeat(32))]).toEqual([429, 429]);
    expect(await statusOf({ dlid: key })).toMatchObject({ allowed: true });
    server.passTime(60_000);
  });
});

describe("support's commands", () => {
  it("show a customer by address or by key", async () => {
    const { email, key } = await product.buy(1, { expiresAt: "2090-05-03", externalId: "order-7" });
    await product.download(key, ONE, { headers: asJoomla() });
    await product.download(key, TWO);
    const { stdout } = await server.cli(["customer", "show", email.toUpperCase()]);
    expect(
      stdout
        .replace(/ +/g, " ")
        .replace(/20[2-8]\d-\d\d-\d\d( \d\d:\d\d)?/g, "DATE")
        .trim()
        .split("\n"),
    ).toEqual([
      email,
      "",
      "Download IDs",
      ` ${key} enabled primary last used DATE`,
      "",
      "Entitlements",
      ` ${product.level} active until 2090-05-03 1 site default order-7`,
      "",
      `Sites, 1 of 1 for ${product.level}`,
      ` ${ONE} has a place seen DATE to DATE Joomla 5.3 ${product.alias} 1.0.0`,
      "",
      "Downloads, in UTC",
      ` DATE refused: site-limit pkg_${product.alias}-1.0.0.zip ${TWO} 127.0.0.1`,
      ` DATE allowed pkg_${product.alias}-1.0.0.zip ${ONE} 127.0.0.1`,
    ]);
    expect(JSON.parse((await server.cli(["customer", "show", key, "--json"])).stdout)).toMatchObject({ email });
    for (const unknown of ["nobody@example.com", "f".repeat(32)])
      expect(await server.cli(["customer", "show", unknown])).toMatchObject({
        code: 1,
        stderr: expect.stringContaining("No customer"),
      });
  });

  it("show the finer reason of a refusal", async () => {
    const { email, key, entitlement } = await product.buy(1);
    await server.act("entitlementRevoke", { id: entitlement.id });
    await product.download(key);
    expect((await server.cli(["customer", "show", email])).stdout).toContain("refused: revoked");
  });

  it("check a site against the limit", async () => {
    const { key } = await product.buy(1);
    const check = async (site) =>
      (await server.cli(["check", product.alias, "--joomla", "5.3.4", "--dlid", key, "--site", site])).stdout;
    expect(await check(TWO)).toContain("The download will be allowed. Sites that have a place: 0 of 1.");
    await product.download(key, ONE);
    expect(await check(TWO)).toMatch(/Other sites have taken all .* 1 of 1\./);
  });
});

describe("the versions in use", () => {
  it("count known sites and update checks of the last week, and keep no version that was made up", async () => {
    const free = await createProduct(server);
    for (const version of ["1.9.0", "1.10.0"]) await free.publish(version);
    const check = (installed, joomla, more = "") =>
      server.request(`/streams/${free.alias}.xml?installed=${installed}${more}`, { headers: asJoomla(joomla) });
    await check("1.9.0", "3.10.12");
    server.passTime(8 * DAY_MS);
    for (const installed of ["1.9.0", "1.10.0", "1.10.0", "7.1", "7.2"]) await check(installed, "5.3.4");
    const { key } = await createCustomer(server);
    await product.download(key, ONE, { url: `${free.latestUrl}?installed=1.9.0`, headers: asJoomla("4.4.0") });

    const shares = "{ version sites updateChecks }";
    const query = `{ versionsInUse(categoryId: ${free.category.id}) { updateStream { alias } extension ${shares} joomla ${shares} } }`;
    expect((await server.query(query)).versionsInUse).toEqual([
      {
        updateStream: { alias: free.alias },
        extension: [
          { version: "1.10.0", sites: 0, updateChecks: 2 },
          { version: "1.9.0", sites: 1, updateChecks: 1 },
          { version: null, sites: 0, updateChecks: 2 },
        ],
        joomla: [
          { version: "5.3", sites: 0, updateChecks: 5 },
          { version: "4.4", sites: 1, updateChecks: 0 },
        ],
      },
    ]);
  });
});
