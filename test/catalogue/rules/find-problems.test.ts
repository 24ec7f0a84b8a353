import { describe, expect, it } from "vitest";
import { causedProblems, lastingProblems } from "../../../src/catalogue/rules/find-problems.js";
import { DLID, FEED_URL, file, PAID, servers, stateWith } from "./states.js";

const first = file("1.0.0");
const link = { url: "https://cdn.example.com/x.zip", stored: false };
const namingServer = (url, type = "extension") => ({ manifest: { updateServers: [{ url, type }] } });
const badSuffix = {
  ...{ ...PAID, ...link, url: `${link.url}?signed=1` },
  manifest: { downloadKey: { prefix: "dlid=", suffix: "" } },
};

async function causedBy(next, isHistory = false) {
  return causedProblems(await stateWith([first]), await stateWith([first, next]), servers, isHistory);
}

const lastingIn = async (...files) => (await lastingProblems(await stateWith(files), servers)).map(({ code }) => code);

describe("a new file", () => {
  it.each([{}, PAID])("has no problem when it is right (%j)", async (options) => {
    expect(await causedBy(file("1.1.0", options))).toEqual([]);
  });

  describe.each([
    ["VERSION_MISMATCH", /1\.0\.9.*1\.1\.0/, file("1.1.0", { manifest: { version: "1.0.9" } })],
    ["IDENTITY_MISMATCH", /pkg_other.*pkg_example/, file("1.1.0", { manifest: { element: "pkg_other" } })],
    ["WRONG_SERVER_TYPE", /type="extension"/, file("1.1.0", namingServer(FEED_URL, "collection"))],
    ["KEY_SUFFIX", /dummy=my\.zip/, file("1.1.0", badSuffix)],
    ["VERSION_ORDER", /Write it as 2\.0\.0/, file("v2.0.0")],
  ])("with %s", (code, message, next) => {
    it("is refused", async () => {
      expect(await causedBy(next)).toMatchObject([
        { code, severity: "error", explanation: expect.stringMatching(message) },
      ]);
    });

    it("is only warned of when it is imported as history", async () => {
      expect(await causedBy(next, true)).toMatchObject([{ code, severity: "warning" }]);
    });
  });

  it.each([
    ["UNKNOWN_UPDATE_SERVER", file("1.1.0", namingServer("https://old.example.com/update.xml"))],
    ["NARROWER_JOOMLA_SUPPORT", file("1.1.0", { environments: ["joomla/6"] })],
    ["NO_DOWNLOAD_KEY", file("1.1.0", { accessLevel: "pro" })],
    ["NEEDLESS_DOWNLOAD_KEY", file("1.1.0", { manifest: DLID })],
    ["UNGUARDED_LINK", file("1.1.0", { ...PAID, ...link })],
    ["VERSION_ORDER", file("1.1.0-1")],
  ])("is warned of %s", async (code, next) => {
    expect(await causedBy(next)).toMatchObject([{ code, severity: "warning" }]);
  });

  it("isn't blamed for a problem that was there before it", async () => {
    const flawed = file("1.0.0", { manifest: { version: "0.9" } });
    expect(
      await causedProblems(await stateWith([flawed]), await stateWith([flawed, file("1.1.0")]), servers, false),
    ).toEqual([]);
  });
});

describe("a stored problem", () => {
  it("of a manifest lasts until a newer version is out", async () => {
    const flawed = file("1.0.0", { accessLevel: "pro" });
    expect(await lastingIn(flawed)).toEqual(["NO_DOWNLOAD_KEY"]);
    expect(await lastingIn(flawed, file("1.1.0", PAID))).toEqual([]);
  });

  it("of a free file in a paid edition lasts until the file is given away", async () => {
    const around = (options) => lastingIn(file("1.0.0", PAID), file("1.1.0", options), file("1.2.0", PAID));
    expect(await around({})).toEqual(["FREE_FILE_IN_PAID_LINE"]);
    expect(await around({ givenAway: true })).toEqual([]);
  });

  it("is not seen in a version from before its edition was paid", async () => {
    expect(await lastingIn(file("1.0.0"), file("2.0.0", PAID))).toEqual([]);
  });
});
