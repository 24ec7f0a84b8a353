import { beforeAll, describe, expect, it } from "vitest";
import { clientWithRoles } from "../../support/client.js";
import { useServer } from "../../support/server.js";
import { addCustomer, addRelease, DAY_MS, signIn, signInLink, visitorOf } from "./shop.js";

const server = useServer({ SLIPWAY_PUBLIC_URL: "https://updates.example.com" });
const FILE = "/download/forms/2.0.0/example-2.0.0.zip";

let customers = 0;
const newCustomer = (entitlements: object[] = [{ accessLevel: "pro" }]) =>
  addCustomer(server, `buyer${++customers}@example.com`, ...entitlements);
const pathOf = (url: string) => url.replace("https://updates.example.com", "");
const inDays = (days: number) => new Date(server.now() + days * DAY_MS).toISOString();
const keyOn = (html: string) => /data-copy="(\w+)"/.exec(html)?.[1];

async function outcomeOf(key?: string) {
  const { status, headers } = await server.request(`${FILE}?dlid=${key}`);
  return status === 302 ? "allowed" : headers.get("slipway-refusal");
}

async function signedIn(entitlements?: object[]) {
  const customer = await newCustomer(entitlements);
  return { ...customer, ...(await signIn(server, customer.email)) };
}

beforeAll(async () => {
  await server.act("settingsUpdate", { input: { renewalUrl: "https://shop.example.com/" } });
  await server.create("accessLevel", { alias: "pro", title: "Professional" });
  await server.create("accessLevel", { alias: "extra", title: "Extra" });
  const { id } = await server.create("category", { title: "Forms", accessLevel: "pro" });
  await addRelease(server, id, { version: "1.0.0", releasedAt: "2020-01-01T00:00:00Z" });
  await addRelease(server, id, { version: "2.0.0", releasedAt: "2022-01-01T00:00:00Z" });
});

describe("a sign-in link", () => {
  it("outlives a mail scanner, and then signs in only one of several browsers", async () => {
    const { email } = await newCustomer();
    const link = await signInLink(server, email);
    for (const method of ["HEAD", "GET", "GET"])
      expect((await server.request(pathOf(link), { method })).status).toBe(200);

    const browsers = [visitorOf(server), visitorOf(server), visitorOf(server)];
    for (const browser of browsers) await browser.open(pathOf(link));
    expect((await browsers[0].open("/account")).status).toBe(403);
    const answers = await Promise.all(browsers.map((browser) => browser.pressSignIn(link)));
    expect(answers.map(({ status }) => status).sort()).toEqual([303, 403, 403]);

    const winner = answers.findIndex(({ status }) => status === 303);
    expect(answers[winner].headers.get("set-cookie")).toMatch(/; Path=\/; HttpOnly; Secure; SameSite=Lax$/);
    expect((await browsers[winner].open("/account")).words).toContain(email);
    expect((await browsers[winner].open(pathOf(link))).words).toMatch(/no longer works.*Go to your account/);
    expect(server.logLines.join()).not.toContain(link.split("=")[1]);
  });

  it("ends when its time is up, and works neither cut short nor as a session's cookie", async () => {
    const link = pathOf(await signInLink(server, (await newCustomer()).email, { expiresInSeconds: 600 }));
    const { open, cookies } = visitorOf(server);
    expect((await open(link.slice(0, -1))).status).toBe(403);
    cookies.set("slipway_session", link.split("=")[1]);
    expect((await open("/account")).status).toBe(403);
    expect((await open(link)).status).toBe(200);
    server.passTime(600_000);
    expect((await open(link)).words).toContain("This link no longer works");
  });

  it("is made only by a token that may manage customers, for one who exists and is not blocked", async () => {
    const { id, email } = await newCustomer();
    const publisher = await clientWithRoles(server, ["PUBLISH"]);
    const { errors } = await publisher.graphql(`mutation { signInLinkCreate(input: { customerId: "${id}" }) { url } }`);
    expect(errors[0].extensions.code).toBe("FORBIDDEN");

    const shop = await clientWithRoles(server, ["CUSTOMERS"]);
    const refusalOf = async (input: object) => (await shop.mutate("signInLinkCreate", { input })).userErrors[0];
    expect(await refusalOf({ customerId: id })).toBeUndefined();
    expect(await refusalOf({ customerEmail: "nobody@example.com" })).toMatchObject({ code: "NOT_FOUND" });
    expect(await refusalOf({ customerEmail: email, expiresInSeconds: 86_401 })).toMatchObject({
      field: ["expiresInSeconds"],
    });
    await server.update("customer", id, { blocked: true });
    expect(await refusalOf({ customerId: id })).toMatchObject({ code: "INVALID_STATE" });
  });
});

