// Installs the package as a user would, outside the checkout. It needs the npm registry.
import { execFile } from "node:child_process";
import { readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it, onTestFinished } from "vitest";
import { skipBrowser, startBrowser } from "../support/browser.js";
import { createCustomer } from "../support/catalogue.js";
import { buildPackage } from "../support/packages.js";
import { newFolder } from "../support/places.js";
import { startServerProcess } from "../support/server.js";

const npm = async (args: string[], cwd?: string) => (await promisify(execFile)("npm", args, { cwd })).stdout;

/** TEST_PACKAGE names another source to try, such as a git URL. */
async function install() {
  const folder = await newFolder();
  await writeFile(join(folder, "package.json"), "{}");
  if (!process.env.TEST_PACKAGE) await npm(["pack", "--pack-destination", folder]);
  const source = process.env.TEST_PACKAGE ?? `./${(await readdir(folder)).find((name) => name.endsWith(".tgz"))}`;
  await npm(["install", "--engine-strict", "--no-audit", "--no-fund", source], folder);
  return folder;
}

it.skipIf(skipBrowser)("runs the main job, the pages, the console and a plugin", { timeout: 900_000 }, async () => {
  const cwd = await install();
  const packed = (await readdir(join(cwd, "node_modules/slipway"))).filter((name) => name !== "node_modules");
  expect(packed.sort()).toEqual([
    "CHANGELOG.md",
    "README.md",
    "action.yml",
    "dist",
    "docs",
    "examples",
    "migrations",
    "package.json",
    "schema",
    "templates",
  ]);

  // Without it a first start would still work, but would need a gigabyte of memory.
  expect(await readdir(join(cwd, "node_modules/slipway/dist"))).toContain("empty-cluster.tar.gz");

  const installed = { cwd, command: join(cwd, "node_modules/.bin/slipway") };
  const settings = {
    SLIPWAY_DATA_DIR: await newFolder(),
    SLIPWAY_PLUGINS: "./node_modules/slipway/examples/shop-plugin.mjs",
  };
  const server = await startServerProcess(settings, installed);
  onTestFinished(async () => void (await server.stop()));

  const { filename, bytes } = await buildPackage({ type: "package", version: "1.2.3", dlid: true });
  await writeFile(join(cwd, filename), bytes);
  await server.create("accessLevel", { alias: "pro", title: "Pro" });
  expect(
    await server.cli(["publish", filename, "--env", "joomla/5", "--access-level", "pro"], installed),
  ).toMatchObject({ code: 0 });
  const [, link] = /<downloadurl[^>]*>([^<]+)/.exec(await server.text("/streams/example.xml"));
  const { key, email } = await createCustomer(server, "pro");
  expect((await fetch(link)).status).toBe(403);
  expect(Buffer.from(await (await fetch(`${link}?dlid=${key}`)).arrayBuffer())).toEqual(bytes);

  expect(
    await server.cli(["export", "customers", "--format", "xlsx", "--output", "customers.xlsx"], installed),
  ).toMatchObject({ code: 0 });
  expect(await server.cli(["import", "customers", "customers.xlsx"], installed)).toMatchObject({ code: 0 });

  const client = { cwd, command: join(await newFolder(), "slipway.mjs") };
  await writeFile(client.command, await server.text("/cli/slipway.mjs"));
  expect(await server.cli(["publish", filename], client)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Nothing to change/),
  });

  const browser = await startBrowser();
  onTestFinished(browser.close);
  const page = await browser.newPage();
  await page.goto(server.url);
  await page.getByText("1.2.3").first().waitFor();
  await page.goto(`${server.url}/admin/customers`);
  await page.getByLabel("API token").first().fill(server.token);
  await page.keyboard.press("Enter");
  await page.getByText(email).waitFor();
});
