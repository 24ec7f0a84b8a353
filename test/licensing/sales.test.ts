import { describe, expect, it } from "vitest";
import { createCustomer, createLevel, createProduct, unique } from "../support/catalogue.js";
import { useServer } from "../support/server.js";
import { exportBytes, importRows, tryImport } from "../transfer/transfers.js";
import { codes, newEmail, useShop } from "./shop.js";

const server = useServer();
const { sell, outcomeOf, customer, createFromArs } = useShop(server);

describe("a sale", () => {
  it("gives one key and one entitlement, however often and in whatever order it is sent", async () => {
    const sale = { email: newEmail(), user: unique("user"), order: unique("order") };
    const ends = ["2080-01-01", "2090-01-01", "2001-01-01", "2090-01-01"];
    const answers = await Promise.all(ends.map((end) => sell({ ...sale, end })));
    const keys = [...new Set(answers.map(({ downloadId }) => downloadId.key))];
    expect(await Promise.all(keys.map((key) => outcomeOf(key)))).toEqual(["allowed"]);
    expect((await customer(sale.email)).entitlements.nodes).toMatchObject([{ expiresAt: "2090-01-01T23:59:59.999Z" }]);
  });

  it.each([
    [{ accessLevel: "none", expiresAt: null }, "NOT_FOUND", "accessLevel"],
    [{ accessLevel: "pro" }, "REQUIRED", "expiresAt"],
    [{ accessLevel: "pro", expiresAt: null, externalId: " " }, "REQUIRED", "externalId"],
  ])("leaves no customer behind when it is refused for %j", async (terms, code, field) => {
    const email = newEmail();
    const input = { customer: { email }, entitlement: { externalId: unique("order"), ...terms } };
    const { userErrors } = await server.mutate("saleRecord", { input });
    expect(userErrors).toMatchObject([{ code, field: ["entitlement", field] }]);
    expect(await customer(email)).toBeNull();
  });

  it("keeps a buyer whose address changes one customer", async () => {
    const [sale, email] = [{ user: unique("user"), order: unique("order") }, newEmail()];
    const { downloadId } = await sell({ ...sale, email: newEmail() });
    expect((await sell({ ...sale, email })).downloadId).toEqual(downloadId);
    expect((await customer(email)).externalId).toBe(sale.user);
  });

  it("renews a known order under an unknown address, and gives that address nothing", async () => {
    const [email, other, externalId] = [newEmail(), newEmail(), unique("order")];
    const record = (email: string, expiresAt: string) =>
      server.act(
        "saleRecord",
        { input: { customer: { email }, entitlement: { accessLevel: "pro", externalId, expiresAt } } },
        "downloadId { key }",
      );
    const { key } = (await record(email, "2001-01-01")).downloadId;
    expect(await record(other, "2090-01-01")).toMatchObject({ downloadId: null, warnings: [{ code: "OTHER_EMAIL" }] });
    expect([await outcomeOf(key), await customer(other)]).toEqual(["allowed", null]);
  });

  it("tells guests apart, who all have the id 0", async () => {
    const [one, two] = [newEmail(), newEmail()];
    const [first, second] = [await sell({ email: one, user: "0" }), await sell({ email: two, user: "0" })];
    expect(second.downloadId.key).not.toBe(first.downloadId.key);
    expect(await customer(one)).toMatchObject({ email: one, externalId: null });
    const input = { customerExternalId: "0", accessLevel: "pro" };
    expect(codes((await server.mutate("entitlementCreate", { input })).userErrors)).toEqual(["INVALID"]);
    await server.create("entitlement", { ...input, customerEmail: two });
  });

  it("isn't taken for another buyer's order with the same number on another level", async () => {
    const [order, email] = [unique("order"), newEmail()];
    await sell({ email: newEmail(), user: unique("user"), order });
    const entitlement = { accessLevel: await createLevel(server), externalId: order, expiresAt: null };
    await server.act("saleRecord", { input: { customer: { email }, entitlement } });
    expect((await customer(email)).entitlements.nodes).toMatchObject([{ externalId: order }]);
  });

  it("changes nothing when its id and its address name two customers", async () => {
    const [one, two] = [1, 2].map(() => ({ email: newEmail(), user: unique("user") }));
    for (const sale of [one, two]) await sell(sale);
    const before = [await customer(one.email), await customer(two.email)];
    expect(await sell({ email: one.email, user: two.user })).toMatchObject({
      downloadId: null,
      userErrors: [{ code: "TAKEN", message: expect.stringContaining("two different customers") }],
    });
    const input = { customerEmail: one.email, customerExternalId: two.user, accessLevel: "pro" };
    const { userErrors } = await server.mutate("entitlementCreate", { input });
    expect(userErrors[0].message).toContain("name different customers");
    expect([await customer(one.email), await customer(two.email)]).toEqual(before);
  });

  it("stays refunded, while a renewal brings back what an import only missed", async () => {
    const email = newEmail();
    const sale = { email, user: unique("user"), order: unique("order"), end: "2080-01-01" };
    const { key } = (await sell(sale)).downloadId;
    const [{ id }] = (await customer(email)).entitlements.nodes;
    const miss = () =>
      server.db.execute(`update entitlements set revoked_at = now(), revoked_reason = 'missing' where id = ${id}`);
    await miss();
    expect((await sell(sale)).warnings).toMatchObject([
      { code: "REVOKED", message: expect.stringContaining("entitlementRenew") },
    ]);
    await server.act("entitlementRenew", { id, expiresAt: sale.end });
    expect(await outcomeOf(key)).toBe("allowed");
    await miss();
    await sell({ ...sale, end: "2081-01-01" });
    expect(await outcomeOf(key)).toBe("allowed");
    await miss();
    await server.act("entitlementRevoke", { id });
    expect(codes((await sell({ ...sale, end: "2082-01-01" })).warnings)).toEqual(["REVOKED"]);
    expect(await outcomeOf(key)).toBe("not-entitled");
  });
});

