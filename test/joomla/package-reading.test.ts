import { gzipSync } from "node:zlib";
import { pack } from "tar-stream";
import { describe, expect, it } from "vitest";
import { extensionTypes } from "../../src/joomla/identity.js";
import { bufferSource } from "../../src/joomla/package/byte-source.js";
import { fileSeriesOf } from "../../src/joomla/package/file-series.js";
import { readPackage } from "../../src/joomla/package/read-package.js";
import { buildPackage, tar, zip } from "../support/packages.js";

const limits = { manifestBytes: 1024 * 1024, archiveEntries: 100_000, archiveRatio: 100, xmlDepth: 64 };
const MIB = 1024 * 1024;
const SERVER = '<updateservers><server type="extension">https://example.com/u.xml</server></updateservers>';

const read = (filename, bytes, changed = {}) => readPackage(filename, bufferSource(bytes), { ...limits, ...changed });
const readZip = async (files, changed = {}) => read("x.zip", await zip(files), changed);
const codesOf = ({ problems }) => problems.map(({ severity, code }) => `${severity} ${code}`);

function manifest({ root = 'type="component" method="upgrade"', name = "x", version = "1.0.0", body = SERVER } = {}) {
  const administration = body.includes("<administration>") ? "" : "<administration/>";
  return `<?xml version="1.0"?>\n<extension ${root}>\n<name>${name}</name>\n<version>${version}</version>\n${body}\n${administration}</extension>`;
}

