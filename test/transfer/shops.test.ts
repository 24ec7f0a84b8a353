import { readFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { BATCH_ROWS } from "../../src/transfer/import/stage.js";
import { createLevel } from "../support/catalogue.js";
import { newFolder } from "../support/places.js";
import { useServer } from "../support/server.js";
import { importRows, stored, tryImport } from "./transfers.js";
import { workbook } from "./workbooks.js";

const server = useServer();

const lines = (...rows: string[]) => `${rows.join("\n")}\n`;
const mapped = (...pairs: string[]) =>
  pairs.map((pair) => pair.split("=")).map(([name, field]) => (field ? { name, field } : { name, skip: true }));
const through = (day: string) => `${day}T23:59:59.999Z`;

/** A level of its own, with ways to import rows into it and to see who has access until when. */
async function shop() {
  const level = await createLevel(server);
  const email = (name: string) => `${name}@${level}.example.com`;
  const attempt = (file: string, options = {}, more = {}) =>
    tryImport(
      server,
      "ENTITLEMENTS",
      file.replaceAll("@,", `@${level}.example.com,`),
      { createMissing: true, defaults: [{ field: "access_level", value: level }], ...options },
      more,
    );
  return {
    level,
    email,
    attempt,
    async run(...given: Parameters<typeof attempt>) {
      const run = await attempt(...given);
      expect(run.userErrors).toEqual([]);
      return run;
    },
    sell: async (name: string, terms: object) => {
      const { id: customerId } = await server.create("customer", { email: email(name) });
      return server.create("entitlement", { customerId, accessLevel: level, ...terms });
    },
    access: () => accessTo(level),
  };
}

async function accessTo(level: string) {
  const { entitlements } = await server.query(
    `{ entitlements(first: 100, filter: { accessLevel: "${level}", status: ACTIVE }) { nodes { customer { email } expiresAt } } }`,
  );
  return Object.fromEntries(
    entitlements.nodes.map(({ customer, expiresAt }) => [customer.email.split("@")[0], expiresAt]),
  );
}

const HEAD = "customer,external_id,expires_at";

describe("ends", () => {
  it("last through a day, and are none for the words that say so", async () => {
    const { run, access } = await shop();
    await run(
      lines(HEAD, "a@,1,2090-12-25", "b@,2,2090-12-25 00:00", "c@,3,Lifetime", "d@,4,never", "e@,5,UNLIMITED", "f@,6,"),
    );
    expect(await access()).toEqual({
      a: through("2090-12-25"),
      b: "2090-12-25T00:00:00.000Z",
      c: null,
      d: null,
      e: null,
      f: null,
    });
  });

  it("last through a workbook's day too", async () => {
    const { level, email, access } = await shop();
    const day = { t: "n", v: 69_000, z: "dd/mm/yyyy" };
    const file = workbook("xlsx", {
      a: [
        ["customer", "access_level", "expires_at"],
        [email("a"), level, day],
      ],
    });
    await importRows(server, "ENTITLEMENTS", file, { createMissing: true });
    expect(await access()).toEqual({ a: through("2088-11-28") });
  });

  it.each(["0", "0000-00-00 00:00:00"])("are not guessed from %s", async (zero) => {
    const { attempt, run, access } = await shop();
    const file = lines(HEAD, `a@,1,${zero}`);
    expect((await attempt(file)).userErrors).toMatchObject([
      { code: "AMBIGUOUS", message: expect.stringContaining("--zero-end") },
    ]);
    await run(file, { zeroEnd: "ENDED" });
    expect(await access()).toEqual({});
    await run(file, { zeroEnd: "NEVER" });
    expect(await access()).toEqual({ a: null });
  });

  it.each<[string, string, object, string]>([
    [
      "a mapped column is absent",
      "customer,End Date\na@,2020-01-31",
      { columns: mapped("Expires=expires_at") },
      'no column "Expires"',
    ],
    [
      "a mapped position is absent",
      `${HEAD}\na@,1,2020-01-31`,
      { columns: [{ position: 4, field: "starts_at" }] },
      "no column 4",
    ],
    [
      "a mapped path is absent",
      '[{"customer":"a@example.com","term":{"x":1}}]',
      { columns: mapped("term.end=expires_at") },
      'no column "term.end"',
    ],
    ["there is no such column", "customer,external_id\na@,1", {}, "--default expires_at=never"],
    [
      "their column is skipped",
      `${HEAD}\na@,1,2020-01-31`,
      { columns: mapped("expires_at") },
      "doesn't say when access ends",
    ],
    ["their column is unknown", "customer,validUntil\na@,2020-01-31", {}, '"validUntil" looks like expires_at'],
    [
      "they are nested",
      '[{"customer":"a@example.com","term":{"end":"2020-01-31"}}]',
      {},
      '"term.end" looks like expires_at',
    ],
    ["a status is unknown", `${HEAD},Payment status\na@,1,2090-01-31,failed`, {}, '"Payment status" looks like status'],
  ])("refuse the file where %s", async (_, file, options, cause) => {
    const { attempt } = await shop();
    const run = await attempt(file, { skipUnknownColumns: true, skipInvalid: true, ...options });
    expect(run).toMatchObject({ status: "FAILED", failureReason: expect.stringContaining(cause) });
  });

  it("are missing from a shop's empty cell and from a line that was cut short, until a default gives one", async () => {
    const { attempt, run, access, level } = await shop();
    const [file, columns] = [lines("customer,End", "a@,", "b@,2090-01-01"), mapped("End=expires_at")];
    const missing = [{ row: 2, code: "REQUIRED" }];
    expect((await attempt(file, { columns })).problems.nodes).toMatchObject(missing);
    expect((await attempt(lines(HEAD, "a@,1"))).problems.nodes).toMatchObject(missing);
    await run(file, {
      columns,
      defaults: [
        { field: "access_level", value: level },
        { field: "expires_at", value: "never" },
      ],
    });
    expect(await access()).toEqual({ a: null, b: through("2090-01-01") });
  });
});

it("finds a level by its title and by a former alias, and keeps one entitlement", async () => {
  const { id } = await server.create("accessLevel", { alias: "silver", title: "Silver Plan" });
  await server.update("accessLevel", id, { alias: "argent" });
  const rows = ["silver  plan,2090-01-01", "silver,2091-01-01"].map((row) => `a@silver.example.com,1,${row}`);
  const file = lines("customer,external_id,access_level,expires_at", ...rows);
  expect((await importRows(server, "ENTITLEMENTS", file, { createMissing: true })).counts.added).toBe(1);
  expect(await accessTo("argent")).toEqual({ a: through("2091-01-01") });
});

describe("statuses", () => {
  const head = `${HEAD},Status`;

  it("grant what is paid, and make no customer for what isn't", async () => {
    const { run, access, level } = await shop();
    const words =
      "Active completed PAID cancelled pending unpaid failed refunded disabled incomplete_expired expired".split(" ");
    const { counts } = await run(
      lines(head, ...words.map((word) => `${word}@,${word},2090-01-01,${word}`), "x@,x,,cancelled", "y@,y,0,pending"),
    );
    expect(Object.keys(await access())).toEqual(["active", "completed", "paid", "cancelled"]);
    expect(counts).toMatchObject({ added: 4, skipped: 9, createdMissing: 4 });
    expect(await stored(server, "ENTITLEMENTS", "from_import", { access_level: level })).toHaveLength(4);
  });

  it("are not guessed from an unknown word or an empty cell", async () => {
    const { attempt, run, access } = await shop();
    expect((await attempt(lines(head, "a@,1,2090-01-01,aktiv", "b@,2,2090-01-01,"))).problems.nodes).toMatchObject([
      { column: "Status", value: "aktiv", message: expect.stringContaining("--status WORD=MEANING") },
      { column: "Status", code: "REQUIRED" },
    ]);
    await run(lines(head, "a@,1,2090-01-01,aktiv"), { statuses: [{ word: "Aktiv", means: "paid" }] });
    expect(await access()).toEqual({ a: through("2090-01-01") });
  });

  it("take back what turns out unpaid, but not paid time or a sale made since, and give back all but a refund", async () => {
    const { run, sell, access } = await shop();
    const active = lines(head, ...["a", "b", "c"].map((name) => `${name}@,${name},2090-01-01,active`));
    await run(active);
    await sell("d", { externalId: "d", expiresAt: through("2090-01-01") });
    const { counts } = await run(
      lines(
        head,
        "a@,a,2090-01-01,unpaid",
        "b@,b,2090-01-01,refunded",
        "c@,c,2091-01-01,past_due",
        "d@,d,2090-01-01,pending",
      ),
      { revokeMissing: true },
    );
    expect(counts).toMatchObject({ revoked: 2, skipped: 2 });
    expect(await access()).toEqual({ c: through("2090-01-01"), d: through("2090-01-01") });
    await run(active);
    expect(Object.keys(await access())).toEqual(["a", "c", "d"]);
  });

  it("end access for ever once its subscription is cancelled", async () => {
    const { run, access } = await shop();
    await run(lines(head, "a@,1,never,active"));
    await run(lines(head, "a@,1,2090-01-01,cancelled"));
    expect(await access()).toEqual({ a: through("2090-01-01") });
  });
});

describe("renewals", () => {
  const head = "customer,external_id,starts_at,expires_at,status";
  const history = [
    "a@,1,2020-01-01,2090-01-01,paid",
    "a@,1,2090-01-01,2091-01-01,paid",
    "a@,1,2091-01-01,2092-01-01,paid",
    "a@,1,2091-01-01,2092-01-01,refunded",
    "a@,1,2091-01-01,2093-01-01,failed",
  ];

  it.each([...history.keys()])("give the latest paid end, with row %i first", async (first) => {
    const { run, access } = await shop();
    // Enough other rows to put the two parts in different batches.
    const between = Array.from({ length: BATCH_ROWS }, (_, index) => `x@,x${index},,2090-01-01,pending`);
    const file = lines(head, ...history.slice(first), ...between, ...history.slice(0, first));
    await run(file);
    expect(await access()).toEqual({ a: through("2091-01-01") });
    expect((await run(file)).counts).toMatchObject({ added: 0, updated: 0, unchanged: 1, revoked: 0 });
  });

  it("are taken back when they are refunded, and never put off the period that is running", async () => {
    const { run, access } = await shop();
    for (const row of history.slice(0, 3)) await run(lines(head, row));
    expect(await access()).toEqual({ a: through("2092-01-01") });
    await run(lines(head, ...history));
    expect(await access()).toEqual({ a: through("2091-01-01") });
  });

  it("outlive the refund of another period, but not one that moved the end to its own day", async () => {
    const { run, sell, access } = await shop();
    await run(lines(head, ...["a", "b", "c"].map((name) => `${name}@,${name},,2090-01-01,paid`)));
    await sell("a", { externalId: "a", expiresAt: through("2091-01-01") });
    await sell("d", { externalId: "d", expiresAt: "2090-01-01T10:00:00Z" });
    const ends = { a: "2090-01-01", b: "2091-01-01", c: "2020-01-01", d: "2090-01-01" };
    const { warnings } = await run(
      lines(head, ...Object.entries(ends).map(([name, end]) => `${name}@,${name},,${end},refunded`)),
    );
    expect(await access()).toEqual({ a: through("2091-01-01"), b: through("2090-01-01") });
    expect(warnings).toMatchObject(Array(2).fill({ message: expect.stringContaining("another period") }));
  });

  it("are found without an external id", async () => {
    const { run, access, level } = await shop();
    await run(lines(HEAD, "a@,,2091-01-01", "a@,,2090-01-01"));
    await run(lines(HEAD, "a@,,2092-01-01"));
    expect(await access()).toEqual({ a: through("2092-01-01") });
    expect(await stored(server, "ENTITLEMENTS", "customer", { access_level: level })).toHaveLength(1);
  });

  it("give an entitlement from ARS its end", async () => {
    const { run, attempt, access } = await shop();
    await run(lines(HEAD, "a@,,never"), { source: "ars" });
    expect((await attempt(lines("customer,external_id", "a@,"))).status).toBe("FAILED");
    expect((await run(lines(HEAD, "a@,,2090-01-01"))).counts).toMatchObject({ added: 0, updated: 1 });
    expect(await access()).toEqual({ a: through("2090-01-01") });
  });

  it("are not undone by yesterday's export, but by an edit that names the id", async () => {
    const { run, sell, access } = await shop();
    const { id } = await sell("a", { externalId: "renewed", expiresAt: through("2091-01-01") });
    for (const matchOn of [null, "external_id"]) {
      const { warnings } = await run(lines(HEAD, "a@,renewed,2090-01-01"), { matchOn });
      expect(warnings).toMatchObject([{ message: expect.stringContaining("keeps its end") }]);
    }
    expect(await access()).toEqual({ a: through("2091-01-01") });
    await run(lines("id,expires_at", `${id},2090-01-01`), { matchOn: "id" });
    expect(await access()).toEqual({ a: through("2090-01-01") });
  });
});

describe("buyers", () => {
  const keysOf = (customer: string) => stored(server, "DOWNLOAD_IDS", "key", { customer });

  it("stay one customer when their address changes", async () => {
    const { run, access, email } = await shop();
    await run(lines(HEAD, "old@,1,2090-01-01"));
    const keys = await keysOf(email("old"));
    const { counts } = await run(lines(HEAD, "new@,1,2090-01-01"), { revokeMissing: true });
    expect(counts).toMatchObject({ updated: 1, revoked: 0, createdMissing: 0 });
    expect([Object.keys(await access()), await keysOf(email("new"))]).toEqual([["new"], keys]);
  });

  it("are not taken for each other by an order that they share, or by a guest's id", async () => {
    const { run, access } = await shop();
    await run(lines(`${HEAD},customer_external_id`, "a@,1,2090-01-01,0"));
    await run(lines(`${HEAD},customer_external_id`, "b@,1,2090-01-01,0", "a@,1,2090-01-01,0", "c@,2,2090-01-01,0"));
    expect(Object.keys(await access())).toEqual(["a", "b", "c"]);
  });

  it("are rejected where the order and the address name two customers", async () => {
    const { run, attempt } = await shop();
    await run(lines(HEAD, "a@,1,2090-01-01", "b@,2,2090-01-01"));
    expect((await attempt(lines(HEAD, "b@,1,2090-01-01"))).userErrors).toMatchObject([{ code: "TAKEN" }]);
  });

  it("are rejected where their id can't be stored", async () => {
    const { attempt } = await shop();
    const { problems } = await attempt(lines(`${HEAD},customer_external_id`, "a@,1,2090-01-01,7\0"));
    expect(problems.nodes).toMatchObject([{ column: "customer_external_id", message: expect.stringContaining("NUL") }]);
  });

  it("are followed by their id in a file of customers, within its source", async () => {
    const file = (name: string) => lines("email,external_id", `${name}@ids.example.com,77`);
    await importRows(server, "CUSTOMERS", file("a"));
    await importRows(server, "CUSTOMERS", file("b"), { source: "edd" });
    await importRows(server, "CUSTOMERS", file("c"), { source: "edd" });
    expect(await stored(server, "CUSTOMERS", "email", { external_id: "77" })).toEqual([["a@ids.example.com"]]);
    expect(await stored(server, "CUSTOMERS", "email source_ids", { source: "edd" })).toEqual([
      ["c@ids.example.com", ["edd:77"]],
    ]);
    expect((await tryImport(server, "CUSTOMERS", file("c"))).userErrors).toMatchObject([{ code: "TAKEN" }]);
  });
});

describe("revoking what a file lacks", () => {
  const nightly = (names: string) => lines(HEAD, ...[...names].map((name) => `${name}@,${name},2090-01-01`));
  const revokeMissing = true;

  it("spares other sources, other levels, gifts and new sales, and gives back what returns", async () => {
    const [{ run, sell, access }, other] = [await shop(), await shop()];
    await other.run(nightly("z"));
    await run(nightly("abc"));
    await run(nightly("e"), { source: "edd" });
    await sell("gift", {});
    await sell("sale", { externalId: "s", expiresAt: through("2090-01-01") });
    expect((await run(nightly("ab"), { revokeMissing })).counts.revoked).toBe(1);
    expect(Object.keys({ ...(await access()), ...(await other.access()) })).toEqual([
      "a",
      "b",
      "e",
      "gift",
      "sale",
      "z",
    ]);
    await run(nightly("abc"), { revokeMissing });
    expect(await access()).toHaveProperty("c");
  });

  it("asks before a file that was cut off revokes most customers, in a dry run too", async () => {
    const { attempt, run, access, level } = await shop();
    await run(nightly("abcdefgh"));
    for (const dryRun of [true, false]) {
      expect(await attempt(nightly("ab"), { revokeMissing }, { dryRun })).toMatchObject({
        needsConfirmation: true,
        counts: { revoked: dryRun ? 6 : 0 },
        userErrors: [{ code: "CONFIRMATION_REQUIRED", message: expect.stringContaining("6 of the 8") }],
      });
    }
    const cwd = await newFolder();
    await writeFile(join(cwd, "cut.csv"), nightly("ab").replaceAll("@", `@${level}.example.com`));
    const command = ["import", "entitlements", "cut.csv", "--revoke-missing", "--default", `access_level=${level}`];
    expect(await server.cli(command, { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/6 of the 8.*--confirm/),
    });
    expect(Object.keys(await access())).toHaveLength(8);
    expect((await server.cli([...command, "--confirm"], { cwd })).code).toBe(0);
    expect(Object.keys(await access())).toEqual(["a", "b"]);
  });
});

describe("the manual's recipe", () => {
  beforeAll(async () => {
    const titles = ["pro,Pro", "edd,Forms Pro", "stripe,Gallery Pro", "paddle,Maps Pro", "members,Gold Plan"];
    await importRows(server, "ACCESS_LEVELS", lines("alias,title", ...titles));
  });

  const transaction = (name: string, status: string, year: number) => ({
    id: `txn_${name}${year}`,
    status,
    customer_id: `ctm_${name}`,
    subscription_id: `sub_${name}`,
    custom_data: null,
    billing_details: null,
    billing_period: { starts_at: `${year - 1}-03-01T10:00:00.123456Z`, ends_at: `${year}-03-01T10:00:00.123456Z` },
    items: [{ price: { id: "pri_1", status: "active" }, quantity: 1 }],
    details: { totals: { total: "4900" }, line_items: [{ product: { name: "Maps Pro", status: "active" } }] },
    payments: [{ status: "captured" }],
    customer: { id: `ctm_${name}`, email: `${name}@paddle.example.com`, name: "Paid Up", status: "active" },
  });
  const member = (name: string, end: string, status: string) => [
    "Gold Plan",
    name,
    "Paid",
    "Up",
    "Ohio",
    `${name}@members.example.com`,
    "01-25-2020",
    end,
    status,
  ];

  it.each<[string, string, string | Buffer, object]>([
    [
      "woocommerce.csv",
      "pro",
      lines(
        "subscription_id,subscription_status,customer_id,start_date,trial_end_date,next_payment_date,last_payment_date,end_date,billing_first_name,billing_last_name,billing_email,billing_state",
        "11,wc-active,5,2020-03-01 10:00:00,0,2090-03-01 10:00:00,2020-03-01 10:00:00,0,Paid,Up,paid@pro.example.com,OH",
        "12,wc-pending-cancel,0,2020-03-01 10:00:00,0,0,2020-03-01 10:00:00,2090-04-01 10:00:00,A,B,leaving@pro.example.com,OH",
        "13,wc-on-hold,0,2020-03-01 10:00:00,0,2090-03-01 10:00:00,0,0,A,B,held@pro.example.com,OH",
        "14,wc-cancelled,8,2020-03-01 10:00:00,0,0,0,2021-03-01 10:00:00,A,B,gone@pro.example.com,OH",
        "15,wc-pending,9,2020-03-01 10:00:00,0,0,0,0,A,B,pending@pro.example.com,OH",
      ),
      { paid: "2090-03-01T10:00:00.000Z", leaving: "2090-04-01T10:00:00.000Z" },
    ],
    [
      "edd.csv",
      "edd",
      lines(
        "License ID,License Key,License Status,Customer ID,Customer Email,Customer Name,User ID,Product Name,Price ID,Purchase Date,Expiration Date,Activation Limit",
        "1,k1,active,21,paid@edd.example.com,Paid Up,3,Forms Pro,1,2020-03-01 10:00:00,3792045600,1",
        "2,k2,inactive,22,life@edd.example.com,A,4,Forms Pro,2,2020-03-01 10:00:00,0,1",
        "3,k3,disabled,23,off@edd.example.com,A,5,Forms Pro,2,2020-03-01 10:00:00,0,1",
        "4,k4,expired,24,gone@edd.example.com,A,6,Forms Pro,1,2020-03-01 10:00:00,1614592800,1",
      ),
      { paid: "2090-03-01T10:00:00.000Z", life: null },
    ],
    [
      "stripe.csv",
      "stripe",
      lines(
        "id,Customer ID,Customer Email,Customer Name,Plan,Product,Status,Created (UTC),Current Period Start (UTC),Current Period End (UTC),Trial End (UTC),Cancel At Period End,Canceled At (UTC),Ended At (UTC)",
        "sub_1,cus_1,paid@stripe.example.com,Paid Up,price_1,Gallery Pro,active,2020-03-01 10:00,2020-03-01 10:00,2090-03-01 10:00,,false,,",
        "sub_2,cus_2,late@stripe.example.com,A,price_1,Gallery Pro,past_due,2020-03-01 10:00,2020-03-01 10:00,2090-03-01 10:00,,false,,",
        "sub_3,cus_3,gone@stripe.example.com,A,price_1,Gallery Pro,canceled,2020-03-01 10:00,2020-03-01 10:00,2090-03-01 10:00,,false,2020-04-01 10:00,2020-04-01 10:00",
      ),
      { paid: "2090-03-01T10:00:00.000Z" },
    ],
    [
      "paddle.json",
      "paddle",
      JSON.stringify({
        data: [
          transaction("paid", "past_due", 2091),
          transaction("paid", "completed", 2090),
          transaction("paid", "completed", 2089),
          transaction("void", "canceled", 2090),
          { ...transaction("draft", "draft", 2090), customer: undefined, subscription_id: null, billing_period: null },
        ],
        meta: { pagination: { has_more: false } },
      }),
      { paid: "2090-03-01T10:00:00.123Z" },
    ],
    [
      "members.xlsx",
      "members",
      workbook("xlsx", {
        Sheet: [
          "Plan,Username,First Name,Last Name,State,Email,Subscription Start Date,Subscription End Date,Subscription Status".split(
            ",",
          ),
          member("paid", "03-01-2090", "Active"),
          member("waiting", "03-01-2090", "Pending"),
          member("back", "03-01-2090", "Cancelled - Refunded"),
          member("gone", "03-01-2021", "Expired"),
        ],
      }),
      { paid: through("2090-03-01") },
    ],
  ])("for %s gives access to those who paid, until their end", async (filename, level, file, expected) => {
    const manual = readFileSync("docs/import.md", "utf8").replaceAll("\\\n", "");
    const [recipe] = manual.match(new RegExp(`(?<=^slipway )import entitlements ${filename}.*`, "m"));
    const words = recipe.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    const cwd = await newFolder();
    await writeFile(join(cwd, filename), file);
    const { code, stderr } = await server.cli(words, { cwd });
    expect(code, stderr).toBe(0);
    expect(await accessTo(level)).toEqual(expected);
    expect(await stored(server, "CUSTOMERS", "name", { email: `paid@${level}.example.com` })).toEqual([["Paid Up"]]);
  });
});
