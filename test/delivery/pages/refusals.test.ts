import { beforeAll, describe, expect, it } from "vitest";
import { useServer } from "../../support/server.js";
import { addCustomer, addRelease, signIn, visitorOf } from "./shop.js";

const server = useServer({ SLIPWAY_MAX_REFUSALS_PER_MINUTE: "40" });
const [SHOP, SALES_PAGE] = ["https://shop.example.com/renew", "https://shop.example.com/forms"];
const FILE = "/download/forms/1.0.0/pro.zip";
const ended = { accessLevel: "pro", expiresAt: "2020-05-03T12:00:00Z" };
const toCome = { accessLevel: "pro", externalId: "next", startsAt: "2130-06-01T00:00:00Z" };

let customers = 0;
const customerWith = (...entitlements: object[]) =>
  addCustomer(server, `buyer${++customers}@example.com`, ...entitlements);
const paidUp = () => customerWith({ accessLevel: "pro" });
const keyOf = async (...entitlements: object[]) => `dlid=${(await customerWith(...entitlements)).key}`;

async function paidUpKeyAfter(change: (customer: Awaited<ReturnType<typeof paidUp>>) => Promise<unknown>) {
  const customer = await paidUp();
  await change(customer);
  return `dlid=${customer.key}`;
}

async function link(customerId: string) {
  const { items } = await server.query("{ items { nodes { id } } }");
  const { url } = await server.act("downloadLinkCreate", { input: { customerId, itemId: items.nodes[0].id } }, "url");
  return new URL(url).search.slice(1);
}

async function oldLink(customerId: string) {
  const query = await link(customerId);
  server.passTime(601_000);
  return query;
}

async function limitedKey() {
  const { id } = await customerWith({ accessLevel: "pro" }, { accessLevel: "extra" });
  return `dlid=${(await server.create("downloadId", { customerId: id, label: "Client", accessLevel: "extra" }, "key")).key}`;
}

async function refundedKey() {
  const { id: customerId, key } = await customerWith();
  await server.act("entitlementRevoke", {
    id: (await server.create("entitlement", { customerId, accessLevel: "pro" })).id,
  });
  return `dlid=${key}`;
}

beforeAll(async () => {
  await server.act("settingsUpdate", { input: { renewalUrl: SHOP } });
  await server.create("accessLevel", { alias: "pro", title: "Professional" });
  await server.create("accessLevel", { alias: "extra", title: "Extra" });
  const { id } = await server.create("category", {
    title: "Forms",
    showLinksWithoutAccess: true,
    noAccessUrl: SALES_PAGE,
  });
  await addRelease(server, id, { version: "1.0.0", items: [{ filename: "pro.zip", accessLevel: "pro" }] });
});

describe("a refusal gives its true reason, though the category has a page of its own for refusals", () => {
  it.each([
    ["unknown-key", "unknown-key", async () => `dlid=${(await paidUp()).key.slice(1)}`, "is not known", "/account"],
    [
      "broken-link",
      "unknown-key",
      async () => (await link((await paidUp()).id)).slice(0, -3),
      "link is incomplete",
      "/account",
    ],
    ["expired-link", "expired", async () => oldLink((await paidUp()).id), "This link has expired", "/account"],
    [
      "replaced-key",
      "disabled-key",
      () => paidUpKeyAfter(({ keyId }) => server.act("downloadIdRegenerate", { id: keyId })),
      "Use your new one",
      "/account",
    ],
    [
      "disabled-key",
      "disabled-key",
      () => paidUpKeyAfter(({ keyId }) => server.update("downloadId", keyId, { enabled: false })),
      "Enable or replace it",
      "/account",
    ],
    [
      "blocked-customer",
      "blocked-customer",
      () => paidUpKeyAfter(({ id }) => server.update("customer", id, { blocked: true })),
      "Contact us",
      SHOP,
    ],
    ["limited-key", "not-entitled", limitedKey, "is limited to Extra", "/account"],
    ["not-started", "not-entitled", () => keyOf(toCome), "starts on 1 June 2130", "/account"],
    ["not-started", "expired", () => keyOf(ended, toCome), "starts on 1 June 2130", "/account"],
    ["revoked", "not-entitled", refundedKey, "was cancelled on", SALES_PAGE],
    ["ended", "expired", () => keyOf(ended), "ended on 3 May 2020", SALES_PAGE],
    [
      "not-entitled",
      "not-entitled",
      () => keyOf({ accessLevel: "extra" }),
      "no subscription that includes",
      SALES_PAGE,
    ],
  ])("%s, as %s", async (reason, code, queryOf, sentence, wayOn) => {
    const url = `${FILE}?${await queryOf()}`;
    const [page, plain] = [await visitorOf(server).open(url), await server.request(url)];
    const line = await plain.text();
    for (const { status, headers } of [page, plain])
      expect([status, headers.get("slipway-refusal"), headers.get("slipway-refusal-reason")]).toEqual([
        403,
        code,
        reason,
      ]);
    expect(page.words).toContain(sentence);
    expect(page.html).toMatch(new RegExp(`<main.*href="${wayOn}".*</main>`, "s"));
    expect(line).toMatch(new RegExp(`^.*${sentence}.* ${SHOP}\n$`));
    expect(line.includes(`${server.url}/account`)).toBe(wayOn === "/account");

    const asksForMoney = (text: string) => /\b(buy|renew|get a subscription)\b/i.test(text.replaceAll(SHOP, ""));
    expect([asksForMoney(page.html), asksForMoney(line)]).toEqual([wayOn === SALES_PAGE, wayOn === SALES_PAGE]);
  });
});

it("sends only a person with no key to the vendor's page, and names the renewal link to a program", async () => {
  expect((await visitorOf(server).open(FILE)).location).toBe(SALES_PAGE);
  expect(await (await server.request(FILE)).text()).toBe(
    `This download needs a Download ID. Buy or renew at ${SHOP}\n`,
  );
});

it("takes a key with invisible characters, and gives a mistyped one back to be mended", async () => {
  const { key } = await paidUp();
  expect((await server.request(`${FILE}?dlid=${encodeURIComponent(`\u200e${key}\u200b`)}`)).status).toBe(302);
  const { open, post } = visitorOf(server);
  expect((await open(`${FILE}?dlid=${key}x"`)).html).toContain(`name="dlid" value="${key}x&#34;"`);

  const { id } = await server.create("category", { title: "Closed" });
  await addRelease(server, id, { version: "1.0.0", items: [{ accessLevel: "pro" }] });
  expect((await post("/releases/closed/1.0.0", { dlid: "typo" })).html).toContain('name="dlid" value="typo"');
});

it("lets a customer who is signed in past an old link, and past a link with no key", async () => {
  const { id, email } = await paidUp();
  const { open } = await signIn(server, email);
  const { html, headers } = await open(`${FILE}?${await oldLink(id)}`);
  expect(html).toContain(`href="/account${FILE}"`);
  expect(headers.get("content-security-policy")).toContain("frame-ancestors 'none'");
  expect((await open(FILE)).location).toBe(`/account${FILE}`);
});

it("tells a person who was refused too often to wait, in their language", async () => {
  await server.act("settingsUpdate", { input: { languages: ["en", "de"] } });
  server.passTime(60_000);
  for (let tries = 0; tries < 40; tries++) await server.request(FILE);
  const { status, words, headers } = await visitorOf(server).open(`${FILE}?dlid=typo&lang=de`);
  expect([status, headers.has("retry-after"), words]).toEqual([
    429,
    true,
    expect.stringContaining("Zu viele Versuche"),
  ]);
});
