import { denialOf } from "../../delivery/downloads/decision.js";
import { normaliseKey } from "../../licensing/download-key.js";
import { entitlementStatus } from "../../licensing/entitlement-status.js";
import type { KeyLookup } from "../../licensing/grant.js";
import type { LevelBundles } from "../../licensing/level-bundles.js";
import { isBuiltIn } from "../../licensing/level-references.js";
import { StoredGrants } from "../../licensing/stored-grants.js";
import type { ArsCustomer } from "../extract.js";
import type { AccessChange } from "../report.js";
import type { ItemGroup } from "./item-groups.js";
import type { Run } from "./run.js";

const MAX_ITEMS_LISTED = 1000;
const ARS_KEY_LENGTH = 32;

/** Keys that have the same view levels in ARS and the same grant here, and so get the same answers. */
interface KeyGroup extends Pick<AccessChange, "guests" | "keys"> {
  viewLevels: Set<number>;
  keyLookup: KeyLookup;
}

/** A group's items from `start` up to `end`. */
type ItemRange = [group: number, start: number, end: number];

/** The parts of a grant that decide whether a download is allowed now. A future end date is not among them. */
function signatureOf(keyLookup: KeyLookup, now: number): unknown {
  if (typeof keyLookup === "string") return keyLookup;
  const held = keyLookup.entitlements.map((entitlement) => {
    const status = entitlementStatus(entitlement, now);
    const keptUntil = status === "expired" && entitlement.keepsPastReleases && entitlement.expiresAt?.getTime();
    return `${entitlement.accessLevel} ${status} ${keptUntil}`;
  });
  return [keyLookup.enabled, keyLookup.blocked, keyLookup.limit, held.sort()];
}

/** Tries every key against every item, by ARS's rules and by ours. Keys and items that are alike are tried once. */
export class AccessCheck {
  private readonly keyGroups = new Map<string, KeyGroup>();
  private readonly grants: StoredGrants;
  private readonly guestLevels: number[];
  private readonly openLevels: number[];
  private readonly now: number;

  constructor(private readonly run: Run) {
    const { levels } = run.extract;
    this.grants = new StoredGrants(run.write.tx);
    this.guestLevels = levels.filter(({ audience }) => audience === "public").map(({ id }) => id);
    this.openLevels = levels.filter(({ audience }) => isBuiltIn(audience)).map(({ id }) => id);
    this.now = run.write.now.getTime();
    this.groupOf(this.guestLevels, "missing-key").guests = true;
  }

  /** Call it once these users have been imported. */
  async add(users: ArsCustomer[]): Promise<void> {
    const grants = await this.grants.ofKeys(users.flatMap((user) => user.keys.map((row) => normaliseKey(row.dlid))));
    for (const user of users) {
      const held = [...this.openLevels.filter((id) => !user.openLevelsLacked.includes(id)), ...user.levels];
      for (const { id, dlid, published } of user.keys) {
        // ARS takes a request with a bad key for a guest's, and doesn't ask whether a user is blocked.
        const viewLevels = published && dlid.length === ARS_KEY_LENGTH ? held : this.guestLevels;
        this.groupOf(viewLevels, grants.get(normaliseKey(dlid)) ?? "unknown-key").keys.push({ id, userId: user.id });
        this.run.report.accessCheck.keys++;
      }
    }
  }

  report(itemGroups: ItemGroup[], bundles: LevelBundles): void {
    const changes = new Map<string, AccessChange>();
    const lost = itemGroups.flatMap(({ viewLevels, accessLevels, items }, index): ItemRange[] =>
      viewLevels && !accessLevels ? [[index, 0, items.length]] : [],
    );
    if (lost.length > 0) changes.set("", newChange("not-found", lost, itemGroups));
    for (const keyGroup of this.keyGroups.values()) {
      for (const [here, ranges] of this.changedAnswers(keyGroup, itemGroups, bundles)) {
        const signature = JSON.stringify([here, ranges]);
        const change = changes.get(signature) ?? newChange(here, ranges, itemGroups);
        changes.set(signature, change);
        change.guests ||= keyGroup.guests;
        for (const key of keyGroup.keys) change.keys.push(key);
      }
    }
    const { accessCheck } = this.run.report;
    accessCheck.items = this.run.extract.ars_items.length;
    accessCheck.changes = [...changes.values()];
  }

  private groupOf(viewLevels: number[], keyLookup: KeyLookup): KeyGroup {
    const signature = JSON.stringify([viewLevels, signatureOf(keyLookup, this.now)]);
    const group = this.keyGroups.get(signature) ?? {
      viewLevels: new Set(viewLevels),
      keyLookup,
      guests: false,
      keys: [],
    };
    this.keyGroups.set(signature, group);
    return group;
  }

  /** Finds the items that ARS allowed and we refuse, or the other way round, and groups them by our answer. */
  private changedAnswers({ viewLevels, keyLookup }: KeyGroup, itemGroups: ItemGroup[], bundles: LevelBundles) {
    const changed = new Map<string, ItemRange[]>();
    for (const [index, { viewLevels: needed, accessLevels, items }] of itemGroups.entries()) {
      if (!accessLevels) continue;
      const answerAt = (position: number) => {
        const offer = items[position]?.offer;
        return offer ? (denialOf(offer, keyLookup, bundles, this.now)?.refusal ?? "allowed") : "not-found";
      };
      // An entitlement that has ended may keep the releases before its end, so the allowed items come first.
      let [allowed, end] = [0, items.length];
      while (allowed < end) {
        const middle = (allowed + end) >> 1;
        if (answerAt(middle) === "allowed") allowed = middle + 1;
        else end = middle;
      }
      const wasAllowed = needed?.every((level) => viewLevels.has(level));
      const range: ItemRange = wasAllowed ? [index, allowed, items.length] : [index, 0, allowed];
      if (range[1] === range[2]) continue;
      const here = answerAt(range[1]);
      const ranges = changed.get(here) ?? [];
      ranges.push(range);
      changed.set(here, ranges);
    }
    return changed;
  }
}

function newChange(here: string, ranges: ItemRange[], itemGroups: ItemGroup[]): AccessChange {
  const items: AccessChange["items"] = [];
  let itemCount = 0;
  for (const [group, start, end] of ranges) {
    const shown = itemGroups[group]?.items.slice(start, Math.min(end, start + MAX_ITEMS_LISTED - items.length)) ?? [];
    items.push(...shown.map(({ id, name }) => ({ id, name })));
    itemCount += end - start;
  }
  items.sort((a, b) => a.id - b.id);
  return { inArs: here === "allowed" ? "refused" : "allowed", here, guests: false, keys: [], itemCount, items };
}
