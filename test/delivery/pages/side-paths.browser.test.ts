import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import type { Locator, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import {
  expectAccessible,
  expectNoSidewaysScroll,
  phone,
  skipBrowser,
  startBrowser,
  type TestBrowser,
} from "../../support/browser.js";
import { useMailbox } from "../../support/mailbox.js";
import { useServer } from "../../support/server.js";
import { addCustomer, addRelease, DAY_MS, signInLink } from "./shop.js";

describe.skipIf(skipBrowser)("in a browser, beside the straight path", () => {
  // A slow line: the server has acted on a form long before its answer arrives.
  let posts = 0;
  const line = createServer((incoming, outgoing) => {
    const { url, method, headers } = incoming;
    if (method === "POST") posts++;
    const forwarded = request(server.url + url, { method, headers }, async (answer) => {
      if (method === "POST") await sleep(600);
      answer.pipe(outgoing.writeHead(answer.statusCode ?? 502, answer.headers));
    });
    incoming.pipe(forwarded.on("error", () => outgoing.destroy()));
  });
  let base = "";
  const mailbox = useMailbox();
  const server = useServer(async () => {
    await once(line.listen(0, "127.0.0.1"), "listening");
    base = `http://127.0.0.1:${(line.address() as AddressInfo).port}`;
    return { ...mailbox.settings, SLIPWAY_PUBLIC_URL: base };
  });
  let browser: TestBrowser;
  let customers = 0;
  const newCustomer = (...entitlements: object[]) =>
    addCustomer(server, `buyer${++customers}@example.com`, ...entitlements);
  const button = (page: Page, name: string) => page.getByRole("button", { name });

  beforeAll(async () => {
    browser = await startBrowser();
    await server.act("settingsUpdate", {
      input: {
        name: "Example Extensions",
        renewalUrl: "https://shop.example.com/",
        languages: ["en", "de", "nl", "fr"],
      },
    });
    await server.create("accessLevel", { alias: "pro", title: "Forms Pro" });
    await server.create("accessLevel", { alias: "extra", title: "Gallery" });
    const { id } = await server.create("category", {
      title: "Forms",
      description: "Forms for Joomla.",
      showLinksWithoutAccess: true,
    });
    const file = (filename: string, joomla: string, more = {}) => ({
      filename,
      size: 1_234_567,
      environments: [`joomla/${joomla}`, "php/8.1"],
      ...more,
    });
    const pro = { title: "Forms Pro", accessLevel: "pro" };
    const cells = (tag: string, texts: string[]) =>
      `<tr>${texts.map((text) => `<${tag}>${text}</${tag}>`).join("")}</tr>`;
    for (let patch = 0; patch < 40; patch++) await addRelease(server, id, { version: `0.1.${patch}`, items: [] });
    await addRelease(server, id, {
      version: "1.0.0",
      securityLevel: 3,
      notes: `<table>${cells("th", ["Option", "Default", "Since", "Applies", "Maximum", "Description"])}${cells("td", ["timeout", "3600", "1.3.0", "everywhere", "86400", "Seconds"])}</table>`,
      changelog: ["SECURITY", "FIX", "REMOVE"].map((kind) => ({ kind, text: "A change" })),
      items: [
        file("forms-1.0.0.zip", "4.4+"),
        file("forms-pro-1.0.0.zip", "4.4+", { ...pro, showLinksWithoutAccess: false }),
      ],
    });
    await addRelease(server, id, {
      version: "2.0.0",
      items: [file("forms-pro-j5.zip", "5", pro), file("forms-pro-j6.zip", "6", pro)],
    });
    await addRelease(server, id, { version: "3.0.0-rc1", items: [file("forms-pro-3.zip", "7", pro)] });
    const hidden = await server.create("category", { title: "Gallery", accessLevel: "extra" });
    await server.create("updateStream", {
      categoryId: hidden.id,
      name: "Gallery",
      type: "COMPONENT",
      element: "com_gallery",
      pattern: "*",
    });
    await addRelease(server, hidden.id, { version: "1.0.0" });
  }, 120_000);
  afterAll(async () => {
    await browser?.close();
    line.close().closeAllConnections();
  });

  /** Two clicks, the second while the answer to the first is on its way. Answers with the number of forms that were sent. */
  async function clickTwice(target: Locator) {
    const page = target.page();
    await target.scrollIntoViewIfNeeded();
    const { x, y } = (await target.boundingBox()) ?? { x: 0, y: 0 };
    const [before, loaded] = [posts, page.waitForEvent("load")];
    await page.mouse.click(x + 8, y + 8);
    await expect.poll(() => posts, { interval: 10 }).toBe(before + 1);
    await page.mouse.click(x + 8, y + 8);
    await loaded;
    return posts - before;
  }

  async function signedIn(email: string, options = {}) {
    const page = await browser.newPage(options);
    await page.goto(await signInLink(server, email));
    await page.locator("main button").click();
    await page.waitForURL(`${base}/account`);
    return page;
  }

  const addOnsOf = async (id: string) =>
    (await server.query(`{ downloadIds(filter: { customerId: "${id}", primary: false }) { nodes { key enabled } } }`))
      .downloadIds.nodes;

  it("takes a double click on every form as one, with no script to help", async () => {
    const { id, email } = await newCustomer();
    const page = await browser.newPage({ javaScriptEnabled: false });
    const notice = () => page.getByRole("status").innerText();
    const sent = [];
    await page.goto(await signInLink(server, email));
    sent.push(await clickTwice(button(page, "Sign in")));
    await page.getByRole("link", { name: "New add-on ID" }).click();
    await page.getByLabel("Label").fill("Shop");
    sent.push(await clickTwice(button(page, "Create the ID")));
    expect([await notice(), (await addOnsOf(id)).length]).toEqual([expect.stringContaining("is ready"), 1]);

    await page.getByText("Regenerate").click();
    sent.push(await clickTwice(button(page, "Replace it")));
    expect(await notice()).toContain("This is the new Download ID");
    expect(await addOnsOf(id)).toMatchObject([
      { enabled: false },
      { enabled: true, key: await page.locator("code").innerText() },
    ]);

    await page.getByText("Delete", { exact: true }).click();
    sent.push(await clickTwice(button(page, "Delete it for good")));
    expect(await notice()).toBe("The add-on ID is deleted.");
    sent.push(await clickTwice(button(page, "Sign out")));
    expect(await page.locator("h1").innerText()).toBe("You are signed out");
    // On a busy machine a second click may come too late to send anything.
    expect(Math.max(...sent)).toBe(2);
  });

  it("sends a form once while Enter is held, and shows no stale notice on the way back", async () => {
    const { id, email } = await newCustomer();
    const page = await signedIn(email);
    await page.getByRole("link", { name: "New add-on ID" }).click();
    await page.getByLabel("Label").fill("Shop");
    const before = posts;
    for (let repeat = 0; repeat < 8; repeat++) await page.keyboard.down("Enter");
    await page.keyboard.up("Enter");
    await page.getByText("is ready").waitFor();
    expect([posts - before, (await addOnsOf(id)).length]).toEqual([1, 1]);

    await button(page, "Disable").click();
    await button(page, "Enable").click();
    await page.getByText("works again").waitFor();
    await page.goBack();
    await page.getByText("Enabled", { exact: true }).waitFor();
    expect(await page.getByRole("status").count()).toBe(0);
  });

  it("keeps a limit when another tab renames the ID", async () => {
    const { id, email } = await newCustomer({ accessLevel: "pro" });
    const addOn = await server.create("downloadId", { customerId: id, label: "Shop" });
    const one = await signedIn(email);
    const other = await one.context().newPage();
    for (const tab of [one, other]) await tab.goto(`${base}/account/download-ids/${addOn.id}`);
    await one.getByLabel("Downloads").selectOption("pro");
    await other.getByLabel("Label").fill("Renamed");
    for (const tab of [one, other]) {
      await button(tab, "Save").click();
      await tab.getByText("changes are saved").waitFor();
    }
    expect([await other.locator("h1").innerText(), await other.getByLabel("Downloads").inputValue()]).toEqual([
      "Renamed",
      "pro",
    ]);
  });

  it("removes a site on a double click, and says so where the sites are", async () => {
    const { email, key } = await newCustomer({ accessLevel: "pro", maxSites: 1 });
    await server.request(`/download/forms/2.0.0/forms-pro-j5.zip?dlid=${key}&site=example.net`);
    const page = await signedIn(email, { ...phone, javaScriptEnabled: false });
    await page.getByText("Remove this site").click();
    await clickTwice(button(page, "Remove example.net"));
    expect(await page.getByRole("status").innerText()).toContain("The site is removed");
    const { y } = (await page.getByRole("status").boundingBox()) ?? { y: -1 };
    expect([y >= 0 && y < phone.viewport.height, await page.getByText("example.net").count()]).toEqual([true, 0]);
  });

  it("opens a release from anywhere in its row on a phone, and scrolls a wide table without breaking its words", async () => {
    const page = await browser.newPage(phone);
    await page.goto(`${base}/releases/forms`);
    await page.locator(".releases li", { hasText: "1.0.0" }).click({ position: { x: 290, y: 50 } });
    await page.waitForURL(`${base}/releases/forms/1.0.0`);
    const lineCounts = await page.locator(".prose :is(td, th)").evaluateAll((cells) =>
      cells.map((cell) => {
        const range = cell.ownerDocument.createRange();
        range.selectNodeContents(cell);
        return range.getClientRects().length;
      }),
    );
    expect(lineCounts).toEqual(Array(12).fill(1));
    expect(await page.locator(".prose .scrolls").evaluate((box) => box.scrollWidth > box.clientWidth)).toBe(true);
  });

  it("passes axe on every page in German, in light at a desk and in dark on a phone", async () => {
    const ending = new Date(server.now() + 9 * DAY_MS).toISOString();
    const customer = await newCustomer(
      { accessLevel: "pro", expiresAt: ending, maxSites: 1 },
      { accessLevel: "extra", expiresAt: "2020-01-01T00:00:00Z", keepsPastReleases: true },
    );
    const addOn = await server.create("downloadId", {
      customerId: customer.id,
      label: "shop.example.com",
      accessLevel: "pro",
      enabled: false,
    });
    const file = `/download/forms/2.0.0/forms-pro-j5.zip?dlid=${customer.key}`;
    for (const site of ["www.example.com", "staging.example.com"]) await server.request(`${file}&site=${site}`);
    const { key } = await server.create("downloadId", { customerId: customer.id, label: "Agentur" }, "key");
    await server.update("downloadId", customer.keyId, { enabled: false });
    const page = await browser.newPage({ expectedStatuses: [403, 404, 422] });
    await page.goto(base);
    await page.getByRole("link", { name: "Deutsch" }).click();
    await page.waitForURL(/lang=de/);

    async function check(url?: string) {
      if (url) await page.goto(new URL(url, base).href);
      expect(await page.locator("html").getAttribute("lang"), url).toBe("de");
      await page.evaluate("document.querySelectorAll('details').forEach((details) => (details.open = true))");
      for (const [colorScheme, viewport] of [
        ["light", { width: 1280, height: 800 }],
        ["dark", phone.viewport],
      ] as const) {
        await page.setViewportSize(viewport);
        await page.emulateMedia({ colorScheme });
        await expectNoSidewaysScroll(page);
        await expectAccessible(page);
      }
    }

    const releases = ["forms", "forms?page=3", "forms/1.0.0", "forms/2.0.0", "gallery/1.0.0"].map(
      (path) => `/releases/${path}`,
    );
    for (const url of ["/", ...releases, file, `${file}&dlid=${key}&site=example.org`, "/none", "/account"])
      await check(url);
    await page.getByLabel("E-Mail-Adresse").fill(customer.email);
    await button(page, "Link senden").click();
    await page.waitForURL(/lost-download-id/);
    await check();
    await check(await signInLink(server, customer.email));
    await button(page, "Anmelden").click();
    await page.waitForURL(`${base}/account`);
    for (const url of [
      "/account",
      "/account/sites",
      file,
      "/account/download-ids/0",
      `/account/download-ids/${addOn.id}`,
      "/account/download-ids/new",
    ])
      await check(url);
    await page.getByLabel("Bezeichnung").fill(" ");
    await button(page, "ID erstellen").click();
    await page.getByRole("alert").waitFor();
    await check();
  }, 240_000);

  it("passes axe on the page for too many tries, in French", async () => {
    const file = "/download/forms/2.0.0/forms-pro-j5.zip?dlid=mistyped";
    while ((await server.request(file, { method: "HEAD" })).status === 403);
    const page = await browser.newPage({ ...phone, locale: "fr-FR", expectedStatuses: [429] });
    await page.goto(base + file);
    expect(await page.locator("h1").innerText()).toBe("Trop de tentatives");
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ colorScheme });
      await expectNoSidewaysScroll(page);
      await expectAccessible(page);
    }
    server.passTime(60_000);
  });
});
