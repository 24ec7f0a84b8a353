import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { readConfig } from "../../src/config.js";
import { bufferSource } from "../../src/joomla/package/byte-source.js";
import { readPackage } from "../../src/joomla/package/read-package.js";
import { useMailbox } from "../support/mailbox.js";
import { useServer } from "../support/server.js";

describe("the demo catalogue", () => {
  const mailbox = useMailbox();
  const server = useServer(async () => mailbox.settings);

  it("stays out of a database that has a customer", async () => {
    const { id } = await server.create("customer", { email: "real@example.com" });
    expect(await server.fillWithDemo()).toBeNull();
    await server.act("customerDelete", { id, cascade: true });
  });

  it("stays out of a database that has a webhook, which would hear of it", async () => {
    const { id } = await server.create("webhook", {
      url: "https://example.com/hook",
      events: ["release.published"],
      enabled: false,
    });
    expect(await server.fillWithDemo()).toBeNull();
    await server.act("webhookDelete", { id });
  });

  it("names a feed, D/L links and a Download ID that work, and fills a database only once", async () => {
    const rows = Object.fromEntries((await server.fillWithDemo()) ?? []);
    const feed = await server.text(rows["A feed"]);
    expect(feed).toContain("<element>pkg_gallery</element>");
    expect(feed).toContain("<security>3</security>");
    expect(feed).not.toContain("-pro.zip");

    const free = Buffer.from(await (await fetch(rows["Its D/L link"])).arrayBuffer());
    expect(feed).toContain(createHash("sha256").update(free).digest("hex"));

    expect((await server.request("/streams/gallery-pro/download")).status).toBe(403);
    expect(rows["A paid D/L link"]).toContain(rows["A Download ID"]);
    const paid = Buffer.from(await (await fetch(rows["A paid D/L link"])).arrayBuffer());
    expect(await readPackage("paid.zip", bufferSource(paid), readConfig({}, {}).limits)).toMatchObject({
      // One key in four is in the rollout of 2.1.1.
      manifest: {
        version: expect.stringMatching(/^2\.1\.[01]$/),
        updateServers: [{ url: `${server.url}/streams/gallery-pro.xml` }],
      },
      problems: [],
    });
    expect(await server.fillWithDemo()).toBeNull();
  });

  it("shows a rollout, a required release, a shop's events, sites, a suspect key and the versions in use", async () => {
    const shown = await server.query(`{
      releases { nodes { version rollout required } }
      shopEvents { nodes { status } }
      sites { nodes { host } }
      suspectKeys { nodes { customer { email } } }
      versionsInUse { extension { version sites updateChecks } }
      catalogueProblems { code }
    }`);
    expect(shown.releases.nodes.filter(({ rollout, required }) => rollout < 100 || required)).toEqual([
      { version: "2.1.1", rollout: 25, required: false },
      { version: "2.0.0", rollout: 100, required: true },
    ]);
    expect(shown.shopEvents.nodes.map(({ status }) => status).sort()).toEqual([
      ...Array(6).fill("APPLIED"),
      "UNMAPPED",
    ]);
    expect(shown.sites.nodes).toHaveLength(8);
    expect(shown.suspectKeys.nodes).toEqual([{ customer: { email: "orders@club.example.com" } }]);
    expect(shown.versionsInUse.flatMap(({ extension }) => extension)).toEqual(
      expect.arrayContaining([
        { version: "2.1.0", sites: 0, updateChecks: 112 },
        { version: "2.1.0", sites: 3, updateChecks: 3 },
      ]),
    );
    expect(shown.catalogueProblems).toEqual([]);
  });

  it("sends no mail, not even when its subscriptions are about to end", async () => {
    await server.jobRunner.runDue();
    server.passTime(360 * 86_400_000);
    await server.jobRunner.runDue();
    expect(mailbox.mails).toEqual([]);
  });
});
