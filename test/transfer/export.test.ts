import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { SaxesParser } from "saxes";
import { beforeAll, describe, expect, it } from "vitest";
import { clientWithRoles } from "../support/client.js";
import { newFolder } from "../support/places.js";
import { useServer } from "../support/server.js";
import { columns, exportBytes, exportText, importRows, stored, tryExport } from "./transfers.js";
import { cellsOf } from "./workbooks.js";

const server = useServer();
const AWKWARD = `<a href="x">'&]]>`;
const ofTools = { field: "category", value: "tools" };

beforeAll(async () => {
  await server.create("fieldDefinition", { recordKind: "CATEGORY", key: "price", label: "Price", type: "number" });
  await server.create("category", { alias: "tools", title: "=1+1", description: AWKWARD, custom: { price: 100 } });
  await server.create("category", { alias: "themes", title: "NULL", custom: { price: 9.5 } });
  const releases = `category,version,status,released_at
tools,1.9,published,2026-01-02
tools,1.10,published,2026-03-04
tools,1.10-beta1,draft,
themes,2.0,published,2025-05-06`;
  await importRows(server, "RELEASES", releases);
  await importRows(server, "ITEMS", "category,version,url\ntools,1.9,https://cdn.example.com/private.zip");
  await importRows(server, "DOWNLOAD_IDS", "customer,label\na@example.com,Shop\nb@example.com,Blog", {
    createMissing: true,
  });
});

const versions = async (options: object) =>
  (await exportText(server, "RELEASES", { columns: columns("version"), header: false, ...options })).trim().split("\n");

describe("formats", () => {
  const chosen = columns("title custom.price keep_days");

  it("writes CSV in which no cell is a formula and only null is a bare NULL", async () => {
    expect(await exportText(server, "CATEGORIES", { columns: chosen })).toBe(
      `title,custom.price,keep_days\n'=1+1,100,NULL\n"NULL",9.5,NULL\n`,
    );
  });

  it("writes JSON as a bare array", async () => {
    expect(JSON.parse(await exportText(server, "CATEGORIES", { format: "JSON", columns: chosen }))).toEqual([
      { title: "=1+1", "custom.price": 100, keep_days: null },
      { title: "NULL", "custom.price": 9.5, keep_days: null },
    ]);
  });

  it("writes XLSX with text as text and numbers as numbers", async () => {
    const [, first] = cellsOf(await exportBytes(server, "CATEGORIES", { format: "XLSX", columns: chosen }));
    expect(first?.map(({ t, v, f }) => [t, v, f])).toEqual([
      ["s", "=1+1", undefined],
      ["n", 100, undefined],
      ["s", "NULL", undefined],
    ]);
  });

  it("follows the chosen delimiters, encoding and date order", async () => {
    const options = {
      delimiter: "^",
      textDelimiter: "~",
      encoding: "utf-16le",
      dateOrder: "DMY",
      filters: [{ field: "version", value: "2.0" }],
    };
    const bytes = await exportBytes(server, "RELEASES", {
      ...options,
      columns: [
        { field: "released_at", name: "Date" },
        { name: "Fixed", default: "a^b" },
      ],
    });
    expect(bytes.toString("utf16le")).toBe("\ufeffDate^Fixed\n06/05/2025 00:00:00^~a^b~\n");
  });

  it("escapes the values of custom XML for where they stand", async () => {
    const body = `<p a="[description]" b='[description]'>[description]<q><![CDATA[[description]]]></q></p>`;
    const xml = await exportText(server, "CATEGORIES", {
      customXml: { header: "<all>", body, footer: "</all>" },
      filters: [{ field: "alias", value: "tools" }],
    });
    let read = "";
    const parser = new SaxesParser();
    parser.on("opentag", ({ attributes }) => (read += Object.values(attributes).join("")));
    for (const event of ["text", "cdata"] as const) parser.on(event, (text) => (read += text.trim()));
    parser.write(xml).close();
    expect(read).toBe(AWKWARD.repeat(4));
  });

  it.each([
    ["no root", { body: "<p>[title]</p>" }, "well-formed"],
    ["a placeholder for a name", { header: "<a>", body: "<[title]/>", footer: "</a>" }, "well-formed"],
    ["an unknown placeholder", { header: "<a>", body: "<p>[titel]</p>", footer: "</a>" }, '"title"?'],
    ["an undefined custom field", { header: "<a>", body: "<p>[custom.brand]</p>", footer: "</a>" }, "custom.brand"],
  ])("refuses custom XML with %s", async (_, customXml, cause) => {
    expect((await tryExport(server, "CATEGORIES", { customXml })).userErrors).toMatchObject([
      { message: expect.stringContaining(cause) },
    ]);
  });

  it("names the records that lack a required value", async () => {
    const { userErrors } = await tryExport(server, "CATEGORIES", {
      columns: [{ field: "description", required: true }],
    });
    expect(userErrors).toMatchObject([
      { code: "REQUIRED", message: expect.stringContaining('description is required, and is empty for "themes".') },
    ]);
  });

  it("refuses a value that the format can't hold", async () => {
    const { id } = await server.create("category", {
      alias: "long",
      title: "Bell \x07 ☃",
      description: "x".repeat(40_000),
    });
    for (const [options, cause] of [
      [{ format: "XLSX" }, "32767"],
      [{ format: "XML" }, "U+0007"],
      [{ encoding: "windows-1252" }, "U+2603"],
    ] as const) {
      expect(await tryExport(server, "CATEGORIES", options)).toMatchObject({
        export: null,
        userErrors: [{ message: expect.stringContaining(cause) }],
      });
    }
    await server.act("categoryDelete", { id });
  });
});

