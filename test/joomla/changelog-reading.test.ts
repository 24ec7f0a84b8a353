import fc from "fast-check";
import { expect, it } from "vitest";
import { entriesOfVersion } from "../../src/joomla/changelog/version-entries.js";

function read(text, version) {
  const found = entriesOfVersion(text, version, ["pkg_x"], 64);
  return found.ok ? found.entries.map(({ kind, text }) => `${kind}: ${text}`) : found.message;
}

const markdown = `# Changelog

## [Unreleased]
### Added
- Not yet

## [1.2.10] - 2026-01-31
### Added
- A **bold** \`<option>\`
  that wraps
  - and a part of it
### Deprecated
* The [old way](https://example.com)
### Joomla 5.1 fixes
- A crash
### Security
- A hole

## v1.2.1-beta.1 (01.12.2025)
- No group

## 1.2.1
### Removed
- A switch

[1.2.10]: https://example.com/compare
`;

it("reads Markdown with colour codes and no-break spaces like clean text", () => {
  const text = "##\u00A0[1.0.0]\n###\u00A0Fixed\n\x1b[32m-\u00A0One\x1b[0m\n- Two";
  expect(entriesOfVersion(text, "1.0.0", [], 64)).toEqual({
    ok: true,
    entries: [
      { kind: "fix", text: "One" },
      { kind: "fix", text: "Two" },
    ],
  });
});

it.each([
  ["as it is", markdown],
  ["as Windows saves it", `\uFEFF${markdown.replaceAll("\n", "\r\n")}`],
])("takes one version's entries from a Keep a Changelog file %s", (_, text) => {
  expect(read(text, "1.2.10")).toEqual([
    "addition: A bold <option> that wraps",
    "addition: and a part of it",
    "note: Deprecated: The old way (https://example.com)",
    "fix: Joomla 5.1 fixes: A crash",
    "security: A hole",
  ]);
  expect(read(text, "1.2.1-beta1")).toEqual(["note: No group"]);
  expect(read(text, "1.2.1")).toEqual(["remove: A switch"]);
});

it("says which heading to add when the version is missing", () => {
  expect(read(markdown, "1.3.0")).toMatch(/highest version is 1\.2\.10.*"## \[1\.3\.0\]"/);
});

it("takes the extension's own entries from a Joomla changelog, as plain text", () => {
  const xml = `\n<?xml version="1.0"?><changelogs>
    <changelog><element>child</element><version>1.0.0</version><fix><item>A child's</item></fix></changelog>
    <changelog><element>pkg_x</element><version> 1.0.0 </version>
      <fix><item>A <b>bold</b> fix</item><item><![CDATA[Q &amp; A in <em>titles</em>]]></item><item/></fix>
      <security><item>Escape &lt;script&gt;</item></security>
    </changelog></changelogs>`;
  expect(read(xml, "1.0.0")).toEqual(["fix: A bold fix", "fix: Q & A in titles", "security: Escape <script>"]);
});

it("gives the line of a malformed Joomla changelog", () => {
  expect(read("<changelogs>\n<changelog>\n</changelogs>", "1.0.0")).toMatch(/line 3/);
});

it("reads Joomla's signs, and doesn't take a fix for a heading", () => {
  const lines = [
    "* Hole",
    "# [LOW] Crash on PHP 8.1",
    "$ Dutch",
    "+ Maps",
    "^ Icons",
    "~ *.php and __call__",
    "- Flash",
  ];
  const text = `<?php die(); ?>\nX 1.1.0\n=======\n${lines.join("\n")}\n! Back up\n   - first\n\nX 1.0.0\n=======\n- Tabs`;
  expect(read(text, "1.1.0")).toEqual([
    "security: Hole",
    "fix: [LOW] Crash on PHP 8.1",
    "language: Dutch",
    "addition: Maps",
    "change: Icons",
    "change: *.php and __call__",
    "remove: Flash",
    "note: Back up",
    "note: first",
  ]);
  expect(read(text, "1.0.0")).toEqual(["remove: Tabs"]);
});

