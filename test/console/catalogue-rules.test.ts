import type { Page } from "playwright-core";
import { beforeAll, describe, expect, it } from "vitest";
import { expectAccessible, skipBrowser } from "../support/browser.js";
import { buildPackage } from "../support/packages.js";
import { choose, descriptionOf, drop, press, PUBLIC_URL, see, submit, useConsole, visit } from "./console.js";

describe.skipIf(skipBrowser)("the catalogue's rules in the console", () => {
  const { server, open } = useConsole();
  beforeAll(() => server.create("accessLevel", { alias: "pro", title: "Pro" }).then(() => undefined));

  async function build(name: string, version: string, edition = "") {
    const updateServer = { url: `${PUBLIC_URL}/streams/${name}${edition}.xml` };
    const { bytes } = await buildPackage({ type: "module", name, version, updateServer, dlid: edition !== "" });
    return { filename: `mod_${name}-${version}${edition}.zip`, bytes };
  }

  async function dropBuild(page: Page, ...names: Parameters<typeof build>) {
    const { filename, bytes } = await build(...names);
    await drop(page, filename, bytes);
    await page.getByRole("heading", { name: filename }).waitFor();
  }

  async function publish(name: string, version: string, edition = "", details: object = {}) {
    const { filename, bytes } = await build(name, version, edition);
    const files = [{ uploadId: (await server.upload(filename, bytes)).id }];
    const input = { files, category: name, environments: ["joomla/5"], accessLevel: edition ? "pro" : "public" };
    return (await server.act("packagePublish", { input: { ...input, ...details } }, "release { id }")).release.id;
  }

  async function stored(category: string, version: string) {
    const items = "items { filename freeFromNowOn accessLevel { alias } updateStreams { alias } }";
    const { release } = await server.query(
      `{ release(category: "${category}", version: "${version}") { status notes ${items} } }`,
    );
    return release;
  }

  const levelsOf = ({ items }: { items: { filename: string; accessLevel: { alias: string } }[] }) =>
    Object.fromEntries(items.map(({ filename, accessLevel }) => [filename, accessLevel.alias]));

  it("gives Core and a first Pro their own levels, and asks before a paid line turns free", async () => {
    await publish("duo", "1.0.0");
    const page = await open("/publish");
    await dropBuild(page, "duo", "1.1.0");
    await dropBuild(page, "duo", "1.1.0", "-pro");
    await page.getByLabel("Environments").first().fill("joomla/5");
    await page.keyboard.press("Enter");
    const proLevel = "Access level of mod_duo-1.1.0-pro.zip";
    await expect.poll(() => descriptionOf(page, proLevel)).toMatch(/might be a paid build/);
    await page.getByLabel(proLevel).selectOption("pro");
    await submit(page, "Publish");
    await see(page, "1.1.0 is published.");
    expect(levelsOf(await stored("duo", "1.1.0"))).toEqual({
      "mod_duo-1.1.0.zip": "public",
      "mod_duo-1.1.0-pro.zip": "pro",
    });

    await press(page, "Publish another");
    await dropBuild(page, "duo", "1.2.0", "-pro");
    await page.getByLabel("Access level").selectOption("public");
    await page.getByLabel("Free from now on").press("Space");
    await see(page, "Later versions are free too.");
    await submit(page, "Publish");
    await page.getByRole("dialog").getByText("This adds 1 public file to a paid line").waitFor();
    expect(await stored("duo", "1.2.0")).toBeNull();
    await press(page, "Confirm");
    await see(page, "1.2.0 is published.");
    expect((await stored("duo", "1.2.0")).items).toMatchObject([{ freeFromNowOn: true }]);
  });

  it("keeps a draft a draft, and a release's notes until they are replaced", async () => {
    const id = await publish("late", "2.0.0", "", { draft: true, notes: "Core notes" });
    const page = await open(`/releases/${id}`);
    await page.getByRole("link", { name: "Add a file" }).click();
    await dropBuild(page, "late", "2.0.0", "-pro");
    await see(page, "It is a draft.");
    await see(page, "Core notes");
    await page.getByLabel("Environments").first().fill("joomla/5");
    await page.getByLabel("Access level").selectOption("pro");
    await page.getByLabel("Keep it as a draft").press("Space");
    await expect.poll(() => descriptionOf(page, "Keep it as a draft")).toMatch(/would release too/);
    await page.getByLabel("Keep it as a draft").press("Space");
    await page.getByLabel("Release notes").fill("Pro notes");
    await expect.poll(() => descriptionOf(page, "Replace what the release has")).toMatch(/share its notes/);
    await expectAccessible(page);
    await page.getByLabel("Replace what the release has").press("Space");
    await submit(page, "Save the draft");
    await see(page, "2.0.0 is saved as a draft.");
    expect(await stored("late", "2.0.0")).toMatchObject({
      status: "DRAFT",
      notes: expect.stringContaining("Pro notes"),
    });

    await page.getByRole("link", { name: "Open the release" }).click();
    await page.getByRole("link", { name: "Add a file" }).click();
    await drop(page, "manual.pdf", "A manual");
    await page.getByRole("combobox", { name: "Access level" }).selectOption("public");
    await submit(page, "Save the draft");
    await see(page, "2.0.0 is saved as a draft.");
    expect(await stored("late", "2.0.0")).toMatchObject({ status: "DRAFT", items: { length: 3 } });
  });

  it("gives a link its edition's level and stream, and asks before an edit opens it", async () => {
    await publish("link", "1.0.0");
    await publish("link", "1.0.0", "-pro");
    const id = await publish("link", "1.3.0");
    const link = async () => (await stored("link", "1.3.0")).items.at(-1);
    const page = await open(`/releases/${id}`);
    await press(page, "Add a link");
    const url = page.getByRole("textbox", { name: "URL" });
    await url.fill("https://cdn.example.com/extras.tar");
    await press(page, "Create");
    await expect.poll(() => descriptionOf(page, "Access level")).toMatch(/Nothing says who may download/);
    await see(page, "A paid link's URL is unguarded");
    await url.fill("https://cdn.example.com/mod_link-1.3.0-pro.zip");
    await press(page, "Create");
    await see(page, "Item created.");
    expect(await link()).toMatchObject({ accessLevel: { alias: "pro" }, updateStreams: [{ alias: "link-pro" }] });

    await choose(page, "Edit", /^Actions for mod_link-1.3.0-pro/);
    await page.getByLabel("Access level").selectOption("public");
    await page.getByLabel("Given away").check();
    await press(page, "Save");
    await see(page, "This opens 1 file to everyone");
    await expectAccessible(page);
    await page.getByRole("button", { name: "Go back" }).press("Escape");
    await page.getByRole("button", { name: "Go back" }).waitFor({ state: "detached" });
    expect(await page.getByLabel("Access level").inputValue()).toBe("public");
    expect((await link()).accessLevel.alias).toBe("pro");
    await press(page, "Save");
    await press(page, "Confirm");
    await see(page, "Given away");
    await expect.poll(link).toMatchObject({ accessLevel: { alias: "public" } });
  });

  it("refuses a version that its package denies, and asks before a yank empties a feed", async () => {
    const page = await open(`/releases/${await publish("solo", "1.2.0")}`);
    await press(page, "Edit");
    await page.getByRole("textbox", { name: "Version" }).fill("1.5.0");
    await press(page, "Save");
    await page.getByRole("dialog").getByRole("alert").getByText("mod_solo-1.2.0.zip").waitFor();
    await press(page, "Cancel");

    await press(page, "Yank");
    await page.getByRole("dialog").getByRole("button", { name: "Yank" }).click();
    await see(page, "This empties 1 live feed (solo)");
    await press(page, "Confirm");
    await see(page, /^Yanked .* 1\.2\.0\.$/);
    expect((await stored("solo", "1.2.0")).status).toBe("YANKED");

    await visit(page, "Update streams");
    await page.locator("tbody tr", { hasText: "solo" }).getByRole("link").first().click();
    await see(page, "<updateservers>");
    expect(await page.getByText("<dlid prefix").count()).toBe(0);
  });

  it("saves an item default's link for people without access, and asks before a stable release is deleted", async () => {
    const id = await publish("gone", "1.0.0");
    const page = await open(`/releases/${id}`);
    await choose(page, "Delete", /^Actions for 1.0.0/);
    await press(page, "Delete");
    await see(page, "It has items (1), which are deleted with it.");
    await press(page, "Delete all of it");
    await see(page, "This deletes 1 stable release for good");
    expect(await stored("gone", "1.0.0")).not.toBeNull();
    await press(page, "Confirm");
    await page.getByRole("navigation", { name: "Parts of this page" }).getByText("Item defaults").click();
    expect(await stored("gone", "1.0.0")).toBeNull();

    await page.getByRole("button", { name: "New item default" }).first().click();
    await page.getByRole("textbox", { name: "Pattern" }).fill("*-pro.zip");
    await page.getByLabel("On the public pages").selectOption("Show it");
    await page.getByLabel("Send people without access to").fill("shop");
    await press(page, "Create");
    await expect.poll(() => descriptionOf(page, "Send people")).toMatch(/^This must/);
    await page.getByLabel("Send people without access to").fill("https://shop.example.com/");
    await press(page, "Create");
    await see(page, "Item default created.");
    const { itemDefaults } = await server.query("{ itemDefaults { nodes { noAccessUrl showLinksWithoutAccess } } }");
    expect(itemDefaults.nodes).toEqual([{ noAccessUrl: "https://shop.example.com/", showLinksWithoutAccess: true }]);
  });
});

describe.skipIf(skipBrowser)("the dashboard", () => {
  const { server, open } = useConsole();

  it("is calm about a sound catalogue, and lists problems with links to their records", async () => {
    const { id: categoryId } = await server.create("category", { title: "Stray" });
    const { id: releaseId } = await server.create("release", { categoryId, version: "1.0.0" });
    const page = await open("");
    await see(page, "No problems were found in the catalogue.");

    await server.create("updateStream", {
      categoryId,
      name: "Stray",
      type: "COMPONENT",
      element: "com_stray",
      pattern: "com_*.zip",
    });
    for (const name of "abcdefg")
      await server.create("item", {
        releaseId,
        url: `https://cdn.example.com/${name}-1.0.0.zip`,
        environments: ["joomla/5"],
      });
    await server.act("releasePublish", { id: releaseId });
    await page.reload();
    const problems = page.getByRole("region", { name: "7 problems in the catalogue" }).getByRole("listitem");
    await expect.poll(() => problems.count()).toBe(5);
    await press(page, "Show all 7");
    await problems.nth(6).getByRole("link", { name: "Stray 1.0.0" }).click();
    await page.getByRole("heading", { level: 1, name: "Stray 1.0.0" }).waitFor();
  });
});
