import { beforeAll, describe, expect, it } from "vitest";
import { extensionTypes } from "../../src/joomla/identity.js";
import { clientWithRoles } from "../support/client.js";
import { zip } from "../support/packages.js";
import { useServer } from "../support/server.js";
import { copiesOnDisk, sha256Of } from "../support/stored-files.js";
import { codesOf, FREE, J5, newExtension, PAID, PRO } from "./vendor.js";

const server = useServer();
const DAY_MS = 86_400_000;
const rebuilt = { extraFiles: { "again.txt": "again" } };

beforeAll(() => server.create("accessLevel", { alias: "pro", title: "Professional" }));

describe("a first package", () => {
  it.each(extensionTypes)("makes the category, stream and feed of a %s", async (type) => {
    const x = newExtension(server, type);
    const built = await x.build("1.2.3");
    const { report, warnings } = await x.publish(built, { ...FREE, strict: true });
    expect(warnings).toEqual([]);
    expect(report).toMatchObject({ category: x.name, categoryCreated: true, status: "PUBLISHED" });
    expect(report.files).toMatchObject([{ stream: { source: "NEW" }, accessLevelSource: "GIVEN", public: true }]);

    const feed = await server.text(x.feedUrl());
    const { element, client } = built.identity;
    for (const [tag, text] of Object.entries({
      type,
      element,
      client,
      version: "1.2.3",
      sha256: sha256Of(built.bytes),
    })) {
      expect(feed).toContain(`<${tag}>${text}</${tag}>`);
    }
    const download = await fetch(/<downloadurl[^>]*>([^<]+)/.exec(feed)[1]);
    expect(Buffer.from(await download.arrayBuffer())).toEqual(built.bytes);
  });

  it("is refused for all that it lacks at once, and leaves nothing", async () => {
    const x = newExtension(server);
    const { userErrors, release } = await x.attempt(x.build("1.0.0", { dlid: true }));
    expect(userErrors).toMatchObject([
      { code: "REQUIRED", field: ["environments"] },
      { code: "REQUIRED", field: ["accessLevel"] },
    ]);
    expect([release, await x.category()]).toEqual([null, null]);
  });

  it("is only described by a dry run", async () => {
    const x = newExtension(server);
    const { report, release } = await x.publish(x.build("1.0.0"), { ...FREE, dryRun: true });
    expect(report).toMatchObject({ changed: true, files: [{ effect: "CREATED", stream: { alias: x.name } }] });
    expect([release, await x.category()]).toEqual([null, null]);
  });

  it("takes notes, this version's changelog and a security level", async () => {
    const x = newExtension(server);
    const changelogText = "## [1.1.0-beta1]\n### Security\n- Escapes titles\n## [1.0.0]\n### Added\n- All of it";
    const details = { notes: "**Now**<script>x()</script>", notesFormat: "MARKDOWN", changelogText, securityLevel: 3 };
    const { release } = await x.publish(x.build("1.1.0-beta1"), { ...FREE, ...details });
    expect(release).toMatchObject({
      maturity: "BETA",
      notes: "<p><strong>Now</strong>&lt;script&gt;x()&lt;/script&gt;</p>",
      securityLevel: 3,
      changelog: [{ kind: "SECURITY", text: "Escapes titles" }],
    });
    expect((await x.publish(x.build("1.1.0-beta1"), { ...FREE, ...details })).warnings).toEqual([]);
    expect((await x.attempt(x.build("1.2.0"), { changelogText })).userErrors).toMatchObject([
      { field: ["changelogText"], message: expect.stringContaining("nothing of 1.2.0") },
    ]);
  });
});

