// Custom values on the pages, in files and in the shopping feeds.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { convert } from "xmlbuilder2";
import { beforeAll, describe, expect, it } from "vitest";
import { addCustomer, asBrowser, signIn, wordsOf } from "../../delivery/pages/shop.js";
import { clientWithRoles } from "../../support/client.js";
import { newFolder } from "../../support/places.js";
import { useServer } from "../../support/server.js";
import { exportText, importRows, tryExport, tryImport } from "../../transfer/transfers.js";
import { customOf, defineField, deleteAllFields, publishProduct } from "./catalogue.js";

const server = useServer();
const page = async (path) => wordsOf(await server.text(path));

async function clear() {
  await deleteAllFields(server);
  const { categories } = await server.query("{ categories { nodes { id } } }");
  for (const { id } of categories.nodes) await server.act("categoryDelete", { id, cascade: true, confirm: true });
}

describe("the pages", () => {
  const SECRET = "only-for-the-vendor";
  let gallery, manual, buyer, tierField;

  beforeAll(async () => {
    for (const kind of ["CATEGORY", "RELEASE", "ITEM", "CUSTOMER", "DOWNLOAD_ID"]) {
      await defineField(server, kind, "secret", "text", { searchable: true, defaultValue: SECRET });
      await defineField(server, kind, "note", "text", { public: true, defaultValue: `<b>${kind} note</b>` });
    }
    const specification = (parameters) => ({ public: true, searchable: true, parameters });
    await defineField(server, "CATEGORY", "price", "number", specification({ decimals: 2, unit: "EUR" }));
    tierField = await defineField(server, "CATEGORY", "tier", "choice", specification({ options: ["Gold", "Basic"] }));
    await defineField(server, "CATEGORY", "demo", "url", { public: true, parameters: { linkText: "Try it" } });
    await defineField(server, "CATEGORY", "manual", "free-download", { public: true, searchable: true });
    await defineField(server, "ITEM", "edition", "variant", { public: true });
    await defineField(server, "DOWNLOAD_ID", "site", "customer-text", { parameters: { maxLength: 20 } });

    const guide = { title: "User guide", description: "Forty pages.", noAccessUrl: "https://shop.example.com/join" };
    manual = await publishProduct(server, "manuals", {
      category: { custom: { price: 9, tier: "Basic" } },
      item: { ...guide, accessLevel: "registered" },
    });
    const custom = { price: 49, tier: "Gold", demo: "https://demo.example.com/", manual: manual.item.id };
    gallery = await publishProduct(server, "gallery", { category: { custom }, item: { custom: { edition: "Pro" } } });
    const core = { url: "https://cdn.example.com/core.zip", custom: { edition: "Core" } };
    await server.create("item", { releaseId: gallery.release.id, ...core });
    buyer = await addCustomer(server, "buyer@example.com");
    await server.update("downloadId", buyer.keyId, { custom: { secret: SECRET, note: "DOWNLOAD_ID note" } });
    return clear;
  });

  it("show public values as their types render them, and as text", async () => {
    const html = await server.text("/releases/gallery");
    expect(wordsOf(html)).toContain("price 49.00 EUR");
    expect(html).toContain('<a href="https://demo.example.com/">Try it</a>');
    expect(html).toContain("&lt;b&gt;CATEGORY note");
    expect(await server.text("/releases/gallery/1.0.0")).toMatch(/&lt;b&gt;ITEM note.*&lt;b&gt;RELEASE note/s);
  });

  it.each([
    ["custom.tier=Gold", ["gallery"]],
    ["custom.price.max=10", ["manuals"]],
    ["custom.price.min=10&custom.tier=Basic", []],
    ["custom.price.min=cheap", ["manuals", "gallery"]],
    ["custom.secret=a-guess", ["manuals", "gallery"]],
  ])("list for ?%s only %j", async (query, aliases) => {
    const html = await server.text(`/?${query}`);
    expect(["manuals", "gallery"].filter((alias) => html.includes(`/releases/${alias}"`))).toEqual(aliases);
  });

  it("offer a release's editions as one choice, in the order of the options", async () => {
    const html = await server.text("/releases/gallery/1.0.0");
    expect(html.match(/type="radio" name="edition"/g)).toHaveLength(2);
    expect(wordsOf(html)).toMatch(/Core core\.zip.* Pro gallery\.zip/);
  });

  it("let a customer fill in their own text, and nothing else", async () => {
    const visitor = await signIn(server, buyer.email);
    expect((await visitor.open("/account/download-ids/new")).html).toContain('name="custom.site"');
    const add = (site) =>
      visitor.post("/account/download-ids/new", { label: "Shop", "custom.site": site, "custom.note": "x" });
    expect((await add("x".repeat(21))).words).toContain("at most 20 characters");
    const [, id] = /download-ids\/(\d+)/.exec((await add("shop.example.com")).location);
    expect(await customOf(server, "downloadId", id)).toMatchObject({
      site: "shop.example.com",
      note: "<b>DOWNLOAD_ID note</b>",
    });
  });

  it("ask a customer for no required value that only the vendor can give", async () => {
    const field = await defineField(server, "DOWNLOAD_ID", "contract", "text", { required: true });
    const visitor = await signIn(server, buyer.email);
    expect((await visitor.post("/account/download-ids/new", { label: "Blog" })).location).toMatch(/download-ids\/\d+/);
    const { id: customerId } = await server.create("customer", { email: "agency@example.com" });
    const byVendor = await server.mutate("downloadIdCreate", { input: { customerId, label: "Blog" } });
    expect(byVendor.userErrors).toMatchObject([{ code: "REQUIRED", field: ["custom", "contract"] }]);
    await server.act("fieldDefinitionDelete", { id: field.id });
  });

  it("never show a private value, and nor does any other route that needs no token", async () => {
    const visitor = await signIn(server, buyer.email);
    const feeds = [".xml", ".ini", ".json", "/changelog.xml", "/download"].map((end) => `/streams/gallery${end}`);
    const paths = [
      ...["/", "/releases/gallery", "/releases/gallery.atom", "/releases/gallery/1.0.0", gallery.download],
      ...["/updates.xml", "/updates/components.xml", ...feeds, manual.download],
      ...["/account", `/account/download-ids/${buyer.keyId}`, "/account/releases/gallery/1.0.0"],
    ];
    let everything = "";
    for (const path of paths) {
      const { status, headers, html } = await visitor.open(path);
      expect([200, 302, 303], path).toContain(status);
      everything += JSON.stringify([...headers]) + html;
    }
    for (const kind of ["CATEGORY", "RELEASE", "ITEM", "CUSTOMER", "DOWNLOAD_ID"]) {
      expect(everything.includes(`${kind} note`), kind).toBe(true);
    }
    expect(everything).not.toContain(SECRET);
    expect(everything).not.toContain("custom.secret");
  });

  it("drop a value and its filter as soon as the field is private", async () => {
    expect(await page("/")).toContain("Gold");
    await server.update("fieldDefinition", tierField.id, { public: false });
    expect((await page("/")) + (await page("/releases/gallery"))).not.toContain("Gold");
  });

  it("say nothing of a hidden item that a public value points at, but to those who may have it", async () => {
    const paths = [
      "/",
      "/releases/gallery",
      "/releases/gallery/1.0.0",
      "/releases/gallery.atom",
      "/streams/gallery.json",
    ];
    const everything = async () => (await Promise.all(paths.map((path) => server.text(path)))).join();
    expect(await everything()).not.toMatch(/User guide|Forty|manuals\.zip/);
    const customer = await signIn(server, "buyer@example.com");
    expect((await customer.open("/account/releases/gallery")).html).toContain("User guide");

    await server.update("item", manual.item.id, { showLinksWithoutAccess: true });
    const [{ custom }] = JSON.parse(await server.text("/streams/gallery.json"));
    expect(custom.category.manual).toBe("manuals/1.0.0/manuals.zip");
  });

  it("don't let a token of another category look an item up through a value", async () => {
    const limited = await clientWithRoles(server, ["PUBLISH"], [gallery.category.id]);
    const point = (manual) =>
      limited.mutate("categoryUpdate", { id: gallery.category.id, input: { custom: { manual } } });
    expect((await point(manual.item.id)).userErrors).toMatchObject([{ code: "NOT_FOUND" }]);
    for (const path of ["manuals/9.0.0/absent.zip", "manuals/1.0.0/manuals.zip"])
      expect((await point(path)).warnings).toMatchObject([{ code: "MISSING_ITEM" }]);
  });

  it("offer a free download under its own access level, until it is yanked", async () => {
    expect(await page("/releases/gallery")).toMatch(/User guide.*Forty pages\./);
    expect(await server.text("/releases/gallery")).toContain(manual.download);
    const goesTo = async (query) => (await server.request(manual.download + query, asBrowser)).headers.get("location");
    expect(await goesTo("")).toBe("https://shop.example.com/join");
    expect(await goesTo(`?dlid=${buyer.key}`)).toBe("https://cdn.example.com/manuals.zip");

    await server.act("releaseYank", { id: manual.release.id, confirm: true });
    expect(await server.text("/releases/gallery")).not.toMatch(/User guide|manuals\.zip/);
    expect(await server.text("/streams/gallery.json")).not.toContain("manuals.zip");
  });
});

