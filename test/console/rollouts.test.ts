import { describe, expect, it } from "vitest";
import { expectAccessible, skipBrowser } from "../support/browser.js";
import { createCustomer, createLevel, createProduct } from "../support/catalogue.js";
import { buildPackage } from "../support/packages.js";
import { descriptionOf, drop, press, see, submit, useConsole } from "./console.js";

describe.skipIf(skipBrowser)("which sites get a release, in the console", () => {
  const { server, open } = useConsole();
  const stored = async () =>
    (await server.query('{ releases(filter: { version: "4.2.0" }) { nodes { rollout required audience } } }')).releases
      .nodes[0];

  it("is chosen on publishing, and the rollout is then raised, paused and finished", async () => {
    const audience = await createLevel(server);
    const page = await open("/publish");
    await drop(page, "plg_example-4.2.0.zip", (await buildPackage({ type: "plugin", version: "4.2.0" })).bytes);
    await page.getByLabel("Environments").first().fill("joomla/5");
    await page.keyboard.press("Enter");
    await page.getByLabel("Access level").first().selectOption("public");
    await page.getByText("Which sites get it").click();
    await page.getByLabel("Rollout").fill("5");
    await page.getByLabel("Audience").selectOption(audience);
    await page.getByLabel("Required before").check();
    expect(await descriptionOf(page, "Required before")).toContain("Others get the whole feed");
    await submit(page, "Publish");
    await page.getByRole("link", { name: "Open the release" }).click();
    expect(await stored()).toEqual({ rollout: 5, required: true, audience });

    await see(page, "Downloads so far");
    await expectAccessible(page);
    await press(page, "Raise");
    const confirm = (name: string) => page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
    await page.getByLabel("Percentage of sites").fill("3");
    await confirm("Raise");
    await see(page, "Give more than the present 5.");
    await page.getByLabel("Percentage of sites").fill("30");
    await confirm("Raise");
    await page.getByRole("region", { name: "Rollout" }).getByText("30% of sites").waitFor();
    await press(page, "Pause");
    await page.getByRole("region", { name: "Rollout" }).getByText("Paused").waitFor();
    expect((await stored()).rollout).toBe(0);
    await press(page, "Finish");
    await confirm("Finish");
    await page.getByRole("region", { name: "Rollout" }).waitFor({ state: "detached" });
    expect((await stored()).rollout).toBe(100);
  });

  it("is explained by the update check, which names a bad input and follows an edit of the stream", async () => {
    const [{ stream, publish }, audience] = [await createProduct(server), await createLevel(server)];
    await publish("1.1.0", {}, { audience });
    await publish("1.2.0", {}, { rollout: 0 });
    const { key } = await createCustomer(server, audience);
    const page = await open(`/streams/${stream.id}`);
    await page.getByRole("textbox", { name: "Joomla" }).fill("5.2");
    await page.getByText("More about the site").click();
    await page.getByLabel("Host").fill("not a host");
    await press(page, "Check");
    await expect.poll(() => descriptionOf(page, "Host")).toContain("Host must be a host, such as example.com.");
    await page.getByLabel("Host").fill("example.com");
    await press(page, "Check");
    await see(page, "Its rollout is paused.");
    await see(page, `only for keys that hold the level "${audience}"`);
    await page.getByLabel("Download ID").fill(key);
    await press(page, "Check");
    await see(page, "Joomla offers 1.1.0");

    await press(page, "Edit");
    await page.getByLabel("Enabled").uncheck();
    await press(page, "Save");
    await press(page, "Confirm");
    await see(page, "Joomla offers no update");
  });
});
