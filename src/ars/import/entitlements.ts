import { entitlementStatus } from "../../licensing/entitlement-status.js";
import { entitlementKind, type Entitlement } from "../../licensing/entitlements.js";
import { isRevokedForGood } from "../../licensing/purchases.js";
import { ARS_SOURCE } from "../../licensing/sources.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { entitlements } from "../../platform/db/tables/access.js";
import type { SaveRequest } from "../../platform/records/record-kind.js";
import { groupBy } from "../../runtime/group-by.js";
import { levelAliasOf, type Levels } from "./levels.js";
import { saveAll, type CustomerFromArs, type Run } from "./run.js";

type Request = SaveRequest<Entitlement> & { source: string };

function dependsOnArs(entitlement: Entitlement, now: Date): boolean {
  // An entitlement that has ended grants nothing new, and revoking it would take its past releases away.
  if (["revoked", "expired"].includes(entitlementStatus(entitlement, now.getTime()))) return false;
  // It still depends on ARS if a shop's file only gave it dates, but not if a sale has renewed it since.
  return entitlement.source === ARS_SOURCE || entitlement.fromImport;
}

/** Joomla knows no end dates. So an entitlement is only ever made, revoked or restored, and its dates are left alone. */
export async function importEntitlements(run: Run, levels: Levels, members: CustomerFromArs[]): Promise<void> {
  const { write, report } = run;
  const customerIds = members.flatMap((member) => (member.isNew ? [] : member.customerId));
  const stored = await write.tx.select().from(entitlements).where(isAnyOf(entitlements.customerId, customerIds));
  const heldBy = groupBy(stored, (row) => row.customerId);
  const grants: (Request & { member: CustomerFromArs; level: number })[] = [];
  const withdrawals: Request[] = [];

  for (const member of members) {
    const { user, customerId, last, next } = member;
    const source = `An entitlement of user ${user.id}`;
    const held: Entitlement[] = heldBy.get(customerId) ?? [];
    // An entitlement with no end beside the shop's would undo the shop's end date.
    const hasOwn = (level: number) =>
      held.some((row) => row.accessLevel === levelAliasOf(levels, level) && row.source !== ARS_SOURCE);
    for (const [viewLevel, then] of Object.entries(last?.entitlements ?? {})) {
      const level = Number(viewLevel);
      const before = held.find((row) => row.id === then.id);
      const isHeld = user.levels.includes(level);
      const withdraws = !isHeld && before && dependsOnArs(before, write.now);
      next.entitlements[level] = { id: then.id, withdrawn: Boolean(withdraws) || (then.withdrawn && !isHeld) };
      if (withdraws) withdrawals.push({ before, input: { revokedAt: write.now, revokedReason: "missing" }, source });
      if (!isHeld || !before) continue;
      const isRestored =
        then.withdrawn && !isRevokedForGood(before) && !(before.source === ARS_SOURCE && hasOwn(level));
      const input = isRestored ? { revokedAt: null, accessLevel: levelAliasOf(levels, level) } : {};
      grants.push({ before, input, source, member, level });
    }
    for (const level of user.levels.filter((id) => !next.entitlements[id])) {
      const accessLevel = levelAliasOf(levels, level);
      next.entitlements[level] = { id: null, withdrawn: false };
      if (hasOwn(level)) continue;
      grants.push({ before: null, input: { customerId, accessLevel, source: ARS_SOURCE }, source, member, level });
    }
  }

  const tally = report.counts.entitlements;
  tally.withdrawn += (await saveAll(run, entitlementKind, withdrawals)).length;
  for (const { request, row } of await saveAll(run, entitlementKind, grants, tally)) {
    const { id, accessLevel, expiresAt, revokedAt } = row;
    const { member, level } = request;
    member.next.entitlements[level] = { id, withdrawn: false };
    if (expiresAt || revokedAt) continue;
    report.entitlementsWithoutEnd++;
    const held: Entitlement[] = heldBy.get(member.customerId) ?? [];
    if (held.some((other) => other.id !== id && other.accessLevel === accessLevel && other.expiresAt)) {
      run.notices.add(
        member.user.id,
        "Users keep access past their shop's end date, until you import its file with --take-over-from-ars",
      );
    }
  }
}
