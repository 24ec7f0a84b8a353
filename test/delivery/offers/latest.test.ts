import { describe, expect, it } from "vitest";
import {
  isItemShown,
  isScheduled,
  latestOffer,
  whySkipped,
  type JoomlaSite,
  type LatestPolicy,
} from "../../../src/delivery/offers/offers.js";
import { readJoomlaSite } from "../../../src/delivery/offers/site-query.js";
import { requirementsOf } from "../../../src/joomla/requirements.js";
import { readPackedVersion as packed } from "../../../src/joomla/version-ranges.js";
import { inferMaturity } from "../../../src/joomla/version.js";

const offer = (version: string, ...environments: string[]) => ({
  release: { version, maturity: inferMaturity(version) },
  requirements: requirementsOf(environments),
});

describe("the latest release", () => {
  const offers = [
    offer("3.0.0-beta1", "joomla/5+", "php/8.3"),
    offer("2.0.0", "joomla/4.4", "joomla/5", "php/8.1"),
    offer("1.2.3", "joomla/re:3\\.10|4\\.", "php/7.4"),
  ];

  it.each<[string, LatestPolicy, string | undefined]>([
    ["", "stable", "2.0.0"],
    ["", "stableElseAny", "2.0.0"],
    ["", "any", "3.0.0-beta1"],
    ["joomla=3.10", "stable", "1.2.3"],
    ["joomla=4.4&php=8.0", "any", "1.2.3"],
    ["joomla=6", "stable", undefined],
    ["joomla=6", "stableElseAny", "3.0.0-beta1"],
    ["joomla=6&min-maturity=rc", "stableElseAny", undefined],
    ["min-maturity=beta", "stable", "3.0.0-beta1"],
    ["min-maturity=stable", "any", "2.0.0"],
  ])("for ?%s under the policy %s is %s", (query, policy, version) => {
    const site = readJoomlaSite(Object.fromEntries(new URLSearchParams(query)));
    expect(latestOffer(offers, site, policy)?.release.version).toBe(version);
  });
});

describe("an offer that a site passes over", () => {
  const beta = offer("2.0.0-beta1", "joomla/5", "php/8.1", "mariadb/10.6");
  const database: JoomlaSite["database"] = ["mysql", packed("8.0")];

  it.each<[string | null, JoomlaSite]>([
    ["JOOMLA_VERSION", { joomla: packed("4.4"), php: packed("7.4"), database, minMaturity: "stable" }],
    ["PHP_VERSION", { joomla: packed("5.2"), php: packed("7.4"), database, minMaturity: "stable" }],
    ["DATABASE", { php: packed("8.1"), database, minMaturity: "stable" }],
    ["MATURITY", { database: ["mariadb", packed("11")], minMaturity: "rc" }],
    [null, {}],
  ])("has the reason %s, in Joomla's order", (reason, site) => {
    expect(whySkipped(beta, site)).toBe(reason);
  });
});

describe("what the public sees", () => {
  it("includes a release from the very moment of its date", () => {
    expect([999, 1000].map((now) => isScheduled({ releasedAt: new Date(1000) }, now))).toEqual([true, false]);
  });

  it.each([
    ["public", false, null, true],
    ["pro", false, null, false],
    ["pro", true, null, true],
    ["pro", true, false, false],
    ["pro", false, true, true],
  ])("of a %s item, where the category shows links: %s, and the item: %s", (accessLevel, byCategory, own, isShown) => {
    const file = {
      category: { published: true, accessLevel: "public", showLinksWithoutAccess: byCategory },
      release: { accessLevel: "public", showLinksWithoutAccess: null },
      item: { accessLevel, showLinksWithoutAccess: own },
    };
    expect(isItemShown(file as Parameters<typeof isItemShown>[0])).toBe(isShown);
  });
});
