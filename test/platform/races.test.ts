import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { newEmail, useShop } from "../licensing/shop.js";
import { createProduct, unique } from "../support/catalogue.js";
import type { Client } from "../support/client.js";
import { onServer } from "../support/postgres-server.js";
import { onPostgres } from "../support/requirements.js";
import { startTestServer, useServer, type TestServer } from "../support/server.js";
import { importRows, stored, tryImport } from "../transfer/transfers.js";

const times = <Value>(count: number, make: (index: number) => Value) =>
  Array.from({ length: count }, (_, i) => make(i));

describe.runIf(onPostgres)("writes that race on two nodes", () => {
  const first = useServer();
  const shop = useShop(first);
  let second: TestServer;
  const either = (index: number) => (index % 2 ? first : second);
  const inDatabase = (work: Parameters<typeof onServer>[0]) => onServer(work, first.settings.DATABASE_URL);

  beforeAll(async () => {
    second = await startTestServer(first.settings);
    await inDatabase(async (sql) => {
      await sql`create function wait_at_gate() returns trigger language plpgsql
        as 'begin perform pg_advisory_xact_lock_shared(1); return new; end'`;
      await sql`create trigger gate before update on import_runs for each row
        when (new.status = 'succeeded') execute function wait_at_gate()`;
    });
  });
  afterAll(() => second?.stop());

  function sell(node: Client, email: string, order: string, expiresAt = "2090-01-01T00:00:00Z", customer = {}) {
    const input = {
      customer: { email, ...customer },
      entitlement: { accessLevel: "pro", externalId: order, expiresAt },
    };
    return node.mutate("saleRecord", { input }, "customer { id primaryDownloadId { key } } entitlement { id }");
  }

  /** Holds an import with all its rows written and none committed, for as long as `meanwhile` takes. */
  async function duringImport(entity: string, file: string, meanwhile: () => Promise<unknown>, options = {}) {
    let importing: ReturnType<typeof tryImport> | undefined;
    await inDatabase(async (sql) => {
      await sql`select pg_advisory_lock(1)`;
      importing = tryImport(first, entity, file, { createMissing: true, ...options });
      await expect
        .poll(() => sql`select from pg_locks where objid = 1 and classid = 0 and not granted`)
        .toHaveLength(1);
      await meanwhile();
    });
    return importing;
  }

  const purchases = (...rows: string[]) => ["customer,access_level,external_id,expires_at", ...rows].join("\n");
  const endsOf = async (email: string) =>
    (await shop.customer(email)).entitlements.nodes.map(({ expiresAt }) => expiresAt.slice(0, 4));

  it("sells, renews, signs in, changes keys and revokes tokens while an import is open", async () => {
    const [buyer, imported] = [newEmail(), newEmail()];
    const run = await duringImport("ENTITLEMENTS", purchases(`${imported},pro,in-file,2080-01-01`), async () => {
      for (const node of [first, second]) {
        const { customer, entitlement } = await sell(node, buyer, unique("order"));
        await node.act("entitlementRenew", { id: entitlement.id, expiresAt: "2091-01-01T00:00:00Z" });
        const { id } = await node.create("downloadId", { customerId: customer.id });
        const { downloadId } = await node.act("downloadIdRegenerate", { id }, "downloadId { key }");
        await expect.poll(() => shop.outcomeOf(downloadId.key)).toBe("allowed");
        await node.act("signInLinkCreate", { input: { customerId: customer.id } });
        const token = await node.create("apiToken", { name: "Leaked", roles: ["READ"] });
        await node.act("apiTokenRevoke", { id: token.id });
      }
      expect(await shop.customer(imported)).toBeNull();
    });
    expect(run).toMatchObject({ status: "SUCCEEDED", counts: { added: 1 } });
  });

  it("doesn't let an import repeat a purchase that a sale has recorded meanwhile", async () => {
    const email = newEmail();
    await first.create("customer", { email });
    const run = await duringImport("ENTITLEMENTS", purchases(`${email},pro,,2080-01-01T00:00:00Z`), () =>
      second.create("entitlement", { customerEmail: email, accessLevel: "pro", expiresAt: "2085-01-01T00:00:00Z" }),
    );
    expect(run).toMatchObject({ status: "SUCCEEDED", counts: { rows: 1, added: 0 } });
    expect(run.preview).toHaveLength(1);
    expect(await endsOf(email)).toEqual(["2085"]);
  });

  it("keeps one customer for a shop's id that a sale and an import both bring", async () => {
    const [sold, imported, id] = [newEmail(), newEmail(), unique("user")];
    const sale = () => second.create("customer", { email: sold, source: "woo", externalId: id });
    const run = await duringImport("CUSTOMERS", `email,external_id\n${imported},${id}`, sale, { source: "woo" });
    expect(run).toMatchObject({ status: "SUCCEEDED", counts: { added: 0, updated: 1 } });
    expect(await shop.customer(sold)).toBeNull();
  });

  it("keeps one holder for an order that a sale and an import both bring", async () => {
    const [sold, imported, order] = [newEmail(), newEmail(), unique("order")];
    await duringImport("ENTITLEMENTS", purchases(`${imported},pro,${order},2080-01-01`), () =>
      sell(second, sold, order),
    );
    expect(await stored(first, "ENTITLEMENTS", "external_id", { external_id: order })).toHaveLength(1);
  });

  it("lets a sale pass an import that has written the same buyer, and then imports every row", async () => {
    const emails = times(20_000, (index) => `crowd-${index}@example.com`);
    const file = Buffer.from(purchases(...emails.map((email, index) => `${email},pro,crowd-${index},2080-01-01`)));
    const { id } = await importRows(first, "ENTITLEMENTS", file, { createMissing: true }, { background: true });
    const runOf = async () =>
      (await first.query(`{ importRun(id: ${id}) { status counts { rows added } } }`)).importRun;
    await expect.poll(async () => (await runOf()).counts.added, { interval: 20 }).toBeGreaterThan(0);

    const sale = await sell(second, emails[0], "crowd-0");
    expect([sale.userErrors, (await runOf()).status]).toEqual([[], "RUNNING"]);
    await expect
      .poll(runOf, { timeout: 80_000 })
      .toEqual({ status: "SUCCEEDED", counts: { rows: 20_000, added: 19_999 } });
    expect(await endsOf(emails[0])).toEqual(["2090"]);
    expect(await shop.outcomeOf(sale.customer.primaryDownloadId.key)).toBe("allowed");
  });

  it("records a sale once, however often it comes at once", async () => {
    const [email, order] = [newEmail(), unique("order")];
    const sales = await Promise.all(times(20, (index) => sell(either(index), email, order)));
    expect(sales.flatMap(({ userErrors }) => userErrors)).toEqual([]);
    expect(new Set(sales.map(({ entitlement }) => entitlement.id)).size).toBe(1);
  });

  it("gives a key to one customer, and tells the others that it is taken", async () => {
    const customers = await Promise.all(times(10, () => first.create("customer", { email: newEmail() })));
    const key = unique("a-key-that-many-want");
    const answers = await Promise.all(
      customers.map(({ id }, index) => either(index).mutate("downloadIdCreate", { input: { customerId: id, key } })),
    );
    expect(answers.flatMap(({ userErrors }) => userErrors.map(({ code }) => code))).toEqual(times(9, () => "TAKEN"));
  });

  it("either deletes a level or sells it, and never loses the sale", async () => {
    const { id: customerId } = await first.create("customer", { email: newEmail() });
    for (let round = 0; round < 10; round++) {
      const { id, alias } = await first.create("accessLevel", { alias: unique("brief"), title: "Brief" }, "alias");
      const answers = await Promise.all([
        first.mutate("accessLevelDelete", { id }),
        second.mutate("entitlementCreate", { input: { customerId, accessLevel: alias } }),
      ]);
      const [code, ...others] = answers.flatMap(({ userErrors }) => userErrors.map(({ code }) => code));
      expect([["HAS_CHILDREN", "NOT_FOUND"].includes(code), others]).toEqual([true, []]);
    }
  });

  it("answers with a code when only the database can see the fault", async () => {
    await inDatabase((sql) => sql`create unique index one_name on customers (name) where name = 'Only one'`);
    await first.create("customer", { email: newEmail(), name: "Only one" });
    const { userErrors } = await second.mutate("customerCreate", { input: { email: newEmail(), name: "Only one" } });
    expect(userErrors).toMatchObject([{ code: "TAKEN" }]);
  });

  it("numbers the notices of sales and catalogue writes without a gap, so that both nodes see every change", async () => {
    const sales = await Promise.all(times(12, (index) => sell(either(index), newEmail(), unique("order"))));
    const keys = sales.map(({ customer }) => customer.primaryDownloadId.key);
    for (const key of keys) expect(await shop.outcomeOf(key)).toBe("allowed");
    await Promise.all([
      ...sales.map(({ entitlement }) => second.act("entitlementRevoke", { id: entitlement.id })),
      ...times(12, (index) => either(index).create("category", { title: unique("Raced") })),
    ]);
    for (const key of keys) await expect.poll(() => shop.outcomeOf(key)).toBe("not-entitled");
    await inDatabase(async (sql) => {
      const [{ gaps }] = await sql`select (max(serial) - min(serial) + 1 - count(*))::int as gaps from change_notices`;
      expect(gaps).toBe(0);
    });
  });

  it("logs a download while an import holds its item, and counts it afterwards", async () => {
    const product = await createProduct(first);
    const { item } = await product.publish("1.0.0");
    const countOf = async () => (await second.query(`{ item(id: ${item.id}) { downloadCount } }`)).item.downloadCount;
    const logged = async () =>
      (await second.query(`{ downloads(filter: { itemId: ${item.id} }) { totalCount } }`)).downloads.totalCount;
    const rename = async () => {
      await expect.poll(async () => (await second.request(new URL(item.downloadUrl).pathname)).status).toBe(302);
      await expect.poll(logged).toBe(1);
      expect(await countOf()).toBe(0);
    };
    await duringImport("ITEMS", `id,title\n${item.id},Renamed`, rename, { matchOn: "id" });
    await expect.poll(countOf).toBe(1);
  });
});
