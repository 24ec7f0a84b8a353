import { mkdir, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pino } from "pino";
import { SaxesParser } from "saxes";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { Theme } from "../../../src/delivery/pages/theme.js";
import { newFolder } from "../../support/places.js";
import { useServer } from "../../support/server.js";
import { addCustomer, addRelease, asBrowser, DAY_MS, visitorOf, wordsOf } from "./shop.js";

const SHOP = "https://shop.example.com/renew";
const server = useServer(async () => ({ SLIPWAY_THEME_DIR: await newFolder() }));

const read = async (path: string) => wordsOf(await server.text(path));
const statusOf = async (path: string) => (await server.request(path, asBrowser)).status;
const addCategory = async (alias: string, more = {}) =>
  (await server.create("category", { alias, title: `The ${alias}`, ...more })).id;
const define = (recordKind: string, key: string, type: string, more = {}) =>
  server.create("fieldDefinition", { recordKind, key, type, label: `Its ${key}`, public: true, ...more });

beforeAll(() => server.create("accessLevel", { alias: "pro", title: "Professional" }));

it("starts empty, and takes the site's name, description and renewal link from the settings", async () => {
  expect(await read("/")).toContain("Nothing to download yet");
  await server.act("settingsUpdate", {
    input: { name: "Example Extensions", description: "Forms and more.", renewalUrl: SHOP },
  });
  expect(await read("/")).toContain("Example Extensions Forms and more.");
  expect(await server.text("/")).toContain(`href="${SHOP}"`);
  expect(await server.text("/updates.xml")).toContain('name="Example Extensions"');
});

