import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { drop } from "../console/console.js";
import { startBrowser, type TestBrowser } from "../support/browser.js";
import { buildPackage, type BuiltPackage } from "../support/packages.js";
import { newFolder } from "../support/places.js";
import { ADMIN_TOKEN, useServer } from "../support/server.js";
import { installInJoomla } from "./support/site.js";

const server = useServer();
let browser: TestBrowser;
let key: string;

beforeAll(async () => {
  browser = await startBrowser();
  await server.create("accessLevel", { alias: "pro", title: "Professional" });
  const buyer = await server.create("customer", { email: "buyer@example.com" }, "primaryDownloadId { key }");
  await server.create("entitlement", { customerId: buyer.id, accessLevel: "pro" });
  key = buyer.primaryDownloadId.key;
});
afterAll(() => browser?.close());

const doors = {
  async command({ filename, bytes }: BuiltPackage, level: string) {
    const cwd = await newFolder();
    await writeFile(join(cwd, filename), bytes);
    const run = await server.cli(["publish", filename, "--env", "joomla/5", "--access-level", level, "--strict"], {
      cwd,
    });
    expect(run.code, run.stderr).toBe(0);
  },
  async console({ filename, bytes }: BuiltPackage, level: string) {
    const page = await browser.newPage();
    await page.goto(`${server.url}/admin/publish`);
    await page.getByLabel("API token").fill(ADMIN_TOKEN);
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: "Skip to content" }).waitFor();
    await drop(page, filename, bytes);
    await page.getByLabel("Environments").first().fill("joomla/5");
    await page.getByRole("combobox", { name: "Access level" }).first().selectOption(level);
    // By key, since the button moves when the preview's answer takes a message away, and a click could miss it.
    await page.getByRole("button", { name: "Publish", exact: true }).press("Enter");
    await page.getByRole("link", { name: "Open the release" }).waitFor();
  },
};

it.each([
  ["public", "command", "console"],
  ["public", "console", "command"],
  ["pro", "command", "console"],
  ["pro", "console", "command"],
])("updates a %s extension that is published by the %s, and then by the %s", async (level, first, second) => {
  const [name, isPaid] = [`slip${level}${first}`, level !== "public"];
  const updateServer = { url: `${server.url}/streams/${name}.xml` };
  const build = (version: string) => buildPackage({ type: "package", name, version, dlid: isPaid, updateServer });
  const site = await installInJoomla(await build("1.0.0"));

  for (const [door, version] of [
    [first, "1.1.0"],
    [second, "1.2.0"],
  ]) {
    await doors[door](await build(version), level);
    expect((await server.request(`/streams/${name}/download`)).status).toBe(isPaid ? 403 : 302);
    if (isPaid && door === first) {
      await site.findUpdates();
      expect([(await site.update()).updated, await site.version()]).toEqual([false, "1.0.0"]);
      // Once only: the key must outlast the first update.
      await site.enterDownloadId(key);
    }
    expect(await site.findUpdates()).toEqual({ offered: [version], problems: [] });
    expect(await site.update()).toEqual({ updated: true, problems: [] });
    expect(await site.version()).toBe(version);
  }
  expect(await site.findUpdates()).toEqual({ offered: [], problems: [] });
});
