import { pino } from "pino";
import { beforeAll, describe, expect, it } from "vitest";
import { wordErrors } from "../../../src/delivery/pages/account/form-errors.js";
import { Theme } from "../../../src/delivery/pages/theme.js";
import { useServer } from "../../support/server.js";
import { addCustomer, addRelease, signIn, themeOf, visitorOf } from "./shop.js";

const server = useServer(async () => ({
  SLIPWAY_MAX_REFUSALS_PER_MINUTE: "10",
  SLIPWAY_THEME_DIR: await themeOf({
    "messages/de.json": { "release.about": "Steckbrief <strong>&</strong>", "release.all": "Alle {unknown}" },
    "messages/pt-BR.json": { "release.about": "Sobre esta versão" },
  }),
}));

const PAGE = "/releases/forms/1.0.0";
const speaking = (language: string) => ({ headers: { "accept-language": language } });
const open = (path: string, language: string) => visitorOf(server).open(path, speaking(language));
const languageOf = ({ html }: { html: string }) => /<html lang="([^"]*)"/.exec(html)?.[1];
const turnOn = (...languages: string[]) => server.act("settingsUpdate", { input: { languages } });

beforeAll(async () => {
  await server.create("accessLevel", { alias: "pro", title: "Professional" });
  const define = (recordKind: string, key: string, type: string, more = {}) =>
    server.create("fieldDefinition", { recordKind, key, type, label: key, public: true, ...more });
  await define("RELEASE", "price", "number", { searchable: true, parameters: { decimals: 2, unit: "EUR" } });
  await define("RELEASE", "tested", "boolean");
  await define("RELEASE", "until", "date");
  await define("DOWNLOAD_ID", "site", "customer-text", { required: true, parameters: { maxLength: 5 } });
  const { id } = await server.create("category", { title: "Forms", showLinksWithoutAccess: true });
  await server.create("updateStream", {
    categoryId: id,
    name: "Forms",
    alias: "forms",
    type: "COMPONENT",
    element: "com_forms",
    pattern: "*",
  });
  await addRelease(server, id, {
    version: "1.0.0",
    releasedAt: "2024-03-04T23:30:00Z",
    custom: { price: 9.5, tested: true, until: "2030-05-01" },
    items: [{ filename: "pro.zip", accessLevel: "pro", size: 1_234_567, environments: ["joomla/4.4+"] }],
  });
});

it("is English alone on a new server, whatever is asked for", async () => {
  expect((await server.query("{ settings { languages availableLanguages } }")).settings).toEqual({
    languages: ["en"],
    availableLanguages: ["en", "de", "fr", "nl", "pt-BR"],
  });
  const page = await open(`${PAGE}?lang=de`, "de");
  expect([languageOf(page), page.headers.get("set-cookie")]).toEqual(["en", null]);
  expect(page.html).not.toContain("?lang=");
});

it("refuses a list with no language, or with one that has no messages", async () => {
  for (const languages of [[], ["en", "xx"]]) {
    const { userErrors } = await server.mutate("settingsUpdate", { input: { languages } });
    expect(userErrors).toMatchObject([{ field: ["languages"] }]);
  }
});

