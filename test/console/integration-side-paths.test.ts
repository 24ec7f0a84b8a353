import type { Page } from "playwright-core";
import { describe, expect, it } from "vitest";
import { phone, skipBrowser } from "../support/browser.js";
import { createProduct } from "../support/catalogue.js";
import { allowLoopback, startReceiver } from "../support/receiver.js";
import { choose, descriptionOf, doubleClick, loaded, press, see, slowDown, useConsole, visit } from "./console.js";

const inDialog = (page: Page, name: string) => page.getByRole("dialog").getByRole("button", { name, exact: true });

async function tabTo(page: Page, name: string) {
  const target = page.getByRole("button", { name, exact: true }).last();
  await target.waitFor();
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((button) => button === button.ownerDocument.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab doesn't reach ${name}.`);
}

/** The key repeats before and after `outcome` shows. */
async function holdEnter(page: Page, outcome: string) {
  await page.keyboard.down("Enter");
  await page.keyboard.down("Enter");
  await see(page, outcome);
  await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
}

describe.skipIf(skipBrowser)("shops, webhooks, publishers and rollouts on a slow line, off the straight path", () => {
  const { server, open } = useConsole(allowLoopback);

  it("connect a shop by keyboard alone, and keep its secret through Back", async () => {
    const page = await open("");
    await visit(page, "Shops");
    const sent = await slowDown(page);
    const { keyboard } = page;
    await tabTo(page, "Connect a shop");
    await holdEnter(page, "Its name in the address");
    await page.locator("[data-path=kind]:focus").waitFor();
    await keyboard.type("Woo");
    await keyboard.press("Tab");
    await keyboard.type("my shop");
    await keyboard.press("Enter");
    await expect.poll(() => descriptionOf(page, "Alias")).toContain("Alias may hold only");
    await keyboard.press("Escape");
    await see(page, "Your changes aren't saved.");
    await keyboard.press("ControlOrMeta+A");
    await keyboard.type("woo");
    await holdEnter(page, "The shop's secret");
    await page.evaluate("history.back()");
    await see(page, "It can't be shown again, so copy it before you leave.");
    await tabTo(page, "Stay");
    await keyboard.press("Enter");
    await tabTo(page, "Done");
    await keyboard.press("Enter");
    await see(page, "Connect WooCommerce");
    expect(sent).toEqual(["ShopCreate", "ShopCreate"]);
  });

  it("test a webhook and replace its secret once for a double click", async () => {
    const receiver = await startReceiver();
    const { id } = await server.create("webhook", { url: receiver.url, events: ["release.yanked"] });
    const page = await open(`/webhooks/${id}`);
    const sent = await slowDown(page);
    await press(page, "Send a test");
    await doubleClick(inDialog(page, "Send a test"), () => see(page, "Answer: 200"));
    await press(page, "Done");
    await loaded(page);
    await choose(page, "New secret");
    await doubleClick(inDialog(page, "New secret"), () => see(page, /^whsec_/));
    await press(page, "Done");
    expect(sent).toEqual(["WebhookTest", "WebhookSecretRotate"]);
    expect(receiver.requests).toHaveLength(1);
  });

  it("show a publisher's whole repository on a phone, and keep typing through a stale save", async () => {
    const { id: categoryId } = await server.create("category", { title: "Gallery" });
    const repository = "acme-extensions/photo-gallery";
    const publisher = { categoryId, provider: "GITLAB", issuer: "http://127.0.0.1:1", repository };
    const { id } = await server.create("trustedPublisher", publisher);
    const page = await open("/trusted-publishers", phone);
    await slowDown(page);
    await choose(page, "Edit");
    const input = page.locator("[data-path=repository]");
    expect(await input.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
    await page.getByLabel("Environment").fill("production");
    await server.update("trustedPublisher", id, { refPattern: "refs/tags/stable-*" });
    await doubleClick(inDialog(page, "Save"));
    await see(page, "Someone else changed this");
    await inDialog(page, "Save").press("Enter");
    await page.getByRole("row", { name: /stable-\*\s*production/ }).waitFor();
  });

  it("pause a rollout once, and never lift another's pause from an old form", async () => {
    const { release } = await (await createProduct(server)).publish("1.0.0", {}, { rollout: 5 });
    const page = await open(`/releases/${release.id}`);
    const sent = await slowDown(page);
    await press(page, "Raise");
    await server.update("release", release.id, { rollout: 0 });
    await inDialog(page, "Raise").press("Enter");
    await see(page, "Someone else has changed this meanwhile.");
    await press(page, "Cancel");
    await see(page, /^Paused$/);
    await press(page, "Raise");
    await page.getByLabel("Percentage of sites").focus();
    await holdEnter(page, "1.0.0 is offered to 5% of sites.");
    await page.getByRole("region", { name: "Rollout" }).getByText("5% of sites").waitFor();
    await doubleClick(page.getByRole("button", { name: "Pause" }));
    await see(page, "Paused 1.0.0.");
    expect(sent).toHaveLength(3);
  });
});
