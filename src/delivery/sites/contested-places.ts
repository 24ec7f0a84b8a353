import { setTimeout as sleep } from "node:timers/promises";
import DataLoader from "dataloader";
import {
  holdCustomers,
  loadSites,
  storeClaims,
  withClaims,
  type Claim,
  type ClaimedSite,
} from "../../licensing/site-claims.js";
import { DatabaseBusy } from "../../platform/db/failures.js";
import { MAX_LOCK_WAIT_MS } from "../../platform/db/locks.js";
import type { Transactions } from "../../platform/db/transactions.js";
import type { SiteDenial } from "./site-denial.js";
import type { SiteTraffic } from "./site-traffic.js";

const RETRY_MS = 200;

interface Request {
  claim: Claim;
  denialAmong: (known: ClaimedSite[]) => SiteDenial | null;
}

/** Gives out places under a lock, because another node may be giving out the same ones. */
export class ContestedPlaces {
  private lastWrite: Promise<unknown> = Promise.resolve();
  private readonly requests = new DataLoader((requests: readonly Request[]) => this.decideAll(requests), {
    cache: false,
    maxBatchSize: 1000,
    // The sites that come during one transaction share the next.
    batchScheduleFn: (run) => void this.lastWrite.then(() => setImmediate(run)),
  });

  constructor(
    private readonly transactions: Transactions,
    private readonly siteTraffic: Pick<SiteTraffic, "unstoredClaimsOf">,
  ) {}

  /** Null when the site has its place, and that is stored. */
  async take(request: Request): Promise<SiteDenial | null> {
    for (const deadline = performance.now() + MAX_LOCK_WAIT_MS; performance.now() < deadline; await sleep(RETRY_MS)) {
      const answer = await this.requests.load(request);
      if (answer !== "held") return answer;
    }
    throw new DatabaseBusy();
  }

  /** `held` says that an import has the customer's row. Only that customer's sites wait for it. */
  private decideAll(requests: readonly Request[]): Promise<(SiteDenial | null | "held")[]> {
    const customerIds = requests.map(({ claim }) => claim.customerId);
    const deciding = this.transactions.run(["traffic"], async (tx) => {
      const { free, existing } = await holdCustomers(tx, customerIds);
      const known = await loadSites(tx, free);
      const claims = new Map([...free].map((id) => [id, this.siteTraffic.unstoredClaimsOf(id)]));
      const answers = requests.map(({ claim, denialAmong }) => {
        const own = claims.get(claim.customerId);
        if (!own) return existing.has(claim.customerId) ? ("held" as const) : null;
        const denial = denialAmong(withClaims(known.get(claim.customerId) ?? [], own));
        if (!denial) own.push(claim);
        return denial;
      });
      await storeClaims(tx, known, [...claims.values()].flat());
      return answers;
    });
    this.lastWrite = deciding.catch(() => undefined);
    return deciding;
  }
}
