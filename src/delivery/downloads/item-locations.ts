import type { LiveItem } from "../read-model/category-source.js";
import type { Clock } from "../../runtime/clock.js";
import type { FileStorage } from "../../platform/storage/storage.js";

type SignedUrl = { url: Promise<string>; at: number };

const SHARED_MS = 10_000;

/** Where an allowed download is sent. Signing a URL costs more than the rest of a request, so each is reused for a few seconds. */
export class ItemLocations {
  private readonly signed = { GET: new WeakMap<LiveItem, SignedUrl>(), HEAD: new WeakMap<LiveItem, SignedUrl>() };

  constructor(
    private readonly storage: FileStorage,
    private readonly clock: Clock,
  ) {}

  find(item: LiveItem, method: "GET" | "HEAD"): string | Promise<string> {
    if (item.url !== null) return item.url;
    const sign = () => this.storage.signedUrl({ sha256: item.sha256 ?? "", filename: item.filename }, method);
    const signed = this.signed[method];
    const now = this.clock();
    let shared = signed.get(item);
    // A clock can be set back, too.
    if (!shared || Math.abs(now - shared.at) >= SHARED_MS) signed.set(item, (shared = { url: sign(), at: now }));
    return shared.url;
  }
}
