import { Webhook } from "standardwebhooks";
import { describe, expect, it } from "vitest";
import { expectAccessible, skipBrowser } from "../support/browser.js";
import { createCustomer } from "../support/catalogue.js";
import { allowLoopback, startReceiver } from "../support/receiver.js";
import { choose, press, see, useConsole } from "./console.js";

describe.skipIf(skipBrowser)("the console's webhooks", () => {
  const { server, open } = useConsole(allowLoopback);

  it("makes one, sends it a test, shows a failed delivery with its answer, and resends it", async () => {
    const receiver = await startReceiver();
    const page = await open("/webhooks");
    await press(page, "New webhook");
    await page.getByLabel("URL").fill(receiver.url);
    await page.getByLabel("Description").fill("Our CRM");
    await page.getByLabel("customer.created").check();
    await press(page, "Create");
    const secret = await page.getByText(/^whsec_/).innerText();
    await press(page, "Done");

    await page.getByRole("link", { name: "Our CRM" }).click();
    await press(page, "Send a test");
    await page.getByRole("dialog").getByRole("button", { name: "Send a test" }).click();
    await see(page, "Answer: 200");
    const [{ body, headers }] = receiver.requests;
    expect(new Webhook(secret).verify(body, headers)).toMatchObject({ type: "webhook.test" });
    await press(page, "Done");

    receiver.answerWith(500, "<b>Broken</b>");
    const { email } = await createCustomer(server);
    await server.jobRunner.runDue();
    // Past the quick retries, so that only Resend can cause the next.
    for (const wait of [5000, 60_000]) {
      server.passTime(wait);
      await server.jobRunner.runDue();
    }
    await press(page, "Refresh");
    await choose(page, "Request and answer", /^Actions for customer/);
    await see(page, "<b>Broken</b>");
    await see(page, email);
    await expectAccessible(page);
    await press(page, "Done");

    await choose(page, "Resend", /^Actions for customer/);
    await press(page, "Resend");
    await see(page, "customer.created is on its way.");
    await page.getByRole("row", { name: /customer.created.*Tried 4 times/ }).waitFor();
  });
});
