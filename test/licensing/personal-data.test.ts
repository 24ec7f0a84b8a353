import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { readConfig } from "../../src/config.js";
import { restoreOffline } from "../../src/operations/backup/offline-restore.js";
import { DAY_MS } from "../../src/runtime/clock.js";
import { RELEASES } from "../releases/snapshot.js";
import { createCustomer } from "../support/catalogue.js";
import { newInstallation } from "../support/places.js";
import { startTestServer, useServer, type TestServer } from "../support/server.js";
import { useShop } from "./shop.js";

const from = (address: string) => ({ "x-forwarded-for": address, "user-agent": "Joomla!/5.3.4" });

async function logOf(server: TestServer) {
  const { downloads } = await server.query("{ downloads(orderBy: { field: AT }) { nodes { address userAgent } } }");
  return downloads.nodes.map(({ address, userAgent }) => [address, userAgent].join(" ").trim());
}

async function logAfter(server: TestServer, days: number) {
  server.passTime(days * DAY_MS);
  await server.jobRunner.runDue();
  return logOf(server);
}

describe("on a new server", () => {
  const server = useServer({ SLIPWAY_TRUST_PROXY: "loopback" });
  const { outcomeOf } = useShop(server);

  it("erasure clears a customer's own log rows, and none of a neighbour on the same host", async () => {
    const [erased, neighbour] = [await createCustomer(server, "pro"), await createCustomer(server, "pro")];
    const [host, home] = [from("192.0.2.1"), from("192.0.2.2")];
    for (const [key, headers] of [
      [erased.key, host],
      [neighbour.key, host],
      ["", host],
      [erased.key, home],
      ["", home],
    ])
      await outcomeOf(key, headers);
    await server.act("customerErase", { id: erased.id });
    expect(await logOf(server)).toEqual(["", "192.0.2.1 Joomla!/5.3.4", "192.0.2.1 Joomla!/5.3.4", "", ""]);
  });

  it("rows lose their address and User-Agent after 90 days, and still count", async () => {
    await outcomeOf("", from("192.0.2.3"));
    const counts = () => server.query("{ downloads { totalCount } items { nodes { downloadCount } } }");
    const before = await counts();
    expect((await logAfter(server, 89)).at(-1)).toBe("192.0.2.3 Joomla!/5.3.4");
    expect(new Set(await logAfter(server, 2))).toEqual(new Set([""]));
    expect(await counts()).toEqual(before);
  });
});

describe("on a server that was 0.1.0", () => {
  async function upgrade(more = {}) {
    const settings = { ...(await newInstallation({ blank: true })), ...more };
    await restoreOffline(join(RELEASES, "0.1.0/backup.tar.gz"), readConfig({}, settings));
    const server = await startTestServer(settings);
    onTestFinished(server.stop);
    return server;
  }

  it("rows stay whole, and what came from ARS is ARS's", async () => {
    const server = await upgrade();
    const whole = await logOf(server);
    expect(whole.join("")).not.toBe("");
    expect(await logAfter(server, 5000)).toEqual(whole);
    const { customer } = await server.query(
      '{ customer(source: "ars", externalId: "101") { email externalId source entitlements { nodes { source } } } }',
    );
    expect(customer).toMatchObject({ email: "user101@example.com", externalId: null, source: "ars" });
    expect(customer.entitlements.nodes).toContainEqual({ source: "ars" });
  });

  it("rows lose their addresses once the admin has chosen", async () => {
    const server = await upgrade({ SLIPWAY_DOWNLOAD_ADDRESS_DAYS: "30" });
    expect(new Set(await logAfter(server, 5000))).toEqual(new Set([""]));
  });
});
