import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { buildPackage } from "../../test/support/packages.js";
import type { Slipway } from "../slipway.js";

export const sizes = { small: { categories: 20, customers: 1000 }, large: { categories: 200, customers: 100_000 } };
export type Size = (typeof sizes)["small"];

const RELEASES = 50;
const EDITIONS = ["core", "pro", "extras"];
const ENVIRONMENTS = ["joomla/4.4", "joomla/5", "php/8.1"];

export const times = <Value>(count: number, make: (index: number) => Value) =>
  Array.from({ length: count }, (_, index) => make(index));
const digest = (algorithm: string, text: string) => createHash(algorithm).update(text).digest("hex");
const versionOf = (index: number) => `${Math.floor(index / 10) + 1}.${index % 10}.0`;
const NEWEST = versionOf(RELEASES - 1);

export const keyOf = (customer: number) => digest("md5", `key ${customer}`);

export function streamsOf({ categories }: Size) {
  return times(categories, (index) => `product-${index}`).flatMap((category) =>
    EDITIONS.map((edition) => {
      const name = `${category.replace("-", "")}${edition}`;
      return {
        category,
        name,
        alias: `${category}-${edition}`,
        newestPath: `/download/${category}/${NEWEST}/pkg_${name}-${NEWEST}.zip`,
      };
    }),
  );
}

export async function importRows(server: Slipway, entity: string, rows: object[], options = {}) {
  const { id } = await upload(server, "rows.json", JSON.stringify(rows));
  await server.runImport({ entity, uploadId: id, options });
}

async function upload(server: Slipway, filename: string, body: Buffer | string) {
  return JSON.parse(await (await server.request(`/uploads/${filename}`, { method: "PUT", body })).text());
}

export async function publish(server: Slipway, files: { filename: string; bytes: Buffer }[], input: object) {
  const uploads = await Promise.all(files.map(({ filename, bytes }) => upload(server, filename, bytes)));
  const { packagePublish } = await server.graphql(
    "mutation ($input: PackagePublishInput!) { packagePublish(input: $input) { userErrors { message } } }",
    { input: { ...input, files: uploads.map(({ id }) => ({ uploadId: id })) } },
  );
  assert.deepEqual(packagePublish.userErrors, []);
}

/** Every item is paid. History is imported as links, and each newest release, which sites download, is stored. */
export async function fillCatalogue(server: Slipway, size: Size) {
  const streams = streamsOf(size);
  const categories = [...new Set(streams.map(({ category }) => category))];
  const history = times(RELEASES - 1, versionOf);
  const notes = "<ul><li>Fixed the sorting of long lists.</li><li>Works with the newest Joomla.</li></ul>";

  await importRows(server, "ACCESS_LEVELS", [{ alias: "pro", title: "Pro" }]);
  await importRows(
    server,
    "CATEGORIES",
    categories.map((alias) => ({ alias, title: alias })),
  );
  await importRows(
    server,
    "STREAMS",
    streams.map(({ category, alias, name }) => ({
      category,
      alias,
      name: alias,
      type: "package",
      element: `pkg_${name}`,
      pattern: `pkg_${name}-*.zip`,
    })),
  );
  await importRows(
    server,
    "RELEASES",
    categories.flatMap((category) =>
      history.map((version) => ({ category, version, notes, status: "published", released_at: "2024-01-01" })),
    ),
  );
  const items = streams.flatMap(({ category, name }) =>
    history.map((version) => {
      const filename = `pkg_${name}-${version}.zip`;
      const terms = { environments: ENVIRONMENTS.join(), access_level: "pro", sha256: digest("sha256", filename) };
      return { category, version, filename, url: `https://cdn.example.com/${filename}`, ...terms };
    }),
  );
  await importRows(server, "ITEMS", items);
  for (const category of categories) {
    const editions = streams.filter((stream) => stream.category === category);
    const files = await Promise.all(
      editions.map(({ name }) => buildPackage({ type: "package", name, version: NEWEST, dlid: true })),
    );
    await publish(server, files, { category, notes });
  }

  const buyers = times(size.customers, (index) => `buyer-${index}@example.com`);
  await importRows(
    server,
    "CUSTOMERS",
    buyers.map((email) => ({ email })),
  );
  await importRows(
    server,
    "DOWNLOAD_IDS",
    buyers.map((customer, index) => ({ customer, key: keyOf(index), primary: true })),
  );
  await importRows(
    server,
    "ENTITLEMENTS",
    buyers.map((customer) => ({ customer, access_level: "pro", expires_at: "2100-01-01", max_sites: 3 })),
  );

  const bytes = createHash("shake256", { outputLength: 1024 * 1024 }).digest();
  await publish(server, [{ filename: "manual.pdf", bytes }], {
    category: "manuals",
    version: "1.0",
    accessLevel: "public",
  });
}
