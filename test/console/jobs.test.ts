import { describe, expect, it } from "vitest";
import { jobs, restoreHold } from "../../src/platform/db/tables/jobs.js";
import { skipBrowser } from "../support/browser.js";
import { createProduct } from "../support/catalogue.js";
import { choose, press, see, useConsole } from "./console.js";

describe.skipIf(skipBrowser)("the console's jobs", () => {
  const { server, open } = useConsole();

  it("leads from the dashboard to a job that was given up, which an admin can run again or discard", async () => {
    await (await createProduct(server)).publish("1.0.0");
    const kind = "plugin:courier";
    await server.db
      .insert(jobs)
      .values({ kind, queue: kind, createdAt: new Date(), failures: 8, lastError: "It is <b>down</b>." });
    const page = await open("/");
    await see(page, "1 job keeps failing");
    await page.getByRole("link", { name: "See why" }).click();
    await see(page, "It is <b>down</b>.");
    await see(page, "Given up");

    await choose(page, "Run now", /^Actions for plugin/);
    await press(page, "Run now");
    await see(page, "Failed 8 times");
    await choose(page, "Discard", /^Actions for plugin/);
    await press(page, "Discard");
    await see(page, `Discarded ${kind}.`);
    expect((await server.query("{ jobs(filter: { failing: true }) { totalCount } }")).jobs.totalCount).toBe(0);
  });

  it("says on the dashboard that a restored server is on hold, until an admin says that it is the live one", async () => {
    await server.db.insert(restoreHold).values({ backupCreatedAt: new Date(0), restoredAt: new Date(0) });
    const page = await open("/");
    await see(page, "the removal of files are on hold");
    await press(page, "This is the live server");
    await press(page, "Go live");
    await see(page, "This server is live.");
    await page.getByText("the removal of files are on hold").waitFor({ state: "detached" });
    expect(await server.query("{ restoreHold { restoredAt } }")).toEqual({ restoreHold: null });
  });
});
