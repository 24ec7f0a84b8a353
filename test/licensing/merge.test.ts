import { expect, it } from "vitest";
import { loadForeignKeys } from "../../src/operations/backup/database-layout.js";
import { download, importSite, itemUrl } from "../ars/import-site.js";
import { gallerySite, keyOf } from "../ars/site-dump.js";
import { createCustomer, unique } from "../support/catalogue.js";
import { useServer } from "../support/server.js";
import { importRows } from "../transfer/transfers.js";
import { codes, newEmail, useShop } from "./shop.js";

const server = useServer();
const { sell, outcomeOf, customer, createFromArs } = useShop(server);
const merge = (from: { id: string }, into: { id: string }) =>
  server.mutate("customerMerge", { id: from.id, intoId: into.id });

it("keeps every key working, with what either customer has bought, and the log", async () => {
  const [from, into] = [await createFromArs("7"), await createCustomer(server, "pro")];
  const addOn = await server.create("downloadId", { customerId: from.id, label: "Client" }, "key");
  expect(await outcomeOf(from.key)).toBe("not-entitled");
  expect((await merge(from, into)).userErrors).toEqual([]);

  for (const key of [from.key, `7:${addOn.key}`, into.key]) expect(await outcomeOf(key)).toBe("allowed");
  expect(
    await server.query(`{
      gone: customer(id: "${from.id}") { id }
      customer(source: "ars", externalId: "7") { email primaryDownloadId { key } }
      downloads(filter: { customerId: "${into.id}" }) { totalCount } }`),
  ).toEqual({
    gone: null,
    customer: { email: into.email, primaryDownloadId: { key: into.key } },
    downloads: { totalCount: 4 },
  });
});

it("sends later sales under either id or address to the customer who stays", async () => {
  const [one, two] = [1, 2].map(() => ({ email: newEmail(), user: unique("user"), order: unique("order") }));
  for (const sale of [one, two]) await sell(sale);
  await merge(await customer(one.email), await customer(two.email));
  for (const sale of [one, two, { ...two, user: one.user }]) expect((await sell(sale)).userErrors).toEqual([]);
  const merged = await customer(one.email);
  expect(merged).toMatchObject({ email: two.email, externalId: two.user, sourceIds: [`default:${one.user}`] });
  expect(merged.entitlements.nodes).toHaveLength(2);
});

it.each([
  ["2090-01-01", "2001-01-01"],
  ["2001-01-01", "2090-01-01"],
])("keeps the longer of two records of one order, ending %s and %s", async (...ends) => {
  const [from, into] = await Promise.all(
    ends.map((expiresAt) => createCustomer(server, "pro", { externalId: "1", expiresAt })),
  );
  await merge(from, into);
  expect((await customer(into.email)).entitlements.nodes).toMatchObject([{ status: "ACTIVE" }]);
});

it.each([0, 1])("keeps the refund of an order that both hold, from side %i", async (side) => {
  const terms = { externalId: `refunded-${side}` };
  const pair = [await createCustomer(server, "pro", terms), await createCustomer(server, "pro", terms)];
  const refund = `id,revoked_at,revoked_reason\n${pair[side].entitlement.id},2020-01-01,refund`;
  await importRows(server, "ENTITLEMENTS", refund, { matchOn: "id" });
  await merge(pair[0], pair[1]);
  expect((await customer(pair[1].email)).entitlements.nodes).toMatchObject([{ revokedReason: "REFUND" }]);
});

it("refuses to merge a customer with themselves, with nobody, or past a block", async () => {
  const [blocked, free] = [await createCustomer(server), await createCustomer(server, "pro")];
  await server.update("customer", blocked.id, { blocked: true });
  const answers = [
    await merge(free, free),
    await merge(free, { id: "1" }),
    await merge(blocked, free),
    await merge(free, blocked),
  ];
  expect(answers.flatMap(({ userErrors }) => codes(userErrors))).toEqual([
    "INVALID",
    "NOT_FOUND",
    "INVALID_STATE",
    "INVALID_STATE",
  ]);
  expect([await outcomeOf(blocked.key), await outcomeOf(free.key)]).toEqual(["blocked-customer", "allowed"]);
});

it("keeps two users from ARS one customer through a repeated import, with their add-on IDs", async () => {
  await importSite(server, gallerySite());
  await merge(await customer("user101@example.com"), await customer("user104@example.com"));
  const { counts } = await importSite(server, gallerySite());
  expect([counts.customers.added, counts.downloadIds.added, counts.entitlements.withdrawn]).toEqual([0, 0, 0]);
  for (const dlid of [keyOf(1), `101:${keyOf(5)}`, keyOf(4)])
    expect(await download(server, itemUrl(22, dlid))).toBe("gallery-1.1.0-pro.zip");
  expect((await customer("user101@example.com")).sourceIds).toEqual(["ars:104", "ars:101"]);
});

it("names a customer in the same way in every table, which merging and erasure rely on", async () => {
  const tables = (await loadForeignKeys(server.db)).filter(({ target }) => target === "customers");
  expect(tables.map(({ table }) => table)).toEqual(
    expect.arrayContaining(["ars_users", "download_ids", "entitlements"]),
  );
  for (const { table, definition } of tables)
    expect(definition, table).toBe("FOREIGN KEY (customer_id) REFERENCES customers(id) ON DELETE CASCADE");
});
