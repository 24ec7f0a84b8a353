import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { sql } from "drizzle-orm";
import { Transactions } from "../../../src/platform/db/transactions.js";
import { createCustomer, createLevel, unique } from "../../support/catalogue.js";
import { newInstallation } from "../../support/places.js";
import { onPostgres } from "../../support/requirements.js";
import { startTestServer, useServer } from "../../support/server.js";
import { statementsOf } from "../../support/statements.js";
import { signIn } from "../pages/shop.js";
import { asJoomla, createPaidProduct, DAY_MS, sitesOf } from "./vendor.js";

const settings = { SLIPWAY_MAX_REFUSALS_PER_MINUTE: "10000" };
const server = useServer(settings);
const [ONE, TWO, THREE] = ["one.example.com", "two.example.com", "three.example.com"];
const hosts = (count: number) => Array.from({ length: count }, (_, index) => `site${index}.example.com`);
const hostsOf = async (customerId: string) => (await sitesOf(server, customerId)).map(({ host }) => host);
let product: Awaited<ReturnType<typeof createPaidProduct>>;

beforeAll(async () => {
  product = await createPaidProduct(server);
});

describe("a site's download", () => {
  it("records the host once in any spelling, with its key, stream and versions", async () => {
    const { id, key, keyId } = await product.buy(1);
    for (const site of ["https://www.Bücher.example/shop/", "xn--bcher-kva.example"])
      expect(await product.download(key, site, { headers: asJoomla("4.4.9") })).toBe("allowed");
    expect(
      await sitesOf(server, id, "host name joomla place downloadId { id } installations { stream version }"),
    ).toEqual([
      {
        host: "xn--bcher-kva.example",
        name: "bücher.example",
        joomla: "4.4",
        place: "TAKEN",
        downloadId: { id: keyId },
        installations: [{ stream: product.alias, version: "1.0.0" }],
      },
    ]);
    for (const search of ["bücher", "https://www.bücher.example/", "4.4", " 1.0.0"])
      expect((await server.query(`{ sites(filter: { search: "${search}" }) { totalCount } }`)).sites.totalCount).toBe(
        1,
      );
  });

  it("is refused past the limit at every address, in words, and in the log", async () => {
    const { id, key } = await product.buy(1);
    const { arsId } = (await server.query(`{ updateStream(alias: "${product.alias}") { arsId } }`)).updateStream;
    await product.download(key, ONE);
    for (const url of [
      product.path,
      product.latestUrl,
      `/index.php?option=com_ars&view=update&task=download&format=raw&id=${arsId}`,
    ]) {
      expect(await product.download(key, TWO, { url }), url).toBe("site-limit");
      expect(await product.download(key, ONE, { url }), url).toBe("allowed");
    }
    expect(await server.request(`${product.path}?dlid=${key}&site=${TWO}`).then((answer) => answer.text())).toMatch(
      /^Your subscription is for 1 site, and another site has that place\..* Your account: http/,
    );
    const { downloads } = await server.query(
      `{ downloads(first: 1, filter: { customerId: ${id} }) { nodes { outcome site } } }`,
    );
    expect(downloads.nodes).toEqual([{ outcome: "SITE_LIMIT", site: TWO }]);
    expect(await hostsOf(id)).toEqual([ONE]);
  });

  it("is allowed with no site, an unreadable one, or a staging one", async () => {
    const { id, key } = await product.buy(1);
    const sites = ["localhost", ONE, "", "two words", "staging.example.com", "shop.ddev.site"];
    expect(await product.downloadAll(key, sites)).toEqual([...Array(5).fill("allowed"), "site-limit"]);
    await server.act("settingsUpdate", { input: { stagingHosts: ["*.DDEV.site"] } });
    expect(await product.download(key, "shop.ddev.site")).toBe("allowed");
    expect((await sitesOf(server, id)).map(({ place }) => place)).toEqual(["STAGING", "TAKEN", "STAGING", "STAGING"]);
    await server.act("settingsUpdate", { input: { stagingHosts: [] } });
    expect(await product.download(key, "shop.ddev.site")).toBe("site-limit");
    for (const pattern of ["*", "https://test.example.com/"])
      expect((await server.mutate("settingsUpdate", { input: { stagingHosts: [pattern] } })).userErrors).toHaveLength(
        1,
      );
  });

  it("keeps its place when an older staging site's pattern is removed", async () => {
    const [{ id, key }, copy] = [await product.buy(1), "copy.example.com"];
    async function stage(...stagingHosts: string[]) {
      server.passTime(1000);
      await server.act("settingsUpdate", { input: { stagingHosts } });
    }
    await stage("copy.*");
    for (const site of [copy, ONE]) expect(await product.download(key, site)).toBe("allowed");
    await stage();
    expect(await product.downloadAll(key, [copy, ONE])).toEqual(["site-limit", "allowed"]);
    // A pattern that fits both, and is taken back, leaves them in this order.
    await stage("*.example.com");
    await stage();
    expect(await sitesOf(server, id, "host place")).toEqual([
      { host: copy, place: "OVER_LIMIT" },
      { host: ONE, place: "TAKEN" },
    ]);
  });

  it("takes no place as a HEAD, for a free file, or with a key that is refused", async () => {
    const { id, key } = await product.buy(1);
    const [other, free] = [await createPaidProduct(server), await createPaidProduct(server)];
    const { item } = await free.publish("1.1.0", { accessLevel: "public" });
    expect(await product.download(key, TWO, { method: "HEAD" })).toBe("allowed");
    expect(await other.download(key, TWO)).toBe("not-entitled");
    expect(await product.download(key, THREE, { url: item.downloadUrl })).toBe("allowed");
    expect(await product.download(key, ONE)).toBe("allowed");
    expect(await product.download(key, TWO, { method: "HEAD" })).toBe("site-limit");
    expect(await sitesOf(server, id, "host place")).toEqual([
      { host: THREE, place: "NONE" },
      { host: ONE, place: "TAKEN" },
    ]);
  });

  it("costs no SQL when it is repeated", async () => {
    const { key } = await product.buy(1);
    await product.download(key, ONE);
    expect(await statementsOf(server, () => product.downloadAll(key, Array(10).fill(ONE)))).toBe(0);
  });
});

