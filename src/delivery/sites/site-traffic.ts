import { crc32 } from "node:zlib";
import { chunk } from "es-toolkit";
import type { VendorSettings } from "../../catalogue/vendor-settings.js";
import { normaliseKey, KEY_SYNTAX } from "../../licensing/download-key.js";
import { isWorking, type Grant } from "../../licensing/grant.js";
import { holdCustomers, loadSites, storeClaims, type Claim } from "../../licensing/site-claims.js";
import { systemActor } from "../../platform/records/permissions.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { success } from "../../platform/records/result.js";
import { HOUR_MS } from "../../runtime/clock.js";
import { copyText } from "../../runtime/copy-text.js";
import { storeOrigins, type KeyUse } from "./key-origins.js";
import { findLeaks } from "./leak-search.js";
import { storeSightings, type Sighting } from "./sightings.js";
import { isStagingHost } from "./staging-hosts.js";

// Anyone can make up feed requests, so they have their own bound and can't crowd out what downloads say.
const MAX_FROM_FEEDS = 20_000;
const MAX_FROM_DOWNLOADS = 20_000;
const MAX_RECENT_USES = 250_000;
// Longer than any address. A proxy may pass on any text as one.
const MAX_ADDRESS_LENGTH = 64;
const RECENT_MS = HOUR_MS;
const ROWS_A_WRITE = 2000;

/** Stores what this node has gathered, so that a list includes it. The traffic recorder is one. */
export interface TrafficWriter {
  flush(): Promise<void>;
  flushUnlessHeldUp(): Promise<void>;
}

/** What requests have said of sites and keys, until the traffic recorder has it stored. All of it is safe to store twice. */
export class SiteTraffic {
  /** Rises whenever claims move from here to the database. */
  claimsStored = 0;
  private readonly claims = new Map<number, Map<string, Claim>>();
  private claimCount = 0;
  private readonly fromDownloads = new Map<string, Sighting>();
  private readonly fromFeeds = new Map<string, Sighting>();
  private keyUses: KeyUse[] = [];
  /** Checksums, so that a long host takes no more room than a short one. */
  private readonly recentUses = new Set<number>();
  private recentUntil = 0;

  constructor(
    private readonly store: RecordStore,
    private readonly vendorSettings: Pick<VendorSettings, "get">,
  ) {}

  unstoredClaimsOf(customerId: number): Claim[] {
    return [...(this.claims.get(customerId)?.values() ?? [])];
  }

  addClaim(claim: Claim): void {
    const own = this.claims.get(claim.customerId) ?? new Map<string, Claim>();
    const id = `${claim.host} ${claim.levels.join()}`;
    if (own.has(id) || (!claim.needsPlace && this.claimCount >= MAX_FROM_DOWNLOADS)) return;
    this.claims.set(claim.customerId, own.set(id, { ...claim, host: copyText(claim.host) }));
    this.claimCount++;
  }

  addDownload(sighting: Sighting): void {
    const id = `${sighting.customerId} ${sighting.host} ${sighting.streamId}`;
    if (this.fromDownloads.size >= MAX_FROM_DOWNLOADS) return;
    const { host, version } = sighting;
    this.fromDownloads.set(id, { ...sighting, host: copyText(host), version: version && copyText(version) });
  }

  /** Every feed request with a host and a key calls this, so a repeat must stay cheap. */
  addFeedRequest(dlid: string, host: string, streamId: number, said: Pick<Sighting, "version" | "joomla" | "at">) {
    const { version, joomla, at } = said;
    const id = `${dlid} ${host} ${streamId}`;
    const known = this.fromFeeds.get(id);
    if (known && known.version === version && known.joomla === joomla) return void (known.at = at);
    const key = normaliseKey(dlid);
    if ((!known && this.fromFeeds.size >= MAX_FROM_FEEDS) || !KEY_SYNTAX.test(key)) return;
    this.fromFeeds.set(id, {
      key: copyText(key),
      host: copyText(host),
      streamId,
      version: version && copyText(version),
      joomla,
      at,
    });
  }

