import { rm } from "node:fs/promises";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { codesOf, FREE, J5, newExtension, PAID, PRO } from "../../publishing/vendor.js";
import { clientWithRoles } from "../../support/client.js";
import { useServer } from "../../support/server.js";
import { importRows, tryImport } from "../../transfer/transfers.js";
import { emptyRelease, linkDoors, linkTo } from "./doors.js";

const server = useServer();
const doors = Object.entries(linkDoors(server));
const CONFIRM = ["CONFIRMATION_REQUIRED"];
const refusalsOf = async (mutation, variables) => codesOf((await server.mutate(mutation, variables)).userErrors);
const asked = (words) => [{ code: "CONFIRMATION_REQUIRED", message: expect.stringContaining(words) }];

async function twoEditions() {
  const x = newExtension(server);
  await x.publishEditions();
  return x;
}

/** A published release with no file yet, and what a door needs to add one. */
async function placeFor(x, version, edition = "") {
  const releaseId = await emptyRelease(server, (await x.category()).id, version);
  return { releaseId, category: x.name, version, filename: x.fileName(version, edition) };
}

async function problemsOf(x) {
  const { catalogueProblems } = await server.query("{ catalogueProblems { code message category { alias } } }");
  return catalogueProblems.filter(({ category }) => category.alias === x.name);
}

describe("on a server with no access level of its own", () => {
  it("makes a first package public", async () => {
    const x = newExtension(server);
    const { report } = await x.publish(x.build("1.0.0"), { ...J5, strict: true });
    expect(report.files).toMatchObject([{ accessLevelSource: "FIRST_PACKAGE", public: true }]);
  });

  it("asks for the level of one that looks paid", async () => {
    const x = newExtension(server);
    const extraXml = '<config><dlid prefix="dlid=" suffix=""/></config>';
    expect((await x.attempt(x.build("1.0.0", { extraXml }), J5)).userErrors).toMatchObject([
      { code: "REQUIRED", field: ["accessLevel"], message: expect.stringContaining("Joomla won't see") },
    ]);
  });
});

