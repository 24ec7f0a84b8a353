import { describe, expect, it } from "vitest";
import { asJoomla, createPaidProduct } from "../delivery/sites/vendor.js";
import { skipBrowser } from "../support/browser.js";
import { choose, press, see, useConsole, visit } from "./console.js";

describe.skipIf(skipBrowser)("sites in the console", () => {
  const { server, open } = useConsole();

  it("frees a place, and raises a limit", async () => {
    const product = await createPaidProduct(server);
    const { id, key } = await product.buy(1);
    await product.download(key, "one.example", { headers: asJoomla() });
    const page = await open(`/customers/${id}/sites`);
    await see(page, "1 of 1 site");
    await choose(page, "Remove", /^Actions for one\.example/);
    await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
    await see(page, "0 of 1 site");
    expect(await product.downloadAll(key, ["two.example", "one.example"])).toEqual(["allowed", "site-limit"]);

    await page.getByRole("navigation", { name: "Parts of this page" }).getByText("Entitlements").click();
    await choose(page, "Edit", /^Actions for level/);
    await page.getByLabel("Site limit").fill("2");
    await press(page, "Save");
    await expect.poll(() => product.download(key, "one.example")).toBe("allowed");
  });

  it("shows the versions in use and a leaked key on the dashboard, and disables the key", async () => {
    const product = await createPaidProduct(server);
    const { key } = await product.buy(1);
    for (let count = 0; count < 14; count++)
      await product.download(key, `copy${count}.example`, { headers: asJoomla() });
    for (const installed of ["1.0.0", "1.0.0", "1.0.0", "0.1"])
      await server.request(`/streams/${product.alias}.xml?installed=${installed}`, { headers: asJoomla("4.4.2") });
    const page = await open("");
    await page.getByRole("list", { name: "Extension" }).getByText("75% of checks, 1 known site").waitFor();
    await see(page, "1 Download ID may have leaked");
    await visit(page, "Leak report");
    await see(page, "14 new, 0 before");
    await page.getByLabel("Search suspect keys").fill("no such key");
    await see(page, "No suspect keys match");
    await page.getByLabel("Search suspect keys").fill(`42:${key}`);
    await see(page, "14 new, 0 before");
    await page.getByLabel("Search suspect keys").clear();
    await press(page, "Disable");
    await page.getByRole("dialog").getByRole("button", { name: "Disable" }).click();
    await see(page, "No suspect keys yet");
    expect(await product.download(key)).toBe("disabled-key");
    await visit(page, "Sites");
  });
});
