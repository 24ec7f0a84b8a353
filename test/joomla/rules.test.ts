// The rules that must agree with PHP's, on seeded random input.
import fc from "fast-check";
import semver from "semver";
import { describe, expect, it } from "vitest";
import { renderIni } from "../../src/delivery/feeds/formats/ini.js";
import { writeDocument } from "../../src/delivery/feeds/formats/xml.js";
import { Links } from "../../src/delivery/links.js";
import { normaliseEnvironmentKey, readEnvironmentKey } from "../../src/joomla/environment-key.js";
import { PlatformClaims } from "../../src/joomla/platform-claims.js";
import { embeddable, patternAdmits, patternProblem } from "../../src/joomla/platform-pattern.js";
import { admitsJoomla, requirementsOf, targetPlatforms } from "../../src/joomla/requirements.js";
import { readPackedVersion, releaseRangeTest } from "../../src/joomla/version-ranges.js";
import { compareVersions, inferMaturity, maturities, versionKey, versionProblem } from "../../src/joomla/version.js";
import { php } from "../support/php.js";
import { skipPhp } from "../support/requirements.js";
import { entriesIn } from "../support/php-readers.js";

const sample = <Value>(arbitrary: fc.Arbitrary<Value>, numRuns: number) =>
  fc.sample(arbitrary, { seed: 2025, numRuns });
const oneOf = (words: string) => fc.constantFrom(...words.split(" "));
const joined = (part: fc.Arbitrary<string>, maxLength: number, separator = "", minLength = 1) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));

const versionPart = oneOf(
  "0 1 2 9 10 01 00 20250101 99999999999999999999 dev a alpha b beta Beta RC rc Rc p pl preview x v",
);
const version = fc
  .tuple(
    versionPart,
    fc.array(fc.tuple(fc.constantFrom(".", ".", "-", "_", "+", "", "..", "-+"), versionPart), { maxLength: 4 }),
  )
  .map(([first, rest]) => first + rest.flat().join(""));

const number = oneOf("0 1 3 4 5 9 10 11 19 20 99 100 101");
const partial = joined(number, 3, ".");
const range = fc.oneof(
  fc.tuple(fc.constantFrom("", "", "^", "~", ">=", ">", "<", "<="), partial).map((parts) => parts.join("")),
  partial.map((start) => `${start}+`),
  number.map((major) => `${major}.x`),
  fc.tuple(partial, partial).map(([from, to]) => `>=${from} <${to}`),
  fc.tuple(partial, partial).map(([from, to]) => `${from} - ${to}`),
);
const joomlas = [...new Set(sample(joined(fc.oneof(number, oneOf("2 6 12 21 98 110 1000")), 3, ".", 3), 400))];

/** For each pattern, one digit for each version: 1 where PHP matches it. Null where PHP can't compile it. */
function matchesInPhp(patterns: string[], versions: string[]): (string | null)[] {
  return php(
    `return array_map(function ($pattern) use ($input) {
      try { return implode(array_map(fn ($version) => preg_match("/^$pattern/", $version), $input[1])); }
      catch (ErrorException) { return null; }
    }, $input[0]);`,
    [patterns, versions],
  );
}

const digits = (matches: boolean[]) => matches.map(Number).join("");

