import { once } from "node:events";
import { get } from "node:http";
import { buffer } from "node:stream/consumers";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { skipPhp } from "../../support/requirements.js";
import { useServer } from "../../support/server.js";
import { statementsOf } from "../../support/statements.js";
import {
  changelogBullets,
  entriesIn,
  offersOfCollection,
  offersOfStream,
  parseIni,
} from "../../support/php-readers.js";

const server = useServer({ SLIPWAY_FEED_MAX_AGE: "90" });
const HOUR = 3_600_000;
const SHA256 = "ab".repeat(32);
let products = 0;

/** A category and its stream, with these releases published in this order. A list is a release's environments. */
async function product(releases = {}, streamInput = {}) {
  const alias = `p${++products}`;
  const category = await server.create("category", { title: alias });
  const stream = await server.create(
    "updateStream",
    {
      categoryId: category.id,
      name: "Example",
      alias,
      type: "PACKAGE",
      element: `pkg_${alias}`,
      pattern: "*",
      ...streamInput,
    },
    "element",
  );
  async function release(version, { item = {}, draft = false, ...input } = {}) {
    const { id } = await server.create("release", { categoryId: category.id, version, ...input });
    const url = `https://cdn.example.com/example-${version}.zip`;
    const made = await server.create("item", { releaseId: id, url, environments: ["joomla/5"], ...item });
    if (!draft) await server.act("releasePublish", { id });
    return { id, itemId: made.id };
  }
  for (const [version, given] of Object.entries(releases)) {
    await release(version, Array.isArray(given) ? { item: { environments: given } } : given);
  }
  const path = `/streams/${alias}`;
  const xml = () => server.text(`${path}.xml`);
  return {
    alias,
    path,
    category,
    stream,
    release,
    xml,
    versions: async () => [...(await xml()).matchAll(/<version>(.*?)</g)].map((match) => match[1]),
    offers: async (...joomlas) =>
      offersOfStream(
        await xml(),
        joomlas.map((joomla) => ({ joomla })),
      ),
    rows: async (...joomlas) => offersOfCollection(await server.text("/updates.xml"), stream.element, joomlas),
    /** What INI and the D/L link give, which must be the same. */
    async latest(query = "") {
      const version = /^version="(.*)"$/m.exec(await server.text(`${path}.ini${query}`))?.[1] ?? null;
      const download = await server.request(`${path}/download${query}`);
      expect([download.status, download.headers.get("location")]).toEqual(
        version ? [302, `https://cdn.example.com/example-${version}.zip`] : [404, null],
      );
      return version;
    },
  };
}