describe("with paid editions", () => {
  beforeAll(() => server.create("accessLevel", { alias: "pro", title: "Professional" }));

  describe.each(doors)("a link that comes by %s", (_door, addLink) => {
    it("takes its edition's level, stream and environments", async () => {
      const x = await twoEditions();
      const place = await placeFor(x, "1.1.0", "-pro");
      expect(await addLink(place)).toEqual([]);
      expect(await addLink({ ...place, filename: x.fileName("1.1.0") })).toEqual([]);
      expect([await x.isFree("1.1.0"), await x.isFree("1.1.0", "-pro")]).toEqual([true, false]);
      expect(await x.offered()).toEqual([x.fileName("1.1.0"), x.fileName("1.0.0")]);
      expect(await x.offered(`${x.name}-pro`)).toEqual([x.fileName("1.1.0", "-pro"), x.fileName("1.0.0", "-pro")]);
    });

    it("is public in a paid line only with a confirmation, and needs a level in a new line", async () => {
      const x = await twoEditions();
      const place = await placeFor(x, "1.1.0", "-pro");
      expect(await addLink({ ...place, accessLevel: "public" })).toEqual(CONFIRM);
      expect(await addLink({ ...place, filename: "other-1.1.0.zip" })).toEqual(["REQUIRED"]);
      expect((await x.release("1.1.0")).items).toEqual([]);
    });
  });

  describe("a paid line", () => {
    it("stays paid after one file was given away, until it is said to be free", async () => {
      const x = await twoEditions();
      const gift = [x.build("1.0.1", PRO), { accessLevel: "public", strict: true }];
      expect((await x.attempt(...gift)).userErrors).toMatchObject(asked("adds 1 public file to a paid line"));
      await x.publish(gift[0], { ...gift[1], confirm: true });
      await x.publish(...gift);
      await x.publish(x.build("1.1.0", PRO));
      await x.publish(x.build("2.0.0", { edition: "-pro" }), { ...FREE, freeFromNowOn: true, confirm: true });
      await x.publish(x.build("2.1.0", { edition: "-pro" }), { strict: true });
      await x.publish(x.build("1.1.1", PRO));
      const free = ["1.0.1", "1.1.0", "1.1.1", "2.0.0", "2.1.0"].map((version) => x.isFree(version, "-pro"));
      expect(await Promise.all(free)).toEqual([true, false, false, true, true]);
      expect(await problemsOf(x)).toEqual([]);
    });

    it("asks for the next level once its only file was opened", async () => {
      const x = await twoEditions();
      const opening = { id: await x.itemId("1.0.0", "-pro"), input: { accessLevel: "public" } };
      expect((await server.mutate("itemUpdate", opening)).userErrors).toMatchObject(asked("opens 1 file to everyone"));
      const { item } = await server.act("itemUpdate", { ...opening, confirm: true }, "item { givenAway }");
      expect(item.givenAway).toBe(true);
      expect((await x.attempt(x.build("1.1.0", PRO))).userErrors).toMatchObject([{ field: ["accessLevel"] }]);
    });

    it("is not opened by a null level, on an item, a release, a category or a row", async () => {
      const x = await twoEditions();
      const ids = {
        item: await x.itemId("1.0.0", "-pro"),
        release: (await x.release("1.0.0")).id,
        category: (await x.category()).id,
      };
      for (const [kind, id] of Object.entries(ids)) {
        expect(await refusalsOf(`${kind}Update`, { id, input: { accessLevel: null }, confirm: true })).toEqual([
          "REQUIRED",
        ]);
      }
      const rows = `category,version,filename,access_level\n${x.name},1.0.0,${x.fileName("1.0.0", "-pro")},NULL\n`;
      expect(codesOf((await tryImport(server, "ITEMS", rows, {}, { confirm: true })).userErrors)).toEqual(["REQUIRED"]);
      expect(await x.isFree("1.0.0", "-pro")).toBe(false);
    });

    it("counts the files that relied on a category's level", async () => {
      const x = newExtension(server);
      const { id } = await server.create("category", { title: x.name, accessLevel: "pro" });
      for (const version of ["1.0.0", "1.1.0"]) await x.publish(x.build(version, { dlid: true }), FREE);
      for (const accessLevel of ["public", "registered"]) {
        const { userErrors } = await server.mutate("categoryUpdate", { id, input: { accessLevel } });
        expect(userErrors).toMatchObject(asked("opens 2 files"));
      }
      for (const version of ["1.0.0", "1.1.0"])
        await server.update("item", await x.itemId(version), { accessLevel: "pro" });
      await server.update("category", id, { accessLevel: "public" });
      expect(await x.isFree("1.1.0")).toBe(false);
    });

    it("doesn't inherit public from another stream's files of the same name", async () => {
      const x = newExtension(server);
      const unversioned = async (...build) => ({ ...(await x.build(...build)), filename: `pkg_${x.name}.zip` });
      await x.publish(unversioned("1.0.0"), FREE);
      const pro = [unversioned("2.0.0", PRO), { ...J5, stream: `${x.name}-pro` }];
      expect((await x.attempt(...pro)).userErrors).toMatchObject([{ field: ["accessLevel"] }]);
      await x.publish(pro[0], { ...pro[1], ...PAID });
      const { report } = await x.publish(unversioned("2.0.1"));
      expect(report.files).toMatchObject([{ public: true, inheritedFrom: "1.0.0" }]);
      expect((await x.publish(unversioned("2.0.2", PRO))).report.files).toMatchObject([{ public: false }]);

      const unclear = await x.attempt(unversioned("2.0.3", { server: "https://old.example.com/pro.xml" }));
      expect(unclear.userErrors).toMatchObject([{ code: "AMBIGUOUS", field: ["stream"] }]);
      const input = { releaseId: (await placeFor(x, "2.0.4")).releaseId, url: linkTo(`pkg_${x.name}.zip`) };
      expect(await refusalsOf("itemCreate", { input })).toEqual(["AMBIGUOUS"]);
      expect(codesOf((await x.attempt(unversioned("2.0.1", PRO), { replace: true })).userErrors)).toEqual(["TAKEN"]);
    });

    it("is remembered when its only paid file is deleted", async () => {
      const x = newExtension(server);
      await x.publish(x.build("1.0.0"), FREE);
      await x.publish(x.build("2.0.0"), PAID);
      await server.act("itemDelete", { id: await x.itemId("2.0.0") });
      expect((await x.attempt(x.build("2.0.0"))).userErrors).toMatchObject([{ field: ["accessLevel"] }]);
      await server.update("item", await x.itemId("1.0.0"), { givenAway: false });
      expect((await x.publish(x.build("2.0.0"))).report.files).toMatchObject([{ public: true }]);
    });

    it("is not opened by a public default that merely fits", async () => {
      const x = newExtension(server);
      await x.publish(x.build("1.0.0", { edition: "-core" }), FREE);
      const categoryId = (await x.category()).id;
      await server.create("itemDefault", { categoryId, pattern: `pkg_${x.name}-*.zip`, accessLevel: "public" });
      const { userErrors } = await x.attempt(x.build("1.0.0", { edition: "-deluxe" }), J5);
      expect(userErrors).toMatchObject([{ field: ["accessLevel"] }]);
      const input = { releaseId: (await x.release("1.0.0")).id, url: linkTo(x.fileName("1.0.0", "-agency")), ...J5 };
      expect(await refusalsOf("itemCreate", { input })).toEqual(["REQUIRED"]);
    });

    it("asks when a public item is moved or renamed into it, or one of its files is copied out", async () => {
      const x = await twoEditions();
      const { releaseId, filename } = await placeFor(x, "1.1.0", "-pro");
      const link = { releaseId, url: linkTo("extra.zip"), excludedFromStreams: true, ...FREE };
      const { id } = await server.create("item", link);
      expect(await refusalsOf("itemUpdate", { id, input: { filename } })).toEqual(CONFIRM);
      expect(await refusalsOf("itemUpdate", { id, input: { streamId: await x.streamId("-pro") } })).toEqual(CONFIRM);

      const elsewhere = await server.create("category", { title: `${x.name} demo` });
      const release = await server.create("release", { categoryId: elsewhere.id, version: "1.0.0" });
      const upload = await server.upload("demo.zip", (await x.build("1.0.0", PRO)).bytes);
      const copy = { releaseId: release.id, uploadId: upload.id, ...FREE };
      expect((await server.mutate("itemCreate", { input: copy })).userErrors).toMatchObject(
        asked("a copy of 1 paid file"),
      );
    });

    it("stays paid and out of Core's feed when its stream is deleted", async () => {
      const x = await twoEditions();
      await server.act("updateStreamDelete", { id: await x.streamId("-pro"), cascade: true, confirm: true });
      const input = { releaseId: (await placeFor(x, "1.1.0")).releaseId, url: linkTo(x.fileName("1.1.0", "-pro")) };
      expect(await refusalsOf("itemCreate", { input })).toEqual(["PAID_FILE_IN_FREE_STREAM"]);
      expect((await x.publish(x.build("1.1.0", PRO))).report.files).toMatchObject([{ public: false }]);
      expect(await x.offered()).toEqual([x.fileName("1.0.0")]);
    });

    it("stays paid when the item default that made it so is deleted", async () => {
      const x = newExtension(server);
      const { id: categoryId } = await server.create("category", { title: x.name });
      const { id } = await server.create("itemDefault", { categoryId, pattern: "*.zip", accessLevel: "pro" });
      await x.publish(x.build("1.0.0", { dlid: true }), J5);
      await server.act("itemDefaultDelete", { id });
      await x.publish(x.build("1.1.0", { dlid: true }));
      expect([await x.isFree("1.0.0"), await x.isFree("1.1.0")]).toEqual([false, false]);
    });

    it("hands its title and its page for strangers on to the next version", async () => {
      const x = await twoEditions();
      const texts = { title: "Pro 1.0.0", noAccessUrl: "https://shop.example.com/", showLinksWithoutAccess: true };
      await server.update("item", await x.itemId("1.0.0", "-pro"), texts);
      await x.publish(x.build("1.0.1", PRO));
      const { item } = await server.query(
        `{ item(id: "${await x.itemId("1.0.1", "-pro")}") { ${Object.keys(texts)} } }`,
      );
      expect(item).toEqual({ ...texts, title: "Pro 1.0.1" });
    });

    it("has a <dlid> in its stream's snippet, and Core has none", async () => {
      const x = await twoEditions();
      const snippetOf = async (alias) =>
        (await server.query(`{ updateStream(alias: "${alias}") { manifestSnippet } }`)).updateStream.manifestSnippet;
      expect(await snippetOf(x.name)).not.toContain("<dlid");
      expect(await snippetOf(`${x.name}-pro`)).toContain("<dlid");
    });
  });

  describe("a second edition of a version", () => {
    const details = { notes: "Core notes", securityLevel: 3, changelogText: "## 1.1.0\n### Fixed\n- A" };

    it.each([
      { notes: "Pro notes" },
      { maturity: "BETA" },
      { securityLevel: 1 },
      { changelogText: "## 1.1.0\n### Fixed\n- B" },
    ])("gives the release %j only when it replaces", async (other) => {
      const x = await twoEditions();
      await x.publish(x.build("1.1.0"), details);
      const pro = x.build("1.1.0", PRO);
      expect((await x.attempt(pro, other)).userErrors).toMatchObject([{ code: "NOT_APPLIED", field: ["replace"] }]);
      const kept = (await x.publish(pro, { ...details, strict: true })).release;
      expect(codesOf((await x.attempt(pro, other)).userErrors)).toEqual(["NOT_APPLIED"]);
      expect((await x.publish(pro, { ...other, replace: true })).release).not.toEqual(kept);
    });

    it("doesn't release the other edition's draft", async () => {
      const x = await twoEditions();
      await x.publish(x.build("1.1.0", PRO), { draft: true });
      expect((await x.attempt(x.build("1.1.0"))).userErrors).toMatchObject([
        { code: "INVALID_STATE", message: expect.stringContaining(x.fileName("1.1.0", "-pro")) },
      ]);
      const { release } = await x.publish(x.build("1.1.0"), { draft: true, notes: "Filled in" });
      expect(release).toMatchObject({ status: "DRAFT", notes: expect.stringContaining("Filled in") });
    });

    it("fails for a flag that the same bytes would ignore", async () => {
      const x = await twoEditions();
      for (const flag of [{ accessLevel: "registered" }, { environments: ["joomla/6"] }]) {
        expect(codesOf((await x.attempt(x.build("1.0.0"), flag)).userErrors)).toEqual(["NOT_APPLIED"]);
      }
    });
  });

  describe("environments", () => {
    async function onJoomla6() {
      const x = newExtension(server);
      await x.publish(x.build("2.0.0"), { ...FREE, environments: ["joomla/6", "php/8.3"] });
      const input = { categoryId: (await x.category()).id, pattern: "*.zip", environments: ["joomla/4.4", "joomla/6"] };
      await server.create("itemDefault", input);
      return x;
    }

    it("come from the release before, and not from an item default", async () => {
      const x = await onJoomla6();
      expect((await x.publish(x.build("2.0.1"))).report.files).toMatchObject([
        { environments: ["joomla/6", "php/8.3"] },
      ]);
    });

    it("reach an older Joomla or PHP only by name", async () => {
      const x = await onJoomla6();
      const renamed = x.build("2.1.0", { edition: "-all", server: x.feedUrl() });
      const stopped = (words) => [{ code: "WIDER_SUPPORT", message: expect.stringContaining(words) }];
      expect((await x.attempt(renamed, { accessLevel: "public" })).userErrors).toMatchObject(stopped("Joomla 4.4.0"));
      expect((await x.attempt(x.build("2.1.0"), { environments: ["joomla/6"] })).userErrors).toMatchObject(
        stopped("any PHP"),
      );
      await x.publish(x.build("2.1.0"), { environments: ["joomla/5", "joomla/6", "php/8.1"], strict: true });
    });
  });

  describe("an edit", () => {
    it("can't take a release's version, or a stream's identity or pattern, away from its files", async () => {
      const x = await twoEditions();
      const [release, core] = [(await x.release("1.0.0")).id, await x.streamId()];
      const edit = (kind, id, input) => refusalsOf(`${kind}Update`, { id, input, confirm: true });
      expect(await edit("release", release, { version: "1.5.0" })).toEqual(["VERSION_MISMATCH", "VERSION_MISMATCH"]);
      expect(await edit("updateStream", core, { element: "pkg_other" })).toEqual(["IDENTITY_MISMATCH"]);
      const upload = await server.upload("mod_extra-1.0.0.zip", (await x.build("1.0.0", { type: "module" })).bytes);
      await server.create("item", { releaseId: release, uploadId: upload.id, ...FREE });
      expect(await edit("updateStream", core, { pattern: "*.zip" })).toEqual(["IDENTITY_MISMATCH"]);
    });

    it("can't give a package a name that Joomla can't unpack, and says which sites it gains or loses", async () => {
      const x = newExtension(server);
      await x.publish(x.build("1.0.0"), { ...FREE, environments: ["joomla/5", "php/8.1"] });
      const id = await x.itemId("1.0.0");
      expect(await refusalsOf("itemUpdate", { id, input: { filename: "pkg-1.0.0.tar" } })).toEqual([
        "WRONG_FILE_EXTENSION",
      ]);
      const { warnings } = await server.act("itemUpdate", { id, input: { environments: ["joomla/3"] } });
      expect(codesOf(warnings)).toEqual(["NARROWER_JOOMLA_SUPPORT", "WIDER_SUPPORT"]);
    });

    it("can't give a release a version that Joomla misranks", async () => {
      const x = await twoEditions();
      const input = { categoryId: (await x.category()).id, version: "v2.0.0" };
      expect((await server.mutate("releaseCreate", { input })).userErrors).toMatchObject([
        { code: "VERSION_ORDER", field: ["version"] },
      ]);
    });

    it("is asked about when it empties or removes a live feed, or deletes a stable release", async () => {
      const x = newExtension(server);
      const { id: categoryId } = await server.create("category", { title: x.name });
      const stream = { categoryId, name: x.name, type: "PACKAGE", element: `pkg_${x.name}`, pattern: "pkg_*.zip" };
      const { id } = await server.create("updateStream", stream);
      await server.update("updateStream", id, { element: "pkg_not_live_yet" });
      await server.update("updateStream", id, { element: stream.element });
      await server.act("updateStreamPathAttach", { id, path: `/old/${x.name}.xml` });
      const { releaseId, filename } = await placeFor(x, "1.0.0");
      const item = await server.create("item", {
        releaseId,
        url: linkTo(filename),
        accessLevel: "public",
        environments: ["joomla/5.1"],
      });
      const { environments } = await server.query(
        '{ environments(filter: { search: "joomla/5.1" }) { nodes { id } } }',
      );

      for (const [mutation, variables, words] of [
        ["updateStreamUpdate", { id, input: { pattern: "pgk_*.zip" } }, "empties 1 live feed"],
        ["updateStreamUpdate", { id, input: { enabled: false } }, "removes 1 live feed"],
        ["updateStreamUpdate", { id, input: { element: "pkg_other" } }, "name another extension"],
        ["updateStreamDelete", { id }, "removes 1 live feed"],
        ["updateStreamPathDetach", { id, path: `/old/${x.name}.xml` }, "removes 1 live feed"],
        ["categoryUpdate", { id: categoryId, input: { published: false } }, "empties 1 live feed"],
        ["categoryDelete", { id: categoryId, cascade: true }, "deletes 1 stable release"],
        ["releaseUpdate", { id: releaseId, input: { releasedAt: "2099-01-01T00:00:00Z" } }, "empties 1 live feed"],
        ["releaseDelete", { id: releaseId, cascade: true }, "deletes 1 stable release"],
        ["itemDelete", { id: item.id }, "empties 1 live feed"],
        ["environmentDelete", { id: environments.nodes[0].id, cascade: true }, "empties 1 live feed"],
        ["environmentUnassign", { input: { key: "joomla/5.1", category: x.name } }, "empties 1 live feed"],
      ]) {
        const { userErrors } = await server.mutate(mutation, variables);
        expect(userErrors, mutation).toContainEqual(expect.objectContaining(asked(words)[0]));
      }
      expect(await x.offered()).toEqual([filename]);
    });
  });

  describe("what an import has let in", () => {
    it("is kept out of the feed until it is mended, and doesn't block other edits", async () => {
      const x = await twoEditions();
      const rows = (element) => `alias,element\n${x.name},${element}\n`;
      expect(codesOf((await tryImport(server, "STREAMS", rows("pkg_other"))).userErrors)).toEqual(CONFIRM);
      await importRows(server, "STREAMS", rows("pkg_other"), {}, { confirm: true });
      expect(await x.offered()).toEqual([]);
      const { updateCheck } = await server.query(
        `{ updateCheck(input: { stream: "${x.name}", joomla: "5.2" }) { skipped { reason } } }`,
      );
      expect(updateCheck.skipped).toEqual([{ reason: "WITHHELD" }]);
      expect(codesOf(await problemsOf(x))).toEqual(["IDENTITY_MISMATCH"]);

      await server.update("item", await x.itemId("1.0.0"), { ordering: 5 });
      await server.update("updateStream", await x.streamId(), { element: `pkg_${x.name}` });
      expect([await x.offered(), await problemsOf(x)]).toEqual([[x.fileName("1.0.0")], []]);
    });

    it("gives Core's sites no paid file that merely fits their pattern", async () => {
      const x = await twoEditions();
      const { filename } = await placeFor(x, "1.1.0", "-gold");
      const rows = `category,version,url,access_level,environments\n${x.name},1.1.0,${linkTo(filename)},pro,joomla/5\n`;
      await importRows(server, "ITEMS", rows);
      expect(await x.offered()).toEqual([x.fileName("1.0.0")]);
      expect(codesOf(await problemsOf(x))).toEqual(["PAID_FILE_IN_FREE_STREAM"]);
    });
  });

  describe("the doctor", () => {
    it("finds a free file in a paid line until someone says that it is meant", async () => {
      const x = newExtension(server);
      for (const version of ["1.0.0", "1.1.0"]) await x.publish(x.build(version), FREE);
      await server.update("item", await x.itemId("1.0.0"), { accessLevel: "pro" });
      expect(await problemsOf(x)).toMatchObject([
        { code: "FREE_FILE_IN_PAID_LINE", message: expect.stringContaining(x.fileName("1.1.0")) },
      ]);
      await server.update("item", await x.itemId("1.1.0"), { givenAway: true });
      expect(await problemsOf(x)).toEqual([]);
    });

    it("finds a paid file with no <dlid>, a package in no stream, and a Joomla that lost its updates", async () => {
      const x = newExtension(server);
      await x.publish(x.build("1.0.0"), { ...PAID, environments: ["joomla/5", "joomla/6"] });
      await x.publish(x.build("1.1.0"), J5);
      await x.publish(x.build("1.1.1"));
      await server.create("item", { releaseId: (await x.release("1.1.1")).id, url: linkTo("typo-1.1.1.zip"), ...PAID });
      expect(await problemsOf(x)).toMatchObject([
        { code: "NO_DOWNLOAD_KEY", message: expect.stringContaining(x.fileName("1.1.1")) },
        { code: "NOT_IN_STREAM", message: expect.stringContaining("typo-1.1.1.zip") },
        { code: "NARROWER_JOOMLA_SUPPORT", message: expect.stringContaining("Joomla 6.0.0") },
      ]);
    });

    it("reads all of a long history", async () => {
      const x = newExtension(server);
      const versions = [...Array.from({ length: 2000 }, (_, index) => `1.0.${index}`), "v2.0.0"];
      const rows = ["category,version", ...versions.map((version) => `${x.name},${version}`)].join("\n");
      await importRows(server, "RELEASES", rows, { createMissing: true });
      expect(await problemsOf(x)).toMatchObject([
        { code: "VERSION_ORDER", message: expect.stringContaining("v2.0.0") },
      ]);
    });

    it("finds a file that storage has lost, and fails when strict, for the categories of its token", async () => {
      const x = newExtension(server);
      const { report } = await x.publish(x.build("1.0.0"), FREE);
      const reader = await clientWithRoles(server, ["READ"], [(await x.category()).id]);
      expect(await reader.cli(["doctor", "--strict"])).toMatchObject({
        code: 0,
        stdout: "The catalogue has no problems.\n",
      });

      const [{ sha256 }] = report.files;
      await rm(join(server.settings.SLIPWAY_DATA_DIR, "files", sha256.slice(0, 2), sha256));
      expect(await reader.cli(["doctor", "--strict"])).toMatchObject({
        code: 1,
        stdout: expect.stringContaining("FILE_MISSING"),
      });
      const check = `{ updateCheck(input: { stream: "${x.name}", joomla: "5.2" }) { download { allowed } } }`;
      expect((await server.query(check)).updateCheck.download.allowed).toBe(false);

      await x.publish(x.build("1.0.0"));
      expect(await problemsOf(x)).toEqual([]);
    });
  });
});