describe.skipIf(skipPhp)("beside PHP", () => {
  it("ranks versions as version_compare does", () => {
    const close = fc.tuple(version, oneOf(".0 -1 -beta1 -p1 +5 -Rc1 .dev")).map(([base, end]) => [base, base + end]);
    const sameStart = fc.tuple(version, version).map((ends) => ends.map((end) => `1.0-${end}`));
    const pairs = sample(fc.oneof(fc.tuple(version, version), close, sameStart), 6000);
    const ranks = php("return array_map(fn ($pair) => version_compare(...$pair), $input);", pairs);
    expect(new Set(ranks)).toEqual(new Set([-1, 0, 1]));
    expect(pairs.filter(([a, b], index) => compareVersions(a, b) !== ranks[index])).toEqual([]);
  });

  it("writes patterns that match exactly the versions of their keys, pre-releases included", () => {
    const cases = sample(fc.array(range, { minLength: 1, maxLength: 3 }), 200)
      .map((ranges) => ({
        ranges,
        pattern: targetPlatforms(requirementsOf(ranges.map((each) => `joomla/${each}`)))[0],
      }))
      .filter(({ pattern }) => pattern);
    expect(cases.length).toBeGreaterThan(150);
    const patterns = cases.map(({ pattern }) => pattern);
    const points = joomlas.map((joomla) => new semver.SemVer(joomla));
    const expected = cases.map(({ ranges }) => {
      const meant = new semver.Range(ranges.map((each) => each.replace(/^(.*)\+$/, ">=$1")).join(" || "));
      return digits(points.map((joomla) => meant.test(joomla)));
    });
    expect(matchesInPhp(patterns, joomlas)).toEqual(expected);
    expect(
      matchesInPhp(
        patterns,
        joomlas.map((joomla) => `${joomla}-rc1`),
      ),
    ).toEqual(expected);
  });

  it("accepts only patterns of a vendor that PHP compiles and reads alike, also inside a collection's row", () => {
    const token = fc.oneof(
      { weight: 3, arbitrary: oneOf("3 4 5 1 0 \\. . \\d [0-4] [^5] | (4|5) (?:\\.1)") },
      {
        weight: 2,
        arbitrary: oneOf(
          "* + ? {2} {1,} {,2} { } ( ) ^ $ \\b \\z \\A \\Q \\1 \\ / \\/ [ ] [\\d-x] []5] [[:digit:]] [:digit:] (?i) (?!5) (?=4) (?<=4) (?P<a>5) # - é",
        ),
      },
    );
    const versions = ["3.1.0", "3.10.12", "4.0.5", "4.4.14", "5.0.0-beta1", "5.1.3", "5.3.4", "14.5.1"];
    const usable = sample(joined(token, 4), 900).filter((pattern) => patternProblem(pattern) === null);
    expect(usable.length).toBeGreaterThan(100);
    const ours = usable.map((pattern) => [pattern, digits(versions.map((each) => patternAdmits(pattern, each)))]);
    for (const written of [usable, usable.map(embeddable)]) {
      expect(matchesInPhp(written, versions).map((matches, index) => [usable[index], matches])).toEqual(ours);
    }
  });

  it("gives each Joomla version one collection row: that of the first item that admits it", () => {
    const key = oneOf(
      "3 4 5 4.4+ 5.2 5.2.1 ^4.2 <5.1 re:4\\.[0-3] re:5\\.1|3\\.4 re:(4|5)\\. re:.* re:5\\.(?!0) re:3\\.1",
    );
    const versions = [
      "3.1.0",
      "3.4.1",
      "3.10.12",
      "4.0.0",
      "4.2.9",
      "4.4.0",
      "5.0.3",
      "5.1.0",
      "5.2.0",
      "5.2.1",
      "5.3.4",
      "6.0.0",
    ];
    const streams = sample(
      fc.array(fc.array(key, { minLength: 1, maxLength: 2 }), { minLength: 2, maxLength: 5 }),
      60,
    ).map((items) => {
      const requirements = items.map((keys) => requirementsOf(keys.map((each) => `joomla/${each}`)));
      const claims = new PlatformClaims();
      return {
        requirements,
        rows: requirements.flatMap((each, item) => claims.claim(each).map((pattern) => ({ item, pattern }))),
      };
    });
    const patterns = streams.flatMap(({ rows }) => rows.map((row) => row.pattern));
    const matches = new Map(matchesInPhp(patterns, versions).map((each, index) => [patterns[index], each]));
    for (const { requirements, rows } of streams) {
      const offered = versions.map((_, index) =>
        rows.filter((row) => matches.get(row.pattern)?.[index] === "1").map((row) => row.item),
      );
      const first = versions.map((joomla) =>
        requirements.findIndex((each) => admitsJoomla(each, readPackedVersion(joomla) ?? 0)),
      );
      expect(offered).toEqual(first.map((item) => (item < 0 ? [] : [item])));
    }
  });

  const hostile = sample(joined(oneOf("a \\ \" ' $ { } ${HOME} ; = & &amp; &#10; < > ]]> 😀 é % #"), 6), 600);

  it("writes any text so that PHP's INI parser reads it back", () => {
    const offer = {
      category: { alias: "a" },
      release: { version: "1" },
      item: { filename: "a.zip", environments: [] },
    };
    const files = hostile.map((name) =>
      [...renderIni({ stream: { name } }, offer, new Links("https://example.com"))].join(""),
    );
    expect(php("return array_map(fn ($ini) => parse_ini_string($ini)['software'], $input);", files)).toEqual(hostile);
  });

  it("writes any text so that PHP's XML parser reads it back", () => {
    const rows = hostile.map((text) => ({
      name: "row",
      attributes: { text },
      content: [{ name: "inner", content: text }],
    }));
    const read = entriesIn([...writeDocument({ name: "rows" }, rows)].join(""), "row");
    expect(read).toEqual(hostile.map((text) => ({ text, inner: text })));
  });
});