/** The bytes as they were sent, which `fetch` would decompress. */
async function rawGet(path, headers = {}) {
  const [response] = await once(get(server.url + path, { headers, agent: false }), "response");
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

describe.skipIf(skipPhp)("a stream's XML", () => {
  it("has all that Joomla reads of a release, and nothing else", async () => {
    const environments = ["joomla/5", "php/8.2", "php/8.1", "mysql/8.0.13", "mariadb/10.4", "wordpress/6"];
    const { alias, xml } = await product(
      {
        "1.0.0": {},
        "2.0.0-rc1": {
          notes: "<p>Long notes</p>",
          securityLevel: 3,
          changelog: [{ kind: "FIX", text: "A fix" }],
          item: { environments, sha256: SHA256.toUpperCase(), md5: "c".repeat(32), size: 5, description: "Unread" },
        },
      },
      { type: "PLUGIN", element: "plg_system_whole" },
    );
    const common = {
      name: "Example",
      element: "whole",
      type: "plugin",
      folder: "system",
      client: "site",
      downloads: "",
      tags: "",
    };
    const ofVersion = (version) => ({
      ...common,
      version,
      infourl: `${server.url}/releases/${alias}/${version}`,
      downloadurl: `${server.url}/download/${alias}/${version}/example-${version}.zip`,
      targetplatform: "",
      "targetplatform@name": "joomla",
      "targetplatform@version": "5\\.",
    });
    expect(await xml()).toMatch(/^<\?xml /);
    expect(entriesIn(await xml())).toEqual([
      {
        ...ofVersion("2.0.0-rc1"),
        tag: "rc",
        php_minimum: "8.1",
        supported_databases: "",
        "supported_databases@mysql": "8.0",
        "supported_databases@mariadb": "10.4",
        sha256: SHA256,
        security: "3",
        changelogurl: `${server.url}/streams/${alias}/changelog.xml`,
      },
      { ...ofVersion("1.0.0"), tag: "stable" },
    ]);
  });

  it("doesn't offer a build for 3.1 to 3.10", async () => {
    const { offers, rows } = await product({ "1.0.0": ["joomla/3.1"] });
    expect(await offers("3.1.6", "3.10.12", "3.11.0", "13.1.0")).toEqual(["1.0.0", null, null, null]);
    expect(await rows("3.1.6", "3.10.12")).toEqual([["1.0.0"], []]);
  });

  it("offers 3.7.5 or later within 3 to 3.10.12, and not to 3.7.3 or 4.0.0", async () => {
    const { offers } = await product({ "1.0.0": ["joomla/^3.7.5"] });
    expect(await offers("3.7.5", "3.7.10", "3.10.12", "3.7.3", "4.0.0")).toEqual([
      "1.0.0",
      "1.0.0",
      "1.0.0",
      null,
      null,
    ]);
  });

  it("writes a vendor's pattern unchanged, in an entry of its own", async () => {
    const { xml } = await product({ "1.0.0": ["joomla/5", "joomla/re:4\\.[34]|3\\.10"] });
    expect(entriesIn(await xml()).map((entry) => entry["targetplatform@version"])).toEqual(["5\\.", "4\\.[34]|3\\.10"]);
  });

  it("has no entry for an item that names no Joomla version, which INI still has", async () => {
    const { xml, latest } = await product({ "1.0.0": ["wordpress/6"] }, { type: "FILE" });
    expect(entriesIn(await xml())).toEqual([]);
    expect(await latest()).toBe("1.0.0");
  });
});

describe.skipIf(skipPhp)("the collections", () => {
  it("lets a backport that is published last hide nothing", async () => {
    const { offers, rows, latest } = await product({
      "1.2.2": ["joomla/3.10", "joomla/4"],
      "2.0.0": ["joomla/4.4+"],
      "1.2.3": ["joomla/3.10", "joomla/4"],
    });
    const joomlas = ["3.9.28", "3.10.12", "4.3.0", "4.4.0", "6.0.0"];
    expect(await offers(...joomlas)).toEqual([null, "1.2.3", "1.2.3", "2.0.0", "2.0.0"]);
    expect(await rows(...joomlas)).toEqual([[], ["1.2.3"], ["1.2.3"], ["2.0.0"], ["2.0.0"]]);
    expect(await latest()).toBe("2.0.0");
  });

  it("never names a beta", async () => {
    const { rows } = await product({ "1.0.0": ["joomla/5"], "2.0.0-beta1": ["joomla/5", "joomla/6"] });
    expect(await rows("5.2.1", "6.0.0")).toEqual([["1.0.0"], []]);
  });

  it("has no row that no site could match", async () => {
    const { stream, rows } = await product({
      "3.0.0": ["joomla/re:[45]\\."],
      "2.0.0": ["joomla/re:4\\.[0-4]", "joomla/5.1"],
      "1.0.0": ["joomla/re:[34]\\."],
    });
    const all = entriesIn(await server.text("/updates.xml"), "extension");
    expect(all.filter((row) => row.element === stream.element).map((row) => row.version)).toEqual(["3.0.0", "1.0.0"]);
    expect(await rows("3.10.0", "4.1.0", "5.1.0")).toEqual([["1.0.0"], ["3.0.0"], ["3.0.0"]]);
  });

  it("refers to the seven types in the master, and has each stream there and under its own type", async () => {
    const { alias } = await product(
      { "1.0.0": { changelog: [{ kind: "FIX", text: "A fix" }] } },
      { type: "MODULE", element: "mod_listed", client: "ADMINISTRATOR" },
    );
    const master = await server.text("/updates.xml");
    const row = {
      name: "Example",
      element: "mod_listed",
      type: "module",
      client: "administrator",
      version: "1.0.0",
      targetplatformversion: "5\\.",
      detailsurl: `${server.url}/streams/${alias}.xml`,
      infourl: `${server.url}/releases/${alias}/1.0.0`,
      changelogurl: `${server.url}/streams/${alias}/changelog.xml`,
    };
    expect(entriesIn(master, "extension")).toContainEqual(row);
    const refs = entriesIn(master, "category").map((category) => category.ref);
    const types = ["components", "libraries", "modules", "packages", "plugins", "files", "templates"];
    expect(refs).toEqual(types.map((type) => `${server.url}/updates/${type}.xml`));
    const ofTypes = await Promise.all(refs.map(server.text));
    expect(ofTypes.map((xml) => xml.includes("mod_listed"))).toEqual(types.map((type) => type === "modules"));
    expect(entriesIn(ofTypes[2], "extension")).toEqual([row]);
  });

  it("lists one edition: the first, until another is chosen", async () => {
    const { alias, category, stream, release } = await product({}, { pattern: "*-core.zip" });
    const input = {
      name: "Pro",
      alias: `${alias}-pro`,
      type: "PACKAGE",
      element: stream.element,
      pattern: "*-pro.zip",
    };
    const pro = await server.create("updateStream", { categoryId: category.id, ...input });
    const { id } = await release("1.0.0", { item: { filename: "a-core.zip" } });
    await server.create("item", {
      releaseId: id,
      url: "https://cdn.example.com/a-pro.zip",
      environments: ["joomla/5"],
      accessLevel: "public",
    });
    const listed = async () =>
      entriesIn(await server.text("/updates/packages.xml"), "extension")
        .filter((row) => row.element === stream.element)
        .map((row) => row.detailsurl);

    expect(await listed()).toEqual([`${server.url}/streams/${alias}.xml`]);
    expect(await server.text(`/streams/${alias}.xml`)).not.toContain("a-pro.zip");
    await server.update("updateStream", pro.id, { listed: true });
    expect(await listed()).toEqual([`${server.url}/streams/${alias}-pro.xml`]);
    await server.updateConfirmed("updateStream", pro.id, { enabled: false });
    expect(await listed()).toEqual([]);
  });
});

describe("the latest release", () => {
  it("takes 10.5.7 as later than 10.3.1, and 1.10 as later than 1.9", async () => {
    const { versions, latest, release } = await product({ "1.10": {}, "1.9": {} });
    expect(await latest()).toBe("1.10");
    for (const version of ["10.5.7", "9.9.9", "10.3.1"]) await release(version);
    expect(await versions()).toEqual(["10.5.7", "10.3.1", "9.9.9", "1.10", "1.9"]);
    expect(await latest()).toBe("10.5.7");
  });

  it("is stable where one is, and otherwise the highest of all", async () => {
    const { latest, release } = await product();
    expect(await latest()).toBe(null);
    await release("2.0.0-beta1");
    await release("2.1.0-alpha1");
    expect([await latest(), await latest("?min-maturity=stable")]).toEqual(["2.1.0-alpha1", null]);
    await release("1.0.0");
    expect([await latest(), await latest("?min-maturity=Beta")]).toEqual(["1.0.0", "2.0.0-beta1"]);
  });

  it("fits the Joomla and the PHP that the client names", async () => {
    const { path, latest } = await product({
      "1.0.0": ["joomla/4", "joomla/5", "php/7.4"],
      "2.0.0": ["joomla/5", "php/8.1"],
      "3.0.0": ["joomla/6", "php/8.3"],
    });
    const queries = [
      "joomla=5.2.1",
      "joomla=5.2.1&php=8.0.30",
      "php=8.2",
      "joomla=6.0.0-beta2",
      "joomla=3.10",
      "dummy=my.zip",
    ];
    const answers = await Promise.all(queries.map((query) => latest(`?${query}`)));
    expect(answers).toEqual(["2.0.0", "1.0.0", "2.0.0", "3.0.0", null, "3.0.0"]);
    for (const [route, cure] of [
      [".ini?joomla=five", "such as 5.2.1"],
      ["/download?min-maturity=gold", "one of dev, alpha"],
    ]) {
      const response = await server.request(path + route);
      expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(cure)]);
    }
  });
});

