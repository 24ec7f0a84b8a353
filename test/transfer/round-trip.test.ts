import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { useServer } from "../support/server.js";
import { exportBytes, importRows } from "./transfers.js";

const server = useServer();

const ENTITIES =
  "ACCESS_LEVELS ENVIRONMENTS CATEGORIES STREAMS ITEM_DEFAULTS RELEASES ITEMS CUSTOMERS ENTITLEMENTS DOWNLOAD_IDS".split(
    " ",
  );
const FORMATS = ["CSV", "XLSX", "JSON", "XML"];
const AWKWARD = [
  "=1+1",
  "NULL",
  "'NULL",
  "null",
  "+1",
  "-1",
  "@a",
  "'",
  "'=a",
  '="0123"',
  "0123",
  "1.10",
  "1.2E+15",
  "03/04/2026",
  "TRUE",
  "a,b",
  "a\\,b\\",
  '"',
  "a;\tb",
  "a\n\nb",
  "<item>&amp;]]>",
  "_x000D_",
  "sep=;",
  "---",
  "Østerrike 😀",
  "title",
  "a\n'yes','no'\nb",
];

const piece = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "grapheme", maxLength: 8 }));
const text = fc
  .array(piece, { minLength: 2, maxLength: 3 })
  .map((pieces) =>
    `${pieces.join("")}.`.replace(/[\p{Cc}\ufffe\uffff]/gu, (character) => (/[\t\n]/.test(character) ? character : "")),
  );
const date = fc
  .date({ min: new Date(0), max: new Date("2090-01-01"), noInvalidDate: true })
  .map((each) => each.toISOString());
const sample = fc.record({
  long: fc.option(text),
  date,
  flag: fc.boolean(),
  maybe: fc.option(fc.boolean()),
  number: fc.integer({ min: -9999, max: 999_999 }),
  version: fc.constantFrom("1.10", "1.0", "0123", "1e3", "01.02.2003", "2026-01-02", "2.0.0-beta1"),
});
const samples = fc.sample(sample, { seed: 4, numRuns: Math.ceil(AWKWARD.length / 4) });

async function createRecords(index: number, { long, date, flag, maybe, number, version }: (typeof samples)[number]) {
  // Between them, the categories have each awkward text as a whole value.
  const [short = "a", second = "b", third = "c", fourth = "d"] = AWKWARD.slice(index * 4);
  const [level, environment] = [`level-${index}`, `joomla/re:4\\.[${index},9]`];
  const custom = {
    note: second,
    tag: third,
    label: fourth,
    price: number / 1000,
    launch: date.slice(0, 10),
    boxed: maybe,
  };
  await server.create("accessLevel", { alias: level, title: short, includes: index > 0 ? [`level-${index - 1}`] : [] });
  await server.create("environment", { key: environment, title: short });
  const category = await server.create("category", {
    alias: `was-${index}`,
    title: short,
    description: long,
    published: flag,
    ordering: number,
    custom,
  });
  await server.update("category", category.id, { alias: `category-${index}`, accessLevel: level });
  const ofCategory = { categoryId: category.id };
  const stream = await server.create("updateStream", {
    ...ofCategory,
    alias: `stream-${index}`,
    name: short.replace(/\s/g, " "),
    type: "PLUGIN",
    element: `e${index >> 1}`,
    folder: "system",
    enabled: flag,
  });
  if (flag) await server.act("updateStreamPathAttach", { id: stream.id, path: `/old/a,${index}.xml` });
  if (flag) await server.update("updateStream", stream.id, { listed: true });
  const changelog = [{ kind: "FIX", text: short }];
  const release = await server.create("release", {
    ...ofCategory,
    version,
    notes: short,
    releasedAt: flag ? date : null,
    changelog,
    showLinksWithoutAccess: maybe,
  });
  if (flag) await server.act("releasePublish", { id: release.id });
  if (flag && maybe) await server.act("releaseYank", { id: release.id });
  const environments = flag ? [environment, "php/8.1"] : [];
  await server.create("item", {
    releaseId: release.id,
    url: `https://example.com/a,b.zip?x=1&y=${index}`,
    title: flag ? short : null,
    description: long,
    environments,
    size: Math.abs(number),
    streamId: flag ? stream.id : null,
    sha256: "0".repeat(63) + (index % 10),
  });
  await server.create("itemDefault", {
    ...ofCategory,
    pattern: "*",
    title: short,
    environments: ["joomla/5"],
    accessLevel: flag ? level : null,
  });
  const customer = await server.create(
    "customer",
    { email: `+buyer${index}@example.com`, name: long, externalId: second, blocked: flag },
    "primaryDownloadId { id }",
  );
  const purchase = { customerId: customer.id, accessLevel: level };
  const entitlement = await server.create("entitlement", {
    ...purchase,
    externalId: flag ? fourth : null,
    expiresAt: date,
  });
  await server.create("entitlement", { ...purchase, startsAt: date, keepsPastReleases: flag });
  if (maybe) await server.act("entitlementRevoke", { id: entitlement.id });
  await server.create("downloadId", { customerId: customer.id, label: third, accessLevel: level, enabled: flag });
  if (maybe) await server.act("downloadIdRegenerate", { id: customer.primaryDownloadId.id });
}