describe("a column custom.KEY", () => {
  const custom = { code: "007", price: 12.5, flag: false, day: "2026-03-04", tier: "Gold" };
  let id;

  beforeAll(async () => {
    const types = { code: "text", price: "number", flag: "boolean", day: "date" };
    for (const [key, type] of Object.entries(types)) await defineField(server, "CATEGORY", key, type);
    await defineField(server, "CATEGORY", "tier", "choice", { parameters: { options: ["Gold"] } });
    ({ id } = await server.create("category", { title: "Gallery", custom }));
    return clear;
  });

  it("brings values back from an export", async () => {
    const file = await exportText(server, "CATEGORIES");
    await server.update("category", id, { custom: null });
    await importRows(server, "CATEGORIES", file);
    expect(await customOf(server, "category", id)).toEqual(custom);
  });

  it("is checked by its field's type", async () => {
    const { problems } = await tryImport(server, "CATEGORIES", "alias,custom.tier\ngallery,Tin\n");
    expect(problems.nodes).toMatchObject([{ row: 2, column: "custom.tier", message: expect.stringContaining("Gold") }]);
  });
});

describe("the shopping feeds", () => {
  const fileOf = (name) => fileURLToPath(new URL(`../../../examples/shopping-feeds/${name}.json`, import.meta.url));
  const optionsOf = async (name) => JSON.parse(await readFile(fileOf(name), "utf8"));
  const parse = (xml) => convert(xml, { format: "object" });
  const names = ["google-merchant-center", "beslist"];
  const [shop_url, image] = ["https://shop.example.com/gallery", "https://shop.example.com/gallery.png"];

  it.each(names)("%s names every field that is not defined", async (name) => {
    const [{ message }] = (await tryExport(server, "CATEGORIES", await optionsOf(name))).userErrors;
    for (const key of ["sku", "shop_url", "image", "price", "brand"]) expect(message).toContain(`custom.${key}`);
  });

  describe("with the fields that their page defines", () => {
    beforeAll(async () => {
      const manual = await readFile(new URL("../../../docs/shopping-feeds.md", import.meta.url), "utf8");
      await server.query(/```graphql\n(.*?)```/s.exec(manual)[1]);
      const product = (sku, price) => ({ sku, price, shop_url, image, brand: "Example Agency" });
      await server.create("category", { title: "Gallery", description: "Photos", custom: product("G-1", 49) });
      await server.create("category", { title: "Hours", description: "<Day> & night", custom: product("H-1", 9.5) });
      await server.create("category", { title: "Manuals", custom: { price: 0 } });
      await server.create("category", { title: "Coming", published: false });
    });

    it("Google's lists what is for sale, as RSS", async () => {
      const output = join(await newFolder(), "google.xml");
      const args = ["--options", fileOf("google-merchant-center"), "--save-template", "google", "--output", output];
      expect(await server.cli(["export", "categories", ...args])).toMatchObject({ code: 0 });
      const xml = await readFile(output, "utf8");
      const { rss } = parse(xml);
      expect(rss).toMatchObject({ "@version": "2.0", "@xmlns:g": "http://base.google.com/ns/1.0" });
      expect(rss.channel.item).toEqual([
        {
          "g:id": "G-1",
          "g:title": "Gallery",
          "g:description": "Photos",
          "g:link": shop_url,
          "g:image_link": image,
          "g:price": "49.00 EUR",
          "g:availability": "in_stock",
          "g:condition": "new",
          "g:brand": "Example Agency",
          "g:mpn": "G-1",
        },
        expect.objectContaining({ "g:id": "H-1", "g:price": "9.50 EUR" }),
      ]);
      expect(xml).toContain("&lt;Day&gt; &amp; night");
      expect(await exportText(server, "CATEGORIES", {}, { template: "google" })).toBe(xml);
    });

    it("Beslist's has the brand and the SKU that it asks of software", async () => {
      const { producten } = parse(await exportText(server, "CATEGORIES", await optionsOf("beslist")));
      expect(producten.product).toMatchObject([
        { unieke_code: "G-1", sku: "G-1", merk: "Example Agency", prijs: "49.00", categorie: "Software" },
        { unieke_code: "H-1", prijs: "9.50" },
      ]);
    });

    it.each(names)("%s names every missing value, and its category", async (name) => {
      const custom = { sku: "W-1", shop_url, brand: "Example Agency" };
      const { id } = await server.create("category", { title: name, description: "Watches", custom });
      const [{ message }] = (await tryExport(server, "CATEGORIES", await optionsOf(name))).userErrors;
      for (const key of ["image", "price"])
        expect(message).toContain(`(custom.${key}) is required, and is empty for "${name}".`);
      await server.act("categoryDelete", { id });
    });
  });
});
