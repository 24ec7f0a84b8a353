import { afterAll, describe, expect, it } from "vitest";
import { expectAccessible, skipBrowser } from "../support/browser.js";
import { createCustomer } from "../support/catalogue.js";
import { startMailbox } from "../support/mailbox.js";
import { press, see, useConsole } from "./console.js";

const mailbox = await startMailbox();
afterAll(mailbox.stop);

describe.skipIf(skipBrowser)("mail in a browser", () => {
  const { server, open } = useConsole(mailbox.settings);

  it("sends a test from the settings, shows a refusal, and turns a mail off", async () => {
    const page = await open("/settings");
    await press(page, "Send a test mail");
    await page.getByRole("textbox", { name: "To" }).fill("me@example.com");
    mailbox.refusal.code = 550;
    await press(page, "Send");
    await see(page, /didn't take the mail.*550/);
    mailbox.refusal.code = 0;
    await press(page, "Send");
    await see(page, "The mail server has taken it.");
    expect(mailbox.to("me@example.com")).toHaveLength(1);

    await press(page, "Choose the mails");
    await page.getByRole("checkbox", { name: "Reminder" }).uncheck();
    await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
    await see(page, "Mails saved.");
    const { mailSettings } = await server.query("{ mailSettings { welcome reminder } }");
    expect(mailSettings).toEqual({ welcome: true, reminder: false });
  });

  it("lets a customer ask for a link", async () => {
    const { email } = await createCustomer(server);
    const page = await open("/../account", { token: null, expectedStatuses: [403] });
    await expectAccessible(page);
    await page.getByLabel("Email address").fill(email);
    await press(page, "Send me a link");
    await see(page, "Check your mail");
    expect((await mailbox.next(email)).signInUrl).toContain(
      "https://updates.example.com/our/downloads/account/sign-in",
    );
  });
});
