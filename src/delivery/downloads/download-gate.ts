import type { KeyLookup } from "../../licensing/grant.js";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import type { RefusalLimiter } from "../../platform/auth/refusal-limiter.js";
import { isFree } from "../../catalogue/rules/free-file.js";
import { isOutage } from "../../platform/db/failures.js";
import type { VisibleItem, StreamView } from "../read-model/category-view.js";
import { latestFirst, type OfferFilter } from "../offers/latest.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { FileStorage } from "../../platform/storage/storage.js";
import { denialOf, type Denial } from "./decision.js";
import { ItemLocations } from "./item-locations.js";
import type { LinkSigner } from "./link-signer.js";
import type { CountedOutcome } from "./tallies.js";
import type { TrafficRecorder } from "./traffic-recorder.js";

export interface DownloadRequest {
  dlid: string | undefined;
  /** A signed link, in place of a key. */
  link: string | undefined;
  /** A HEAD request is answered alike, and is neither logged nor counted. */
  method: "GET" | "HEAD";
  address: string;
  userAgent: string | undefined;
}

export type DownloadAnswer =
  | { kind: "allowed"; location: string }
  | { kind: "refused"; denial: Denial; offer: VisibleItem }
  | { kind: "throttled"; retryAfterSeconds: number };

interface Dependencies {
  store: RecordStore;
  grants: KeyAccessCache;
  linkSigner: LinkSigner;
  refusalLimiter: RefusalLimiter;
  trafficRecorder: TrafficRecorder;
  storage: FileStorage;
}

/** Decides whether a request gets a file, and records it. Every download route passes here. */
export class DownloadGate {
  private readonly locations: ItemLocations;

  constructor(private readonly dependencies: Dependencies) {
    this.locations = new ItemLocations(dependencies.storage, dependencies.store.clock);
  }

  /** `find` is called once this node is known to be current, where it can be. Undefined means not found. */
  async item(
    find: () => Promise<VisibleItem | undefined>,
    request: DownloadRequest,
  ): Promise<DownloadAnswer | undefined> {
    await this.catchUp();
    const offer = await find();
    if (!offer) return undefined;
    const keyLookup = await this.identify(offer, request);
    return this.answer(offer, keyLookup, await this.deny(offer, keyLookup), request);
  }

  /** The D/L link. A lapsed customer gets the newest release that they may still have. */
  async latest(
    find: () => Promise<StreamView | undefined>,
    choice: OfferFilter,
    request: DownloadRequest,
  ): Promise<DownloadAnswer | undefined> {
    await this.catchUp();
    const view = await find();
    const candidates = view && latestFirst(view, choice);
    const latest = candidates?.next().value;
    if (!candidates || !latest) return undefined;
    const keyLookup = await this.identify(latest, request);
    const denial = await this.deny(latest, keyLookup);
    for (const older of denial?.refusal === "expired" && !request.link ? candidates : []) {
      if (!isFree(older) && !(await this.deny(older, keyLookup))) return this.answer(older, keyLookup, null, request);
    }
    return this.answer(latest, keyLookup, denial, request);
  }

  /** A public file needs no grant, so it is still served while the database is away. */
  private async catchUp(): Promise<void> {
    const { changes } = this.dependencies.store;
    if (!changes.isCurrent()) await changes.confirm().catch(() => undefined);
  }

  private async identify(offer: VisibleItem, { dlid, link }: DownloadRequest): Promise<KeyLookup> {
    const { grants, linkSigner, store } = this.dependencies;
    try {
      if (!link) return await grants.ofKey(dlid);
      const customerId = linkSigner.read(link, offer.item.id, store.clock());
      return typeof customerId === "number" ? await grants.ofCustomer(customerId) : customerId;
    } catch (error) {
      // For a public file the key only says whom to log.
      if (isFree(offer) && isOutage(error)) return "missing-key";
      throw error;
    }
  }

  private async deny(offer: VisibleItem, keyLookup: KeyLookup): Promise<Denial | null> {
    if (isFree(offer)) return null;
    const { grants, store } = this.dependencies;
    return denialOf(
      offer,
      keyLookup,
      typeof keyLookup === "string" ? new Map() : await grants.bundles(),
      store.clock(),
    );
  }

  private async answer(
    offer: VisibleItem,
    keyLookup: KeyLookup,
    denial: Denial | null,
    request: DownloadRequest,
  ): Promise<DownloadAnswer> {
    const { refusalLimiter } = this.dependencies;
    if (denial) {
      const retryAfterSeconds = refusalLimiter.count(request.address);
      this.record(offer, keyLookup, retryAfterSeconds > 0 ? "throttled" : denial.refusal, request);
      return retryAfterSeconds > 0 ? { kind: "throttled", retryAfterSeconds } : { kind: "refused", denial, offer };
    }
    const location = await this.locations.of(offer.item, request.method);
    this.record(offer, keyLookup, "allowed", request);
    return { kind: "allowed", location };
  }

  private record(
    offer: VisibleItem,
    keyLookup: KeyLookup,
    outcome: CountedOutcome,
    { method, address, userAgent }: DownloadRequest,
  ): void {
    if (method === "HEAD") return;
    const { trafficRecorder, store } = this.dependencies;
    const grant = typeof keyLookup === "string" ? null : keyLookup;
    trafficRecorder.recordDownload({ at: store.clock(), outcome, offer, grant, address, userAgent });
    if (outcome === "throttled") return;
    const { category, release, item } = offer;
    const event = {
      categoryId: category.id,
      category: category.alias,
      releaseId: release.id,
      version: release.version,
      itemId: item.id,
      filename: item.filename,
      customerId: grant?.customerId ?? null,
    };
    if (outcome === "allowed") store.events.emit("download.allowed", event);
    else store.events.emit("download.refused", { ...event, reason: outcome });
  }
}