describe("the other formats", () => {
  it.skipIf(skipPhp)("gives the latest release as INI, and only comments where there is none", async () => {
    const { alias, path, release } = await product();
    expect(await server.text(`${path}.ini`)).toMatch(/^; Live Update provision file\n(;.*\n)*$/);
    const environments = ["joomla/5", "php/8.1"];
    await release("1.0.0", {
      releasedAt: "2024-03-01T23:30:00-02:00",
      notes: "<p>One</p>\n<pre>a\nb</pre>",
      item: { environments },
    });
    expect(parseIni(await server.text(`${path}.ini`))).toEqual({
      software: "Example",
      version: "1.0.0",
      link: `${server.url}/download/${alias}/1.0.0/example-1.0.0.zip`,
      date: "2024-03-02",
      releasenotes: "<p>One</p> <pre>a&#10;b</pre>",
      infourl: `${server.url}/releases/${alias}/1.0.0`,
      platforms: "joomla/5,php/8.1",
    });
  });

  it("gives the history as JSON, with links that work and no link's real URL", async () => {
    const { path } = await product({
      "1.0.0+5": {
        releasedAt: "2024-03-01T10:00:00Z",
        notes: "<p>One</p>",
        item: { filename: "my #1 é.zip", size: 5, sha256: SHA256 },
      },
      "2.0.0-beta1": {},
    });
    const response = await server.request(`${path}.json`);
    const history = await response.json();
    expect(response.headers.get("content-type")).toBe("application/json; charset=utf-8");
    expect(history).toMatchObject([
      { version: "2.0.0-beta1", maturity: "beta", notes: null, sha256: null },
      {
        version: "1.0.0+5",
        date: "2024-03-01T10:00:00.000Z",
        maturity: "stable",
        notes: "<p>One</p>",
        size: 5,
        sha256: SHA256,
        environments: ["joomla/5"],
      },
    ]);
    expect((await server.request(history[1].downloadUrl)).status).toBe(302);
    expect(await server.text(history[1].infoUrl)).toContain("<p>One</p>");
    for (const route of [`${path}.json`, `${path}.xml`, `${path}.ini`, "/updates.xml"]) {
      expect(await server.text(route)).not.toContain("cdn.example.com");
    }
  });

  it.skipIf(skipPhp)("groups a changelog by kind, with each entry as one safe bullet", async () => {
    const long = "Überall länger. ".repeat(200).trim();
    const changelog = [
      { kind: "FIX", text: "Größe & <script> ]]> 😀" },
      { kind: "SECURITY", text: "Closed a hole" },
      { kind: "FIX", text: long },
    ];
    const { path, stream } = await product({
      "1.0.0": {},
      "1.1.0": { changelog },
      "1.2.0": { changelog, draft: true },
    });
    const xml = await server.text(`${path}/changelog.xml`);
    expect(changelogBullets(xml)).toEqual(["Closed a hole", "Größe &amp; &lt;script&gt; ]]&gt; 😀", long]);
    expect(entriesIn(xml, "changelog")).toMatchObject([
      { element: stream.element, type: "package", version: "1.1.0", security: "", fix: "" },
    ]);
  });

  it.skipIf(skipPhp)("keeps hostile text as text in every format", async () => {
    const name = 'A & B &amp; </name> ]]> "q" \\ ${HOME}\nversion="9"\u0001\u000b\uffff 😀\\';
    const shown = 'A & B &amp; </name> ]]> "q" \\ ${HOME} version="9" 😀\\';
    const { path, stream, xml } = await product(
      {
        "1.0.0": {
          notes: '<p>"${HOME}" \\\nlink="https://example.org"\u0002</p>',
          item: { filename: 'a&b "${HOME}".zip' },
        },
      },
      { name },
    );
    const [entry] = entriesIn(await xml());
    const row = entriesIn(await server.text("/updates.xml"), "extension").find(
      (each) => each.element === stream.element,
    );
    const ini = parseIni(await server.text(`${path}.ini`));
    expect([entry.name, row.name, ini.software]).toEqual([shown, shown, shown]);
    expect(ini).toMatchObject({
      version: "1.0.0",
      link: entry.downloadurl,
      releasenotes: '<p>"&#36;{HOME}" \\ link="https://example.org"</p>',
    });
    expect(JSON.parse(await server.text(`${path}.json`))[0].name).toBe(name);
    expect((await server.request(entry.downloadurl)).status).toBe(302);
  });
});

