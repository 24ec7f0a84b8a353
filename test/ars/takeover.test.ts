import { readFileSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { newFolder } from "../support/places.js";
import { useServer } from "../support/server.js";
import { importRows, tryImport } from "../transfer/transfers.js";
import { download, importSite, itemUrl, writeFiles } from "./import-site.js";
import { gallerySite, key, keyOf, member, user } from "./site-dump.js";

const server = useServer();
const PRO = "gallery-1.1.0-pro.zip";
const IDS = [201, 202, 203, 204, 205, 206];
const takeOverFromArs = true;

function site(subscribers = IDS) {
  return {
    ...gallerySite(),
    users: IDS.map((id) => user(id)),
    user_usergroup_map: IDS.flatMap((id) => member(id, subscribers.includes(id) ? 10 : 2)),
    ars_dlidlabels: IDS.map((id) => key(id, id)),
  };
}

const row = (id, end = "2090-01-01", status = "active") => `${user(id).email},subscribers,order-${id},${end},${status}`;
const file = (...rows) => ["customer,access_level,external_id,expires_at,status", ...rows].join("\n");
const answers = () => Promise.all(IDS.map((id) => download(server, itemUrl(22, keyOf(id)))));
const WHOLE = file(row(201), row(202), row(203, "2020-01-01"), row(204, "2090-01-01", "unpaid"));

async function followGuide(text, ...flags) {
  const [command] = /import entitlements .*--take-over-from-ars/.exec(
    readFileSync("docs/migrating-from-ars.md", "utf8"),
  );
  const cwd = await newFolder();
  await writeFiles(cwd, { "subscriptions.csv": text });
  const { code, stdout, stderr } = await server.cli([...command.split(" "), ...flags], { cwd });
  return { code, output: stdout + stderr };
}

beforeAll(async () => {
  await importSite(server, site());
  await server.create("entitlement", { customerEmail: user(206).email, accessLevel: "subscribers", source: "manual" });
});

it("leaves ARS's entitlements alone unless it is asked, and names the option", async () => {
  const options = { revokeMissing: true };
  const { counts, warnings } = await importRows(server, "ENTITLEMENTS", WHOLE, options, { dryRun: true });
  expect(counts.revoked).toBe(0);
  expect(warnings[0]).toMatchObject({ code: "OUTLASTED", message: expect.stringContaining("--take-over-from-ars") });
});

it.each([
  ["has no rows", file(), {}],
  ["may add nothing", WHOLE, { addNew: false }],
])("refuses to take over with a file that %s", async (_, text, options) => {
  const { userErrors } = await tryImport(
    server,
    "ENTITLEMENTS",
    text,
    { takeOverFromArs, ...options },
    { confirm: true },
  );
  expect(userErrors).toMatchObject([{ code: "INVALID" }]);
});

it("spares the customer of a rejected row, and other levels", async () => {
  const attempt = (text) =>
    importRows(server, "ENTITLEMENTS", text, { takeOverFromArs, skipInvalid: true }, { dryRun: true });
  const { log, warnings } = await attempt(`${WHOLE}\n${row(205, "soon")}`);
  expect(log.nodes.map(({ message }) => message)).toEqual([203, 204].map((id) => `${user(id).email} subscribers`));
  expect(warnings.at(-1).message).toContain('"subscribers" still have no end');
  await server.create("accessLevel", { alias: "other", title: "Other" });
  expect((await attempt(WHOLE.replaceAll("subscribers", "other"))).counts.revoked).toBe(0);
});

it("counts the users whose rows have no order among those who keep their access", async () => {
  const text = file(...[201, 202, 203].map((id) => row(id).replace(`order-${id}`, "")));
  const { counts } = await importRows(server, "ENTITLEMENTS", text, { takeOverFromArs }, { dryRun: true });
  expect(counts).toMatchObject({ updated: 3, revoked: 2 });
});

it("names those who would lose access, and asks before they are an unusual share", async () => {
  expect((await followGuide(WHOLE, "--dry-run")).output).toContain(user(205).email);
  expect(await followGuide(WHOLE)).toEqual({ code: 1, output: expect.stringMatching(/3 of the 6.*--confirm/) });
  expect(await answers()).toEqual(IDS.map(() => PRO));
});

it("lets the shop alone decide, also after the next dump", async () => {
  // One user's entitlement is withdrawn while the shop takes over, and Joomla has them again later.
  await importSite(server, site(IDS.filter((id) => id !== 203)));
  const { code, output } = await followGuide(WHOLE, "--confirm");
  expect([code, output]).toEqual([0, expect.not.stringContaining("past this end")]);
  const expected = [PRO, PRO, "expired", "not-entitled", "not-entitled", PRO];
  expect(await answers()).toEqual(expected);

  expect((await importSite(server, site())).entitlementsWithoutEnd).toBe(0);
  expect((await followGuide(WHOLE)).code).toBe(0);
  expect(await answers()).toEqual(expected);

  await followGuide(`${WHOLE}\n${row(205)}`);
  expect((await answers())[4]).toBe(PRO);
});

it("gives the old key back to a user with another address in the shop, once the two are merged", async () => {
  await followGuide(file(row(204).replace(user(204).email, "billing@example.com")));
  const idOf = async (email) => (await server.query(`{ customer(email: "${email}") { id } }`)).customer.id;
  await server.act("customerMerge", { id: await idOf("billing@example.com"), intoId: await idOf(user(204).email) });
  expect((await answers())[3]).toBe(PRO);
});
