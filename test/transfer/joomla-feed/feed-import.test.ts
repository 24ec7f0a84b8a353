import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { findStreamPath } from "../../../src/delivery/feeds/stream-path-kind.js";
import { platformKeys } from "../../../src/transfer/joomla-feed/platform-keys.js";
import {
  changelogBullets,
  entriesIn,
  joomlasFrom3_9To6_2,
  offersOfCollection,
  offersOfStream,
} from "../../support/php-readers.js";
import { clientWithRoles } from "../../support/client.js";
import { newFolder } from "../../support/places.js";
import { skipPhp } from "../../support/requirements.js";
import { useServer } from "../../support/server.js";
import { document, importsOn, nothing, saying, update, updates } from "./feed-files.js";

const server = useServer({ SLIPWAY_MAX_FEED_IMPORT_BYTES: "100000" });

const { tryImport, imported, filesOf } = importsOn(server);

const section = (element, version, groups) =>
  `<changelog><element>${element}</element><version>${version}</version>${groups}</changelog>`;

async function releasesOf(category) {
  const items = "items { filename url sha256 sha384 sha512 environments { key } }";
  const query = `query ($category: String) { category(alias: $category) { releases { nodes { id version status maturity notes ${items} } } } }`;
  return (await server.query(query, { category })).category?.releases.nodes;
}

