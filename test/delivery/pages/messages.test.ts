import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { IntlMessageFormat } from "intl-messageformat";
import { pino } from "pino";
import { describe, expect, it } from "vitest";
import { formatSize } from "../../../src/console/parts/wording.js";
import { acceptedLanguages, findLanguage } from "../../../src/delivery/pages/languages/languages.js";
import { Theme } from "../../../src/delivery/pages/theme.js";
import { packagePath } from "../../../src/runtime/package-path.js";

const theme = new Theme(undefined, pino({ enabled: false }));
const textOf = (language: string) => readFileSync(packagePath(`templates/messages/${language}.json`), "utf8");
const english: Record<string, string> = JSON.parse(textOf("en"));

const filesIn = (folder: string, ending: string) =>
  readdirSync(packagePath(folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => ({ name, text: readFileSync(join(packagePath(folder), name), "utf8") }));

/** The names of a message's values and tags. */
function namesIn(message: string): string[] {
  const walk = (parts): string[] =>
    parts.flatMap(({ type, value, options = {}, children = [] }) => [
      ...(type === 0 || value === undefined ? [] : [value]),
      ...walk([...children, ...Object.values<{ value }>(options).flatMap((option) => option.value)]),
    ]);
  return [...new Set(walk(new IntlMessageFormat(message, "en").getAst()))].sort();
}

describe("the catalogues", () => {
  it("are English, German, French and Dutch", () => {
    expect(theme.languages()).toEqual(["en", "de", "fr", "nl"]);
  });

  it.each(theme.languages())(
    "have each message once in %s, in order, with the values of the English one",
    (language) => {
      const keys = [...textOf(language).matchAll(/^ *"([^"]+)":/gm)].map(([, key]) => key);
      expect(keys).toEqual(Object.keys(english).sort());
      for (const [key, message] of Object.entries<string>(JSON.parse(textOf(language)))) {
        expect(namesIn(message), key).toEqual(namesIn(english[key]));
        expect(message.trim(), key).not.toBe("");
        // Before a brace or a tag, a straight apostrophe would quote it.
        expect(message, key).not.toMatch(/'[{}<#]/);
      }
    },
  );

  it("have every message that a template or the code names", () => {
    const named = [
      ...filesIn("templates", ".liquid").flatMap(({ text }) => [
        ...text.matchAll(/(?<!append: )"([\w.-]+)" \| t\b/g),
        ...text.matchAll(/\b(?:message|hint): "([\w.-]+)"/g),
      ]),
      ...filesIn("src", ".ts").flatMap(({ text }) => [...text.matchAll(/translator\.(?:text|html)\(\s*"([^"]+)"/g)]),
    ].map(([, key]) => key);
    expect(named.length).toBeGreaterThan(100);
    expect(named.filter((key) => !(key in english))).toEqual([]);
  });

  it("hold all the words of the templates", () => {
    const wordsLeft = filesIn("templates", ".liquid").flatMap(({ name, text }) => {
      const bare = text.replace(
        /\{%-? comment.*?endcomment -?%\}|\{%-? capture.*?endcapture -?%\}|\{%.*?%\}|\{\{.*?\}\}/gs,
        " ",
      );
      const labels = [...bare.matchAll(/\b(?:aria-label|placeholder|title|alt)="([^"]*)"/g)].map(([, label]) => label);
      const words = [bare.replace(/<[^>]*>/g, " "), ...labels].join(" ").match(/\p{L}{2,}/gu) ?? [];
      return words.filter((word) => word !== "Joomla" && word !== "PHP").map((word) => `${name}: ${word}`);
    });
    expect(wordsLeft).toEqual([]);
  });
});

describe("a translator", () => {
  const [en, de, fr, nl] = theme.languages().map((language) => theme.translator(language, "en"));

  it("writes dates in UTC, and numbers and plurals as the language does", () => {
    const late = new Date("2024-03-04T23:30:00Z");
    expect([en, de, fr, nl].map((each) => each.date(late))).toEqual([
      "4 March 2024",
      "4. März 2024",
      "4 mars 2024",
      "4 maart 2024",
    ]);
    expect([en, de, fr].map((each) => each.fileSize(1_234_567))).toEqual(["1.23 MB", "1,23 MB", "1,23 Mo"]);
    expect([0, 1, 2].map((size) => fr.fileSize(size))).toEqual(["0 octet", "1 octet", "2 octets"]);
    expect([de.number(2026), de.number(12_345.5, 2)]).toEqual(["2026", "12.345,50"]);
  });

  it("writes a size as the console does", () => {
    const sizes = [0, 1, 999, 1000, 1536, 99_960, 999_499, 999_500, 1_048_576, 12_345_678, 5e9, 2e12];
    expect(sizes.map((size) => en.fileSize(size))).toEqual(sizes.map(formatSize));
  });

  it("keeps a value as text inside a message's tags", () => {
    const values = { title: "<b>{x}</b>", version: "1", href: '/"a' };
    expect(String(en.html("release.newer", values))).toBe(
      'There is a newer release: <a href="/&#34;a">&lt;b&gt;{x}&lt;/b&gt; 1</a>.',
    );
    expect(en.text("release.newer", values)).toBe("There is a newer release: <b>{x}</b> 1.");
  });
});

it.each([
  ["de-AT,de;q=0.9,en;q=0.8", "de"],
  ["en;q=0.5, nl", "nl"],
  ["it, FR-ca;q=0.3, en;q=0.2", "fr"],
  ["de;q=0, pt;q=0.1", "pt-BR"],
  ["*, ;;, de;q=x", undefined],
])("takes the browser's %s as %s", (header, language) => {
  const enabled = ["en", "de", "nl", "fr", "pt-BR"];
  expect(
    acceptedLanguages(header)
      .map((code) => findLanguage(code, enabled))
      .find(Boolean),
  ).toBe(language);
});
