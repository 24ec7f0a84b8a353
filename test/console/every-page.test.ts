import type { Page } from "playwright-core";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { expectAccessible, expectNoSidewaysScroll, phone, skipBrowser } from "../support/browser.js";
import { choose, loaded, press, see, useConsole, visit } from "./console.js";

const HOSTILE = `"'><img src=x onerror=alert(1)><script>alert(1)</script>&amp;`.padEnd(100, "W");
const HOSTILE_URL = `https://shop.example.com/?a="onmouseover='alert(1)'><script>`;

/** In the menu's order. */
const menu = [
  "Dashboard",
  "Publish",

  "Categories",
  "Releases",
  "Items",
  "Update streams",
  "Environments",

  "Customers",
  "Entitlements",
  "Download IDs",
  "Sites",
  "Leak report",
  "Access levels",
  "Download log",

  "Shops",
  "Webhooks",
  "Trusted publishers",

  "Import",
  "Export",
  "Custom fields",
  "GraphiQL",

  "API tokens",
  "Audit log",
  "Jobs",
  "Settings",
];

/** The pages that show no text of a user's. */
const plainPages = ["Shops", "Publish", "Import", "Export", "Jobs", "Settings", "GraphiQL"];

async function expectSound(page: Page) {
  await loaded(page);
  expect(
    await page.locator("body :is(script, img[src=x], [onerror], [onmouseover], a[href^=javascript])").count(),
  ).toBe(0);
  await expectNoSidewaysScroll(page);
  // GraphiQL is a document of its own, and not ours to mend.
  await expectAccessible(page, { exclude: ["iframe"] });
}