describe("a change", () => {
  it("shows in the very next request", async () => {
    const { path, category, stream, release, versions } = await product({ "1.0.0": {} });
    const { id, itemId } = await release("2.0.0", { draft: true });
    const steps = [
      [() => server.act("releasePublish", { id }), ["2.0.0", "1.0.0"]],
      [() => server.update("item", itemId, { published: false }), ["1.0.0"]],
      [() => server.update("item", itemId, { published: true }), ["2.0.0", "1.0.0"]],
      [() => server.update("updateStream", stream.id, { pattern: "*-2.*" }), ["2.0.0"]],
      [() => server.act("releaseYank", { id, confirm: true }), []],
      [() => server.update("updateStream", stream.id, { pattern: "*" }), ["1.0.0"]],
      [() => server.updateConfirmed("category", category.id, { published: false }), []],
    ];
    expect(await versions()).toEqual(["1.0.0"]);
    for (const [change, expected] of steps) {
      await change();
      expect([await versions(), await versions()]).toEqual([expected, expected]);
      const row = new RegExp(`element="${stream.element}"[^>]* version="(.*?)"`).exec(
        await server.text("/updates.xml"),
      );
      expect(row?.[1]).toBe(expected[0]);
    }
    await server.update("updateStream", stream.id, { enabled: false });
    const routes = [".xml", ".ini", ".json", "/changelog.xml", "/download"].flatMap((end) => [
      path + end,
      `/streams/unknown${end}`,
    ]);
    for (const route of [...routes, "/updates/languages.xml"])
      expect((await server.request(route)).status, route).toBe(404);
  });

  it("lets a release with a future date appear by itself", async () => {
    const releasedAt = new Date(server.now() + HOUR).toISOString();
    const { alias, versions, latest } = await product({ "1.0.0": {}, "2.0.0": { releasedAt } });
    const seen = async () => [
      await versions(),
      await latest(),
      (await server.text("/updates.xml")).includes(`/releases/${alias}/2.0.0`),
      (await server.request(`/download/${alias}/2.0.0/example-2.0.0.zip`)).status,
    ];
    await seen();
    expect(await seen()).toEqual([["1.0.0"], "1.0.0", false, 404]);
    server.passTime(HOUR);
    expect(await seen()).toEqual([["2.0.0", "1.0.0"], "2.0.0", true, 302]);
  });

  it("leaves the old aliases of a stream and a category answering", async () => {
    const { alias, path, category, stream, xml, latest } = await product({ "1.0.0": {} });
    await xml();
    await server.update("updateStream", stream.id, { alias: `${alias}-new` });
    await server.update("category", category.id, { alias: `${alias}-moved` });
    expect(await xml()).toBe(await server.text(`${path}-new.xml`));
    expect(await xml()).toContain(`/download/${alias}-moved/1.0.0/`);
    expect(await latest()).toBe("1.0.0");
    expect((await server.request(`/download/${alias}/1.0.0/example-1.0.0.zip`)).status).toBe(302);
  });
});

