import { expect, it } from "vitest";
import { inferMaturity, versionProblem } from "../../src/joomla/version.js";

it.each([
  ["v2.0.0", "Write it as 2.0.0"],
  ["2.0.0-preview1", "above 2.0.0,"],
  ["2.0.0-pre", "above 2.0.0,"],
  ["2.0.0-pro-preview1", "above 2.0.0-pro,"],
  ["2.0.0-Beta1", "Write 2.0.0-beta1"],
  ["2.0.0-Rc1", "Write 2.0.0-rc1"],
  ["1.0.2-hotfix", "below 1.0.2,"],
  ["1.0.2-bugfix2", "below 1.0.2,"],
  ["1.0.2-PL1", "below 1.0.2,"],
  ["2.0.0-stable", "Write it as 2.0.0"],
])("refuses %s, which Joomla ranks against its plain meaning", (version, words) => {
  expect(versionProblem(version)).toEqual({ isRefusal: true, message: expect.stringContaining(words) });
});

it.each([
  ["2.0.0-1", "above 2.0.0"],
  ["2.0.0-pro", "above 2.0.0"],
  ["2.0.0FREE", "below 2.0.0"],
  ["2.0.0+build5", "below 2.0.0"],
  ["2.0.0+fix", "below 2.0.0"],
])("warns of %s, which can be meant as Joomla reads it", (version, words) => {
  expect(versionProblem(version)).toEqual({ isRefusal: false, message: expect.stringContaining(words) });
});

it.each([
  "2.0.0",
  "2.0.0-beta1",
  "2.0.0.b1",
  "2.0.0.RC2",
  "2.0.0-pl1",
  "2.0.0-nightly-fix",
  "1.0.3-test",
  "2026-01-31",
])("finds nothing wrong with %s", (version) => expect(versionProblem(version)).toBeNull());

it("takes a test build for a development version, which no ordinary site is offered", () => {
  expect(inferMaturity("1.0.3-test")).toBe("dev");
});
