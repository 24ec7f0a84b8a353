import { expect, it, vi } from "vitest";
import { AdmittedVisits } from "../../../src/delivery/sites/admitted-visits.js";

const newGrant = () => ({}) as never;

it("decides a grant's visit once, unless it is refused or the decision fails", async () => {
  const [visits, grant] = [new AdmittedVisits(), newGrant()];
  const decide = vi.fn().mockRejectedValueOnce(new Error("away")).mockResolvedValueOnce("full").mockResolvedValue(null);
  const admit = () => visits.admit(grant, "example.com", decide);
  await expect(admit()).rejects.toThrow("away");
  expect([await admit(), ...(await Promise.all([admit(), admit()])), admit()]).toEqual(["full", null, null, null]);
  expect(decide).toHaveBeenCalledTimes(3);
  await visits.admit(grant, "example.org", decide);
  await visits.admit(newGrant(), "example.com", decide);
  expect(decide).toHaveBeenCalledTimes(5);
});