const idOfStream = async (alias) => (await server.query(`{ updateStream(alias: "${alias}") { id } }`)).updateStream.id;
describe.skipIf(skipPhp)("what sites are offered", () => {
  it("is the same before and after, for platform patterns of every style", async () => {
    const original = updates(
      update("pkg_styles", "1.0.0", { platform: "3.[6789]" }),
      update("pkg_styles", "6.0.0", { platform: "^(5\\.[4-9].*|6\\..*)$", php_minimum: "8.3" }),
      update("pkg_styles", "1.1.0", { platform: "3\\.1" }),
      update("pkg_styles", "2.0.0", { platform: "4.[4-9]|5.[0-9]", php_minimum: "7.2.5" }),
      update("pkg_styles", "1.9", { platform: "(4\\.[012]|6\\.[01])" }),
      update("pkg_styles", "1.10", { platform: "4\\.1\\.([4-9]|\\d\\d)" }),
      update("pkg_styles", "3.0.0", { platform: "5\\.(?!0|1)", more: "<tags><tag>stable</tag><tag>RC</tag></tags>" }),
      update("pkg_styles", "2.1.0-beta1", { platform: "5\\.3" }),
      update("pkg_styles", "2.2.0", {
        platform: "4\\.0",
        url: "https://cdn.example.com/j4/pkg.zip",
        php_minimum: "7.2",
      }),
      update("pkg_styles", "2.2.0", {
        platform: "6\\.2",
        url: "https://cdn.example.com/j6/pkg.zip",
        php_minimum: "8.1",
      }),
      update("pkg_styles", "0.9.0", { platform: ".*", php_minimum: "8" }),
    );
    const { streams, created } = await imported(original);
    expect(created).toEqual({ categories: 1, updateStreams: 1, releases: 10, items: 11 });
    const sites = joomlasFrom3_9To6_2.flatMap((joomla) =>
      ["7.2.4", "8.2.0", "8.3.0"].flatMap((php) => ["stable", "rc"].map((stability) => ({ joomla, php, stability }))),
    );
    const before = offersOfStream(original, sites);
    expect(new Set(before).size).toBe(11);
    expect(offersOfStream(await server.text(streams[0].xmlUrl), sites)).toEqual(before);
  });

  it("is each extension's own latest release, where one file had several", async () => {
    const { streams, notices } = await imported(
      updates(update("pkg_first", "1.0.0"), update("pkg_second", "2.0.0"), update("pkg_first", "1.1.0")),
    );
    const offers = await Promise.all(
      streams.map(async ({ xmlUrl }) => offersOfStream(await server.text(xmlUrl), [{ joomla: "5.2.1" }])),
    );
    expect(offers).toEqual([["1.1.0"], ["2.0.0"]]);
    expect(notices).toEqual(saying("feed.xml, lines 2 and 3: The file has 2 extensions"));
    expect(await releasesOf("pkg-second")).toMatchObject([{ version: "2.0.0" }]);
  });

  it("follows a collection's detail files, and names each row that said something else", async () => {
    const row = (element, version, platform, identity = 'type="package"') =>
      `<extension name="${element}" element="${element}" ${identity} version="${version}" targetplatformversion="${platform}" detailsurl="https://example.com/${element}/details.xml"/>`;
    const { streams, notices } = await imported({
      "j3.xml": updates(update("slider", "1.0.0", { type: "plugin", client: null, platform: "3\\." })),
      "all.xml": document("extensionset", [
        row("slider", "1.0.0", "^3\\.", 'type="plugin" folder="content"'),
        row("slider", "2.0.0", "5", 'type="plugin" folder="content"'),
        row("pkg_absent", "3.0.0", "5"),
      ]),
      "j5.xml": updates(update("slider", "2.1.0", { type: "plugin", folder: "content" })),
    });
    expect(streams.map((stream) => stream.extension)).toEqual(["plugin content/slider", "package pkg_absent"]);
    expect(offersOfCollection(await server.text("/updates.xml"), "slider", ["3.10.12", "4.4.0", "5.2.1"])).toEqual([
      ["1.0.0"],
      [],
      ["2.1.0"],
    ]);
    expect(notices.filter((notice) => notice.startsWith("all.xml"))).toEqual([
      expect.stringMatching(/line 3: The row offers 2\.0\.0 .* its detail file has 2\.1\.0/),
      expect.stringMatching(
        /line 4: .* no release was made\. Download https:\/\/example\.com\/pkg_absent\/details\.xml/,
      ),
    ]);

    const later = await imported(updates(update("pkg_absent", "3.0.0")));
    expect(later.created).toEqual({ ...nothing, releases: 1, items: 1 });
  });

  it("keeps databases, the security level and the real link", async () => {
    const more =
      '<supported_databases MySQL="5.7.8" mariadb="10.4" sqlsrv="10"/><security>4</security><infourl>https://example.com/?a=1&amp;b=2</infourl>';
    const { streams, notices } = await imported(
      updates(update("pkg_whole", "1.0.0", { url: "\n https://example.com/a%20b.zip?x=1&amp;y=2\n", more })),
    );
    const [entry] = entriesIn(await server.text(streams[0].xmlUrl));
    expect(entry).toMatchObject({
      "supported_databases@mysql": "5.7",
      "supported_databases@mariadb": "10.4",
      security: "4",
    });
    expect(entry.downloadurl).toMatch(/\/a%20b\.zip$/);
    expect((await server.request(entry.downloadurl)).headers.get("location")).toBe(
      "https://example.com/a%20b.zip?x=1&y=2",
    );
    expect((await releasesOf("pkg-whole"))[0].notes).toContain('href="https://example.com/?a=1&amp;b=2"');
    expect(notices).toEqual(saying('The mysql minimum "5.7.8" is now 5.7.', 'The database "sqlsrv" was left out.'));
  });

  it("has the changelog's entries, and keeps those of a version with no update in a draft", async () => {
    const changelog = document("changelogs", [
      section(
        "plg_system_logged",
        "v1.0.0",
        "<fix><item>Größe &amp; more</item></fix><security><item><![CDATA[<b>A hole</b>]]></item></security>",
      ),
      section("logged", "1.1.0", "<addition><item>Soon</item></addition>"),
      section("pkg_stranger", "1.0.0", "<note><item>Elsewhere</item></note>"),
    ]);
    const plugin = { type: "plugin", folder: "system" };
    const { notices } = await imported({
      "changelog.xml": changelog,
      "feed.xml": updates(update("logged", "1.0.0", plugin)),
    });
    const bullets = async () => changelogBullets(await server.text("/streams/logged/changelog.xml"));
    expect(await bullets()).toEqual(["A hole", "Größe &amp; more"]);
    expect(notices).toEqual(
      saying("line 3: No update has this version", 'line 4: The changelog of "pkg_stranger" was left out'),
    );

    await imported(updates(update("logged", "1.1.0", plugin)));
    expect(await bullets()).toEqual(["Soon", "A hole", "Größe &amp; more"]);
    expect(await imported(changelog)).toMatchObject({ created: nothing, updated: nothing });
  });
});

