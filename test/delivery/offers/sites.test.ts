// What one site is offered, by what it says of itself.
import { describe, expect, it } from "vitest";
import { callArs } from "../../catalogue/rules/doors.js";
import { createCustomer, createLevel, createProduct } from "../../support/catalogue.js";
import { servedPastRouter } from "../../support/routing.js";
import { useServer } from "../../support/server.js";

const server = useServer();
const hosts = Array.from({ length: 200 }, (_, index) => `site-${index}.example.com`);

async function productWith(releases: Record<string, object>, item = {}) {
  const product = await createProduct(server);
  const ids: Record<string, string> = {};
  for (const [version, input] of Object.entries(releases))
    ids[version] = (await product.publish(version, item, input)).release.id;
  const feed = (query: string) => `/streams/${product.alias}.xml?${query}`;
  const versions = async (query = "") =>
    [...(await server.text(feed(query))).matchAll(/<version>(.*?)</g)].map(([, version]) => version);
  async function check(input: object) {
    const { updateCheck } = await server.query(
      `query ($input: UpdateCheckInput!) { updateCheck(input: $input) { offered { version } skipped { version reason message } } }`,
      { input: { stream: product.alias, joomla: "5.2.1", ...input } },
    );
    return updateCheck;
  }
  return { ...product, ids, feed, versions, check };
}

describe("a site that names its installed version", () => {
  it("gets that release and the newer ones, in a private answer", async () => {
    const { alias, feed, versions } = await productWith({ "1.0.0": {}, "1.2.0": {}, "1.10.0": {} });
    expect(await versions("installed=1.2.0")).toEqual(["1.10.0", "1.2.0"]);
    expect(await versions("installed=1.10.0")).toEqual(["1.10.0"]);
    expect(await versions("installed=1.2.0+5")).toEqual(["1.10.0"]);
    expect(await versions("installed=9")).toEqual([]);
    const json = JSON.parse(await server.text(`/streams/${alias}.json?installed=1.2.0`));
    expect(json.map(({ version }) => version)).toEqual(["1.10.0", "1.2.0"]);
    expect((await server.request(feed("installed=1.2.0"))).headers.get("cache-control")).toMatch(/^private/);
  });

  it("gets everyone's bytes for values that can't be read, whatever was asked before", async () => {
    const { feed } = await productWith({ "1.0.0": {}, "1.1.0": { required: true }, "2.0.0": {} });
    const plain = await server.text(feed(""));
    await server.text(feed("site=example.com"));
    const unreadable = ["installed=%23%23VERSION%23%23", "installed=", "installed=x1", `installed=${"1".repeat(99)}`];
    for (const query of [...unreadable, "site=a:b", "site=a:b", "site=%3Cb%3E", "site="]) {
      const response = await server.request(feed(query));
      expect([query, await response.text()]).toEqual([query, plain]);
      expect(response.headers.get("cache-control")).toMatch(/^public/);
    }
    expect(await server.text(feed("site=example.com"))).toContain("?site=example.com&amp;dummy=my.zip<");
  });

  it("is answered without the router, with its own host and key in the links", async () => {
    const { alias, feed } = await productWith({ "1.0.0": {}, "1.1.0": { rollout: 50 } });
    for (const installed of ["1.0.0", "1.1.0"]) {
      const url = (host: string, key: string) => feed(`installed=${installed}&site=${host}&dlid=${key}&dummy=my.xml`);
      await server.text(url("first.example.com", "one"));
      expect(await servedPastRouter(server, [url("WWW.Second.example.com", "two")])).toEqual([true]);
      for (const host of hosts.slice(0, 8)) {
        const routed = await server.request(url(host, "two"), { headers: { "accept-encoding": "gzip" } });
        const repeated = await server.request(url(host, "two"));
        expect(repeated.headers.get("etag")).toBe(routed.headers.get("etag"));
        const body = await repeated.text();
        expect(body).toBe(await routed.text());
        expect(body).toContain(`.zip?site=${host}&amp;dlid=two&amp;dummy=my.zip<`);
      }
    }
    expect(await server.text(`/streams/${alias}.ini?site=a.example.com&dlid=k`)).toContain(
      "?site=a.example.com&dlid=k&",
    );
  });

  it("gets the same letters in a short answer and in a long one, and no body for HEAD", async () => {
    const notes = (length: number) => ({ notes: `<p>${"Größe 日本 ".repeat(length).trim()}</p>` });
    const { alias } = await productWith({ "1.0.0": notes(600), "1.1.0": notes(1) });
    const url = (installed: string) => `/streams/${alias}.json?installed=${installed}&site=b%C3%BCcher.example`;
    const [short, long] = await Promise.all(
      ["1.1.0", "1.0.0"].map(async (each) => JSON.parse(await server.text(url(each)))),
    );
    expect(short).toMatchObject([
      { ...notes(1), downloadUrl: expect.stringContaining("?site=xn--bcher-kva.example&") },
    ]);
    expect(long).toMatchObject([short[0], notes(600)]);
    const head = await server.request(url("1.1.0"), { method: "HEAD" });
    expect([head.status, await head.text()]).toEqual([200, ""]);
  });

  it("gets a new ETag when its entries change, and only then", async () => {
    const { feed, publish } = await productWith({ "1.0.0": {} });
    const etag = (await server.request(feed("installed=1.0.0"))).headers.get("etag");
    const again = async () =>
      (await server.request(feed("installed=1.0.0"), { headers: { "if-none-match": etag } })).status;
    await publish("0.9.1");
    expect(await again()).toBe(304);
    await publish("1.0.1");
    expect(await again()).toBe(200);
  });
});

