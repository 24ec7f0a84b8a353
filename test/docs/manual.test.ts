import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { LoneAnonymousOperationRule, parse, specifiedRules, validate } from "graphql";
import { expect, it } from "vitest";
import { createProgram } from "../../src/cli/full-program.js";
import { settingNames } from "../../src/config.js";
import { schema } from "../../src/api/graphql/schema.js";

const paths = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const pages = paths.map((path) => ({ path, text: readFileSync(path, "utf8") }));
const found = (pattern: RegExp) =>
  pages.flatMap(({ path, text }) => [...text.matchAll(pattern)].map(([, match]) => ({ path, match })));

it("has only GraphQL examples that fit the schema", () => {
  const examples = found(/```graphql\n([^]*?)```/g);
  // A block may show several operations without naming them.
  const rules = specifiedRules.filter((rule) => rule !== LoneAnonymousOperationRule);
  expect(examples.length).toBeGreaterThan(10);
  expect(
    examples.flatMap(({ path, match }) =>
      validate(schema, parse(match), rules).map((error) => `${path}: ${error.message}`),
    ),
  ).toEqual([]);
});

it("shows only commands and flags that exist", () => {
  const lines = found(/^\s*(?:- |run: )?(?:npx )?slipway ((?:.*\\\n)*.*)/gm).filter(
    ({ match }) => !match.endsWith(":"),
  );
  expect(lines.length).toBeGreaterThan(10);
  for (const { path, match } of lines) {
    const words = match.replace(/ [#|>].*/, "").split(/\s+/);
    const command = words.reduce(
      (parent, word) => parent.commands.find((child) => child.name() === word) ?? parent,
      createProgram(),
    );
    const flags = command.options.map((option) => option.long);
    expect(command.parent, `${path}: ${match}`).not.toBeNull();
    expect(flags, `${path}: ${match}`).toEqual(
      expect.arrayContaining(words.filter((word) => /^--[a-z-]+$/.test(word))),
    );
  }
});

it("links only to files and headings that exist", () => {
  for (const { path, match } of found(/\]\((?!https?:)([^)\s]+)\)/g)) {
    const [file, anchor] = match.split("#");
    const target = file ? join(dirname(path), file) : path;
    expect.soft(existsSync(target), `${path}: ${match}`).toBe(true);
    if (!anchor) continue;
    const headings = readFileSync(target, "utf8").match(/(?<=^#+ ).+/gm);
    expect
      .soft(
        headings.map((heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-"),
        ),
        `${path}: ${match}`,
      )
      .toContain(anchor);
  }
});

it("links every page from the README", () => {
  expect(paths.slice(1).filter((path) => !pages[0].text.includes(`(${path})`))).toEqual([]);
});

it("lists every setting, and names no other", () => {
  const listed = readFileSync("docs/settings.md", "utf8");
  expect(settingNames.filter((name) => !name.startsWith("AWS_") && !listed.includes(`\`${name}\``))).toEqual([]);
  expect(found(/\b(SLIPWAY_[A-Z_]*[A-Z])\b/g).filter(({ match }) => !settingNames.includes(match))).toEqual([]);
});