describe("mending", () => {
  it.each([
    ["5", ["joomla/5"]],
    ["[456]\\.[0-9]+", ["joomla/4", "joomla/5", "joomla/6"]],
    ["(4\\.[1-4]|5\\.0)", ["joomla/4.1 - 4.4", "joomla/5.0"]],
    ["3\\.1", ["joomla/3.1", "joomla/3.10"]],
    ["([5-9]|\\d\\d)\\.", ["joomla/5+"]],
    ["4\\.4\\.1", ["joomla/re:4\\.4\\.1"]],
    ["3\\.9|10", ["joomla/re:3\\.9|10"], "also matches 3.0.10"],
    ["5.x", ["joomla/5"], "was read as joomla/5,"],
    ["4.x|5.x", ["joomla/4", "joomla/5"], "matches no Joomla version"],
    [" 5\\.[01]", ["joomla/5.0 - 5.1"], "now offered"],
    [">=4.4", ["joomla/>=4.4"], "now offered"],
    ["*", ["joomla/*"], "doesn't compile"],
    ["(5", [], "No site is offered"],
  ])("reads the platform %s as %j", (pattern, keys, notice = undefined) => {
    expect(platformKeys(pattern)).toEqual({ keys, notice: notice && expect.stringContaining(notice) });
  });

  it("gives each extension the identity under which it is installed", async () => {
    const cases = [
      [update("pkg_zero", "1", { client: "0" }), "package pkg_zero", 'The client "0" is now written as site'],
      [
        update("mod_one", "1", { type: "module", client: "1" }),
        "administrator module mod_one",
        "now written as administrator",
      ],
      [
        update("mod_none", "1", { type: "module", client: null }),
        "administrator module mod_none",
        "change the stream's client",
      ],
      [
        update("mod_id", "1", { type: "module", client: null, client_id: "0" }),
        "site module mod_id",
        "installed under site",
      ],
      [
        update("bare", "1", { type: "plugin", client: null, folder: "user" }),
        "plugin user/bare",
        "installed under site",
      ],
      [
        update("plg_system_long", "1", { type: "Plugin" }),
        "plugin system/long",
        'matches no plugin to the element "plg_system_long"',
      ],
      [update("pkg_padded", " 1 ", { type: "package " }), "package pkg_padded", "the space in <type> and <version>"],
      [update("com_front", "1", { type: "component" }), "component com_front", "installed under administrator"],
    ];
    const files = Object.fromEntries(cases.map(([entry], index) => [`${index}.xml`, updates(entry)]));
    const { streams, notices } = await imported(files, { dryRun: true });
    expect(streams.map((stream) => stream.extension)).toEqual(cases.map(([, extension]) => extension));
    expect(notices).toEqual(saying(...cases.map(([, , notice]) => notice)));
  });

  it("trims and lower-cases checksums, and leaves out one that is a digit short", async () => {
    const sums = {
      sha256: "AB".repeat(32),
      sha384: ` ${"cd".repeat(48)}\t`,
      sha512: "e".repeat(127),
      maintainer: "Example Agency",
    };
    const { notices } = await imported(updates(update("pkg_sums", "1.0.0", sums)));
    expect((await releasesOf("pkg-sums"))[0].items).toMatchObject([
      { sha256: "ab".repeat(32), sha384: "cd".repeat(48), sha512: null },
    ]);
    expect(notices).toEqual(
      saying("now in lower case", "The sha384 had space", "The sha512 has 127 digits, not 128", "<maintainer>"),
    );
  });

  it("names the files of links that end in no name, or in the same one", async () => {
    const entry = (url, platform) => update("pkg_names", "1.0.0", { url: `https://example.com/${url}`, platform });
    await imported(
      updates(
        entry("get?id=3", "3\\."),
        entry("j4/p.tar.gz", "4\\."),
        entry("j5/p.tar.gz", "5\\."),
        entry("j5/p.tar.gz", "6\\."),
        entry("get/", "2\\."),
      ),
    );
    const [{ items }] = await releasesOf("pkg-names");
    expect(items.map(({ filename, environments }) => [filename, ...environments.map(({ key }) => key)])).toEqual([
      ["pkg_names-1.0.0.zip", "joomla/3"],
      ["p.tar.gz", "joomla/4"],
      ["p-2.tar.gz", "joomla/5", "joomla/6"],
      ["pkg_names-1.0.0-2.zip", "joomla/2"],
    ]);
  });

  it("names each entry that it leaves out or that sites will see differently", async () => {
    const { notices } = await imported(
      updates(
        update("pkg_odd", "1.0 RC1", { name: "Odd 1.0", more: "<TAGS><TAG>rc</TAG></TAGS>" }),
        update("pkg_odd", "2.0.0", { url: null }),
        update("pkg_odd", "3.0.0", { url: "ftp://example.com/a.zip" }),
        update("pkg_odd", "4.0.0", { platform: null, name: "Odd v4.0.0" }),
        update("de-DE", "1.0.0", { type: "language" }),
        update("pkg_odd", "1.5.0", { platform: "4\\." }),
        update("pkg_odd", "1.5.0", { url: "https://example.com/next.zip", more: "<tags><tag>beta</tag></tags>" }),
        update("pkg_odd", "1.6.0-beta1"),
      ),
    );
    expect(notices).toEqual(
      saying(
        'line 2: The version "1.0 RC1" is now written as 1.0-RC1.',
        "line 3: The entry 2.0.0 was left out, and is offered to no site. It has no <downloadurl>.",
        "line 4: The entry 3.0.0 was left out",
        "line 5: No <targetplatform> names Joomla",
        'line 6: The entry 1.0.0 was left out, and is offered to no site. Its type "language"',
        "line 8: This entry is beta, but a release has one maturity, and 1.5.0 is offered as stable.",
        "line 9: With no tag, Joomla offers 1.6.0-beta1 as stable",
      ),
    );
    const releases = await releasesOf("odd");
    expect(releases.map(({ version, maturity }) => `${version} ${maturity}`)).toEqual([
      "4.0.0 STABLE",
      "1.6.0-beta1 STABLE",
      "1.5.0 STABLE",
      "1.0-RC1 RC",
    ]);
  });

  it("reads a file as editors save it", async () => {
    const text = `<?xml version="1.0" encoding="utf-8"?>\n${updates(update("pkg_saved", "1.0.0", { name: "Größe" }))}`;
    const saved = [
      Buffer.from(`\uFEFF\r\n${text.replaceAll("\n", "\r\n")}`),
      Buffer.from(`\uFEFF${text}`, "utf16le"),
      Buffer.from(text, "latin1"),
    ];
    for (const bytes of saved) {
      expect(await imported({ "feed.xml": bytes }, { dryRun: true })).toMatchObject({
        streams: [{ alias: "groesse" }],
        notices: [],
      });
    }
  });
});

