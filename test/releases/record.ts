// Records what this version promises, for `npm run record-release`.
import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parse, print, printSchema, visit } from "graphql";
import { expect, it } from "vitest";
import { schema } from "../../src/api/graphql/schema.js";
import { ArchiveReader } from "../../src/operations/backup/archive-reader.js";
import { importSite, itemUrl, streamUrl } from "../ars/import-site.js";
import { gallerySite, keyOf } from "../ars/site-dump.js";
import { createFixture } from "../api/doors/fixture.js";
import { signIn, signInLink } from "../delivery/pages/shop.js";
import { CI_SETTINGS, trustedRepository } from "../integrations/ci/ci-world.js";
import { FREE } from "../publishing/vendor.js";
import { order } from "../integrations/shops/events/woocommerce.js";
import { connectShop, customerOf } from "../integrations/shops/shop.js";
import { createCustomer } from "../support/catalogue.js";
import { useMailbox } from "../support/mailbox.js";
import { buildPackage } from "../support/packages.js";
import { newFolder } from "../support/places.js";
import { addWebhook, startReceiver } from "../support/receiver.js";
import { onPostgres } from "../support/requirements.js";
import { publishFile } from "../support/stored-files.js";
import { archiveNames, recordInstallation } from "./installation.js";
import { migrationChecksums, outcomeOf, publicNames, RELEASES, versionsAt } from "./snapshot.js";

const mailbox = useMailbox();
/** Only an upgrade or a restore fills these. */
const EMPTY_ON_A_NEW_SERVER = ["former_defaults", "restore_hold"];
const AWKWARD = `Café & "quotes" \\ ]]> <b> 😀`;

/** Puts rows in every table, and answers with the requests that later versions must answer alike. */
async function fill(server) {
  const { ids, callers, limited } = await createFixture(server);
  await importSite(server, gallerySite());
  await server.act("settingsUpdate", { input: { name: AWKWARD, renewalUrl: "https://shop.example.com/" } });
  await server.act("arsDirectorySet", { categoryId: ids.category, directory: "builds" });
  await server.act("updateStreamPathAttach", { id: ids.updateStream, path: "/old/hidden.xml" });

  const { filename, bytes } = await buildPackage({ type: "package", version: "1.2.3", dlid: true });
  const cwd = await newFolder();
  await writeFile(join(cwd, filename), bytes);
  await writeFile(join(cwd, "notes.md"), AWKWARD);
  await writeFile(join(cwd, "CHANGELOG.md"), `## [1.2.3]\n\n### Fixed\n\n- ${AWKWARD}\n`);
  const flags = ["--env", "joomla/5", "--access-level", "pro", "--notes", "notes.md", "--changelog", "CHANGELOG.md"];
  expect(await server.cli(["publish", filename, ...flags], { cwd })).toMatchObject({ code: 0 });

  await server.text("/streams/example.xml?installed=1.2.3");
  await server.create("release", {
    categoryId: ids.category,
    version: "2.0.0",
    rollout: 25,
    required: true,
    audience: "pro",
  });

  const { x, job } = await trustedRepository(server);
  await x.publish(x.build("1.0.0"), FREE, (await job()).client);

  const { link } = await publishFile(server, "paid.zip", "the paid file", "pro");
  const paying = await createCustomer(server, "pro");
  const lapsed = await createCustomer(server, "pro", {
    startsAt: "2020-01-01T00:00:00Z",
    expiresAt: "2021-01-01T00:00:00Z",
  });
  const webhook = await addWebhook(server, (await startReceiver()).url, ["entitlement.expiring"]);
  await server.act("mailSettingsUpdate", { input: { welcome: false } });
  await createCustomer(server, "pro", { expiresAt: new Date(server.now() + 86_400_000).toISOString() });
  server.passTime(60_000);
  await server.jobRunner.runDue();
  // So that a later version that opens this backup calls nobody.
  await server.update("webhook", webhook.id, { enabled: false });
  await signIn(server, paying.email);
  await signInLink(server, lapsed.email);
  const input = { entity: "CUSTOMERS", text: "email\nnot an address" };
  await server.mutate("catalogueImport", { input });

  const shop = await connectShop(server, "WOOCOMMERCE");
  const buyers = ["kept@example.com", "erased@example.com"];
  await shop.send(...buyers.map((email, index) => order({ id: index + 1, at: server.now(), email, product: 3 })));
  await server.act("customerErase", { id: (await customerOf(server, buyers[1])).id });
  const fromArs = await server.query('{ customer(source: "ars", externalId: "104") { id } }');
  await server.act("customerErase", { id: fromArs.customer.id });

  return {
    tokens: [...Object.values(callers), limited].map(({ token }) => token),
    feeds: ["/streams/example.xml", "/old/hidden.xml", streamUrl(7)],
    downloads: [link, `${link}?dlid=${paying.key}`, `${link}?dlid=${lapsed.key}`, itemUrl(22, keyOf(1)), itemUrl(24)],
  };
}

async function promisesOf(server, { tokens: [token], feeds, downloads }) {
  const answers = async (paths, ask) =>
    Object.fromEntries(await Promise.all(paths.map(async (path) => [path, await ask(server, path)])));
  return {
    migrations: migrationChecksums(),
    embeddedPostgres: (await readFile(join(server.settings.SLIPWAY_DATA_DIR, "database/PG_VERSION"), "utf8")).trim(),
    token,
    feeds: await answers(feeds, versionsAt),
    downloads: await answers(downloads, outcomeOf),
    names: await publicNames(server),
  };
}

it("records this version", { timeout: 280_000 }, async () => {
  expect(onPostgres, "TEST_DATABASE_URL must name a PostgreSQL server").toBe(true);
  const { version } = JSON.parse(await readFile("package.json", "utf8"));
  const folder = join(RELEASES, version);
  expect(existsSync(folder), `${version} has been recorded already`).toBe(false);

  const settings = { ...CI_SETTINGS, ...mailbox.settings };
  let promises;
  const embedded = await recordInstallation("embedded", settings, async (server) => {
    const filled = await fill(server);
    promises = await promisesOf(server, filled);
    return filled;
  });
  const { tables } = await (await ArchiveReader.open(embedded.backup)).manifest();
  expect(
    tables.filter(({ name, rows }) => rows === 0 && !EMPTY_ON_A_NEW_SERVER.includes(name)).map(({ name }) => name),
    "Tables that fill() leaves empty",
  ).toEqual([]);
  const postgres = await recordInstallation("postgres", settings, fill);

  await mkdir(folder);
  const undescribed = visit(parse(printSchema(schema)), {
    enter: (node) => ("description" in node && node.description ? { ...node, description: undefined } : undefined),
  });
  await writeFile(join(folder, "schema.graphql"), `${print(undescribed)}\n`);
  await writeFile(join(folder, "promises.json"), `${JSON.stringify(promises, null, 2)}\n`);
  await writeFile(join(folder, "backup.tar.gz"), gzipSync(await readFile(embedded.backup)));
  await writeFile(join(folder, archiveNames.embedded), embedded.archive);
  await writeFile(join(folder, archiveNames.postgres), postgres.archive);
});
