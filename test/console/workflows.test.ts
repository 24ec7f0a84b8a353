import { readFile } from "node:fs/promises";
import type { Locator, Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { expectAccessible, skipBrowser } from "../support/browser.js";
import { clientWithRoles } from "../support/client.js";
import { buildPackage } from "../support/packages.js";
import { choose, descriptionOf, drop, press, PUBLIC_URL, see, submit, useConsole, visit } from "./console.js";

const isFocused = (target: Locator) => target.evaluate((element) => element === element.ownerDocument.activeElement);

async function tabTo(page: Page, target: Locator) {
  await target.waitFor();
  for (let presses = 0; !(await isFocused(target)); presses++) {
    expect(presses, `Tab doesn't reach ${target}`).toBeLessThan(40);
    await page.keyboard.press("Tab");
  }
}

describe.skipIf(skipBrowser)("the console, under a public URL with a path", () => {
  const { server, open } = useConsole();

  it("leads from an empty server to a zip that Joomla is offered", async () => {
    const page = await open("");
    await see(page, "Welcome to Slipway");
    await expectAccessible(page);
    await page.getByRole("link", { name: "Publish a package" }).click();

    const unbuilt = await buildPackage({ type: "plugin", version: "##VERSION##" });
    await drop(page, "plg_example-1.2.0.zip", unbuilt.bytes);
    await page
      .getByRole("alert")
      .getByText(/placeholder/)
      .waitFor();

    const { bytes } = await buildPackage({ type: "plugin", version: "1.2.0" });
    await drop(page, "plg_example-1.2.0.zip", bytes);
    await expect.poll(() => descriptionOf(page, "Environments")).toMatch(/names no Joomla version/);
    await see(page, "system/example");
    await expectAccessible(page);
    expect((await server.query("{ releases { totalCount } }")).releases.totalCount).toBe(0);

    await press(page, "Make a paid level");
    await page.getByRole("textbox", { name: "Title" }).fill("Gold");
    await press(page, "Create");
    await expect.poll(() => page.getByRole("combobox", { name: "Access level" }).inputValue()).toBe("gold");

    await page.getByLabel("Environments").first().fill("joomla/5");
    await page.getByLabel("Release notes").fill("Now **faster**");
    await page.getByLabel("Access level").selectOption("public");
    await see(page, /names no update server/);
    await submit(page, "Publish");
    await see(page, "1.2.0 is published.");

    const [stream] = (await server.query("{ updateStreams { nodes { alias name } } }")).updateStreams.nodes;
    expect(await server.text(`/streams/${stream.alias}.xml`)).toContain("<version>1.2.0</version>");
    const signed = (await server.request(`/streams/${stream.alias}/download`)).headers.get("location") ?? "";
    const download = await server.request(signed.replace(PUBLIC_URL, ""));
    expect(Buffer.from(await download.arrayBuffer())).toEqual(bytes);

    await page.getByRole("link", { name: "Open the release" }).click();
    await page.locator("strong", { hasText: "faster" }).waitFor();
  });

  it("keeps the lines and words of typed notes, and reopens them as they were typed", async () => {
    const { id } = await server.create("category", { title: "Typed" });
    const typed = "One\nTwo\n\n- Fixed the <select> box";
    const page = await open(`/categories/${id}`);
    const notes = page.getByRole("textbox", { name: "Notes", exact: true });
    await page.getByRole("button", { name: "New release" }).first().click();
    await page.getByRole("textbox", { name: "Version" }).fill("1.0.0");
    await notes.fill(typed);
    await press(page, "Create");
    await page.locator(".notes li", { hasText: "Fixed the <select> box" }).waitFor();
    expect(await page.locator(".notes p").innerText()).toBe("One\nTwo");
    await press(page, "Edit");
    expect(await notes.inputValue()).toBe(typed);
  });

  it("tries a stream's pattern and update check, and copies its link", async () => {
    const { id: categoryId } = await server.create("category", { title: "Forms" });
    const { id } = await server.create("updateStream", {
      categoryId,
      name: "Forms",
      type: "COMPONENT",
      element: "com_forms",
      pattern: "*.zip",
    });
    for (const [version, joomla] of [
      ["1.0.0", 4],
      ["2.0.0", 5],
    ]) {
      const release = await server.create("release", { categoryId, version });
      await server.create("item", {
        releaseId: release.id,
        url: `https://cdn.example.com/forms-${version}.zip`,
        environments: [`joomla/${joomla}`],
        accessLevel: "public",
      });
      await server.act("releasePublish", { id: release.id });
    }
    const page = await open(`/streams/${id}`);
    await see(page, "2 files match");
    await page.getByLabel("Pattern").fill("forms-1*");
    await see(page, "1 file matches");
    expect(await page.getByRole("link", { name: /^forms-/ }).allTextContents()).toEqual(["forms-1.0.0.zip"]);

    await page.getByRole("textbox", { name: "Joomla" }).fill("4.4.0");
    await press(page, "Check");
    await see(page, "Joomla offers 1.0.0");
    await see(page, "Skipped 2.0.0");

    await press(page, "Copy Joomla feed");
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(`${PUBLIC_URL}/streams/forms.xml`);
  });

  it("imports a CSV file with a bad row, saves the mapping, and exports what came in", async () => {
    const emails = async () => (await server.query("{ customers { nodes { email } } }")).customers.nodes;
    const page = await open("/import");
    await drop(
      page,
      "buyers.csv",
      "Contact;name;Shoe size\none@example.com;One;41\nnobody;Two;42\nthree@example.com;Three;43\n",
    );
    await see(page, "Choose which records the file holds.");
    await page.getByLabel("Records").first().selectOption("Customers");
    await page.getByLabel("Field for Contact").selectOption("email");
    await page.getByLabel("Field for Shoe size").selectOption("Leave it out");

    await press(page, "Preview");
    await see(page, "This would import nothing");
    const problems = page.getByRole("table", { name: "Problems" }).getByRole("cell");
    await expect
      .poll(() => problems.allTextContents())
      .toEqual(["Row 3", "Contact", "nobody", expect.stringMatching(/email address/)]);
    await expectAccessible(page);
    expect(await emails()).toEqual([]);

    await page.getByLabel("Skip rows with problems").check();
    await press(page, "Import");
    await see(page, "1 row with problems was left out.");
    expect(await emails()).toEqual([{ email: "one@example.com" }, { email: "three@example.com" }]);

    await press(page, "Save as a template");
    await page.getByRole("dialog").getByLabel("Name").fill("Shop");
    await press(page, "Save");
    await see(page, "Template saved.");
    const text = "name,Shoe size,Contact\nFour,44,four@example.com\n";
    const { importRun } = await server.act(
      "catalogueImport",
      { input: { template: "Shop", text } },
      "importRun { counts { added } }",
    );
    expect(importRun.counts.added).toBe(1);

    await visit(page, "Export");
    await page.getByLabel("Records").selectOption("Customers");
    await page.getByLabel("Format").selectOption("JSON");
    await press(page, "Add filter");
    await page.getByLabel("Field of filter 1").selectOption("name");
    await page.getByLabel("Value of filter 1").fill("Three");
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Export")]);
    expect(JSON.parse(await readFile(await download.path(), "utf8"))).toMatchObject([{ email: "three@example.com" }]);
  });

  it("asks before an import cuts many customers off, and saves the date order that it detected", async () => {
    await server.create("accessLevel", { alias: "nightly", title: "Nightly" });
    const file = (names: string) =>
      ["customer,access_level,expires_at", ...[...names].map((name) => `${name}@example.net,nightly,25/01/2091`)].join(
        "\n",
      );
    const input = { entity: "ENTITLEMENTS", text: file("abcd"), options: { createMissing: true } };
    await server.act("catalogueImport", { input }, "importRun { id }");
    const revoked = async () =>
      (await server.query('{ entitlements(filter: { accessLevel: "nightly", status: REVOKED }) { totalCount } }'))
        .entitlements.totalCount;

    const page = await open("/import");
    await drop(page, "nightly.csv", file("a"));
    await page.getByLabel("Records").first().selectOption("Entitlements");
    await page.getByLabel("Revoke entitlements that the file lacks").check();
    await page.getByText("Source, ends and statuses").click();
    await press(page, "Save as a template");
    await page.getByRole("dialog").getByLabel("Name").fill("Nightly");
    await press(page, "Save");
    await see(page, "Template saved.");
    const { importTemplate } = await server.query('{ importTemplate(name: "Nightly") { options { dateOrder } } }');
    expect(importTemplate.options.dateOrder).toBe("DMY");

    await press(page, "Import");
    await see(page, "This would revoke 3 of the 4");
    await expectAccessible(page);
    expect(await revoked()).toBe(0);
    await press(page, "Confirm and import");
    await see(page, "The import is done.");
    expect(await revoked()).toBe(3);
  });

  it("renews a lapsed entitlement from today, and a running one from its end", async () => {
    const { id: customerId } = await server.create("customer", { email: "lapsed@example.com" });
    await server.create("accessLevel", { alias: "silver", title: "Silver" });
    const { id } = await server.create("entitlement", {
      customerId,
      accessLevel: "silver",
      expiresAt: "2020-03-01T00:00:00Z",
    });
    const yearsLeft = async () => {
      const { entitlement } = await server.query(`{ entitlement(id: "${id}") { expiresAt } }`);
      return Math.round((Date.parse(entitlement.expiresAt) - Date.now()) / (365 * 86_400_000));
    };
    const page = await open(`/customers/${customerId}`);
    for (const years of [1, 2]) {
      await press(page, "Actions for Silver for lapsed@example.com");
      await page.getByRole("menuitem", { name: "Renew" }).click();
      await press(page, "Renew");
      await page.getByRole("cell", { name: String(new Date().getFullYear() + years) }).waitFor();
      expect(await yearsLeft()).toBe(years);
    }
  });

  it("signs in, creates a record and deletes it by keyboard alone", async () => {
    await server.create("accessLevel", { alias: "taken", title: "Taken" });
    const exists = async () => Boolean((await server.query('{ accessLevel(alias: "agency") { id } }')).accessLevel);
    const page = await open("/tokens", { token: null, expectedStatuses: [401] });
    const { keyboard } = page;
    const button = (name: string) => page.getByRole("button", { name, exact: true });
    async function activate(target: Locator) {
      await tabTo(page, target);
      await keyboard.press("Enter");
    }
    async function overtype(text: string) {
      await keyboard.press("Control+A");
      await keyboard.insertText(text);
      await keyboard.press("Enter");
    }

    await tabTo(page, page.getByLabel("API token"));
    await overtype("not-a-token");
    await see(page, "This token is unknown");
    await expectAccessible(page);
    await overtype(server.token ?? "");
    await see(page, "No API tokens yet");

    await activate(page.getByRole("link", { name: "Access levels" }));
    await activate(button("New access level"));
    await expect.poll(() => isFocused(page.getByRole("textbox", { name: "Title" }))).toBe(true);
    await keyboard.type("Agency");
    await keyboard.press("Tab");
    await overtype("taken");
    await expect.poll(() => descriptionOf(page, "Alias")).toMatch(/"taken"/);
    await keyboard.press("Escape");
    await see(page, "Your changes aren't saved.");
    await overtype("agency");
    await expect.poll(() => isFocused(button("New access level"))).toBe(true);

    await activate(button("Actions for Agency"));
    await page.getByRole("menu").waitFor();
    await expect
      .poll(async () =>
        keyboard.press("ArrowDown").then(() => isFocused(page.getByRole("menuitem", { name: "Delete" }))),
      )
      .toBe(true);
    await keyboard.press("Enter");
    await expect.poll(() => isFocused(button("Cancel"))).toBe(true);
    expect(await exists()).toBe(true);
    await activate(button("Delete"));
    await see(page, "Deleted Agency.");
    expect(await exists()).toBe(false);
  });

  it("puts a new custom field into its form, and never overwrites someone else's change", async () => {
    const { id } = await server.create("category", { title: "Priced" });
    const stored = async () => (await server.query(`{ category(id: "${id}") { title custom } }`)).category;
    const page = await open("/fields");
    await press(page, "New field");
    await page.getByRole("textbox", { name: "Label" }).fill("Price");
    await page.getByRole("textbox", { name: "Key" }).fill("price");
    await page.getByRole("dialog").getByLabel("Type").selectOption("number");
    await page.getByLabel("Maximum", { exact: true }).fill("10");
    await press(page, "Create");
    await see(page, "Custom field created.");

    await visit(page, "Categories");
    await choose(page, "Edit", /Priced/);
    await page.getByRole("spinbutton", { name: "Price" }).fill("12.5");
    await press(page, "Save");
    await page.locator("[aria-invalid=true][data-path='custom.price']").waitFor();
    await press(page, "Cancel");

    await visit(page, "Custom fields");
    await choose(page, "Edit");
    await page.getByLabel("Maximum", { exact: true }).clear();
    await press(page, "Save");
    await see(page, "Custom field saved.");

    await visit(page, "Categories");
    await choose(page, "Edit", /Priced/);
    await server.update("category", id, { title: "Repriced" });
    await page.getByRole("spinbutton", { name: "Price" }).fill("12.5");
    await press(page, "Save");
    await see(page, "Someone else changed this");
    await press(page, "Save");
    await expect.poll(stored).toEqual({ title: "Repriced", custom: { price: 12.5 } });
  });

  it("shows a shop's token only its own pages, pages through them, and signs out when it is revoked", async () => {
    const text = ["email", ...Array.from({ length: 30 }, (_, n) => `many${n + 10}@example.org`)].join("\n");
    // With one more, a count of 30 shows that the search has been applied.
    await server.create("customer", { email: "not-sought@example.net" });
    await server.act("catalogueImport", { input: { entity: "CUSTOMERS", text } });
    const { token } = await clientWithRoles(server, ["CUSTOMERS"]);
    const page = await open("", { token, expectedStatuses: [401] });
    await page.getByRole("searchbox", { name: "Search customers" }).fill("example.org");
    await see(page, "1–25 of 30");
    await press(page, "Next");
    await page.getByRole("link", { name: "many39@example.org" }).click();
    await see(page, "No entitlements yet");
    await page.goBack();
    await see(page, "26–30 of 30");
    expect(await page.getByRole("navigation", { name: "Main" }).getByRole("link").allInnerTexts()).toEqual([
      "Customers",
      "Entitlements",
      "Download IDs",
      "Sites",
      "Leak report",
      "Access levels",
      "Download log",
      "Import",
      "Export",
      "GraphiQL",
    ]);

    const [{ id }] = (await server.query("{ apiTokens { nodes { id } } }")).apiTokens.nodes;
    await server.act("apiTokenRevoke", { id });
    await press(page, "Previous");
    await see(page, "Your token no longer works.");
  });
});
