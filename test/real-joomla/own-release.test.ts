import { beforeAll, describe, expect, it } from "vitest";
import { useServer } from "../support/server.js";
import { buildConnector, paidProduct } from "./support/product.js";
import { installInJoomla, sql } from "./support/site.js";

const server = useServer();
const DAY = 86_400_000;
let connector: Awaited<ReturnType<typeof buildConnector>>;

beforeAll(async () => void (connector = await buildConnector(server)));

/** A site with 1.0.0 and a buyer's key, which is entered this once. */
async function customerSite(name: string, hasConnector: boolean) {
  const alias = `${name}${hasConnector ? "with" : "without"}`;
  const product = await paidProduct(server, alias, hasConnector ? { connector } : { namesVersion: true });
  await product.publish("1.0.0");
  const site = await installInJoomla(await product.build("1.0.0"), { host: "one.example.com" });
  const buyer = await product.sell();
  await site.enterDownloadId(buyer.key);

  async function expectKey() {
    expect(await site.updateSites()).toMatchObject([{ query: `dlid=${buyer.key}&dummy=my.zip` }]);
  }
  async function expectOffers(...offered: string[]) {
    expect(await site.findUpdates("beta")).toEqual({ offered, problems: [] });
  }
  async function expectUpdateTo(version: string) {
    await expectOffers(version);
    expect(await site.update("beta")).toEqual({ updated: true, problems: [] });
    expect(await site.version()).toBe(version);
    await expectKey();
    expect(await site.rebuild()).toEqual([]);
    await expectKey();
  }
  async function expectRefusalOf(version: string) {
    await expectOffers(version);
    expect(await site.update()).toMatchObject({
      updated: false,
      problems: expect.arrayContaining([expect.stringContaining("403")]),
    });
    await expectKey();
  }
  return { ...product, ...buyer, alias, site, expectOffers, expectUpdateTo, expectRefusalOf };
}

describe.each([
  ["with the connector", true],
  ["with only its version in the manifest's URL", false],
])("a site %s", (_how, hasConnector) => {
  it("goes from 1.0 through the required 1.5 to 2.0", async () => {
    const { publish, expectUpdateTo, expectOffers } = await customerSite("sliprequired", hasConnector);
    await publish("1.5.0", { required: true });
    await publish("2.0.0");
    await expectUpdateTo("1.5.0");
    await expectUpdateTo("2.0.0");
    await expectOffers();
  });

  it("sees no release whose rollout is at 0, and installs it at 100", async () => {
    const { publish, expectUpdateTo, expectOffers } = await customerSite("sliprollout", hasConnector);
    const id = await publish("1.1.0", { rollout: 0 });
    await expectOffers();
    await server.update("release", id, { rollout: 100 });
    await expectUpdateTo("1.1.0");
  });

  it(
    hasConnector
      ? "installs a closed beta once its key is a tester's"
      : "sees no closed beta, since its feed has no key",
    async () => {
      const { publish, alias, customerId, expectUpdateTo, expectOffers } = await customerSite("slipbeta", hasConnector);
      const audience = `${alias}-testers`;
      await server.create("accessLevel", { alias: audience, title: audience });
      await publish("2.0.0-beta1", { audience });
      await expectOffers();
      await server.create("entitlement", { customerId, accessLevel: audience });
      await (hasConnector ? expectUpdateTo("2.0.0-beta1") : expectOffers());
    },
  );

  it(
    hasConnector
      ? "installs the fix with a lapsed key, and is refused the next"
      : "installs the fix with a lapsed key while it is the latest",
    async () => {
      const { publish, entitlementId, expectUpdateTo, expectRefusalOf } = await customerSite(
        "sliplapsed",
        hasConnector,
      );
      await server.update("entitlement", entitlementId, { expiresAt: new Date(server.now() - DAY) });
      if (hasConnector) await publish("2.0.0");
      await publish("1.9.1", { availableToLapsed: true });
      await expectUpdateTo("1.9.1");
      if (!hasConnector) await publish("2.0.0");
      await expectRefusalOf("2.0.0");
    },
  );
});

it("gets a closed beta and a lapsed fix with no connector, where the vendor’s own code puts the key in the URL", async () => {
  const { publish, site, alias, key, customerId, entitlementId, expectOffers } = await customerSite("slipkeyed", false);
  const addKey = () =>
    sql(`UPDATE #__update_sites SET location = CONCAT(location, '&dlid=${key}') WHERE name = '${alias}'`);
  await server.create("accessLevel", { alias: "keyed-testers", title: "Testers" });
  await server.create("entitlement", { customerId, accessLevel: "keyed-testers" });
  await publish("1.1.0-beta1", { audience: "keyed-testers" });
  await addKey();
  await expectOffers("1.1.0-beta1");
  expect(await site.update("beta")).toEqual({ updated: true, problems: [] });

  await server.update("entitlement", entitlementId, { expiresAt: new Date(server.now() - DAY) });
  await publish("1.9.1", { availableToLapsed: true });
  await publish("2.0.0");
  await addKey();
  await expectOffers("1.9.1");
  expect(await site.update()).toEqual({ updated: true, problems: [] });
});