describe("identity", () => {
  it.each(extensionTypes)("reads a %s alike from zip, tar and tar.gz", async (type) => {
    const built = await buildPackage({ type, version: "1.2.3", updateServer: { url: "https://example.com/u.xml" } });
    const reading = await read("x.zip", built.bytes);
    expect(reading).toMatchObject({ manifest: { ...built.identity, version: "1.2.3" }, problems: [] });
    expect(await read("x.tar", await tar(built.files))).toEqual(reading);
    expect(await read("x.tar.gz", gzipSync(await tar(built.files)))).toEqual(reading);
  });

  it.each([
    ['type="component"', "My Shop!", "", { element: "com_myshop", client: "administrator" }],
    ['type="component"', "Shop", "<element>COM_Cart</element>", { element: "com_cart" }],
    ['type="package"', "x", "<packagename>My Shop</packagename>", { element: "pkg_MyShop", client: "site" }],
    [
      'type="module" client="administrator"',
      "x",
      '<files><a/><b module="Mod_X"/></files>',
      { element: "mod_x", client: "administrator" },
    ],
    [
      'type="module"',
      "x",
      '<element>mod_y</element><files><a module="mod_x"/></files>',
      { element: "mod_y", client: "site" },
    ],
    [
      'type="plugin" group="editors-xtd" client="administrator"',
      "x",
      '<files><folder plugin="Pick"/></files>',
      { element: "Pick", folder: "editors-xtd", client: "site" },
    ],
    ['type="template"', "Big Sky", "", { element: "bigsky", client: "site" }],
    ['type="library"', "x", "<libraryname>acme/tools</libraryname>", { element: "acme/tools" }],
    ['type="file" version="3.9"', "x", "", { element: "files_own", version: "1.0.0" }],
  ])("names <extension %s> called %s as Joomla does", async (root, name, body, expected) => {
    expect((await readZip({ "files_own.xml": manifest({ root, name, body }) })).manifest).toMatchObject(expected);
  });

  it("reads every detail, with the name and description from the package's own English strings", async () => {
    const body = `<packagename>x</packagename><author>Example Ltd</author><license>GPL</license>
      <description>PKG_X_DESC</description><changelogurl>https://example.com/c.xml</changelogurl>${SERVER}
      <dlid prefix="dlid=" suffix="&amp;dummy=my.zip"/>
      <files folder="packages"><file type="plugin" id="y" group="system">y.zip</file></files>`;
    const reading = await readZip({
      "pkg_x.xml": manifest({ root: 'type="package" method="upgrade"', name: "pkg_x", body }),
      "language/de-DE/pkg_x.sys.ini": 'PKG_X="Beispiel"',
      "language/en-GB/en-GB.pkg_x.sys.ini": '\uFEFFPKG_X = "The \\"Café\\"" ; a comment\r\nPKG_X_DESC="Does; things\0"',
      "y/language/en-GB/plg_y.sys.ini": 'PKG_X="A child\'s"',
      "packages/y.zip": (await buildPackage({ type: "plugin", name: "y", version: "1.0.0" })).bytes,
    });
    expect(reading.problems).toEqual([]);
    expect(reading.manifest).toMatchObject({
      name: 'The "Café"',
      description: "Does; things",
      author: "Example Ltd",
      licence: "GPL",
      changelogUrl: "https://example.com/c.xml",
      updateServers: [{ url: "https://example.com/u.xml", type: "extension" }],
      downloadKey: { prefix: "dlid=", suffix: "&dummy=my.zip" },
      children: [{ file: "y.zip", type: "plugin", element: "y", folder: "system" }],
    });
  });

  it.each([
    ["UTF-16", Buffer.from(`\uFEFF${manifest({ name: "Café" })}`, "utf16le")],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${manifest({ name: "Café" })}`)],
    [
      "a declared ISO-8859-1",
      Buffer.from(manifest({ name: "Café" }).replace("?>", ' encoding="ISO-8859-1"?>'), "latin1"),
    ],
  ])("reads a manifest in %s", async (_, bytes) => {
    expect((await readZip({ "x.xml": bytes })).manifest?.name).toBe("Café");
  });
});

describe("finding the manifest", () => {
  const xml = manifest();
  it.each([
    ["the top before a folder", { "a/a.xml": xml, "z.xml": xml }, "z.xml"],
    ["the first by name", { "b.xml": xml, "a.xml": xml }, "a.xml"],
    ["past other XML, even malformed", { "access.xml": "<access>", "config.xml": "<config/>", "x.xml": xml }, "x.xml"],
    ["one folder down", { "README.md": "", "a/x.xml": xml }, "a/x.xml"],
    ["two down in a single folder", { "a/b/x.xml": xml, "__MACOSX/a/._x.xml": xml, ".DS_Store": "" }, "a/b/x.xml"],
    ["nothing two down otherwise", { "README.md": "", "a/b/x.xml": xml }, undefined],
    ["no hidden or upper-case file", { ".x.xml": xml, "X.XML": xml }, undefined],
  ])("takes %s", async (_, files, path) => {
    expect((await readZip(files)).manifest?.path).toBe(path);
  });

  it("doesn't take a child's manifest for that of a malformed package", async () => {
    const reading = await readZip({ "pkg_x.xml": manifest({ name: "<b>" }), "child/x.xml": xml });
    expect(codesOf(reading)).toEqual(["error MANIFEST_MALFORMED"]);
  });

  it.each([
    ["manual.pdf", async () => Buffer.from("%PDF-1.7")],
    ["wordpress.zip", () => zip({ "x/x.php": "<?php", "x/phpcs.xml": "<ruleset/>" })],
    ["dump.sql.gz", async () => gzipSync("SELECT 1;".repeat(100))],
    ["de-DE.zip", () => zip({ "install.xml": manifest({ root: 'type="language"' }) })],
  ])("sees no extension and no fault in %s", async (filename, bytes) => {
    expect(codesOf(await read(filename, await bytes()))).toEqual(["warning NO_MANIFEST"]);
  });
});

describe("problems", () => {
  it.each(["##VERSION##", "@version@", "__BUMP_VERSION__", "DEPLOY_VERSION", "${version}", "1.0.{{build}}"])(
    "refuses the placeholder %s, and gives its line",
    async (version) => {
      const { problems } = await readZip({ "x.xml": manifest({ version }) });
      expect(problems).toMatchObject([{ code: "PLACEHOLDER_VERSION", severity: "error", line: 4 }]);
    },
  );

  it.each([
    [{ version: "" }, "error MANIFEST_INCOMPLETE"],
    [{ version: "1.0 beta" }, "error MANIFEST_INCOMPLETE"],
    [{ root: 'type="plugin" group="system"' }, "error MANIFEST_INCOMPLETE"],
    [{ body: `${SERVER}<dlid prefix="dlid=" suffix=".zip"/>` }, "error KEY_SUFFIX"],
    [{ body: `${SERVER}<dlid prefix="key=" suffix=""/>` }, "warning KEY_PREFIX"],
    [{ version: "v2.0.0" }, "error VERSION_ORDER"],
    [{ version: "2.0.0-preview1" }, "error VERSION_ORDER"],
    [{ root: 'type="widget"' }, "error MANIFEST_INCOMPLETE"],
    [{ root: 'type="component"' }, "warning NO_UPGRADE_METHOD"],
    [{ body: "" }, "warning NO_UPDATE_SERVER"],
    [{ body: SERVER.replace("https", "\n  https") }, "warning SPACE_IN_SERVER"],
    [{ version: "1.1", body: SERVER.replace(".xml", ".xml?installed=1.1.0") }, "error INSTALLED_MISMATCH"],
    [{ body: SERVER.replace(".xml", ".xml?a=b&amp;installed=VERSION") }, "error INSTALLED_MISMATCH"],
    [{ body: SERVER.replace(".xml", ".xml?installed=") }, "error INSTALLED_MISMATCH"],
    [{ version: "##V##", body: SERVER.replace(".xml", ".xml?installed=##V##") }, "error PLACEHOLDER_VERSION"],
    [{ body: SERVER.replace(' type="extension"', "") }, "error WRONG_SERVER_TYPE"],
    [
      { body: SERVER.replace('"extension"', '"collection"').replace("u.xml", "streams/x.xml") },
      "error WRONG_SERVER_TYPE",
    ],
  ])("reports %j as %s", async (parts, code) => {
    expect(codesOf(await readZip({ "x.xml": manifest(parts) }))).toEqual([code]);
  });

  it("warns of a manifest called manifest.xml", async () => {
    expect(codesOf(await readZip({ "manifest.xml": manifest() }))).toEqual(["warning MANIFEST_NAME"]);
  });

  it("names just the files that the manifest lists and the archive lacks", async () => {
    const body = `${SERVER}<scriptfile>script.php</scriptfile><media folder="absent"><folder>js</folder></media>
      <administration><files folder="admin"><folder>src</folder><folder>tmpl</folder><file>A.php</file></files></administration>`;
    const files = { "x/js/a.js": "", "x/admin/src/a.php": "", "x/admin/tmpl-old/a.php": "", "x/admin/a.php": "" };
    const { problems } = await readZip({ "x/x.xml": manifest({ body }), ...files });
    expect(problems).toMatchObject([
      {
        code: "MISSING_FILES",
        message: expect.stringContaining('lists "admin/tmpl", "admin/A.php", "script.php", which'),
      },
    ]);
  });

  it.each([
    ["an unclosed element", manifest({ body: "<author>\n" }), 7, "<author> of line 5"],
    ["a bare ampersand", manifest({ name: "Q & A", body: "\n\n<a>;</a>" }), 3, "&amp;"],
    ["an HTML entity", manifest({ name: "&copy;" }), 3, "CDATA"],
    ["a line before the declaration", `\n${manifest()}`, 2, "Nothing may come before"],
    ["a wrong encoding", Buffer.from(manifest({ name: "Café" }), "latin1"), 3, "UTF-8"],
    [
      "entities",
      '<!DOCTYPE extension [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><extension>&b;</extension>',
      1,
      "entities",
    ],
    ["deep nesting", manifest({ body: "<a>".repeat(50_000) }), 5, "SLIPWAY_MAX_XML_DEPTH"],
  ])("gives the line of %s", async (_, xml, line, words) => {
    const { problems } = await readZip({ "x.xml": xml });
    expect(problems).toMatchObject([{ code: "MANIFEST_MALFORMED", line, message: expect.stringContaining(words) }]);
  });

  it("refuses an archive that is cut short, leads outside itself, or is named as another format", async () => {
    const files = { "x.xml": manifest() };
    const cut = (bytes) => bytes.subarray(0, bytes.length - 40);
    expect(codesOf(await read("x.zip", cut(await zip(files))))).toEqual(["error ARCHIVE_UNREADABLE"]);
    expect(codesOf(await read("x.tgz", cut(gzipSync(await tar(files)))))).toEqual(["error ARCHIVE_UNREADABLE"]);
    expect(codesOf(await read("x.tar", await tar({ "../a.php": "" })))).toEqual(["error ARCHIVE_UNREADABLE"]);
    expect(codesOf(await read("x.zip", await tar(files)))).toEqual(["error WRONG_FILE_EXTENSION"]);
  });

  it("refuses bombs, and names the limit", async () => {
    const zeros = gzipSync(Buffer.alloc(MIB));
    const header = pack();
    header.entry({ name: "zeros", size: 4096 * MIB });
    const bomb = Buffer.concat([
      gzipSync((await header[Symbol.asyncIterator]().next()).value),
      ...Array(4096).fill(zeros),
    ]);
    const refusals = [
      [await read("x.tgz", bomb), "SLIPWAY_MAX_ARCHIVE_RATIO"],
      [await read("x.tgz", Buffer.concat(Array(4096).fill(zeros))), "empty blocks"],
      [await readZip({ "x.xml": manifest() + " ".repeat(MIB) }), "SLIPWAY_MAX_MANIFEST_BYTES"],
      [await readZip({ a: "", b: "", c: "" }, { archiveEntries: 2 }), "SLIPWAY_MAX_ARCHIVE_ENTRIES"],
      [await read("x.tar", await tar({ a: "", b: "", c: "" }), { archiveEntries: 2 }), "SLIPWAY_MAX_ARCHIVE_ENTRIES"],
    ];
    for (const [{ problems }, limit] of refusals) {
      expect(problems).toMatchObject([{ severity: "error", message: expect.stringContaining(limit) }]);
    }
  });
});

it.each([
  ["pkg_x-1.2.3.zip", "1.2.3", "pkg_x-*.zip"],
  ["pkg_x-1.2.3-pro.zip", "1.2.3", "pkg_x-*-pro.zip"],
  ["pkg_x_v1_2_3.zip", "1.2.3", "pkg_x_v*.zip"],
  ["pkg_x-1.2.3.Beta1.zip", "1.2.3-beta1", "pkg_x-*.zip"],
  ["pkg_x-1.2.3.zip", "1.2.3-rc1", "pkg_x-*.zip"],
  ["pkg_x-j5.0-5.0.zip", "5.0", "pkg_x-j5.0-*.zip"],
  ["pkg_x-11.0-1.0.zip", "1.0", "pkg_x-11.0-*.zip"],
  ["com_k2.1.0.0.zip", "1.0.0", "com_k2.*.zip"],
  ["pkg_x [pro].zip", "1.0.0", "pkg_x [[]pro].zip"],
])("gives %s of version %s the line %s", (filename, version, line) => {
  expect(fileSeriesOf(filename, version)).toBe(line);
});
