import { and, eq, or } from "drizzle-orm";
import { downloadIdKind, type DownloadId } from "../../licensing/download-ids.js";
import { KEY_SYNTAX, normaliseKey } from "../../licensing/download-key.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { downloadIds } from "../../platform/db/tables/access.js";
import type { ImportedUser } from "../../platform/db/tables/ars.js";
import type { SaveRequest } from "../../platform/records/record-kind.js";
import { saveAll, type CustomerFromArs, type Run } from "./run.js";
import { clipped } from "./normalise.js";

type Request = SaveRequest<DownloadId> & { source: string };

const FORMER_PRIMARY = "Main Download ID in ARS";

function isDisabledHere(then: ImportedUser["keys"][string] | undefined, stored: DownloadId | undefined) {
  return stored?.enabled === false && (then?.enabled || then?.disabledHere) ? true : undefined;
}

/** Keys are matched by their value and not by their row, because ARS keeps the row when a key is regenerated. */
class KeyPlan {
  readonly withdrawals: Request[] = [];
  readonly updates: Request[] = [];
  readonly additions: Request[] = [];
  private readonly byKey: Map<string, DownloadId>;
  private readonly primaries: Map<number, string>;
  private readonly added = new Set<string>();

  constructor(
    private readonly run: Run,
    stored: DownloadId[],
  ) {
    this.byKey = new Map(stored.map((row) => [row.key, row]));
    this.primaries = new Map(stored.filter((row) => row.primary).map((row) => [row.customerId, row.key]));
  }

  add(member: CustomerFromArs): void {
    const { user, customerId, last, next } = member;
    const source = `A Download ID of user ${user.id}`;
    const inArs = new Set(user.keys.map((row) => normaliseKey(row.dlid)));
    const gone = Object.entries(last?.keys ?? {}).filter(([key]) => !inArs.has(key));
    for (const [key, then] of gone) {
      const before = this.byKey.get(key);
      next.keys[key] = { label: then.label, enabled: false, disabledHere: isDisabledHere(then, before) };
      if (then.enabled && before?.enabled) this.withdrawals.push({ before, input: { enabled: false }, source });
    }

    // A new primary ID disables the old one, so it never takes the place of a key that was given out here.
    let needsPrimary = member.isNew || gone.some(([key]) => key === this.primaries.get(customerId));
    for (const row of user.keys.toSorted((a, b) => Number(b.published) - Number(a.published))) {
      const key = normaliseKey(row.dlid);
      const before = this.byKey.get(key);
      if (!KEY_SYNTAX.test(key) || this.added.has(key) || (before && before.customerId !== customerId)) {
        this.run.notices.add(row.id, "Download IDs that are malformed or another's were left out, by their row in ARS");
        continue;
      }
      const now = { label: row.primary ? "" : clipped(row.title, 255), enabled: row.published };
      const then = last?.keys[key];
      const disabledHere = isDisabledHere(then, before);
      next.keys[key] = { ...now, disabledHere };
      this.added.add(key);
      if (before) {
        const switches = then ? then.enabled !== now.enabled : !now.enabled;
        const enabled = switches && !before.replacedAt && !disabledHere ? now.enabled : undefined;
        const input = { enabled, label: then && then.label !== now.label ? now.label : undefined };
        (enabled === false && before.enabled ? this.withdrawals : this.updates).push({ before, input, source });
      } else if (then) {
        this.run.notices.add(row.id, "Download IDs that were deleted here stay deleted, by their row in ARS");
      } else {
        const primary: boolean = row.primary && needsPrimary;
        needsPrimary &&= !primary;
        const label = row.primary && !primary ? FORMER_PRIMARY : now.label;
        this.additions.push({ before: null, input: { customerId, key, label, primary, enabled: now.enabled }, source });
      }
    }
  }
}

export async function importKeys(run: Run, members: CustomerFromArs[]): Promise<void> {
  const { write, report } = run;
  const keys = members.flatMap(({ user, last }) => [
    ...user.keys.map((row) => normaliseKey(row.dlid)),
    ...Object.keys(last?.keys ?? {}),
  ]);
  const ofKnown = isAnyOf(
    downloadIds.customerId,
    members.flatMap((member) => (member.isNew ? [] : member.customerId)),
  );
  const where = or(isAnyOf(downloadIds.key, keys), and(ofKnown, eq(downloadIds.primary, true)));
  const plan = new KeyPlan(run, await write.tx.select().from(downloadIds).where(where));
  for (const member of members) plan.add(member);

  const tally = report.counts.downloadIds;
  tally.withdrawn += (await saveAll(run, downloadIdKind, plan.withdrawals)).length;
  await saveAll(run, downloadIdKind, plan.updates, tally);
  await saveAll(run, downloadIdKind, plan.additions, tally);
}
