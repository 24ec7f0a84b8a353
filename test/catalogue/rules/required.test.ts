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
