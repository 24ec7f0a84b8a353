import { sql } from "drizzle-orm";
import { afterEach, beforeAll, describe, expect, it } from "vitest";
import { categories } from "../../../src/platform/db/tables/catalogue.js";
import { customFilter } from "../../../src/customisation/fields/custom-filter.js";
import { clientWithRoles } from "../../support/client.js";
import { useServer } from "../../support/server.js";
import { importRows } from "../../transfer/transfers.js";
import { customOf, defineField, deleteAllFields, publishProduct } from "./catalogue.js";

const server = useServer();

let serial = 0;
const title = () => `Product ${++serial}`;
const newCategory = (custom?) => server.create("category", { title: title(), custom }, "custom");
const tryCategory = (custom?) =>
  server.mutate("categoryCreate", { input: { title: title(), custom } }, "category { custom }");
const onCategories = (key, type, more?) => defineField(server, "CATEGORY", key, type, more);
const redefine = (field, input) => server.mutate("fieldDefinitionUpdate", { id: field.id, input });
const refusal = (code, field, text = "") => [{ code, field, message: expect.stringContaining(text) }];

describe("each built-in type", () => {
  beforeAll(async () => {
    await onCategories("text", "text", { parameters: { maxLength: 5 } });
    await onCategories("lines", "text", { parameters: { multiline: true } });
    await onCategories("price", "number", { parameters: { min: 0, max: 100, decimals: 2 } });
    await onCategories("flag", "boolean");
    await onCategories("day", "date");
    await onCategories("demo", "url");
    await onCategories("tier", "choice", { parameters: { options: ["5", "Gold"] } });
    await onCategories("constructor", "text");
    return () => deleteAllFields(server);
  });

  it.each([
    ["text", " <b>& ", "<b>&"],
    ["text", "😀😀😀😀😀", "😀😀😀😀😀"],
    ["lines", "a\r\nb", "a\nb"],
    ["price", "12.50", 12.5],
    ["price", 0.07, 0.07],
    ["price", 0, 0],
    ["flag", false, false],
    ["flag", "TRUE", true],
    ["day", "2028-02-29", "2028-02-29"],
    ["day", "2026-03-04T00:00:00Z", "2026-03-04"],
    ["demo", "https://demo.example.com/a b", "https://demo.example.com/a%20b"],
    ["tier", "gold", "Gold"],
    ["tier", 5, "5"],
    ["constructor", "own", "own"],
  ])("stores %s %j as %j", async (key, given, stored) => {
    const { id } = await newCategory({ [key]: given });
    expect(await customOf(server, "category", id)).toEqual({ [key]: stored });
  });

  it.each([
    ["text", "123456", "TOO_LONG", "at most 5 characters"],
    ["text", "a\nb", "INVALID", "one line"],
    ["text", "a\0", "INVALID", "NUL"],
    ["text", { a: 1 }, "INVALID", "must be text"],
    ["price", "12,50", "INVALID", "such as 12.5"],
    ["price", "1e999", "INVALID", "must be a number"],
    ["price", -1, "INVALID", "0 or more"],
    ["price", 100.01, "INVALID", "100 at most"],
    ["price", 1.005, "INVALID", "multiple of 0.01"],
    ["flag", "maybe", "INVALID", "true or false"],
    ["day", "2026-02-29", "INVALID", "such as 2026-03-04"],
    ["day", "2026-03-04T10:00:00Z", "INVALID", "no time"],
    ["demo", "javascript:alert(1)", "INVALID", "http or https"],
    ["tier", "Silver", "INVALID", "one of 5, Gold"],
    ["colour", "red", "NOT_FOUND", "Use one of text, lines"],
  ])("refuses %s %j", async (key, given, code, text) => {
    expect(await tryCategory({ [key]: given })).toMatchObject({
      category: null,
      userErrors: refusal(code, ["custom", key], text),
    });
  });

  it("keeps a key that an update leaves out, and clears a null or empty one", async () => {
    const { id } = await newCategory({ text: "a", price: 1, flag: true, day: "2026-01-01" });
    const updated = await server.update("category", id, { custom: { price: 2, flag: null, text: "" } }, "custom");
    expect(updated.custom).toEqual({ price: 2, day: "2026-01-01" });
    expect((await server.update("category", id, { custom: null }, "custom")).custom).toEqual({});
  });

  it("reports every bad value, and stores none of the good ones", async () => {
    const { id } = await newCategory({ text: "a" });
    const input = { custom: { text: "b", price: "x", day: "y" } };
    const { userErrors } = await server.mutate("categoryUpdate", { id, input });
    expect(userErrors.map(({ field }) => field[1])).toEqual(["price", "day"]);
    expect(await customOf(server, "category", id)).toEqual({ text: "a" });
  });
});