describe("lines and streams", () => {
  it("keeps Core and Pro apart, and each inherits from its own line", async () => {
    const x = newExtension(server);
    await x.publish(x.build("1.0.0"), { ...FREE, environments: ["joomla/4", "joomla/5"] });
    await x.publish(x.build("1.0.0", PRO), PAID);
    const { report } = await x.publish([x.build("1.1.0", PRO), x.build("1.1.0")]);
    expect(report.files).toMatchObject([
      {
        stream: { alias: `${x.name}-pro`, source: "LINE" },
        environments: ["joomla/5"],
        accessLevel: "pro",
        public: false,
      },
      {
        stream: { alias: x.name },
        environments: ["joomla/4", "joomla/5"],
        accessLevel: "public",
        inheritedFrom: "1.0.0",
      },
    ]);
    expect(await x.offered()).toEqual([`pkg_${x.name}-1.1.0.zip`, `pkg_${x.name}-1.0.0.zip`]);
    expect(await x.offered(`${x.name}-pro`)).toEqual([`pkg_${x.name}-1.1.0-pro.zip`, `pkg_${x.name}-1.0.0-pro.zip`]);
  });

  it("lists Core, and titles the category for both editions, although Pro's file name is shorter", async () => {
    const x = newExtension(server);
    async function edition(word, accessLevel) {
      const built = await x.build("1.0.0", { edition: `-${word.toLowerCase()}`, dlid: accessLevel === "pro" });
      const manifest = built.manifest.replace(/<name>.*?<\/name>/, `<name>Fine Forms - ${word}</name>`);
      return { ...built, accessLevel, bytes: await zip({ ...built.files, [`pkg_${x.name}.xml`]: manifest }) };
    }
    await x.publish([edition("Pro", "pro"), edition("Core", "public")], J5);
    expect((await x.category()).title).toBe("Fine Forms");
    const collection = await server.text("/updates.xml");
    expect(collection).toContain(x.feedUrl(`${x.name}-core`));
    expect(collection).not.toContain(x.feedUrl(`${x.name}-pro`));
  });

  it("marks a new item as the edition that its line is", async () => {
    await server.create("fieldDefinition", { recordKind: "ITEM", key: "edition", label: "Edition", type: "variant" });
    const x = newExtension(server);
    await x.publish(x.build("1.0.0"), FREE);
    await server.update("item", (await x.category()).releases.nodes[0].items[0].id, { custom: { edition: "Core" } });
    const { release } = await x.publish(x.build("1.1.0"));
    expect(await server.query(`{ release(id: "${release.id}") { items { custom } } }`)).toEqual({
      release: { items: [{ custom: { edition: "Core" } }] },
    });
  });

  it("gives a backport the terms of the nearest lower version, not of the newest", async () => {
    const x = newExtension(server);
    await x.publish(x.build("1.9.0"), { ...FREE, environments: ["joomla/4"] });
    await x.publish(x.build("2.0.0"), J5);
    const { report, warnings } = await x.publish(x.build("1.10.0"));
    expect(report.files).toMatchObject([{ environments: ["joomla/4"], inheritedFrom: "1.9.0" }]);
    expect(warnings).toEqual([]);
  });

  it("lets builds for different Joomla versions share the stream that they name", async () => {
    const x = newExtension(server);
    const buildFor = (edition) => x.build("1.0.0", { edition, server: x.feedUrl() });
    await x.publish(buildFor("-j4"), { ...FREE, environments: ["joomla/4"] });
    const { report } = await x.publish(buildFor("-j5"), FREE);
    expect(report.files[0].stream).toEqual({ alias: x.name, source: "MANIFEST" });
    expect(await x.offered()).toHaveLength(2);
  });

  it("fills an empty stream whose pattern fits, and no longer once it has a line", async () => {
    const x = newExtension(server);
    const { id: categoryId } = await server.create("category", { title: "By hand", alias: x.name });
    const alias = `${x.name}-by-hand`;
    await server.create("updateStream", {
      categoryId,
      alias,
      name: "X",
      type: "PACKAGE",
      element: `pkg_${x.name}`,
      pattern: "*.zip",
    });
    const core = await x.publish(x.build("1.0.0", { server: null }), FREE);
    const pro = await x.publish(x.build("1.0.0", { ...PRO, server: null }), PAID);
    expect([core, pro].map(({ report }) => report.files[0].stream)).toEqual([
      { alias, source: "PATTERN" },
      { alias: `${x.name}-pro`, source: "NEW" },
    ]);
    expect(await x.offered(alias)).toEqual([`pkg_${x.name}-1.0.0.zip`]);
  });

  it("publishes a file that is no extension, in a stream only when one is named", async () => {
    const x = newExtension(server);
    const plugin = async (version) => ({
      filename: `${x.name}-${version}.zip`,
      bytes: await zip({ "a/a.php": version }),
    });
    expect((await x.attempt(plugin("1.0"))).userErrors).toMatchObject([{ code: "REQUIRED", field: ["version"] }]);
    const place = { category: x.name, version: "1.0", accessLevel: "public" };
    const manual = await x.publish({ filename: "manual.pdf", bytes: "%PDF-1.7" }, place);
    expect(manual.report.files[0].stream).toBeNull();

    await x.publish(plugin("1.0"), { ...place, stream: x.name, strict: true });
    await x.publish(plugin("1.1"), { category: x.name, version: "1.1" });
    expect(await server.text(`/streams/${x.name}.ini`)).toContain('version="1.1"');
    expect(await server.query(`{ updateStream(alias: "${x.name}") { type } }`)).toEqual({
      updateStream: { type: "FILE" },
    });
  });

  it("makes a link with the checksums and manifest of the upload", async () => {
    const x = newExtension(server);
    const built = await x.build("1.0.0");
    await x.publish({ ...built, url: "https://cdn.example.com/get?id=1" }, FREE);
    expect(await server.text(x.feedUrl())).toContain(sha256Of(built.bytes));
    expect((await server.request(`/streams/${x.name}/download`)).headers.get("location")).toBe(
      "https://cdn.example.com/get?id=1",
    );
  });
});