describe("an import", () => {
  it("writes nothing when one file is malformed, and names its line", async () => {
    const good = updates(update("pkg_never", "1.0.0"));
    const { userErrors } = await tryImport({
      "good.xml": good,
      "ampersand.xml": updates(
        update("pkg_never", "1.1.0"),
        update("pkg_never", "1.2.0", { url: "https://example.com/?a=1&b=2" }),
      ),
      "manifest.xml": '\n<extension type="package"/>',
    });
    expect(userErrors).toEqual([
      {
        code: "INVALID",
        field: ["uploadIds"],
        message: 'ampersand.xml, line 3: An "&" stands alone. Write it as &amp;.',
      },
      {
        code: "INVALID",
        field: ["uploadIds"],
        message: expect.stringContaining("manifest.xml, line 2: The file starts with <extension>."),
      },
    ]);
    expect(await releasesOf("pkg-never")).toBeUndefined();
  });

  it("takes everything back when a late record is refused", async () => {
    const late = update("pkg_late", "1.0.0", { description: "x".repeat(70_000) });
    const { userErrors } = await tryImport(updates(update("pkg_early", "1.0.0"), late));
    expect(userErrors).toMatchObject([
      { code: "TOO_LONG", message: expect.stringContaining("feed.xml, line 3: The item can't be saved.") },
    ]);
    expect(await releasesOf("pkg-early")).toBeUndefined();
  });

  it("refuses files with nothing in them, and files past the limit", async () => {
    expect((await tryImport("<updates/>")).userErrors).toMatchObject([
      { message: "The files hold nothing that can be imported." },
    ]);
    const { userErrors } = await tryImport(`<updates>${" ".repeat(100_000)}</updates>`);
    expect(userErrors).toMatchObject([
      { code: "LIMIT_EXCEEDED", message: expect.stringContaining("SLIPWAY_MAX_FEED_IMPORT_BYTES") },
    ]);
  });

  it("can be repeated: it adds what is new, and keeps what was done here", async () => {
    const first = updates(update("pkg_again", "1.0.0"), update("pkg_again", "1.1.0"));
    await imported(first);
    expect(await imported(first)).toMatchObject({ created: nothing, updated: nothing, notices: [] });

    await server.act("releaseYank", { id: (await releasesOf("pkg-again"))[0].id });
    const again = await imported(
      updates(
        update("pkg_again", "1.0.0", { platform: "6" }),
        update("pkg_again", "1.1.0"),
        update("pkg_again", "1.2.0"),
      ),
    );
    expect(again).toMatchObject({
      created: { ...nothing, releases: 1, items: 1 },
      updated: { ...nothing, items: 1 },
      notices: saying("line 2: The item had joomla/5. It now has joomla/6", "line 3: The release 1.1.0 is yanked here"),
    });
    expect(await releasesOf("pkg-again")).toMatchObject([
      { version: "1.2.0" },
      { status: "YANKED" },
      { items: [{ environments: [{ key: "joomla/6" }] }] },
    ]);
  });

  it("keeps the files of two editions in two streams", async () => {
    const edition = (name, version) =>
      updates(update("pkg_editions", version, { name, url: `https://example.com/${name}-${version}.zip` }));
    await imported(edition("Core", "1.0.0"));
    const pro = await imported(edition("Pro", "1.1.0"), { accessLevel: "registered" });
    expect(pro).toMatchObject({
      streams: [{ alias: "pro" }],
      created: { categories: 0 },
      notices: saying("taken for another edition"),
    });
    await imported({ "pro.xml": edition("Pro", "1.2.0"), "core.xml": edition("Core", "1.2.0") });
    expect(await filesOf("core")).toEqual(["Core-1.2.0.zip", "Core-1.0.0.zip"]);
    expect(await filesOf("pro")).toEqual(["Pro-1.2.0.zip", "Pro-1.1.0.zip"]);
  });

  it("stays within what its token may do", async () => {
    const own = await server.create("category", { title: "Own" });
    await imported(updates(update("pkg_foreign", "1.0.0")));
    const limited = await clientWithRoles(server, ["PUBLISH"], [own.id]);
    const codeOf = async (client, element, category) => {
      const { id } = await client.upload("feed.xml", updates(update(element, "2.0.0")));
      const query =
        "mutation ($input: JoomlaFeedImportInput!) { joomlaFeedImport(input: $input) { userErrors { code } } }";
      return (await client.graphql(query, { input: { uploadIds: [id], category } })).errors?.[0].extensions.code;
    };
    expect(await codeOf(await clientWithRoles(server, ["CUSTOMERS"]), "pkg_own", "own")).toBe("FORBIDDEN");
    for (const [element, category] of [
      ["pkg_own"],
      ["pkg_own", "pkg-foreign"],
      ["pkg_foreign"],
      ["pkg_foreign", "own"],
    ]) {
      expect(await codeOf(limited, element, category), `${element} into ${category}`).toBe("FORBIDDEN");
    }
    expect(await codeOf(limited, "pkg_own", "own")).toBeUndefined();
    expect([await releasesOf("own"), await releasesOf("pkg-foreign")]).toMatchObject([
      [{ version: "2.0.0" }],
      [{ version: "1.0.0" }],
    ]);
  });

  it("runs from the command line, with a dry run, and tells files of one name apart", async () => {
    const cwd = await newFolder();
    const files = {
      "a/feed.xml": updates(update("pkg_a", "1.0.0", { client: "0" })),
      "b/feed.xml": updates(update("pkg_b", "1.0.0")),
      "bad.xml": "<updates>\n<update>",
    };
    for (const [path, text] of Object.entries(files)) {
      await mkdir(dirname(join(cwd, path)), { recursive: true });
      await writeFile(join(cwd, path), text);
    }
    const run = (...args) =>
      server.cli(["import", "joomla-feed", "a/feed.xml", "b/feed.xml", "--category", "suite", ...args], { cwd });
    const [dry, bad] = await Promise.all([run("--dry-run"), run("bad.xml")]);
    expect(dry).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("Warning: a > feed.xml, line 2: The client"),
    });
    expect(dry.stdout).toContain("Would create 1 category, 2 update streams, 1 release and 2 items.");
    expect(bad).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("bad.xml, line 2:") });
    expect(await releasesOf("suite")).toBeUndefined();

    expect(JSON.parse((await run("--json")).stdout).report.created).toEqual({
      categories: 1,
      updateStreams: 2,
      releases: 1,
      items: 2,
    });
    expect(await server.text("/streams/pkg-b.xml")).not.toContain("pkg_a");
  });
});