describe("a definition", () => {
  afterEach(() => deleteAllFields(server));

  it("gets its type's default parameters, and describes its input", async () => {
    const input = { recordKind: "ITEM", key: "edition", label: "Edition", type: "variant" };
    expect(await server.create("fieldDefinition", input, "parameters public control { kind options }")).toMatchObject({
      parameters: { options: ["Core", "Pro"] },
      public: false,
      control: { kind: "SELECT", options: ["Core", "Pro"] },
    });
  });

  it.each([
    [{ key: "Two words" }, "INVALID", ["key"], "a-z, 0-9 and _"],
    [{ type: "colour" }, "NOT_FOUND", ["type"], "SLIPWAY_PLUGINS"],
    [{ type: "variant" }, "INVALID", ["type"], "Only items"],
    [{ type: "choice" }, "INVALID", ["parameters", "options"], "one or more"],
    [{ type: "choice", parameters: { options: ["a", "A"] } }, "INVALID", ["parameters", "options"], "repeat"],
    [{ type: "number", parameters: { min: 2, max: 1 } }, "INVALID", ["parameters", "min"], "above max"],
    [{ parameters: { size: 3 } }, "INVALID", ["parameters", "size"], "It has maxLength, multiline"],
    [{ type: "number", defaultValue: "many" }, "INVALID", ["defaultValue"], "must be a number"],
  ])("is refused with %j", async (given, code, field, text) => {
    const input = { recordKind: "CATEGORY", key: "a", label: "A", type: "text", ...given };
    expect((await server.mutate("fieldDefinitionCreate", { input })).userErrors).toEqual(refusal(code, field, text));
  });

  it("has a key that is unique within its kind of record", async () => {
    await onCategories("note", "text");
    await defineField(server, "RELEASE", "note", "text");
    const input = { recordKind: "CATEGORY", key: "note", label: "Note", type: "text" };
    expect((await server.mutate("fieldDefinitionCreate", { input })).userErrors).toMatchObject([{ code: "TAKEN" }]);
  });

  it("can be read by any role, and changed only by an admin", async () => {
    const { id } = await onCategories("note", "text");
    const client = await clientWithRoles(server, ["READ", "PUBLISH", "CUSTOMERS"]);
    const { fieldDefinitions } = await client.query("{ fieldDefinitions { nodes { key } } }");
    expect(fieldDefinitions.nodes).toEqual([{ key: "note" }]);
    const { errors } = await client.graphql(`mutation { fieldDefinitionDelete(id: "${id}") { deletedId } }`);
    expect(errors).toMatchObject([{ extensions: { code: "FORBIDDEN" } }]);
  });

  it("gives its default to new records only", async () => {
    const old = await newCategory();
    await onCategories("supported", "boolean", { defaultValue: false });
    expect((await newCategory()).custom).toEqual({ supported: false });
    expect((await newCategory({ supported: null })).custom).toEqual({});
    expect((await server.update("category", old.id, { title: title() }, "custom")).custom).toEqual({});
  });

  it("requires a value of new records, and warns of older ones without locking them", async () => {
    const old = await newCategory();
    const field = await onCategories("sku", "text");
    expect((await redefine(field, { required: true })).warnings).toEqual([
      { code: "MISSING_VALUES", message: expect.stringContaining("have no value for sku") },
      { code: "MISSING_VALUES", message: expect.stringContaining("slipway publish") },
    ]);
    const { userErrors } = await tryCategory();
    expect(userErrors).toEqual(refusal("REQUIRED", ["custom", "sku"]));
    expect(userErrors[0].message).toContain("give the field a default value or make it optional");
    await server.update("category", old.id, { title: title(), custom: { sku: null } });

    const { id } = await newCategory({ sku: "A1" });
    const cleared = await server.mutate("categoryUpdate", { id, input: { custom: { sku: "" } } });
    expect(cleared.userErrors).toEqual(refusal("REQUIRED", ["custom", "sku"]));
  });

  it.each([
    ["an option in use is removed", "choice", { options: ["a", "b"] }, "b", { parameters: { options: ["a"] } }],
    ["the limit falls below a value", "text", {}, "abcdef", { parameters: { maxLength: 5 } }],
    ["the new type refuses a value", "text", {}, "soon", { type: "date" }],
    ["the new type would drop leading zeros", "text", {}, "007", { type: "number" }],
    ["the new type would round", "text", {}, "0.12345678901234567891", { type: "number" }],
  ])("can't be changed where %s", async (_, type, parameters, value, change) => {
    const field = await onCategories("kept", type, { parameters });
    const { id } = await newCategory({ kept: value });
    expect((await redefine(field, change)).userErrors).toEqual(refusal("IN_USE", Object.keys(change), `"${value}"`));
    expect(await customOf(server, "category", id)).toEqual({ kept: value });
  });

  it("converts values to a new type where nothing is lost, and back", async () => {
    const field = await onCategories("price", "text", { searchable: true });
    const records = [await newCategory({ price: "12.50" }), await newCategory({ price: "100" })];
    const prices = () => Promise.all(records.map(async ({ id }) => (await customOf(server, "category", id)).price));
    await server.update("fieldDefinition", field.id, { type: "number" });
    expect(await prices()).toEqual([12.5, 100]);
    await server.update("fieldDefinition", field.id, { type: "text" });
    expect(await prices()).toEqual(["12.5", "100"]);
  });

  it("takes its values with it only when asked to", async () => {
    const { id } = await onCategories("note", "text");
    await onCategories("other", "text");
    const category = await newCategory({ note: "a", other: "b" });
    const { userErrors } = await server.mutate("fieldDefinitionDelete", { id });
    expect(userErrors).toEqual(refusal("HAS_CHILDREN", ["cascade"], "values on categories (1)"));
    await server.act("fieldDefinitionDelete", { id, cascade: true });
    await onCategories("note", "number");
    expect(await customOf(server, "category", category.id)).toEqual({ other: "b" });
  });

  it("shows its values in the JSON feed only while it is public", async () => {
    const fields = [];
    for (const kind of ["CATEGORY", "RELEASE", "ITEM"]) {
      fields.push(await defineField(server, kind, "shown", "number", { public: true }));
      await defineField(server, kind, "hidden", "text");
    }
    const values = (shown) => ({ custom: { shown, hidden: "secret" } });
    await publishProduct(server, "fed", { category: values(1), release: values(2), item: values(3) });
    const inFeed = async () => JSON.parse(await server.text("/streams/fed.json"))[0].custom;
    expect(await inFeed()).toEqual({ category: { shown: 1 }, release: { shown: 2 }, item: { shown: 3 } });
    await server.update("fieldDefinition", fields[1].id, { public: false });
    expect(await inFeed()).toEqual({ category: { shown: 1 }, item: { shown: 3 } });
  });

  it("asks for required customer text on add-on IDs only, and a regenerated key keeps it", async () => {
    await defineField(server, "DOWNLOAD_ID", "site", "customer-text", { required: true });
    await defineField(server, "CUSTOMER", "company", "customer-text", { required: true });
    const { id: customerId } = await server.create("customer", { email: "buyer@example.com" });
    const bare = await server.mutate("downloadIdCreate", { input: { customerId, label: "Shop" } });
    expect(bare.userErrors).toEqual(refusal("REQUIRED", ["custom", "site"]));
    const custom = { site: "shop.example.com" };
    const { id } = await server.create("downloadId", { customerId, label: "Shop", custom });
    expect((await server.act("downloadIdRegenerate", { id }, "downloadId { custom }")).downloadId).toEqual({ custom });
  });

  it("stores a free download as its item's path, and warns of a path that has no item", async () => {
    await onCategories("manual", "free-download");
    const { item } = await publishProduct(server, "manuals");
    expect((await newCategory({ manual: item.id })).custom).toEqual({ manual: "manuals/1.0.0/manuals.zip" });
    expect((await tryCategory({ manual: "manuals/2.0/later.pdf" })).warnings).toMatchObject([{ code: "MISSING_ITEM" }]);
    expect((await tryCategory({ manual: "42" })).userErrors).toEqual(refusal("NOT_FOUND", ["custom", "manual"]));
  });
});