describe("choosing rows", () => {
  it("sorts versions as versions and numbers as numbers, on several fields", async () => {
    expect(await versions({ sortBy: [{ field: "category" }, { field: "version", direction: "DESC" }] })).toEqual([
      "2.0",
      "1.10",
      "1.10-beta1",
      "1.9",
    ]);
    const options = { columns: columns("alias"), header: false, sortBy: [{ field: "custom.price" }] };
    expect(await exportText(server, "CATEGORIES", options)).toBe("themes\ntools\n");
  });

  it("gives one row for each group: the one that sorts first", async () => {
    const sortBy = [{ field: "version", direction: "DESC" }];
    expect(await versions({ groupBy: ["category"], sortBy })).toEqual(["2.0", "1.10"]);
    expect(await versions({ groupBy: ["category", "status"], sortBy })).toEqual(["2.0", "1.10", "1.10-beta1"]);
  });

  it.each([
    ["version", "GREATER_THAN", "1.9", ["1.10", "1.10-beta1"]],
    ["version", "CONTAINS", "BETA", ["1.10-beta1"]],
    ["status", "NOT_EQUALS", "Draft", ["1.9", "1.10"]],
    ["maturity", "AT_MOST", "rc", ["1.10-beta1"]],
    ["released_at", "LESS_THAN", "2026-02-01", ["1.9"]],
    ["released_at", "EQUALS", "NULL", ["1.10-beta1"]],
  ])("filters on %s %s %s", async (field, operator, value, expected) => {
    expect(await versions({ filters: [ofTools, { field, operator, value }] })).toEqual(expected);
  });

  it("applies a template's replacement rules in order", async () => {
    const replacements = [
      { field: "version", find: "^(\\d+)\\.", replace: "v$1_", regex: true },
      { field: "version", find: "_1", replace: " one" },
    ];
    await server.create("exportTemplate", {
      name: "labels",
      entity: "RELEASES",
      options: { columns: columns("version"), filters: [ofTools], replacements },
    });
    expect(await exportText(server, "RELEASES", { header: false }, { template: "labels" })).toBe(
      "v1_9\nv1 one0\nv1 one0-beta1\n",
    );
  });

  it("can be limited to one customer", async () => {
    const more = { customerEmail: "B@example.com" };
    expect(await exportText(server, "DOWNLOAD_IDS", { columns: columns("customer label") }, more)).toBe(
      "customer,label\nb@example.com,NULL\nb@example.com,Blog\n",
    );
    expect((await tryExport(server, "CUSTOMERS", {}, more)).export.rowCount).toBe(1);
    expect((await tryExport(server, "RELEASES", {}, more)).userErrors).toMatchObject([{ code: "INVALID" }]);
  });

  it("exports the download log, whole or for one customer", async () => {
    const [[key]] = await stored(server, "DOWNLOAD_IDS", "key", { label: "Shop" });
    for (const query of ["", `?dlid=${key}`])
      expect((await server.request(`/download/tools/1.9/private.zip${query}`)).status).toBe(302);
    expect((await tryExport(server, "DOWNLOADS")).export.rowCount).toBe(2);
    const options = { columns: columns("category version outcome customer"), header: false };
    expect(await exportText(server, "DOWNLOADS", options, { customerEmail: "a@example.com" })).toBe(
      "tools,1.9,allowed,a@example.com\n",
    );
  });

  it("shows a read token no link and no customer, not even through a filter", async () => {
    const reader = await clientWithRoles(server, ["READ"]);
    expect(await exportText(reader, "ITEMS")).toMatch(/^(?!.*cdn\.example).*private\.zip/s);
    for (const input of [
      { entity: "CUSTOMERS" },
      { entity: "ITEMS", options: { filters: [{ field: "url", operator: "CONTAINS", value: "cdn" }] } },
    ]) {
      const { errors } = await reader.graphql(
        "mutation ($input: CatalogueExportInput!) { catalogueExport(input: $input) { export { text } } }",
        { input },
      );
      expect(errors).toMatchObject([{ extensions: { code: "FORBIDDEN" } }]);
    }
  });
});

