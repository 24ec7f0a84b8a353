import { beforeAll, describe, expect, it } from "vitest";
import { buildPackage } from "../support/packages.js";
import { useServer } from "../support/server.js";
import { download, importSite, itemUrl, runImport, streamUrl, versionsFor } from "./import-site.js";
import { fileItem, gallerySite, key, keyOf, member, release, sha256, siteFiles, user } from "./site-dump.js";

const server = useServer();
let report;

/** What years of use leave in ARS. */
function untidySite() {
  const site = gallerySite();
  const inStream = { updatestream: 8, environments: "[2]" };
  site.ars_categories.push(
    { id: 2, title: "Nightly", alias: "Nächtlich", type: "bleedingedge", directory: "/home/site/nightly" },
    { id: 3, title: "Escape", alias: "escape", directory: "repo/../.." },
  );
  Object.assign(site.ars_autoitemdesc[0], { show_unauth_links: 1, redirect_unauth: "https://shop.example.com/" });
  site.ars_environments.push(
    { id: 5, xmltitle: "mysql/5.7" },
    { id: 6, xmltitle: "joomla/3\\.(9|10)" },
    { id: 7, xmltitle: "joomla/(" },
  );
  site.ars_releases.push(
    release(14, "1.2 beta 2", { maturity: "beta", created: "2999-01-01 00:00:00" }),
    release(15, "1.1.0", { published: 0, created: "0000-00-00 00:00:00" }),
    release(16, "0.1", { category_id: 2 }),
    release(17, "1.0", { category_id: 3 }),
    release(18, "9.0", { category_id: 99 }),
  );
  site.ars_items.push(
    fileItem(30, 11, "plg-1.0.0.zip", { ...inStream, environments: "[5,6,7]", sha256: sha256("other") }),
    fileItem(31, 12, "plg-1.1.0.zip", inStream),
    fileItem(32, 14, "", { ...inStream, type: "link", url: "https://cdn.example.com/get?id=1", sha256: "abc" }),
    fileItem(33, 16, "0.1/plg.zip", inStream),
    fileItem(34, 13, "gallery-extra-pro.zip", { access: 77 }),
    fileItem(35, 17, "site.sql"),
    fileItem(36, 12, "old/gallery-1.1.0-core.zip"),
    fileItem(37, 12, "mod.zip", { updatestream: 9, sha256: null }),
  );
  site.ars_updatestreams.push(
    { id: 8, name: "Maps & More", alias: "maps", type: "plugins", element: "plg_system_maps", client_id: 1 },
    { id: 9, name: "Module", alias: "maps", type: "modules", element: "mod_wrong" },
  );
  site.users.push(user(106, { email: "USER101@example.com" }));
  site.user_usergroup_map.push(...member(106, 2));
  site.ars_dlidlabels.push(key(7, 106), key(8, 106, { primary: 0, dlid: keyOf(1) }), key(9, 999));
  return site;
}

async function untidyFiles() {
  const absent = ["repo/gallery/plg-1.1.0.zip", "repo/../../site.sql", "/home/site/nightly/0.1/plg.zip"];
  const files = Object.fromEntries(Object.entries(siteFiles(untidySite())).filter(([path]) => !absent.includes(path)));
  const { bytes } = await buildPackage({ type: "module", name: "maps", version: "1.1.0" });
  return { ...files, "nightly/0.1/plg.zip": "0.1/plg.zip", "repo/gallery/mod.zip": bytes };
}

