import { describe, expect, it } from "vitest";
import { streamPaths } from "../../../src/platform/db/tables/stream-paths.js";
import { newInstallation } from "../../support/places.js";
import { servedPastRouter } from "../../support/routing.js";
import { startTestServer, useServer, type TestServer } from "../../support/server.js";

async function addStream(server: TestServer, alias: string) {
  const { id: categoryId } = await server.create("category", { title: alias });
  const identity = { type: "PACKAGE", element: `pkg_${alias}` };
  const stream = await server.create("updateStream", { categoryId, name: alias, alias, pattern: "*", ...identity });
  async function release(version: string, input = {}) {
    const { id } = await server.create("release", { categoryId, version, ...input });
    const url = `https://cdn.example.com/example-${version}.zip`;
    await server.create("item", { releaseId: id, url, accessLevel: "public", environments: ["joomla/5"] });
    await server.act("releasePublish", { id });
  }
  await release("1.0.0");
  return { id: stream.id, url: `/streams/${alias}.xml`, release };
}

describe("a feed that is repeated without the router", () => {
  const server = useServer();

  it("has each site's own key, and the router's bytes and headers", async () => {
    const { url } = await addStream(server, "keyed");
    const withKey = (key: string) => `${url}?dlid=${key}&dummy=my.xml`;
    await server.text(withKey("first"));
    expect(await servedPastRouter(server, [withKey("7:second")])).toEqual([true]);

    const answerWith = async (headers = {}) => {
      const response = await server.request(withKey("7:second"), { headers });
      const names = ["etag", "cache-control", "content-type", "content-length"];
      return { body: await response.text(), headers: names.map((name) => response.headers.get(name)) };
    };
    const repeated = await answerWith();
    expect(repeated).toEqual(await answerWith({ "accept-encoding": "gzip" }));
    expect(repeated.body).toContain("?dlid=7%3Asecond&amp;");
    expect(await server.text(url)).not.toContain("dlid");
  });

  it("takes the last of two keys, whichever URL came first", async () => {
    const { url } = await addStream(server, "twice");
    await server.text(`${url}?dlid=same&dlid=same`);
    expect(await server.text(`${url}?dlid=same&dlid=last`)).toContain("?dlid=last&amp;");
    expect(await server.text(`${url}?dlid=other&dlid=same`)).toContain("?dlid=same&amp;");
  });

  it("stays in memory after a sale", async () => {
    const { url } = await addStream(server, "sold");
    await server.create("accessLevel", { alias: "sold", title: "Sold" });
    await server.text(url);
    const customer = await server.create("customer", { email: "repeat-buyer@example.com" });
    await server.create("entitlement", { customerId: customer.id, accessLevel: "sold" });
    expect(await servedPastRouter(server, [url])).toEqual([true]);
  });

  it("shows a new release at once, and a scheduled one on its date", async () => {
    const { url, release } = await addStream(server, "fresh");
    const versions = () =>
      Promise.all([url, `${url}?dlid=key`].map(async (each) => /<version>(.*?)</.exec(await server.text(each))?.[1]));
    expect(await versions()).toEqual(["1.0.0", "1.0.0"]);
    await release("1.1.0");
    await release("1.2.0", { releasedAt: new Date(server.now() + 3_600_000).toISOString() });
    expect(await versions()).toEqual(["1.1.0", "1.1.0"]);
    server.passTime(3_600_000);
    expect(await versions()).toEqual(["1.2.0", "1.2.0"]);
  });
});

it("lets a path that was attached under an earlier version win over a new route, until it is detached", async () => {
  const earlier = await startTestServer(await newInstallation());
  const { id } = await addStream(earlier, "contested");
  await earlier.db.insert(streamPaths).values({ streamId: Number(id), path: "/metrics" });
  await earlier.stop();

  const server = await startTestServer(earlier.settings);
  try {
    expect(await server.text("/metrics")).toContain("pkg_contested");
    await server.act("updateStreamPathDetach", { id, path: "/metrics", confirm: true });
    expect((await server.request("/metrics")).status).toBe(401);
  } finally {
    await server.stop();
  }
});