describe("a required release", () => {
  it("must be installed before anything above it, in every format", async () => {
    const releases = {
      "1.0.0": {},
      "1.5.0": { required: true },
      "1.5.1": {},
      "2.0.0": { required: true },
      "3.0.0": {},
    };
    const { alias, versions, latestUrl, check } = await productWith(releases);
    expect(await versions("installed=1.0.0")).toEqual(["1.5.0", "1.0.0"]);
    expect(await versions("installed=1.5.0")).toEqual(["2.0.0", "1.5.1", "1.5.0"]);
    expect(await versions("installed=2.0.0")).toEqual(["3.0.0", "2.0.0"]);
    expect(await versions()).toHaveLength(5);
    expect(await server.text(`/streams/${alias}.ini?installed=1.0.0`)).toContain('version="1.5.0"');
    expect((await server.request(`${latestUrl}?installed=1.0.0`)).headers.get("location")).toContain("-1.5.0.zip");
    expect((await check({ installed: "1.5.0" })).skipped).toEqual([
      { version: "3.0.0", reason: "REQUIRED_RELEASE", message: "The site must first have the required release 2.0.0." },
    ]);
  });

  it("still holds sites back once it is yanked, until a release of its series stands in", async () => {
    const releases = { "1.0.0": {}, "1.4.0": {}, "1.5.0": { required: true }, "2.0.0": {} };
    const { ids, versions, check, publish } = await productWith(releases);
    const { warnings } = await server.act("releaseYank", { id: ids["1.5.0"] });
    expect(warnings).toMatchObject([{ code: "NO_WAY_FORWARD" }]);
    const { offered, skipped } = await check({ installed: "1.0.0" });
    expect([offered.version, skipped[0].message]).toEqual([
      "1.4.0",
      expect.stringContaining("have 1.5.0: It was yanked."),
    ]);
    await publish("1.5.1");
    expect(await versions("installed=1.4.0")).toEqual(["1.5.1", "1.4.0"]);
    expect(await versions("installed=1.5.0")).toEqual(["2.0.0", "1.5.1"]);
  });

  it("holds back no site on a collection, whose row and details always agree", async () => {
    const { alias } = await productWith({
      "1.0.0": {},
      "1.5.0": { required: true },
      "2.0.0": {},
      "2.1.0": { rollout: 50 },
    });
    const offered = new Set<string>();
    for (const host of hosts.slice(0, 30)) {
      const collection = await server.text(`/updates.xml?installed=1.0.0&site=${host}`);
      const [, version, details] = new RegExp(`element="pkg_${alias}".*? version="(.*?)".*?detailsurl="(.*?)"`).exec(
        collection,
      );
      expect(/<version>(.*?)</.exec(await server.text(details.replaceAll("&amp;", "&")))[1]).toBe(version);
      offered.add(version);
    }
    expect([...offered].sort()).toEqual(["2.0.0", "2.1.0"]);
  });

  it("is reported when ARS's API unpublishes it, since a draft holds no site back", async () => {
    const { alias, ids } = await productWith({ "1.0.0": {}, "1.5.0": { required: true }, "2.0.0": {}, "2.0.1": {} });
    expect(await callArs(server, "PATCH", `releases/${ids["1.5.0"]}`, { published: 0 })).toEqual([]);
    const { catalogueProblems } = await server.query("{ catalogueProblems { code message } }");
    expect(catalogueProblems.filter(({ message }) => message.includes(`${alias} `))).toMatchObject([
      { code: "SKIPS_REQUIRED" },
    ]);
  });

  it("is deleted only when that is confirmed, even as a yanked beta", async () => {
    const { ids } = await productWith({ "1.0.0": {}, "1.5.0-beta1": { required: true }, "2.0.0": {} });
    const id = ids["1.5.0-beta1"];
    await server.act("releaseYank", { id });
    expect((await server.mutate("releaseDelete", { id, cascade: true })).userErrors).toMatchObject([
      { code: "CONFIRMATION_REQUIRED", message: expect.stringContaining("1 required release") },
    ]);
    await server.act("releaseDelete", { id, cascade: true, confirm: true });
  });

  it("lets stable sites pass a required beta through its finished release", async () => {
    const { check } = await productWith({ "1.0.0": {}, "2.0.0-beta1": { required: true }, "2.0.0": {}, "2.1.0": {} });
    expect((await check({ installed: "1.0.0" })).offered.version).toBe("2.0.0");
  });
});

