import fc from "fast-check";
import { eq } from "drizzle-orm";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { renderNotes } from "../../src/catalogue/notes-tasks.js";
import { releases } from "../../src/platform/db/tables/catalogue.js";
import { WorkerPool } from "../../src/runtime/worker-pool.js";
import { unique } from "../support/catalogue.js";
import { useServer } from "../support/server.js";
import { exportText, importRows, tryImport } from "../transfer/transfers.js";

function html(source, format) {
  const made = renderNotes({ source, format });
  return made.ok ? made.value : made.errors[0].code;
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

  it("are refused, with the limit, when their HTML would be longer than notes may be", async () => {
    const { release, read } = await typedRelease();
    const input = { notes: "<i>".repeat(100_000) };
    const { userErrors } = await server.mutate("releaseUpdate", { id: release.id, input });
    expect(userErrors).toMatchObject([{ code: "TOO_LONG", message: expect.stringContaining("500000") }]);
    expect(await read()).toEqual(release);
  });

  it("that an older version stored past the limit still open, and can be sent back with another edit", async () => {
    const { release, read } = await typedRelease();
    const notes = "x".repeat(600_000);
    await server.db.update(releases).set({ notes }).where(eq(releases.id, release.id));
    await server.update("release", release.id, { notes, notesSource: typed, securityLevel: 2 });
    expect((await read()).notes).toBe(notes);
    const { userErrors } = await server.mutate("releaseUpdate", { id: release.id, input: { notes: `${notes}y` } });
    expect(userErrors).toMatchObject([{ code: "TOO_LONG" }]);
  });

  describe.each([
    ["GraphQL", ({ release }) => server.update("release", release.id, { notes: "<b>New</b>" })],
    [
      "an import",
      ({ category }) => importRows(server, "RELEASES", `category,version,notes\n${category.alias},1.0,<b>New</b>`),
    ],
    [
      "ARS's API",
      async ({ category }) => {
        const call = async (path, init = {}) => {
          const headers = { "x-joomla-token": server.token, "content-type": "application/json" };
          return (await server.request(`/api/index.php/v1/ars/${path}`, { headers, ...init })).json();
        };
        const [{ id: categoryId }] = (await call(`categories?search=${category.alias}`)).data;
        const [{ id }] = (await call(`releases?category_id=${categoryId}`)).data;
        await call(`releases/${id}`, { method: "PATCH", body: JSON.stringify({ notes: "<b>New</b>" }) });
      },
    ],
  ])("that come through %s", (_, send) => {
    it("are rendered once, in a worker, while other writes go on", async () => {
      const typedOne = await typedRelease();
      const { tasksOf } = WorkerPool.prototype;
      let tasks = 0;
      const spy = vi.spyOn(WorkerPool.prototype, "tasksOf").mockImplementation(function (...given) {
        return async (...task) => {
          tasks++;
          // This would wait for ever if the task's caller held the catalogue's lock.
          await server.create("category", { title: unique("meanwhile") });
          return tasksOf.apply(this, given)(...task);
        };
      });
      onTestFinished(() => spy.mockRestore());
      await send(typedOne);
      expect([tasks, (await typedOne.read()).notes]).toEqual([1, "<b>New</b>"]);
    });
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
