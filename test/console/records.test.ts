import type { Page } from "playwright-core";
import { beforeAll, describe, expect, it } from "vitest";
import { skipBrowser } from "../support/browser.js";
import { choose, press, see, useConsole } from "./console.js";

/** Fills the open drawer's inputs, which are named by their paths in the mutation's input. */
async function fill(page: Page, values: Record<string, string>) {
  for (const [path, value] of Object.entries(values)) {
    const input = page.getByRole("dialog").locator(`[data-path="${path}"]`);
    const kind = await input.first().evaluate((element) => element.getAttribute("type") ?? element.tagName);
    if (kind === "SELECT") await input.selectOption(value);
    else if (kind === "checkbox") await input.and(page.locator(`[value="${value}"]`)).check();
    else await input.fill(value);
  }
}

/** Holds back the console's mutations until `release` is called, and counts them. */
async function holdMutations(page: Page) {
  const held = { count: 0, release: () => {} };
  const released = new Promise<void>((resolve) => (held.release = resolve));
  await page.route("**/graphql", async (route) => {
    if (route.request().postData()?.includes('"query":"mutation')) {
      held.count++;
      await released;
    }
    await route.continue();
  });
  return held;
}

describe.skipIf(skipBrowser)("the console's records", () => {
  const { server, open } = useConsole();
  const ids = { category: "", release: "", customer: "" };

  beforeAll(async () => {
    await server.create("accessLevel", { alias: "pro", title: "Pro" });
    ids.category = (await server.create("category", { alias: "parent", title: "Parent" })).id;
    ids.release = (await server.create("release", { categoryId: ids.category, version: "1.0.0" })).id;
    ids.customer = (await server.create("customer", { email: "parent@example.com" })).id;
  });

  // Each row is the list's query, its page, the button, a new record, a change, and what the row's menu calls it.
  it.each<[string, string, string, Record<string, string>, Record<string, string>, string]>([
    ["accessLevels", "/access-levels", "New access level", { title: "Gold", alias: "gold" }, { alias: "au" }, "Gold"],
    ["categories", "/categories", "New category", { title: "Forms" }, { description: "Edited" }, "Forms"],
    ["environments", "/environments", "New environment", { key: "php/8.4" }, { title: "Edited" }, "php/8.4"],
    [
      "releases",
      "/categories/:category",
      "New release",
      { version: "2.0.0" },
      { noAccessUrl: "https://example.com/" },
      "2.0.0",
    ],
    [
      "items",
      "/releases/:release",
      "Add a link",
      { environments: "joomla/5", url: "https://example.com/a.zip", accessLevel: "pro" },
      { title: "Edited" },
      "a.zip",
    ],
    [
      "itemDefaults",
      "/categories/:category/item-defaults",
      "New item default",
      { pattern: "b.zip" },
      { title: "Edited" },
      "b.zip",
    ],
    [
      "updateStreams",
      "/categories/:category/streams",
      "New stream",
      { name: "Feed", element: "com_feed" },
      { pattern: "c*" },
      "Feed",
    ],
    ["customers", "/customers", "New customer", { email: "new@example.com" }, { name: "Edited" }, "new@example.com"],
    [
      "entitlements",
      "/customers/:customer",
      "New entitlement",
      { accessLevel: "pro" },
      { externalId: "order-1" },
      "Pro for",
    ],
    [
      "downloadIds",
      "/customers/:customer/download-ids",
      "New Download ID",
      { label: "Shop" },
      { label: "Shop 2" },
      "Shop",
    ],
    ["fieldDefinitions", "/fields", "New field", { label: "Price", key: "price" }, { description: "Edited" }, "Price"],
    ["apiTokens", "/tokens", "New token", { name: "Robot", roles: "READ" }, { name: "Robot 2" }, "Robot"],
  ])("creates, edits and deletes one of the %s", async (list, route, button, values, change, name) => {
    const read = async () =>
      (await server.query(`{ ${list} { nodes { ${Object.keys(change).join()} } } }`))[list].nodes;
    const before = await read();
    const page = await open(route.replace(/:(\w+)/, (_, parent: keyof typeof ids) => ids[parent]));
    const listUrl = page.url();
    const row = new RegExp(`^Actions for .*${name}`);

    await press(page, button);
    await fill(page, values);
    await press(page, "Create");
    await see(page, /created\.$/);
    expect(await read()).toHaveLength(before.length + 1);

    await page.goto(listUrl);
    await choose(page, "Edit", row);
    await fill(page, change);
    await press(page, "Save");
    await see(page, /saved\.$/);
    expect(await read()).toContainEqual(change);

    await choose(page, "Delete", row);
    await press(page, "Delete");
    await see(page, /^Deleted /);
    expect(await read()).toEqual(before);
  });

  it("sends a form once on a slow line, and keeps its text when the save is refused", async () => {
    const page = await open("/access-levels");
    const held = await holdMutations(page);
    await press(page, "New access level");
    await fill(page, { title: "Second Pro", alias: "pro" });
    await page
      .getByRole("dialog")
      .locator("form")
      .evaluate((form: HTMLFormElement) => {
        form.requestSubmit();
        form.requestSubmit();
      });
    await press(page, "Close");
    held.release();
    await page.locator("[data-path=alias][aria-invalid=true]").waitFor();
    expect(await page.locator("[data-path=title]").inputValue()).toBe("Second Pro");
    expect(held.count).toBe(1);
  });
});
