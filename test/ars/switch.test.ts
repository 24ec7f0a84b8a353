// One site's move, in order: the dry run, the import, its old URLs, and the last import before the switch.
import { createServer } from "node:http";
import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished } from "vitest";
import { clientOf, clientWithRoles } from "../support/client.js";
import { buildPackage } from "../support/packages.js";
import { servedPastRouter } from "../support/routing.js";
import { useServer } from "../support/server.js";
import { statementsOf } from "../support/statements.js";
import { ARS, download, importSite, itemUrl, runImport, streamUrl, versionsFor } from "./import-site.js";
import { fileItem, gallerySite, key, keyOf, member, release, sha256, user } from "./site-dump.js";

const server = useServer();
const PRO = "gallery-1.1.0-pro.zip";

async function customer(externalId) {
  const fields = `id email blocked primaryDownloadId { id key } downloadIds { nodes { id key label enabled } }
    entitlements { nodes { id status expiresAt } }`;
  return (
    await server.query(`{ customers(filter: { source: "ars", externalId: "${externalId}" }) { nodes { ${fields} } } }`)
  ).customers.nodes[0];
}

const totals = () => server.query("{ categories { totalCount } customers { totalCount } downloads { totalCount } }");
const nothing = { categories: { totalCount: 0 }, customers: { totalCount: 0 }, downloads: { totalCount: 0 } };

describe("the first import", () => {
  it("changes nothing in a dry run, and sends neither passwords, nor files, nor users who have nothing", async () => {
    const requests = [];
    const relay = createServer(async (request, response) => {
      const { method, url, headers } = request;
      const body = await buffer(request);
      requests.push({ url, text: String(method === "PUT" ? gunzipSync(body) : body) });
      const answer = await server.request(url, {
        method,
        body,
        headers: { ...server.authorization, "content-type": headers["content-type"] },
      });
      response.end(await answer.text());
    });
    await once(relay.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void relay.close());

    const client = clientOf(`http://127.0.0.1:${relay.address().port}`, server.token);
    const { code, stdout } = await runImport(client, gallerySite(), { flags: ["--dry-run", "--exact-platforms"] });
    expect(code).toBe(0);
    expect(stdout).toMatch(/^items +5 +0 +0 +0$/m);
    expect(stdout).toContain("3 entitlements have no end");
    expect(stdout).toContain("Stream 7 (Gallery Pro) offers Joomla 5.0, 5.1, 5.4 nothing, where ARS offered 1.0.0.");
    expect(await totals()).toEqual(nothing);
    expect(requests.map(({ url }) => url.replace(/\?.*/, ""))).toEqual(["/graphql", "/imports/ars"]);
    expect(requests[1].text).toContain("user104@example.com");
    expect(requests[1].text).not.toMatch(/never-leaves|user105/);
  });

  const put = (client, body) => client.request("/imports/ars", { method: "PUT", headers: client.authorization, body });

  it("is for admins only", async () => {
    expect((await put(await clientWithRoles(server, ["PUBLISH", "CUSTOMERS"]), "")).status).toBe(403);
    expect((await put(clientOf(server.url), "")).status).toBe(401);
  });

  it("refuses what the command didn't make", async () => {
    for (const body of ["INSERT INTO", gzipSync("[\n"), gzipSync('{"log":[]}\n')]) {
      expect(await (await put(server, body)).text()).toContain("This is not what slipway import ars sends.");
    }
  });

  it("brings the catalogue, the customers and the log", async () => {
    const { counts, missingFiles, notes } = await importSite(server, gallerySite());
    expect(Object.fromEntries(Object.entries(counts).map(([name, { added }]) => [name, added]))).toEqual({
      ...{ categories: 1, releases: 3, items: 5, streams: 1, environments: 4, itemDefaults: 1, accessLevels: 1 },
      ...{ customers: 4, downloadIds: 6, entitlements: 3, downloads: 2 },
    });
    expect([...missingFiles, ...notes]).toEqual([]);
    const data = await server.query(`{
      category(alias: "gallery") { arsId description arsDirectory }
      items(filter: { filename: "gallery-1.0.0-pro.zip" }) { nodes { arsId downloadCount } }
      downloads { nodes { outcome version address customer { sourceIds } } } }`);
    expect(data.category).toEqual({ arsId: 1, description: "Pictures & more", arsDirectory: "repo/gallery" });
    expect(data.items.nodes).toEqual([{ arsId: 21, downloadCount: 40 }]);
    expect(data.downloads.nodes).toEqual([
      { outcome: "MISSING_KEY", version: "1.0.0", address: "192.0.2.1", customer: null },
      { outcome: "ALLOWED", version: "1.0.0", address: "192.0.2.1", customer: { sourceIds: ["ars:101"] } },
    ]);
    const { primaryDownloadId, downloadIds } = await customer(101);
    expect(primaryDownloadId.key).toBe(keyOf(1));
    expect(downloadIds.nodes.map(({ label }) => label)).toEqual([null, "Client site", "Former client"]);
  });

  it.each([
    ["4.4.9", ["1.0.0"]],
    ["5.0.0", ["1.0.0"]],
    ["5.3.4", ["2.0.0.b1", "1.1.0", "1.0.0"]],
    ["6.1.0", ["2.0.0.b1", "1.1.0"]],
    ["7.0.0", []],
  ])("offers Joomla %s what liar mode did", async (joomla, versions) => {
    expect(versionsFor(await server.text(streamUrl(7)), joomla)).toEqual(versions);
  });

  it.each([
    ["a subscriber", keyOf(1), PRO],
    ["a member of a group below the subscribers", keyOf(2), PRO],
    ["an add-on ID", `101:${keyOf(5)}`, PRO],
    ["a disabled add-on ID", `101:${keyOf(6)}`, "disabled-key"],
    ["a blocked user", keyOf(3), "blocked-customer"],
    ["a user with no subscription", keyOf(4), "not-entitled"],
    ["a guest", "", "missing-key"],
  ])("decides on %s", async (_, dlid, outcome) => {
    expect(await download(server, itemUrl(22, dlid))).toBe(outcome);
  });
});