describe("a customer from ARS", () => {
  const createCustomerWith = (input: object, fields = "primaryDownloadId { key }") =>
    server.act("customerCreate", { input }, `customer { ${fields} }`);

  it("isn't the shop's customer with the same number", async () => {
    const user = await createFromArs("10002");
    const byId = { input: { customerExternalId: "10002" } };
    expect((await server.mutate("signInLinkCreate", byId)).userErrors[0].message).toContain('customerSource: "ars"');
    await server.act("signInLinkCreate", { input: { ...byId.input, customerSource: "ars" } });
    const { downloadId } = await sell({ email: newEmail(), user: "10002" });
    expect([await outcomeOf(downloadId.key), await outcomeOf(user.key)]).toEqual(["allowed", "not-entitled"]);
    const found = await server.query('{ customer(externalId: "10002", source: "ars") { email } }');
    expect(found.customer.email).toBe(user.email);
  });

  it("renews in the shop with their key, which the shop isn't told, and keeps their address", async () => {
    const { email, key } = await createFromArs("10005");
    for (const typed of [email, newEmail()]) {
      const answer = await sell({ email: typed, user: "cus_55" });
      expect(answer).toMatchObject({ downloadId: null, userErrors: [], warnings: [{ code: "OTHER_SOURCE" }] });
    }
    expect(await outcomeOf(key)).toBe("allowed");
    expect(await customer(email)).toMatchObject({ email, externalId: "cus_55", sourceIds: ["ars:10005"] });
  });

  it("is sold to by customerCreate and entitlementCreate too", async () => {
    const [buyer, namesake] = [await createFromArs("10006"), await createFromArs("10007")];
    const input = { email: buyer.email, externalId: "10007" };
    expect(await createCustomerWith(input)).toMatchObject({ customer: null, warnings: [{ code: "OTHER_SOURCE" }] });
    expect((await createCustomerWith(input, "id")).customer).toEqual({ id: buyer.id });
    await server.create("entitlement", { customerExternalId: "10007", accessLevel: "pro" });
    expect([await outcomeOf(buyer.key), await outcomeOf(namesake.key)]).toEqual(["allowed", "not-entitled"]);
  });

  it("is known to a shop that has both their Joomla id and their address", async () => {
    const { email, key } = await createFromArs("10008");
    expect((await sell({ email, user: "10008" })).downloadId).toEqual({ key });
  });

  it("outlasts an entitlement that ends, and every door says so", async () => {
    const { id, email } = await createFromArs("10009");
    await server.create("entitlement", {
      customerId: id,
      accessLevel: await createLevel(server, ["pro"]),
      source: "ars",
    });
    expect(codes((await sell({ email, user: "10009", end: "2001-01-01" })).warnings)).toEqual(["OUTLASTED"]);
    const text = `customer,access_level,external_id,expires_at\n${email},pro,other,2002-01-01`;
    expect(JSON.stringify(await importRows(server, "ENTITLEMENTS", text))).toContain("past this end");
  });

  it("has every id in an export, and gets them back from it", async () => {
    const { id, email } = await createFromArs("10010");
    const ids = { externalId: "a,1", sourceIds: ["ars:10010", "edd:b,2"], otherEmails: [newEmail()] };
    await server.update("customer", id, ids);
    const file = await exportBytes(server, "CUSTOMERS", { format: "CSV" });
    await server.act("customerDelete", { id });
    await importRows(server, "CUSTOMERS", file);
    expect(await customer(email)).toMatchObject(ids);
  });
});

