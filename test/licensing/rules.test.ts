import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { identifyBuyer } from "../../src/licensing/buyer-identity.js";
import { findSamePurchase, findUndatedFromArs, renewalOf } from "../../src/licensing/purchases.js";

const year = (number: number) => new Date(`${number}-01-01`);
const bought = { accessLevel: "pro", source: "default" };
const held = (terms = {}) => ({
  ...bought,
  externalId: null,
  startsAt: null,
  expiresAt: year(2030),
  revokedAt: null,
  revokedReason: null,
  ...terms,
});
const refunded = { revokedAt: year(2026), revokedReason: "refund" };
const missing = { revokedAt: year(2026), revokedReason: "missing" };

describe("the same purchase", () => {
  it.each([
    ["the same order", { externalId: "1" }, { externalId: "1", startsAt: year(2029) }, true],
    ["a refunded order", { externalId: "1", ...refunded }, { externalId: "1", expiresAt: year(2031) }, true],
    ["another order", { externalId: "1" }, { externalId: "2" }, false],
    ["that order of another source", { externalId: "1" }, { externalId: "1", source: "edd" }, false],
    ["that order for another level", { externalId: "1" }, { externalId: "1", accessLevel: "plus" }, false],
    ["no order and a later end", {}, { expiresAt: year(2031) }, true],
    ["no order and another start", {}, { startsAt: year(2030), expiresAt: year(2031) }, false],
    ["no order, beside a gift", { source: "manual" }, { expiresAt: year(2030) }, false],
    ["no order and the dates of a refund", refunded, { expiresAt: year(2030) }, true],
    ["no order and other dates than a refund's", refunded, { expiresAt: year(2031) }, false],
    ["no order and no end, beside one that ends", {}, {}, false],
  ])("with %s", (_, terms, purchase, isSame) => {
    const row = held(terms);
    expect(findSamePurchase([row], { ...bought, ...purchase })).toBe(isSame ? row : undefined);
  });

  it("ends with the latest end, in whatever order the ends come", () => {
    const ends = fc.array(fc.option(fc.integer({ min: 2020, max: 2040 })), { minLength: 1 });
    fc.assert(
      fc.property(ends, (numbers) => {
        const [first, ...later] = numbers.map((number) => ({ expiresAt: number && year(number) }));
        const last = later.reduce((row, next) => ({ ...row, ...renewalOf(row, next).input }), held(first));
        expect(last.expiresAt).toEqual(numbers.includes(null) ? null : year(Math.max(...numbers)));
      }),
      { seed: 1 },
    );
  });

  it("brings back what an import missed, and never what was refunded", () => {
    const later = { expiresAt: year(2031) };
    expect(renewalOf(held(missing), later)).toEqual({ outcome: "restored", input: { ...later, revokedAt: null } });
    expect(renewalOf(held(refunded), later)).toEqual({ outcome: "revoked", input: {} });
  });

  it("lets a row with no order date an entitlement from ARS, once", () => {
    const undated = held({ source: "ars", expiresAt: null });
    expect(findUndatedFromArs([held({ source: "ars" }), undated], bought)).toBe(undated);
    expect(findUndatedFromArs([undated], { ...bought, externalId: "1" })).toBeUndefined();
  });
});

describe("a buyer", () => {
  const known = (id: number, more = {}) => ({
    id,
    email: `${id}@example.com`,
    name: "Known",
    source: "default",
    externalId: null,
    sourceIds: [],
    otherEmails: [],
    ...more,
  });
  const buyer = { source: "default", email: "new@example.com", name: "Typed" };

  it("takes their new address along with their order, in the source that made them", () => {
    expect(identifyBuyer(buyer, { byOrder: known(1) })).toMatchObject({ value: { input: { email: buyer.email } } });
  });

  it("changes neither the address nor the name of a customer from another source", () => {
    const identity = identifyBuyer(buyer, { byOrder: known(1, { source: "edd" }) });
    expect(identity.ok && [identity.value.input, identity.value.mayShowKey]).toEqual([{ name: "Known" }, false]);
  });

  it.each([
    ["byId", "byEmail"],
    ["byId", "byOrder"],
    ["byOrder", "byEmail"],
  ])("is refused when %s and %s find two customers", (one, other) => {
    expect(identifyBuyer(buyer, { [one]: known(1), [other]: known(2) })).toMatchObject({ errors: [{ code: "TAKEN" }] });
  });
});