describe("an attached path", () => {
  const attach = (id, path) => server.mutate("updateStreamPathAttach", { id, path }, "updateStream { paths }");
  const statusOf = async (path, init) => (await server.request(path, init)).status;

  it("answers as its stream does, until it is detached", async () => {
    await imported(updates(update("pkg_moved", "1.0.0")));
    const id = await idOfStream("pkg-moved");
    const old = "/updates/my%20feed.xml";
    expect(await statusOf(old)).toBe(404);
    for (const typed of [`https://www.example.com${old}`, "/updates/my feed.xml/"]) {
      expect((await attach(id, typed)).updateStream.paths).toEqual(["/updates/my feed.xml"]);
    }
    const [own, there] = [await server.request("/streams/pkg-moved.xml"), await server.request(old)];
    expect([there.headers.get("etag"), await there.text()]).toEqual([own.headers.get("etag"), await own.text()]);
    expect(await statusOf(old, { headers: { "if-none-match": own.headers.get("etag") } })).toBe(304);
    expect([await statusOf(old, { method: "HEAD" }), await statusOf(old, { method: "DELETE" })]).toEqual([200, 404]);
    expect(await server.text(`${old}?dlid=KEY`)).toContain("?dlid=KEY&amp;dummy=my.zip");
    expect((await findStreamPath(server.db, `https://old.example.com${old}?x=1`))?.streamId).toBe(Number(id));

    await imported(updates(update("pkg_moved", "1.1.0")));
    expect(await server.text(old)).toContain("<version>1.1.0<");
    await server.act("updateStreamUpdate", { id, input: { enabled: false }, confirm: true });
    expect(await statusOf(old)).toBe(404);
    await server.update("updateStream", id, { enabled: true });
    expect(await statusOf(old)).toBe(200);
    await server.act("updateStreamPathDetach", { id, path: old, confirm: true });
    expect(await statusOf(old)).toBe(404);
    expect((await server.mutate("updateStreamPathDetach", { id, path: old })).userErrors).toMatchObject([
      { code: "NOT_FOUND" },
    ]);
  });

  it("is none of the server's own, nor another stream's, and only an admin attaches one", async () => {
    await imported(updates(update("pkg_holder", "1.0.0"), update("pkg_asker", "1.0.0")));
    const [holder, id] = [await idOfStream("pkg-holder"), await idOfStream("pkg-asker")];
    await attach(holder, "/held.xml");
    const own = [
      "/",
      "/updates.xml",
      "/updates/plugins.xml",
      "/graphql/",
      "/%61dmin",
      "/streams/a.xml",
      "/download/a.xml",
      "/assets/a.xml",
      "/index.php",
    ];
    for (const path of [...own, "a.xml", "/a.php?id=1", "/a/../graphql", "//a.xml", "/a%00.xml"]) {
      const message = expect.stringContaining(own.includes(path) ? "the server's own" : "path");
      expect((await attach(id, path)).userErrors, path).toEqual([{ code: "INVALID", field: ["path"], message }]);
    }
    expect((await attach(id, "/held.xml")).userErrors).toMatchObject([{ code: "TAKEN" }]);
    const publisher = await clientWithRoles(server, ["PUBLISH"]);
    const refused = await publisher.graphql(
      `mutation { updateStreamPathAttach(id: "${id}", path: "/a.xml") { userErrors { code } } }`,
    );
    expect(refused.errors[0].extensions.code).toBe("FORBIDDEN");

    await server.act("updateStreamDelete", { id: holder, cascade: true, confirm: true });
    expect(await statusOf("/held.xml")).toBe(404);
    expect((await attach(id, "/held.xml")).userErrors).toEqual([]);
    expect(await server.text("/held.xml")).toContain("pkg_asker");
  });
});