describe("a paid build", () => {
  it("needs an access level as a second edition, though it has no <dlid>", async () => {
    const x = newExtension(server);
    const core = { ...(await x.build("1.0.0")), accessLevel: "public" };
    const { userErrors } = await x.attempt([x.build("1.0.0", { edition: "-pro" }), core], J5);
    expect(userErrors).toMatchObject([{ field: ["accessLevel"], message: expect.stringContaining("-pro.zip") }]);
    expect(await x.category()).toBeNull();
  });

  it("stays paid when its release, and not its item, was guarded", async () => {
    const x = newExtension(server);
    const { release } = await x.publish(x.build("1.0.0"), FREE);
    await server.update("release", release.id, { accessLevel: "pro" });
    await x.publish(x.build("1.0.1"));
    expect((await server.request(`/streams/${x.name}/download`)).status).toBe(403);
  });

  it("is not opened by Core's item default, which fits its name too", async () => {
    const x = newExtension(server);
    await x.publish(x.build("1.0.0"), FREE);
    const { id: categoryId } = await x.category();
    await server.create("itemDefault", {
      categoryId,
      pattern: `pkg_${x.name}-*.zip`,
      accessLevel: "public",
      environments: ["joomla/5+"],
    });
    expect((await x.attempt(x.build("1.0.0", PRO))).userErrors).toMatchObject([{ field: ["accessLevel"] }]);
    await x.publish(x.build("1.0.0", PRO), PAID);
    expect((await x.publish([x.build("1.0.1"), x.build("1.0.1", PRO)])).report.files).toMatchObject([
      {
        accessLevel: "public",
        accessLevelSource: "ITEM_DEFAULT",
        environments: ["joomla/5"],
        environmentsSource: "EARLIER_VERSION",
      },
      { accessLevel: "pro", accessLevelSource: "EARLIER_VERSION" },
    ]);
  });
});