describe("whatever is typed", () => {
  const noise = fc.oneof(
    fc.string({ unit: "binary", maxLength: 20 }),
    joined(oneOf("0 5 99999 . - + _ x * ^ ~ > < = || | re: ( ) [ \\ / v beta \t \u0000 ٣"), 12),
  );

  it("is ranked as a version, in one consistent order", () => {
    const versions = sample(fc.oneof(noise, version), 800);
    for (const each of versions) {
      expect(versionKey(each)).toMatch(/^\d+$/);
      expect(maturities).toContain(inferMaturity(each));
      expect(versionProblem(each)?.message ?? "Joomla").toMatch(/^Joomla/);
      expect(Number.isSafeInteger(readPackedVersion(each) ?? 0)).toBe(true);
      expect([true, false, undefined]).toContain(releaseRangeTest(each)?.("1.2.3"));
      expect(compareVersions(each, "1.2.3") + compareVersions("1.2.3", each)).toBe(0);
    }
  });

  it("is an environment key that feeds can be made from, or has a named problem", () => {
    const typed = sample(
      fc.tuple(fc.constantFrom("joomla/", "Joomla / ", "joomla/re:", "php/", "mysql/", ""), fc.oneof(noise, range)),
      1000,
    );
    const keys = typed.map((parts) => normaliseEnvironmentKey(parts.join("")));
    const usable = keys.filter((key) => !("problem" in readEnvironmentKey(key)));
    expect(usable.length).toBeGreaterThan(100);
    expect(usable.length).toBeLessThan(keys.length);
    for (const key of usable) {
      const requirements = requirementsOf([key]);
      expect(normaliseEnvironmentKey(key)).toBe(key);
      expect(targetPlatforms(requirements), key).toHaveLength(key.startsWith("joomla/") ? 1 : 0);
      expect(targetPlatforms(requirements).join(), key).not.toMatch(/NaN|undefined/);
      if (key.startsWith("php/")) expect(requirements.phpMinimum).toMatch(/^\d+\.\d+(\.\d+)?$/);
    }
  });

  it.each([`(?=5)${"(|)".repeat(60)}x`, `(?!4)${".?".repeat(100)}x`, "(?=5)(.*)*x"])(
    "refuses the look-ahead that could run for ever: %#",
    (pattern) => {
      expect(patternProblem(pattern)).toContain("too intricate");
    },
  );

  it("finishes with a pattern that would have a backtracking engine run for ever", () => {
    expect(patternAdmits(`${"(.*)*".repeat(30)}x`, "10.10.10")).toBe(false);
  });

  it.each([
    ["*", "nothing to repeat"],
    ["5.x", "matches no Joomla version"],
    ["5/6", '"/" ends the pattern'],
    ["(5", "missing closing )"],
  ])("says what is wrong with the pattern %s", (pattern, problem) => {
    expect(patternProblem(pattern)).toContain(problem);
  });
});
