import { describe, expect, it } from "vitest";
import { createCustomer, createLevel, createProduct, unique } from "../../support/catalogue.js";
import { useServer } from "../../support/server.js";

const DAY = 86_400_000;
const server = useServer({ SLIPWAY_MAX_REFUSALS_PER_MINUTE: "10000" });
const inDays = (days: number) => new Date(server.now() + days * DAY).toISOString();

/** Where a download is sent, or why it is refused. */
async function outcome(url: string, key?: string) {
  const response = await server.request(key === undefined ? url : `${url}?dlid=${key}`);
  expect(response.headers.get("cache-control")).toBe("private, no-store");
  if (response.status === 302) return response.headers.get("location");
  return response.status === 403 ? response.headers.get("slipway-refusal") : response.status;
}

async function paidProduct(releaseInput = {}) {
  const level = await createLevel(server);
  const product = await createProduct(server);
  const { item, release, url } = await product.publish("1.0.0", { accessLevel: level }, releaseInput);
  return { ...product, level, release, item, url, link: item.downloadUrl };
}

describe("access levels", () => {
  it("lets anyone have a public item, whatever key they send", async () => {
    const { item, url } = await (await createProduct(server)).publish("1.0.0");
    for (const key of [undefined, "", "nonsense", "0".repeat(32)])
      expect(await outcome(item.downloadUrl, key)).toBe(url);
  });

  it("guards a public item with its category's level, and with its release's", async () => {
    const level = await createLevel(server);
    const [buyer, stranger] = [await createCustomer(server, level), await createCustomer(server)];
    for (const { item, url } of [
      await (await createProduct(server, { accessLevel: level })).publish("1.0.0"),
      await (await createProduct(server)).publish("1.0.0", {}, { accessLevel: level }),
    ]) {
      expect(await outcome(item.downloadUrl)).toBe("missing-key");
      expect(await outcome(item.downloadUrl, stranger.key)).toBe("not-entitled");
      expect(await outcome(item.downloadUrl, buyer.key)).toBe(url);
    }
  });

  it("doesn't open one product with the key for another", async () => {
    const [bought, other] = [await paidProduct(), await paidProduct()];
    const { key } = await createCustomer(server, bought.level);
    expect(await outcome(bought.latestUrl, key)).toBe(bought.url);
    expect(await outcome(other.latestUrl, key)).toBe("not-entitled");
    expect(await outcome(other.link, key)).toBe("not-entitled");
  });

  it("opens `registered` to any valid key", async () => {
    const { item, url } = await (await createProduct(server)).publish("1.0.0", { accessLevel: "registered" });
    expect(await outcome(item.downloadUrl, "f".repeat(32))).toBe("unknown-key");
    expect(await outcome(item.downloadUrl, (await createCustomer(server)).key)).toBe(url);
  });

  it("opens all that a bundle includes, however deep, until the bundle changes", async () => {
    const product = await paidProduct();
    const inner = await createLevel(server, [product.level]);
    const { key } = await createCustomer(server, await createLevel(server, [inner]));
    expect(await outcome(product.link, key)).toBe(product.url);
    const { accessLevel } = await server.query(`{ accessLevel(alias: "${inner}") { id } }`);
    await server.update("accessLevel", accessLevel.id, { includes: [] });
    expect(await outcome(product.link, key)).toBe("not-entitled");
  });

  it("limits an add-on ID to its one level", async () => {
    const [first, second] = [await paidProduct(), await paidProduct()];
    const buyer = await createCustomer(server, await createLevel(server, [first.level, second.level]));
    const { key } = await server.create(
      "downloadId",
      { customerId: buyer.id, label: "Client site", accessLevel: first.level },
      "key",
    );
    expect(await outcome(first.link, key)).toBe(first.url);
    expect(await outcome(second.link, key)).toBe("not-entitled");
  });
});

