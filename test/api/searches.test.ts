import { beforeAll, describe, expect, it } from "vitest";
import { createCustomer, createProduct } from "../support/catalogue.js";
import { useServer } from "../support/server.js";

const server = useServer();

async function find(list: string, search: string, field: string) {
  const query = `query ($search: String) { ${list}(filter: { search: $search }) { nodes { ${field} } } }`;
  return (await server.query(query, { search }))[list].nodes.map((node) => node[field]).sort();
}

describe("a list's search", () => {
  let gallery, ann, bob, addOn;

  beforeAll(async () => {
    await server.create("accessLevel", { alias: "au", title: "Golden" });
    gallery = await createProduct(server, { title: "Gallery" });
    const forms = await createProduct(server, { title: "Forms" });
    await gallery.publish("1.7.0", { accessLevel: "au", filename: "paid.zip", environments: ["joomla/5", "php/8.3"] });
    await forms.publish("1.7.0", { filename: "free.zip" });
    await server.create("itemDefault", { categoryId: gallery.category.id, pattern: "*.tgz", accessLevel: "au" });
    ann = await createCustomer(server, "au", { externalId: "order-a" });
    bob = await createCustomer(server, "au", { externalId: "order-b", source: "market" });
    addOn = await server.create("downloadId", { customerId: bob.id, label: "Bakery" }, "key");
    for (const [userAgent, key] of Object.entries({ ann: ann.key, bob: addOn.key, nobody: "" }))
      await server.request(`${gallery.latestUrl}?dlid=${key}`, { headers: { "user-agent": userAgent } });
  });

  it("finds a customer's records by their address, and a key as downloads accept it", async () => {
    expect(await find("entitlements", ann.email.toUpperCase(), "externalId")).toEqual(["order-a"]);
    expect(await find("entitlements", "market", "externalId")).toEqual(["order-b"]);
    expect(await find("entitlements", "golden", "externalId")).toEqual(["order-a", "order-b"]);
    expect(await find("downloadIds", bob.email, "key")).toEqual([bob.key, addOn.key].sort());
    expect(await find("downloadIds", ` 42:${addOn.key.toUpperCase()}`, "key")).toEqual([addOn.key]);
    expect(await find("downloadIds", "42:", "key")).toEqual([]);
    expect(await find("downloads", ann.email, "userAgent")).toEqual(["ann"]);
    expect(await find("downloads", `42:${addOn.key}`, "userAgent")).toEqual(["bob"]);
    expect(await find("downloads", "bakery", "userAgent")).toEqual(["bob"]);
    expect(await find("downloads", " ", "userAgent")).toHaveLength(3);
  });

  it("finds the catalogue's records by what their columns show", async () => {
    expect(await find("releases", "gallery 1.7", "version")).toEqual(["1.7.0"]);
    for (const search of ["Gallery 1.7.0", "golden", "php/8.3", gallery.alias])
      expect(await find("items", search, "filename"), search).toEqual(["paid.zip"]);
    expect(await find("items", "cdn.example.com", "filename")).toEqual([]);
    expect(await find("updateStreams", "gallery", "alias")).toEqual([gallery.alias]);
    expect(await find("updateStreams", "*.zip", "alias")).toHaveLength(2);
    expect(await find("itemDefaults", "golden", "pattern")).toEqual(["*.tgz"]);
    expect(await find("auditEntries", "php/8.3", "action")).toContain("item.create");
  });

  it("finds the same where very many customers match, and an import by its token", async () => {
    const emails = Array.from({ length: 1001 }, (_, place) => `many${place}@example.com`);
    await server.act("catalogueImport", { input: { entity: "CUSTOMERS", text: ["email", ...emails].join("\n") } });
    expect(await find("downloads", "@example.com", "userAgent")).toEqual(["ann", "bob"]);
    expect(await find("downloads", "many", "userAgent")).toEqual([]);
    const { viewer } = await server.query("{ viewer { name } }");
    expect(await find("importRuns", viewer.name, "entity")).toEqual(["CUSTOMERS"]);
    expect(await find("importRuns", "someone else", "entity")).toEqual([]);
  });
});
