import { isWorking, type KeyLookup } from "../../licensing/grant.js";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import type { RefusalLimiter } from "../../platform/auth/refusal-limiter.js";
import { isFree } from "../../catalogue/rules/free-file.js";
import { isOutage } from "../../platform/db/failures.js";
import type { VisibleItem, StreamView } from "../read-model/category-view.js";
import { latestOffers } from "../offers/choice.js";
import { withAccess } from "../offers/key-access.js";
import { existsFor, type LatestPolicy, type Site } from "../offers/offers.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { FileStorage } from "../../platform/storage/storage.js";
import type { SiteLimits } from "../sites/site-limits.js";
import { chooseDownload, denialOf, type Denial } from "./decision.js";
import { ItemLocations } from "./item-locations.js";
import type { LinkSigner } from "./link-signer.js";
import type { CountedOutcome } from "./tallies.js";
import type { TrafficRecorder } from "./traffic-recorder.js";

export interface DownloadRequest {
  dlid: string | undefined;
  /** A signed link, in place of a key. */
  link: string | undefined;
  /** What the site says of itself. */
  host: string | undefined;
  installed: string | undefined;
  /** A HEAD request gets the same answer, but is neither logged nor counted, and takes no place. */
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
  siteLimits: SiteLimits;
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

  /** `find` is called only after this node has caught up with other nodes' changes. Undefined means not found. */
  async item(find: () => Promise<VisibleItem | undefined>, request: DownloadRequest) {
    await this.catchUp();
    const offer = await find();
    return offer && this.decide(offer, [], request);
  }

  /** The D/L link of a stream. */
  async latest(
    find: () => Promise<StreamView | undefined>,
    site: Site,
    policy: LatestPolicy,
    request: DownloadRequest,
  ) {
    await this.catchUp();
    const { grants, store } = this.dependencies;
    const view = await find();
    if (!view) return undefined;
    const offers = latestOffers(view, await withAccess(site, view, grants, store.clock()), policy);
    const latest = offers.next().value;
    // A signed link is for one item only.
    return latest && this.decide(latest, request.link ? [] : offers, request, view.stream.id);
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

  private async decide(
    latest: VisibleItem,
    older: Iterable<VisibleItem>,
    request: DownloadRequest,
    streamId?: number,
  ): Promise<DownloadAnswer | undefined> {
    const { grants, store, refusalLimiter } = this.dependencies;
    const keyLookup = await this.identify(latest, request);
    const isOpen = isFree(latest) && latest.release.audience === null;
    const bundles = typeof keyLookup === "string" || isOpen ? new Map() : await grants.bundles();
    if (!existsFor(latest.release, { keyLookup, bundles, now: store.clock() })) return undefined;
    const { offer, denial: ofKey } = chooseDownload(latest, older, (each) =>
      denialOf(each, keyLookup, bundles, store.clock()),
    );
    const ofSite = ofKey ? null : this.admitSite(offer, keyLookup, request, streamId);
    const denial = ofKey ?? (ofSite && (await ofSite));
    if (denial) {
      const retryAfterSeconds = refusalLimiter.count(request.address);
      this.record(offer, keyLookup, retryAfterSeconds > 0 ? "throttled" : denial.refusal, request, denial.reason);
      return retryAfterSeconds > 0 ? { kind: "throttled", retryAfterSeconds } : { kind: "refused", denial, offer };
    }
    const location = await this.locations.find(offer.item, request.method);
    this.record(offer, keyLookup, "allowed", request);
    return { kind: "allowed", location };
  }

  /** Null, with no wait, where the request names no site or one that was admitted lately. */
  private admitSite(offer: VisibleItem, keyLookup: KeyLookup, request: DownloadRequest, streamId = offer.streamId) {
    const { siteLimits } = this.dependencies;
    const { host, installed, userAgent } = request;
    if (!host || !isWorking(keyLookup)) return null;
    if (request.method === "HEAD") return siteLimits.check(keyLookup, offer, host).then(({ denial }) => denial);
    return siteLimits.admit(keyLookup, offer, {
      host,
      streamId,
      version: installed ?? offer.release.version,
      userAgent,
    });
  }

  private record(
    offer: VisibleItem,
    keyLookup: KeyLookup,
    outcome: CountedOutcome,
    { method, address, userAgent, host }: DownloadRequest,
    reason?: Denial["reason"],
  ): void {
    if (method === "HEAD") return;
    const { trafficRecorder, store } = this.dependencies;
    const grant = typeof keyLookup === "string" ? null : keyLookup;
    trafficRecorder.recordDownload({
      at: store.clock(),
      outcome,
      reason,
      offer,
      grant,
      address,
      userAgent,
      site: host,
    });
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
    if (outcome === "allowed") store.downloadEvents.emit("download.allowed", event);
    else store.downloadEvents.emit("download.refused", { ...event, reason: outcome });
  }
}
