import { createCustomer, createLevel, createProduct } from "../../support/catalogue.js";
import type { Client } from "../../support/client.js";

export const DAY_MS = 86_400_000;
export const asJoomla = (version = "5.3.4") => ({ "user-agent": `Mozilla/5.0 Joomla!/${version} Joomla` });

/** A paid extension with one release, and the ways in which its buyers' sites call. */
export async function createPaidProduct(client: Client) {
  const [level, product] = [await createLevel(client), await createProduct(client)];
  const { item } = await product.publish("1.0.0", { accessLevel: level });
  const path = new URL(item.downloadUrl).pathname;

  async function download(key: string, site = "", { from = client, url = path, headers = {}, method = "GET" } = {}) {
    const query = new URLSearchParams({ dlid: key, ...(site && { site }) });
    const response = await from.request(`${url}${url.includes("?") ? "&" : "?"}${query}`, { method, headers });
    await response.arrayBuffer();
    return response.status === 302 ? "allowed" : (response.headers.get("slipway-refusal") ?? response.status);
  }

  return {
    ...product,
    level,
    path,
    download,
    buy: (maxSites: number | null, terms = {}) => createCustomer(client, level, { maxSites, ...terms }),
    async downloadAll(key: string, sites: string[]) {
      const outcomes = [];
      for (const site of sites) outcomes.push(await download(key, site));
      return outcomes;
    },
  };
}

export async function sitesOf(client: Client, customerId: string, fields = "id host place") {
  return (await client.query(`{ customer(id: "${customerId}") { sites(first: 500) { nodes { ${fields} } } } }`))
    .customer.sites.nodes;
}