describe("over HTTP", () => {
  it("answers 304 to a client that has the feed, until it changes", async () => {
    const { path, release } = await product({ "1.0.0": {} });
    const [cold, warm] = [await rawGet(`${path}.xml`), await rawGet(`${path}.xml`)];
    const { etag } = cold.headers;
    const headers = {
      etag,
      "content-type": "application/xml; charset=utf-8",
      "cache-control": "public, max-age=90",
      vary: "Accept-Encoding",
    };
    for (const answer of [cold, warm, await rawGet(`${path}.xml?dummy=my.zip`, { host: "elsewhere.example" })]) {
      expect(answer).toMatchObject({
        status: 200,
        body: cold.body,
        headers: { ...headers, "content-length": String(cold.body.length) },
      });
    }
    for (const known of [etag, `"other", W/${etag}`, "*"]) {
      const answer = await rawGet(`${path}.xml`, { "if-none-match": known });
      expect([answer.status, answer.body.length, answer.headers.etag]).toEqual([304, 0, etag]);
    }
    const head = await server.request(`${path}.xml`, { method: "HEAD" });
    expect([head.status, head.headers.get("etag")]).toEqual([200, etag]);
    await release("1.1.0");
    expect((await rawGet(`${path}.xml`, { "if-none-match": etag })).status).toBe(200);
  });

  it("compresses only for a client that asks", async () => {
    const { path } = await product({ "1.0.0": {} });
    const plain = await rawGet(`${path}.xml`);
    const asIs = (body) => body;
    for (const [accepted, encoding, decode] of [
      ["gzip", "gzip", gunzipSync],
      ["gzip, deflate, br", "br", brotliDecompressSync],
      ["br;q=0.1, gzip", "gzip", gunzipSync],
      ["gzip;q=0", undefined, asIs],
      ["identity", undefined, asIs],
      ["deflate", undefined, asIs],
    ]) {
      const { headers, body } = await rawGet(`${path}.xml`, { "accept-encoding": accepted });
      expect([accepted, headers["content-encoding"], decode(body)]).toEqual([accepted, encoding, plain.body]);
      expect(headers.etag === plain.headers.etag).toBe(encoding === undefined);
      expect((await rawGet(`${path}.xml`, { "accept-encoding": accepted, "if-none-match": headers.etag })).status).toBe(
        304,
      );
    }
  });

  it("carries a Download ID into the links, for that client alone", async () => {
    const { alias, path, xml } = await product({ "1.0.0": {}, "2.0.0": { item: { filename: "a.tar.gz" } } });
    const keyed = await rawGet(`${path}.xml?dlid=old&dlid=KEY1`);
    expect(keyed.headers["cache-control"]).toMatch(/^private/);
    expect(String(keyed.body).match(/[^/]+(?=<\/downloadurl>)/g)).toEqual([
      "a.tar.gz?dlid=KEY1&amp;dummy=my.tar.gz",
      "example-1.0.0.zip?dlid=KEY1&amp;dummy=my.zip",
    ]);
    expect((await rawGet(`${path}.xml?dlid=KEY2`, { "if-none-match": keyed.headers.etag })).status).toBe(200);
    expect(await server.text(`${path}.ini?dlid=KEY1`)).toContain('a.tar.gz?dlid=KEY1&dummy=my.tar.gz"\n');
    expect(JSON.parse(await server.text(`${path}.json?dlid=KEY1`))[1].downloadUrl).toMatch(/\?dlid=KEY1&dummy=my.zip$/);
    expect(await server.text("/updates.xml?dlid=KEY1")).toContain(`/streams/${alias}.xml?dlid=KEY1&amp;dummy=my.xml"`);
    expect(await server.text(`${path}.xml?dlid=${encodeURIComponent('<"&${x}\n')}`)).toContain(
      "?dlid=%3C%22%26%24%7Bx%7D&amp;dummy",
    );
    expect(await xml()).not.toContain("dlid");
    expect(await server.text(`${path}.xml?dlid=`)).toBe(await xml());
  });
});

