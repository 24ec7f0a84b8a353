import { crc32 } from "node:zlib";
import type { Grant } from "../../licensing/grant.js";
import type { SiteDenial } from "./site-denial.js";

const MAX_VISITS = 200_000;

/**
 * The visits that were admitted, or are being decided. A change to the customer replaces their grant, so nothing here
 * outlives an entitlement or a site. It keeps numbers, and no text or grant, so that no request can make an entry larger.
 */
export class AdmittedVisits {
  private readonly serials = new WeakMap<Grant, number>();
  private grantCount = 0;
  private readonly admitted = new Set<number>();
  private readonly deciding = new Map<number, Promise<SiteDenial | null>>();

  /** Its owner then starts a new one. */
  get isFull(): boolean {
    return this.admitted.size >= MAX_VISITS || this.grantCount >= MAX_VISITS;
  }

  /** Null for a visit that was admitted before. `visit` must hold all that the decision depends on, apart from the grant. */
  admit(grant: Grant, visit: string, decide: () => Promise<SiteDenial | null>): Promise<SiteDenial | null> | null {
    let serial = this.serials.get(grant);
    if (serial === undefined) this.serials.set(grant, (serial = this.grantCount++));
    // Two grants never share a number, and two visits of one grant do once in four billion.
    const id = serial * 2 ** 32 + crc32(visit);
    if (this.admitted.has(id)) return null;
    const underWay = this.deciding.get(id);
    if (underWay) return underWay;

    const deciding = decide();
    this.deciding.set(id, deciding);
    const noteAnswer = (isAdmitted: boolean) => {
      this.deciding.delete(id);
      if (isAdmitted) this.admitted.add(id);
    };
    deciding.then(
      (denial) => noteAnswer(!denial),
      () => noteAnswer(false),
    );
    return deciding;
  }
}
