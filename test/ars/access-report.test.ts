import { describe, expect, it } from "vitest";
import { useServer } from "../support/server.js";
import { download, importSite, itemUrl, runImport } from "./import-site.js";
import { fileItem, gallerySite, key, keyOf, member, siteFiles, user } from "./site-dump.js";

const PRO = "gallery-1.1.0-pro.zip";
const dryRun = { flags: ["--dry-run"] };

/** Each change as our answer, the keys' rows (0 for no key) and the items. */
const changesOf = ({ accessCheck }) =>
  accessCheck.changes.map(({ here, guests, keys, items }) => [
    here,
    [...(guests ? [0] : []), ...keys.map(({ id }) => id)].sort(),
    items.map(({ id }) => id),
  ]);

describe("every key against every item", () => {
  const server = useServer();

  it("names the blocked user, whom ARS still served, and the levels", async () => {
    const { stdout } = await runImport(server, { ...gallerySite(), menu: undefined }, dryRun);
    expect(stdout).toContain("Tried 6 keys against 5 items");
    expect(stdout).toContain(
      "- 1 key (in ARS's rows 3, of users 103): allowed in ARS and blocked-customer here, for 4 items: gallery-1.0.0-pro.zip (21),",
    );
    expect(stdout).toContain('View level 10 (Subscribers) is the access level "subscribers".');
    expect(stdout).toContain('A new buyer must be given:\n- "subscribers" for 3 items');
    expect(stdout).toContain("the dump lacks the table menu");
  });

  it("finds a missing file, a level for guests only, and a key that ARS would not have taken", async () => {
    const site = { ...gallerySite(), users: [user(101), user(104)] };
    const files = siteFiles(site);
    site.viewlevels.push({ id: 5, title: "Guest", rules: "[9]" });
    site.ars_items[3].access = 5;
    site.ars_items.push(fileItem(26, 12, "lost.zip"));
    site.ars_dlidlabels = [key(1, 101), key(4, 104, { dlid: "twenty-characters-ok" })];
    expect(changesOf(await importSite(server, site, { ...dryRun, files }))).toEqual([
      ["not-found", [], [26]],
      ["allowed", [1], [24]],
      ["allowed", [4], [25]],
    ]);
  });

  it("foretells what the server answers after changes made here", async () => {
    const site = gallerySite();
    await importSite(server, site);
    const { customers } = await server.query("{ customers { nodes { id email entitlements { nodes { id } } } } }");
    const customer = (id) => customers.nodes.find(({ email }) => email === user(id).email);
    const lapsed = { expiresAt: "2024-02-15T00:00:00Z", keepsPastReleases: true };
    await server.update("entitlement", customer(101).entitlements.nodes[0].id, lapsed);
    await server.create("entitlement", { customerId: customer(104).id, accessLevel: "subscribers" });

    const changes = changesOf(await importSite(server, site, dryRun));
    expect(changes).toEqual([
      ["expired", [1, 5], [23]],
      ["blocked-customer", [3], [21, 22, 23, 25]],
      ["allowed", [4], [21, 22, 23]],
    ]);
    expect(await download(server, itemUrl(22, keyOf(1)))).toBe(PRO);
    expect(await download(server, itemUrl(23, keyOf(1)))).toBe("expired");
  });
});

describe("a key holder outside the group Registered", () => {
  const server = useServer();

  function siteWith(...groups) {
    const site = gallerySite();
    site.ars_categories[0].access = 2;
    site.usergroups.push({ id: 12, parent_id: 1, title: "Partners" });
    site.viewlevels[2].rules = "[10,12]";
    site.user_usergroup_map = [
      ...site.user_usergroup_map.filter((row) => row.user_id !== 104),
      ...member(104, ...groups),
    ];
    return site;
  }

  it("leaves a new buyer needing both levels where a subscriber lacks the free one, and says so", async () => {
    const report = await importSite(server, siteWith(12), dryRun);
    expect(report.newBuyers).toEqual([
      '"registered-2" and "subscribers" for 3 items, such as gallery-2.0.0.b1-pro.zip.',
      '"registered-2" for 2 items, such as manual.pdf.',
    ]);
  });

  it("otherwise takes nothing from a buyer, and gives the holder nothing", async () => {
    await importSite(server, siteWith(2));
    const buyer = await server.create("customer", { email: "buyer@example.com" }, "primaryDownloadId { key }");
    await server.create("entitlement", { customerId: buyer.id, accessLevel: "subscribers" });

    const report = await importSite(server, siteWith(9));
    expect(report.accessLevels.slice(1)).toEqual([
      expect.stringMatching(
        /^View level 2 \(Registered\) is the access level "registered-2"\..* not the level: 104\.$/,
      ),
      'View level 10 (Subscribers) is the access level "subscribers". It includes "registered-2".',
    ]);
    expect(report.newBuyers[0]).toMatch(/^"subscribers" for 3 items/);
    expect(await download(server, itemUrl(22, buyer.primaryDownloadId.key))).toBe(PRO);
    expect(await download(server, itemUrl(24, keyOf(4)))).toBe("not-entitled");
  });

  it("drops the level, which opens its files to every customer, once the holder is back in the group", async () => {
    const { counts } = await importSite(server, siteWith(2), { flags: ["--confirm"] });
    expect(counts.entitlements.withdrawn).toBe(3);
    expect(await download(server, itemUrl(24, keyOf(4)))).toBe("gallery-1.1.0-core.zip");
  });
});
