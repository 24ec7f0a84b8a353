import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { readConfig } from "../../src/config.js";
import { bufferSource } from "../../src/joomla/package/byte-source.js";
import { readPackage } from "../../src/joomla/package/read-package.js";
import { useServer } from "../support/server.js";

describe("the demo catalogue", () => {
  const server = useServer();

  it("stays out of a database that has a customer", async () => {
    const { id } = await server.create("customer", { email: "real@example.com" });
    expect(await server.fillWithDemo()).toBeNull();
    await server.act("customerDelete", { id, cascade: true });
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
      manifest: { version: "2.1.0", updateServers: [{ url: `${server.url}/streams/gallery-pro.xml` }] },
      problems: [],
    });
    expect(await server.fillWithDemo()).toBeNull();
  });
});
