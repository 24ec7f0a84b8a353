import { readFileSync } from "node:fs";
import { beforeAll } from "vitest";
import { createProduct, unique } from "../support/catalogue.js";
import type { Client } from "../support/client.js";

const [, RECIPE] = /```graphql\n(mutation Sale[^]*?)```/.exec(readFileSync("docs/customers.md", "utf8"));

export const newEmail = () => `${unique("buyer")}@example.com`;
export const codes = (problems: { code: string }[]) => problems.map(({ code }) => code);

/** A product that needs the level `pro`, and the manual's way to sell it. */
export function useShop(server: Client) {
  let link: string;
  beforeAll(async () => {
    await server.create("accessLevel", { alias: "pro", title: "Pro" });
    link = (await (await createProduct(server)).publish("1.0.0", { accessLevel: "pro" })).item.downloadUrl;
  });

  return {
    async sell(sale: { email: string; user: string; order?: string; end?: string }) {
      return (await server.query(RECIPE, { order: unique("order"), end: "2090-01-01", ...sale })).saleRecord;
    },
    async outcomeOf(key: string, headers = {}) {
      const response = await server.request(`${link}?dlid=${key}`, { headers });
      return response.status === 302 ? "allowed" : response.headers.get("slipway-refusal");
    },
    async customer(email: string) {
      const fields = `id email name externalId sourceIds otherEmails
        entitlements { nodes { id externalId status expiresAt source revokedReason } }`;
      return (await server.query(`{ customer(email: "${email}") { ${fields} } }`)).customer;
    },
    /** As `import ars` leaves one. */
    async createFromArs(userId: string) {
      const input = { email: newEmail(), source: "ars", externalId: userId };
      const { id, primaryDownloadId } = await server.create("customer", input, "primaryDownloadId { key }");
      return { id, email: input.email, key: primaryDownloadId.key };
    },
  };
}