describe("a change of rights", () => {
  it.each([
    ["blocked-customer", (buyer) => server.update("customer", buyer.id, { blocked: true })],
    ["disabled-key", (buyer) => server.update("downloadId", buyer.keyId, { enabled: false })],
    ["disabled-key", (buyer) => server.act("downloadIdRegenerate", { id: buyer.keyId })],
    ["expired", (buyer) => server.update("entitlement", buyer.entitlement.id, { expiresAt: inDays(-1) })],
    ["not-entitled", (buyer) => server.act("entitlementRevoke", { id: buyer.entitlement.id })],
    ["not-entitled", (buyer) => server.act("entitlementDelete", { id: buyer.entitlement.id })],
    ["unknown-key", (buyer) => server.act("customerDelete", { id: buyer.id, cascade: true })],
  ])("holds from the very next request: %s (%#)", async (refusal, change) => {
    const { level, link, url } = await paidProduct();
    const buyer = await createCustomer(server, level);
    expect(await outcome(link, buyer.key)).toBe(url);
    await change(buyer);
    expect(await outcome(link, buyer.key)).toBe(refusal);
  });

  it("starts and ends an entitlement by the clock, with no write", async () => {
    const { level, link, url } = await paidProduct();
    const { key } = await createCustomer(server, level, { startsAt: inDays(1), expiresAt: inDays(2) });
    expect(await outcome(link, key)).toBe("not-entitled");
    server.passTime(DAY);
    expect(await outcome(link, key)).toBe(url);
    server.passTime(DAY);
    expect(await outcome(link, key)).toBe("expired");
  });

  it("knows a key that was unknown a moment ago", async () => {
    const { level, link, url } = await paidProduct();
    const key = "brought-from-another-shop";
    expect(await outcome(link, key)).toBe("unknown-key");
    await server.create("downloadId", { customerId: (await createCustomer(server, level)).id, key, label: "Old" });
    expect(await outcome(link, key)).toBe(url);
  });

  it("answers 404 for what is yanked or unpublished, even to a buyer", async () => {
    const product = await paidProduct();
    const { key } = await createCustomer(server, product.level);
    for (const [hide, show] of [
      [
        () => server.act("releaseYank", { id: product.release.id, confirm: true }),
        () => server.act("releasePublish", { id: product.release.id }),
      ],
      ...["item", "category"].map((kind) =>
        [false, true].map((published) => () => server.updateConfirmed(kind, product[kind].id, { published })),
      ),
    ]) {
      await hide();
      expect([await outcome(product.link, key), await outcome(product.latestUrl, key)]).toEqual([404, 404]);
      await show();
      expect(await outcome(product.link, key)).toBe(product.url);
    }
  });
});

describe("a shop", () => {
  it("can repeat its calls, renew with the same key, and refund one order", async () => {
    const { level, link, url } = await paidProduct();
    const buyer = { email: `${unique("Shopper")}@Example.com`, externalId: unique("user") };
    const signUp = (input) => server.create("customer", input, "email primaryDownloadId { key }");
    const customer = await signUp(buyer);
    expect(await signUp(buyer)).toEqual(customer);
    expect(await signUp({ ...buyer, email: "moved@example.com" })).toEqual({ ...customer, email: "moved@example.com" });
    const { key } = customer.primaryDownloadId;

    const order = (externalId, expiresAt) =>
      server.create(
        "entitlement",
        { customerExternalId: buyer.externalId, accessLevel: level, externalId, expiresAt },
        "expiresAt status",
      );
    const [past, future] = [inDays(-1), inDays(365)];
    const lapsed = await order("order-1", past);
    expect(await outcome(link, key)).toBe("expired");
    expect(await order("order-1", future)).toEqual({ id: lapsed.id, expiresAt: future, status: "ACTIVE" });
    expect((await order("order-1", past)).expiresAt).toBe(future);
    expect(await outcome(link, key)).toBe(url);

    const second = await order("order-2", future);
    await server.act("entitlementRevoke", { id: lapsed.id });
    expect(await outcome(link, key)).toBe(url);
    await server.act("entitlementRevoke", { id: second.id });
    expect(await order("order-2", inDays(700))).toMatchObject({ id: second.id, status: "REVOKED" });
    expect(await outcome(link, key)).toBe("not-entitled");
  });

  it("makes one customer of calls that race", async () => {
    const input = { email: "racer@example.com" };
    const answers = await Promise.all(Array.from({ length: 8 }, () => server.create("customer", input)));
    expect(new Set(answers.map(({ id }) => id)).size).toBe(1);
  });

  it("gets a short-lived link for one customer and one item", async () => {
    const product = await paidProduct();
    const other = await product.publish("1.1.0", { accessLevel: product.level });
    const buyer = await createCustomer(server, product.level);
    const input = { customerEmail: buyer.email, itemId: product.item.id, expiresInSeconds: 60 };
    const { url } = await server.act("downloadLinkCreate", { input }, "url");
    expect(url).not.toContain(buyer.key);
    expect(await outcome(url)).toBe(product.url);
    expect(await outcome(other.item.downloadUrl + new URL(url).search)).toBe("unknown-key");
    await server.update("customer", buyer.id, { blocked: true });
    expect(await outcome(url)).toBe("blocked-customer");
    expect((await server.mutate("downloadLinkCreate", { input })).userErrors).toMatchObject([
      { code: "ACCESS_REFUSED" },
    ]);
    await server.update("customer", buyer.id, { blocked: false });
    server.passTime(62_000);
    expect(await outcome(url)).toBe("expired");
  });
});

