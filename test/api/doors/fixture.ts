import { clientOf, clientWithRoles, type Client } from "../../support/client.js";

const FEED = `<updates><update><name>New</name><element>com_new</element><type>component</type><version>9</version>
  <downloads><downloadurl>https://example.com/new.zip</downloadurl></downloads><targetplatform name="joomla" version="5"/></update></updates>`;

/** One record of every kind, and a caller of every sort. Each word in `secrets` is in what only some may see. */
export async function createFixture(admin: Client) {
  const ids: Record<string, string> = {};
  const create = async (kind: string, input: object, fields = "") => {
    const made = await admin.create(kind, input, fields);
    ids[kind] = made.id;
    return made;
  };
  const other = await create("category", { title: "Other" });
  await create("accessLevel", { alias: "pro", title: "Pro" });
  await create("environment", { key: "joomla/5" });
  await create("fieldDefinition", { key: "note", label: "Note", recordKind: "CUSTOMER", type: "text" });
  await create("apiToken", { name: "adminsonly", roles: ["READ"] });
  await create("category", { title: "inhidden", alias: "hidden" });
  const categoryId = ids.category;
  const publisher = { provider: "GITLAB", issuer: "http://127.0.0.1:1", repository: "adminsonly/adminsonly" };
  await create("trustedPublisher", { categoryId, ...publisher, environment: "adminsonly" });
  await create("itemDefault", { categoryId, pattern: "inhidden*" });
  await create("updateStream", {
    categoryId,
    name: "inhidden",
    alias: "hidden",
    type: "COMPONENT",
    element: "com_hidden",
    pattern: "*",
  });
  await create("release", { categoryId, version: "1.0.inhidden" });
  const item = {
    releaseId: ids.release,
    url: "https://realurl.example.com/inhidden.zip",
    accessLevel: "pro",
    environments: ["joomla/5"],
  };
  const { downloadUrl } = await create("item", item, "downloadUrl");
  await admin.act("releasePublish", { id: ids.release });
  await create("customer", { email: "personal@example.com", name: "personal", custom: { note: "personal" } });
  await create("entitlement", { customerId: ids.customer, accessLevel: "pro", externalId: "personal" });
  const { key } = await create(
    "downloadId",
    { customerId: ids.customer, label: "personal", key: "personal-key-0123456789" },
    "key",
  );
  await admin.request(`${downloadUrl}?dlid=${key}`, { headers: { "user-agent": "personal" } });
  // So many new sites put the key in the leak report.
  await admin.update("entitlement", ids.entitlement, { maxSites: 1 });
  for (let count = 0; count < 13; count++)
    await admin.request(`${downloadUrl}?dlid=${key}&site=personal${count}.example`);
  const seen = await admin.query("{ sites { nodes { id } } suspectKeys { nodes { id } } }");
  Object.assign(ids, { site: seen.sites.nodes[0].id, suspectKey: seen.suspectKeys.nodes[0].id });
  await admin.text("/streams/hidden.xml");
  await create("shop", { alias: "adminsonly", kind: "WOOCOMMERCE" });
  await create("importTemplate", { name: "Releases", entity: "RELEASES" });
  await create("exportTemplate", { name: "Releases", entity: "RELEASES" });
  const runImport = async (entity: string, text: string) =>
    (await admin.act("catalogueImport", { input: { entity, text } }, "importRun { id }")).importRun.id;
  ids.customerImportRun = await runImport("CUSTOMERS", "email\npersonal@example.com");
  ids.importRun = await runImport(
    "ITEMS",
    `category,version,filename,url\nhidden,1.0.inhidden,inhidden.zip,${item.url}`,
  );
  const logs = await admin.query("{ downloads { nodes { id } } auditEntries { nodes { id } } }");
  Object.assign(ids, { download: logs.downloads.nodes[0].id, auditEntry: logs.auditEntries.nodes[0].id });

  async function caller(roles: string[], categoryIds?: string[]) {
    const client = await clientWithRoles(admin, roles, categoryIds);
    const upload = roles.some((role) => role !== "READ") ? (await client.upload("updates.xml", FEED)).id : "none";
    return { ...client, roles, ids: { ...ids, upload } };
  }
  return {
    ids,
    stranger: clientOf(admin.url),
    callers: {
      READ: await caller(["READ"]),
      PUBLISH: await caller(["PUBLISH"]),
      CUSTOMERS: await caller(["CUSTOMERS"]),
      ADMIN: await caller(["ADMIN"]),
    },
    limited: await caller(["READ", "PUBLISH"], [other.id]),
  };
}

/** The words that each sort of caller must never be sent. */
export const secrets = {
  READ: ["personal", "realurl", "adminsonly"],
  PUBLISH: ["personal", "adminsonly"],
  CUSTOMERS: ["realurl", "adminsonly"],
  limited: ["personal", "realurl", "adminsonly", "inhidden"],
};