describe("the catalogue", () => {
  it("takes the highest stable release with items as the latest, and points older ones to it", async () => {
    const id = await addCategory("forms");
    for (const version of ["1.10.0", "1.9.0", "2.0.0-beta1"]) await addRelease(server, id, { version });
    await addRelease(server, id, { version: "1.11.0", items: [] });
    expect(await read("/")).toContain("The forms 1.10.0");
    expect(await read("/releases/forms")).toMatch(/Latest release 1\.10\.0 .* For testing: 2\.0\.0-beta1/);
    expect(await read("/releases/forms/1.9.0")).toContain("There is a newer release: The forms 1.10.0");
    expect(await read("/releases/forms/2.0.0-beta1")).toContain("This release is for testing");
    expect(await read("/releases/forms/1.11.0")).toContain("This release has no files");
  });

  it("shows a release's notes, changelog, security mark and items, and never a link's real URL", async () => {
    const sha256 = "ab".repeat(32);
    await addRelease(server, await addCategory("full"), {
      version: "1.0.0+build.5",
      releasedAt: "2024-03-04T23:30:00Z",
      securityLevel: 4,
      notes: "<h1>Important</h1><p>Update <b>now</b></p>",
      changelog: [{ kind: "FIX", text: "A crash" }],
      items: [
        {
          filename: "full 1#.zip",
          title: "Installer",
          description: "For new sites.",
          size: 1_234_567,
          sha256,
          environments: ["joomla/4.4+", "php/8.1"],
        },
        { filename: "manual.pdf", environments: [] },
      ],
    });
    const html = await server.text("/releases/full/1.0.0%2Bbuild.5");
    expect(html).toContain("<h3>Important</h3><p>Update <b>now</b></p>");
    expect(html).not.toContain("cdn.example.com");
    for (const words of [
      "Its severity is critical",
      "Installer full 1#.zip 1.23 MB",
      "For new sites.",
      `SHA-256 ${sha256}`,
      "Fixed A crash",
      "Released 4 March 2024 Joomla 4.4 and later PHP 8.1 and later",
    ]) {
      expect(wordsOf(html)).toContain(words);
    }
    const [link = ""] = /(?<=href=")[^"]*\/download\/[^"]*/.exec(html) ?? [];
    expect((await server.request(link)).headers.get("location")).toBe("https://cdn.example.com/real/full%201%23.zip");
  });

  it("pages a category's releases, and lists them in a well-formed Atom feed", async () => {
    const id = await addCategory("long", { title: "Q & <A>" });
    for (let patch = 0; patch < 21; patch++)
      await addRelease(server, id, { version: `1.0.${patch}`, notes: "<p>a &amp; b</p>" });
    expect(await read("/releases/long")).toMatch(/Filter 1\.0\.20 .* 1\.0\.1 [^P]* Page 1 of 2 Next/);
    expect(await read("/releases/long?page=2")).toMatch(/Filter 1\.0\.0 .* Previous Page 2 of 2/);
    for (const page of ["3", "0", "-1", "x"]) expect(await statusOf(`/releases/long?page=${page}`)).toBe(404);

    const response = await server.request("/releases/long.atom");
    expect(response.headers.get("content-type")).toContain("application/atom+xml");
    const texts: string[] = [];
    const parser = new SaxesParser();
    parser.on("text", (text) => texts.push(text));
    parser.write(await response.text()).close();
    expect(texts.filter((text) => text.startsWith("Q & <A> 1.0."))).toHaveLength(21);
    expect(texts).toContain("<p>a &amp; b</p>");
  });

  it("tells which release fits which Joomla and PHP", async () => {
    const id = await addCategory("matrix");
    const needs = {
      "1.0.0": ["joomla/re:3\\.(9|10)\\.", "php/7.2"],
      "2.0.0": ["joomla/4", "joomla/5", "php/7.4"],
      "3.0.0": ["joomla/5", "php/8.1"],
      "4.0.0-rc1": ["joomla/5", "joomla/6", "php/8.1"],
    };
    for (const [version, environments] of Object.entries(needs))
      await addRelease(server, id, { version, items: [{ environments }] });
    expect(await read("/releases/matrix")).toContain(
      [
        "Joomla PHP 8.1 and later PHP 7.4 – 8.0 PHP 7.2 – 7.3",
        "6.x 4.0.0-rc1 Release candidate None None",
        "5.x 3.0.0 2.0.0 None",
        "4.x 2.0.0 2.0.0 None",
        "3.9 – 3.10 1.0.0 1.0.0 1.0.0",
      ].join(" "),
    );
  });

  it("never shows a draft, a yanked release or an unpublished record, and shows a scheduled one on its date", async () => {
    const id = await addCategory("timely");
    const yanked = await addRelease(server, id, { version: "7.0.0" });
    await addRelease(server, id, { version: "1.0.0", items: [{}, { filename: "unpublished.zip", published: false }] });
    await addRelease(server, id, { version: "7.1.0", draft: true });
    await addRelease(server, id, { version: "7.2.0", releasedAt: new Date(server.now() + DAY_MS).toISOString() });
    const lists = async () =>
      (await read("/")) + (await read("/releases/timely")) + (await server.text("/releases/timely.atom"));
    expect(await lists()).toContain("7.0.0");
    await server.act("releaseYank", { id: yanked.id });
    expect(await lists()).not.toMatch(/ 7\.\d\.0/);
    for (const version of ["7.0.0", "7.1.0", "7.2.0"]) expect(await statusOf(`/releases/timely/${version}`)).toBe(404);
    expect(await read("/releases/timely/1.0.0")).not.toContain("unpublished");

    server.passTime(DAY_MS);
    expect(await read("/")).toContain("The timely 7.2.0");
    await server.update("category", id, { published: false });
    expect(await read("/")).not.toContain("timely");
    for (const rest of ["", ".atom", "/1.0.0"]) expect(await statusOf(`/releases/timely${rest}`)).toBe(404);
  });

  it("answers under a category's old alias, and with 304 while a page is unchanged", async () => {
    const id = await addCategory("before");
    await server.update("category", id, { alias: "after" });
    const etag = (await server.request("/releases/before")).headers.get("etag") ?? "";
    const again = async () => (await server.request("/releases/after", { headers: { "if-none-match": etag } })).status;
    expect(await again()).toBe(304);
    await addRelease(server, id, { version: "1.0.0" });
    expect(await again()).toBe(200);
  });

  it("follows a new title of an access level or an environment at once", async () => {
    const level = await server.create("accessLevel", { alias: "gold", title: "Gold" });
    const environment = await server.create("environment", { key: "joomla/5.3", title: "Current" });
    const id = await addCategory("titled", { showLinksWithoutAccess: true });
    await addRelease(server, id, { version: "1.0.0", items: [{ accessLevel: "gold", environments: ["joomla/5.3"] }] });
    expect(await read("/releases/titled/1.0.0")).toContain("Gold Current");
    await server.update("accessLevel", level.id, { title: "Platinum" });
    expect(await read("/releases/titled/1.0.0")).toContain("Platinum Current");
    await server.update("environment", environment.id, { title: "Former" });
    expect(await read("/releases/titled/1.0.0")).toContain("Platinum Former");
  });

  it("finds nothing at an unknown address, and tells a person with a page and a program with a line", async () => {
    for (const path of [
      "/?option=com_content",
      "/releases/none",
      "/releases/forms/9",
      "/releases/%00",
      "/releases/forms/%00",
      "/assets/none.css",
      "/assets/",
    ]) {
      const [person, program] = [await server.request(path, asBrowser), await server.request(path)];
      expect([path, person.status, program.status]).toEqual([path, 404, 404]);
      expect(await person.text()).toContain("Nothing is published here");
      expect(await program.text()).toBe("Nothing is published at this address.\n");
    }
    expect(await statusOf("/?utm_source=mail")).toBe(200);
  });
});

describe("what is restricted", () => {
  it("shows only where the vendor chose to show its links", async () => {
    const id = await addCategory("mixed");
    const pro = (filename: string, showLinksWithoutAccess?: boolean) => ({
      filename,
      accessLevel: "pro",
      showLinksWithoutAccess,
    });
    await addRelease(server, id, {
      version: "1.0.0",
      items: [{ filename: "free.zip" }, pro("follows.zip"), pro("shown.zip", true), pro("hidden.zip", false)],
    });
    await addRelease(server, id, { version: "2.0.0", accessLevel: "pro" });
    await addRelease(server, id, { version: "3.0.0", accessLevel: "pro", showLinksWithoutAccess: false });
    const files = async () => [...new Set((await read("/releases/mixed/1.0.0")).match(/\w+(?=\.zip)/g))];
    const versions = async () => (await server.text("/releases/mixed.atom")).match(/(?<=The mixed )\d/g)?.sort();
    expect([await files(), await versions()]).toEqual([["free", "shown"], ["1"]]);
    expect(await statusOf("/releases/mixed/2.0.0")).toBe(404);

    await server.update("category", id, { showLinksWithoutAccess: true });
    expect([await files(), await versions()]).toEqual([
      ["free", "follows", "shown"],
      ["1", "2"],
    ]);
    expect(await read("/releases/mixed/1.0.0")).toContain("Download ID for follows.zip");
  });

  it("keeps a feed's infourl alive for a hidden release, and opens it to a Download ID", async () => {
    const categoryId = await addCategory("secret", { accessLevel: "pro" });
    const stream = await server.create(
      "updateStream",
      { categoryId, name: "Announced", type: "COMPONENT", element: "com_secret", pattern: "*" },
      "xmlUrl",
    );
    await addRelease(server, categoryId, { version: "1.0.0", notes: "<p>For buyers</p>" });
    expect(await read("/")).not.toContain("secret");
    for (const rest of ["", ".atom"]) expect(await statusOf(`/releases/secret${rest}`)).toBe(404);

    const [, infoUrl = ""] = /<infourl[^>]*>([^<]+)/.exec(await server.text(stream.xmlUrl)) ?? [];
    const { open, post } = visitorOf(server);
    const buyer = await addCustomer(server, "buyer@example.com", { accessLevel: "pro" });
    const opened = await post(infoUrl, { dlid: ` ${buyer.key.toUpperCase()} ` });
    expect([opened.status, opened.headers.get("cache-control")]).toEqual([200, "private, no-store"]);
    expect(opened.words).toContain("For buyers");
    expect(opened.html).toContain(`/download/secret/1.0.0/example-1.0.0.zip?dlid=${buyer.key}`);

    const other = await addCustomer(server, "other@example.com");
    const [closed, refused] = [await open(infoUrl), await post(infoUrl, { dlid: other.key })];
    expect([closed.status, refused.status]).toEqual([200, 403]);
    expect(closed.words).toContain("Announced 1.0.0");
    expect(refused.words).toContain("You have no subscription that includes this download.");
    expect(closed.html + refused.html).not.toMatch(/For buyers|The secret|\.zip/);
  });

  it("tells a person why a download is refused, and where to renew", async () => {
    await addRelease(server, await addCategory("paid"), { version: "1.0.0", items: [{ accessLevel: "pro" }] });
    const lapsed = await addCustomer(server, "lapsed@example.com", {
      accessLevel: "pro",
      expiresAt: "2020-01-01T00:00:00Z",
    });
    const reasons = { "": "needs a Download ID", [lapsed.key]: "has expired" };
    for (const [key, reason] of Object.entries(reasons)) {
      const { status, words, html } = await visitorOf(server).open(
        `/download/paid/1.0.0/example-1.0.0.zip?dlid=${key}`,
      );
      expect(status).toBe(403);
      expect(words).toContain(reason);
      expect(html).toMatch(new RegExp(`name="dlid".*href="${SHOP}">[^<]*enew.*</main>`, "s"));
    }
  });
});

describe("custom fields", () => {
  it("shows public values of categories, releases and items, and no private one", async () => {
    for (const kind of ["CATEGORY", "RELEASE", "ITEM"]) {
      await define(kind, "motto", "text");
      await define(kind, "margin", "text", { public: false, searchable: true });
    }
    const custom = (motto: string) => ({ motto, margin: "confidential" });
    const id = await addCategory("valued", { custom: custom("Swift") });
    await addRelease(server, id, { version: "1.0.0", custom: custom("Sturdy"), items: [{ custom: custom("Small") }] });
    expect(await read("/releases/valued")).toContain("Its motto Swift");
    expect(await read("/releases/valued/1.0.0")).toMatch(/Its motto Small .* Its motto Sturdy/);
    for (const path of ["/", "/releases/valued", "/releases/valued.atom", "/releases/valued/1.0.0"]) {
      expect(await server.text(path)).not.toMatch(/confidential|margin/);
    }
    expect(await server.text("/?custom.margin=guess")).toBe(await server.text("/"));
  });

  it("filters categories and releases by their specifications", async () => {
    await define("CATEGORY", "price", "number", { searchable: true });
    await define("ITEM", "language", "choice", { searchable: true, parameters: { options: ["Dutch", "Greek"] } });
    await addCategory("cheap", { custom: { price: 9 } });
    const id = await addCategory("dear", { custom: { price: 100 } });
    expect((await read("/?custom.price.min=10")).match(/The \w+(?= Its price)/g)).toEqual(["The dear"]);
    expect(await read("/?custom.price.max=5")).toContain("Nothing matches these filters");

    await addRelease(server, id, { version: "1.0.0", items: [{ custom: { language: "Dutch" } }] });
    await addRelease(server, id, { version: "2.0.0", items: [{ custom: { language: "Greek" } }] });
    const [, list] = (await read("/releases/dear?custom.language=Dutch")).split("Filter Clear");
    expect(list.match(/\d\.0\.0/g)).toEqual(["1.0.0"]);
  });

  it("offers a free download by its own title while it is published, and leaves it to its own access level", async () => {
    await define("CATEGORY", "manual", "free-download");
    const guide = {
      filename: "guide.pdf",
      title: "User guide",
      description: "All of it.",
      accessLevel: "registered",
      showLinksWithoutAccess: true,
      noAccessUrl: "https://shop.example.com/join",
    };
    const release = await addRelease(server, await addCategory("manuals"), { version: "1.0.0", items: [guide] });
    await addCategory("documented", { custom: { manual: "manuals/1.0.0/guide.pdf" } });
    const link = `${server.url}/download/manuals/1.0.0/guide.pdf`;
    expect(await read("/releases/documented")).toContain("User guide Its manual For customers All of it.");
    expect(await server.text("/releases/documented")).toContain(`href="${link}"`);
    expect((await server.request(link, asBrowser)).headers.get("location")).toBe(guide.noAccessUrl);

    await server.act("releaseYank", { id: release.id });
    expect(await server.text("/releases/documented")).not.toContain("guide");
  });
});

describe("a theme", () => {
  async function writeTheme(name: string, content: string) {
    const file = join(server.settings.SLIPWAY_THEME_DIR ?? "", name);
    await mkdir(join(file, ".."), { recursive: true });
    await writeFile(file, content);
    onTestFinished(() => rm(file, { force: true }));
  }

  it("overrides one template while the server runs, escapes by default, and outlives a faulty edit", async () => {
    await server.act("settingsUpdate", { input: { name: "<Ours>" } });
    await writeTheme("partials/footer.liquid", "\uFEFF<footer>By {{ site.name }}</footer>\r\n");
    await expect.poll(() => server.text("/")).toContain("<footer>By &lt;Ours&gt;</footer>");

    await writeTheme("partials/footer.liquid", "{% if %}");
    await expect
      .poll(() => server.text("/").then(() => server.logLines.join()))
      .toMatch(/SLIPWAY_THEME_DIR has a fault.*footer\.liquid/);
    expect(await server.text("/")).toContain("<footer>By &lt;Ours&gt;</footer>");
  });

  it("serves its assets over the built-in ones", async () => {
    await writeTheme("assets/theme.css", ":root { --accent: teal; }");
    expect(await server.text("/assets/theme.css")).toContain("teal");
    expect(await server.text("/assets/site.css")).toContain("--accent");
  });

  it("falls back to the built-in page when its own fails to render", async () => {
    await writeTheme("not-found.liquid", '{% render "partials/none" %}');
    const open = () => visitorOf(server).open("/none");
    await expect.poll(() => open().then(() => server.logLines.join())).toContain("partials/none");
    expect((await open()).words).toContain("Nothing is published here");
  });

  it("stops the start with the setting, the file and the line when a template is faulty", async () => {
    const folder = await newFolder();
    await writeFile(join(folder, "home.liquid"), "\n{{ site.name | no_such_filter }}");
    expect(() => new Theme(folder, pino({ enabled: false }))).toThrow(
      /SLIPWAY_THEME_DIR.*no_such_filter.*home\.liquid, line:2/,
    );
  });
});