describe("the limit", () => {
  it("is shared by a customer's keys, and adds up over entitlements and bundles", async () => {
    const { id, key } = await product.buy(1);
    const addOn = await server.create("downloadId", { customerId: id, label: "Client" }, "key");
    await product.download(key, ONE);
    expect(await product.downloadAll(addOn.key, [ONE, TWO])).toEqual(["allowed", "site-limit"]);
    const bundle = await createLevel(server, [product.level]);
    await server.create("entitlement", { customerId: id, accessLevel: bundle, maxSites: 1 });
    expect(await product.downloadAll(addOn.key, [TWO, THREE])).toEqual(["allowed", "site-limit"]);
  });

  it.each([3, null])("keeps the oldest sites when it is lowered from %s", async (maxSites) => {
    const { id, key, entitlement } = await product.buy(maxSites);
    await product.downloadAll(key, [TWO, THREE, ONE]);
    await server.update("entitlement", entitlement.id, { maxSites: 1 });
    expect(await product.downloadAll(key, [ONE, THREE, TWO])).toEqual(["site-limit", "site-limit", "allowed"]);
    const sites = await sitesOf(server, id);
    expect(sites.map(({ place }) => place)).toEqual(["TAKEN", "OVER_LIMIT", "OVER_LIMIT"]);
    await server.act("siteDelete", { id: sites[0].id });
    expect(await product.downloadAll(key, [TWO, ONE, THREE])).toEqual(["site-limit", "site-limit", "allowed"]);
  });

  it("falls when an entitlement ends, except for the releases that it keeps", async () => {
    const own = await createPaidProduct(server);
    const { id, key } = await own.buy(1);
    const terms = {
      externalId: "second",
      maxSites: 1,
      expiresAt: new Date(server.now() + 60_000),
      keepsPastReleases: true,
    };
    await server.create("entitlement", { customerId: id, accessLevel: own.level, ...terms });
    await own.downloadAll(key, [ONE, TWO]);
    server.passTime(120_000);
    await own.publish("2.0.0", { accessLevel: own.level });
    expect(await own.downloadAll(key, [TWO, THREE])).toEqual(["allowed", "site-limit"]);
    expect(await own.download(key, TWO, { url: own.latestUrl })).toBe("site-limit");
  });

  it("falls for a site that was just admitted, when an entitlement runs out", async () => {
    const { id, key } = await product.buy(1);
    const expiresAt = new Date(server.now() + 60_000);
    await server.create("entitlement", {
      customerId: id,
      accessLevel: product.level,
      externalId: "second",
      maxSites: 1,
      expiresAt,
    });
    expect(await product.downloadAll(key, [ONE, TWO])).toEqual(["allowed", "allowed"]);
    server.passTime(120_000);
    expect(await product.downloadAll(key, [TWO, ONE])).toEqual(["site-limit", "allowed"]);
  });

  it("outlasts a new name of its level", async () => {
    const own = await createPaidProduct(server);
    const { key } = await own.buy(1);
    await own.download(key, ONE);
    const { accessLevel } = await server.query(`{ accessLevel(alias: "${own.level}") { id } }`);
    await server.update("accessLevel", accessLevel.id, { alias: unique("renamed") });
    expect(await own.downloadAll(key, [TWO, ONE])).toEqual(["site-limit", "allowed"]);
  });

  it("is raised by a repeated sale, lowered only by a renewal, and never 0", async () => {
    const customer = { email: `${unique("buyer")}@example.com` };
    const sell = (maxSites, expiresAt) => {
      const entitlement = { accessLevel: product.level, externalId: customer.email, maxSites, expiresAt };
      return server.mutate("saleRecord", { input: { customer, entitlement } }, "entitlement { maxSites }");
    };
    const limits = [];
    // prettier-ignore
    for (const [maxSites, year] of [[1, 2090], [5, 2090], [1, 2090], [undefined, 2091], [2, 2092], [9, 2090], [null, 2092]])
      limits.push((await sell(maxSites, `${year}-01-01`)).entitlement.maxSites);
    expect(limits).toEqual([1, 5, 5, 5, 2, 2, null]);
    expect((await sell(0, "2093-01-01")).userErrors[0].message).toContain("For no limit, empty the field");
  });

  it("holds exactly when many sites ask at once", async () => {
    const { id, key } = await product.buy(3);
    const outcomes = await Promise.all([...hosts(30), ...hosts(30)].map((site) => product.download(key, site)));
    const allowed = hosts(30).filter((_, index) => outcomes[index] === "allowed");
    expect(outcomes.slice(30)).toEqual(outcomes.slice(0, 30));
    expect(allowed).toHaveLength(3);
    expect((await hostsOf(id)).sort()).toEqual(allowed.sort());
  });

  it.runIf(onPostgres)("holds exactly across two nodes, and a freed place is free on both at once", async () => {
    const shared = { ...(await newInstallation()), ...settings };
    const nodes = [await startTestServer(shared), await startTestServer(shared)];
    onTestFinished(async () => void (await Promise.all(nodes.map((node) => node.stop()))));
    const own = await createPaidProduct(nodes[0]);
    for (let round = 0; round < 5; round++) {
      const { id, key } = await own.buy(3);
      await expect.poll(() => own.download(key, "", { from: nodes[1] })).toBe("allowed");
      const outcomes = await Promise.all(
        hosts(20).map((site, index) => own.download(key, site, { from: nodes[index % 2] })),
      );
      expect(outcomes.filter((outcome) => outcome === "allowed")).toHaveLength(3);
      const sites = await sitesOf(nodes[0], id);
      expect(sites).toHaveLength(3);
      await nodes[0].act("siteDelete", { id: sites[0].id });
      expect(await own.download(key, ONE, { from: nodes[1] })).toBe("allowed");
      expect(await own.download(key, sites[0].host)).toBe("site-limit");
    }
  });

  it.skipIf(onPostgres)("holds with no wait while an import has the embedded database", async () => {
    const { id, key } = await product.buy(2);
    await product.download(key, ONE);
    await hostsOf(id);
    await new Transactions(server.database).longSnapshot(async () => {
      expect(await product.downloadAll(key, [TWO, THREE, ONE])).toEqual(["allowed", "site-limit", "allowed"]);
    });
    expect(await hostsOf(id)).toEqual([ONE, TWO]);
  });

  it.runIf(onPostgres)(
    "records a site later, and holds up no other, while an import has its customer's row",
    async () => {
      const [held, other] = [await product.buy(null), await product.buy(null)];
      const [heldWithLimit, otherWithLimit] = [await product.buy(1), await product.buy(1)];
      let waiting;
      await server.db.transaction(async (tx) => {
        await tx.execute(sql`select from customers where id in (${held.id}, ${heldWithLimit.id}) for update`);
        waiting = product.downloadAll(heldWithLimit.key, [ONE, TWO]);
        expect(await product.download(otherWithLimit.key, ONE)).toBe("allowed");
        for (const { key } of [held, other]) expect(await product.download(key, ONE)).toBe("allowed");
        expect([await hostsOf(held.id), await hostsOf(other.id)]).toEqual([[], [ONE]]);
      });
      expect(await waiting).toEqual(["allowed", "site-limit"]);
      expect(await sitesOf(server, held.id, "installations { version }")).toEqual([
        { installations: [{ version: "1.0.0" }] },
      ]);
    },
  );
});