it("refuses every taken id among many rows", async () => {
  const rows = (stem: string) =>
    ["email,source_ids", ...Array.from({ length: 12 }, (_, n) => `${stem}${n}@example.com,edd:${n}`)].join("\n");
  await importRows(server, "CUSTOMERS", rows("first"));
  expect((await tryImport(server, "CUSTOMERS", rows("second"))).counts.rejected).toBe(12);
});

describe("a create with onlyNew", () => {
  it("edits no customer and renews no entitlement", async () => {
    const sale = { email: newEmail(), user: unique("user"), order: unique("order") };
    await sell(sale);
    const before = await customer(sale.email);
    const attempts = [
      ["customerCreate", { email: newEmail(), externalId: sale.user }, "externalId"],
      ["customerCreate", { email: sale.email, name: "Other" }, "email"],
      ["entitlementCreate", { customerId: before.id, accessLevel: "pro", externalId: sale.order }, "externalId"],
    ] as const;
    for (const [name, input, field] of attempts)
      expect((await server.mutate(name, { input, onlyNew: true })).userErrors).toMatchObject([
        { code: "TAKEN", field: [field] },
      ]);
    expect(await customer(sale.email)).toEqual(before);
  });
});

describe("an end", () => {
  it("that is a day lasts through that day, and one with a time doesn't", async () => {
    const today = new Date(server.now()).toISOString().slice(0, 10);
    const { key, entitlement } = await createCustomer(server, "pro", { startsAt: today, expiresAt: today });
    expect(await outcomeOf(key)).toBe("allowed");
    await server.update("entitlement", entitlement.id, { startsAt: null, expiresAt: `${today}T00:00:00Z` });
    expect(await outcomeOf(key)).toBe("expired");
    const { errors } = await server.graphql(
      `mutation { entitlementRenew(id: "1", expiresAt: "2030-02-30") { __typename } }`,
    );
    expect(errors[0].message).toContain("2030-02-30");
  });

  it("is only moved forward by a renewal, and never into the past", async () => {
    const { key, entitlement } = await createCustomer(server, "pro", { expiresAt: "2001-01-01" });
    const renew = async (expiresAt?: string | null) =>
      codes((await server.mutate("entitlementRenew", { id: entitlement.id, expiresAt })).userErrors);
    expect([await renew(), await renew("2002-01-01"), await outcomeOf(key)]).toEqual([
      ["REQUIRED"],
      ["INVALID"],
      "expired",
    ]);
    expect([await renew("2090-01-01"), await renew("2080-01-01"), await outcomeOf(key)]).toEqual([
      [],
      ["INVALID"],
      "allowed",
    ]);
  });
});