describe("a session", () => {
  type Customer = Awaited<ReturnType<typeof signedIn>>;
  it.each([
    ["signing out", ({ post }: Customer) => post("/account/sign-out")],
    ["four hours", () => server.passTime(4 * 3_600_000)],
    ["a block", ({ id }: Customer) => server.update("customer", id, { blocked: true })],
    ["erasure", ({ id }: Customer) => server.act("customerErase", { id })],
  ])("ends with %s, even for a copy of its cookie", async (_name, end) => {
    const customer = await signedIn();
    const cookie = `slipway_session=${customer.cookies.get("slipway_session")}`;
    const status = async () => (await server.request("/account", { headers: { cookie } })).status;
    expect(await status()).toBe(200);
    await end(customer);
    expect(await status()).toBe(403);
  });

  it("refuses every form that lacks its own token or comes from another site", async () => {
    const [customer, other] = [await signedIn(), await signedIn()];
    const addOn = await server.create("downloadId", { customerId: customer.id, label: "Kept" }, "key");
    const token = (await signInLink(server, other.email)).split("=")[1];
    const keyPaths = ["", "/disable", "/enable", "/regenerate", "/delete"].map(
      (action) => `/download-ids/${addOn.id}${action}`,
    );
    for (const path of ["", "/sign-in", "/sign-out", "/download-ids/new", ...keyPaths]) {
      const answers = [
        await customer.post(`/account${path}`, { token, label: "Forged", csrf: "" }),
        await customer.post(`/account${path}`, { token, label: "Forged", csrf: other.csrf() }),
        await customer.post(`/account${path}`, { token, label: "Forged" }, { "sec-fetch-site": "same-site" }),
      ];
      expect([path, ...answers.map(({ status }) => status)]).toEqual([path, 403, 403, 403]);
    }
    const { words, headers } = await customer.open("/account");
    expect(words).toMatch(new RegExp(`${customer.email}.*Add-on IDs 1 .*Kept Never used ${addOn.key}`));
    expect(headers.get("cache-control")).toBe("private, no-store");
    expect(headers.get("content-security-policy")).toContain("frame-ancestors 'none'");
  });

  it("reaches nothing of another customer", async () => {
    const [owner, other] = [await newCustomer(), await signedIn()];
    const addOn = await server.create("downloadId", { customerId: owner.id, label: "Theirs" }, "key");
    for (const id of [addOn.id, owner.keyId, owner.id, "x", "9".repeat(30), "%00"]) {
      expect((await other.open(`/account/download-ids/${id}`)).status).toBe(404);
      for (const action of ["", "/disable", "/enable", "/regenerate", "/delete"]) {
        expect((await other.post(`/account/download-ids/${id}${action}`, { label: "Mine" })).status).toBe(404);
      }
    }
    await other.post("/account/download-ids/new", {
      label: "Mine",
      customerId: owner.id,
      primary: "true",
      key: "a".repeat(32),
    });
    expect((await other.open("/account?search=Theirs")).words).toMatch(/Add-on IDs 1 .* No add-on ID matches/);
    expect(await Promise.all([owner.key, addOn.key, other.key, "a".repeat(32)].map(outcomeOf))).toEqual([
      "allowed",
      "allowed",
      "allowed",
      "unknown-key",
    ]);
  });
});

