import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createCustomer, createLevel } from "../../support/catalogue.js";
import { buildPackage } from "../../support/packages.js";
import { newFolder } from "../../support/places.js";
import { useServer } from "../../support/server.js";
import { importsOn, nothing, saying, update, updates } from "./feed-files.js";

const server = useServer();
const { tryImport, imported, filesOf } = importsOn(server);

describe("editions", () => {
  const feed = (element, name, version, file) =>
    updates(update(element, version, { name, url: `https://example.com/${file}` }));

  it("go to the stream whose stored files are of their line, and else the import asks", async () => {
    const paid = await createLevel(server);
    for (const [stream, filename, accessLevel] of [
      ["c", "pkg_c-2.0.0.zip", "public"],
      ["c-pro", "pkg_c-2.0.0-pro.zip", paid],
    ]) {
      const built = await buildPackage({
        type: "package",
        name: "c",
        version: "2.0.0",
        dlid: accessLevel === paid,
      });
      const files = [{ uploadId: (await server.upload(filename, built.bytes)).id }];
      await server.act("packagePublish", { input: { files, stream, accessLevel, environments: ["joomla/5"] } });
    }
    await imported(feed("pkg_c", "C Professional", "2.5.0", "pkg_c-2.5.0-pro.zip"));
    const opaque = feed("pkg_c", "C Gold", "2.6.0", "get?id=4");
    expect((await tryImport(opaque)).userErrors).toMatchObject([{ code: "AMBIGUOUS", field: ["stream"] }]);
    await imported(opaque, { stream: "c-pro" });
    expect(await filesOf("c")).toEqual(["pkg_c-2.0.0.zip"]);
    expect(await filesOf("c-pro")).toEqual(["pkg_c-2.6.0.zip", "pkg_c-2.5.0-pro.zip", "pkg_c-2.0.0-pro.zip"]);
    for (const file of ["2.5.0/pkg_c-2.5.0-pro.zip", "2.6.0/pkg_c-2.6.0.zip"])
      expect((await server.request(`/download/c/${file}`)).status).toBe(403);
    expect(await imported(opaque, { accessLevel: "public" })).toMatchObject({
      created: nothing,
      updated: nothing,
      notices: saying("ends in no archive", `keeps its access level, ${paid}`),
    });
  });

  it.each([
    ["pkg_g", "pkg_g-1.5.0-free.zip", "pkg_g-2.1.0-pro.zip"],
    ["pkg_h", "get?id=1", "get?id=2"],
    ["pkg_i", "core/pkg_i.zip", "pro/pkg_i.zip"],
  ])("of one name stay apart, as %s with %s and %s", async (element, ...links) => {
    const [core, pro] = [feed(element, element, "1.5.0", links[0]), feed(element, element, "2.1.0", links[1])];
    const accessLevel = "public";
    const together = await imported({ "1.xml": core, "2.xml": pro }, { accessLevel, dryRun: true });
    expect(together.streams).toHaveLength(2);
    expect(together.notices.join()).toContain("taken for another edition");

    const [{ alias }] = (await imported(core, { accessLevel })).streams;
    expect((await tryImport(pro, { accessLevel })).userErrors).toMatchObject([
      { code: "AMBIGUOUS", field: ["stream"] },
    ]);
    await imported(pro, { stream: `${alias}-pro`, accessLevel });
    expect([await filesOf(alias), await filesOf(`${alias}-pro`)].map(({ length }) => length)).toEqual([1, 1]);
  });

  it("share a stream that is named, unless it is another extension's or another category's", async () => {
    const files = {
      "1.xml": feed("pkg_n", "Old", "1.0.0", "old-1.0.0.zip"),
      "2.xml": feed("pkg_n", "New", "2.0.0", "new-2.0.0.zip"),
    };
    await imported(files, { stream: "renamed", accessLevel: "public" });
    expect(await filesOf("renamed")).toEqual(["new-2.0.0.zip", "old-1.0.0.zip"]);
    const other = await tryImport(feed("pkg_o", "O", "1.0.0", "o.zip"), { stream: "renamed" });
    expect(other.userErrors).toMatchObject([{ code: "IDENTITY_MISMATCH", field: ["stream"] }]);
    const elsewhere = await tryImport(files, { stream: "renamed", category: "elsewhere" });
    expect(elsewhere.userErrors).toMatchObject([{ code: "INVALID", field: ["stream"] }]);
  });
});

