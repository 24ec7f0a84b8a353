import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { notesFrom } from "../../src/catalogue/release-notes.js";
import { unique } from "../support/catalogue.js";
import { useServer } from "../support/server.js";
import { exportText, importRows, tryImport } from "../transfer/transfers.js";

function html(source, format) {
  const made = notesFrom(source, format);
  return made.ok ? made.value.notes : made.errors[0].code;
}

describe("notes as HTML", () => {
  it.each([
    ["html", "Fixed the <select> box", "Fixed the &lt;select&gt; box"],
    ["html", "Fixed the <table> layout", "Fixed the &lt;table&gt; layout"],
    ["html", '<p onclick="x()">A<script>x()</script></p>', "<p>A&lt;script&gt;x()&lt;/script&gt;</p>"],
    ["html", '<a href="javascript:x()">a</a>', '&lt;a href="javascript:x()"&gt;a&lt;/a&gt;'],
    ["html", "<ul><li>A<li>B</ul>", "<ul><li>A</li><li>B</li></ul>"],
    ["markdown", "Fixed the <select> box\nand more", "<p>Fixed the &lt;select&gt; box<br />\nand more</p>"],
    ["markdown", "<textarea> grows\n\n**Next**", "<p>&lt;textarea&gt; grows</p>\n<p><strong>Next</strong></p>"],
    ["markdown", "<img src=x onerror=x()>", '<img src="x" />'],
    ["markdown", "[Fixed]: typo", "<p>[Fixed]: typo</p>"],
  ])("from %s keep all of %j", (format, source, expected) => {
    expect(html(source, format)).toBe(expected);
  });

  it("show every word, whatever stands around it", () => {
    const tags = "textarea select option script style title iframe b p table td a svg".split(" ");
    const pieces = [
      ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
      ...'<>&`*|"',
      "<!--",
      "-->",
      "\n",
      "\n\n",
      "\n- ",
    ];
    const source = fc.array(fc.constantFrom(...pieces), { maxLength: 12 });
    fc.assert(
      fc.property(source, fc.constantFrom("html", "markdown"), (parts, format) => {
        const made = html(parts.map((part, index) => `${part} w${index}q `).join("") || "a", format);
        const shown = made.replace(/<[^<>]*>/g, "");
        expect(parts.filter((_, index) => !shown.includes(`w${index}q`))).toEqual([]);
        expect(made).not.toMatch(/<(script|style|textarea|iframe|svg)/);
      }),
      { seed: 12, numRuns: 1000 },
    );
  });

  it("are refused when a short source would make them huge", () => {
    expect(html(`${"[a] ".repeat(4000)}\n\n[a]: https://example.com/${"x".repeat(20_000)}`, "markdown")).toBe(
      "TOO_LONG",
    );
  });

  it("nest only so deep", () => {
    expect(html(`${">".repeat(200)} deep`, "markdown")).toBe("LIMIT_EXCEEDED");
    expect(html("<i>".repeat(5000) + "</i>".repeat(5000), "html").match(/<i>/g)).toHaveLength(100);
  });
});

describe("a release's notes", () => {
  const server = useServer();
  const fields = "id notes notesSource notesFormat";
  const typed = "One\nTwo\n\n- The <select> box";

  async function typedRelease() {
    const category = await server.create("category", { title: unique("notes") }, "id alias");
    const input = { categoryId: category.id, version: "1.0", notesSource: typed };
    const release = await server.create("release", input, fields);
    const read = async () => (await server.query(`{ release(id: "${release.id}") { ${fields} } }`)).release;
    return { category, release, read };
  }

  it("reopen as typed, and keep no stale source after an edit of either text", async () => {
    const { release, read } = await typedRelease();
    expect(release).toMatchObject({ notesSource: typed, notesFormat: "MARKDOWN" });
    const after = async (input) => {
      await server.update("release", release.id, input);
      const { notes, notesSource, notesFormat } = await read();
      return [notes, notesSource, notesFormat];
    };
    expect(await after({ notes: release.notes })).toEqual([release.notes, typed, "MARKDOWN"]);
    expect(await after({ notesSource: "*a*" })).toEqual(["<p><em>a</em></p>", "*a*", "MARKDOWN"]);
    expect(await after({ notesFormat: "HTML" })).toEqual(["*a*", "*a*", "HTML"]);
    expect(await after({ notes: "*b*", notesFormat: "MARKDOWN" })).toEqual(["<p><em>b</em></p>", "*b*", "MARKDOWN"]);
    expect(await after({ notes: "<b>c</b>" })).toEqual(["<b>c</b>", "<b>c</b>", "HTML"]);
    expect((await after({ notes: null })).slice(0, 2)).toEqual([null, null]);
  });

  it.each(["CSV", "JSON"])(
    "come back whole from a %s export, and follow the column that was edited",
    async (format) => {
      const { category, release, read } = await typedRelease();
      const filters = [{ field: "category", value: category.alias }];
      const file = await exportText(server, "RELEASES", { format, filters });
      await server.update("release", release.id, { notes: null });
      await importRows(server, "RELEASES", file);
      expect(await read()).toEqual(release);

      const [inHtml, inSource] = [(text) => text.replace("<p>One", "<p>Uno"), (text) => text.replace('"One', '"Eins')];
      expect((await tryImport(server, "RELEASES", inHtml(inSource(file)))).userErrors).toMatchObject([
        { code: "AMBIGUOUS" },
      ]);
      await importRows(server, "RELEASES", inSource(file));
      expect((await read()).notes).toContain("<p>Eins");
      await importRows(server, "RELEASES", file);
      await importRows(server, "RELEASES", inHtml(file));
      expect(await read()).toMatchObject({ notesSource: expect.stringContaining("<p>Uno"), notesFormat: "HTML" });
    },
  );
});