it.each([
  ["banners", "--- 1.1 Stable Release [3-May-2026] ---\n# One\n--- 1.0 ---\n# Old", ["fix: One"]],
  ["bare titles", "1.1\n# Crash since 1.0\n\n1.0\n# Old", ["fix: Crash since 1.0"]],
  [
    "dated titles",
    "31.01.2026: Release 1.1\n  - One on\n    PHP 8.1\n\n2025-01-01: Release 1.0\n  - Old",
    ["note: One on PHP 8.1"],
  ],
  ["a list of versions", "* 1.1 (2026-01-31)\n  * One\n* 1.0\n  * Old", ["note: One"]],
  ["a title that says it all", "1.1 - Works with Joomla 6\n1.0 - Old", ["note: Works with Joomla 6"]],
  ["signs after bullets", "## 1.1\n- \\# One\n- ! Two\n## Legend\n- \\# Fix", ["fix: One", "note: Two"]],
  ["signs under a Markdown title", "## 1.1\n+ One\n# [HIGH] Two\n## 1.0", ["addition: One", "fix: [HIGH] Two"]],
  ["a legend", "1.1\n- One\n\n* -> Security Fix\n- -> Removed", ["remove: One"]],
  ["bullets that are no signs", "1.1\n===\n* One\n- Two\n\n$ make", ["note: One", "note: Two", "note: $ make"]],
  ["bold groups", "# 1.1\n**Bug fixes**\n* One\n\n__New features:__\n\n* Two", ["fix: One", "addition: Two"]],
  [
    "nested groups",
    "## 1.1\n### Fixed\n#### Backend\n- One\n### Site\n- Added\n  - Two\n- Three",
    ["fix: Backend: One", "addition: Site: Two", "note: Site: Three"],
  ],
  ["groups as links", "# 1.1\n## 01/31/2026\n1. [](#bugfix)\n    * One", ["fix: One"]],
  ["a group's name as the only entry", "## 1.1\n- Bug fixes\n### Added", ["fix: Bug fixes"]],
  [
    "a heading beside the version's",
    "## 1.1\n## Upgrading\nBack up.\n## Unreleased\n- Soon",
    ["note: Upgrading: Back up."],
  ],
  [
    "code and HTML",
    "## 1.1\n- Run\n```\n# 1.0 *a*\n```\n\n<div>Two</div>\n<!-- not\nthis -->",
    ["note: Run # 1.0 *a*", "note: <div>Two</div>"],
  ],
  [
    "links",
    "## 1.1\n- [Steps][s] ([#12](https://example.com/12))\n\n[s]: https://example.com/s\n[Fixed]: typo",
    ["note: Steps (https://example.com/s) (#12)", "note: [Fixed]: typo"],
  ],
])("reads a changelog with %s", (_, text, entries) => {
  expect(read(text, "1.1")).toEqual(entries);
});

it("keeps the links of a Joomla changelog, and text that stands outside an item", () => {
  const xml = `<changelogs><changelog><version>1.0</version><date>2026-01-31</date>
    <note><item><![CDATA[Read <a href="https://example.com/?a=1&amp;b=2"><b>this</b></a> first]]></item>
      <item>See <a href="https://example.com/2">that</a><br/>too</item></note>
    <fix>The &lt;p&gt; tag</fix><item>Stray</item></changelog></changelogs>`;
  expect(read(xml, "1.0")).toEqual([
    "note: Read this (https://example.com/?a=1&b=2) first",
    "note: See that (https://example.com/2) too",
    "fix: The <p> tag",
    "note: Stray",
  ]);
});

it("refuses, with the line, what a release has no room for", () => {
  expect(read(`## 1.0\n- One\n- ${"long ".repeat(3000)}`, "1.0")).toMatch(/line 3: An entry may have 10000 characters/);
  const many = Array.from({ length: 2001 }, (_, index) => `- Entry ${index}`);
  expect(read(`## 1.0\n${many.join("\n")}`, "1.0")).toMatch(/line 2002: A version may have 2000 entries/);
});

it("puts every line of a version into an entry, and no line of another", () => {
  const marks = [..."*#$+^~-!>", "", "", "1.", "##", "###", "####", "- \\#", "|"];
  const shapes = [
    "W",
    "W W",
    "**W**",
    "W:",
    "`W`",
    "[W](https://example.com/W)",
    "[W]: W",
    "<W>",
    "W on PHP 8.1",
    "W | W",
    "[W](#top)",
  ];
  const line = fc.oneof(
    {
      weight: 3,
      arbitrary: fc
        .tuple(fc.constantFrom("", "", "  ", "\t"), fc.constantFrom(...marks), fc.constantFrom(...shapes))
        .map(([indent, mark, shape]) => `${indent}${mark && `${mark} `}${shape}`),
    },
    fc.constantFrom("", "", "---", "### Fixed", "**Added**", "- Removed", "```\nW\n```"),
  );
  const title = fc.constantFrom("## [V] - 2026-01-31", "# V", "X V\n=====", "--- V ---", "V");
  fc.assert(
    fc.property(title, fc.array(line, { maxLength: 12 }), (title, lines) => {
      const words: string[] = [];
      const body = lines.join("\n").replaceAll("W", () => words[words.push(`w${words.length}q`) - 1]);
      const text = [title.replace("V", "2.0.0"), "", body, "", title.replace("V", "1.0.0"), "- older"].join("\n");
      const entries = String(read(text, "2.0.0"));
      expect(words.filter((word) => !entries.includes(word))).toEqual([]);
      expect(entries).not.toContain("older");
    }),
    { seed: 12, numRuns: 3000 },
  );
});

it("keeps an entry that names another product's version", () => {
  expect(read("1.0.0\n+ New map\nTCPDF 6.7.5\n# Fix after\n\n0.9.0\n+ old", "1.0.0").join()).toMatch(
    /TCPDF 6.7.5.*Fix after$/,
  );
});

it("keeps what a version's title says", () => {
  expect(read("## 1.0.0 - A new router\n\n- Faster", "1.0.0")).toEqual(["note: A new router", "note: Faster"]);
});
