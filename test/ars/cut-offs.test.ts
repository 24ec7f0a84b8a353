import { beforeAll, expect, it } from "vitest";
import { useServer } from "../support/server.js";
import { download, importSite, itemUrl, runImport } from "./import-site.js";
import { gallerySite, key, keyOf, user } from "./site-dump.js";

const server = useServer();
const PRO = "gallery-1.1.0-pro.zip";
const confirmed = { flags: ["--confirm"] };
const answerTo = (row) => download(server, itemUrl(22, keyOf(row)));

async function customer(id) {
  const fields = "entitlements { nodes { id } } downloadIds { nodes { id key } }";
  return (await server.query(`{ customers(filter: { search: "${user(id).email}" }) { nodes { ${fields} } } }`))
    .customers.nodes[0];
}

beforeAll(() => importSite(server, gallerySite(), { ownProcess: true }));

it.each([
  ["no keys", { ars_dlidlabels: [] }, "cut off 4 of the 4 working Download IDs"],
  ["no members of groups", { user_usergroup_map: [] }, "revoke 3 of the 3 entitlements"],
  ["nobody registered", { user_usergroup_map: [] }, "would now shut out 3 of the 4 users"],
  ["no view levels", { viewlevels: [] }, 'View level 2 was "registered", and would now let nobody in'],
  ["every user blocked", { users: [101, 102, 103, 104].map((id) => user(id, { block: 1 })) }, "cut off 4 of the 4"],
])("asks before it takes a dump with %s", async (_, tables, message) => {
  const { code, stderr } = await runImport(server, { ...gallerySite(), ...tables });
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(stderr).toContain("add --confirm");
  expect(await answerTo(1)).toBe(PRO);
});

it("says so in a dry run, beside the report", async () => {
  const site = { ...gallerySite(), ars_dlidlabels: [] };
  const { code, stdout } = await runImport(server, site, { flags: ["--dry-run", "--json"] });
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    errors: [{ code: "CONFIRMATION_REQUIRED" }],
    counts: { downloadIds: { withdrawn: 5 } },
  });
});

it("brings back what it cut off when the rows return, but not what was cut off here", async () => {
  const { downloadIds } = await customer(101);
  await server.update("downloadId", downloadIds.nodes.find((row) => row.key === keyOf(5)).id, { enabled: false });
  await importSite(server, { ...gallerySite(), ars_dlidlabels: [], user_usergroup_map: [] }, confirmed);
  expect(await answerTo(1)).toBe("disabled-key");
  await server.act("entitlementRevoke", { id: (await customer(102)).entitlements.nodes[0].id });

  await importSite(server, gallerySite());
  expect(await Promise.all([1, 5, 2].map(answerTo))).toEqual([PRO, "disabled-key", "not-entitled"]);
});

it("deletes no key that ARS had, when another takes its place", async () => {
  const withKey = (row) => {
    const site = gallerySite();
    return { ...site, users: [...site.users, user(106)], ars_dlidlabels: [...site.ars_dlidlabels, row] };
  };
  await importSite(server, withKey(key(7, 106, { published: 0 })));
  await importSite(server, withKey(key(7, 106, { dlid: keyOf(8) })));
  expect((await customer(106)).downloadIds.nodes.map((row) => row.key)).toEqual([keyOf(7), keyOf(8)]);
});
