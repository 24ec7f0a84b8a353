import { describe, expect, it } from "vitest";
import { lastingProblems } from "../../../src/catalogue/rules/find-problems.js";
import { expiredReleases } from "../../../src/catalogue/rules/keeping.js";
import { file, servers, stateWith } from "./states.js";

const required = (version, { release = {}, ...item } = {}) =>
  file(version, { ...item, release: { required: true, ...release } });
const on = (...environments: string[]) => ({ environments });
const both = on("joomla/4", "joomla/5");
const yanked = { release: { status: "yanked" } };

async function obstaclesIn(...files) {
  const problems = await lastingProblems(await stateWith(files), servers);
  return problems.filter(({ code }) => code === "NO_WAY_FORWARD").map(({ explanation }) => explanation);
}

describe("the doctor", () => {
  it.each([
    [/^Sites on Joomla 4\.0\.0/, file("1.0.0", both), required("1.5.0"), file("2.0.0", both)],
    [/^Sites on Joomla 5\.0\.0/, file("1.0.0", both), required("1.5.0", on("joomla/4")), file("2.0.0")],
    [
      /^Sites on PHP 8\.1/,
      file("1.0.0"),
      required("1.5.0", on("joomla/5", "php/8.3")),
      file("2.0.0", on("joomla/5", "php/8.1")),
    ],
    [/^Sites that take no beta/, file("1.0.0"), required("1.5.0-beta1"), file("2.0.0")],
    [/withdrawn.*later 1\.5 release/, file("1.0.0"), required("1.5.0", yanked), file("2.0.0")],
    [/withdrawn/, file("1.0.0"), required("1.5.0", { published: false, yanked: true }), file("2.0.0")],
    [/paused/, file("1.0.0"), required("1.5.0", { release: { rollout: 0 } }), file("2.0.0")],
  ])("finds no way forward: %s", async (message, ...files) => {
    expect(await obstaclesIn(...files)).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    ["every site can have it", file("1.0.0"), required("1.5.0"), file("2.0.0")],
    ["a later release adds a Joomla", file("1.0.0"), required("1.5.0"), file("2.0.0", on("joomla/5", "joomla/6"))],
    ["nothing is above it", file("1.0.0"), required("1.5.0", yanked)],
    ["a fix stands in", file("1.0.0"), required("1.5.0", yanked), file("1.5.1"), file("2.0.0")],
    ["its finished release stands in", file("1.0.0"), required("1.5.0-beta1"), file("1.5.0"), file("2.0.0")],
    ["it is a draft", file("1.0.0"), required("1.5.0", { release: { status: "draft" } }), file("2.0.0")],
  ])("is silent about a required release when %s", async (_, ...files) => {
    expect(await obstaclesIn(...files)).toEqual([]);
  });
});

describe("a required release that sites pass by", () => {
  async function gapsIn(...files) {
    const problems = await lastingProblems(await stateWith([file("1.0.0"), ...files]), servers);
    return problems.filter(({ code }) => code === "SKIPS_REQUIRED").map(({ explanation }) => explanation);
  }
  const closed = { release: { audience: "testers" } };

  it.each([
    [/is a draft.*yank it/, required("1.5.0", { release: { status: "draft" } })],
    [/only for the audience testers/, required("1.5.0", closed)],
    [/no file in any stream/, required("1.5.0", { streamId: null, excludedFromStreams: true })],
  ])("is reported, however many releases follow: %s", async (message, step) => {
    expect(await gapsIn(step, file("2.0.0"), file("2.0.1"))).toEqual([expect.stringMatching(message)]);
  });

  it("is reported when no site can name its version", async () => {
    expect(await gapsIn(file("v1.0"), required("v1.5"))).toEqual([expect.stringContaining("starts with no digit")]);
  });

  it.each([
    ["everyone gets it", required("1.5.0"), file("2.0.0")],
    ["it is yanked", required("1.5.0", yanked), file("2.0.0")],
    ["it is the next draft", required("1.5.0", { release: { status: "draft" } })],
    ["only its audience has a later one", required("1.5.0", closed), file("2.0.0", closed)],
  ])("isn't reported when %s", async (_, ...files) => {
    expect(await gapsIn(...files)).toEqual([]);
  });
});

describe("a category that keeps one release", () => {
  async function expiredOf(...files) {
    for (const [day, { release }] of files.entries()) release.releasedAt = new Date(day * 86_400_000);
    const state = await stateWith(files, { bleedingEdge: true, keepReleases: 1, keepDays: null });
    return expiredReleases(state, new Date("2000-01-01")).map(({ version }) => version);
  }

  it("also keeps a required release, and what stands in for it", async () => {
    const files = [file("1.0.0"), required("1.5.0", yanked), file("1.5.1"), file("1.5.2"), file("2.0.0")];
    expect(await expiredOf(...files)).toEqual(["1.5.2", "1.0.0"]);
  });

  it.each([{ rollout: 20 }, { audience: "testers" }])(
    "also keeps the newest that everyone gets, beside %j",
    async (release) => {
      expect(await expiredOf(file("1.0.0-beta1"), file("1.0.0-beta2"), file("1.0.0-beta3", { release }))).toEqual([
        "1.0.0-beta1",
      ]);
    },
  );
});
