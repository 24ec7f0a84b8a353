import fc from "fast-check";
import { minimatch } from "minimatch";
import { expect, it } from "vitest";
import { fitsPattern, patternFinder } from "../../src/catalogue/shell-pattern.js";

const textOf = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));
const pattern = textOf([..."ab-.***?[]!^", "[ab]", "[!a]", "[a-c]", "[*]", "[[]", "[]]", "\\*", "[[:digit:]]"]);
const filename = textOf([..."aaabbc1-.*[]!"]).filter((name) => !/^\.+$/.test(name));

it("reads a pattern as a shell does", () => {
  const plainShell = { dot: true, nobrace: true, noext: true, nonegate: true, noglobstar: true };
  fc.assert(
    fc.property(
      pattern,
      filename,
      (each, name) => fitsPattern(each, { filename: name, url: null }) === minimatch(name, each, plainShell),
    ),
    { seed: 1, numRuns: 20_000 },
  );
});

it("comes to an end with a hundred stars", () => {
  const file = { filename: "a".repeat(255), url: null };
  expect(["*b*", "*"].map((end) => fitsPattern("*a".repeat(100) + end, file))).toEqual([false, true]);
});

it("finds the same patterns by their ends as by trying each", () => {
  const anyPattern = fc.oneof(
    pattern,
    pattern.map((each) => `x/${each}`),
    fc.constant(null),
  );
  fc.assert(
    fc.property(fc.array(anyPattern, { minLength: 30, maxLength: 30 }), filename, (patterns, name) => {
      const [records, file] = [patterns.map((each) => ({ pattern: each })), { filename: name, url: `x/${name}` }];
      expect(patternFinder(records)(file)).toEqual(
        records.filter((each) => each.pattern && fitsPattern(each.pattern, file)),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});