describe("the account", () => {
  it("shows each entitlement with its end, and asks to renew only what is not renewed", async () => {
    const { open } = await signedIn([
      { accessLevel: "pro", externalId: "first", expiresAt: "2021-01-01T00:00:00Z" },
      { accessLevel: "pro", externalId: "second", expiresAt: "2130-05-06T00:00:00Z" },
      { accessLevel: "extra", expiresAt: inDays(3) },
    ]);
    const { words } = await open("/account");
    expect(words).toContain("Professional Active Ends 6 May 2130.");
    expect(words).toContain("Professional Ended Ended 1 January 2021.");
    expect(words).toMatch(/Extra Ends soon Ends [\w ]+\. Renew Extra/);
    expect(words).not.toContain("Renew Professional");
    // Joomla forgets the updates that it has found when a key is saved.
    expect(words).toMatch(/Update Sites.*Download Key.*Check For Updates/);
  });

  it("offers a lapsed customer the last release that they may have, in a category that the public can't see", async () => {
    const { open } = await signedIn([
      { accessLevel: "pro", expiresAt: "2021-01-01T00:00:00Z", keepsPastReleases: true },
    ]);
    expect((await open("/account")).words).toContain("Your downloads Forms 1.0.0");
    expect((await open("/account/releases/forms")).words.match(/\d\.0\.0/g)).not.toContain("2.0.0");
    expect((await open("/account/releases/forms/1.0.0")).html).toContain(
      'href="/account/download/forms/1.0.0/example-1.0.0.zip"',
    );
    const download = async (version: string) =>
      open(pathOf((await open(`/account/download/forms/${version}/example-${version}.zip`)).location));
    expect((await download("1.0.0")).location).toBe("https://cdn.example.com/real/example-1.0.0.zip");
    expect((await download("2.0.0")).headers.get("slipway-refusal")).toBe("expired");
  });

  it("adds, labels, limits, disables, regenerates and deletes an add-on ID, each from the next download", async () => {
    const { open, post } = await signedIn([{ accessLevel: "pro" }, { accessLevel: "extra" }]);
    const submit = async (path: string, fields = {}) => {
      const { location } = await post(path, fields);
      return { ...(await open(location)), path: location.split("?")[0] };
    };
    const { path, html } = await submit("/account/download-ids/new", { label: "Staging" });
    const key = keyOn(html);
    expect(await outcomeOf(key)).toBe("allowed");
    await submit(path, { label: "Staging", accessLevel: "extra" });
    expect(await outcomeOf(key)).toBe("not-entitled");
    expect((await submit(path, { label: "Live", accessLevel: "" })).words).toContain(
      "Live Enabled Your changes are saved",
    );
    await submit(`${path}/disable`);
    expect(await outcomeOf(key)).toBe("disabled-key");
    await submit(`${path}/enable`);
    expect(await outcomeOf(key)).toBe("allowed");

    const next = await submit(`${path}/regenerate`);
    expect((await post(`${path}/enable`)).location).toBe(`${next.path}?done=replaced`);
    expect([await outcomeOf(key), await outcomeOf(keyOn(next.html))]).toEqual(["disabled-key", "allowed"]);
    expect((await submit(`${next.path}/delete`)).words).toContain("No add-on IDs yet");
    expect(await outcomeOf(keyOn(next.html))).toBe("unknown-key");
  });

  it("regenerates the primary ID, and neither disables nor deletes it", async () => {
    const { open, post, key, keyId } = await signedIn();
    for (const action of ["disable", "delete"])
      expect((await post(`/account/download-ids/${keyId}/${action}`)).status).toBe(422);
    await post(`/account/download-ids/${keyId}/regenerate`);
    const { html } = await open("/account");
    expect([await outcomeOf(key), await outcomeOf(keyOn(html))]).toEqual(["disabled-key", "allowed"]);
    expect(html).not.toContain(key);
  });

  it("pages and searches many add-on IDs, and shows each one's last use", async () => {
    const { id, open } = await signedIn();
    const keys = [];
    for (let site = 1; site <= 27; site++)
      keys.push((await server.create("downloadId", { customerId: id, label: `Site ${site}` }, "key")).key);
    const labelsAt = async (query: string) =>
      (await open(`/account?${query}`)).words.match(/Site \d+(?= (Never|Last) used)/g);
    expect(await labelsAt("")).toHaveLength(25);
    expect(await labelsAt("search=site&page=2")).toEqual(["Site 26", "Site 27"]);
    expect(await labelsAt("search=+SITE+13+&page=9")).toEqual(["Site 13"]);
    await outcomeOf(keys[4]);
    await expect
      .poll(async () => (await open(`/account?search=${keys[4].slice(4, 20)}`)).words)
      .toMatch(/Site 5 Last used \d+ \w+ 20\d\d/);
  });

  it("takes customer text, gives a refused form back with its errors, and leaves the vendor's fields alone", async () => {
    const define = (recordKind: string, key: string, label: string, more = {}) =>
      server.create("fieldDefinition", { recordKind, key, label, type: "customer-text", ...more });
    await define("CUSTOMER", "company", "Company");
    await define("CUSTOMER", "rating", "Rating", { type: "text" });
    await define("DOWNLOAD_ID", "site", "Site", { required: true, parameters: { maxLength: 20 } });
    const { id, open, post } = await signedIn();
    await server.update("customer", id, { custom: { rating: "confidential" } });

    await post("/account", { "custom.company": "Example Agency", "custom.rating": "good", email: "new@example.com" });
    const { customer } = await server.query(`{ customer(id: "${id}") { custom } }`);
    expect(customer.custom).toEqual({ company: "Example Agency", rating: "confidential" });

    const add = (fields: object) =>
      post("/account/download-ids/new", { label: "Typed", "custom.site": "a.example.com", ...fields });
    const refused = await add({ "custom.site": "" });
    expect([refused.status, refused.words]).toEqual([422, expect.stringContaining("Site needs a value.")]);
    expect(refused.html).toContain('value="Typed"');
    expect((await add({ "custom.site": "x".repeat(21) })).words).toMatch(/Site may have at most 20 characters/);
    expect((await add({ label: "x".repeat(256) })).words).toMatch(/The label .*255/);
    expect((await add({ label: "a\0b" })).status).toBe(422);
    expect((await add({ accessLevel: "extra" })).words).toContain("Choose one of your subscriptions.");
    expect((await add({})).status).toBe(303);

    const { html, words } = await open("/account?search=a.example");
    expect(words).toMatch(/Add-on IDs 1 .* Typed Never used a\.example\.com/);
    expect(html).toContain('value="Example Agency"');
    expect(html).not.toContain("confidential");
  });
});