describe("an update check", () => {
  const check = (key: string, site: string, installed: string, joomla?: string) =>
    server.request(`/streams/${product.alias}.xml?installed=${installed}&site=${site}&dlid=${key}`, {
      headers: asJoomla(joomla),
    });

  it("refreshes a known site with no SQL in the request, and adds none", async () => {
    const [{ id, key }, stranger] = [await product.buy(2), await createCustomer(server)];
    await product.download(key, ONE);
    await check(key, THREE, "1.0.1");
    server.passTime(DAY_MS);
    const checks = () =>
      Promise.all([check(key, ONE, "1.0.1", "6.0.1"), check(key, TWO, "1.0.1"), check(stranger.key, ONE, "1.0.1")]);
    expect(await statementsOf(server, checks)).toBe(0);
    const [site, ...others] = await sitesOf(server, id, "joomla firstSeenAt lastSeenAt installations { version }");
    expect([site, others]).toMatchObject([{ joomla: "6.0", installations: [{ version: "1.0.1" }] }, []]);
    expect(Date.parse(site.lastSeenAt) - Date.parse(site.firstSeenAt)).toBeGreaterThanOrEqual(DAY_MS);
  });

  it("keeps a site from being forgotten after a year", async () => {
    const { id, key } = await product.buy(2);
    await product.downloadAll(key, [ONE, TWO]);
    server.passTime(364 * DAY_MS);
    await server.jobRunner.runDue();
    await check(key, TWO, "1.0.0");
    expect(await hostsOf(id)).toEqual([ONE, TWO]);
    server.passTime(2 * DAY_MS);
    await server.jobRunner.runDue();
    expect(await hostsOf(id)).toEqual([TWO]);
    expect(await product.downloadAll(key, [THREE, ONE])).toEqual(["allowed", "site-limit"]);
  });
});