describe("a lapsed customer", () => {
  it("keeps past releases if the entitlement says so, and the D/L link gives the newest of them", async () => {
    const product = await paidProduct({ releasedAt: inDays(-30) });
    const last = await product.publish("1.1.0", { accessLevel: product.level }, { releasedAt: inDays(-20) });
    const later = await product.publish("2.0.0", { accessLevel: product.level }, { releasedAt: inDays(-5) });
    const keeper = await createCustomer(server, product.level, { expiresAt: inDays(-10), keepsPastReleases: true });
    const renter = await createCustomer(server, product.level, { expiresAt: inDays(-10) });
    expect(await outcome(product.latestUrl, keeper.key)).toBe(last.url);
    expect(await outcome(later.item.downloadUrl, keeper.key)).toBe("expired");
    expect(await outcome(product.latestUrl, renter.key)).toBe("expired");
  });

  it("gets a security fix that is open to the lapsed, unless refunded", async () => {
    const { level, link, url } = await paidProduct({ availableToLapsed: true });
    const buyer = await createCustomer(server, level, { expiresAt: inDays(-10) });
    expect(await outcome(link, buyer.key)).toBe(url);
    await server.act("entitlementRevoke", { id: buyer.entitlement.id });
    expect(await outcome(link, buyer.key)).toBe("not-entitled");
  });
});

describe("a request", () => {
  it("gets the answer for its own key when many new ones are looked up together", async () => {
    const { level, link, url } = await paidProduct();
    const cases = [];
    for (let index = 0; index < 4; index++) {
      cases.push([(await createCustomer(server, level)).key, url]);
      cases.push([(await createCustomer(server)).key, "not-entitled"], [String(index).repeat(32), "unknown-key"]);
    }
    expect(await Promise.all(cases.map(async ([key]) => [key, await outcome(link, key)]))).toEqual(cases);
  });

  it("may spell its key as people paste it", async () => {
    const { level, link, url } = await paidProduct();
    const { key } = await createCustomer(server, level);
    expect(key).toMatch(/^[0-9a-f]{32}$/);
    for (const spelling of [key.toUpperCase(), `%20${key}%0A`, `123:${key}`, `stale&dlid=${key}&dummy=my.zip`]) {
      expect(await outcome(link, spelling)).toBe(url);
    }
    for (const spelling of ["%00", "%", "%FF".repeat(20), "x".repeat(5000), `${key}&dlid=other`]) {
      expect(await outcome(link, spelling)).toBe("unknown-key");
    }
  });

  it("from an updater never gets a redirect to a sign-in page", async () => {
    const { link, latestUrl } = await paidProduct({ noAccessUrl: "https://shop.example.com/sign-in" });
    for (const url of [link, latestUrl]) {
      const updater = await server.request(url, { headers: { accept: "*/*" } });
      expect([updater.status, await updater.text()]).toEqual([403, "This download needs a Download ID.\n"]);
      const person = await server.request(url, { headers: { accept: "text/html,*/*;q=0.8" } });
      expect([person.status, person.headers.get("location")]).toEqual([302, "https://shop.example.com/sign-in"]);
    }
  });

  it("finds a link's real URL nowhere else", async () => {
    const { alias } = await paidProduct();
    for (const path of [`/streams/${alias}.xml`, `/streams/${alias}.ini`, `/streams/${alias}.json`, "/updates.xml"]) {
      const body = await server.text(path);
      expect(body).toContain(alias);
      expect(body).not.toContain("cdn.example.com");
    }
  });
});
