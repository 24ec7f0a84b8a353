import { beforeAll, describe, expect, it } from "vitest";
import { skipBrowser } from "../support/browser.js";
import { createCustomer } from "../support/catalogue.js";
import { choose, press, see, useConsole } from "./console.js";

describe.skipIf(skipBrowser)("the console's customers", () => {
  const { server, open } = useConsole();
  beforeAll(() => server.create("accessLevel", { alias: "pro", title: "Pro" }).then(() => undefined));
  const entitlementsOf = async (id: string) =>
    (await server.query(`{ customer(id: "${id}") { entitlements { nodes { source status expiresAt } } } }`)).customer
      .entitlements.nodes;

  it("refuses a new customer with another's external id", async () => {
    await server.create("customer", { email: "first@example.com", externalId: "1001" });
    const page = await open("/customers");
    await press(page, "New customer");
    await page.getByRole("dialog").getByLabel("Email").fill("second@example.com");
    await page.getByRole("dialog").getByLabel("External id").fill("1001");
    await press(page, "Create");
    await see(page, "Another customer has this external id.");
    expect(await server.query('{ customer(externalId: "1001") { email } }')).toEqual({
      customer: { email: "first@example.com" },
    });
  });

  it("refuses a new entitlement for a revoked order, and makes a gift that lasts through its last day", async () => {
    const { id, entitlement } = await createCustomer(server, "pro", { externalId: "order-1" });
    await server.act("entitlementRevoke", { id: entitlement.id });
    const page = await open(`/customers/${id}`);
    await press(page, "New entitlement");
    const form = page.getByRole("dialog");
    await form.getByLabel("Access level").selectOption("pro");
    await form.getByLabel("Ends").fill("2090-06-30");
    await form.getByLabel("External id").fill("order-1");
    await press(page, "Create");
    await see(page, "with this external id already");
    await form.getByLabel("External id").fill("");
    await press(page, "Create");
    await see(page, "By hand");
    const expiresAt = await page.evaluate(() => new Date(new Date(2090, 6, 1).getTime() - 1).toISOString());
    expect(await entitlementsOf(id)).toMatchObject([{ status: "REVOKED" }, { source: "manual", expiresAt }]);
  });

  it("refuses to renew until a day that has passed", async () => {
    const { id } = await createCustomer(server, "pro", { expiresAt: "2020-03-01T00:00:00Z" });
    const page = await open(`/customers/${id}`);
    await choose(page, "Renew", /^Actions for Pro/);
    await page.getByRole("dialog").getByLabel("Ends").fill("2020-01-01");
    await press(page, "Renew");
    await see(page, "This end has passed.");
    expect(await entitlementsOf(id)).toMatchObject([{ expiresAt: "2020-03-01T00:00:00.000Z" }]);
  });

  it("merges a customer into another, and shows the one who stays", async () => {
    const [from, into] = [await createCustomer(server, "pro"), await createCustomer(server)];
    const page = await open("/customers");
    await choose(page, "Merge", new RegExp(`^Actions for ${from.email}`));
    await page.getByRole("dialog").getByLabel("Customer who stays").first().fill(into.email);
    await page.getByRole("option", { name: into.email }).click();
    await press(page, "Merge");
    await see(page, `${into.email}, ${from.email}`);
    await page.getByRole("cell", { name: "Active" }).waitFor();
    expect(await entitlementsOf(into.id)).toMatchObject([{ status: "ACTIVE" }]);
  });
});
