// Small catalogues, built through the API. Names are numbered, so that tests can share a server.
import type { Client } from "./client.js";

let serial = 0;
export const unique = (stem: string) => `${stem}-${++serial}`;

/** A category with one stream, and a way to publish link items in it, which are public unless a test says otherwise. */
export async function createProduct(client: Client, categoryInput = {}) {
  const alias = unique("product");
  const category = await client.create("category", { title: alias, alias, ...categoryInput });
  const stream = await client.create("updateStream", {
    categoryId: category.id,
    name: alias,
    alias,
    type: "PACKAGE",
    element: `pkg_${alias}`,
    pattern: "*.zip",
  });

  async function publish(version: string, itemInput = {}, releaseInput = {}) {
    const release = await client.create("release", { categoryId: category.id, version, ...releaseInput });
    const url = `https://cdn.example.com/pkg_${alias}-${version}.zip`;
    const input = { releaseId: release.id, url, environments: ["joomla/5"], accessLevel: "public", ...itemInput };
    const { item } = await client.act("itemCreate", { input, confirm: true }, "item { id downloadUrl }");
    await client.act("releasePublish", { id: release.id });
    return { release, item, url };
  }

  return { alias, category, stream, publish, latestUrl: `/streams/${alias}/download` };
}

export async function createLevel(client: Client, includes: string[] = []) {
  const alias = unique("level");
  await client.create("accessLevel", { alias, title: alias, includes });
  return alias;
}

/** A customer, entitled to `accessLevel` if one is given. */
export async function createCustomer(client: Client, accessLevel?: string, terms = {}) {
  const email = `${unique("buyer")}@example.com`;
  const { id, primaryDownloadId } = await client.create("customer", { email }, "primaryDownloadId { id key }");
  const entitlement = accessLevel && (await client.create("entitlement", { customerId: id, accessLevel, ...terms }));
  return { id, email, key: primaryDownloadId.key, keyId: primaryDownloadId.id, entitlement };
}