describe("a customer's sites", () => {
  it("can be freed on their account page, and on nobody else's", async () => {
    const [{ id, email, key }, stranger] = [await product.buy(1), await product.buy(1)];
    await product.download(key, ONE);
    const [site] = await sitesOf(server, id);
    const [owner, other] = [await signIn(server, email), await signIn(server, stranger.email)];
    await other.post(`/account/sites/${site.id}/delete`);
    expect(await product.download(key, TWO)).toBe("site-limit");

    expect((await owner.open("/account")).words).toMatch(
      new RegExp(`${product.level}: 1 of 1 site .* ${ONE} Last seen`),
    );
    const removed = await owner.post(`/account/sites/${site.id}/delete`);
    expect((await owner.open(removed.location)).words).toMatch(/The site is removed.* 0 of 1 site/);
    expect(await product.downloadAll(key, [TWO, ONE])).toEqual(["allowed", "site-limit"]);
  });

  it("have a page with a search, when they are many", async () => {
    const { email, key } = await product.buy(null);
    await product.downloadAll(key, hosts(12));
    const owner = await signIn(server, email);
    expect((await owner.open("/account")).words).toContain("Show all 12 sites");
    const found = (await owner.open("/account/sites?search=SITE1")).words.match(/site\d+(?=\.example\.com Last)/g);
    expect(found).toEqual(["site1", "site10", "site11"]);
  });

  it("become one list in a merge, in the order in which they came", async () => {
    const [going, staying] = [await product.buy(2), await product.buy(2)];
    await product.downloadAll(going.key, [ONE, TWO]);
    server.passTime(1000);
    await product.downloadAll(staying.key, [THREE, ONE]);
    await server.act("customerMerge", { id: going.id, intoId: staying.id });
    expect(await hostsOf(staying.id)).toEqual([ONE, TWO, THREE]);
    await server.act("entitlementRevoke", { id: staying.entitlement.id });
    expect(await product.downloadAll(staying.key, [THREE, TWO, ONE])).toEqual(["site-limit", "allowed", "allowed"]);
  });

  it("are in an export, and in no table after an erasure", async () => {
    const { id, email, key } = await product.buy(1);
    await product.downloadAll(key, ["erased-one.example", "erased-two.example"]);
    const { stdout } = await server.cli(["export", "sites", "--format", "json"]);
    expect(JSON.parse(stdout).find(({ customer }) => customer === email)).toMatchObject({
      host: "erased-one.example",
      levels: [product.level],
      installed: [`${product.alias} 1.0.0`],
    });
    const tablesWithHost = async () => {
      const tables = await server.db.execute(
        sql`select tablename from pg_tables where schemaname = current_schema() order by 1`,
      );
      const found = [];
      for (const { tablename } of tables) {
        const rows = await server.db.execute(
          sql`select 1 from ${sql.identifier(tablename as string)} as r where r::text like '%erased-%'`,
        );
        if (rows.length > 0) found.push(tablename);
      }
      return found;
    };
    expect(await tablesWithHost()).toEqual(["downloads", "key_origins", "sites"]);
    await server.act("customerErase", { id });
    expect(await tablesWithHost()).toEqual([]);
  });
});