// The catalogue's own rules have more cases, with no server, in test/catalogue/rules/find-problems.test.ts.
describe("refusals and warnings", () => {
  async function afterFirstRelease() {
    const x = newExtension(server);
    await x.publish(x.build("1.0.0"), { ...FREE, environments: ["joomla/4", "joomla/5"] });
    return x;
  }

  it.each([
    ["PLACEHOLDER_VERSION", /##VERSION##/, (x) => [x.build("##VERSION##"), { version: "1.1.0" }]],
    ["VERSION_MISMATCH", /1\.1\.0.*1\.2\.0/, (x) => [x.build("1.1.0"), { version: "1.2.0" }]],
    [
      "IDENTITY_MISMATCH",
      /module mod_.*package pkg_/,
      (x) => [x.build("1.1.0", { type: "module" }), { ...J5, stream: x.name }],
    ],
    ["OTHER_STREAMS_SERVER", /another edition/, (x) => [x.build("1.1.0", { ...PRO, server: x.feedUrl() }), PAID]],
    [
      "OTHER_STREAMS_SERVER",
      /would move its sites/,
      (x) => [x.build("1.1.0", { ...PRO, server: x.feedUrl() }), { ...PAID, stream: `${x.name}-pro` }],
    ],
    [
      "CHECKSUM_MISMATCH",
      /not 0{64}/,
      (x) => [x.build("1.1.0").then((built) => ({ ...built, sha256: "0".repeat(64) }))],
    ],
    ["WRONG_SERVER_TYPE", /type="collection"/, (x) => [x.build("1.1.0", { server: `${server.url}/updates.xml` })]],
    ["MISSING_FILES", /script\.php/, (x) => [x.build("1.1.0", { extraXml: "<scriptfile>script.php</scriptfile>" })]],
    ["VERSION_ORDER", /Write it as 2\.0\.0/, (x) => [x.build("v2.0.0")]],
    ["MANIFEST_MALFORMED", /line 10/, (x) => [x.build("1.1.0", { extraXml: "<author>A & B</author>" })]],
    [
      "NO_MANIFEST",
      /no extension in it/,
      (x) => [
        { filename: `pkg_${x.name}-1.1.0.zip`, bytes: "Not Found" },
        { category: x.name, version: "1.1.0" },
      ],
    ],
  ])("refuses %s (%s), and the feed stays as it was", async (code, message, call) => {
    const x = await afterFirstRelease();
    const { userErrors } = await x.attempt(...call(x));
    expect(userErrors).toContainEqual(expect.objectContaining({ code, message: expect.stringMatching(message) }));
    expect((await x.category()).releases.nodes).toMatchObject([{ version: "1.0.0" }]);
  });

  it.each([
    ["NO_UPDATE_SERVER", (x) => [x.build("1.1.0", { server: null })]],
    ["UNKNOWN_UPDATE_SERVER", (x) => [x.build("1.1.0", { server: "https://old.example.com/update.xml" })]],
    ["NARROWER_JOOMLA_SUPPORT", (x) => [x.build("1.1.0"), J5]],
    ["SPACE_IN_SERVER", (x) => [x.build("1.1.0", { server: `\n${x.feedUrl()}\n` })]],
  ])("warns of %s, and refuses it when strict", async (code, call) => {
    const x = await afterFirstRelease();
    const [file, input] = call(x);
    expect(codesOf((await x.attempt(file, { ...input, strict: true })).userErrors)).toEqual([code]);
    expect(codesOf((await x.publish(file, input)).warnings)).toEqual([code]);
  });

  it("publishes none of several files when one is refused", async () => {
    const x = await afterFirstRelease();
    const { userErrors } = await x.attempt([x.build("1.1.0"), x.build("1.0.9", PRO)], PAID);
    expect(userErrors).toMatchObject([{ code: "VERSION_MISMATCH", field: ["files", "1"] }]);
    expect(await x.offered()).toEqual([`pkg_${x.name}-1.0.0.zip`]);
  });
});

describe("running it again", () => {
  it("makes one release of runs that race", async () => {
    const x = newExtension(server);
    const runs = await Promise.all([1, 2, 3].map(() => x.publish(x.build("1.0.0"), FREE)));
    expect(runs.map(({ report }) => report.changed).sort()).toEqual([false, false, true]);
    expect(await x.offered()).toHaveLength(1);
  });

  it("refuses other bytes unless told to replace, and says what that means", async () => {
    const x = newExtension(server);
    await x.publish(x.build("1.0.0"), FREE);
    const other = await x.build("1.0.0", rebuilt);
    const said = [{ code: "BYTES_REPLACED", message: expect.stringContaining("won't be offered the new") }];
    expect((await x.attempt(other)).userErrors).toMatchObject(said);
    expect((await x.publish(other, { replace: true })).warnings).toMatchObject(said);
    expect(await server.text(x.feedUrl())).toContain(sha256Of(other.bytes));
  });

  it.each(["release", "file"])("never undoes the yank of a %s, even with replace", async (what) => {
    const x = newExtension(server);
    await x.publish(x.build("1.0.0"), FREE);
    const [release] = (await x.category()).releases.nodes;
    if (what === "release") await server.act("releaseYank", { id: release.id, confirm: true });
    else await server.act("itemUpdate", { id: release.items[0].id, input: { published: false }, confirm: true });
    expect(codesOf((await x.publish(x.build("1.0.0"), FREE)).warnings)).toEqual(["STAYS_YANKED"]);
    expect(codesOf((await x.attempt(x.build("1.0.0"), { strict: true })).userErrors)).toEqual(["STAYS_YANKED"]);
    await x.publish(x.build("1.0.0", rebuilt), { replace: true });
    expect(await x.offered()).toEqual([]);
  });

  it("gathers the runs of a matrix in a draft that no site sees, and misses a lost one at its end", async () => {
    const x = newExtension(server);
    const leg = (joomla) =>
      x.publish(x.build("1.0.0", { edition: `-j${joomla}`, server: x.feedUrl() }), {
        environments: [`joomla/${joomla}`],
        accessLevel: "public",
        draft: true,
      });
    const [{ release }] = await Promise.all([leg(4), leg(5)]);
    expect(await x.offered()).toEqual([]);
    await server.act("releasePublish", { id: release.id });
    expect(await x.offered()).toHaveLength(2);
    expect((await leg(4)).report).toMatchObject({ changed: false, status: "PUBLISHED" });

    const half = await x.publish(x.build("1.1.0", { edition: "-j5", server: x.feedUrl() }), {
      draft: true,
      strict: true,
    });
    expect((await server.act("releasePublish", { id: half.release.id })).warnings).toMatchObject([
      { code: "NARROWER_JOOMLA_SUPPORT", message: expect.stringContaining("Joomla 4.0.0") },
    ]);
  });
});

describe("a token that is limited to one category", () => {
  it("publishes and yanks there, and reaches nothing else", async () => {
    const [own, foreign] = [newExtension(server), newExtension(server)];
    await foreign.publish(foreign.build("1.0.0"), FREE);
    const { id } = await server.create("category", { title: "Theirs", alias: own.name });
    const limited = await clientWithRoles(server, ["PUBLISH"], [id]);

    const { release } = await own.publish(
      own.build("1.0.0"),
      { ...FREE, environments: ["joomla/5.4", "php/8.3"] },
      limited,
    );
    expect(await own.offered()).toHaveLength(1);
    await limited.act("releaseYank", { id: release.id, confirm: true });

    const built = await foreign.build("2.0.0");
    const files = [{ uploadId: (await limited.upload(built.filename, built.bytes)).id }];
    for (const place of [{}, { category: foreign.name }, { stream: foreign.name }, { category: "brand-new" }]) {
      const { errors } = await limited.graphql(
        "mutation ($input: PackagePublishInput!) { packagePublish(input: $input) { userErrors { code } } }",
        { input: { files, ...PAID, ...place } },
      );
      expect(errors).toMatchObject([{ extensions: { code: "FORBIDDEN" } }]);
    }
    expect(await foreign.offered()).toEqual([`pkg_${foreign.name}-1.0.0.zip`]);
    expect(codesOf((await server.mutate("packagePublish", { input: { files } })).userErrors)).toEqual(["NOT_FOUND"]);
  });
});

describe("an item with an upload", () => {
  async function draftFor(x, version) {
    await x.publish(x.build("1.0.0"), FREE);
    return (await server.create("release", { categoryId: (await x.category()).id, version })).id;
  }
  const uploadOf = async ({ filename, bytes }) => (await server.upload(filename, bytes)).id;

  it("is a stored file with its manifest, and can take other bytes or become a link", async () => {
    const x = newExtension(server);
    const releaseId = await draftFor(x, "1.1.0");
    const [built, other] = [await x.build("1.1.0", { dlid: true }), await x.build("1.1.0", rebuilt)];
    const fields =
      "filename stored sha256 manifest { type element version author downloadKey { prefix } children { element } }";
    const item = await server.create("item", { releaseId, uploadId: await uploadOf(built), ...FREE }, fields);
    expect(item).toMatchObject({
      filename: built.filename,
      stored: true,
      sha256: sha256Of(built.bytes),
      manifest: {
        type: "PACKAGE",
        element: `pkg_${x.name}`,
        version: "1.1.0",
        author: "Example Ltd",
        downloadKey: { prefix: "dlid=" },
        children: [{ element: `${x.name}child` }],
      },
    });
    expect(await server.update("item", item.id, { uploadId: await uploadOf(other) }, fields)).toMatchObject({
      sha256: sha256Of(other.bytes),
      manifest: { downloadKey: null },
    });
    const moved = await server.update("item", item.id, { url: "https://cdn.example.com/moved.zip" }, fields);
    expect(moved).toMatchObject({ stored: false, sha256: null, manifest: null });
    const copy = { url: "https://cdn.example.com/y.zip", uploadId: await uploadOf(other) };
    expect(await server.update("item", item.id, copy, fields)).toMatchObject({ sha256: sha256Of(other.bytes) });
  });

  it("passes the same checks as a published package", async () => {
    const x = newExtension(server);
    const input = {
      releaseId: await draftFor(x, "1.1.0"),
      uploadId: await uploadOf(await x.build("1.0.9")),
      md5: "0".repeat(32),
    };
    expect(codesOf((await server.mutate("itemCreate", { input })).userErrors)).toEqual([
      "CHECKSUM_MISMATCH",
      "VERSION_MISMATCH",
    ]);
    expect((await x.category()).releases.nodes[0].items).toEqual([]);
  });

  it("can't be pinned to another edition's stream", async () => {
    const x = newExtension(server);
    await x.publish(x.build("1.0.0"), FREE);
    await x.publish(x.build("1.0.0", PRO), PAID);
    const { id } = (await x.category()).releases.nodes[0].items.find(({ filename }) => filename.includes("-pro"));
    const { updateStream } = await server.query(`{ updateStream(alias: "${x.name}") { id } }`);
    const { userErrors } = await server.mutate("itemUpdate", { id, input: { streamId: updateStream.id } });
    expect(codesOf(userErrors)).toEqual(["OTHER_STREAMS_SERVER"]);
  });
});

describe("a bleeding-edge category", () => {
  const versionsOf = async (x) => (await x.category()).releases.nodes.map(({ version }) => version);

  it("keeps the newest builds by date, and a draft pushes out none", async () => {
    const x = newExtension(server);
    await server.create("category", { title: "Nightly", alias: x.name, bleedingEdge: true, keepReleases: 2 });
    const publish = async (version, input = {}) =>
      (await x.publish(x.build(version), { ...FREE, ...input })).report.prunedVersions;
    expect([await publish("1.0-dev9"), await publish("1.0-dev3"), await publish("1.0-dev7", { draft: true })]).toEqual([
      [],
      [],
      [],
    ]);
    expect(await publish("1.0-dev5")).toEqual(["1.0-dev9"]);
    expect(await versionsOf(x)).toEqual(["1.0-dev7", "1.0-dev5", "1.0-dev3"]);
  });

  it("lets go of old builds by itself, files included", async () => {
    const [x, ordinary] = [newExtension(server), newExtension(server)];
    await server.create("category", { title: "Weekly", alias: x.name, bleedingEdge: true, keepDays: 7 });
    const old = await x.build("1.0-dev1");
    await x.publish(old, FREE);
    await ordinary.publish(ordinary.build("1.0.0"), FREE);
    server.passTime(5 * DAY_MS);
    await x.publish(x.build("1.0-dev2"));
    expect(await copiesOnDisk(server.settings, old.bytes)).toHaveLength(1);

    for (const days of [3, 1, 1]) {
      server.passTime(days * DAY_MS);
      await server.jobRunner.runDue();
    }
    expect([await versionsOf(x), await versionsOf(ordinary)]).toEqual([["1.0-dev2"], ["1.0.0"]]);
    expect(await copiesOnDisk(server.settings, old.bytes)).toEqual([]);
  });

  it("keeps the last build of a feed, whatever its age", async () => {
    const x = newExtension(server);
    await server.create("category", { title: "Paid nightly", alias: x.name, bleedingEdge: true, keepDays: 1 });
    await x.publish(x.build("1.0-dev1"), PAID);
    server.passTime(2 * DAY_MS);
    await server.jobRunner.runDue();
    expect(await versionsOf(x)).toEqual(["1.0-dev1"]);
    expect((await x.publish(x.build("1.0-dev2"))).report).toMatchObject({
      prunedVersions: ["1.0-dev1"],
      files: [{ public: false }],
    });
  });

  it("deletes stable releases only with a confirmation, and never the last", async () => {
    const x = newExtension(server);
    for (const version of ["1.0.0", "1.0.1", "1.0.2"]) await x.publish(x.build(version), FREE);
    const change = { id: (await x.category()).id, input: { bleedingEdge: true, keepReleases: 2, keepDays: 30 } };
    const asked = [{ code: "CONFIRMATION_REQUIRED", message: expect.stringContaining("deletes 1 stable release") }];
    expect((await server.mutate("categoryUpdate", change)).userErrors).toMatchObject(asked);
    await server.act("categoryUpdate", { ...change, confirm: true });

    server.passTime(31 * DAY_MS);
    await server.jobRunner.runDue();
    expect(await versionsOf(x)).toEqual(["1.0.2", "1.0.1"]);
    expect((await x.attempt(x.build("1.1.0-dev1"))).userErrors).toMatchObject(asked);
    await x.publish(x.build("1.1.0-dev1"), { confirm: true });
    expect(await versionsOf(x)).toEqual(["1.1.0-dev1", "1.0.2"]);
  });
});