describe("an untidy site", () => {
  beforeAll(async () => {
    const field = await server.create("fieldDefinition", {
      recordKind: "CUSTOMER",
      key: "vat",
      label: "VAT",
      type: "text",
      required: true,
    });
    const refused = await runImport(server, untidySite(), { files: await untidyFiles() });
    expect([refused.code, refused.stderr]).toEqual([1, expect.stringMatching(/Nothing was imported.\nUser 101: /)]);
    expect(await server.query("{ categories { totalCount } }")).toEqual({ categories: { totalCount: 0 } });
    await server.act("fieldDefinitionDelete", { id: field.id });
    report = await importSite(server, untidySite(), { files: await untidyFiles() });
  });

  it("reports missing files, and reads none outside the site", async () => {
    expect(report.missingFiles).toEqual([
      expect.stringContaining("Item 31 (plg-1.1.0.zip"),
      expect.stringContaining("Item 35"),
    ]);
    expect(await download(server, itemUrl(35))).toBe(404);
    expect(await download(server, itemUrl(33))).toBe("0.1/plg.zip");
    expect(report.feedDifferences).toContain("Stream 8 (Maps & More) no longer lists 1.1.0, 0.1.");
  });

  it("keeps what an item default shows to people without access", async () => {
    const { itemDefaults } = await server.query("{ itemDefaults { nodes { showLinksWithoutAccess noAccessUrl } } }");
    expect(itemDefaults.nodes).toEqual([{ showLinksWithoutAccess: true, noAccessUrl: "https://shop.example.com/" }]);
  });

  it("reports checksums that differ, and publishes the file's own", async () => {
    expect(report.differingChecksums).toEqual([
      expect.stringMatching(/^Item 30 .* another sha256/),
      expect.stringMatching(/^Item 32 .* malformed/),
    ]);
    expect(await server.text(streamUrl(8))).toContain(sha256("plg-1.0.0.zip"));
  });

  it("reports the streams that Joomla could never have matched, and mends what it can", async () => {
    expect(report.unmatchableStreams).toEqual([
      expect.stringContaining("It is now the plugin system/maps."),
      expect.stringContaining('The "&" in its name'),
      expect.stringContaining("its latest package is the site module mod_maps"),
    ]);
    expect(await server.text(streamUrl(8))).toContain(
      "<element>maps</element><type>plugin</type><folder>system</folder><client>site</client>",
    );
  });

  it("keeps the offers of patterns, odd versions, dates to come and items with no environment", async () => {
    const xml = await server.text(streamUrl(8));
    expect([versionsFor(xml, "3.10.12"), versionsFor(xml, "5.2.0")]).toEqual([["1.0.0"], ["1.2-beta-2"]]);
    expect(xml).not.toContain("supported_databases");
    expect(xml).toContain("/1.2-beta-2/get.zip<");
  });

  it("offers a package of another extension only once its stream is mended", async () => {
    const offered = async () => versionsFor(await server.text(streamUrl(9)), "5.3.4");
    expect(await offered()).toEqual([]);
    const { updateStreams } = await server.query(
      '{ updateStreams(filter: { element: "mod_wrong" }) { nodes { id } } }',
    );
    await server.update("updateStream", updateStreams.nodes[0].id, { element: "mod_maps" });
    expect(await offered()).toEqual(["1.1.0"]);
  });

  it("keeps an item out of a stream that ARS didn't have it in, though its name fits", async () => {
    const xml = await server.text(streamUrl(7));
    expect(xml).toContain("/gallery-2.0.0.b1-pro.zip<");
    expect(xml).not.toContain("gallery-extra-pro.zip");
    const { items } = await server.query(`{ items(filter: { search: "gallery-extra-pro.zip" }) {
      nodes { published release { version } updateStreams { alias } } } }`);
    expect(items.nodes).toEqual([{ published: true, release: { version: "2.0.0.b1" }, updateStreams: [] }]);
  });

  it("lets nobody into a level that can't be resolved", async () => {
    expect(report.unresolvedLevels).toEqual([expect.stringContaining("View level 77 is not in the dump")]);
    expect(await download(server, itemUrl(34, keyOf(1)))).toBe("not-entitled");
  });

  it("keeps two files of one name apart", async () => {
    expect(await download(server, itemUrl(36))).toBe("old/gallery-1.1.0-core.zip");
    expect(await download(server, itemUrl(24))).toBe("gallery-1.1.0-core.zip");
  });

  it("keeps two users of one address apart", async () => {
    expect(await download(server, itemUrl(22, keyOf(7)))).toBe("not-entitled");
  });

  it("puts no address and no key in the report", () => {
    expect(JSON.stringify(report)).not.toMatch(/example\.com|[0-9a-f]{32}/);
  });

  it("sets nothing that would prune a bleeding-edge category", async () => {
    const { categories } = await server.query(
      '{ categories(filter: { search: "Nightly" }) { nodes { bleedingEdge keepReleases keepDays } } }',
    );
    expect(categories.nodes).toEqual([{ bleedingEdge: true, keepReleases: null, keepDays: null }]);
  });

  it("adds a file that has turned up, closes what ARS has closed, and changes nothing else", async () => {
    const site = untidySite();
    site.viewlevels[1].rules = "[10]";
    const { counts } = await importSite(server, site, { files: { "repo/gallery/plg-1.1.0.zip": "plg-1.1.0.zip" } });
    expect([counts.items.added, counts.items.updated, counts.releases.updated, counts.streams.updated]).toEqual([
      1, 1, 0, 0,
    ]);
    expect(await download(server, itemUrl(31))).toBe("plg-1.1.0.zip");
    expect(await download(server, itemUrl(25, keyOf(4)))).toBe("not-entitled");
    expect(await download(server, itemUrl(25, keyOf(1)))).toBe("https://cdn.example.com/manual.pdf");
  });
});