it("keeps the keys that were limited to a deleted level on record, disabled", async () => {
  const level = await server.create("accessLevel", { alias: unique("gone"), title: "Gone" }, "alias");
  const { id: customerId } = await createCustomer(server, "pro");
  const { key } = await server.create("downloadId", { customerId, label: "Site", accessLevel: level.alias }, "key");
  await server.act("accessLevelDelete", { id: level.id, cascade: true });
  expect(await outcomeOf(key)).toBe("disabled-key");
});

describe("a renamed level", () => {
  it("is found by its former alias in the filters of lists", async () => {
    const former = unique("was");
    const level = await server.create("accessLevel", { alias: former, title: "Level" });
    await createLevel(server, [former]);
    const { category, publish } = await createProduct(server);
    const { release } = await publish("1.0.0", { accessLevel: former });
    await server.update("category", category.id, { accessLevel: former });
    await server.update("release", release.id, { accessLevel: former });
    await server.update("accessLevel", level.id, { alias: unique("is") });
    const filters = {
      categories: "accessLevel",
      releases: "accessLevel",
      items: "accessLevel",
      accessLevels: "includes",
    };
    for (const [list, field] of Object.entries(filters))
      expect(await server.query(`{ ${list}(filter: { ${field}: "${former}" }) { totalCount } }`)).toEqual({
        [list]: { totalCount: 1 },
      });
  });

  it("still takes sales under its former alias, which no other level can have", async () => {
    const [former, alias] = [unique("was"), unique("is")];
    const level = await server.create("accessLevel", { alias: former, title: "Level" });
    const buyer = await createCustomer(server, former, { externalId: "1", expiresAt: "2001-01-01" });
    await server.update("accessLevel", level.id, { alias });
    const renewal = { customerId: buyer.id, accessLevel: former, externalId: "1", expiresAt: "2090-01-01" };
    expect(await server.create("entitlement", renewal, "status")).toEqual({
      id: buyer.entitlement.id,
      status: "ACTIVE",
    });
    await createCustomer(server, former);
    expect(
      await server.query(
        `{ accessLevel(alias: "${former}") { alias } entitlements(filter: { accessLevel: "${former}" }) { totalCount } }`,
      ),
    ).toEqual({ accessLevel: { alias }, entitlements: { totalCount: 2 } });
    const { userErrors } = await server.mutate("accessLevelCreate", { input: { alias: former, title: "Other" } });
    expect(codes(userErrors)).toEqual(["TAKEN"]);
  });
});

describe("a primary key that a file replaces", () => {
  const keysOf = async (email: string) =>
    (await server.query(`{ customer(email: "${email}") { downloadIds { nodes { key } } } }`)).customer.downloadIds
      .nodes;
  async function bringKey(email: string) {
    const key = unique("brought-key-number");
    await importRows(server, "DOWNLOAD_IDS", `customer,key,primary\n${email},${key},yes`);
    return key;
  }

  it("works on if it was handed out", async () => {
    const { email, key } = await createCustomer(server, "pro");
    const brought = await bringKey(email);
    expect([await outcomeOf(key), await outcomeOf(brought)]).toEqual(["allowed", "allowed"]);
  });

  it("goes only if nobody has seen it, not even in an export", async () => {
    const [exported, unseen] = [newEmail(), newEmail()];
    await importRows(server, "CUSTOMERS", `email\n${exported}`);
    await exportBytes(server, "DOWNLOAD_IDS", { format: "CSV" });
    await importRows(server, "CUSTOMERS", `email\n${unseen}`);
    for (const email of [exported, unseen]) await bringKey(email);
    expect([(await keysOf(exported)).length, (await keysOf(unseen)).length]).toEqual([2, 1]);
  });

  it("stays on record, disabled, when downloadIdCreate is told to replace it", async () => {
    const { id, key } = await createCustomer(server, "pro");
    await server.create("downloadId", { customerId: id, key: unique("brought-key-number"), primary: true });
    expect(await outcomeOf(key)).toBe("disabled-key");
  });
});
