import { copyFile, mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { customOf, defineField, publishProduct } from "../fields/catalogue.js";
import { runCommand } from "../../support/commands.js";
import { newFolder, newInstallation } from "../../support/places.js";
import { startServerProcess } from "../../support/server.js";

const EAN = "2001234567893";

// The tests of this file follow one installation, from its first plugin to its last.
let folder, server, product, eanField, lapsedKey;

const logOf = (plugin) =>
  server.output.stderr
    .split("\n")
    .filter((line) => line.includes(`"plugin":"${plugin}"`) && line.endsWith("}"))
    .map((line) => JSON.parse(line).msg);

async function logged(word) {
  const find = () => logOf("unruly").find((message) => message.startsWith(`${word} `));
  await expect.poll(find).toBeDefined();
  return JSON.parse(find().slice(word.length));
}

const setOnProduct = (custom) => server.mutate("categoryUpdate", { id: product.category.id, input: { custom } });
const refusedCount = (count) => `Downloads of example refused for an expired subscription: ${count}.`;

beforeAll(async () => {
  folder = await newFolder();
  await copyFile(new URL("../../../examples/shop-plugin.mjs", import.meta.url), join(folder, "shop-plugin.mjs"));
  const installed = join(folder, "node_modules", "unruly");
  await mkdir(installed, { recursive: true });
  await copyFile(new URL("unruly-plugin.mjs", import.meta.url), join(installed, "index.mjs"));
  await writeFile(join(installed, "package.json"), JSON.stringify({ name: "unruly", exports: "./index.mjs" }));
  server = await startServerProcess({ SLIPWAY_PLUGINS: "./shop-plugin.mjs, unruly" }, { cwd: folder });

  eanField = await defineField(server, "CATEGORY", "ean", "ean", { public: true, searchable: true });
  await defineField(server, "CATEGORY", "fragile", "fragile", { public: true });
  await server.create("accessLevel", { alias: "pro", title: "Pro" });
  product = await publishProduct(server, "example", { item: { accessLevel: "pro" } });
  const customer = await server.create("customer", { email: "buyer@example.com" }, "primaryDownloadId { key }");
  await server.create("entitlement", {
    customerId: customer.id,
    accessLevel: "pro",
    expiresAt: "2020-01-01T00:00:00Z",
  });
  lapsedKey = customer.primaryDownloadId.key;
});

afterAll(() => server?.stop("SIGKILL"));

describe("the example plugin, outside the source tree", () => {
  it("describes its field type to the console", async () => {
    const { fieldTypes } = await server.query(
      "{ fieldTypes { name recordKinds parameters { name control { kind } } } }",
    );
    expect(fieldTypes).toContainEqual({
      name: "ean",
      recordKinds: ["CATEGORY"],
      parameters: [{ name: "prefix", control: { kind: "TEXT" } }],
    });
  });

  it("checks and normalises values", async () => {
    expect((await setOnProduct({ ean: "2001234567890" })).userErrors).toMatchObject([
      { field: ["custom", "ean"], message: "custom.ean has a wrong check digit. Look for a typing error." },
    ]);
    await setOnProduct({ ean: "2 001234-567893" });
    expect(await customOf(server, "category", product.category.id)).toEqual({ ean: EAN });
  });

  it("renders them on the pages", async () => {
    expect(await server.text("/releases/example")).toContain("2 001234 567893");
  });

  it("holds stored values to a new parameter", async () => {
    const input = { parameters: { prefix: "87" } };
    expect((await server.mutate("fieldDefinitionUpdate", { id: eanField.id, input })).userErrors).toMatchObject([
      { code: "IN_USE", message: expect.stringContaining("must start with 87") },
    ]);
  });

  it("counts the refusals that it listens for in its store", async () => {
    for (const dlid of [lapsedKey, "", lapsedKey]) await server.request(`${product.download}?dlid=${dlid}`);
    await expect.poll(() => logOf("shop")).toEqual([refusedCount(1), refusedCount(2)]);
  });
});

describe("a careless plugin, installed as a package", () => {
  it("hears of a release, and its throwing harms nothing", async () => {
    expect(await logged("published")).toEqual({
      categoryId: product.category.id,
      category: "example",
      releaseId: product.release.id,
      version: "1.0.0",
    });
    await expect.poll(() => server.output.stderr).toMatch(/Not awaited/);
    expect(logOf("unruly")).toContain("The listener for release.published failed.");
    expect(await server.text("/streams/example.xml")).toContain("<version>1.0.0</version>");
  });

  it("holds up no download when it hangs", async () => {
    const { download, item } = await publishProduct(server, "free");
    expect((await server.request(download)).status).toBe(302);
    expect(await logged("allowed")).toMatchObject({ itemId: item.id, filename: "free.zip", customerId: null });
    expect((await server.request(download)).status).toBe(302);
  });

  it("hears of a yank, and has a store that is its own", async () => {
    const { release } = await publishProduct(server, "yanked", { release: { version: "2.0.0" } });
    await server.act("releaseYank", { id: release.id, confirm: true });
    expect(await logged("yanked")).toEqual({
      version: "2.0.0",
      value: { z: "\0", a: [null] },
      gone: "undefined",
      keys: ["a%b", "ab"],
      prefixed: ["a%b"],
      large: "A value may be at most 64 KiB of JSON.",
    });
  });

  it.each([
    ["throw", "its type, fragile, failed: Error: Broken check."],
    ["misfit", "that fits the control."],
  ])("stores nothing when its check fails on %s", async (fragile, message) => {
    expect((await setOnProduct({ fragile })).userErrors).toMatchObject([{ message: expect.stringContaining(message) }]);
    expect(await customOf(server, "category", product.category.id)).toEqual({ ean: EAN });
  });

  it("can put neither markup nor a script's URL on a page, nor break one", async () => {
    await setOnProduct({ fragile: "plain" });
    expect(await server.text("/releases/example")).toContain("<dd>&lt;i&gt;plain&lt;/i&gt;</dd>");
    await setOnProduct({ fragile: "unrenderable" });
    expect(await server.text("/releases/example")).toContain("<dd>unrenderable</dd>");
  });
});

describe("after a backup is restored", () => {
  let seatsField, seated;

  beforeAll(async () => {
    seatsField = await defineField(server, "CUSTOMER", "seats", "seats");
    seated = await server.create("customer", { email: "agency@example.com", custom: { seats: "5" } });
    const seats = '{ name: "seats", label: "Seats", control: () => ({ kind: "number" }) }';
    await writeFile(join(folder, "newer.mjs"), `export default { name: "unruly", fieldTypes: [${seats}] };`);
    await setOnProduct({ fragile: "kept" });
    const archive = join(folder, "backup.tar");
    const backup = await server.request("/backup", { headers: server.authorization });
    await writeFile(archive, Buffer.from(await backup.arrayBuffer()));
    await server.stop("SIGKILL");
    const settings = await newInstallation({ blank: true });
    expect(await runCommand(["restore", archive], { settings })).toMatchObject({ code: 0 });
    server = await startServerProcess({ ...settings, SLIPWAY_PLUGINS: "shop-plugin.mjs,newer.mjs" }, { cwd: folder });
  });

  it("a plugin finds its store as it left it", async () => {
    await server.request(`${product.download}?dlid=${lapsedKey}`);
    await expect.poll(() => logOf("shop")).toEqual([refusedCount(3)]);
  });

  it("values whose plugin is gone are kept, and can't be changed", async () => {
    expect(server.output.stderr).toContain("The type fragile, of the field fragile on categories, is gone");
    expect((await setOnProduct({ fragile: "new" })).userErrors).toMatchObject([{ code: "INVALID_STATE" }]);
    expect((await setOnProduct({ fragile: "kept", ean: null })).userErrors).toEqual([]);
    const [entry] = JSON.parse(await server.text("/streams/example.json"));
    expect(entry.custom).toEqual({ category: { fragile: "kept" } });
  });

  it("a type that now holds numbers takes none until its definition has converted the old values", async () => {
    const { userErrors } = await server.mutate("customerUpdate", { id: seated.id, input: { custom: { seats: 6 } } });
    expect(userErrors).toMatchObject([{ message: expect.stringContaining("Save the field's definition again") }]);
    await server.update("fieldDefinition", seatsField.id, {});
    expect(await customOf(server, "customer", seated.id)).toEqual({ seats: 5 });
  });

  it("a field whose plugin is gone can be given a built-in type", async () => {
    const { fieldDefinitions } = await server.query(
      '{ fieldDefinitions(filter: { type: "fragile" }) { nodes { id control { kind } } } }',
    );
    expect(fieldDefinitions.nodes).toMatchObject([{ control: null }]);
    await server.update("fieldDefinition", fieldDefinitions.nodes[0].id, { type: "text" });
    expect((await setOnProduct({ fragile: "new" })).userErrors).toEqual([]);
  });
});