describe("an imported entry", () => {
  it("follows a correction of its platform and its PHP", async () => {
    await imported(updates(update("pkg_fixed", "1.0.0", { platform: "(4|5)\\.", php_minimum: "7.4" })), {
      accessLevel: "public",
    });
    const { notices } = await imported(updates(update("pkg_fixed", "1.0.0", { php_minimum: "8.1" })));
    expect(notices).toEqual(saying("The item had joomla/4, php/7.4. It now has joomla/5, php/8.1"));
    const xml = await server.text("/streams/pkg-fixed.xml");
    expect(xml).toContain("<php_minimum>8.1<");
    expect(/<targetplatform[^>]*>/.exec(xml)[0]).not.toContain("4");
  });

  it("passes a site's key on to a link that may check it", async () => {
    const script = "https://shop.example.com/index.php?task=dl&id=4";
    const file = updates(
      update("pkg_keyed", "1.0.0", { url: script.replace("&", "&amp;") }),
      update("pkg_keyed", "0.9.0"),
    );
    const goesTo = async (version, query) =>
      (await server.request(`/download/pkg-keyed/${version}/pkg_keyed-${version}.zip${query}`)).headers.get("location");
    await imported(file, { accessLevel: "public" });
    expect(await goesTo("1.0.0", "?dlid=a%26b&key=K&id=5&link=signed")).toBe(`${script}&dlid=a%26b&key=K`);
    expect(await goesTo("1.0.0", "")).toBe(script);
    expect(await goesTo("0.9.0", "?dlid=K")).toBe("https://cdn.example.com/pkg_keyed-0.9.0.zip");
    await imported(file, { passKey: true });
    expect(await goesTo("0.9.0", "?dlid=K")).toBe("https://cdn.example.com/pkg_keyed-0.9.0.zip?dlid=K");
    await imported(file, { passKey: false });
    expect(await goesTo("1.0.0", "?dlid=K")).toBe(script);
  });

  it("isn't dated today unasked, when that would refuse it to a lapsed customer who keeps past releases", async () => {
    const accessLevel = await createLevel(server);
    const { key } = await createCustomer(server, accessLevel, {
      expiresAt: "2024-06-01T00:00:00Z",
      keepsPastReleases: true,
    });
    const entries = [
      update("pkg_old", "1.0.0"),
      update("pkg_old", "1.1.0", { date: "2024-02-01" }),
      update("pkg_old", "2.0.0"),
    ];
    const file = updates(...entries);
    const statuses = (...versions) =>
      Promise.all(
        versions.map(async (v) => (await server.request(`/download/pkg-old/${v}/pkg_old-${v}.zip?dlid=${key}`)).status),
      );
    expect((await tryImport(file, { accessLevel })).userErrors).toMatchObject([
      { code: "CONFIRMATION_REQUIRED", message: expect.stringContaining("1 customer has") },
    ]);
    expect((await imported(file, { accessLevel, dryRun: true })).notices).toEqual(saying("will ask for confirmation"));
    await imported(file, { accessLevel, confirm: true });
    expect(await statuses("1.0.0", "1.1.0", "2.0.0")).toEqual([403, 302, 403]);

    const cwd = await newFolder();
    await writeFile(join(cwd, "feed.xml"), updates(...entries, update("pkg_old", "2.1.0")));
    const flags = ["--released-by", "1.1.0=2024-03-01", "--access-level", accessLevel, "--stream", "pkg-old"];
    expect(await server.cli(["import", "joomla-feed", "feed.xml", ...flags], { cwd })).toMatchObject({ code: 0 });
    expect(await statuses("1.0.0", "1.1.0", "2.0.0", "2.1.0")).toEqual([302, 302, 403, 403]);
  });
});
