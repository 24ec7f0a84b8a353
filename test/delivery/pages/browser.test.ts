import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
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
import { useServer } from "../../support/server.js";
import { addCustomer, addRelease, signInLink } from "./shop.js";

const PATH = "/our/downloads";
const HOSTILE = `"'><img src=x onerror=alert(1)><script>alert(1)</script>{{ 7 }}&amp;`.padEnd(100, "W");
const HOSTILE_URL = `https://shop.example.com/?a="onmouseover='alert(1)'><script>`;

describe.skipIf(skipBrowser)("in a browser, behind a proxy that adds a path", () => {
  // The vendor's own web server. It forwards one path, and answers any other with a page that frames the given URL.
  const proxy = createServer((incoming, outgoing) => {
    const { url = "", method, headers } = incoming;
    const framed = new URL(url, "http://localhost").searchParams.get("frame");
    if (framed)
      return outgoing
        .setHeader("content-type", "text/html")
        .end(`<link rel="icon" href="data:,"><iframe src="${framed}"></iframe>`);
    if (!url.startsWith(`${PATH}/`)) return outgoing.writeHead(410).end();
    const forwarded = request(server.url + url.slice(PATH.length), { method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode ?? 502, answer.headers)),
    );
    incoming.pipe(forwarded.on("error", () => outgoing.destroy()));
  });
  let base = "";
  const server = useServer(async () => {
    await once(proxy.listen(0, "127.0.0.1"), "listening");
    base = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}${PATH}`;
    return { SLIPWAY_PUBLIC_URL: base };
  });
  let browser: TestBrowser;

  beforeAll(async () => {
    browser = await startBrowser();
    await server.create("accessLevel", { alias: "pro", title: "Professional" });
    await server.create("fieldDefinition", {
      recordKind: "ITEM",
      key: "edition",
      label: "Edition",
      type: "variant",
      public: true,
    });
    const { id } = await server.create("category", { title: "Forms", showLinksWithoutAccess: true });
    const edition = async (name: string, accessLevel: string) => {
      const filename = `${name.toLowerCase()}.txt`;
      return {
        filename,
        accessLevel,
        uploadId: (await server.upload(filename, `The ${name} edition`)).id,
        custom: { edition: name },
      };
    };
    await addRelease(server, id, {
      version: "1.0.0",
      items: [await edition("Core", "public"), await edition("Pro", "pro")],
    });
  });
  afterAll(async () => {
    await browser?.close();
    proxy.close().closeAllConnections();
  });

  async function tabTo(target: Locator) {
    await target.page().waitForLoadState();
    const focused = target.and(target.page().locator(":focus"));
    await target.waitFor();
    for (let presses = 0; presses < 40 && (await focused.count()) === 0; presses++)
      await target.page().keyboard.press("Tab");
    expect(await focused.count(), `Tab reaches ${target}`).toBe(1);
  }

  async function follow(page: Page, role: "link" | "button", name: string) {
    await tabTo(page.getByRole(role, { name }).first());
    await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
  }

  async function downloaded(page: Page, start: () => Promise<void>) {
    const [download] = await Promise.all([page.waitForEvent("download"), start()]);
    return [download.suggestedFilename(), await readFile(await download.path(), "utf8")];
  }

  it("lets a customer make an add-on ID and download with it, by keyboard and without JavaScript", async () => {
    const { email } = await addCustomer(server, "buyer@example.com", { accessLevel: "pro" });
    const page = await browser.newPage({ javaScriptEnabled: false, expectedStatuses: [403] });
    const { keyboard } = page;
    await page.goto(await signInLink(server, email));
    await follow(page, "button", "Sign in");
    await follow(page, "link", "New add-on ID");
    await tabTo(page.getByLabel("Label"));
    await keyboard.type("Staging");
    await follow(page, "button", "Create the ID");
    const [keyPage, key] = [page.url(), await page.locator("code").innerText()];

    await page.goto(`${base}/releases/forms/1.0.0`);
    expect(await page.getByRole("radio", { name: "Pro" }).isChecked()).toBe(true);

    const stranger = await browser.newPage({ javaScriptEnabled: false, expectedStatuses: [403] });
    await stranger.goto(`${base}/`);
    await follow(stranger, "link", "Forms");
    await follow(stranger, "link", "Get version 1.0.0");
    expect(await stranger.getByRole("heading", { level: 3 }).allInnerTexts()).toEqual(["core.txt"]);
    await tabTo(stranger.getByRole("radio", { name: "Core" }));
    await stranger.keyboard.press("ArrowRight");
    expect(await stranger.getByRole("heading", { level: 3 }).allInnerTexts()).toEqual([
      expect.stringContaining("pro.txt"),
    ]);
    await tabTo(stranger.getByLabel("Download ID"));
    await stranger.keyboard.insertText(key.slice(1));
    await follow(stranger, "button", "Download");
    expect(await stranger.locator("main").innerText()).toContain("This Download ID is not known");
    await tabTo(stranger.getByLabel("Download ID"));
    await stranger.keyboard.press("Home");
    await stranger.keyboard.insertText(key[0]);
    expect(await downloaded(stranger, () => stranger.keyboard.press("Enter"))).toEqual(["pro.txt", "The Pro edition"]);

    await page.goto(keyPage);
    await tabTo(page.locator("summary", { hasText: "Delete" }));
    await keyboard.press("Enter");
    await follow(page, "button", "Delete it for good");
    expect(await page.getByRole("status").innerText()).toBe("The add-on ID is deleted.");
    await tabTo(page.getByRole("link", { name: "Download pro.txt" }));
    expect(await downloaded(page, () => keyboard.press("Enter"))).toEqual(["pro.txt", "The Pro edition"]);
    await follow(page, "button", "Sign out");
    expect((await page.goto(`${base}/account`))?.status()).toBe(403);
  });

  it("shows a release in another site's frame, and downloads from there", async () => {
    const page = await browser.newPage();
    await page.goto(`${base.replace("127.0.0.1", "localhost")}/administrator?frame=${base}/releases/forms/1.0.0`);
    const link = page.frameLocator("iframe").getByRole("link", { name: "Download core.txt" });
    expect(await downloaded(page, () => link.click())).toEqual(["core.txt", "The Core edition"]);
  });

  it("keeps hostile text as text on every page, passes axe in light and dark, and fits a phone", async () => {
    const text = { title: HOSTILE, description: HOSTILE };
    await server.act("settingsUpdate", { input: { name: HOSTILE, description: HOSTILE, renewalUrl: HOSTILE_URL } });
    await server.create("accessLevel", { alias: "odd", title: HOSTILE });
    const define = (recordKind: string, key: string, type: string, more = {}) =>
      server.create("fieldDefinition", {
        recordKind,
        key,
        type,
        label: HOSTILE,
        description: HOSTILE,
        public: true,
        ...more,
      });
    await define("CATEGORY", "kind", "text", { searchable: true });
    await define("RELEASE", "demo", "url");
    await define("ITEM", "size", "variant", { parameters: { options: [HOSTILE] } });
    for (const kind of ["CUSTOMER", "DOWNLOAD_ID"])
      await define(kind, "site", "customer-text", { parameters: { placeholder: HOSTILE } });
    const { id: categoryId } = await server.create("category", {
      ...text,
      alias: "odd",
      supported: false,
      showLinksWithoutAccess: true,
      custom: { kind: HOSTILE },
    });
    await server.create("updateStream", {
      categoryId,
      name: HOSTILE,
      alias: "odd",
      type: "COMPONENT",
      element: "com_odd",
      pattern: "*",
    });
    await addRelease(server, categoryId, {
      version: "1.0.0",
      securityLevel: 2,
      notes: `<main><h4>Notes</h4><script>alert(1)</script><p style="color:red" onclick="alert(1)"><a href="javascript:alert(1)">More</a></p><pre>${"W".repeat(200)}</pre></main>`,
      changelog: ["SECURITY", "FIX", "ADDITION", "CHANGE", "NOTE"].map((kind) => ({ kind, text: HOSTILE })),
      custom: { demo: HOSTILE_URL },
      items: [{ ...text, filename: "odd.zip", accessLevel: "odd", sha512: "ab".repeat(64), custom: { size: HOSTILE } }],
    });
    await addRelease(server, categoryId, { version: "2.0.0-rc1", accessLevel: "pro", showLinksWithoutAccess: false });
    const customer = await addCustomer(server, "odd@example.com", { accessLevel: "odd" });
    await server.update("customer", customer.id, { name: HOSTILE, custom: { site: HOSTILE } });
    const addOn = await server.create(
      "downloadId",
      { customerId: customer.id, label: HOSTILE, accessLevel: "odd", custom: { site: HOSTILE } },
      "key",
    );

    const page = await browser.newPage({ expectedStatuses: [403, 404] });
    async function check(url: string) {
      const response = await page.goto(url.startsWith("/") ? base + url : url);
      expect(response?.headers()["content-security-policy"]).toMatch(
        /^default-src 'none'; style-src 'self'; script-src 'self';/,
      );
      expect(await page.title()).toContain(HOSTILE);
      expect(
        await page
          .locator("body :is(script, [onerror], [onclick], [onmouseover], [style], [href^=javascript]), main img")
          .count(),
        url,
      ).toBe(0);
      const words = await page.locator("body").textContent();
      expect(words?.replaceAll(HOSTILE, "").replaceAll(HOSTILE_URL, ""), url).not.toContain("onerror");

      await page.evaluate("document.querySelectorAll('details').forEach((details) => (details.open = true))");
      await page.setViewportSize({ width: 1280, height: 800 });
      await page.emulateMedia({ colorScheme: "light" });
      await expectAccessible(page);
      await page.setViewportSize(phone.viewport);
      await page.emulateMedia({ colorScheme: "dark" });
      // Axe is slow, and these pages have every colour between them.
      if (/odd\/1\.0\.0$|download-ids\/\d/.test(url)) await expectAccessible(page);
      await expectNoSidewaysScroll(page);
    }

    const query = encodeURIComponent(HOSTILE);
    for (const path of [
      `/?custom.kind=${query}`,
      "/releases/odd",
      "/releases/odd/1.0.0",
      "/releases/odd/2.0.0-rc1",
      `/download/odd/1.0.0/odd.zip?dlid=${query}`,
      `/none/${query}`,
      "/account",
    ]) {
      await check(path);
    }
    await check(await signInLink(server, customer.email));
    await follow(page, "button", "Sign in");
    for (const path of [
      `/account?search=${query}&done=${query}`,
      "/account/download-ids/new",
      `/account/download-ids/${addOn.id}`,
    ])
      await check(path);

    expect(await page.getByLabel("Label").inputValue()).toBe(HOSTILE);
    expect(await page.getByPlaceholder(HOSTILE).inputValue()).toBe(HOSTILE);
    await page.getByRole("button", { name: "Copy" }).click();
    await page.getByText("Copied").waitFor();
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(addOn.key);
  });
});
