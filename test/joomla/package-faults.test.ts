import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { readConfig } from "../../src/config.js";
import { bufferSource } from "../../src/joomla/package/byte-source.js";
import { readPackage } from "../../src/joomla/package/read-package.js";
import { buildCase, packageCases } from "../support/faulty-packages.js";
import { buildPackage, tar, zip } from "../support/packages.js";

const { limits } = readConfig({}, {});

async function problemsOf({ filename, bytes }, changed = {}) {
  return (await readPackage(filename, bufferSource(bytes), { ...limits, ...changed })).problems;
}

// test/real-joomla/installing.test.ts holds a real Joomla to the same table.
it.each(packageCases)("finds $problems in $what, where Joomla $joomla", async (fault) => {
  const problems = await problemsOf(await buildCase(fault, "example"));
  expect(problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual(fault.problems);
});

const caseOf = (what: string) =>
  buildCase(
    packageCases.find((fault) => fault.what === what),
    "example",
  );

it.each([
  ["a malformed child", /^In the child "packages\/x\.zip": The manifest "examplechild\.xml", line 6: .*&amp;/],
  ["zip paths that start with /", /Joomla ignores the slash.*relative path/],
  ["zip paths with \\", /"src\\Plain\.php".*only on Windows.*a tool that writes \//],
  ["a long path in a pax tar", /ResolveReferences\.php.*--format=gnu/],
  ["a <dlid> inside <updateservers>", /Joomla won't see the <dlid> there.*directly inside <extension>/],
  ["a package's manifest under another name", /uninstall.*pkg_example\.xml/],
  ["a folder listed as a file", /List a folder with <folder>/],
])("names the cause and the cure of %s", async (what, message) => {
  expect(await problemsOf(await caseOf(what))).toMatchObject([{ message: expect.stringMatching(message) }]);
});

const updateServer = { url: "https://example.com/u.xml" };
const plugin = await buildPackage({ type: "plugin", version: "1.0.0", updateServer });

it("finds a listed name with an accent in a zip that doesn't say it is UTF-8", async () => {
  const manifest = plugin.manifest.replace("</files>", "<filename>Café.php</filename></files>");
  const bytes = await zip({ ...plugin.files, "example.xml": manifest, "Café.php": "" });
  // The flag is in the tenth byte of each record of the directory.
  const record = "PK\x01\x02";
  for (let at = bytes.indexOf(record); at >= 0; at = bytes.indexOf(record, at + 1)) bytes[at + 9] &= ~8;
  expect(await problemsOf({ filename: "x.zip", bytes })).toEqual([]);
});

it("finds a long path after large entries, and in no tar that isn't meant for Joomla", async () => {
  const files = { "a.bin": randomBytes(3_000_001), "b.bin": randomBytes(700_000), [`${"long/".repeat(25)}a.php`]: "" };
  const codesOf = async (files) =>
    (await problemsOf({ filename: "x.tgz", bytes: gzipSync(await tar(files)) })).map(({ code }) => code);
  expect(await codesOf({ ...plugin.files, ...files })).toEqual(["ARCHIVE_PATHS"]);
  expect(await codesOf(files)).toEqual(["NO_MANIFEST"]);
});

describe("a package's children", () => {
  async function packageOf(names: string[], files, pack = zip) {
    const { manifest } = await buildPackage({ type: "package", version: "1.0.0", updateServer });
    const list = `<files>${names.map((name) => `<file>${name}</file>`).join("")}</files>`;
    const bytes = await pack({ "pkg_example.xml": manifest.replace(/<files>.*/, list), ...files });
    return { filename: pack === zip ? "x.zip" : "x.tar", bytes };
  }
  const pastLimit = (words: string) => [
    { code: "ARCHIVE_TOO_BIG", severity: "error", message: expect.stringContaining(words) },
  ];

  it("are each checked in a tar too", async () => {
    const files = { "a.zip": "Not found", "b.zip": plugin.bytes, "c.zip": plugin.bytes.subarray(0, -40), z: "" };
    expect(await problemsOf(await packageOf(["a.zip", "b.zip", "c.zip"], files, tar))).toMatchObject([
      { code: "CHILD_NOT_AN_EXTENSION", line: 5 },
      { code: "ARCHIVE_UNREADABLE", message: expect.stringContaining('"c.zip"') },
    ]);
  });

  it("may be languages, whose listed files must be there", async () => {
    const xml =
      '<extension type="language" method="upgrade"><files><folder>/</folder><file>a.ini</file></files></extension>';
    const files = { "site/install.xml": xml, "site/a.ini": "", "admin/install.xml": xml };
    expect(await problemsOf(await packageOf(["site", "admin"], files))).toMatchObject([
      { code: "MISSING_FILES", message: expect.stringContaining('"admin": The manifest lists "a.ini"') },
    ]);
  });

  it("are said to be unchecked when they are bzip2", async () => {
    const problems = await problemsOf(await packageOf(["a.tar.bz2"], { "a.tar.bz2": "BZh" }));
    expect(problems).toMatchObject([{ code: "CHILD_NOT_CHECKED", severity: "warning" }]);
  });

  it("share the package's limits", async () => {
    const three = await packageOf(["a.zip", "b.zip"], { "a.zip": plugin.bytes, "b.zip": plugin.bytes });
    expect(await problemsOf(three, { archiveEntries: 7 })).toEqual([]);
    expect(await problemsOf(three, { archiveEntries: 6 })).toMatchObject(pastLimit("SLIPWAY_MAX_ARCHIVE_ENTRIES"));

    const half = await zip({ ...plugin.files, zeros: Buffer.alloc(33 * 1024 * 1024) });
    const bomb = await packageOf(["a.zip", "b.zip"], { "a.zip": half, "b.zip": half });
    expect(await problemsOf(bomb)).toMatchObject(pastLimit("SLIPWAY_MAX_ARCHIVE_RATIO"));
    const crowd = await packageOf(Array(1001).fill("a.zip"), { "a.zip": plugin.bytes });
    expect(await problemsOf(crowd)).toMatchObject(pastLimit("1000 children"));
  });

  it("lie at most three deep, so a package that lists itself ends", async () => {
    let nested: { bytes: Buffer; filename: string } = plugin;
    for (let depth = 1; depth <= 4; depth++) {
      nested = await packageOf(["a.zip"], { "a.zip": nested.bytes });
      expect(await problemsOf(nested)).toMatchObject(depth <= 3 ? [] : pastLimit("3 deep"));
    }
    expect(await problemsOf(await packageOf(["."], {}))).toMatchObject(pastLimit("3 deep"));
  });
});