describe("old URLs", () => {
  it.each([
    [streamUrl(7), "/streams/gallery-pro.xml"],
    [`${streamUrl(7)}&dummy=extension.xml`, "/streams/gallery-pro.xml"],
    [`${streamUrl(7)}/extension.xml`, "/streams/gallery-pro.xml"],
    [streamUrl(7).replaceAll("&", "&amp;"), "/streams/gallery-pro.xml"],
    ["/?option=com_ars&view=Updates&task=stream&format=xml&id=7", "/streams/gallery-pro.xml"],
    ["/index.php/downloads?view=update&amp;format=xml&amp;task=stream&amp;id=7", "/streams/gallery-pro.xml"],
    [`${streamUrl(7)}&dlid=${keyOf(1)}`, `/streams/gallery-pro.xml?dlid=${keyOf(1)}`],
    [`${ARS}&view=update&format=ini&id=7`, "/streams/gallery-pro.ini?min-maturity=dev"],
    [`${ARS}&view=update&task=ini&format=ini&id=7&min-maturity=stable`, "/streams/gallery-pro.ini"],
    [`${ARS}&view=update&task=all&format=xml`, "/updates.xml"],
    [`${ARS}&view=update&task=category&format=xml&id=packages`, "/updates/packages.xml"],
    ["/streams/gallery-pro.ini?option=com_ars&view=update&task=stream&format=xml&id=7", "/streams/gallery-pro.ini"],
    ["/healthz?option=com_ars&view=update&task=stream&format=xml&id=7", "/healthz"],
  ])("answers %s as %s, cold and warm", async (old, own) => {
    const expected = await server.text(own);
    expect([await server.text(old), await server.text(old)]).toEqual([expected, expected]);
  });

  it("answers JSON with ARS's keys", async () => {
    const [, second] = JSON.parse(await server.text(`${ARS}&view=update&task=json&format=json&id=7`));
    expect(second).toMatchObject({
      version: "1.1.0",
      date: "2024-02-01",
      download: `${server.url}/download/gallery/1.1.0/${PRO}`,
      downloadFormat: "zip",
      platforms: { joomla: ["5.2", "5.3", "6"] },
      phpMin: "8.1",
      checksum: { sha256: sha256(PRO) },
    });
  });

  it.each([
    [`${ARS}&view=update&task=download&format=raw&id=7`, "gallery-2.0.0.b1-pro.zip"],
    [`${ARS}&view=Item&task=download&id=22`, PRO],
    [`${ARS}&view=download&id=25`, "https://cdn.example.com/manual.pdf"],
    ["/index.php/downloads/gallery/1-1-0/gallery-1-1-0-pro-zip?format=zip", PRO],
    ["/download/gallery/1-1-0/gallery-1-1-0-pro-zip?format=zip", PRO],
    ["/en/files/all/gallery/1-1-0/gallery-1-1-0-pro-zip.zip?", PRO],
    ["/downloads/gallery/1-1-0/other-zip?format=zip", 404],
    [`${ARS}&view=item&item_id=99999999999999999999999`, 404],
    [`${ARS}&view=update&task=download&format=raw&id=8`, 404],
    ["/index.php?option=com_content&view=item&id=22", 404],
    ["/streams/gallery.xml?", 404],
  ])("downloads %s", async (url, outcome) => {
    expect(await download(server, `${url}&dlid=${keyOf(1)}`)).toBe(outcome);
  });

  it("sends a release's page to ours", async () => {
    for (const url of ["/index.php/downloads/gallery/1-1-0", `${ARS}&view=items&release_id=12`]) {
      expect((await server.request(url)).headers.get("location")).toBe(`${server.url}/releases/gallery/1.1.0`);
    }
  });

  it("answers an unknown stream with an empty feed", async () => {
    expect(await server.text(streamUrl(8))).toContain("<updates/>");
  });

  it.each([
    [`${ARS}&view=categories`, "/"],
    ["/?option=com_ars&view=Latest", "/"],
    [`${ARS}&view=dlidlabels`, "/account"],
  ])("sends %s to %s", async (url, path) => {
    expect((await server.request(url)).headers.get("location")).toBe(server.url + path);
  });

  it("sends a warm feed past the router, with a key too, unless the path is the server's own", async () => {
    const query = streamUrl(7).replace("/index.php", "");
    const urls = ["/index.php", "/", "/downloads", "/streams/unknown.xml"].map((path) => path + query);
    urls.push(`${streamUrl(7)}&dlid=${keyOf(1)}`);
    await Promise.all(urls.map(server.text));
    expect(await servedPastRouter(server, urls)).toEqual([true, true, true, false, true]);
  });

  it("asks the database nothing when warm", async () => {
    const urls = [streamUrl(7), streamUrl(8), `${ARS}&view=update&format=json&id=7`, `${ARS}&view=update&task=all`];
    const askAll = () => Promise.all(urls.map(server.text));
    await askAll();
    expect(await statementsOf(server, askAll)).toBe(0);
  });

  it("gives records made here ids from 1,000,000,000 up, and takes a package that names an old URL", async () => {
    const name = "gallery";
    const built = await buildPackage({
      type: "package",
      name,
      version: "2.1.0",
      dlid: true,
      updateServer: { url: `https://www.example.com${streamUrl(7)}` },
    });
    const { id: uploadId } = await server.upload("gallery-2.1.0-pro.zip", built.bytes);
    const input = {
      files: [{ uploadId }],
      stream: "gallery-pro",
      accessLevel: "subscribers",
      environments: ["joomla/5+"],
    };
    const { release, warnings } = await server.act("packagePublish", { input }, "release { items { arsId } }");
    expect(warnings).toEqual([]);
    const [{ arsId }] = release.items;
    expect(arsId).toBeGreaterThanOrEqual(1_000_000_000);
    for (const url of [itemUrl(arsId), "/downloads/gallery/2-1-0/gallery-2-1-0-pro-zip"]) {
      expect(await download(server, url)).toBe("missing-key");
    }
    expect(versionsFor(await server.text(streamUrl(7)), "5.0.0")).toEqual(["2.1.0", "1.0.0"]);
  });
});

