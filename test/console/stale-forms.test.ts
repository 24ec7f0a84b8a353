import type { Page } from "playwright-core";
import { beforeAll, describe, expect, it } from "vitest";
import { skipBrowser } from "../support/browser.js";
import {
  choose,
  descriptionOf,
  doubleClick,
  drop,
  press,
  see,
  slowDown,
  submit,
  useConsole,
  visit,
} from "./console.js";

const inDialog = (page: Page, name: string) => page.getByRole("dialog").getByRole("button", { name, exact: true });

describe.skipIf(skipBrowser)("the console's forms, when the server has moved on", () => {
  const { server, open } = useConsole();
  beforeAll(() => server.create("accessLevel", { alias: "pro", title: "Pro" }).then(() => undefined));

  it("undo no change to the settings unasked", async () => {
    const page = await open("/settings");
    const sent = await slowDown(page);
    await page.getByRole("checkbox", { name: "Dutch" }).check();
    await server.act("settingsUpdate", { input: { name: "Acme", languages: ["en", "de"] } });
    await doubleClick(page.getByRole("button", { name: "Save" }));
    await see(page, "Someone else has set this to “en, de”");
    await page.getByRole("checkbox", { name: "German" }).check();
    await submit(page, "Save");
    await see(page, "Settings saved.");
    expect(await page.locator("[data-path=name]").inputValue()).toBe("Acme");
    const { settings } = await server.query("{ settings { languages } }");
    expect(settings.languages.toSorted()).toEqual(["de", "en", "nl"]);
    await submit(page, "Save");
    await see(page, "Nothing was changed.");
    expect(sent).toHaveLength(2);
  });

  it("undo no change to a shop's product", async () => {
    const product = { externalId: "price_1", accessLevel: "pro", days: 365, maxSites: 1 };
    const { id } = await server.create("shop", { kind: "STRIPE", alias: "stripe", products: [product] });
    const page = await open(`/shops/${id}`);
    await choose(page, "Edit", /^Actions for price_1/);
    await page.getByRole("spinbutton", { name: "Site limit" }).fill("3");
    await server.update("shop", id, { products: [{ ...product, days: 730, maxSites: 5 }] });
    await press(page, "Save");
    await expect.poll(() => descriptionOf(page, "Site limit")).toContain("Someone else has set this to “5”");
    await submit(page, "Save");
    await see(page, /^Product saved\.$/);
    const { shop } = await server.query(`{ shop(id: "${id}") { products { days maxSites } } }`);
    expect(shop.products).toEqual([{ days: 730, maxSites: 3 }]);
  });

  it("make no second record when the answer was lost", async () => {
    const page = await open("/webhooks", { expectedStatuses: [504] });
    await press(page, "New webhook");
    await page.getByLabel("URL").fill("https://crm.example.com/");
    await page.getByLabel("release.yanked").check();
    await page.getByLabel("Enabled").uncheck();
    let isLost = true;
    await page.route("**/graphql", async (route) => {
      if (!isLost || route.request().postDataJSON().operationName !== "WebhookCreate") return route.fallback();
      isLost = false;
      await route.fetch();
      await route.fulfill({ status: 504, body: "Gateway Timeout" });
    });
    await press(page, "Create");
    await see(page, "this may or may not be done");
    await submit(page, "Create");
    await see(page, "Your earlier try was saved after all");
    expect((await server.query("{ webhooks { totalCount } }")).webhooks.totalCount).toBe(1);
  });

  it("replace a secret once when the answer was lost", async () => {
    const hook = { url: "https://crm.example.com/", events: ["release.yanked"], enabled: false };
    const cases = [
      ["webhook", hook, "New secret", "New secret"],
      ["shop", { alias: "lost", kind: "WOOCOMMERCE" }, "Replace the secret", "Save"],
    ] as const;
    for (const [kind, input, action, verb] of cases) {
      const { id, revision } = await server.create(kind, input, "revision");
      const page = await open(`/${kind}s/${id}`, { expectedStatuses: [504] });
      let isLost = true;
      await page.route("**/graphql", async (route) => {
        if (!isLost || !route.request().postDataJSON().operationName.endsWith("SecretRotate")) return route.fallback();
        isLost = false;
        await route.fetch();
        await route.fulfill({ status: 504, body: "Gateway Timeout" });
      });
      await (kind === "shop" ? press(page, action) : choose(page, action));
      for (const answer of ["this may or may not be done", "Your earlier try was saved after all"]) {
        await page.getByRole("dialog").getByRole("button", { name: verb, exact: true }).click();
        await see(page, answer);
      }
      expect((await server.query(`{ ${kind}(id: "${id}") { revision } }`))[kind].revision).toBe(revision + 1);
    }
  });

  it("guard an import's options until it has succeeded, and word its stored problems", async () => {
    const page = await open("/import");
    await page.getByLabel("Records").first().selectOption({ label: "Entitlements" });
    const rows = ["customer,access_level,expires_at", "a@example.com,pro,03/04/2098", "b@example.com,pro,2098-01-01"];
    await drop(page, "orders.csv", rows.join("\n"));
    await page.getByLabel("Make what is missing").check();
    await submit(page, "Import");
    await see(page, "To import only the other rows, tick “Skip rows with problems”.");
    await see(page, "either way round. Set “Dates” under “How the file is read”.");
    await page.getByRole("link", { name: "Jobs" }).click();
    await inDialog(page, "Stay").click();

    await page.getByLabel("Skip rows with problems").check();
    await submit(page, "Import");
    await see(page, "The import is done.");
    await visit(page, "Jobs");
  });
});
