// A closed release, looked for at every address by a stranger, by another customer and by a tester.
import { beforeAll, describe, expect, it } from "vitest";
import { defaultAlias } from "../../../src/ars/ars-names.js";
import { createCustomer, createLevel, createProduct } from "../../support/catalogue.js";
import { useServer } from "../../support/server.js";
import { signIn } from "../pages/shop.js";

const server = useServer({ SLIPWAY_MAX_REFUSALS_PER_MINUTE: "10000" });
const CLOSED = "7.7.7";
const ARS = "/index.php?option=com_ars";
let product, closed, testers, tester, other, lists, own;
const before = new Map<string, string>();

const withKey = (url: string, key: string) => `${url}${url.includes("?") ? "&" : "?"}dlid=${key}`;

async function answerAt(url: string, init = {}) {
  const response = await server.request(url, init);
  const { status, headers } = response;
  return `${status} ${headers.get("etag")} ${headers.get("location")} ${await response.text()}`;
}

beforeAll(async () => {
  product = await createProduct(server);
  const { alias } = product;
  await product.publish("1.0.0", {}, { changelog: [{ kind: "FIX", text: "Open" }] });
  testers = await createLevel(server);
  tester = await createCustomer(server, await createLevel(server, [testers]));
  other = await createCustomer(server, await createLevel(server));
  const { updateStream } = await server.query(`{ updateStream(alias: "${alias}") { arsId } }`);
  await server.act("updateStreamPathAttach", { id: product.stream.id, path: "/old/feed.xml" });
  lists = [
    ...[".xml", ".ini", ".json", "/changelog.xml", "/download"].map((ending) => `/streams/${alias}${ending}`),
    ...["stream", "ini", "json", "download", "all"].map(
      (task) => `${ARS}&view=update&task=${task}&id=${updateStream.arsId}`,
    ),
    ...["/old/feed.xml", "/updates.xml", "/updates/packages.xml"],
  ];
  const pages = ["/", `/releases/${alias}`, `/releases/${alias}.atom`, `/releases/${alias}/1.0.0`];
  const saying = lists.flatMap((url) => [
    withKey(url, other.key),
    `${withKey(url, other.key)}&installed=1.0.0&site=a.example.com`,
  ]);
  for (const url of [...lists, ...pages, ...saying, `${lists[0]}?installed=${CLOSED}`])
    before.set(url, await answerAt(url));

  const details = { audience: testers, required: true, changelog: [{ kind: "FIX", text: "Closed" }] };
  closed = await product.publish(CLOSED, {}, details);
  const { release } = await server.query(`{ release(id: "${closed.release.id}") { arsId items { arsId } } }`);
  own = {
    file: new URL(closed.item.downloadUrl).pathname,
    arsFile: `${ARS}&view=item&task=download&id=${release.items[0].arsId}`,
    arsAliases: `/downloads/${alias}/7-7-7/${defaultAlias(closed.url.split("/").at(-1))}?format=zip`,
    page: `/releases/${alias}/${CLOSED}`,
    arsPage: `${ARS}&view=items&release_id=${release.arsId}`,
  };
});

describe("a release with an audience", () => {
  it("is in every feed and link of a key that holds the level, in private answers", async () => {
    for (const url of [...lists, own.file, own.arsFile, own.arsAliases, own.page].map((each) =>
      withKey(each, tester.key),
    )) {
      expect(await answerAt(url), url).toContain(CLOSED);
      expect((await server.request(url)).headers.get("cache-control"), url).toMatch(/^private/);
    }
  });

  it("links a tester to its page and its changelog with the key", async () => {
    const feed = await server.text(withKey(lists[0], tester.key));
    for (const name of ["infourl", "changelogurl"])
      expect(await server.text(new RegExp(`<${name}>(.*?)<`).exec(feed)[1])).toContain("Closed");
  });

  it("changes no byte of what others get, even straight after a tester has asked", async () => {
    for (const [url, answer] of before) {
      await answerAt(url.includes(other.key) ? url.replace(other.key, tester.key) : withKey(url, tester.key));
      expect(await answerAt(url), url).toBe(answer);
    }
  });

  it("answers others at its own addresses as a release that was never made", async () => {
    const missing = await answerAt(`/download/${product.alias}/9.9.9/none.zip`);
    const lapsed = await createCustomer(server, testers, {
      expiresAt: "2020-01-01T00:00:00Z",
      keepsPastReleases: true,
    });
    await server.update("release", closed.release.id, { availableToLapsed: true });
    for (const key of ["", "f".repeat(32), other.key, lapsed.key]) {
      for (const url of Object.values<string>(own)) expect(await answerAt(withKey(url, key)), url).toBe(missing);
      expect(await answerAt(own.page, { method: "POST", body: new URLSearchParams({ dlid: key }) })).toBe(missing);
    }
  });

  it("is in the account of a tester alone, and so is a shop's link to it", async () => {
    const seenBy = async ({ id, email }) => {
      const visitor = await signIn(server, email);
      const link = (input) => server.mutate("downloadLinkCreate", { input: { customerId: id, ...input } }, "url");
      return [
        (await visitor.open(`/account/releases/${product.alias}`)).html.includes(CLOSED),
        (await visitor.open(`/account${own.page}`)).status !== 404,
        (await visitor.open(`/account${own.file}`)).status !== 404,
        (await link({ stream: product.alias })).url.includes(CLOSED),
        (await link({ itemId: closed.item.id })).url !== null,
      ];
    };
    expect(await seenBy(tester)).toEqual([true, true, true, true, true]);
    expect(await seenBy(other)).toEqual([false, false, false, false, false]);
  });

  it("holds back no site outside the audience by being required", async () => {
    await product.publish("8.0.0");
    const feedOf = ({ key }) => server.text(`${lists[0]}?installed=1.0.0&dlid=${key}`);
    expect(await feedOf(other)).toContain("8.0.0");
    expect(await feedOf(tester)).not.toContain("8.0.0");
  });

  it("stays closed when its level is renamed, keeps that level from being deleted, and opens only when confirmed", async () => {
    const { accessLevel } = await server.query(`{ accessLevel(alias: "${testers}") { id } }`);
    await server.update("accessLevel", accessLevel.id, { alias: "renamed" });
    const statuses = () =>
      Promise.all([other, tester].map(async ({ key }) => (await server.request(withKey(own.file, key))).status));
    expect(await statuses()).toEqual([404, 302]);
    const deletion = await server.mutate("accessLevelDelete", { id: accessLevel.id, cascade: true });
    expect(deletion.userErrors).toMatchObject([{ code: "IN_USE", message: expect.stringContaining("audience") }]);
    for (const [audience, code] of [
      ["nobody", "NOT_FOUND"],
      ...[null, "public", "registered"].map((each) => [each, "CONFIRMATION_REQUIRED"]),
    ])
      expect(
        (await server.mutate("releaseUpdate", { id: closed.release.id, input: { audience } })).userErrors,
      ).toMatchObject([{ code }]);
    await server.updateConfirmed("release", closed.release.id, { audience: null });
    expect(await statuses()).toEqual([302, 302]);
  });
});