describe("a rollout", () => {
  it("reaches about its share, drops nobody when it is raised, and picks other sites for another release", async () => {
    const { ids, versions } = await productWith({ "1.0.0": {}, "1.1.0": { rollout: 20 }, "1.2.0": { rollout: 20 } });
    async function reached(version: string) {
      const feeds = await Promise.all(hosts.map((host) => versions(`site=${host}`)));
      return hosts.filter((_, index) => feeds[index].includes(version));
    }
    const first = await reached("1.1.0");
    expect(Math.abs(first.length - 40)).toBeLessThan(25);
    expect(await reached("1.2.0")).not.toEqual(first);
    await server.update("release", ids["1.1.0"], { rollout: 60 });
    const second = await reached("1.1.0");
    expect(second).toEqual(expect.arrayContaining(first));
    expect(Math.abs(second.length - 120)).toBeLessThan(30);
  });

  it("is for nameless sites and the pages' lists only at 100, and at 0 for nobody who doesn't have it", async () => {
    const changelog = [{ kind: "FIX", text: "Mended" }];
    const { alias, ids, versions, feed } = await productWith({ "1.0.0": {}, "1.7.7": { rollout: 99, changelog } });
    const lists = ["/", `/releases/${alias}`, `/releases/${alias}.atom`, `/streams/${alias}/changelog.xml`];
    const listing = async () =>
      (await Promise.all(lists.map(server.text))).map(
        (text) => text.includes(`${alias}/1.7.7`) || text.includes(">1.7.7<"),
      );
    expect(await listing()).toEqual([false, false, false, false]);
    expect(await versions("installed=1.0.0&dlid=short")).toEqual(["1.0.0"]);

    // What the entry links to answers the site that got it.
    const feeds = await Promise.all(["a", "b", "c"].map((letter) => server.text(feed(`dlid=${letter.repeat(32)}`))));
    const entry = feeds.find((text) => text.includes("1.7.7"));
    expect(await server.text(/<changelogurl>(.*?)</.exec(entry)[1])).toContain("Mended");
    expect(await server.text(/<infourl>(.*?)</.exec(entry)[1])).toContain("Mended");

    await server.update("release", ids["1.7.7"], { rollout: 0 });
    expect(await versions(`site=${hosts[0]}&installed=1.0.0`)).toEqual(["1.0.0"]);
    expect(await versions(`site=${hosts[0]}&installed=1.7.7`)).toEqual(["1.7.7"]);
    await server.update("release", ids["1.7.7"], { rollout: 100 });
    expect(await versions()).toEqual(["1.7.7", "1.0.0"]);
    expect(await listing()).toEqual([true, true, true, true]);
  });
});

