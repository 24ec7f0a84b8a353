import { readFile } from "node:fs/promises";
import { describe, expect, it } from "vitest";
import * as stripe from "../integrations/shops/events/stripe.js";
import * as woo from "../integrations/shops/events/woocommerce.js";
import { DAY, entitlementsOf, nowOf, SECRET } from "../integrations/shops/shop.js";
import { expectAccessible, skipBrowser } from "../support/browser.js";
import { unzip } from "../support/packages.js";
import { choose, press, see, useConsole, visit } from "./console.js";

describe.skipIf(skipBrowser)("the console's shops", () => {
  const { server, open } = useConsole();

  async function send(alias, event, sign, secret) {
    const body = JSON.stringify(event);
    const headers = sign(body, secret, server.now());
    expect((await server.request(`/shops/${alias}/events`, { method: "POST", body, headers })).status).toBe(200);
    await server.jobRunner.runDue();
  }

  it("connects Stripe, and maps on the dashboard a product that a sale has named", async () => {
    await server.create("accessLevel", { alias: "pro", title: "Pro" });
    const page = await open("/shops");
    await press(page, "Connect a shop");
    await press(page, "Continue");
    await see(page, "/our/downloads/shops/stripe/events");
    await press(page, "Enter the secret");
    await page.getByRole("textbox", { name: "Secret" }).fill(SECRET);
    await press(page, "Save");
    await see(page, "No recent event");

    const at = nowOf(server);
    await send(
      "stripe",
      stripe.session(at, "buyer@example.com", { id: "cs_1", payment_link: "plink_1" }),
      stripe.sign,
      SECRET,
    );
    await visit(page, "Dashboard");
    await see(page, "1 shop event needs a look");
    await expectAccessible(page);
    await press(page, "Map");
    await page.getByLabel("Access level").selectOption("pro");
    await page.getByLabel("It is sold").selectOption("days");
    await page.getByRole("spinbutton", { name: "Site limit" }).fill("2");
    await press(page, "Map and replay");
    await page.getByText("1 shop event needs a look").waitFor({ state: "detached" });
    expect(await entitlementsOf(server, "buyer@example.com")).toMatchObject([
      { level: "pro", end: at + 365 * DAY, maxSites: 2 },
    ]);

    await visit(page, "Shops");
    await page.getByRole("link", { name: "stripe" }).click();
    await see(page, "365 days");
    await expectAccessible(page);
    await press(page, "New product");
    await page.getByLabel("Id in Stripe").fill("plink_1");
    await page.getByLabel("Access level").selectOption("(nothing)");
    await press(page, "Save");
    await see(page, "is listed twice");
  });

  it("shows WooCommerce's secret once, and dismisses an event", async () => {
    const page = await open("/shops");
    await press(page, "Connect a shop");
    await page.getByRole("dialog").getByLabel("Kind").selectOption("WOOCOMMERCE");
    await press(page, "Continue");
    const secret = await page
      .getByRole("dialog")
      .getByText(/^[0-9a-f]{64}$/)
      .innerText();
    await press(page, "Done");
    await send(
      "woocommerce",
      woo.order({ id: 1, at: nowOf(server), email: "guest@example.com", product: 9 }),
      woo.sign,
      secret,
    );
    await page.getByRole("link", { name: "Events", exact: true }).click();
    await see(page, "guest@example.com");
    await choose(page, "Dismiss", /^Actions for order/);
    await press(page, "Dismiss");
    await see(page, "Ignored");
  });

  it("gives a Joomla site its secret, its plugin and its menu link", async () => {
    const page = await open("/shops");
    await press(page, "Connect a shop");
    await page.getByLabel("Kind *").selectOption("JOOMLA");
    await press(page, "Continue");
    await see(page, "The shop's secret");
    await press(page, "Done");
    await see(page, "index.php?option=com_ajax&plugin=slipway_shop_joomla");
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download the plugin")]);
    const files = await unzip(await readFile(await download.path()));
    expect(files["src/Settings.php"]).toContain("/our/downloads/shops/joomla/events");
    await expectAccessible(page);
  });
});
