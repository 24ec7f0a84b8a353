// Requests whose work grows with what a client sends or has stored. `scale` is 1 for the usual size.
import assert from "node:assert/strict";
import { buildPackage } from "../../test/support/packages.js";
import { importRows, publish, times } from "../serving/catalogue.js";
import type { Slipway } from "../slipway.js";

const RELEASES = 50;
const STREAMS = 30;

/** A case answers with the refusal's code, if it was refused. */
type Case = () => Promise<unknown>;

async function ask(server: Slipway, query: string, variables = {}) {
  const response = await server.request("/graphql", { method: "POST", body: JSON.stringify({ query, variables }) });
  const { data, errors } = JSON.parse(await response.text());
  const [payload] = Object.values<{ userErrors?: { code: string }[] } | null>(data ?? {});
  const code: string | undefined = errors?.[0].extensions.code ?? payload?.userErrors?.[0]?.code;
  assert(!code || ["LIMIT_EXCEEDED", "TOO_LONG"].includes(code), JSON.stringify(errors ?? payload));
  return code;
}

async function get(server: Slipway, ...paths: string[]) {
  for (const path of paths) {
    const response = await server.request(path);
    await response.arrayBuffer();
    assert.equal(response.status, 200, path);
  }
}

/** Fills one category, and answers with the cases in the order in which they must run. */
export function stallCases(server: Slipway, scale: number): Record<string, Case> {
  const category = `wide-${scale}`;
  const names = times(STREAMS * scale, (index) => `s${scale}x${index}`);
  const [name = ""] = names;
  const versions = times(RELEASES, (index) => `1.${index}.0`);
  const findIds = async () =>
    (await server.graphql(`{ release(category: "${category}", version: "1.0.0") { id category { id } } }`)).release;
  const mutate = (mutation: string, inputType: string, input: object, id = "") =>
    ask(
      server,
      `mutation ($input: ${inputType}!) { ${mutation}(${id} input: $input) { userErrors { code message } } }`,
      { input },
    );
  const editRelease = async (input: object) =>
    mutate("releaseUpdate", "ReleaseUpdateInput", input, `id: "${(await findIds()).id}"`);
  const addItem = async (filename: string, input = {}) =>
    mutate("itemCreate", "ItemCreateInput", {
      releaseId: (await findIds()).id,
      url: `https://cdn.example.com/${filename}`,
      accessLevel: "public",
      ...input,
    });
  const ofCategory = async (selection: string) => ask(server, `{ category(alias: "${category}") { ${selection} } }`);
  const importXml = async (body: string) => {
    const upload = JSON.parse(await (await server.request("/uploads/feed.xml", { method: "PUT", body })).text());
    return mutate("joomlaFeedImport", "JoomlaFeedImportInput", { uploadIds: [upload.id] });
  };

  return {
    "Import 30 streams of 50 releases in one category": async () => {
      await importRows(server, "CATEGORIES", [{ alias: category, title: category }]);
      const streams = names.map((alias) => ({
        category,
        alias,
        name: alias,
        type: "package",
        element: `pkg_${alias}`,
        pattern: `pkg_${alias}-*.zip`,
      }));
      await importRows(server, "STREAMS", streams);
      await importRows(
        server,
        "RELEASES",
        versions.map((version) => ({ category, version, status: "published" })),
      );
      const items = versions.flatMap((version) =>
        names.map((alias) => ({
          category,
          version,
          url: `https://cdn.example.com/pkg_${alias}-${version}.zip`,
          environments: "joomla/5",
          access_level: "public",
        })),
      );
      await importRows(server, "ITEMS", items);
    },
    "Add an item to it": () => addItem("manual.pdf"),
    "Publish a package in it": async () => {
      const file = await buildPackage({ type: "package", name, version: "2.0.0" });
      await publish(server, [file], { category, stream: name, accessLevel: "public" });
    },
    "Its collection and feeds, after that change": () =>
      get(server, "/updates.xml", `/streams/${name}.xml`, `/streams/${name}.json`),
    "Its pages and Atom feed": () =>
      get(server, "/", `/releases/${category}`, `/releases/${category}/1.0.0`, `/releases/${category}.atom`),
    "Its streams, with their items": () =>
      ofCategory("updateStreams(first: 500) { nodes { manifestSnippet items(first: 5) { totalCount nodes { id } } } }"),
    "Its releases, with their items and streams": () =>
      ofCategory("releases { nodes { items { filename downloadUrl updateStreams { alias } } } }"),
    "Lists inside lists": () =>
      ofCategory(
        "releases(first: 2) { nodes { items { release { items { release { items { release { items { id } } } } } } } } }",
      ),
    "An update check": () =>
      ask(server, `{ updateCheck(input: { stream: "${name}", joomla: "4.4.0" }) { skipped { version } } }`),
    "The doctor": () => ask(server, "{ catalogueProblems { code message } }"),
    "An export of all items": async () => {
      const query = "mutation { catalogueExport(input: { entity: ITEMS }) { userErrors { code message } } }";
      return ask(server, query);
    },
    "A pattern with 3 stars": async () => {
      await addItem(`${"a".repeat(200)}.pdf`);
      return ofCategory(
        `updateStreams(first: 1) { nodes { items(pattern: "${"*a".repeat(3 * scale)}*b*") { totalCount } } }`,
      );
    },
    "2 platform patterns on one item": async () => {
      const environments = times(2 * scale, (index) => `joomla/re:(20)+\\.12\\.(30|${scale}${index}0)`);
      return (
        (await addItem(`pkg_${name}-1.0.0-j20.zip`, { environments })) ??
        get(server, "/updates.xml", `/releases/${category}`)
      );
    },
    "A query of 900 aliases": () =>
      ask(server, `{ viewer { ${times(900 * scale, (index) => `a${index}: name`).join(" ")} } }`),
    "A query that repeats a field 20 times": () => ask(server, `{ ${'node(id: "1") { id } '.repeat(20 * scale)} }`),
    "30 kB of <i> as notes": () => editRelease({ notes: "<i>".repeat(10_000 * scale) }),
    "30 kB of Markdown lists": () => editRelease({ notes: "- x\n".repeat(7500 * scale), notesFormat: "MARKDOWN" }),
    "4 kB of Markdown that repeats a link": () => {
      const notes = `[a]: https://example.com/${"x".repeat(3000 * scale)}\n\n${"[a] ".repeat(300 * scale)}`;
      return editRelease({ notes, notesFormat: "MARKDOWN" });
    },
    "45 kB of notes and 200 changes, saved and shown": async () => {
      const changelog = times(200 * scale, (index) => ({ kind: "FIX", text: `Mended <b> number ${index}` }));
      await editRelease({ notes: "<p>It is <b>new</b>.</p>".repeat(1900 * scale), notesFormat: "HTML", changelog });
      await get(server, `/releases/${category}/1.0.0`, `/releases/${category}.atom`, `/streams/${name}/changelog.xml`);
    },
    "Import a hand-kept feed of 300 entries": () => {
      const entry = (index: number) =>
        `<update><name>Kept</name><element>pkg_kept${scale}</element><type>package</type><client>site</client><version>1.${index}.0</version>` +
        `<downloads><downloadurl>https://cdn.example.com/kept${scale}-1.${index}.0.zip</downloadurl></downloads>` +
        `<targetplatform name="joomla" version="5"/><description>${"Words. ".repeat(200)}</description></update>`;
      return importXml(`<updates>${times(300 * scale, entry).join("\n")}</updates>`);
    },
  };
}
