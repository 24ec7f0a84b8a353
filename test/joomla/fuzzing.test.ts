import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, it } from "vitest";
import { readConfig } from "../../src/config.js";
import { entriesOfVersion } from "../../src/joomla/changelog/version-entries.js";
import { extensionTypes } from "../../src/joomla/identity.js";
import { bufferSource } from "../../src/joomla/package/byte-source.js";
import { readBareManifest, readPackage } from "../../src/joomla/package/read-package.js";
import { buildPackage, tar, zip } from "../support/packages.js";

const { limits } = readConfig({}, {});
// A reader that hangs fails by this time limit, with the input that did it.
const runs = (count) => ({ seed: 3, numRuns: count, timeout: 20_000 });

const PIECES = [
  "<",
  ">",
  "&",
  '"',
  "'",
  "\0",
  "\r",
  "\uFEFF",
  "]]>",
  "<![CDATA[",
  "<!--",
  "-->",
  "<?xml ",
  "&#0;",
  "&#xD800;",
  "&amp;",
  "../",
  "😀",
  "<files>",
  "</files>",
  "<a/>",
  "<!DOCTYPE extension [",
  "\xff\xff\xff\xff",
  "PK\x01\x02",
  "## [",
  "__proto__",
];
const insertion = fc.oneof(
  fc.constantFrom(...PIECES).map((piece) => Buffer.from(piece, piece.startsWith("\xff") ? "latin1" : "utf8")),
  fc.uint8Array({ maxLength: 4 }).map((bytes) => Buffer.from(bytes)),
);
/** Most edits overwrite, since a shifted archive fails at its first check. */
const edit = fc.record({
  at: fc.noBias(fc.nat()),
  insert: insertion,
  remove: fc.option(fc.constantFrom(0, 1, 30, 1e6), { freq: 2 }),
});

function damaged(originals: Buffer[]) {
  const apply = (bytes, { at, insert, remove }) => {
    const start = at % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, start), insert, bytes.subarray(start + (remove ?? insert.length))]);
  };
  return fc
    .tuple(fc.constantFrom(...originals), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([bytes, edits]) => edits.reduce(apply, bytes));
}

function expectVerdict({ manifest, problems }): "read" | "refused" {
  expect(manifest?.element || problems[0]?.message).toBeTruthy();
  // PostgreSQL stores neither NUL nor half a surrogate pair.
  expect(JSON.stringify(manifest)).not.toMatch(/\\u(0000|d[89a-f])/);
  return manifest ? "read" : "refused";
}

const options = { version: "1.0.0", dlid: true, updateServer: { url: "https://example.com/u.xml" } };
const built = await Promise.all(extensionTypes.map((type) => buildPackage({ type, ...options })));

it("answers any damaged archive with a manifest or a problem", async () => {
  const [{ bytes, files }] = built;
  const tarred = await tar(files);
  for (const [filename, sound] of Object.entries({ "x.zip": bytes, "x.tar": tarred, "x.tgz": gzipSync(tarred) })) {
    const verdictOn = async (bytes) => expectVerdict(await readPackage(filename, bufferSource(bytes), limits));
    expect(await verdictOn(sound)).toBe("read");
    const verdicts = new Set();
    const property = fc.asyncProperty(damaged([sound]), async (bytes) => void verdicts.add(await verdictOn(bytes)));
    await fc.assert(property, runs(150));
    expect(verdicts).toContain("refused");
  }
});

it("answers a package with any damaged child with the package's manifest", async () => {
  const { files } = built.find(({ identity }) => identity.type === "package");
  const [child] = Object.keys(files).filter((path) => path.endsWith(".zip"));
  const property = fc.asyncProperty(damaged([Buffer.from(files[child])]), async (bytes) => {
    const reading = await readPackage("x.zip", bufferSource(await zip({ ...files, [child]: bytes })), limits);
    expect(reading.manifest).toMatchObject({ element: "pkg_example" });
  });
  await fc.assert(property, runs(100));
});

it("answers any damaged manifest with a manifest or a problem", () => {
  const manifests = damaged(built.map(({ manifest }) => Buffer.from(manifest)));
  const counts = { read: 0, refused: 0 };
  fc.assert(
    fc.property(manifests, (bytes) => void counts[expectVerdict(readBareManifest("x.xml", bytes, limits))]++),
    runs(1500),
  );
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(50);
});

it("gives a name that can be stored, whatever the language file holds", async () => {
  const [{ files }] = built;
  const strings = damaged([
    Buffer.from('COM_EXAMPLE="An example"\n'),
    Buffer.from('\uFEFFCOM_EXAMPLE="😀"\n', "utf16le"),
  ]);
  const property = fc.asyncProperty(strings, async (ini) => {
    const reading = await readPackage(
      "x.zip",
      bufferSource(await zip({ ...files, "en-GB/com_example.sys.ini": ini })),
      limits,
    );
    expect(reading.manifest).toMatchObject({ element: "com_example" });
    expectVerdict(reading);
  });
  await fc.assert(property, runs(60));
});

it("answers any damaged changelog with entries or a reason", () => {
  const changelogs = damaged([
    Buffer.from(
      "# Changelog\n\n## [1.0.0] - 2024-01-01\n### Fixed\n- One [thing](https://example.com)\n  - and `more`\n",
    ),
    Buffer.from(
      "<changelogs><changelog><version>1.0.0</version><fix><item>One &amp;lt; two</item></fix></changelog></changelogs>",
    ),
  ]);
  let entriesRead = 0;
  const property = fc.property(changelogs, (bytes) => {
    const found = entriesOfVersion(bytes.toString(), "1.0.0", [], limits.xmlDepth);
    if (found.ok) for (const { text } of found.entries) expect(text).toMatch(/^[^\n\0]+$/);
    else expect(found.message).toMatch(/^The changelog/);
    if (found.ok) entriesRead += found.entries.length;
  });
  fc.assert(property, runs(500));
  expect(entriesRead).toBeGreaterThan(50);
});