// Read through the queries, so that what an export loses can't hide.
const FIELDS = {
  accessLevels: "alias title includes { alias }",
  environments: "key title",
  categories: "alias formerAliases title description published ordering accessLevel { alias } custom",
  updateStreams: "alias name category { alias } type element folder client pattern enabled listed paths",
  itemDefaults: "category { alias } pattern title environments { key } accessLevel { alias }",
  releases:
    "category { alias } version maturity status releasedAt notes changelog { kind text } showLinksWithoutAccess",
  items: "release { version } filename url title description environments { key } size sha256 accessLevel { alias }",
  customers: "email name externalId blocked",
  entitlements: "customer { email } accessLevel { alias } externalId startsAt expiresAt keepsPastReleases revokedAt",
  downloadIds: "customer { email } key label primary enabled replacedAt accessLevel { alias }",
};

async function allRecords() {
  const lists = Object.entries(FIELDS).map(([list, fields]) => `${list}(first: 200) { nodes { ${fields} } }`);
  const data: Record<string, { nodes: object[] }> = await server.query(`{ ${lists.join(" ")} }`);
  return Object.fromEntries(
    Object.entries(data).map(([list, { nodes }]) => [list, nodes.map((node) => JSON.stringify(node)).sort()]),
  );
}

async function deleteAll() {
  const { customers, categories, environments, accessLevels } = await server.query(
    "{ customers { nodes { id } } categories { nodes { id } } environments { nodes { id } } accessLevels { nodes { id alias } } }",
  );
  const calls = (kind: string, nodes: { id: string }[], more = "") =>
    nodes.map(({ id }) => `d${id}: ${kind}Delete(id: "${id}"${more}) { deletedId }`);
  const levels = samples
    .map((_, index) => accessLevels.nodes.filter(({ alias }: { alias: string }) => alias === `level-${index}`))
    .flat();
  const all = [
    calls("customer", customers.nodes, ", cascade: true"),
    calls("category", categories.nodes, ", cascade: true, confirm: true"),
    calls("environment", environments.nodes),
    calls("accessLevel", levels.reverse()),
  ];
  await server.query(`mutation { ${all.flat().join(" ")} }`);
}

const files = new Map<string, Buffer>();
let [empty, original] = [{}, {}];

beforeAll(async () => {
  empty = await allRecords();
  for (const [key, type] of Object.entries({
    note: "text",
    tag: "text",
    label: "text",
    price: "number",
    launch: "date",
    boxed: "boolean",
  })) {
    await server.create("fieldDefinition", {
      recordKind: "CATEGORY",
      key,
      label: key,
      type,
      parameters: type === "text" ? { multiline: true } : {},
    });
  }
  for (const [index, each] of samples.entries()) await createRecords(index, each);
  original = await allRecords();
  for (const format of FORMATS) {
    for (const entity of ENTITIES) files.set(format + entity, await exportBytes(server, entity, { format }));
  }
}, 120_000);

it.each(FORMATS)("gives an empty server the same records through %s", { timeout: 120_000 }, async (format) => {
  await deleteAll();
  expect(await allRecords()).toEqual(empty);
  for (const entity of ENTITIES) await importRows(server, entity, files.get(format + entity) ?? "");
  expect(await allRecords()).toEqual(original);
  for (const entity of format === "CSV" ? ENTITIES : []) {
    const { counts } = await importRows(server, entity, files.get(format + entity) ?? "");
    expect(counts.unchanged, entity).toBe(counts.rows);
  }
});
