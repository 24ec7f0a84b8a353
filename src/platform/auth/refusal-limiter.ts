import { LRUCache } from "lru-cache";
import type { Clock } from "../../runtime/clock.js";
import { networkOf } from "./client-address.js";

const ADDRESSES_KEPT = 50_000;

/** Counts refused downloads and failed sign-ins by address. It is asked only after a refusal, so a valid key always works. */
export class RefusalLimiter {
  private readonly windows = new LRUCache<string, { endsAt: number; refusals: number }>({ max: ADDRESSES_KEPT });

  constructor(
    readonly limit: number,
    private readonly clock: Clock,
    private readonly windowMs = 60_000,
  ) {}

  /** Counts one refusal. Answers 0 within the limit, and past it the seconds to wait. */
  count(address: string): number {
    const now = this.clock();
    // One IPv6 client has a whole /64 to send from.
    const client = networkOf(address, { ipv4: 32, ipv6: 64 });
    let window = this.windows.get(client);
    if (!window || window.endsAt <= now)
      this.windows.set(client, (window = { endsAt: now + this.windowMs, refusals: 0 }));
    return ++window.refusals > this.limit ? Math.ceil((window.endsAt - now) / 1000) : 0;
  }

  get message(): string {
    return `This address was refused more than ${this.limit} times in a minute (SLIPWAY_MAX_REFUSALS_PER_MINUTE), so wait and try again.`;
  }
}
