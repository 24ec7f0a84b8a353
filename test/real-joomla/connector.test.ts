import { readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { buildPackage } from "../support/packages.js";
import { newFolder } from "../support/places.js";
import { useServer } from "../support/server.js";
import { serveJoomla, signInAsAdministrator, visitorOf } from "./support/pages.js";
import { buildConnector, paidProduct } from "./support/product.js";
import { extensionInJoomla, installInJoomla, joomlaCommand, joomlaRoot, sql } from "./support/site.js";

const server = useServer();
const host = "one.example.com";
let connector: Awaited<ReturnType<typeof buildConnector>>;

beforeAll(async () => void (connector = await buildConnector(server)));

const queryOf = (key: string) => `dlid=${key}&dummy=my.zip`;
const said = (feed: string, version: string, key: string, site = host) => ({
  location: `${feed}?installed=${version}&site=${site}&dlid=${key}&dummy=my.xml`,
  query: queryOf(key),
});

async function siteWithKey(name: string, options = {}) {
  const product = await paidProduct(server, name, { connector, ...options });
  const site = await installInJoomla(await product.build("1.0.0"), { host });
  const { key } = await product.sell();
  expect(await site.enterDownloadId(key)).toEqual([]);
  return { ...product, site, key };
}

/** Another vendor's server, which notes what it is asked. It offers whatever `feed` has, and refuses all else. */
async function otherServer(feed: (url: string) => string = () => "<updates/>") {
  const asked: string[] = [];
  const http = createServer((request, response) => {
    asked.push(request.url);
    if (request.url.includes("/status")) return;
    response.statusCode = request.url.includes("/streams/") ? 200 : 403;
    response.end(feed(url));
  });
  await new Promise<void>((resolve) => http.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void http.close().closeAllConnections());
  const url = `http://127.0.0.1:${(http.address() as AddressInfo).port}`;
  return { url, asked };
}

const offerOf = (name: string, download: string) =>
  `<updates><update><name>${name}</name><element>pkg_${name}</element><type>package</type><client>site</client>
  <version>2.0.0</version><downloads><downloadurl>${download}</downloadurl></downloads>
  <targetplatform name="joomla" version=".*"/></update></updates>`;

it("works from the moment that its package is installed", async () => {
  const product = await paidProduct(server, "slipfirst", { connector });
  const site = await installInJoomla(await product.build("1.0.0"), { host });
  const location = `${product.feedUrl}?installed=1.0.0&site=${host}&dummy=my.xml`;
  expect(await site.updateSites()).toEqual([{ location, query: "" }]);
});

it.each([false, true])("keeps the key through all steps (the manifest names its version: %s)", async (namesVersion) => {
  const { site, key, feedUrl, publish, build } = await siteWithKey(`slipkeep${namesVersion}`, { namesVersion });
  const plugin = extensionInJoomla(connector.identity, { host });
  const plain = [{ location: feedUrl + (namesVersion ? "?installed=1.1.0" : ""), query: queryOf(key) }];
  expect(await site.updateSites()).toEqual([said(feedUrl, "1.0.0", key)]);

  await publish("1.1.0");
  await site.findUpdates();
  expect(await site.update()).toEqual({ updated: true, problems: [] });
  expect(await site.updateSites(), "after an update").toEqual([said(feedUrl, "1.1.0", key)]);
  expect(await site.install(await build("1.1.0"))).toEqual([]);
  expect(await site.updateSites(), "after a reinstall").toEqual([said(feedUrl, "1.1.0", key)]);
  expect(await site.rebuild()).toEqual([]);
  expect(await site.updateSites(), "after Rebuild").toEqual([said(feedUrl, "1.1.0", key)]);

  await plugin.setEnabled(false);
  await site.rebuild();
  await site.install(await build("1.1.0"));
  expect(await site.updateSites(), "while it is disabled").toEqual(plain);

  await plugin.setEnabled(true);
  await site.rebuild();
  expect(await site.updateSites(), "enabled again").toEqual([said(feedUrl, "1.1.0", key)]);
  expect((await plugin.uninstall()).problems).toEqual([]);
  await site.rebuild();
  expect(await site.updateSites(), "after its removal").toEqual(plain);
});

it("keeps the host when the package is installed from the command line, which knows none", async () => {
  const { site, key, feedUrl, build } = await siteWithKey("slipcommand");
  const { filename, bytes } = await build("1.1.0");
  const path = join(await newFolder(), filename);
  await writeFile(path, bytes);
  expect(await joomlaCommand("extension:install", `--path=${path}`)).toContain("installed successfully");
  expect(await site.updateSites()).toEqual([said(feedUrl, "1.1.0", key)]);
});

it("follows a key that is changed or cleared, and never brings an old one back", async () => {
  const { site, feedUrl, sell } = await siteWithKey("slipchange");
  const { key } = await sell();
  await site.enterDownloadId(key);
  await site.rebuild();
  expect(await site.updateSites()).toEqual([said(feedUrl, "1.0.0", key)]);
  await site.enterDownloadId("");
  await site.rebuild();
  expect(JSON.stringify(await site.updateSites())).not.toMatch(/dlid=\w/);
});

it("brings back no key that was changed while it was disabled, beside a renamed vendor's second connector", async () => {
  const [{ site, sell, feedUrl }, plugin] = [await siteWithKey("slipstale"), extensionInJoomla(connector.identity)];
  await installInJoomla(await buildConnector(server, "Renamed"), { host });
  const { key } = await sell();
  await plugin.setEnabled(false);
  await site.enterDownloadId(key);
  await plugin.setEnabled(true);
  await site.rebuild();
  expect(await site.updateSites()).toEqual([said(feedUrl, "1.0.0", key)]);
});

it.each([0, 1])("stays until the last of the vendor's packages is removed (package %i goes first)", async (first) => {
  const both = [await siteWithKey(`slipone${first}`), await siteWithKey(`sliptwo${first}`)];
  const [gone, kept] = first === 0 ? both : both.toReversed();
  expect(await gone.site.uninstall()).toEqual({ value: true, problems: [] });
  await kept.site.rebuild();
  expect(await kept.site.updateSites()).toEqual([said(kept.feedUrl, "1.0.0", kept.key)]);
  expect(await kept.site.uninstall()).toEqual({ value: true, problems: [] });
  expect(await extensionInJoomla(connector.identity).version()).toBeNull();
});

it("gives back, when it is removed, a key that Rebuild dropped while it wasn't running", async () => {
  const { site, key, feedUrl } = await siteWithKey("slipasleep");
  await sql(`UPDATE #__extensions SET enabled = 0 WHERE element = '${connector.identity.element}'`);
  await site.rebuild();
  await extensionInJoomla(connector.identity).uninstall();
  expect(await site.updateSites()).toEqual([{ location: feedUrl, query: queryOf(key) }]);
});

// With two servers in a manifest, every Joomla does what 4.4 does with one.
it("leaves one update site, with the key, where Joomla adds a second for a changed URL", async () => {
  const [other, feedUrl] = [await otherServer(), `${server.url}/streams/slipdouble.xml`];
  const feeds = (version: string) => [`${feedUrl}?installed=${version}`, `${other.url}/streams/x.xml`];
  const { site, key, build } = await siteWithKey("slipdouble", { feeds });
  expect(await site.install(await build("1.1.0"))).toEqual([]);
  const foreign = { location: `${other.url}/streams/x.xml`, query: "" };
  expect(await site.updateSites()).toEqual([foreign, said(feedUrl, "1.1.0", key)]);
});

it("names no version to feeds of which only one can be the package's own", async () => {
  const feeds = () => ["slipmany", "slipmanychild"].map((alias) => `${server.url}/streams/${alias}.xml`);
  const { site } = await siteWithKey("slipmany", { feeds });
  expect((await site.updateSites()).map(({ location }) => /installed=|site=/.exec(location)?.[0])).toEqual([
    "site=",
    "site=",
  ]);
});

it("names no version to the several feeds of a module either", async () => {
  await installInJoomla(connector, { host });
  const servers = ["a", "b"].map((name) => `<server type="extension" name="x">${server.url}/${name}.xml</server>`);
  const extraXml = `<updateservers>${servers.join("")}</updateservers>`;
  const site = await installInJoomla(await buildPackage({ type: "module", name: "slipmodule", extraXml }), { host });
  expect((await site.updateSites()).map(({ location }) => location)).toEqual(
    ["a", "b"].map((name) => `${server.url}/${name}.xml?site=${host}&dummy=my.xml`),
  );
});

it("skips no required release of a package that lists several feeds", async () => {
  await (await paidProduct(server, "slipstepchild")).publish("0.1.0");
  const feeds = () => ["slipsteps", "slipstepchild"].map((alias) => `${server.url}/streams/${alias}.xml`);
  const product = await paidProduct(server, "slipsteps", { connector, feeds });
  await product.publish("1.5.0", { required: true });
  await product.publish("2.0.0");
  const site = await installInJoomla(await product.build("1.0.0"), { host });
  await site.enterDownloadId((await product.sell()).key);
  for (const version of ["1.5.0", "2.0.0"]) {
    await site.findUpdates();
    expect([await site.update(), await site.version()]).toEqual([{ updated: true, problems: [] }, version]);
  }
});

// Two servers in the new manifest make this Joomla keep the old update site, as 4.4 does with one.
it.each([false, true])("takes a key along from a server that a release has left (still named: %s)", async (stays) => {
  const [name, old] = [`slipleft${stays}`, `${(await otherServer()).url}/streams/old.xml`];
  const [feed, second] = [`${server.url}/streams/${name}.xml`, `${server.url}/streams/second.xml`];
  const feeds = (version: string) => (version === "1.0.0" ? [old] : [feed, stays ? old : second]);
  const { site, key, build } = await siteWithKey(name, { feeds });
  expect(await site.install(await build("1.1.0"))).toEqual([]);
  const moved = (await site.updateSites()).find(({ location }) => location.startsWith(feed));
  expect(moved.query).toBe(stays ? "" : queryOf(key));
});

it("adds nothing to an address that only starts like its server's", async () => {
  const feeds = () => [
    `${server.url}0/x.xml`,
    `${server.url}@127.0.0.1:1/x.xml`,
    `http://127.0.0.1:1/?${server.url}/x.xml`,
  ];
  const { site } = await siteWithKey("slipalike", { feeds });
  expect((await site.updateSites()).map(({ location }) => location)).toEqual(feeds());
});

it("tells another server nothing, even when the extension moves there", async () => {
  const other = await otherServer((url) => offerOf("slipmove", `${url}/x.zip`));
  const feeds = (version: string) => [`${version === "1.0.0" ? server.url : other.url}/streams/slipmove.xml`];
  const { site, build, key } = await siteWithKey("slipmove", { feeds });
  await site.install(await build("1.1.0"));
  await site.findUpdates();
  await site.update();
  // Joomla itself sends the key with a download.
  expect(other.asked).toEqual(["/streams/slipmove.xml", "/streams/slipmove.xml", `/x.zip?${queryOf(key)}`]);
});

it("lives beside the connector of another vendor of the same name", async () => {
  const [ours, other] = [await siteWithKey("slipours"), await otherServer()];
  const theirFeed = `${other.url}/streams/sliptheirs.xml`;
  const theirs = await siteWithKey("sliptheirs", {
    connector: await buildConnector(server, undefined, ["--url", other.url]),
    feeds: () => [theirFeed],
  });
  await ours.site.rebuild();
  expect(await ours.site.updateSites()).toEqual([said(ours.feedUrl, "1.0.0", ours.key)]);
  expect(await theirs.site.updateSites()).toEqual([said(theirFeed, "1.0.0", theirs.key)]);
});

it.each([String.raw`O'Neil "x" \ $y %s */`, "株式会社"])("works for the vendor %s", async (vendor) => {
  const odd = await buildConnector(server, vendor);
  const { site, key, feedUrl } = await siteWithKey(`slipodd${vendor.length}`, { connector: odd });
  expect(await site.rebuild()).toEqual([]);
  expect(await site.updateSites()).toEqual([said(feedUrl, "1.0.0", key)]);
});

it("serves an extension that was installed before it, and one that is installed again", async () => {
  const { site, key, feedUrl, build } = await siteWithKey("slipearlier", { connector: undefined });
  await installInJoomla(connector, { host });
  expect(await site.updateSites()).toEqual([said(feedUrl, "1.0.0", key)]);
  await site.uninstall();
  await site.install(await build("1.0.1"));
  expect(await site.updateSites()).toEqual([said(feedUrl, "1.0.1", key)]);
});

it("updates through a collection, to which it names no version, and skips no required release", async () => {
  await installInJoomla(connector, { host });
  const product = await paidProduct(server, "sliplisted");
  const updateServer = { url: `${server.url}/updates.xml`, type: "collection" } as const;
  const built = await buildPackage({ type: "package", name: "sliplisted", version: "1.0.0", dlid: true, updateServer });
  const [site, { key }] = [await installInJoomla(built, { host }), await product.sell()];
  await site.enterDownloadId(key);
  expect((await site.updateSites())[0].location).toBe(`${updateServer.url}?site=${host}&dlid=${key}&dummy=my.xml`);
  await product.publish("1.1.0", { required: true });
  await product.publish("2.0.0");
  await site.findUpdates();
  expect([await site.update(), await site.version()]).toEqual([{ updated: true, problems: [] }, "1.1.0"]);
});

it("lets an update go on when its own code fails", async () => {
  const { site, publish, key } = await siteWithKey("slipbroken");
  const path = join(joomlaRoot(), "plugins/system", connector.identity.element, "src/UpdateSites.php");
  await writeFile(path, (await readFile(path, "utf8")).replace("SELECT extension_id", "SELECT no_such_column"));
  await publish("1.1.0");
  await site.findUpdates();
  const { updated, problems } = await site.update();
  expect(problems).toEqual([expect.stringContaining("no_such_column")]);
  expect([updated, await site.version()]).toEqual([true, "1.1.0"]);
  expect(await site.updateSites()).toMatchObject([{ query: queryOf(key) }]);
});

it("asks for a reason only after a refusal, and gives up on a silent server", async () => {
  const other = await otherServer((url) => offerOf("slipsilent", `${url}/x.zip`));
  const { site, key } = await siteWithKey("slipsilent", {
    connector: await buildConnector(server, "Silent", ["--url", other.url]),
    feeds: () => [`${other.url}/streams/slipsilent.xml`],
  });
  await site.findUpdates();
  const { problems } = await site.update();
  expect(problems).toEqual([
    expect.stringContaining("403"),
    expect.stringContaining("timed out"),
    expect.stringContaining("Failed to download"),
  ]);
  expect(other.asked.slice(2)).toEqual([
    `/x.zip?installed=1.0.0&site=${host}&${queryOf(key)}`,
    `/streams/slipsilent/status?version=2.0.0&installed=1.0.0&site=${host}&dlid=${key}`,
  ]);
});

it("on Joomla's own pages, keeps a key that was written straight to the table through Rebuild", async () => {
  const { site, feedUrl, sell, key: firstKey } = await siteWithKey("slippages");
  const siteUrl = await serveJoomla();
  const page = "/administrator/index.php?option=com_installer&view=updatesites";
  expect((await visitorOf(siteUrl).open("/")).status).toBe(200);
  await visitorOf(siteUrl).open(page);
  expect(await site.updateSites(), "after a stranger's visit").toEqual([said(feedUrl, "1.0.0", firstKey)]);

  const [administrator, { key }] = [await signInAsAdministrator(siteUrl), await sell()];
  await sql(`UPDATE #__update_sites SET extra_query = '${queryOf(key)}' WHERE name = 'slippages'`);
  expect((await administrator.open(page, { task: "updatesites.rebuild" })).html).toContain("have been rebuilt");
  expect(await site.updateSites()).toEqual([said(feedUrl, "1.0.0", key, "127.0.0.1")]);
});
