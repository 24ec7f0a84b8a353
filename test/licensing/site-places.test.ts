import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isStagingHost } from "../../src/delivery/sites/staging-hosts.js";
import { accessEnd } from "../../src/licensing/access-end.js";
import { expandBundles } from "../../src/licensing/level-bundles.js";
import { SitePlaces } from "../../src/licensing/site-places.js";

const includes = { a: [], b: [], c: [], ab: ["a", "b"], ac: ["a", "c"], all: ["ab", "c"] };
const bundles = expandBundles(Object.entries(includes).map(([alias, includes]) => ({ alias, includes })));

function placesFor(plan: [string, number | null][], sites = []) {
  const entitlements = plan.map(([accessLevel, maxSites]) => ({ accessLevel, maxSites }));
  return new SitePlaces(sites, {
    entitlements,
    bundles,
    aliases: new Map(),
    isStaging: (host) => isStagingHost(host, []),
    stagingEnds: () => [],
  });
}

/** `1a` is the first site's download of the level a. */
function answers(plan, downloads: string) {
  const places = placesFor(plan);
  return downloads.split(" ").map((each) => (places.take(`s${each[0]}.example`, each[1]) ? each : "no"));
}

describe("the places of a customer's sites", () => {
  // prettier-ignore
  it.each([
    ["stop at the limit", [["a", 2]], "1a 2a 3a 1a", "1a 2a no 1a"],
    ["add up", [["a", 1], ["a", 2]], "1a 2a 3a 4a", "1a 2a 3a no"],
    ["have no limit beside an unlimited entitlement", [["a", 1], ["ab", null]], "1a 2a 3a", "1a 2a 3a"],
    ["are apart for each level", [["a", 1], ["b", 1]], "1a 2b 1b 2a", "1a 2b no no"],
    ["stay limited beside another level with no limit", [["a", 1], ["b", null]], "1b 2b 2a 1a", "1b 2b 2a no"],
    ["give a bundle's place to one site for all its levels", [["all", 1]], "1a 2b 1b 1c", "1a no 1b 1c"],
    ["keep a bundle's place for a site that needs it", [["ab", 1], ["a", 1]], "1a 2b 3a", "1a 2b no"],
    ["give back a place that a bundle has made needless", [["ab", 1], ["a", 1]], "1a 1b 2a 3a", "1a 1b 2a no"],
    ["move a site between overlapping bundles", [["ab", 1], ["ac", 1]], "1a 2b 3c", "1a 2b no"],
    ["move no site that needs its bundle", [["ab", 1], ["ac", 1]], "1a 1b 2b 3c", "1a 1b no 3c"],
  ])("%s", (_, plan, downloads, expected) => {
    expect(answers(plan, downloads).join(" ")).toBe(expected);
  });

  it("admit a site with one level exactly when all such sites can have a place", () => {
    const plans = fc.array(fc.tuple(fc.constantFrom(...Object.keys(includes)), fc.integer({ min: 1, max: 3 })), {
      maxLength: 4,
    });
    const subsets = ["a", "b", "c", "ab", "ac", "bc", "abc"].map((levels) => [...levels]);
    fc.assert(
      fc.property(plans, fc.array(fc.constantFrom("a", "b", "c"), { maxLength: 12 }), (plan, wanted) => {
        // Hall's condition: no set of levels has more sites than the places that serve any of them.
        const placesServing = (levels) =>
          plan.reduce(
            (sum, [held, count]) => sum + (levels.some((each) => bundles.get(held).has(each)) ? count : 0),
            0,
          );
        const fits = (sites) =>
          subsets.every((set) => sites.filter((each) => set.includes(each)).length <= placesServing(set));
        const [places, admitted] = [placesFor(plan), []];
        for (const [index, level] of wanted.entries()) {
          const hasRoom = fits([...admitted, level]);
          expect(places.take(`s${index}.example`, level)).toBe(hasRoom);
          if (hasRoom) admitted.push(level);
        }
      }),
      { seed: 18, numRuns: 500 },
    );
  });

  it("go to the sites that asked first, in whatever order they are listed", () => {
    const sites = [3, 1, 2].map((since) => ({ host: `s${since}.example`, levels: [{ level: "a", since }] }));
    const places = placesFor([["a", 2]], sites);
    expect(sites.map((site) => places.placeOf(site))).toEqual(["over-limit", "taken", "taken"]);
    expect(places.usage("a")).toEqual({ sitesUsed: 2, maxSites: 2 });
  });

  it.each([
    [1, 25],
    [10, 50],
  ])("of which there are %i leave room for %i staging sites, and further ones take places", (count, staging) => {
    const places = placesFor([["a", count]]);
    const admitted = Array.from({ length: 100 }, (_, index) => places.take(`copy${index}.test`, "a"));
    expect(admitted.indexOf(false)).toBe(staging + count);
  });
});

describe("a staging host", () => {
  const patterns = ["*.ddev.site", "test.*"];
  // prettier-ignore
  it.each([
    "localhost", "intranet", "192.0.2.1", "[::1]", "shop.test", "mac.local", "a.localhost", "staging.example.com",
    "dev.example.co.uk", "dev.someone.github.io", "shop.ddev.site", "test.example.com",
  ])("can be %s", (host) => expect(isStagingHost(host, patterns)).toBe(true));

  // prettier-ignore
  it.each([
    "example.com", "dev.to", "staging.co.uk", "dev.github.io", "developer.example.com", "shop.dev.example.com",
    "example.dev", "latest.example.com", "ddev.site", "local.example",
  ])("is not %s", (host) => expect(isStagingHost(host, patterns)).toBe(false));
});

describe("the end of access, at the time 50", () => {
  const date = (time) => (time === null ? null : new Date(time));
  // prettier-ignore
  it.each([
    ["is that of the entitlement", [["a", null, 60]], 60],
    ["may have passed", [["a", null, 10], ["a", 20, 30]], 30],
    ["is never with one that has no end", [["a", null, 60], ["ab", null, null]], null],
    ["follows a renewal that leaves no gap", [["a", 61, 90], ["a", null, 60]], 90],
    ["stops at a gap", [["a", null, 60], ["a", 70, 90]], 60],
    ["is none before the start, or for another level", [["a", 70, 90], ["b", null, 60]], null],
  ])("%s", (_, held, end) => {
    const entitlements = held.map(([accessLevel, start, end]) => ({ accessLevel, startsAt: date(start), expiresAt: date(end) }));
    expect(accessEnd({ entitlements } as never, ["public", "a"], bundles, 50)).toEqual(date(end));
  });
});