describe("a later import", () => {
  function laterSite() {
    const site = gallerySite();
    site.ars_releases = [release(11, "1.0.0", { published: 0 }), site.ars_releases[1], release(14, "1.2.0")];
    site.ars_items[0].hits = 45;
    site.ars_items[2] = fileItem(26, 14, "gallery-1.2.0-pro.zip", { updatestream: 7, access: 10, environments: "[2]" });
    site.ars_log.push({ id: 3, user_id: 104, item_id: 21, ip: "192.0.2.104" });
    site.users.push(user(106), user(107));
    site.user_usergroup_map = [
      ...member(101, 10),
      ...member(102, 2),
      ...member(104, 10),
      ...member(106, 10),
      ...member(107, 10),
    ];
    site.ars_dlidlabels = [key(1, 101, { dlid: keyOf(11) }), key(2, 102), key(4, 104), key(7, 106), key(8, 107)];
    return site;
  }

  it("withdraws what is gone in ARS, and keeps what was set here", async () => {
    const expiresAt = "2099-01-01T00:00:00.000Z";
    await server.update("entitlement", (await customer(101)).entitlements.nodes[0].id, { expiresAt });
    const ownKey = await server.create(
      "downloadId",
      { customerId: (await customer(101)).id, label: "Made here" },
      "key",
    );
    const buyer = await server.create("customer", { email: "user106@example.com" }, "primaryDownloadId { key }");
    await server.create("entitlement", {
      customerId: buyer.id,
      accessLevel: "subscribers",
      externalId: "order-1",
      expiresAt,
    });
    const stranger = await server.create(
      "customer",
      { email: "stranger@example.com", externalId: "107" },
      "primaryDownloadId { key }",
    );
    const { category } = await server.query('{ category(alias: "gallery") { id } }');
    await server.update("category", category.id, { title: "Gallery Suite" });
    const { downloads: logBefore } = await totals();

    const { counts, notes, feedDifferences } = await importSite(server, laterSite(), { flags: ["--confirm"] });
    expect([counts.downloadIds.withdrawn, counts.entitlements.withdrawn]).toEqual([3, 2]);
    expect((await totals()).downloads.totalCount).toBe(logBefore.totalCount + 1);
    expect(notes).toContain("Each release that is gone from ARS stays here: 2.0.0.b1.");
    expect(feedDifferences).toContain("Stream 7 (Gallery Pro) also lists 2.1.0, 2.0.0.b1.");
    const kept = await server.query(
      '{ category(alias: "gallery") { title } items(filter: { filename: "gallery-1.0.0-pro.zip" }) { nodes { downloadCount } } }',
    );
    expect(kept).toEqual({ category: { title: "Gallery Suite" }, items: { nodes: [{ downloadCount: 45 }] } });
    expect(versionsFor(await server.text(streamUrl(7)), "5.2.0")).toEqual(["2.1.0", "2.0.0.b1", "1.2.0", "1.1.0"]);

    const outcomes = [
      [keyOf(1), "disabled-key"],
      [keyOf(11), PRO],
      [keyOf(5), "disabled-key"],
      [ownKey.key, PRO],
      [keyOf(2), "not-entitled"],
      [keyOf(3), "disabled-key"],
      [keyOf(4), PRO],
      [keyOf(7), PRO],
      [buyer.primaryDownloadId.key, PRO],
      [keyOf(8), PRO],
      [stranger.primaryDownloadId.key, "not-entitled"],
    ];
    for (const [dlid, outcome] of outcomes)
      expect([dlid, await download(server, itemUrl(22, dlid))]).toEqual([dlid, outcome]);
    expect((await customer(101)).primaryDownloadId.key).toBe(keyOf(11));
    for (const id of [101, 106]) expect((await customer(id)).entitlements.nodes).toMatchObject([{ expiresAt }]);
  });

  it("restores what it withdrew itself, and not what was revoked here", async () => {
    await server.act("entitlementRevoke", { id: (await customer(104)).entitlements.nodes[0].id });
    const site = laterSite();
    site.user_usergroup_map.push(...member(102, 11));
    const { counts } = await importSite(server, site);
    const order = { accessLevel: "subscribers", externalId: "order-2", expiresAt: "2099-01-01T00:00:00.000Z" };
    await server.create("entitlement", { customerId: (await customer(102)).id, ...order });
    const { notes } = await importSite(server, site);
    expect(notes).toContain(
      "Users keep access past their shop's end date, until you import its file with --take-over-from-ars: 102.",
    );
    expect(Object.values(counts).map(({ added }) => added)).toEqual(Array(11).fill(0));
    expect((await customer(102)).entitlements.nodes.map(({ status }) => status)).toEqual(["ACTIVE", "ACTIVE"]);
    expect(await download(server, itemUrl(22, keyOf(4)))).toBe("not-entitled");
  });

  it.each([
    ["without the users", { users: undefined }, "The dump lacks users"],
    ["of another site", { ars_categories: [{ id: 1, title: "Forum", alias: "forum" }] }, "another ARS site"],
  ])("refuses a dump %s", async (_, tables, message) => {
    const { code, stderr } = await runImport(server, { ...laterSite(), ...tables }, { files: {} });
    expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(await download(server, itemUrl(22, keyOf(2)))).toBe(PRO);
  });

  it("leaves nothing of an erased customer in any table", async () => {
    const traces = ["user104@example.com", "User 104", "ars:104", keyOf(4), "192.0.2.104"];
    const found = async () => {
      const [{ text }] = await server.db.execute(
        "select string_agg(query_to_xml('table ' || quote_ident(tablename), false, false, '')::text, '') as text from pg_tables where schemaname = 'public'",
      );
      return traces.filter((trace) => text.includes(trace));
    };
    expect(await found()).toEqual(traces);
    await server.act("customerErase", { id: (await customer(104)).id });
    expect(await found()).toEqual([]);

    const site = laterSite();
    site.ars_log.push({ id: 9, user_id: 104, item_id: 21, ip: "192.0.2.104" });
    const report = await importSite(server, site);
    expect([await found(), JSON.stringify(report)]).toEqual([[], expect.stringContaining("you erased were left out")]);
  });

  it("brings an erased user back when they buy again, in Joomla or here", async () => {
    const lapsed = laterSite();
    lapsed.user_usergroup_map = [...lapsed.user_usergroup_map.filter((row) => row.user_id !== 104), ...member(104, 2)];
    await importSite(server, lapsed);
    expect(await customer(104)).toBeUndefined();
    await importSite(server, laterSite());
    expect(await download(server, itemUrl(22, keyOf(4)))).toBe(PRO);

    const { id, email } = await customer(104);
    await server.act("customerErase", { id });
    const again = await server.create("customer", { email });
    await importSite(server, laterSite());
    expect(await customer(104)).toMatchObject({ id: again.id, entitlements: { nodes: [{ status: "ACTIVE" }] } });
  });
});
