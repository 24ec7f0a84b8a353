import { describe, expect, it } from "vitest";
import { createCustomer, createLevel, createProduct } from "../support/catalogue.js";
import { useServer } from "../support/server.js";

const server = useServer();

describe("a scheduled release", () => {
  it("says so by the server's clock, and can be published now, but not from an old reading", async () => {
    const { alias, category, publish } = await createProduct(server);
    const inAnHour = new Date(server.now() + 3_600_000).toISOString();
    const { release } = await publish("1.0.0", {}, { releasedAt: inAnHour });
    await publish("0.9.0", {}, { releasedAt: "2020-01-01T00:00:00Z" });
    await server.create("release", { categoryId: category.id, version: "2.0.0" });
    const versions = async (scheduled: boolean) =>
      (
        await server.query(
          `{ releases(filter: { categoryId: "${category.id}", scheduled: ${scheduled} }) { nodes { version scheduled } } }`,
        )
      ).releases.nodes;
    expect(await versions(true)).toEqual([{ version: "1.0.0", scheduled: true }]);
    expect(await versions(false)).toMatchObject([{ version: "2.0.0", scheduled: false }, { version: "0.9.0" }]);

    const stale = await server.mutate("releasePublish", { id: release.id, now: true, revision: 1 });
    expect(stale.userErrors).toMatchObject([{ code: "STALE_REVISION" }]);
    await server.act("releasePublish", { id: release.id });
    expect(await server.text(`/streams/${alias}.xml`)).not.toContain("<version>1.0.0");
    await server.act("releasePublish", { id: release.id, now: true });
    expect(await server.text(`/streams/${alias}.xml`)).toContain("<version>1.0.0");
    expect(await versions(true)).toEqual([]);
  });

  it("keeps a date that has passed", async () => {
    const releasedAt = "2020-01-01T00:00:00.000Z";
    const { release } = await (await createProduct(server)).publish("1.0.0", {}, { releasedAt });
    const again = await server.act("releasePublish", { id: release.id, now: true }, "release { releasedAt }");
    expect(again.release).toEqual({ releasedAt });
  });
});

it("says which records a deletion takes, and which stay", async () => {
  const { category, stream, publish } = await createProduct(server);
  await publish("1.0.0", { streamId: stream.id });
  const refusalOf = async (kind: string, id: string) =>
    (await server.query(`mutation { ${kind}Delete(id: "${id}") { userErrors { params } } }`))[`${kind}Delete`]
      .userErrors[0].params;
  expect(await refusalOf("updateStream", stream.id)).toMatchObject({
    effects: expect.stringMatching(/^It has pinned items \(1\), which stay, but are kept out of all streams/),
    deletesAll: false,
  });
  expect(await refusalOf("category", category.id)).toMatchObject({
    effects: "It has releases (1), items (1) and update streams (1), which are deleted with it.",
    deletesAll: true,
  });
});

it("gives a new Joomla to packages, and not to a manual", async () => {
  const { alias, publish } = await createProduct(server);
  const { release } = await publish("1.0.0");
  const manual = { releaseId: release.id, url: "https://cdn.example.com/manual.pdf", accessLevel: "public" };
  await server.create("item", manual);
  await server.act("environmentAssign", { input: { key: "joomla/6", category: alias } });
  const { items } = (await server.query(`{ release(id: "${release.id}") { items { environments { key } } } }`)).release;
  expect(items.map(({ environments }) => environments.map(({ key }) => key))).toEqual([["joomla/5", "joomla/6"], []]);
});

it("logs a refund apart from never having bought", async () => {
  const [level, other] = [await createLevel(server), await createLevel(server)];
  const bundle = await createLevel(server, [level]);
  const { latestUrl, publish } = await createProduct(server);
  await publish("1.0.0", { accessLevel: level });
  async function tryAfterRefundOf(accessLevel: string) {
    const { id, key, entitlement } = await createCustomer(server, accessLevel);
    await server.act("entitlementRevoke", { id: entitlement.id });
    const response = await server.request(`${latestUrl}?dlid=${key}`);
    expect([response.status, response.headers.get("slipway-refusal")]).toEqual([403, "not-entitled"]);
    const { downloads } = await server.query(
      `{ downloads(filter: { customerId: "${id}" }) { nodes { outcome reason } } }`,
    );
    return { text: await response.text(), ...downloads.nodes[0] };
  }
  expect(await tryAfterRefundOf(bundle)).toEqual({
    outcome: "NOT_ENTITLED",
    reason: "REVOKED",
    text: expect.stringContaining("was cancelled on"),
  });
  expect(await tryAfterRefundOf(other)).toMatchObject({ outcome: "NOT_ENTITLED", reason: null });
  expect((await server.query("{ downloads(filter: { reason: REVOKED }) { totalCount } }")).downloads.totalCount).toBe(
    1,
  );
});