/** Only colours differ between the themes, so the dark one needs only axe's rules for those. */
async function expectSoundInBothThemes(page: Page) {
  await expectSound(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.locator("html[data-mantine-color-scheme=dark]").waitFor();
  await expectAccessible(page, { exclude: ["iframe"], only: ["color-contrast", "link-in-text-block"] });
  await page.emulateMedia({ colorScheme: "light" });
  await page.locator("html[data-mantine-color-scheme=light]").waitFor();
}

const withRecordPage = ["Categories", "Releases", "Update streams", "Customers", "Shops", "Webhooks"];

describe.skipIf(skipBrowser)("the console, with hostile text in every record", () => {
  const { server, open } = useConsole();

  beforeAll(async () => {
    const [title, description, name, label] = [HOSTILE, HOSTILE, HOSTILE, HOSTILE];
    await server.create("accessLevel", { alias: "pro", title });
    await server.create("environment", { key: "joomla/5", title });
    await server.create("apiToken", { name, roles: ["READ"] });
    await server.create("fieldDefinition", { recordKind: "CATEGORY", key: "note", type: "text", label, description });
    const { id: categoryId } = await server.create("category", {
      alias: "odd",
      title,
      description,
      noAccessUrl: HOSTILE_URL,
      custom: { note: HOSTILE },
    });
    await server.create("updateStream", { categoryId, alias: "odd", name, type: "FILE", pattern: "*" });
    const publisher = {
      provider: "GITLAB",
      issuer: "http://127.0.0.1:1",
      repository: "acme/odd",
      environment: HOSTILE,
    };
    await server.create("trustedPublisher", { categoryId, ...publisher });
    await server.create("itemDefault", {
      categoryId,
      pattern: "*",
      title,
      environments: ["joomla/5"],
      accessLevel: "pro",
    });
    const notes = `<p onmouseover="alert(1)"><a href="javascript:alert(1)">Link</a><img src="https://elsewhere.example.com/a.png"></p><script>alert(1)</script>`;
    const release = await server.create("release", {
      categoryId,
      version: "1.0.0",
      notes,
      changelog: [{ kind: "FIX", text: HOSTILE }],
    });
    await server.create("item", { releaseId: release.id, url: HOSTILE_URL, filename: "odd.zip", description });
    await server.act("releasePublish", { id: release.id });
    const { id: customerId } = await server.create("customer", {
      email: "buyer@example.com",
      name,
      externalId: HOSTILE,
    });
    await server.create("entitlement", { customerId, accessLevel: "pro", externalId: HOSTILE, maxSites: 1 });
    const { key } = await server.create("downloadId", { customerId, label }, "key");
    for (const query of [`?dlid=${key}`, ""])
      await server.request(`/streams/odd/download${query}`, { headers: { "user-agent": HOSTILE } });
    // So many new sites put the key in the leak report.
    for (let count = 0; count < 13; count++)
      await server.request(`/streams/odd/download?dlid=${key}&site=${count}.example`);
    await server.create("shop", {
      kind: "STRIPE",
      alias: "stripe",
      products: [{ externalId: "price_1", accessLevel: "pro" }],
    });
    await server.update("release", (await server.create("release", { categoryId, version: "1.1.0" })).id, {
      rollout: 20,
    });
    // It is off, so it is never called.
    await server.create("webhook", { url: HOSTILE_URL, description, events: ["release.yanked"], enabled: false });
    await server.request("/streams/odd.xml", { headers: { "user-agent": "Joomla!/5.3.1 Joomla" } });
    await vi.waitUntil(
      async () => (await server.query("{ downloads { totalCount } }")).downloads.totalCount === 15,
      30_000,
    );
  });

  it("allows no inline script, no other host and no framing", async () => {
    const policy = (await server.request("/admin/customers")).headers.get("content-security-policy") ?? "";
    expect(policy.split("; ")).toEqual(
      expect.arrayContaining(["default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"]),
    );
    expect(policy).not.toMatch(/unsafe|https?:|\*/);
  });

  it("lists every page in the menu, and counts the traffic", async () => {
    const page = await open("");
    await page.getByRole("region", { name: "Refusals by reason" }).getByText("Missing key").waitFor();
    await page.getByRole("region", { name: "Update checks by Joomla version" }).getByText("Joomla 5.3").waitFor();
    const labels = await page.getByRole("navigation", { name: "Main" }).getByRole("link").allInnerTexts();
    expect(labels).toEqual(menu);
  });

  it.each(menu.filter((label) => label !== "GraphiQL"))(
    "keeps it text under %s, which passes axe in light and dark",
    async (label) => {
      const page = await open(label === "Jobs" ? "/tokens" : "/jobs");
      await visit(page, label);
      if (!plainPages.includes(label)) await page.locator("main :is(td, li)", { hasText: HOSTILE }).first().waitFor();
      await expectSoundInBothThemes(page);
      const opener = page.locator("main").getByRole("button", { name: /^(New |Connect a shop|Choose the mails)/ });
      if (await opener.count()) {
        await opener.first().click();
        await page.getByRole("dialog").waitFor();
        await expectSoundInBothThemes(page);
        await press(page, "Cancel");
      }
      if (!withRecordPage.includes(label)) return;
      await page.locator("tbody a").first().click();
      await page.getByRole("heading", { level: 1, name: label === "Shops" ? "stripe" : HOSTILE }).waitFor();
      await expectSoundInBothThemes(page);
      const tabs = page.getByRole("navigation", { name: "Parts of this page" }).getByRole("link");
      for (const tab of (await tabs.all()).slice(1)) {
        await tab.click();
        await tab.and(page.locator("[aria-current]")).waitFor();
        await expectSoundInBothThemes(page);
      }
    },
  );

  it("keeps it text in forms and questions, on a phone in the dark theme", async () => {
    const page = await open("", { ...phone, colorScheme: "dark" });
    await see(page, "Downloads by day");
    await expectSound(page);
    await visit(page, "Categories");
    await expectSound(page);

    await choose(page, "Edit");
    expect(await page.locator("[data-path='custom.note']").inputValue()).toBe(HOSTILE);
    await expectSound(page);
    await press(page, "Cancel");

    await choose(page, "Delete");
    await page.getByRole("heading", { name: `Delete ${HOSTILE}?` }).waitFor();
    await press(page, "Delete");
    await see(page, /has releases \(2\)/);
    await expectSound(page);
    await press(page, "Cancel");
    expect((await server.query("{ categories { totalCount } }")).categories.totalCount).toBe(1);
  });

  it("runs an example in GraphiQL", async () => {
    const page = await open("/graphiql");
    const explorer = page.frameLocator("iframe");
    await explorer.locator(".view-line", { hasText: "categories" }).first().waitFor();
    await explorer
      .getByRole("button", { name: /Execute|Run/ })
      .first()
      .click();
    await explorer.locator(".view-line", { hasText: '"1.0.0"' }).first().waitFor();
    await expectSound(page);
  });
});
