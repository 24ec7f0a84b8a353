// What buyers and their sites notice of an import.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { seconds } from "../figures.js";
import { fillCatalogue, keyOf, streamsOf } from "../serving/catalogue.js";
import type { Slipway } from "../slipway.js";

const SHOP = { categories: 1, customers: 2000 };
const EVERY_MS = 250;

export const openShop = (server: Slipway) => fillCatalogue(server, SHOP);

async function sell(server: Slipway, buyer: number) {
  const { saleRecord } = await server.graphql(
    "mutation ($input: SaleInput!) { saleRecord(input: $input) { downloadId { key } userErrors { message } } }",
    {
      input: {
        customer: { email: `walk-in-${buyer}@example.com`, externalId: `walk-in-${buyer}` },
        entitlement: { accessLevel: "pro", externalId: `sale-${buyer}`, expiresAt: "2100-01-01T00:00:00Z" },
      },
    },
  );
  assert.deepEqual(saleRecord.userErrors, []);
  assert(saleRecord.downloadId.key);
}

/** Each key is used once, so none is cached. */
async function download(server: Slipway, customer: number) {
  assert(customer < SHOP.customers, "The import has outlasted the unused keys.");
  const response = await fetch(`${server.url}${streamsOf(SHOP)[0]?.newestPath}?dlid=${keyOf(customer)}`);
  assert.equal(response.status, 200);
  await response.arrayBuffer();
}

/** Starts sales and downloads at a steady rate, whether or not the earlier ones are answered. All figures are seconds. */
export async function slowestDuring(server: Slipway, work: () => Promise<unknown>) {
  await Promise.all([sell(server, 0), download(server, 0)]);
  const timed = (call: () => Promise<unknown>) => seconds(call).catch((error: Error) => error);
  const working = timed(work);
  const calls = [];
  do {
    const number: number = calls.length + 1;
    calls.push({ sale: timed(() => sell(server, number)), download: timed(() => download(server, number)) });
  } while ((await Promise.race([working, sleep(EVERY_MS)])) === undefined);

  async function slowest(times: Promise<number | Error>[]) {
    const all = await Promise.all(times);
    assert.ifError(all.find((time) => time instanceof Error));
    return Math.max(...(all as number[]));
  }
  return {
    work: await slowest([working]),
    sales: calls.length,
    sale: await slowest(calls.map(({ sale }) => sale)),
    download: await slowest(calls.map(({ download }) => download)),
  };
}
