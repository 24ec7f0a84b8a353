import type { Client } from "../../support/client.js";

type Values = Record<string, unknown>;

/** Defines a field whose label is its key. */
export function defineField(client: Client, recordKind: string, key: string, type: string, more: Values = {}) {
  return client.create("fieldDefinition", { recordKind, key, label: key, type, ...more });
}

/** A category with a stream, and one published release with one item. */
export async function publishProduct(client: Client, alias: string, inputs: Record<string, Values> = {}) {
  const category = await client.create("category", { title: alias, alias, ...inputs.category });
  const stream = { name: alias, alias, type: "COMPONENT", element: `com_${alias}`, pattern: "*.zip" };
  await client.create("updateStream", { categoryId: category.id, ...stream });
  const release = await client.create("release", { categoryId: category.id, version: "1.0.0", ...inputs.release });
  const item = await client.create("item", {
    releaseId: release.id,
    url: `https://cdn.example.com/${alias}.zip`,
    environments: ["joomla/5"],
    accessLevel: "public",
    ...inputs.item,
  });
  await client.act("releasePublish", { id: release.id });
  return { category, release, item, download: `/download/${alias}/1.0.0/${alias}.zip` };
}

export async function customOf(client: Client, kind: string, id: string) {
  return (await client.query(`query ($id: ID!) { record: ${kind}(id: $id) { custom } }`, { id })).record.custom;
}

export async function deleteAllFields(client: Client) {
  const { fieldDefinitions } = await client.query("{ fieldDefinitions(first: 500) { nodes { id } } }");
  for (const { id } of fieldDefinitions.nodes) await client.act("fieldDefinitionDelete", { id, cascade: true });
}