describe("the work for a feed", () => {
  it("has no SQL once it is warm, whatever is asked", async () => {
    const { path } = await product({ "1.0.0": {} });
    let made = 0;
    const askAll = () => {
      const routes = [
        ".xml",
        ".json",
        "/changelog.xml",
        `.ini?joomla=5.${++made}`,
        `.xml?dlid=${made}`,
        `-${made}.xml`,
      ];
      return Promise.all(
        [...routes.map((end) => path + end), "/updates.xml", "/updates/packages.xml"].map((route) => rawGet(route)),
      );
    };
    await askAll();
    expect(await statementsOf(server, askAll)).toBe(0);
  });

  it("is one load for any number of concurrent misses", async () => {
    const { xml, release } = await product();
    const { id } = await release("1.0.0");
    let edits = 0;
    const outdate = () => server.update("release", id, { notes: `Edit ${++edits}` });
    const forOne = await statementsOf(server, xml, outdate);
    expect(forOne).toBeGreaterThan(0);
    expect(await statementsOf(server, () => Promise.all(Array.from({ length: 20 }, xml)), outdate)).toBe(forOne);
  });

  it("never outlives a change that came while it ran", async () => {
    const { xml, release } = await product();
    const { itemId } = await release("1.0.0");
    for (let edit = 0; edit < 8; edit++) {
      const sha256 = String(edit).repeat(64);
      await Promise.all([xml(), server.update("item", itemId, { sha256 }), xml()]);
      expect(await xml()).toContain(sha256);
    }
  });
});

