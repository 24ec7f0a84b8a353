import type { Page } from "playwright-core";
import { beforeAll, describe, expect, it } from "vitest";
import { expectAccessible, expectNoSidewaysScroll, phone, skipBrowser } from "../support/browser.js";
import { createCustomer, createProduct } from "../support/catalogue.js";
import { clientWithRoles } from "../support/client.js";
import { buildPackage } from "../support/packages.js";
import {
  choose,
  descriptionOf,
  doubleClick,
  drop,
  loaded,
  press,
  see,
  slowDown,
  submit,
  useConsole,
  visit,
} from "./console.js";

const textbox = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const inDialog = (page: Page, name: string) => page.getByRole("dialog").getByRole("button", { name, exact: true });
const menuLink = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "Main" }).getByRole("link", { name, exact: true });

describe.skipIf(skipBrowser)("the console on a slow line, off the straight path", () => {
  const { server, open } = useConsole();
  beforeAll(() => server.create("accessLevel", { alias: "pro", title: "Pro" }).then(() => undefined));

  it("acts once for a double click or a held Enter, and never on what it showed before a save", async () => {
    const { id } = await createCustomer(server, "pro");
    const page = await open(`/customers/${id}/download-ids`, { expectedStatuses: [504] });
    const sent = await slowDown(page);
    const { keyboard } = page;

    await doubleClick(page.getByRole("button", { name: "New Download ID" }), () => page.getByRole("dialog").waitFor());
    await textbox(page, "Label").fill("Shop");
    await doubleClick(inDialog(page, "Create"));
    await see(page, "Download ID created.");

    await choose(page, "Edit", /^Actions for .*Shop/);
    await textbox(page, "Label").fill("Shop 2");
    await keyboard.down("Enter");
    await see(page, "Download ID saved.");
    await keyboard.down("Enter");
    await keyboard.up("Enter");
    await choose(page, "Edit", /^Actions for .*Shop/);
    expect(await textbox(page, "Label").inputValue()).toBe("Shop 2");
    await press(page, "Save");
    await see(page, "Nothing was changed.");

    await choose(page, "Regenerate", /^Actions for .*Shop 2/);
    await inDialog(page, "Regenerate").focus();
    await keyboard.down("Enter");
    await keyboard.press("Escape");
    await see(page, "The new key");
    await keyboard.down("Enter");
    await keyboard.up("Enter");
    await page.mouse.click(5, 5);
    const { downloadIds } = await server.query(
      `{ downloadIds(filter: { search: "Shop 2", enabled: true }) { nodes { key } } }`,
    );
    expect(await page.getByRole("dialog").locator("code").allInnerTexts()).toEqual(
      downloadIds.nodes.map(({ key }) => key),
    );
    expect(sent).toEqual(["DownloadIdCreate", "DownloadIdUpdate", "RegenerateKey"]);
    await press(page, "Done");

    await press(page, "New Download ID");
    await loaded(page);
    await page.route("**/graphql", async (route) => {
      if (route.request().postDataJSON().operationName !== "DownloadIdCreate") return route.fallback();
      await route.fetch();
      await route.fulfill({ status: 504, body: "Gateway Timeout" });
    });
    await press(page, "Create");
    await see(page, "this may or may not be done");
    await page.getByRole("cell", { name: "No label", exact: true }).waitFor();
    await press(page, "Cancel");

    await choose(page, "Erase personal data");
    await see(page, "The customer has 1 entitlement, 4 Download IDs and 0 entries in the download log.");
    await expectAccessible(page);
  });

  it("keeps typing through Back, an expired token and someone else's edit", async () => {
    const { category } = await createProduct(server, { title: "Contested" });
    const { token } = await clientWithRoles(server, ["PUBLISH"]);
    const page = await open("", { token, expectedStatuses: [401] });
    await visit(page, "Categories");
    await slowDown(page);
    await choose(page, "Edit", /Contested/);
    await textbox(page, "Title").fill("Mine");
    await page.evaluate("history.back()");
    await see(page, "If you leave, they are lost.");
    await expectAccessible(page);
    await press(page, "Stay");

    const [{ id }] = (await server.query("{ apiTokens { nodes { id } } }")).apiTokens.nodes;
    await server.update("apiToken", id, { expiresAt: new Date(server.now() + 60_000).toISOString() });
    server.passTime(61_000);
    await server.update("category", category.id, { title: "Theirs", description: "Also theirs" });
    await press(page, "Save");
    await see(page, "Your token no longer works.");
    await expectAccessible(page);
    await page.getByLabel("API token").fill(server.token ?? "");
    await page.keyboard.press("Enter");

    await press(page, "Save");
    await expect.poll(() => descriptionOf(page, "Title")).toContain("Someone else has set this to “Theirs”.");
    await press(page, "Save");
    await see(page, "Category saved.");
    const stored = await server.query(`{ category(id: "${category.id}") { title description } }`);
    expect(stored.category).toEqual({ title: "Mine", description: "Also theirs" });
    await page.goBack();
    await page.getByText("Category saved.").waitFor({ state: "detached", timeout: 3000 });
  });

  it("calls a release with a date to come scheduled, publishes it now, and keeps an item's pin", async () => {
    const { alias, category, stream } = await createProduct(server, { title: "Later" });
    const release = await server.create("release", {
      categoryId: category.id,
      version: "1.3.0",
      releasedAt: "2090-05-04T10:00:00Z",
    });
    const item = { url: "https://cdn.example.com/later-1.3.0.zip", environments: ["joomla/5"], accessLevel: "public" };
    const { id } = await server.create("item", { ...item, releaseId: release.id, streamId: stream.id });
    const page = await open(`/releases/${release.id}`, { ...phone, colorScheme: "dark" });
    await slowDown(page);
    await press(page, "Schedule");
    await inDialog(page, "Schedule").click();
    await see(page, "Scheduled Later 1.3.0 for 4 May 2090, 10:00.");
    await see(page, "Scheduled for 4 May 2090, 10:00");
    await loaded(page);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
    await press(page, "Publish now");
    await inDialog(page, "Publish now").click();
    await see(page, "Published Later 1.3.0.");
    expect(await server.text(`/streams/${alias}.xml`)).toContain("<version>1.3.0</version>");

    await choose(page, "Edit", /^Actions for later-/);
    await page.getByLabel("Keep it out of all streams").check();
    await page.getByLabel("Keep it out of all streams").uncheck();
    await textbox(page, "Title").fill("Pinned");
    await press(page, "Save");
    await see(page, "Item saved.");
    expect((await server.query(`{ item(id: "${id}") { streamId } }`)).item.streamId).toBe(stream.id);

    await visit(page, "Update streams");
    await page.getByRole("link", { name: alias, exact: true }).click();
    await page.getByLabel("Pattern").fill("nothing*");
    await see(page, "1 file is pinned, and the pattern adds 0 files");
    await choose(page, "Delete");
    await press(page, "Delete");
    await see(page, "It has pinned items (1), which stay, but are kept out of all streams");
    await inDialog(page, "Delete it anyway").waitFor();
  });

  it("publishes only by its button, and loses neither the upload nor the notes", async () => {
    const { id: categoryId } = await server.create("category", { title: "Xtra Slider", alias: "xs" });
    const page = await open("/publish");
    const sent = await slowDown(page);
    const { bytes } = await buildPackage({ type: "module", name: "slider", version: "1.0.0" });
    await drop(page, "mod_slider-1.0.0.zip", bytes);
    await page.getByLabel("Release notes").fill("Typed notes");
    await page.getByLabel("Category").first().fill("Xtra Slider");
    await page.getByLabel("Access level").selectOption("public");
    await page.getByLabel("Environments").first().fill("joomla/5");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Enter");
    await textbox(page, "Version").press("Enter");
    await menuLink(page, "Releases").click();
    await press(page, "Stay");
    await press(page, "Remove mod_slider-1.0.0.zip");
    await see(page, "What you filled in is kept");
    await drop(page, "mod_slider-1.0.0.zip", bytes);
    expect(await page.getByLabel("Release notes").inputValue()).toBe("Typed notes");
    expect(sent).toEqual([]);
    await submit(page, "Publish");
    await see(page, "Xtra Slider 1.0.0 is published.");
    await menuLink(page, "Publish").click();
    await see(page, "Drop a package here");

    const release = await server.create("release", {
      categoryId,
      version: "2.0.0",
      releasedAt: "2090-05-04T10:00:00Z",
    });
    await server.act("releasePublish", { id: release.id });
    await visit(page, "Releases");
    await page.getByLabel("Status").selectOption("Scheduled");
    await see(page, "1–1 of 1");
    await page.getByRole("link", { name: "Xtra Slider 2.0.0" }).click();
    await page.getByRole("link", { name: "Add a file" }).click();
    await drop(page, "manual.pdf", "A manual");
    await page.getByRole("combobox", { name: "Access level" }).selectOption("public");
    await submit(page, "Publish");
    await see(page, "Xtra Slider 2.0.0 is scheduled for 4 May 2090, 10:00.");
    await press(page, "Publish another");
    await drop(page, "other.pdf", "Another");
    expect(await page.getByLabel("Category").first().inputValue()).toBe("");
  });

  it("words errors by its own controls, and shows when and why access ended", async () => {
    const { id, key, entitlement } = await createCustomer(server, "pro", { expiresAt: "2090-12-31" });
    const { latestUrl, publish } = await createProduct(server);
    await publish("1.0.0", { accessLevel: "pro" });
    await server.act("entitlementRevoke", { id: entitlement.id });
    await server.request(`${latestUrl}?dlid=${key}`);
    const page = await open(`/customers/${id}`);
    await slowDown(page);
    await see(page, "Was until 31 Dec 2090");
    await press(page, "New entitlement");
    await page.getByRole("dialog").getByLabel("Access level").selectOption("pro");
    await page.getByLabel("Starts").fill("2090-02-01T00:00");
    await page.getByLabel("Ends").fill("2090-01-01");
    await press(page, "Create");
    await expect.poll(() => descriptionOf(page, "Ends")).toContain("Ends must be after “Starts”.");
    await press(page, "Cancel");
    await page.getByRole("link", { name: "Downloads" }).click();
    await page.getByRole("row", { name: /Refunded or revoked Primary/ }).waitFor();

    await visit(page, "Import");
    await drop(page, "orders.csv", "customer,access_level,expires_at\nnew@example.com,pro,03/04/2090\n");
    await page.getByLabel("Records").first().selectOption("Entitlements");
    await page.getByLabel("Field for customer").waitFor();
    await doubleClick(page.getByRole("button", { name: "Import", exact: true }));
    await see(page, "Set “Dates” under “How the file is read”.");
    expect(await page.getByRole("alert").innerText()).not.toContain("Skip");
    expect((await server.query("{ importRuns { totalCount } }")).importRuns.totalCount).toBe(1);
  });
});