  /** Notes where a key came from, once an hour for each place. */
  addKeyUse(grant: Grant, address: string, host: string | undefined, at: number) {
    const { customerId, downloadIdId } = grant;
    if (downloadIdId === null || !isWorking(grant)) return;
    if (at >= this.recentUntil || this.recentUses.size >= MAX_RECENT_USES) {
      this.recentUses.clear();
      this.recentUntil = at + RECENT_MS;
    }
    const id = crc32(`${downloadIdId} ${address} ${host ?? ""}`) | 0;
    if (this.recentUses.has(id) || this.keyUses.length >= MAX_FROM_DOWNLOADS) return;
    this.recentUses.add(id);
    const from = copyText(address.slice(0, MAX_ADDRESS_LENGTH));
    this.keyUses.push({ customerId, downloadIdId, address: from, host: host && copyText(host), at });
  }

  /** Stores what was added before the call. False when some of it must wait, because another write holds its customer. */
  async flush(): Promise<boolean> {
    const sightings = [this.fromDownloads, this.fromFeeds].map((waiting) => ({ waiting, entries: [...waiting] }));
    const uses = this.keyUses.slice();
    let isWhole = true;
    const claims = [...this.claims.values()].flatMap((own) => [...own]);
    for (const some of chunk(claims, ROWS_A_WRITE)) isWhole = (await this.flushClaims(some)) && isWhole;

    for (const { waiting, entries } of sightings) {
      const ready = entries.filter(([, { customerId = 0 }]) => isWhole || !this.claims.has(customerId));
      for (const some of chunk(ready, ROWS_A_WRITE)) {
        const rows = some.map(([, sighting]) => sighting);
        await this.store.transactions.run(["traffic"], (tx) => storeSightings(tx, rows));
        for (const [id, sighting] of some) if (waiting.get(id) === sighting) waiting.delete(id);
      }
    }
    for (const some of chunk(uses, ROWS_A_WRITE)) {
      const postponed = await this.flushKeyUses(some);
      this.keyUses = this.keyUses.slice(some.length).concat(postponed);
      isWhole &&= postponed.length === 0;
    }
    return isWhole;
  }

  private async flushClaims(entries: [string, Claim][]): Promise<boolean> {
    const claims = entries.map(([, claim]) => claim);
    const customerIds = claims.map(({ customerId }) => customerId);
    const { free, existing } = await this.store.transactions.run(["traffic"], async (tx) => {
      const held = await holdCustomers(tx, customerIds);
      const storable = claims.filter(({ customerId }) => held.free.has(customerId));
      await storeClaims(tx, await loadSites(tx, held.free), storable);
      return held;
    });
    this.claimsStored++;
    for (const [id, { customerId }] of entries) {
      const own = this.claims.get(customerId);
      if (existing.has(customerId) && !free.has(customerId)) continue;
      if (own?.delete(id)) this.claimCount--;
      if (own?.size === 0) this.claims.delete(customerId);
    }
    return free.size === existing.size;
  }

  /** Answers with the uses that must wait. */
  private async flushKeyUses(uses: KeyUse[]): Promise<KeyUse[]> {
    const { stagingHosts } = await this.vendorSettings.get();
    const counted = uses.map((use) =>
      use.host && isStagingHost(use.host, stagingHosts) ? { ...use, host: undefined } : use,
    );
    const customerIds = uses.map(({ customerId }) => customerId);
    const stored = await this.store.write(
      systemActor("leak report"),
      async (write) => {
        const { free, existing } = await holdCustomers(write.tx, customerIds);
        const storable = counted.filter(({ customerId }) => free.has(customerId));
        await findLeaks(write, await storeOrigins(write.tx, storable));
        return success(uses.filter(({ customerId }) => existing.has(customerId) && !free.has(customerId)));
      },
      { locks: ["traffic"] },
    );
    return stored.ok ? stored.value : uses;
  }
}