describe("a large export", () => {
  beforeAll(() =>
    importRows(
      server,
      "ITEM_DEFAULTS",
      [
        "category,pattern,description",
        ...Array.from({ length: 250 }, (_, index) => `tools,${index}*,${"é".repeat(600)}`),
      ].join("\n"),
    ),
  );

  it("streams from a URL that needs the same token", async () => {
    const { export: file } = await tryExport(server, "ITEM_DEFAULTS");
    expect(file).toMatchObject({ text: null, rowCount: 250, filename: "item-defaults.csv" });
    expect((await server.request(file.url)).status).toBe(401);
    expect(
      (await server.request(file.url, { headers: (await clientWithRoles(server, ["ADMIN"])).authorization })).status,
    ).toBe(404);
    expect((await (await server.request(file.url, { headers: server.authorization })).arrayBuffer()).byteLength).toBe(
      file.size,
    );
  });

  it("is printed whole by the command", async () => {
    expect(await server.cli(["export", "item-defaults"], { ownProcess: true })).toEqual({
      code: 0,
      stderr: "",
      stdout: await exportText(server, "ITEM_DEFAULTS"),
    });
  });
});

describe("the commands", () => {
  it("export by flags to a file whose name tells the format, and save a template", async () => {
    const output = join(await newFolder(), "newest.json");
    const flags = [
      "--columns",
      "category,Newest=version",
      "--filter",
      "version<2",
      "--group-by",
      "category",
      "--sort-by",
      "version:desc",
    ];
    const { stdout } = await server.cli([
      "export",
      "releases",
      ...flags,
      "--output",
      output,
      "--save-template",
      "newest",
    ]);
    expect(stdout).toBe(`Wrote 1 row to ${output}.\n`);
    expect(JSON.parse(await readFile(output, "utf8"))).toEqual([{ category: "tools", Newest: "1.10" }]);
    expect(await exportText(server, "RELEASES", { format: "CSV" }, { template: "newest" })).toBe(
      "category,Newest\ntools,1.10\n",
    );
  });

  it("import a file: refused with its problems, tried dry, then by the saved template", async () => {
    const cwd = await newFolder();
    await writeFile(join(cwd, "shop.csv"), "Mail;Phone\nc@example.com;1\nnobody;2\n");
    const flags = [
      "import",
      "customers",
      "shop.csv",
      "--map",
      "Mail=email",
      "--skip",
      "2",
      "--default",
      "name=Imported",
    ];
    const refused = await server.cli(flags, { cwd });
    expect(refused).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringMatching(/^Row 3, Mail "nobody": .*\n1 of 2 rows/),
    });

    const dry = await server.cli([...flags, "--skip-invalid", "--dry-run", "--save-template", "shop"], { cwd });
    expect(dry.stdout).toMatch(
      /2 +added +c@example.com +Imported\n.*\nDry run of 2 rows: 1 added, 0 updated, 0 unchanged, 1 rejected\.\n$/,
    );
    expect(await stored(server, "CUSTOMERS", "email", { name: "Imported" })).toEqual([]);

    const done = await server.cli(["import", "customers", "shop.csv", "--template", "shop", "--json"], {
      cwd,
      ownProcess: true,
    });
    expect([done.code, JSON.parse(done.stdout).counts.added]).toEqual([0, 1]);
    expect(await stored(server, "CUSTOMERS", "email", { name: "Imported" })).toEqual([["c@example.com"]]);
  });

  it("exit with 2 for wrong usage", async () => {
    expect(await server.cli(["import", "downloads", "a.csv"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("download-ids"),
    });
  });
});
