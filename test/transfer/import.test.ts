import { symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import iconv from "iconv-lite";
import { beforeAll, describe, expect, it } from "vitest";
import { BATCH_ROWS } from "../../src/transfer/import/stage.js";
import { clientWithRoles } from "../support/client.js";
import { buildPackage } from "../support/packages.js";
import { newFolder } from "../support/places.js";
import { useServer } from "../support/server.js";
import { importRows, RUN, stored, tryImport, understood } from "./transfers.js";
import { workbook } from "./workbooks.js";

const server = useServer(async () => ({
  SLIPWAY_IMPORT_DIR: await newFolder(),
  SLIPWAY_MAX_CELL_BYTES: "5000",
  SLIPWAY_MAX_IMPORT_BYTES: "400000",
  SLIPWAY_MAX_WORKBOOK_BYTES: "60000",
}));

const lines = (...rows: string[]) => `${rows.join("\n")}\n`;
const dryRun = (entity: string, file: string | Buffer, options = {}) =>
  tryImport(server, entity, file, { createMissing: true, ...options }, { dryRun: true });

beforeAll(() => importRows(server, "ACCESS_LEVELS", lines("alias,title,includes", "all,All,pro", "pro,Pro,")));

describe("reading", () => {
  const header = ["category", "version", "maturity", "released_at", "available_to_lapsed"];
  const grid = [
    header,
    ["Østerrike", "1.10", "stable", "2026-04-13", "true"],
    ["0123", "1.0", "beta", "2026-04-03", "false"],
  ];
  const joined = (delimiter: string, quote = "", end = "\n") =>
    grid.map((row) => row.map((cell) => quote + cell + quote).join(delimiter) + end).join("");
  const records = grid.slice(1).map((row) => Object.fromEntries(header.map((name, index) => [name, row[index]])));
  const xml = `<channel>${records.map((record) => `<item>${header.map((name) => `<${name}><![CDATA[${record[name]}]]></${name}>`).join("")}</item>`).join("")}</channel>`;
  const typed = [
    header,
    ["Østerrike", "1.10", "stable", new Date("2026-04-13"), true],
    ["0123", "1.0", "beta", new Date("2026-04-03"), false],
  ];

  it.each<[string, string | Buffer, object?]>([
    ["clean CSV", joined(",")],
    ["TSV", joined("\t")],
    ["semicolons, quotes and CRLF", joined(";", '"', "\r\n")],
    ["^ and ~, detected", joined("^", "~")],
    ["delimiters that are set", joined("§", "*"), { delimiter: "§", textDelimiter: "*" }],
    ["UTF-8 with a BOM", Buffer.from(`\ufeff${joined(",")}`)],
    ["UTF-8 with no BOM", Buffer.from(joined(","))],
    ["UTF-16", iconv.encode(joined("\t"), "utf-16le", { addBOM: true })],
    ["UTF-16, big-endian, with no BOM", iconv.encode(joined(","), "utf-16be")],
    ["windows-1252", iconv.encode(joined(";"), "windows-1252")],
    ["an encoding that is set", iconv.encode(joined(","), "macintosh"), { encoding: "macintosh" }],
    [
      "a file as people save it",
      lines(
        "sep=;",
        "Our releases;;",
        "",
        " CATEGORY ; Version;Maturity;Released At;Available-To-Lapsed",
        ";;;;",
        "Østerrike ; 1.10;Stable;13/04/2026;Yes",
        "",
        "0123;1.0; BETA;03/04/2026;no",
      ),
    ],
    ["JSON", JSON.stringify(records)],
    ["JSON whose versions are numbers", JSON.stringify({ data: records }).replace(/"(1\.1?0)"/g, "$1")],
    ["JSON lines", lines(...records.map((record) => JSON.stringify(record)))],
    ["basic XML", xml],
    [
      "XLSX with a title and another sheet",
      workbook("xlsx", { About: [["Notes"]], Releases: [["Our releases"], [], ...typed] }),
    ],
    ["XLS", workbook("xls", { Releases: typed })],
    ["ODS", workbook("ods", { Releases: typed })],
  ])("understands %s", async (_, file, options) => {
    expect(await understood(server, "RELEASES", file, options)).toEqual(
      records.map((record) => ({ ...record, released_at: `${record.released_at}T00:00:00.000Z` })),
    );
  });

  const dated = (...dates: string[]) =>
    lines("category;version;released_at", ...dates.map((date, index) => `a;1.${index};${date}`));

  it("reads the common spellings of a date", async () => {
    const file = dated(
      "2026-04-03 14:30",
      "2026-04-03T16:30:00+02:00",
      "3.4.2026 14:30:00",
      "April 3rd, 2026 2:30 PM",
      "Fri, 03 Apr 2026 14:30:00 GMT",
      "1775226600",
    );
    const dates = (await understood(server, "RELEASES", file)).map((row: { released_at: string }) => row.released_at);
    expect(dates).toEqual(Array(6).fill("2026-04-03T14:30:00.000Z"));
  });

  it("names the option that settles an ambiguous date, and follows it", async () => {
    expect((await dryRun("RELEASES", dated("03/04/2026"))).problems.nodes).toEqual([
      {
        row: 2,
        column: "released_at",
        value: "03/04/2026",
        code: "AMBIGUOUS",
        message: expect.stringContaining("dateOrder"),
      },
    ]);
    const [row] = await understood(server, "RELEASES", dated("03/04/2026"), { dateOrder: "MDY" });
    expect(row.released_at).toBe("2026-03-04T00:00:00.000Z");
  });

  it("takes the order of day and month from any column, even one that is skipped, and says which it was", async () => {
    const file = lines("category,version,released_at,Seen", "a,1,03/04/2026,04/13/2027");
    const run = await dryRun("RELEASES", file, { skipUnknownColumns: true });
    expect(run.preview[0].values).toContainEqual({ field: "released_at", value: "2026-03-04T00:00:00.000Z" });
    expect(run.reading).toEqual({ encoding: "utf-8", dateOrder: "MDY", decimalSeparator: null });
  });

  it("joins the columns that are mapped to one text, in the order of the mappings", async () => {
    const file = lines("email,last,first", "a@example.com,Moss,Ida", "b@example.com,Moss,");
    const columns = ["first", "last"].map((name) => ({ name, field: "name" }));
    expect(await understood(server, "CUSTOMERS", file, { columns })).toMatchObject([
      { name: "Ida Moss" },
      { name: "Moss" },
    ]);
  });

  it("keeps the spelling of a number deep in JSON", async () => {
    const columns = [{ name: "build.tags.0.no", field: "version" }];
    const file = '[{ "category": "a", "build": { "tags": [{ "no": 1.10 }] } }]';
    expect(await understood(server, "RELEASES", file, { columns })).toEqual([{ category: "a", version: "1.10" }]);
  });

  it("rejects what is no date, whatever the other dates show", async () => {
    const { problems } = await dryRun("RELEASES", dated("13/04/2026", "soon", "46125", "2026-02-30"));
    expect(problems.nodes).toMatchObject([
      { row: 3, value: "soon", message: expect.stringContaining("Write a date") },
      { row: 4, value: "46125", message: expect.stringContaining("day number") },
      { row: 5, value: "2026-02-30", message: expect.stringContaining("no such day") },
    ]);
  });

  it("refuses a version that a spreadsheet has retyped, unless told to take it as shown", async () => {
    const file = workbook("xlsx", {
      Sheet: [
        ["category", "version"],
        ["a", { t: "n", v: 1.1, z: "0.00" }],
      ],
    });
    for (const each of [file, lines("category;version", "a;01.02.2003"), lines("category;version", "a;1,1")]) {
      expect((await dryRun("RELEASES", each)).userErrors).toMatchObject([
        { code: "AMBIGUOUS", message: expect.stringContaining("versionsAsShown") },
      ]);
    }
    expect(await understood(server, "RELEASES", file, { versionsAsShown: true })).toEqual([
      { category: "a", version: "1.10" },
    ]);
  });

  it("reads whole numbers as spreadsheets write them, but none that was rounded", async () => {
    const file = (size: string) =>
      lines("category;version;url;size;access_level", `a;1;https://example.com/a.zip;${size};pro`);
    for (const size of ["1234", "1.234", "1,234", "1 234", "1234,00", "1.234E+03"]) {
      expect(await understood(server, "ITEMS", file(size)), size).toMatchObject([{ size: "1234" }]);
    }
    expect((await dryRun("ITEMS", file("1.23E+06"))).userErrors).toMatchObject([{ code: "AMBIGUOUS" }]);
  });

  it("reads a rollout as the percentage that a spreadsheet shows, and not the fraction that it stores", async () => {
    const header = ["category", "version", "rollout"];
    const cells = [{ t: "n", v: 1, z: "0%" }, { t: "n", v: 0.07, z: "0.00%" }, { t: "n", v: 20, z: '0"%"' }, 1];
    const rows = cells.map((cell, index) => ["a", `1.0.${index}`, cell]);
    const csv = lines(header.join(";"), "a;1.0.0;100%", "a;1.0.1;7,00 %", "a;1.0.2;20", "a;1.0.3;1");
    const books = (["xlsx", "biff8", "ods"] as const).map((type) => workbook(type, { Sheet: [header, ...rows] }));
    for (const file of [csv, ...books]) {
      expect((await understood(server, "RELEASES", file)).map(({ rollout }) => rollout)).toEqual([
        "100",
        "7",
        "20",
        "1",
      ]);
    }
  });

  it("reads Unlimited sites as NULL, which lifts a limit", async () => {
    const read = (limit: string) =>
      understood(
        server,
        "ENTITLEMENTS",
        lines("customer,access_level,expires_at,max_sites", `a@example.com,pro,Never,${limit}`),
      );
    expect(await read("Unlimited")).toEqual(await read("NULL"));
    expect(await read("Unlimited")).not.toEqual(await read(""));
  });

  it("suggests customer for a column of email addresses, and for a customer their email", async () => {
    const problemOf = async (entity, header) =>
      (await dryRun(entity, lines(`${header},external_id`, "a@example.com,1"))).userErrors[0].message;
    expect(await problemOf("ENTITLEMENTS", "Billing E-mail")).toContain('Did you mean "customer"?');
    expect(await problemOf("CUSTOMERS", "Emails")).toContain('Did you mean "email"?');
  });

  it.each<[string, string | Buffer, string, object?]>([
    ["an unknown header", lines("category,verison", "a,1"), 'Did you mean "version"?'],
    ["a missing key column", lines("category,notes", "a,b"), "no column version"],
    ["two columns for one field", lines("category,version,Version", "a,1,2"), "both give version"],
    ["a quote that is never closed", lines("category,version", 'a,"1'), 'Row 2: A " that opens a cell is never closed'],
    ["a header of other words", lines("Product,Build", "a,1"), "--map COLUMN=FIELD"],
    ["a cell too many", lines("category,version", "a,1,2"), "This column has no header"],
    ["an empty file", "", "The file is empty"],
    ["JSON that was cut short", '[{"category":"a","version":"1"},', "cut short"],
    ["JSON in a code fence", '```json\n[{"category":"a"}]\n```', "code fence"],
    ["XML that was cut short", "<channel><item><version>1</version></item>", "not well-formed"],
    [
      "XML with entities",
      '<!DOCTYPE c [<!ENTITY a "a"><!ENTITY b "&a;&a;">]><c><item><version>&b;</version></item></c>',
      "declares entities",
    ],
    ["deep XML", "<a>".repeat(100_000), "SLIPWAY_MAX_XML_DEPTH"],
    ["a large cell", lines("category,version,notes", `a,1,${"x".repeat(5001)}`), "SLIPWAY_MAX_CELL_BYTES"],
    ["a large file", "a".repeat(400_001), "SLIPWAY_MAX_IMPORT_BYTES"],
    ["a large workbook", Buffer.from("PK\x03\x04".padEnd(60_001)), "SLIPWAY_MAX_WORKBOOK_BYTES"],
    ["a damaged workbook", workbook("xlsx", { a: [["a"]] }).subarray(0, 900), "damaged"],
    [
      "another script in an old encoding",
      iconv.encode(lines("category,version", "Расширение,1"), "windows-1251"),
      "--encoding",
    ],
    [
      "two encodings, far apart",
      Buffer.concat([Buffer.from(`category,version\nCafé,1${"\n".repeat(40_000)}`, "latin1"), Buffer.from("Café,2")]),
      "not valid UTF-8",
    ],
    [
      "a pattern that needs backtracking",
      "version",
      "Look-ahead",
      { replacements: [{ field: "version", find: "(?=a)", regex: true }] },
    ],
  ])("says what is wrong with %s", async (_, file, cause, options) => {
    expect((await dryRun("RELEASES", file, options)).userErrors).toMatchObject([
      { message: expect.stringContaining(cause) },
    ]);
  });

  it("previews a file's columns", async () => {
    const input = {
      entity: "RELEASES",
      text: lines("Category;Verson;Seen", "a;1.0;x"),
      options: { columns: [{ name: "seen", skip: true }] },
    };
    const selection = "format encoding delimiter columns { position name samples field skipped suggestion }";
    expect(
      (await server.query(`query ($input: ImportFileInput!) { importFile(input: $input) { ${selection} } }`, { input }))
        .importFile,
    ).toEqual({
      format: "CSV",
      encoding: "utf-8",
      delimiter: ";",
      columns: [
        { position: 1, name: "Category", samples: ["a"], field: "category", skipped: false, suggestion: null },
        { position: 2, name: "Verson", samples: ["1.0"], field: null, skipped: false, suggestion: "version" },
        { position: 3, name: "Seen", samples: ["x"], field: null, skipped: true, suggestion: null },
      ],
    });
  });
});

describe("blueprints", () => {
  const file = `<shop><meta><no>9</no></meta><builds>
    <build product="Example"><no>1.2</no><file size="12" unit="b"><link>https://example.com/a.zip</link></file>
      <needs><env>joomla/5</env><env>php/8.1</env></needs><text>Main</text><text>All of it</text><secret>x</secret></build>
  </builds></shop>`;

  it("handles nesting, attributes, skip, combine and add", async () => {
    const blueprint = `<build product="category"><no>version</no><file size="size" unit="skip"><link>url</link></file>
      <needs><env csvi="combine">environments</env></needs>
      <text csvi="add">title</text><text csvi="add">description</text><secret>skip</secret></build>`;
    const defaults = [{ field: "access_level", value: "pro" }];
    expect(await understood(server, "ITEMS", file, { blueprint, defaults })).toEqual([
      {
        access_level: "pro",
        category: "Example",
        version: "1.2",
        url: "https://example.com/a.zip",
        size: "12",
        environments: "joomla/5,php/8.1",
        title: "Main",
        description: "All of it",
      },
    ]);
  });

  it("joins the occurrences of a node into one text", async () => {
    const blueprint = '<build product="title"><text csvi="combine">description</text></build>';
    expect(await understood(server, "CATEGORIES", file, { blueprint })).toEqual([
      { title: "Example", description: "Main, All of it" },
    ]);
  });

  it("takes a bare element as the record's name", async () => {
    const customers = "<a><b><buyer><email>buyer@example.com</email></buyer></b></a>";
    expect(await understood(server, "CUSTOMERS", customers, { blueprint: "<buyer/>" })).toEqual([
      { email: "buyer@example.com" },
    ]);
  });

  it("asks what to do with a repeated node", async () => {
    const { userErrors } = await dryRun("CATEGORIES", file, { blueprint: "<build><text>title</text></build>" });
    expect(userErrors).toMatchObject([{ message: expect.stringContaining('csvi="combine"') }]);
  });
});

describe("a path on the server", () => {
  const test = async (path: string) =>
    (await server.query("query ($path: String!) { importPath(path: $path) { size userErrors { code } } }", { path }))
      .importPath;
  const text = lines("email", "cron@example.com");

  it("is tested and imported", async () => {
    await writeFile(join(server.settings.SLIPWAY_IMPORT_DIR ?? "", "nightly.csv"), text);
    expect(await test("nightly.csv")).toEqual({ size: text.length, userErrors: [] });
    const { importRun } = await server.act(
      "catalogueImport",
      { input: { entity: "CUSTOMERS", path: "nightly.csv" } },
      `importRun { ${RUN} }`,
    );
    expect(importRun).toMatchObject({ filename: "nightly.csv", counts: { added: 1 } });
  });

  it("never leaves the import folder", async () => {
    const [folder, outside] = [server.settings.SLIPWAY_IMPORT_DIR ?? "", await newFolder()];
    await writeFile(join(outside, "other.csv"), text);
    await symlink(join(outside, "other.csv"), join(folder, "link.csv"));
    await symlink(outside, join(folder, "linked"));
    for (const path of [
      join(outside, "other.csv"),
      `../${outside.split("/").at(-1)}/other.csv`,
      "link.csv",
      "linked/other.csv",
      ".",
      "a\0",
    ]) {
      expect(await test(path), path).toMatchObject({ size: null, userErrors: [expect.anything()] });
      const answer = await server.mutate(
        "catalogueImport",
        { input: { entity: "CUSTOMERS", path } },
        "importRun { id }",
      );
      expect(answer).toMatchObject({ importRun: null, userErrors: [{ field: ["path"] }] });
    }
  });
});

describe("templates", () => {
  it("keep what was detected, and don't garble a file that is now UTF-8", async () => {
    const cwd = await newFolder();
    const file = (date: string) => lines("category,version,released_at", `Café,1,${date}`);
    await writeFile(join(cwd, "a.csv"), iconv.encode(file("25/01/2031"), "windows-1252"));
    const command = "import releases a.csv --create-missing --dry-run --save-template detected".split(" ");
    expect((await server.cli(command, { cwd })).stderr).toContain("Read as windows-1252, dates day first (dmy).");
    const next = (encoding: string) =>
      tryImport(
        server,
        "RELEASES",
        iconv.encode(file("04/09/2031"), encoding),
        {},
        { template: "detected", dryRun: true },
      );
    expect((await next("windows-1252")).preview[0].values).toContainEqual({
      field: "released_at",
      value: "2031-09-04T00:00:00.000Z",
    });
    expect((await next("utf-8")).failureReason).toContain("The file is UTF-8");
  });

  it("keep positions, skipped columns, defaults, rules and the date order, under a call's own options", async () => {
    const options = {
      header: false,
      delimiter: "|",
      dateOrder: "DMY",
      columns: [
        { position: 1, field: "version" },
        { position: 2, skip: true },
        { position: 3, field: "released_at" },
      ],
      defaults: [{ field: "category", value: "Templated" }],
      replacements: [
        { field: "version", find: "/(.*)([0-9]{3})$/", replace: "$1", regex: true },
        { field: "version", find: "_", replace: "." },
      ],
    };
    await server.create("importTemplate", { name: "builds", entity: "RELEASES", options });
    const input = { template: "builds", text: "1_2_3456|x|03/04/2026", options: { createMissing: true } };
    const { importRun } = await server.act("catalogueImport", { input }, "importRun { template }");
    expect(importRun.template).toBe("builds");
    expect(await stored(server, "RELEASES", "version released_at", { category: "templated" })).toEqual([
      ["1.2.3", "2026-04-03T00:00:00.000Z"],
    ]);
    const { importTemplate } = await server.query(
      '{ importTemplate(name: "builds") { entity options { dateOrder columns { position } } } }',
    );
    expect(importTemplate).toMatchObject({ entity: "RELEASES", options: { dateOrder: "DMY", columns: { length: 3 } } });
  });

  it("are checked when they are saved", async () => {
    const input = { name: "bad", entity: "RELEASES", options: { columns: [{ name: "No", field: "verson" }] } };
    expect((await server.mutate("importTemplateCreate", { input })).userErrors).toMatchObject([
      { message: expect.stringContaining('"version"?') },
    ]);
  });

  it("must exist when an import names one", async () => {
    expect((await tryImport(server, "RELEASES", "a", {}, { template: "bad" })).userErrors).toMatchObject([
      { code: "NOT_FOUND", field: ["template"] },
    ]);
  });

  it("run a pattern that would make a backtracking engine hang", async () => {
    const replacements = [{ field: "name", find: "^(a+)+$", replace: "b", regex: true }];
    const name = `${"a".repeat(200)}!`;
    expect(
      await understood(server, "CUSTOMERS", lines("email,name", `a@example.com,${name}`), { replacements }),
    ).toMatchObject([{ name }]);
  });

  it("list each entity's fields from the model, its key first", async () => {
    const { transferFields } = await server.query(
      "{ transferFields(entity: RELEASES) { name type choices key importable } }",
    );
    expect(transferFields.slice(0, 2)).toMatchObject([
      { name: "category", key: true },
      { name: "version", type: "VERSION", key: true },
    ]);
    expect(transferFields).toContainEqual({
      name: "status",
      type: "CHOICE",
      choices: ["draft", "published", "yanked"],
      key: false,
      importable: true,
    });
    expect(transferFields).toContainEqual(expect.objectContaining({ name: "id", importable: false }));
  });
});

describe("merging", () => {
  it("changes nothing the second time, empties a field for NULL, and leaves one alone for an empty cell", async () => {
    const file = lines("email,name,external_id", "one@example.com,One,m-1");
    await importRows(server, "CUSTOMERS", file);
    expect((await importRows(server, "CUSTOMERS", file)).counts).toMatchObject({ added: 0, updated: 0, unchanged: 1 });
    await importRows(server, "CUSTOMERS", lines("email,name,external_id", "ONE@example.com,NULL,"));
    expect(await stored(server, "CUSTOMERS", "name external_id revision", { email: "one@example.com" })).toEqual([
      [null, "m-1", 2],
    ]);
  });

  it("matches on id or on another column, and refuses a value that several records have", async () => {
    await importRows(
      server,
      "CUSTOMERS",
      lines("email,name,external_id", "t1@example.com,Twin,t-1", "t2@example.com,Twin,t-2"),
    );
    const [[id]] = await stored(server, "CUSTOMERS", "id", { external_id: "t-1" });
    await importRows(server, "CUSTOMERS", lines("id,email", `${id},t3@example.com`), { matchOn: "id" });
    await importRows(server, "CUSTOMERS", lines("external_id,email", "t-2,t4@example.com"), { matchOn: "external_id" });
    expect(await stored(server, "CUSTOMERS", "email", { name: "Twin" })).toEqual([
      ["t3@example.com"],
      ["t4@example.com"],
    ]);
    const { userErrors } = await tryImport(server, "CUSTOMERS", lines("name,blocked", "Twin,yes"), { matchOn: "name" });
    expect(userErrors).toMatchObject([{ code: "AMBIGUOUS", field: ["name"] }]);
  });

  it("refuses a taken version in a row that is new by the column it is matched on", async () => {
    const file = (date: string) => lines("category,version,released_at", `Rematched,1.0,${date}`);
    await importRows(server, "RELEASES", file("2001-02-03"), { createMissing: true });
    const { problems } = await tryImport(server, "RELEASES", file("2001-02-04"), { matchOn: "released_at" });
    expect(problems.nodes).toMatchObject([{ row: 2, column: "version", code: "TAKEN" }]);
  });

  it("leaves existing or new rows out when told to", async () => {
    await importRows(server, "CUSTOMERS", lines("email,name", "old@example.com,Kept"));
    await importRows(server, "CUSTOMERS", lines("email,name", "old@example.com,Lost", "new@example.com,Kept"), {
      overwriteExisting: false,
    });
    const { counts } = await importRows(
      server,
      "CUSTOMERS",
      lines("email,name,blocked", "old@example.com,,yes", "never@example.com,Kept,"),
      { addNew: false },
    );
    expect(counts).toMatchObject({ updated: 1, skipped: 1 });
    expect(await stored(server, "CUSTOMERS", "email blocked", { name: "Kept" })).toEqual([
      ["old@example.com", true],
      ["new@example.com", false],
    ]);
  });

  // The rows after these are in another batch.
  const MANY = BATCH_ROWS + 50;
  const many = (category: string, ...last: string[]) =>
    lines(
      "Category,Version,Access Level",
      ...Array.from({ length: MANY }, (_, index) => `${category},1.0.${index},`),
      ...last,
    );

  it("is all or nothing, and gives each problem its row, column, value and cure", async () => {
    const run = await tryImport(server, "RELEASES", many("Whole", "Whole,1 beta,", "Whole,2.0,gold", "Whole,1.0.0,"), {
      createMissing: true,
    });
    expect(run).toMatchObject({
      status: "FAILED",
      failureReason: expect.stringContaining("--skip-invalid"),
      counts: { rows: MANY + 3, added: 0, rejected: 3 },
    });
    expect(run.problems.nodes).toEqual([
      {
        row: MANY + 2,
        column: "Version",
        value: "1 beta",
        code: "INVALID",
        message: expect.stringContaining("such as 1.2.3"),
      },
      {
        row: MANY + 3,
        column: "Access Level",
        value: "gold",
        code: "NOT_FOUND",
        message: expect.stringContaining("accessLevelCreate"),
      },
      {
        row: MANY + 4,
        column: "Version",
        value: "1.0.0",
        code: "TAKEN",
        message: expect.stringContaining("An earlier row"),
      },
    ]);
    expect(await stored(server, "CATEGORIES", "alias", { title: "Whole" })).toEqual([]);
  });

  it("skips invalid rows when told to, and makes nothing for them", async () => {
    const { counts } = await importRows(server, "RELEASES", many("Partial", "Orphan,1 beta,"), {
      createMissing: true,
      skipInvalid: true,
    });
    expect(counts).toMatchObject({ added: MANY, rejected: 1, createdMissing: 1 });
    expect(await stored(server, "RELEASES", "status", { category: "partial" })).toEqual(Array(MANY).fill(["draft"]));
    expect(await stored(server, "CATEGORIES", "alias", { title: "Orphan" })).toEqual([]);
  });

  it("shows in a dry run what would become of each row", async () => {
    await importRows(server, "CUSTOMERS", lines("email,name", "d1@example.com,Dry", "d2@example.com,Dry"));
    const run = await dryRun(
      "CUSTOMERS",
      lines("email,name", "d1@example.com,Dry", "d2@example.com,Wet", "d3@example.com,Wet", "d4,Wet"),
    );
    expect(run.counts).toMatchObject({ unchanged: 1, updated: 1, added: 1, rejected: 1 });
    expect(run.preview).toMatchObject(["UNCHANGED", "UPDATED", "ADDED", "REJECTED"].map((outcome) => ({ outcome })));
    expect(await stored(server, "CUSTOMERS", "email", { name: "Wet" })).toEqual([]);
  });

  it("makes missing categories and releases only when told to, and the feed has the result at once", async () => {
    const file = lines(
      "category,version,url,environments,access_level",
      "Fed Pro,1.0.0,https://example.com/pkg_fed-1.0.0.zip,joomla/5,public",
      "fed-pro,1.1.0,https://example.com/pkg_fed-1.1.0.zip,joomla/5,public",
    );
    expect((await tryImport(server, "ITEMS", file)).userErrors[0].message).toContain("--create-missing");
    expect((await importRows(server, "ITEMS", file, { createMissing: true })).counts).toMatchObject({
      added: 2,
      createdMissing: 3,
    });
    await importRows(
      server,
      "STREAMS",
      lines("name,category,type,element,pattern", "Fed,Fed Pro,Package,pkg_fed,pkg_fed-*.zip"),
    );
    expect(await server.text("/streams/fed.xml")).not.toContain("1.1.0");
    await importRows(server, "RELEASES", lines("category,version,status", "fed-pro,1.1.0,published"));
    expect(await server.text("/streams/fed.xml")).toContain("<version>1.1.0</version>");
  });

  it("finds a category by a title that has no-break or double spaces", async () => {
    await importRows(server, "CATEGORIES", lines("alias,title", "spaced,Far Apart"));
    await importRows(server, "RELEASES", lines("category,version", "Far\u00a0Apart,1.0", "Far  Apart,2.0"));
    expect(await stored(server, "RELEASES", "version", { category: "spaced" })).toEqual([["1.0"], ["2.0"]]);
  });

  it("doesn't fold two new titles into the one alias that both would get", async () => {
    const { userErrors } = await dryRun("RELEASES", lines("category,version", "C Tools,1", "C# Tools,2"));
    expect(userErrors).toMatchObject([{ code: "TAKEN", message: expect.stringContaining("C# Tools") }]);
  });

  it("attaches a stream's paths with an admin token, takes none from another stream, and detaches none", async () => {
    const file = (alias: string, paths: string) =>
      lines("alias,name,category,type,element,paths", `${alias},${alias},Paths,component,com_${alias},"${paths}"`);
    await importRows(server, "STREAMS", file("old", "/a.xml,https://example.com/b.xml"), { createMissing: true });
    expect((await importRows(server, "STREAMS", file("old", "/c.xml"))).counts.updated).toBe(1);
    expect(await stored(server, "STREAMS", "paths", { alias: "old" })).toEqual([[["/a.xml", "/b.xml", "/c.xml"]]]);
    expect((await tryImport(server, "STREAMS", file("new", "/a.xml"))).userErrors).toMatchObject([{ code: "TAKEN" }]);
    const publisher = await clientWithRoles(server, ["PUBLISH"]);
    expect((await tryImport(publisher, "STREAMS", file("old", "/d.xml"))).userErrors).toMatchObject([
      { message: expect.stringContaining("admin token") },
    ]);
  });

  it("opens no paid file for an empty or NULL level, and asks before it opens one that a row says is public", async () => {
    const item = (version: string, level: string) =>
      lines(
        "category,version,url,access_level",
        `Paid,${version},https://example.com/pkg_paid-${version}.zip,${level}`,
      );
    const levels = () => stored(server, "ITEMS", "access_level", { category: "paid" });
    await importRows(server, "RELEASES", lines("category,version,status", "Paid,1.0,published", "Paid,1.1,published"), {
      createMissing: true,
    });
    await importRows(server, "ITEMS", item("1.0", "Pro"));
    await importRows(server, "ITEMS", item("1.1", ""));
    for (const level of ["", "NULL"]) await tryImport(server, "ITEMS", item("1.0", level));
    for (const dryRun of [true, false]) {
      expect(await tryImport(server, "ITEMS", item("1.0", "public"), {}, { dryRun })).toMatchObject({
        needsConfirmation: true,
        userErrors: [{ code: "CONFIRMATION_REQUIRED" }],
      });
    }
    expect(await levels()).toEqual([["pro"], ["pro"]]);

    await importRows(server, "CATEGORIES", lines("alias,access_level", "paid,pro"));
    for (const level of ["", "NULL"])
      await tryImport(server, "CATEGORIES", lines("alias,access_level", `paid,${level}`));
    expect(await stored(server, "CATEGORIES", "access_level", { alias: "paid" })).toEqual([["pro"]]);
  });

  it("follows the rules of the mutations", async () => {
    await importRows(
      server,
      "RELEASES",
      lines("category,version,status,notes", "Ruled,1.0,yanked,<b onclick=x>Hi</b><script>x</script>"),
      { createMissing: true },
    );
    expect(await stored(server, "RELEASES", "notes", { category: "ruled" })).toEqual([
      ["<b>Hi</b>&lt;script&gt;x&lt;/script&gt;"],
    ]);
    const { userErrors } = await tryImport(server, "RELEASES", lines("category,version,status", "ruled,1.0,published"));
    expect(userErrors).toMatchObject([{ code: "INVALID_STATE", field: ["status"] }]);
  });

  it("warns of what publishing would refuse of a package, and keeps the checksums of its bytes", async () => {
    const { filename, bytes } = await buildPackage({ type: "component", name: "kept", version: "1.0" });
    const { id: categoryId } = await server.create("category", { title: "Kept" });
    await server.create("updateStream", { categoryId, name: "Other", type: "MODULE", element: "mod_other" });
    const { id: releaseId } = await server.create("release", { categoryId, version: "1.0" });
    const { id: uploadId, sha256 } = await server.upload(filename, bytes);
    await server.create("item", {
      releaseId,
      uploadId,
      accessLevel: "public",
      environments: ["joomla/5"],
      excludedFromStreams: true,
    });

    const file = lines(
      "category,version,filename,title,size,sha256,stream",
      `kept,1.0,${filename},Full,${bytes.length},${"a".repeat(64)},other`,
    );
    const { warnings } = await importRows(server, "ITEMS", file);
    expect(warnings.map(({ code }) => code)).toEqual(
      expect.arrayContaining(["CHECKSUM_MISMATCH", "IDENTITY_MISMATCH"]),
    );
    expect(await stored(server, "ITEMS", "title sha256", { category: "kept" })).toEqual([["Full", sha256]]);
    const again = await importRows(server, "ITEMS", file);
    expect(again).toMatchObject({ counts: { unchanged: 1 }, warnings: [{ code: "CHECKSUM_MISMATCH" }] });
  });

  it("revokes the entitlements that a shop's export lacks, but none for a rejected row or an empty file", async () => {
    const head = "customer,access_level,external_id,expires_at";
    const [kept, renewed] = ["e1@example.com,pro,o-1,2040-01-01", "e2@example.com,pro,,2041-01-01"];
    await importRows(
      server,
      "ENTITLEMENTS",
      lines(
        head,
        kept,
        "e2@example.com,pro,,2040-01-01",
        "e3@example.com,pro,o-3,",
        "e4@example.com,pro,o-4,",
        "e5@example.com,pro,o-5,",
      ),
      { createMissing: true },
    );
    const options = { revokeMissing: true, skipInvalid: true };
    expect((await tryImport(server, "ENTITLEMENTS", lines(head), options)).status).toBe("FAILED");
    const run = await importRows(
      server,
      "ENTITLEMENTS",
      lines(head, kept, renewed, "e4@example.com,pro,o-4,soon", "e5 example.com,pro,o-5,"),
      options,
    );
    expect(run.counts).toMatchObject({ unchanged: 1, updated: 1, rejected: 2, revoked: 1 });
    expect(run.log.nodes).toEqual([{ row: null, outcome: "REVOKED", message: "e3@example.com pro o-3" }]);
    expect(await stored(server, "ENTITLEMENTS", "customer", { revoked_at: "NULL" })).toEqual([
      ["e1@example.com"],
      ["e2@example.com"],
      ["e4@example.com"],
      ["e5@example.com"],
    ]);
  });

  it("reads custom fields by their types, with decimal commas, and can match on one", async () => {
    for (const [key, type] of Object.entries({ price: "number", sku: "text", launch: "date", boxed: "boolean" })) {
      await server.create("fieldDefinition", { recordKind: "CATEGORY", key, label: key, type });
    }
    await importRows(
      server,
      "CATEGORIES",
      lines("title;custom.price;Custom SKU;custom.launch;custom.boxed", "Priced;1.234,50;007;13.04.2026;Yes"),
    );
    await importRows(server, "CATEGORIES", lines("custom.sku,custom.boxed", "007,NULL"), { matchOn: "custom.sku" });
    expect((await server.query('{ category(alias: "priced") { custom } }')).category.custom).toEqual({
      price: 1234.5,
      sku: "007",
      launch: "2026-04-13",
    });
    expect((await dryRun("CATEGORIES", lines("title;custom.price", "Priced;1,234"))).userErrors[0].message).toContain(
      "decimalSeparator",
    );
  });

  it("settles 1.200 and 1,200 by the other numbers of their column, and guesses neither", async () => {
    const file = (delimiter: string, ...prices: string[]) =>
      lines(`title${delimiter}custom.price`, ...prices.map((price, index) => `P${index}${delimiter}"${price}"`));
    const read = async (text: string) =>
      (await understood(server, "CATEGORIES", text)).map((row) => row["custom.price"]);
    expect(await read(file(";", "1.200", "1,200", "2,5"))).toEqual(["1200", "1.2", "2.5"]);
    expect(await read(file(";", "1.200", "1,200", "2.5"))).toEqual(["1.2", "1200", "2.5"]);
    expect(await read(file(",", "1.234", "3"))).toEqual(["1.234", "3"]);
    for (const text of [file(";", "1.200", "3"), file(",", "1,200", "3"), file(";", "1.200", "2,5", "2.5")]) {
      expect((await dryRun("CATEGORIES", text)).userErrors).toMatchObject([{ code: "AMBIGUOUS" }]);
    }
  });
});

describe("runs", () => {
  it("go on in the background, and are kept with a detailed log if asked", async () => {
    const started = await importRows(
      server,
      "ENVIRONMENTS",
      lines("key,title", "joomla/3.10,Old"),
      { detailedLog: true },
      { background: true },
    );
    expect(started.status).toBe("RUNNING");
    const newest = async () =>
      (await server.query(`{ importRuns(first: 1, filter: { entity: ENVIRONMENTS }) { nodes { ${RUN} } } }`)).importRuns
        .nodes[0];
    await expect.poll(newest, { timeout: 20_000 }).toMatchObject({
      id: started.id,
      status: "SUCCEEDED",
      percentDone: 100,
      log: { nodes: [{ row: 2, outcome: "ADDED", message: "joomla/3.10" }] },
    });
  });

  it("keep no key in their reports", async () => {
    const [key, imported] = ["0123456789abcdef0123456789abcdef", "Key-From-Elsewhere-1"];
    const file = lines(
      "key,customer,enabled",
      `${key},k@example.com,yes`,
      `${imported},k@example.com,`,
      `k@example.com,${key},${imported}`,
    );
    const run = await importRows(server, "DOWNLOAD_IDS", file, {
      createMissing: true,
      skipInvalid: true,
      detailedLog: true,
    });
    expect(run.counts).toMatchObject({ added: 2, rejected: 1 });
    expect(JSON.stringify(run)).not.toMatch(new RegExp(`${key}|${imported}`, "i"));
  });

  it("keep nothing of an erased customer's other address, though their name is a part of it", async () => {
    await importRows(server, "CUSTOMERS", lines("email,name", "wren@former.example,Wren"));
    const [[id]] = await stored(server, "CUSTOMERS", "id", { email: "wren@former.example" });
    await server.update("customer", id, { email: "second@example.com", otherEmails: ["wren@former.example"] });
    const kept = async () => JSON.stringify(await server.query(`{ importRuns(first: 1) { nodes { ${RUN} } } }`));
    expect(await kept()).toContain("former.example");
    await server.act("customerErase", { id });
    expect(await kept()).not.toContain("former.example");
  });

  it("keep no erased name in the cause that stands beside a cure", async () => {
    const { id } = await server.create("customer", { email: "heron@example.com", name: "Heron" });
    await tryImport(server, "CUSTOMERS", lines("email,Heron", "other@example.com,x"));
    const kept = async () =>
      (await server.query("{ importRuns(first: 1) { nodes { failureParams problems { nodes { params } } } } }"))
        .importRuns.nodes[0];
    const params = { cure: "mapColumn", cause: expect.stringContaining("Heron") };
    expect(await kept()).toEqual({ failureParams: params, problems: { nodes: [{ params }] } });
    await server.act("customerErase", { id });
    expect(JSON.stringify(await kept())).not.toContain("Heron");
  });

  it("keep nothing of an erased customer", async () => {
    const options = { skipInvalid: true, detailedLog: true };
    await importRows(
      server,
      "CUSTOMERS",
      lines("email,name,blocked", "Gone@example.com,Vanished Agency,", "stays@example.com,,Vanished Agency"),
      options,
    );
    await importRows(server, "DOWNLOAD_IDS", lines("customer,label", "gone@example.com,vanished.example.com"), options);
    await server.create("exportTemplate", {
      name: "theirs",
      entity: "CUSTOMERS",
      options: { filters: [{ field: "email", value: "gone@example.com" }] },
    });
    const kept = async () =>
      JSON.stringify(
        await server.query(
          `{ importRuns(first: 2) { nodes { ${RUN} } } exportTemplates { nodes { options { filters { value } } } } }`,
        ),
      );
    expect(await kept()).toMatch(/Vanished Agency/);
    const [[id]] = await stored(server, "CUSTOMERS", "id", { email: "gone@example.com" });
    await server.act("customerErase", { id });
    expect(await kept()).not.toMatch(/gone@|vanished/i);
    expect(await kept()).toContain("stays@example.com");
  });

  it("need the role of their entity, and stay within a token's categories", async () => {
    const [own] = [
      await server.create("category", { title: "Own" }),
      await server.create("category", { title: "Foreign" }),
    ];
    const limited = await clientWithRoles(server, ["PUBLISH"], [own.id]);
    const forbidden = async (input: object) => {
      const { errors } = await limited.graphql(
        "mutation ($input: CatalogueImportInput!) { catalogueImport(input: $input) { importRun { id } } }",
        { input },
      );
      expect(errors).toMatchObject([{ extensions: { code: "FORBIDDEN" } }]);
    };
    await forbidden({ entity: "CUSTOMERS", text: lines("email", "a@example.com") });
    await forbidden({ entity: "RELEASES", path: "nightly.csv" });
    const run = await importRows(limited, "RELEASES", lines("category,version", "own,1", "foreign,1"), {
      skipInvalid: true,
    });
    expect(run.counts).toMatchObject({ added: 1, rejected: 1 });
    expect((await limited.query("{ importRuns { nodes { id } } }")).importRuns.nodes).toEqual([{ id: run.id }]);
    expect(await stored(limited, "CATEGORIES", "alias")).toEqual([["own"]]);
  });
});