describe("with several languages", () => {
  beforeAll(() => turnOn("nl", "en", "de", "pt-BR"));

  it("follows the browser, falls back to the first, and keeps each apart in every cache", async () => {
    const pages = [];
    for (const asked of ["de-CH", "en-US,de;q=0.5", "fr", "de", ""]) pages.push(await open(PAGE, asked));
    expect(pages.map(languageOf)).toEqual(["de", "en", "nl", "de", "nl"]);
    expect(new Set(pages.map(({ headers }) => headers.get("etag"))).size).toBe(3);
    expect(Object.fromEntries(pages[0].headers)).toMatchObject({
      vary: "Accept-Encoding, Accept-Language, Cookie",
      "content-language": "de",
    });
  });

  it("writes dates, numbers, ranges and custom values in the language", async () => {
    expect((await open(PAGE, "de")).words).toMatch(
      /1,23 MB.*Erschienen 4\. März 2024 Joomla ab 4\.4 price 9,50 EUR tested Ja until 1\. Mai 2030/,
    );
    expect((await open("/releases/forms", "de")).words).toMatch(/Jedes PHP.*price ab price bis/);
  });

  it("remembers the visitor's choice over the browser's, and keeps the page's filters in the choice", async () => {
    const visitor = visitorOf(server);
    const { html } = await visitor.open("/releases/forms?custom.price.min=3", speaking("en"));
    expect(html).toMatch(/href="\?custom\.price\.min=3&amp;lang=de"[^>]*>Deutsch</);
    const chosen = await visitor.open("/?lang=de", speaking("en"));
    expect([languageOf(chosen), chosen.headers.get("cache-control")]).toEqual(["de", "private, no-store"]);
    for (const path of [PAGE, "/none", "/account", "/download/forms/1.0.0/pro.zip", "/?lang=fr"])
      expect(languageOf(await visitor.open(path, speaking("en"))), path).toBe("de");
  });

  it("words a refusal for a program too", async () => {
    const response = await server.request("/download/forms/1.0.0/pro.zip", speaking("de"));
    expect(await response.text()).toBe("Für diesen Download ist eine Download-ID nötig.\n");
    const textAt = async (path: string) => (await server.request(path, speaking("de"))).text();
    expect(await textAt("/none")).toBe("Unter dieser Adresse ist nichts veröffentlicht.\n");
    for (let count = 0; count < 10; count++) await textAt("/download/forms/1.0.0/pro.zip");
    for (const path of ["/download/forms/1.0.0/pro.zip", "/streams/forms/status"])
      expect(await textAt(path)).toContain("mehr als 10-mal abgelehnt");
    server.passTime(60_000);
  });

  it("never varies a feed", async () => {
    for (const path of ["/streams/forms.xml", "/streams/forms.json", "/releases/forms.atom", "/updates.xml"]) {
      const german = await server.request(`${path}?lang=de`, {
        headers: { "accept-language": "de", cookie: "slipway_language=de" },
      });
      expect([german.headers.get("vary"), german.headers.get("set-cookie")], path).toEqual(["Accept-Encoding", null]);
      expect(await german.text()).toBe(await server.text(path));
    }
  });

  it("words a form's errors, and notes the customer's language for mail", async () => {
    const { id, email } = await addCustomer(server, "buyer@example.com");
    const stored = async () => (await server.query(`{ customer(id: "${id}") { language } }`)).customer.language;
    const { open, post } = await signIn(server, email);
    expect(await stored()).toBe("nl");
    await open("/account?lang=de");
    expect(await stored()).toBe("de");

    const refusal = async (fields: object) =>
      (await post("/account/download-ids/new", { label: "Shop", "custom.site": "a", ...fields })).words;
    expect(await refusal({ label: " " })).toContain("Es wurde nichts gespeichert. Geben Sie eine Bezeichnung an");
    expect(await refusal({ label: "x".repeat(256) })).toContain("„Bezeichnung“ darf höchstens 255 Zeichen haben.");
    expect(await refusal({ "custom.site": "" })).toContain("Füllen Sie „site“ aus.");
    expect(await refusal({ "custom.site": "123456" })).toContain("„site“ darf höchstens 5 Zeichen haben.");
    expect(await refusal({ "custom.site": "a\nb" })).toContain("„site“ muss einfacher Text in einer Zeile sein.");
    expect(await refusal({ accessLevel: "pro" })).toContain("Wählen Sie eines Ihrer Abonnements.");
  });

  it("lets a theme change a message, and passes over one that can't be filled in", async () => {
    const { html, words } = await open(PAGE, "de");
    expect(html).toContain("Steckbrief <strong>&amp;</strong>");
    expect(words).toContain("Alle Versionen");
    expect(server.logLines.join()).toMatch(/release\.all in .*de\.json is passed over/);
  });

  it("lets a theme add a language, whose gaps the fallback fills", async () => {
    const page = await open(PAGE, "pt");
    expect(languageOf(page)).toBe("pt-BR");
    expect(page.words).toMatch(/Sobre esta versão .* 4 de março de 2024 .* Alle versies/);
  });
});

it.each([
  ["messages/de.json", "{", /de\.json is no JSON object/],
  ["messages/de.json", { "release.all": { nested: "" } }, /de\.json is no JSON object.*must have a text/],
  ["messages/de.json", { "release.all": "{open" }, /release\.all in .*de\.json is faulty/],
  ["messages/German.json", {}, /German\.json must be named for a language/],
])("stops the start when %s is %j", async (name, content, fault) => {
  const folder = await themeOf({ [name]: content });
  expect(() => new Theme(folder, pino({ enabled: false }))).toThrow(fault);
});

it.each([
  [{ kind: "number", min: 1.5 }, "1", "„Feld“ muss mindestens 1,5 sein."],
  [{ kind: "number", max: 9 }, "10", "„Feld“ darf höchstens 9 sein."],
  [{ kind: "number", step: 5 }, "7", "„Feld“ muss ein Vielfaches von 5 sein."],
  [{ kind: "number" }, "viele", "„Feld“ muss eine Zahl sein, etwa 12.5."],
  [{ kind: "date" }, "morgen", "„Feld“ muss ein Datum sein, etwa 2026-03-04."],
  [{ kind: "url" }, "hier", "„Feld“ muss eine Webadresse sein, etwa https://example.com/."],
  [{ kind: "select", options: ["a"] }, "b", "„Feld“ muss einer der angebotenen Werte sein."],
  [{ kind: "text" }, "fits", "Der Wert in „Feld“ ist ungültig (as the plugin says)."],
])("says why a plugin's field %j refuses %j", (control, typed, message) => {
  const translator = new Theme(undefined, pino({ enabled: false })).translator("de", "en");
  const fields = { of: () => [{ key: "a", label: "Feld", control }] };
  const errors = [{ code: "INVALID", field: ["custom", "a"], params: { problem: "as the plugin says" } }];
  const refused = { kind: "customer", form: { "custom.a": typed }, errors };
  expect(wordErrors({ translator, fields } as never, refused as never)).toEqual([{ name: "custom.a", message }]);
});

it("escapes what any tag of a theme prints, unless it ends in raw", async () => {
  const ways = [
    "{{ text }}",
    "{% echo text %}",
    "{% liquid echo text %}",
    "{% cycle text, text %}",
    "{{ text | json }}",
    '{{ "key.only" | t: level: text }}',
    '{% echo "item.download" | t: filename: text %}',
    '{{ "item.download" | t: filename: text | append: text }}',
    "{{ text | raw | append: text }}",
  ];
  const folder = await themeOf({
    "ways.liquid": ways.join("\n"),
    "raw.liquid": "{% echo text | raw %}{{ text | raw }}",
  });
  const theme = new Theme(folder, pino({ enabled: false }));
  const render = (name: string) => theme.render(name, { text: "<b>" }, theme.translator("en", "en"), {});
  const lines = (await render("ways")).split("\n");
  expect(lines.map((line) => line.includes("&lt;b&gt;") && !line.includes("<b>"))).toEqual(ways.map(() => true));
  expect(await render("raw")).toBe("<b><b>");
});