describe("a filter on specifications", () => {
  const COUNT = 2000;
  const search = (custom) =>
    server.graphql(
      "query ($custom: [CustomFilter!]) { categories(filter: { custom: $custom }) { nodes { custom } } }",
      { custom },
    );

  async function planOf(filter) {
    const { db } = server;
    const condition = await customFilter("category", categories.custom)([filter], { db });
    return JSON.stringify(await db.execute(sql`explain select id from ${categories} where ${condition}`));
  }

  beforeAll(async () => {
    await onCategories("price", "number", { searchable: true });
    await onCategories("since", "date", { searchable: true });
    await onCategories("sku", "text", { searchable: true });
    await onCategories("cheap", "boolean", { searchable: true });
    await onCategories("note", "text");
    const rows = Array.from({ length: COUNT }, (_, price) => {
      const since = new Date(Date.UTC(2020, 0, 1 + price)).toISOString().slice(0, 10);
      return [`filtered-${price}`, title(), price, since, `S${price}`, price < 3];
    });
    const header = "alias,title,custom.price,custom.since,custom.sku,custom.cheap";
    await importRows(server, "CATEGORIES", [header, ...rows].join("\n"));
    await server.db.execute(sql`analyze categories`);
  });

  it.each([
    [[{ key: "sku", equals: "S12" }], [12]],
    [[{ key: "price", equals: "7.0" }], [7]],
    [[{ key: "price", atLeast: 9, atMost: 11 }], [9, 10, 11]],
    [[{ key: "price", atMost: 0 }], [0]],
    [[{ key: "since", atLeast: "2020-01-31", atMost: "2020-02-01" }], [30, 31]],
    [
      [
        { key: "cheap", equals: false },
        { key: "price", atMost: 4 },
      ],
      [3, 4],
    ],
  ])("%j finds the prices %j", async (filter, prices) => {
    expect((await search(filter)).data.categories.nodes.map(({ custom }) => custom.price)).toEqual(prices);
  });

  it.each([
    [{ key: "note", equals: "a" }, "isn't searchable"],
    [{ key: "colour", equals: "a" }, 'no custom field "colour"'],
    [{ key: "sku", atLeast: "a" }, "Use equals"],
    [{ key: "price", equals: "cheap" }, "must be a number"],
    [{ key: "price" }, "needs equals, atLeast or atMost"],
  ])("%j is refused", async (filter, message) => {
    expect((await search([filter])).errors).toMatchObject([{ message: expect.stringContaining(message) }]);
  });

  it.each([
    [{ key: "sku", equals: "S12" }, "categories_custom"],
    [{ key: "price", equals: 12 }, "categories_custom"],
    [{ key: "price", atLeast: COUNT - 10 }, "custom_range_"],
    [{ key: "since", atLeast: "2020-01-31", atMost: "2020-02-01" }, "custom_range_"],
  ])("%j is answered from an index", async (filter, index) => {
    expect(await planOf(filter)).toContain(index);
  });

  it("gets its index back where a restore left it out", async () => {
    const filter = { key: "price", atMost: 5 };
    const [index] = /custom_range_\d+/.exec(await planOf(filter));
    await server.db.execute(sql`drop index ${sql.identifier(index)}`);
    server.passTime(300_000);
    await server.jobRunner.runDue();
    expect(await planOf(filter)).toContain(index);
  });

  it("leaves no index behind its field", async () => {
    await deleteAllFields(server);
    const left = sql`select indexname from pg_indexes where indexname like 'custom_range_%'`;
    expect([...(await server.db.execute(left))]).toEqual([]);
  });
});
