import { expect, it } from "vitest";
import { Editions } from "../../../src/catalogue/rules/editions.js";
import { levelOfNewFile } from "../../../src/catalogue/rules/new-file-level.js";
import { DLID, file, PAID, stateWith } from "./states.js";

async function levelOf(next, earlier, ownLevels = ["pro"]) {
  const { files } = await stateWith([next, ...earlier]);
  const [added, editions] = [
    files.find(({ item }) => item.id === 1),
    await Editions.of(files.filter(({ item }) => item.id > 1)),
  ];
  return levelOfNewFile(added, { editions, itemDefault: undefined, ownLevels });
}

it("makes a first package public on a server with no level of its own", async () => {
  expect(await levelOf(file("1.0.0"), [], [])).toEqual({ level: "public", source: "FIRST_PACKAGE" });
});

it.each([
  ["has a <dlid>", { manifest: DLID }],
  ["Joomla won't see", { manifest: { misplacedDownloadKey: true } }],
  ['its name says "pro"', { filename: "pkg_example-1.0.0-pro.zip" }],
])("asks for the level of a first package, and says why: %s", async (reason, options) => {
  expect(await levelOf(file("1.0.0", options), [], [])).toEqual({ whyUnknown: expect.stringContaining(reason) });
});

it.each([
  ["public", "a free version", [file("1.0.0")]],
  ["pro", "a paid version", [file("1.0.0", PAID)]],
  ["pro", "a version whose release was guarded", [file("1.0.0", { release: { accessLevel: "pro" } })]],
  ["pro", "one that was given away", [file("1.0.0", PAID), file("1.0.1", { givenAway: true })]],
  ["public", "one that is free from now on", [file("1.0.0", PAID), file("1.0.1", { freeFromNowOn: true })]],
])("takes the level %s after %s", async (level, _, earlier) => {
  expect(await levelOf(file("1.1.0"), earlier)).toMatchObject({ level, source: "EARLIER_VERSION" });
});

it("asks for the level of a backport to the versions that were free", async () => {
  expect(await levelOf(file("1.0.1"), [file("1.0.0"), file("2.0.0", PAID)])).toEqual({
    whyUnknown: "its edition has been both free and paid",
  });
});

it("asks for the level when a free series has a <dlid> all at once", async () => {
  expect(await levelOf(file("1.1.0", { manifest: DLID }), [file("1.0.0")])).toEqual({
    whyUnknown: "its manifest has a <dlid>, and that of 1.0.0 has none",
  });
});