describe("a lapsed customer", () => {
  it("is offered the fix that is theirs, then sees what there is to renew for, and after renewing gets it", async () => {
    const accessLevel = await createLevel(server);
    const releases = { "1.9.0": {}, "1.9.1": { availableToLapsed: true }, "2.0.0": {} };
    const { versions, check } = await productWith(releases, { accessLevel });
    const lapsed = await createCustomer(server, accessLevel, { expiresAt: "2020-01-01T00:00:00Z" });
    const paying = await createCustomer(server, accessLevel);
    const asking = (installed: string, { key }) => versions(`installed=${installed}&dlid=${key}`);
    expect(await asking("1.9.0", paying)).toEqual(["2.0.0", "1.9.1", "1.9.0"]);
    expect(await asking("1.9.0", lapsed)).toEqual(["1.9.1", "1.9.0"]);
    expect(await asking("1.9.0", paying)).toEqual(["2.0.0", "1.9.1", "1.9.0"]);
    expect(await asking("1.9.1", lapsed)).toEqual(["2.0.0", "1.9.1"]);
    expect((await check({ installed: "1.9.0", dlid: lapsed.key })).skipped).toMatchObject([{ reason: "LAPSED" }]);
    await server.update("entitlement", lapsed.entitlement.id, { expiresAt: null });
    expect(await asking("1.9.0", lapsed)).toEqual(["2.0.0", "1.9.1", "1.9.0"]);
  });

  it.each([{ expiresAt: "2020-01-01T00:00:00Z" }, {}])(
    "is offered the fix when the next version is sold as another level: %j",
    async (terms) => {
      const [accessLevel, next] = [await createLevel(server), await createLevel(server)];
      const { publish, versions } = await productWith(
        { "1.9.0": {}, "1.9.1": { availableToLapsed: true } },
        { accessLevel },
      );
      await publish("2.0.0", { accessLevel: next });
      const { key } = await createCustomer(server, accessLevel, terms);
      expect(await versions(`installed=1.9.0&dlid=${key}`)).toEqual(["1.9.1", "1.9.0"]);
      expect(await versions(`installed=1.9.1&dlid=${key}`)).toEqual(["2.0.0", "1.9.1"]);
    },
  );

  it("must pass a required release to reach the fix, which the vendor is told", async () => {
    const accessLevel = await createLevel(server);
    const { ids, versions } = await productWith(
      { "1.0.0": {}, "1.5.0": { required: true }, "1.5.1": {} },
      { accessLevel },
    );
    const open = async (version: string) =>
      (await server.act("releaseUpdate", { id: ids[version], input: { availableToLapsed: true } })).warnings;
    expect(await open("1.5.1")).toMatchObject([{ code: "NO_WAY_FORWARD", message: expect.stringMatching(/^Lapsed/) }]);
    expect(await open("1.5.0")).toEqual([]);
    const { key } = await createCustomer(server, accessLevel, { expiresAt: "2020-01-01T00:00:00Z" });
    expect(await versions(`installed=1.0.0&dlid=${key}`)).toEqual(["1.5.0", "1.0.0"]);
  });

  it("isn't kept from seeing more by a beta or another Joomla's build that the site would never take", async () => {
    const accessLevel = await createLevel(server);
    const open = { availableToLapsed: true };
    const { publish, check } = await productWith({ "1.9.0": {}, "2.0.0-beta1": open, "2.0.0": {} }, { accessLevel });
    await publish("1.9.1", { accessLevel, environments: ["joomla/4"] }, open);
    const { key } = await createCustomer(server, accessLevel, { expiresAt: "2020-01-01T00:00:00Z" });
    expect((await check({ installed: "1.9.0", dlid: key })).offered.version).toBe("2.0.0");
  });
});
