import type { LiveItem } from "../read-model/category-source.js";
import type { Clock } from "../../runtime/clock.js";
import type { FileStorage } from "../../platform/storage/storage.js";

const SHARED_MS = 10_000;

/** Where an allowed download is sent. Signing costs more than the rest of it, so for a few seconds all share one URL. */
export class ItemLocations {
  private readonly signed = new WeakMap<LiveItem, { url: Promise<string>; at: number }>();

  constructor(
    private readonly storage: FileStorage,
    private readonly clock: Clock,
  ) {}

  of(item: LiveItem, method: "GET" | "HEAD"): string | Promise<string> {
    if (item.url !== null) return item.url;
    const sign = () => this.storage.signedUrl({ sha256: item.sha256 ?? "", filename: item.filename }, method);
    if (method === "HEAD") return sign();
    const now = this.clock();
    let shared = this.signed.get(item);
    // A clock can be set back, too.
    if (!shared || Math.abs(now - shared.at) >= SHARED_MS) this.signed.set(item, (shared = { url: sign(), at: now }));
    return shared.url;
  }
}