describe("updateCheck", () => {
  const query = `query ($input: UpdateCheckInput!) { updateCheck(input: $input) {
    offered { version } skipped { version reason message } download { allowed refusal guard accessLevel } } }`;
  const check = async (input) => (await server.query(query, { input })).updateCheck;
  const reasons = ({ skipped }) => skipped.map(({ version, reason }) => `${version} ${reason}`);

  it("says why each newer release is skipped", async () => {
    const inherits = { environments: undefined };
    const { alias, category, stream, release } = await product({
      "1.0.0": {},
      "1.1.0": {},
      "2.0.0": ["joomla/6"],
      "3.0.0": ["joomla/5", "php/8.3"],
      "4.0.0": ["joomla/5", "php/8.1", "mysql/8.0"],
      "5.0.0-rc1": ["joomla/5", "php/8.1"],
      "6.0.0": { draft: true, item: inherits },
      "7.0.0": { releasedAt: "2130-01-01T00:00:00Z", item: inherits },
      "8.0.0": { item: { ...inherits, published: false } },
      "9.0.0": { item: { ...inherits, excludedFromStreams: true } },
    });
    await server.act("releaseYank", { id: (await release("10.0.0", { item: inherits })).id });
    const site = { stream: alias, joomla: "5.2.1", php: "8.2.0", database: "mariadb/10.6", installed: "1.0.0" };
    const answer = await check(site);
    expect(answer).toMatchObject({ offered: { version: "1.1.0" }, download: { allowed: true } });
    expect(reasons(answer)).toEqual([
      "10.0.0 YANKED",
      "9.0.0 NOT_IN_STREAM",
      "8.0.0 ITEM_UNPUBLISHED",
      "7.0.0 SCHEDULED",
      "6.0.0 DRAFT",
      "5.0.0-rc1 MATURITY",
      "4.0.0 DATABASE",
      "3.0.0 PHP_VERSION",
      "2.0.0 JOOMLA_VERSION",
    ]);
    expect(answer.skipped.at(-2).message).toBe("It needs PHP 8.3 or later.");
    expect((await check({ ...site, minMaturity: "BETA" })).offered).toEqual({ version: "5.0.0-rc1" });
    expect(await check({ ...site, installed: "1.1.0" })).toEqual({ ...answer, offered: null, download: null });

    await server.updateConfirmed("category", category.id, { published: false });
    expect(reasons(await check(site)).at(-1)).toBe("1.1.0 CATEGORY_UNPUBLISHED");
    await server.update("updateStream", stream.id, { enabled: false });
    expect(reasons(await check(site)).at(-1)).toBe("1.1.0 STREAM_DISABLED");
  });

  it.skipIf(skipPhp)("offers what PHP makes of the feed", async () => {
    const { alias, xml } = await product({
      "1.9": ["joomla/3.10", "joomla/4", "php/7.2"],
      "1.10": ["joomla/re:4\\.[34]|5\\.0", "php/7.4"],
      "2.0.0": ["joomla/5.1+", "php/8.1.5"],
      "2.1.0-beta1": ["joomla/^5.2.1", "php/7.2"],
    });
    const sites = ["3.10.12", "4.2.0", "4.4.0-rc1", "4.5.0", "5.0.3", "5.2.0", "5.2.1", "6.0.0"].flatMap((joomla) => [
      { joomla, php: "7.3.0", stability: "stable" },
      { joomla, php: "8.1.4", stability: "beta" },
      { joomla, php: "8.1.10", stability: "stable" },
    ]);
    const answers = await Promise.all(
      sites.map(({ stability, ...site }) => check({ ...site, stream: alias, minMaturity: stability.toUpperCase() })),
    );
    const offers = offersOfStream(await xml(), sites);
    expect(new Set(offers).size).toBe(5);
    expect(answers.map(({ offered }) => offered?.version ?? null)).toEqual(offers);
  });

  it("says which level will refuse a key", async () => {
    await server.create("accessLevel", { alias: "pro", title: "Pro" });
    const { alias } = await product({ "1.0.0": { accessLevel: "pro" } });
    const customer = await server.create("customer", { email: "buyer@example.com" }, "primaryDownloadId { key }");
    const download = async (dlid) => (await check({ stream: alias, joomla: "5.2.1", dlid })).download;
    const { key } = customer.primaryDownloadId;
    expect(await download()).toMatchObject({ allowed: false, refusal: "MISSING_KEY" });
    expect(await download(key)).toEqual({
      allowed: false,
      refusal: "NOT_ENTITLED",
      guard: "RELEASE",
      accessLevel: "pro",
    });
    const { id } = await server.create("entitlement", { customerId: customer.id, accessLevel: "pro" });
    expect(await download(key)).toMatchObject({ allowed: true, refusal: null });
    await server.act("entitlementRevoke", { id });
    const { stdout } = await server.cli(["check", alias, "--joomla", "5.2.1", "--dlid", key]);
    expect(stdout).toContain("was revoked, as for a refund.");
  });

  it("names the input that it can't read", async () => {
    const { alias } = await product();
    const messageOf = async (input) => (await server.graphql(query, { input })).errors[0].message;
    expect(await messageOf({ stream: alias, joomla: "five" })).toBe("joomla must be a version, such as 5.2.1.");
    expect(await messageOf({ stream: alias, joomla: "5", database: "oracle/12" })).toBe(
      "database must be one of mysql, mariadb, postgresql.",
    );
    expect(await messageOf({ stream: "unknown", joomla: "5" })).toBe('No update stream has the alias "unknown".');
  });
});
